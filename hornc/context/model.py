"""A trained model and its file, which is gzipped JSON: names and whole numbers, never code."""

from __future__ import annotations

import gzip
import io
import json
import zlib
from pathlib import Path
from typing import Any

import attrs

from hornc.context.corpus import is_tag
from hornc.errors import HorncError
from hornc.io import files

FORMAT = "hornc tagger"
FORMAT_VERSION = 1
METHODS = ("crf", "bigram", "trigram")
MOST_TAGS = 1000
LARGEST_WEIGHT = 1_000_000
_LARGEST_COUNT = 10**15
_MOST_BYTES = 1 << 28

Table = dict[str, dict[str, int]]
"""For each key, a count or a weight for some of the tags."""


@attrs.frozen
class Model:
    language: str
    method: str
    uses_morphology: bool
    credit: str
    tags: list[str]
    words: Table
    """How often each word of the corpus had each tag."""
    readings: Table
    """How often each kind of reading had each tag."""
    transitions: Table
    """By the tags before: a CRF's weights or an HMM's counts."""
    clues: Table
    """By what is seen of a word: a CRF's weights, or an HMM's counts among rare words."""


def packed(model: Model) -> bytes:
    record = {"format": FORMAT, "version": FORMAT_VERSION, **attrs.asdict(model, recurse=False)}
    text = json.dumps(record, ensure_ascii=False, sort_keys=True, separators=(",", ":"))
    return gzip.compress(text.encode(), mtime=0)


def read_model(path: Path) -> Model:
    name, data = files.display_name(path), files.read_bytes(path)
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            record = json.loads(stream.read(_MOST_BYTES))
    except (OSError, EOFError, zlib.error, ValueError, RecursionError):
        record = None
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise HorncError(f"{name} is not a tagger's model, or is damaged; 'hornc tagger train' makes one")
    version = record.get("version")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise HorncError(
            f"{name} has format {version}, and this hornc reads up to format {FORMAT_VERSION}; upgrade hornc"
        )
    fields: dict[str, Any] = {field: record.get(field) for field in attrs.fields_dict(Model)}
    model = Model(**fields)
    if version != FORMAT_VERSION or not _is_sound(model):
        raise HorncError(f"{name} is damaged; train it again")
    return model


def _is_sound(model: Model) -> bool:
    if not (
        isinstance(model.language, str)
        and isinstance(model.credit, str)
        and model.method in METHODS
        and isinstance(model.tags, list)
        and all(isinstance(tag, str) and is_tag(tag) for tag in model.tags)
        and 0 < len(set(model.tags)) == len(model.tags) <= MOST_TAGS
    ):
        return False
    tags, counts = frozenset(model.tags), range(1, _LARGEST_COUNT)
    own = range(-LARGEST_WEIGHT, LARGEST_WEIGHT + 1) if model.method == "crf" else counts
    tables = [(model.words, counts), (model.readings, counts), (model.transitions, own), (model.clues, own)]
    return all(_is_table(table, tags, numbers) for table, numbers in tables)


def _is_table(table: object, tags: frozenset[str], numbers: range) -> bool:
    return (
        isinstance(table, dict)
        and all(isinstance(row, dict) and row and tags.issuperset(row) for row in table.values())
        and all(
            type(number) is int and number in numbers for row in table.values() for number in row.values()
        )
    )
