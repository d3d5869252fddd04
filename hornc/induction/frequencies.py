"""Estimating how common lexemes and features are from untagged words, by expectation maximisation (EM).

The count of an ambiguous word is shared among its readings in proportion to their probabilities, which are
then estimated again. A reading's probability has three factors: the lexeme, the cell, and the lexeme's own
prior for the cell's subparadigm, as some verbs are mostly passive and others never are.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

import attrs

from hornc.engine import Engine
from hornc.errors import HorncError
from hornc.induction.cells import CellIndex, CellModel
from hornc.induction.corpus import WordType
from hornc.io.terminal import Progress
from hornc.language import engine_of
from hornc.lexicon.ranking import Ranking
from hornc.lexicon.trie import UNSEEN_COUNT
from hornc.loading import Draft
from hornc.lookup.compiled import SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.model.arrays import COST_SCALE

_ROUNDS = 10
CONCENTRATION = (
    2  # Of the Dirichlet prior: how many words' worth of the usual subparadigms a lexeme starts with.
)

LexemeReading = tuple[int, int, float]
"""A lexeme, a cell, and what is left of a probability of 1 after variant spellings and compounding."""
_COMMONEST = 1000  # These are kept for the sake of words that the corpus lacks.
_LEAST_COST = 0.3
LexemeSubparadigm = tuple[int, int]  # The number of each.
CompetingReadings = list[
    tuple[LexemeSubparadigm, float]
]  # A word's readings, each with its cost before priors.


@attrs.frozen
class ExpectedCounts:
    lexemes: dict[int, float]
    subparadigms: dict[LexemeSubparadigm, float]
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
    engine: Engine, cells: CellIndex, words: Sequence[WordType], progress: Callable[[float], None]
) -> list[list[LexemeReading]]:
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

    def __init__(self, cells: CellIndex, readings: Sequence[list[LexemeReading]]) -> None:
        self._cells, self._readings = cells, readings
        self.model = CellModel(cells)
        self._counts = ExpectedCounts({}, {}, [])

    def learn(self, words: Sequence[WordType], rounds: int, progress: Callable[[float], None]) -> None:
        # Many forms are better evidence than one form many times, which may be a word that is not listed.
        weights = [math.sqrt(word.count) for word in words]
        for done in range(rounds):
            progress(done / rounds)
            self._counts = self.shared_out(weights)
            if done == rounds // 2:  # Only once single features have settled what they can.
                self.model.add_pairs(self._counts.cells)
            self.model.fit(self._counts.cells)

    def shared_out(self, weights: Sequence[float]) -> ExpectedCounts:
        lexemes: dict[int, float] = defaultdict(float)
        subparadigms: dict[LexemeSubparadigm, float] = defaultdict(float)
        cells, subparadigm_of = [0.0] * len(self._cells.vectors), self._cells.subparadigm
        for weight, readings, shares in zip(weights, self._readings, self.shares(), strict=True):
            for (lexeme, cell, _), share in zip(readings, shares, strict=True):
                subparadigms[lexeme, subparadigm_of[cell]] += weight * share
                cells[cell] += weight * share
        for (lexeme, _), count in subparadigms.items():
            lexemes[lexeme] += count
        return ExpectedCounts(dict(lexemes), dict(subparadigms), cells)

    def shares(self) -> list[Sequence[float]]:
        """For each word, the probability of each of its readings."""
        counts, usual = self._counts, self.model.usual_subparadigms()
        of_cell, subparadigm_of = self.model.probabilities, self._cells.subparadigm
        strengths = {
            (lexeme, subparadigm): (counts.lexemes[lexeme] + UNSEEN_COUNT)
            * _prior_ratio(count, counts.lexemes[lexeme], usual[subparadigm])
            for (lexeme, subparadigm), count in counts.subparadigms.items()
        }
        shares: list[Sequence[float]] = []
        for readings in self._readings:
            if len(readings) < 2:
                shares.append((1.0,) if readings else ())
                continue
            scores = [
                strengths.get((lexeme, subparadigm_of[cell]), 1.0) * of_cell[cell] * odds
                for lexeme, cell, odds in readings
            ]
            total = sum(scores) or 1.0
            shares.append([score / total for score in scores])
        return shares

    def priors(
        self, counts: ExpectedCounts, readings: Sequence[list[LexemeReading]]
    ) -> dict[LexemeSubparadigm, float]:
        """The costs of the priors that matter, as far as these words show."""
        usual, of_cell, subparadigm_of = (
            self.model.usual_subparadigms(),
            self.model.probabilities,
            self._cells.subparadigm,
        )
        costs = {
            (lexeme, subparadigm): -math.log(_prior_ratio(count, counts.lexemes[lexeme], usual[subparadigm]))
            for (lexeme, subparadigm), count in counts.subparadigms.items()
        }
        contests = [
            [
                (
                    (x, subparadigm_of[cell]),
                    -math.log((counts.lexemes[x] + UNSEEN_COUNT) * of_cell[cell] * odds),
                )
                for x, cell, odds in found
            ]
            for found in readings
            if len(found) > 1
        ]
        return notable_priors(costs, counts.subparadigms, contests)


def _prior_ratio(count: float, lexeme_count: float, usual_share: float) -> float:
    """How many times more than is usual a lexeme takes a subparadigm."""
    return (count / usual_share + CONCENTRATION) / (lexeme_count + CONCENTRATION)


@attrs.frozen
class Frequencies:
    engine: Engine
    cells: CellIndex
    counts: ExpectedCounts
    costs: dict[int, float]
    priors: dict[LexemeSubparadigm, float]  # As costs.


def estimate(draft: Draft, words: Sequence[WordType], progress: Progress) -> Frequencies:
    engine = unranked(draft)
    cells = CellIndex(engine.grammar.description, draft.lexicons)
    readings = readings_of(engine, cells, words, lambda share: progress("analysing", share / 2))
    if not any(readings):
        raise HorncError("the lexicon knows no word of this corpus, so there is nothing to count")
    estimator = Estimator(cells, readings)
    estimator.learn(words, _ROUNDS, lambda share: progress("sharing ambiguous words", 0.5 + share / 2))
    counts = estimator.shared_out([word.count for word in words])
    repeated = [found for word, found in zip(words, readings, strict=True) if word.count > 1]
    return Frequencies(engine, cells, counts, estimator.model.costs(), estimator.priors(counts, repeated))


def notable_priors(
    costs: Mapping[LexemeSubparadigm, float],
    counts: Mapping[LexemeSubparadigm, float],
    contests: Sequence[CompetingReadings],
) -> dict[LexemeSubparadigm, float]:
    """The per-lexeme priors that are worth a row of the ranking table.

    They are the commonest, and as many more as it takes for every word to keep its best reading.
    """
    marked = [key for key, cost in costs.items() if abs(cost) >= _LEAST_COST]
    kept = {key: costs[key] for key in sorted(marked, key=lambda key: -counts[key])[:_COMMONEST]}
    winners = [_winner(contest, costs) for contest in contests]
    size = math.inf
    while len(kept) != size:
        size = len(kept)
        for contest, winner in zip(contests, winners, strict=True):
            if (usurper := _winner(contest, kept)) != winner:
                kept |= {winner: costs[winner], usurper: costs[usurper]}
    return kept


def _winner(contest: CompetingReadings, costs: Mapping[LexemeSubparadigm, float]) -> LexemeSubparadigm:
    totals = [cost + costs.get(key, 0) for key, cost in contest]
    winner, _ = contest[totals.index(min(totals))]
    return winner
