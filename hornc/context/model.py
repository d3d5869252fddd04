"""A trained tagger's tables of counts and weights, and the file that holds them.

The file is gzipped JSON, with names and whole numbers but never code.
"""

from __future__ import annotations

import gzip
import io
import json
import zlib
from collections.abc import Iterable, Sequence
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
_FEATURES_KEY = "clues"  # What format 1 calls the table of features.

TagTable = dict[str, dict[str, int]]
"""For each key, a count or a weight for some of the tags."""


@attrs.frozen
class TaggerModel:
    language: str
    method: str
    uses_morphology: bool
    credit: str
    tags: list[str]
    words: TagTable
    """How often each word of the corpus had each tag."""
    readings: TagTable
    """How often each kind of reading had each tag."""
    transitions: TagTable
    """By the tags before: a CRF's weights or an HMM's counts."""
    features: TagTable
    """By what is seen of a word: a CRF's weights, or an HMM's counts among rare words."""


def packed(model: TaggerModel) -> bytes:
    record = {"format": FORMAT, "version": FORMAT_VERSION, **attrs.asdict(model, recurse=False)}
    record[_FEATURES_KEY] = record.pop("features")
    text = json.dumps(record, ensure_ascii=False, sort_keys=True, separators=(",", ":"))
    return gzip.compress(text.encode(), mtime=0)


def read_model(path: Path) -> TaggerModel:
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
    fields: dict[str, Any] = {field: record.get(field) for field in attrs.fields_dict(TaggerModel)}
    fields["features"] = record.get(_FEATURES_KEY)
    model = TaggerModel(**fields)
    if version != FORMAT_VERSION or not _is_sound(model):
        raise HorncError(f"{name} is damaged; train it again")
    return model


def _is_sound(model: TaggerModel) -> bool:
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
    tables = [
        (model.words, counts),
        (model.readings, counts),
        (model.transitions, own),
        (model.features, own),
    ]
    return all(_is_table(table, tags, numbers) for table, numbers in tables)


def _is_table(table: object, tags: frozenset[str], numbers: range) -> bool:
    return (
        isinstance(table, dict)
        and all(isinstance(row, dict) and row and tags.issuperset(row) for row in table.values())
        and all(
            type(number) is int and number in numbers for row in table.values() for number in row.values()
        )
    )


def count(table: TagTable, keys: Iterable[str], tag: str, times: int = 1) -> None:
    for key in keys:
        row = table.setdefault(key, {})
        row[tag] = row.get(tag, 0) + times


def smoothed(table: TagTable, keys: Iterable[str], tags: Sequence[str], caution: float = 1.0) -> list[float]:
    """Each tag's probability, given keys from the widest to the narrowest (Witten-Bell smoothing).

    A key yields to the wider ones as far as its counts are few and spread over many tags.
    """
    shares = [1 / len(tags)] * len(tags)
    for key in keys:
        if row := table.get(key):
            held_back = caution * len(row)
            total = sum(row.values()) + held_back
            shares = [
                (row.get(t, 0) + held_back * share) / total for t, share in zip(tags, shares, strict=True)
            ]
    return shares
