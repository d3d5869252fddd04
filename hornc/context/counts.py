"""Probabilities of tags from counts, backing off from a narrow key to wider ones."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from hornc.context.model import Table


def count(table: Table, keys: Iterable[str], tag: str, times: int = 1) -> None:
    for key in keys:
        row = table.setdefault(key, {})
        row[tag] = row.get(tag, 0) + times


def smoothed(table: Table, keys: Iterable[str], tags: Sequence[str], caution: float = 1.0) -> list[float]:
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
