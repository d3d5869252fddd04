"""The cells of a grammar's paradigms, and a model of how likely each cell is.

A cell is one combination of feature values. ቤት 'house' and ልጅ 'child' fill the same cell, and ቤቶች 'houses'
fills another:

>>> from hornc.loading import draft_of, load_engine
>>> engine = load_engine("am")
>>> cells = CellIndex(engine.grammar.description, draft_of("am").lexicons)
>>> [cells.number(engine.analyser.paths(word, guess=False)[0].vector) for word in ("ቤት", "ልጅ", "ቤቶች")]
[0, 0, 1]
"""

from __future__ import annotations

import functools
import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from hornc.features.space import SHAPE, USAGE, WORD, FeatureSpace, Field, entails, unpack
from hornc.features.structure import structure_of
from hornc.features.weights import hull
from hornc.lexicon.tables import Lexicons
from hornc.memo import Memo
from hornc.model.description import Description

_LEAST_SHARE = 0.2  # Of a lexicon's entries. Fewer that restrict a feature are just irregular.
_SMOOTHING = 0.02  # Added to the count of the average cell; more to the less marked.
_MOST_PAIRS = 100  # Each row of the table slows every lookup a little.
_LEAST_PAIR_GAIN = 20.0


class CellIndex:
    """Numbers the cells as they are met, and groups them into subparadigms.

    A subparadigm is the cells of one word class that agree in the features that lemmas keep or that entries
    restrict, such as the passive forms of verbs. Lexemes differ in how much they use each. Its stem is
    the features that every lemma of its lexicon keeps, such as voice, and its kind is all the rest.
    """

    def __init__(self, description: Description, lexicons: Lexicons) -> None:
        self.space = space = lexicons.reader.space
        self.recorded = [_recorded_fields(lexicons, number) for number in range(len(lexicons.plans))]
        kept = hull(rule.kept for rule in description.lemmas)
        recorded = hull(field.mask for fields in self.recorded for field in fields)
        self._subparadigm_mask = space.fields[WORD].mask | kept | recorded
        mask = self._subparadigm_mask | hull(field.mask for field in space.visible)
        self._homes = {frame.word_class: frame.lexicon for frame in reversed(description.frames)}
        self._stem_masks: dict[int, int] = {}
        for rule in description.lemmas:
            for name in space.fields[WORD].values_in(hull(rule.condition)):
                if (home := self._homes.get(name)) is not None:
                    self._stem_masks[home] = rule.kept & self._stem_masks.get(home, space.top)
        numbers = Memo(self._add)
        self.number = functools.cache(lambda packed: numbers[unpack(packed) | space.top & ~mask])
        self.vectors: list[int] = []
        self.home: list[int] = []  # The lexicon that a cell's word class draws on.
        self.subparadigm: list[int] = []
        self.subparadigms: list[int] = []
        self.stem: list[int] = []  # Of each subparadigm.
        self.kind: list[int] = []

    def _add(self, vector: int) -> int:
        subparadigm = vector | self.space.top & ~self._subparadigm_mask
        home = self._homes[word_class(self.space, vector)]
        if subparadigm not in self.subparadigms:
            self.subparadigms.append(subparadigm)
            self.stem.append(subparadigm & self._stem_masks.get(home, 0))
            self.kind.append(subparadigm | self._stem_masks.get(home, 0))
        self.subparadigm.append(self.subparadigms.index(subparadigm))
        self.home.append(home)
        self.vectors.append(vector)
        return len(self.vectors) - 1


def word_class(space: FeatureSpace, vector: int) -> str:
    return space.fields[WORD].values_in(vector)[0]


def notation_of(space: FeatureSpace, vector: int) -> str:
    """All that a vector restricts, hidden features too, with the word class first."""
    fields = sorted(space.restricted(vector), key=lambda field: field.name != WORD)
    classes = set(space.fields[WORD].values_in(vector))
    usable = (field for field in fields if classes.intersection(field.feature.word_classes or classes))
    return str(structure_of(vector, usable) or "")


def _recorded_fields(lexicons: Lexicons, lexicon: int) -> list[Field]:
    """The features of words that the entries of a lexicon commonly restrict, each in its own way."""
    # An irregular stem takes some cells from the regular one, but the lexeme still has them.
    lexemes = (lexeme for lexeme in lexicons.lexemes if lexeme.lexicon == lexicon)
    weights = Counter(hull(v for stem in lexeme.stems for v in stem.weight) for lexeme in lexemes)
    recorded = []
    for field in lexicons.reader.space.fields.values():
        if not field.feature.lexical and field.name not in (WORD, SHAPE, USAGE):
            restricting = sum(n for vector, n in weights.items() if not field.is_open(vector))
            ways = {vector & field.mask for vector in weights}
            if len(ways) > 1 and restricting >= _LEAST_SHARE * weights.total():
                recorded.append(field)
    return recorded


class CellModel:
    """A log-linear model of cells: a product of factors, each of which becomes a row of a ranking table.

    The factors are fitted together, by iterative scaling, so features that imply each other are not counted
    twice.
    """

    def __init__(self, cells: CellIndex) -> None:
        self._cells, space = cells, cells.space
        self._factors: dict[int, float] = {}
        self._members: dict[int, list[int]] = {}
        self._marks: list[list[int]] = [[] for _ in cells.vectors]
        self.probabilities = [1.0] * len(cells.vectors)  # Of each cell, among those of its lexicon.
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
        self._priors = [
            _SMOOTHING * sizes[h] * p for h, p in zip(cells.home, self.probabilities, strict=True)
        ]

    def usual_subparadigms(self) -> list[float]:
        """The probability of each subparadigm in its lexicon."""
        shares = [0.0] * len(self._cells.subparadigms)
        for subparadigm, probability in zip(self._cells.subparadigm, self.probabilities, strict=True):
            shares[subparadigm] += probability
        return shares

    def fit(self, counts: Sequence[float], sweeps: int = 2) -> None:
        shares, weights = self._shares(counts), self.probabilities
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
            predicted = self.probabilities[cell] * totals[self._cells.home[cell]]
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
        weights = self.probabilities
        for cell in self._members[row]:
            weights[cell] *= ratio

    def _normalise(self) -> None:
        totals = self._totals(self.probabilities)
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
