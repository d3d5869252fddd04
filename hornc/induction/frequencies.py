"""Estimating how common lexemes and features are from raw words, sharing the ambiguous ones by EM.

A reading's probability is that of its lexeme, times the lexeme's taste for the cell's variety, times the
probability of the cell.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence

import attrs

from hornc.engine import Engine
from hornc.errors import HorncError
from hornc.induction.cell_model import CellModel
from hornc.induction.cells import Cells
from hornc.induction.corpus import Word
from hornc.induction.tastes import Key, notable_tastes
from hornc.language import engine_of
from hornc.lexicon.ranking import Ranking
from hornc.lexicon.trie import UNSEEN_COUNT
from hornc.loading import Draft
from hornc.lookup.compiled import SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.model.arrays import COST_SCALE

_ROUNDS = 10
TASTE_PRIOR = 2  # How many words' worth of the usual varieties each lexeme starts with.

Reading = tuple[int, int, float]
"""A lexeme, a cell, and what is left of a probability of 1 after variant spellings and compounding."""


@attrs.frozen
class Counts:
    lexemes: dict[int, float]
    varieties: dict[Key, float]
    cells: list[float]


def unranked(draft: Draft) -> Engine:
    """An engine whose costs owe nothing to earlier counts, so that counting again gives the same result."""
    lexemes = tuple(attrs.evolve(lexeme, count=0) for lexeme in draft.lexicons.lexemes)
    return engine_of(draft.language(attrs.evolve(draft.lexicons, lexemes=lexemes, ranking=Ranking())))


def known_paths(engine: Engine, word: str) -> list[AcceptingPath]:
    """One word that cannot be searched must not stop a whole corpus."""
    try:
        return engine.analyser.paths(word, guess=False)
    except SearchTooLong:
        return []


def readings_of(
    engine: Engine, cells: Cells, words: Sequence[Word], progress: Callable[[float], None]
) -> list[list[Reading]]:
    tables = engine.grammar.arrays
    entries = [tables.entry(number) for number in range(tables.numbers("lex.first_entry")[-1])]
    readings = []
    for done, word in enumerate(words):
        if not done % 1000:
            progress(done / len(words))
        readings.append(
            [
                (entries[entry].lexeme, cells.number(vector), _odds(cost - entries[entry].cost))
                for cost, entry, _, vector, _ in known_paths(engine, word.text)
                if entry < len(entries)
            ]
        )
    return readings


def _odds(cost: int) -> float:
    return math.exp(-min(cost / COST_SCALE, 200))


class Estimator:
    """Each word's weight is shared among its readings, in proportion to their probabilities so far."""

    def __init__(self, cells: Cells, readings: Sequence[list[Reading]]) -> None:
        self._cells, self._readings = cells, readings
        self.model = CellModel(cells)
        self._counts = Counts({}, {}, [])

    def learn(self, words: Sequence[Word], rounds: int, progress: Callable[[float], None]) -> None:
        # Many forms are better evidence than one form many times, which may be a word that is not listed.
        weights = [math.sqrt(word.count) for word in words]
        for done in range(rounds):
            progress(done / rounds)
            self._counts = self.shared_out(weights)
            if done == rounds // 2:  # Only once single features have settled what they can.
                self.model.add_pairs(self._counts.cells)
            self.model.fit(self._counts.cells)

    def usual_varieties(self) -> list[float]:
        """The probability of each variety in its lexicon."""
        shares = [0.0] * len(self._cells.varieties)
        for variety, probability in zip(self._cells.variety, self.model.probabilities, strict=True):
            shares[variety] += probability
        return shares

    def shared_out(self, weights: Sequence[float]) -> Counts:
        lexemes: dict[int, float] = defaultdict(float)
        varieties: dict[Key, float] = defaultdict(float)
        cells, variety_of = [0.0] * len(self._cells.vectors), self._cells.variety
        for weight, readings, shares in zip(weights, self._readings, self.shares(), strict=True):
            for (lexeme, cell, _), share in zip(readings, shares, strict=True):
                varieties[lexeme, variety_of[cell]] += weight * share
                cells[cell] += weight * share
        for (lexeme, _), count in varieties.items():
            lexemes[lexeme] += count
        return Counts(dict(lexemes), dict(varieties), cells)

    def shares(self) -> list[Sequence[float]]:
        """For each word, the probability of each of its readings."""
        counts, usual = self._counts, self.usual_varieties()
        of_cell, variety_of = self.model.probabilities, self._cells.variety
        strengths = {
            (lexeme, variety): (counts.lexemes[lexeme] + UNSEEN_COUNT)
            * _taste(count, counts.lexemes[lexeme], usual[variety])
            for (lexeme, variety), count in counts.varieties.items()
        }
        shares: list[Sequence[float]] = []
        for readings in self._readings:
            if len(readings) < 2:
                shares.append((1.0,) if readings else ())
                continue
            scores = [
                strengths.get((lexeme, variety_of[cell]), 1.0) * of_cell[cell] * odds
                for lexeme, cell, odds in readings
            ]
            total = sum(scores) or 1.0
            shares.append([score / total for score in scores])
        return shares

    def tastes(self, counts: Counts, readings: Sequence[list[Reading]]) -> dict[Key, float]:
        """The costs of the tastes that matter, as far as these words show."""
        usual, of_cell, variety_of = self.usual_varieties(), self.model.probabilities, self._cells.variety
        costs = {
            (lexeme, variety): -math.log(_taste(count, counts.lexemes[lexeme], usual[variety]))
            for (lexeme, variety), count in counts.varieties.items()
        }
        contests = [
            [
                ((x, variety_of[cell]), -math.log((counts.lexemes[x] + UNSEEN_COUNT) * of_cell[cell] * odds))
                for x, cell, odds in found
            ]
            for found in readings
            if len(found) > 1
        ]
        return notable_tastes(costs, counts.varieties, contests)


def _taste(count: float, lexeme_count: float, usual_share: float) -> float:
    """How many times more than is usual a lexeme takes a variety."""
    return (count / usual_share + TASTE_PRIOR) / (lexeme_count + TASTE_PRIOR)


@attrs.frozen
class Frequencies:
    engine: Engine
    cells: Cells
    counts: Counts
    costs: dict[int, float]
    tastes: dict[Key, float]  # As costs.


def estimate(draft: Draft, words: Sequence[Word], progress: Callable[[str, float], None]) -> Frequencies:
    engine = unranked(draft)
    cells = Cells(engine.grammar.description, draft.lexicons)
    readings = readings_of(engine, cells, words, lambda share: progress("analysing", share / 2))
    if not any(readings):
        raise HorncError("the lexicon knows no word of this corpus, so there is nothing to count")
    estimator = Estimator(cells, readings)
    estimator.learn(words, _ROUNDS, lambda share: progress("sharing ambiguous words", 0.5 + share / 2))
    counts = estimator.shared_out([word.count for word in words])
    repeated = [found for word, found in zip(words, readings, strict=True) if word.count > 1]
    return Frequencies(engine, cells, counts, estimator.model.costs(), estimator.tastes(counts, repeated))
