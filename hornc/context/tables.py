"""Tables that have a count or a weight for each of some tags, under each of many keys.

A stored table is a few long lists. It loads ten times as quickly as a dictionary for each key would.

>>> packed = PackedTable.of({"dog": {"N": 7, "V": 1}, "ran": {"V": 3}}, ["N", "V"])
>>> packed.columns
Columns(keys=['dog', 'ran'], sizes=[2, 1], tags=[0, 1, 1], numbers=[7, 1, 3])
>>> packed["ran"]
{'V': 3}
"""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

TagRow = Mapping[str, int]
TagTable = dict[str, dict[str, int]]


class Columns(NamedTuple):
    keys: list[str]
    sizes: list[int]  # How many of the next tags and numbers belong to each key.
    tags: list[int]
    numbers: list[int]

    def are_sound(self, tag_count: int, numbers: range) -> bool:
        def within(column: list[int], allowed: range) -> bool:
            is_whole = {int}.issuperset(map(type, column))
            return is_whole and all(number in allowed for number in set(column))

        return (
            all(isinstance(column, list) for column in self)
            and {str}.issuperset(map(type, self.keys))
            and within(self.sizes, range(1, tag_count + 1))
            and within(self.tags, range(tag_count))
            and within(self.numbers, numbers)
            and len(self.keys) == len(self.sizes)
            and sum(self.sizes) == len(self.tags) == len(self.numbers)
        )


class PackedTable(Mapping[str, TagRow]):
    """Its rows are made when one is first asked for. The kernel takes the columns as they are."""

    def __init__(self, columns: Columns, tags: Sequence[str]) -> None:
        self.columns, self._tags = columns, tags

    @classmethod
    def of(cls, table: Mapping[str, TagRow], tags: Sequence[str]) -> PackedTable:
        if isinstance(table, PackedTable):
            return table
        keys, places = sorted(table), {tag: place for place, tag in enumerate(tags)}
        pairs = [pair for key in keys for pair in sorted(table[key].items())]
        sizes, numbers = [len(table[key]) for key in keys], [number for _, number in pairs]
        return cls(Columns(keys, sizes, [places[tag] for tag, _ in pairs], numbers), tags)

    @functools.cached_property
    def _rows(self) -> dict[str, TagRow]:
        keys, sizes, tags, numbers = self.columns
        pairs = zip(map(self._tags.__getitem__, tags), numbers, strict=True)
        return {key: dict(islice(pairs, size)) for key, size in zip(keys, sizes, strict=True)}

    def __getitem__(self, key: str) -> TagRow:
        return self._rows[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)


def count(table: TagTable, keys: Iterable[str], tag: str, times: int = 1) -> None:
    for key in keys:
        row = table.setdefault(key, {})
        row[tag] = row.get(tag, 0) + times


def smoothed(
    table: Mapping[str, TagRow],
    keys: Iterable[str],
    tags: Sequence[str],
    caution: float = 1.0,
    wanted: Sequence[str] = (),
) -> list[float]:
    """Each tag's probability, or each wanted one's, given keys from the widest to the narrowest.

    A key yields to the wider ones as far as its counts are few and spread over many tags (Witten-Bell).
    """
    wanted = wanted or tags
    shares = [1 / len(tags)] * len(wanted)
    for key in keys:
        if row := table.get(key):
            held_back = caution * len(row)
            total = sum(row.values()) + held_back
            shares = [
                (row.get(t, 0) + held_back * share) / total for t, share in zip(wanted, shares, strict=True)
            ]
    return shares
