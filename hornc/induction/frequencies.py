"""Estimating how common lexemes and features are from untagged words, by expectation maximisation (EM).

The count of an ambiguous word is shared among its readings in proportion to their probabilities, which are
then estimated again. A reading's probability has three factors: the lexeme, the cell, and the lexeme's own
prior for the cell's subparadigm, as some verbs are mostly passive and others never are.

Some cells never tell a lexeme's stems apart: the Tigrinya infinitive ምግባር may be active, passive or
reciprocal. Their own counts cannot say how to share such a word, so it is shared as all the lexeme's words
use those stems.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence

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
CONCENTRATION = 2  # Of the Dirichlet prior: a lexeme starts with so many words in the usual subparadigms.
_COMMONEST = 1000  # So many priors are kept for the sake of words that the corpus lacks.
_LEAST_COST = 0.3

LexemeReading = tuple[int, int, float]
"""A lexeme, a cell, and what is left of a probability of 1 after variant spellings and compounding."""
PriorKey = tuple[int, int]  # A lexeme and a subparadigm.
CompetingReadings = list[tuple[PriorKey, float]]  # A word's readings, each with its cost before priors.


@attrs.frozen
class ExpectedCounts:
    lexemes: dict[int, float]
    subparadigms: dict[PriorKey, float]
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

    def reading_of(path: AcceptingPath) -> LexemeReading:
        entry = entries[path.entry]
        odds = math.exp(-min((path.cost - entry.cost) / COST_SCALE, 200))
        return entry.lexeme, cells.number(path.vector), odds

    readings = []
    for done, word in enumerate(words):
        if not done % 1000:
            progress(done / len(words))
        paths = [path for path in known_paths(engine, word.text) if path.entry < len(entries)]
        readings.append(list(map(reading_of, paths)))
    return readings


class Estimator:
    """Each word's weight is shared among its readings, in proportion to their probabilities so far."""

    def __init__(self, cells: CellIndex, readings: Sequence[list[LexemeReading]]) -> None:
        self._cells, self._readings = cells, readings
        self.model = CellModel(cells)
        self._counts = ExpectedCounts({}, {}, [])
        self._rivals = [self._rival_stems(found) if len(found) > 1 else [] for found in readings]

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
        subparadigms: dict[PriorKey, float] = defaultdict(float)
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
        counts = self._counts
        of_cell, subparadigm_of = self.model.probabilities, self._cells.subparadigm
        strengths = {(x, sub): (counts.lexemes[x] + UNSEEN_COUNT) * r for (x, sub), r in self._ratios(counts)}
        liking = self._liking_for_stems()
        shares: list[Sequence[float]] = []
        for readings, groups in zip(self._readings, self._rivals, strict=True):
            if len(readings) < 2:
                shares.append((1.0,) if readings else ())
                continue
            scores = [
                strengths.get((lexeme, subparadigm_of[cell]), 1.0) * of_cell[cell] * odds
                for lexeme, cell, odds in readings
            ]
            for group in groups:
                claims = [liking(*readings[place]) for place in group]
                unit = sum(scores[place] for place in group) / (sum(claims) or 1.0)
                for place, claim in zip(group, claims, strict=True):
                    scores[place] = claim * unit
            total = sum(scores) or 1.0
            shares.append([score / total for score in scores])
        return shares

    def priors(
        self, counts: ExpectedCounts, readings: Sequence[list[LexemeReading]]
    ) -> dict[PriorKey, float]:
        """The costs of the priors that matter, as far as these words show."""
        of_cell, subparadigm_of = self.model.probabilities, self._cells.subparadigm
        costs = {key: -math.log(ratio) for key, ratio in self._ratios(counts)}

        def competing(lexeme: int, cell: int, odds: float) -> tuple[PriorKey, float]:
            chance = (counts.lexemes[lexeme] + UNSEEN_COUNT) * of_cell[cell] * odds
            return (lexeme, subparadigm_of[cell]), -math.log(chance)

        contests = [[competing(*reading) for reading in found] for found in readings if len(found) > 1]
        return notable_priors(costs, counts.subparadigms, contests)

    def _rival_stems(self, readings: list[LexemeReading]) -> list[list[int]]:
        """The places of the readings that are one kind of word of one lexeme, but of different stems."""
        cells, groups = self._cells, defaultdict(list)
        for place, (lexeme, cell, _) in enumerate(readings):
            groups[lexeme, cells.kind[cells.subparadigm[cell]]].append(place)
        return [g for g in groups.values() if len({cells.subparadigm[readings[p][1]] for p in g}) > 1]

    def _liking_for_stems(self) -> Callable[[int, int, float], float]:
        """Scores a reading by how often its lexeme has that stem, in any kind of word."""
        stem_of, usual = self._cells.stem, self.model.usual_subparadigms()
        anywhere: dict[int, float] = defaultdict(float)
        for stem, share in zip(stem_of, usual, strict=True):
            anywhere[stem] += CONCENTRATION * share
        used: dict[tuple[int, int], float] = defaultdict(float)
        for (lexeme, subparadigm), count in self._counts.subparadigms.items():
            used[lexeme, stem_of[subparadigm]] += count

        def liking(lexeme: int, cell: int, odds: float) -> float:
            stem = stem_of[subparadigm := self._cells.subparadigm[cell]]
            within = self.model.probabilities[cell] / usual[subparadigm]
            return (used[lexeme, stem] + anywhere[stem]) * within * odds

        return liking

    def _ratios(self, counts: ExpectedCounts) -> Iterator[tuple[PriorKey, float]]:
        """How many times more than is usual each lexeme takes each subparadigm."""
        usual = self.model.usual_subparadigms()
        for (lexeme, subparadigm), count in counts.subparadigms.items():
            ratio = (count / usual[subparadigm] + CONCENTRATION) / (counts.lexemes[lexeme] + CONCENTRATION)
            yield (lexeme, subparadigm), ratio


@attrs.frozen
class Frequencies:
    engine: Engine
    cells: CellIndex
    counts: ExpectedCounts
    costs: dict[int, float]
    priors: dict[PriorKey, float]  # As costs.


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
    costs: Mapping[PriorKey, float], counts: Mapping[PriorKey, float], contests: Sequence[CompetingReadings]
) -> dict[PriorKey, float]:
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


def _winner(contest: CompetingReadings, costs: Mapping[PriorKey, float]) -> PriorKey:
    totals = [cost + costs.get(key, 0) for key, cost in contest]
    winner, _ = contest[totals.index(min(totals))]
    return winner
