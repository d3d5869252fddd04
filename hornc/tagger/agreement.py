"""How well a reading agrees with a tag. It is learnt from the corpus, so it suits any tag set."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence

from hornc.runtime.analysis import Analysis
from hornc.tagger.counts import count, smoothed
from hornc.tagger.evidence import Cell, Evidence
from hornc.tagger.model import Model, Table

_USUAL = 0.2  # Readings that all take a tag this often suit it equally, and the ranking decides.
_SURE = 0.8


def count_readings(words: Table, evidence: Evidence) -> Table:
    """Only a word that leaves little doubt about its reading shows which tags that reading takes."""
    table: Table = {}
    for text, row in words.items():
        word = evidence.word(text)
        if word.cells and not word.is_guessed and word.cells[0][1] > _SURE:
            for tag, times in row.items():
                # A common word must not speak for all the others of its kind.
                count(table, _keys(word.cells[0][0]), tag, math.isqrt(times))
    return table


class Agreement:
    def __init__(self, model: Model, evidence: Evidence) -> None:
        self._model, self._evidence = model, evidence
        self._scores = functools.cache(self._by_tag)

    def best(self, readings: Sequence[Analysis], tag: str) -> Analysis | None:
        """The reading with the highest P(reading | word) × P(tag | reading)."""
        if len(readings) < 2:
            return readings[0] if readings else None
        return max(readings, key=lambda r: r.score + self._scores(self._evidence.cell(r))[tag])

    def _by_tag(self, cell: Cell) -> dict[str, float]:
        shares = smoothed(self._model.readings, _keys(cell), self._model.tags)
        return {
            tag: math.log(min(share, _USUAL)) for tag, share in zip(self._model.tags, shares, strict=True)
        }


def _keys(cell: Cell) -> list[str]:
    return ["", cell.pos, f"{cell.pos} {cell.unimorph}"]
