"""How well a reading agrees with a tag. It is learnt from the corpus, so it suits any tag set."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence

from hornc.runtime.analysis import Analysis
from hornc.tagger.counts import count, smoothed
from hornc.tagger.evidence import Cell, Evidence
from hornc.tagger.model import Model, Table

_TRUST = 1.0  # In the tag, against the ranking.


def count_readings(words: Table, evidence: Evidence) -> Table:
    """Only a word that leaves little doubt about its reading shows which tags that reading takes."""
    table: Table = {}
    for text, row in words.items():
        word = evidence.word(text)
        if word.cells and not word.is_guessed and word.cells[0][1] > 0.8:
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
        return max(readings, key=lambda r: r.score + _TRUST * self._scores(self._evidence.cell(r))[tag])

    def _by_tag(self, cell: Cell) -> dict[str, float]:
        shares = smoothed(self._model.readings, _keys(cell), self._model.tags)
        return dict(zip(self._model.tags, map(math.log, shares), strict=True))


def _keys(cell: Cell) -> list[str]:
    return ["", f"{cell.pos}:", cell.name]
