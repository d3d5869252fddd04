"""A trained tagger's tables of counts and weights, and the file that holds them.

The file is gzipped JSON, with names and whole numbers but never code. Format 2 stores each table as columns.
Format 1 has a dictionary for each key, and calls the table of features `clues`.
"""

from __future__ import annotations

import gzip
import io
import json
import zlib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import attrs

from hornc.context.corpus import is_tag
from hornc.context.tables import Columns, PackedTable, TagRow
from hornc.errors import HorncError
from hornc.io import files

FORMAT = "hornc tagger"
FORMAT_VERSION = 2
METHODS = ("crf", "bigram", "trigram")
MOST_TAGS = 1000
LARGEST_WEIGHT = 1_000_000
_LARGEST_COUNT = 10**15
_MOST_BYTES = 1 << 28
_TABLES = ("words", "readings", "transitions", "features")


@attrs.frozen
class TaggerModel:
    language: str
    method: str
    uses_morphology: bool
    credit: str
    tags: list[str]
    words: Mapping[str, TagRow]
    """How often each word of the corpus had each tag."""
    readings: Mapping[str, TagRow]
    """How often each kind of reading had each tag."""
    transitions: Mapping[str, TagRow]
    """By the tags before: a CRF's weights or an HMM's counts."""
    features: Mapping[str, TagRow]
    """By what is seen of a word: a CRF's weights, or an HMM's counts among rare words."""


def packed(model: TaggerModel) -> bytes:
    record = {"format": FORMAT, "version": FORMAT_VERSION, **attrs.asdict(model, recurse=False)}
    record |= {name: PackedTable.of(getattr(model, name), model.tags).columns._asdict() for name in _TABLES}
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
    with suppress(KeyError, TypeError, AttributeError):
        fields: dict[str, Any] = {field: record.get(field) for field in attrs.fields_dict(TaggerModel)}
        fields.update({table: _stored_table(record, table) for table in _TABLES})
        model = TaggerModel(**fields)
        if version in (1, FORMAT_VERSION) and _is_sound(model):
            return model
    raise HorncError(f"{name} is damaged; train it again")


def _stored_table(record: dict[str, Any], name: str) -> PackedTable:
    if record["version"] == 1:
        return PackedTable.of(record["clues" if name == "features" else name], record["tags"])
    return PackedTable(Columns(**record[name]), record["tags"])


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
    counts = range(1, _LARGEST_COUNT)
    own = range(-LARGEST_WEIGHT, LARGEST_WEIGHT + 1) if model.method == "crf" else counts
    tables = [
        (model.words, counts),
        (model.readings, counts),
        (model.transitions, own),
        (model.features, own),
    ]
    return all(
        PackedTable.of(table, model.tags).columns.are_sound(len(model.tags), numbers)
        for table, numbers in tables
    )
