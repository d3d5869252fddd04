"""How likely each cell of a paradigm is: a product of factors, each of which is a row of a ranking table.

The factors are fitted together, by iterative scaling, so features that imply each other are not paid
for twice.
"""

from __future__ import annotations

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from hornc.features.space import WORD, entails
from hornc.features.weights import hull
from hornc.induction.cells import Cells, word_class

_SMOOTHING = 0.02  # Added to the count of the average cell; more to the less marked.
_MOST_PAIRS = 100  # Each row of the table slows every lookup a little.
_LEAST_PAIR_GAIN = 20.0


class CellModel:
    def __init__(self, cells: Cells) -> None:
        self._cells, space = cells, cells.space
        self._factors: dict[int, float] = {}
        self._members: dict[int, list[int]] = {}
        self._marks: list[list[int]] = [[] for _ in cells.vectors]
        self._weights = [1.0] * len(cells.vectors)
        by_class: dict[str, list[int]] = defaultdict(list)
        for cell, vector in enumerate(cells.vectors):
            by_class[word_class(space, vector)].append(cell)
        self._classes = {space.only(WORD, name): members for name, members in by_class.items()}
        for name, members in by_class.items():
            for condition, meeting in self._marked_values(name, members):
                self._add(condition, meeting, math.exp(-1))
                for cell in meeting:
                    self._marks[cell].append(condition)
        for condition, members in self._classes.items():
            self._add(condition, members, 1.0)
        self._normalise()
        sizes = Counter(cells.home)
        self._priors = [_SMOOTHING * sizes[h] * p for h, p in zip(cells.home, self._weights, strict=True)]

    @property
    def probabilities(self) -> list[float]:
        """For each cell, among those of its lexicon. Until it is fitted, less marked is likelier."""
        return self._weights

    def fit(self, counts: Sequence[float], sweeps: int = 2) -> None:
        shares, weights = self._shares(counts), self._weights
        wanted = {row: sum(map(shares.__getitem__, members)) for row, members in self._members.items()}
        for _ in range(sweeps):
            totals = self._totals(weights)
            for row, members in self._members.items():
                home = self._cells.home[members[0]]
                inside = sum(map(weights.__getitem__, members))
                outside = totals[home] - inside
                if wanted[row] < 1 - 1e-9 and outside > 0:
                    ratio = wanted[row] / (1 - wanted[row]) * outside / inside
                    self._scale(row, ratio)
                    totals[home] = outside + inside * ratio
            self._normalise()

    def add_pairs(self, counts: Sequence[float]) -> None:
        """Add a factor for each of the pairs of features that occur together least as predicted."""
        observed: dict[tuple[int, int], float] = defaultdict(lambda: 1.0)
        expected: dict[tuple[int, int], float] = defaultdict(lambda: 1.0)
        totals = self._totals(counts)
        for cell, marks in enumerate(self._marks):
            predicted = self._weights[cell] * totals[self._cells.home[cell]]
            for pair in itertools.combinations(marks, 2):
                observed[pair] += counts[cell]
                expected[pair] += predicted
        gains = {p: seen * math.log(seen / expected[p]) - seen + expected[p] for p, seen in observed.items()}
        covered: set[tuple[int, ...]] = set()
        for first, second in sorted(gains, key=gains.__getitem__, reverse=True):
            if len(covered) == _MOST_PAIRS or gains[first, second] < _LEAST_PAIR_GAIN:
                break
            members = [cell for cell in self._members[first] if second in self._marks[cell]]
            if tuple(members) not in covered:
                covered.add(tuple(members))
                self._add(first & second, members, 1.0)

    def costs(self) -> dict[int, float]:
        """The conditions of the table's rows with their costs, each word class's together."""
        return {
            row: -math.log(self._factors[row])
            for whole in self._classes
            for row in (whole, *(row for row in self._factors if entails(row, whole)))
        }

    def _marked_values(self, name: str, members: list[int]) -> Iterator[tuple[int, list[int]]]:
        """Each value, other than the default, that a feature has in a word class, with its cells."""
        space, vectors = self._cells.space, self._cells.vectors
        fields = [field for field in space.visible if name in (field.feature.word_classes or [name])]
        for feature in dict.fromkeys(field.name.split(".")[0] for field in fields):
            leaves = [field for field in space.under(feature) if field in fields]
            mask, default = hull(field.mask for field in leaves), hull(field.default for field in leaves)
            by_value: dict[int, list[int]] = defaultdict(list)
            for cell in members:
                by_value[vectors[cell] & mask].append(cell)
            for value in sorted(by_value):
                if value & default != default and len(by_value) > 1:
                    meeting = [cell for v, some in by_value.items() if entails(v, value) for cell in some]
                    yield space.only(WORD, name) & (value | ~mask), sorted(meeting)

    def _add(self, row: int, members: list[int], factor: float) -> None:
        self._factors.setdefault(row, 1.0)
        self._members[row] = members
        self._scale(row, factor)

    def _scale(self, row: int, ratio: float) -> None:
        self._factors[row] *= ratio
        weights = self._weights
        for cell in self._members[row]:
            weights[cell] *= ratio

    def _normalise(self) -> None:
        totals = self._totals(self._weights)
        for row, members in self._classes.items():
            self._scale(row, 1 / totals[self._cells.home[members[0]]])

    def _shares(self, counts: Sequence[float]) -> list[float]:
        smoothed = [count + prior for count, prior in zip(counts, self._priors, strict=True)]
        totals = self._totals(smoothed)
        return [count / totals[home] for count, home in zip(smoothed, self._cells.home, strict=True)]

    def _totals(self, numbers: Sequence[float]) -> dict[int, float]:
        totals: dict[int, float] = defaultdict(float)
        for number, home in zip(numbers, self._cells.home, strict=True):
            totals[home] += number
        return totals
