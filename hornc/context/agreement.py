"""How well a reading agrees with a tag. It is learnt from the corpus, so it suits any tag set."""

from __future__ import annotations

import functools
import itertools
import math

from hornc.analysis import Analysis
from hornc.context.counts import count, smoothed
from hornc.context.evidence import Cell, Evidence
from hornc.context.model import Model, Table

_USUAL = 0.2  # Readings that all take a tag this often suit it equally, and the ranking decides.
_SURE = 0.8
_PARTS = 100  # A word is counted in hundredths.


def count_readings(words: Table, evidence: Evidence) -> Table:
    """Only a word that leaves little doubt about its part of speech shows which tags its readings take.

    They share it, so that two readings that are always spelt alike suit each tag equally.
    """
    table: Table = {}
    for text, row in words.items():
        word = evidence.word(text)
        cells = [(cell, share) for cell, share in word.cells if cell.pos == word.cells[0][0].pos]
        if word.is_guessed or sum(share for _, share in cells) <= _SURE:
            continue
        for (cell, share), (tag, times) in itertools.product(cells, row.items()):
            # A common word must not speak for all the others of its kind.
            if parts := round(_PARTS * share * math.sqrt(times)):
                count(table, _keys(cell), tag, parts)
    return table


class Agreement:
    def __init__(self, model: Model, evidence: Evidence) -> None:
        self._model, self._evidence = model, evidence
        self._scores = functools.cache(self._by_tag)

    def score(self, reading: Analysis, tag: str) -> float:
        """The logarithm of P(reading | word) × P(tag | reading), but for a constant."""
        return reading.score + self._scores(self._evidence.cell(reading))[tag]

    def _by_tag(self, cell: Cell) -> dict[str, float]:
        shares = smoothed(self._model.readings, _keys(cell), self._model.tags, _PARTS)
        return {
            tag: math.log(min(share, _USUAL)) for tag, share in zip(self._model.tags, shares, strict=True)
        }


def _keys(cell: Cell) -> list[str]:
    return ["", cell.pos, f"{cell.pos};{cell.unimorph}"]
