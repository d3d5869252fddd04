"""What a path knows of a word's features, cut down to what the rest of the path can depend on.

Were each path to carry all its features, there would be a state for each cell of each paradigm. So once
nothing ahead can tell a feature's value from some others, the value is *told* (written to the output) and
the first of those others takes its place. Paths that differed only in that value then meet.
"""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hornc.features.space import WORD, Field, entails
from hornc.features.weights import Weight, hull, most_general
from hornc.lookup.compiled import CompiledGrammar

_RUN = 10  # Features are reduced so many at a time, since the same few combinations recur.

Told = tuple[tuple[Field, int], ...]
"""Features, each with the bits of its values."""


class Known(NamedTuple):
    weight: Weight
    constraints: int  # A bit for each that may still take effect.
    told: int  # The bits of the features that have been told.


class Knowledge:
    """A *test* is a set of one feature's values that some weight allows. A set of tests is a bit mask."""

    def __init__(self, grammar: CompiledGrammar) -> None:
        self._space = space = grammar.space
        self._fields = [field for field in space.fields.values() if field.name != WORD]
        self._tests: dict[int, int] = {}
        self._tests_on = dict.fromkeys(self._fields, 0)
        self.tests_of = functools.cache(self._tests_of)
        self.unify = functools.cache(self._unify)
        self._runs = [self._fields[i : i + _RUN] for i in range(0, len(self._fields), _RUN)]
        self._runs_under = functools.cache(self._runs_with_tests)
        self._changes = functools.cache(self._changes_in_run)
        self._in_force = functools.cache(self._still_in_force)
        self._stand_ins = functools.cache(self._stand_ins_for)
        pairs, weights = grammar.arrays.numbers("net.constraints"), grammar.arrays.network_weights
        self._constraints = [
            (hull(weights[a]), weights[b], self.tests_of(weights[a] + weights[b]))
            for a, b in zip(pairs[::2], pairs[1::2], strict=True)
        ]
        weights_in = (vector for condition, then, _ in self._constraints for vector in (condition, *then))
        self._constrained = hull({field.mask for vector in weights_in for field in space.restricted(vector)})
        self.all_constraints = (1 << len(self._constraints)) - 1

    def readings(self, known: Known) -> Iterator[Told]:
        """For each reading of a finished word, its class and the features that are still to be told."""
        untold = [self._space.fields[WORD], *(f for f in self._space.visible if not f.mask & known.told)]
        for reading in self._settled(known.weight, known.constraints):
            yield tuple((field, reading & field.mask) for field in untold)

    def _tests_of(self, weight: Weight) -> int:
        tests = 0
        for field in self._fields:
            for values in sorted({vector & field.mask for vector in weight} - {field.mask}):
                test = self._tests.setdefault(values, 1 << len(self._tests))
                self._tests_on[field] |= test
                tests |= test
        return tests

    def _unify(self, first: Weight, second: Weight) -> Weight:
        """As the walkers do it: structures are never joined, since that would change the readings."""
        if len(first) == 1 == len(second):
            return (both,) if self._space.consistent(both := first[0] & second[0]) else ()
        products = (a & b for a in first for b in second)
        return tuple(sorted(most_general(filter(self._space.consistent, products))))

    def reduced(self, known: Known, tests: int) -> tuple[Known, Told]:
        """What is left for a path that has only these tests ahead of it, and what must be told now."""
        weight, constraints, told = known
        some, disputed = weight[0], 0
        for vector in weight[1:]:
            some, disputed = some | vector, disputed | vector ^ weight[0]
        constraints, own_tests = self._in_force(some & self._constrained, constraints)
        changed = lost = 0
        for number, mask, relevant in self._runs_under(tests | own_tests):
            changes, losses = self._changes(number, some & mask, disputed & mask, relevant)
            changed, lost = changed | changes, lost | losses
        news: Told = ()
        if fresh := lost & ~told:
            news = tuple((field, some & field.mask) for field in self._space.visible if field.mask & fresh)
        return Known(tuple(sorted([vector ^ changed for vector in weight])), constraints, told | lost), news

    def _still_in_force(self, some: int, constraints: int) -> tuple[int, int]:
        """Those of the constraints that are neither met nor beside the point, and their tests."""
        some, tests = some | self._space.top & ~self._constrained, 0
        for number, (condition, consequence, own_tests) in enumerate(self._constraints):
            if constraints >> number & 1:
                if self._space.consistent(some & condition) and not any(
                    entails(some, v) for v in consequence
                ):
                    tests |= own_tests
                else:
                    constraints ^= 1 << number
        return constraints, tests

    def _runs_with_tests(self, tests: int) -> list[tuple[int, int, int]]:
        return [
            (number, hull(field.mask for field in run), tests & hull(self._tests_on[field] for field in run))
            for number, run in enumerate(self._runs)
        ]

    def _changes_in_run(self, number: int, some: int, disputed: int, tests: int) -> tuple[int, int]:
        """The bits to flip for the stand-ins, and the bits of the visible features that this obscures."""
        changed = lost = 0
        for field in self._runs[number]:
            values = some & field.mask
            if not disputed & values and (field.feature.hidden or values.bit_count() == 1):
                stand_ins, loses = self._stand_ins(field, values, tests & self._tests_on[field])
                changed |= values ^ stand_ins
                lost |= field.mask if loses and not field.feature.hidden else 0
        return changed, lost

    def _stand_ins_for(self, field: Field, values: int, tests: int) -> tuple[int, bool]:
        """For each value, the first that passes the same tests; and whether any value has such a like."""
        groups = [field.mask]
        for allowed, test in self._tests.items():
            if test & tests:
                groups = [part for group in groups for part in (group & allowed, group & ~allowed) if part]
        groups = [group for group in groups if group & values]
        return sum(group & -group for group in groups), any(group & (group - 1) for group in groups)

    def _settled(self, vectors: Iterable[int], constraints: int) -> Iterator[int]:
        for vector in filter(self._space.consistent, vectors):
            choices = self._choices(vector, constraints)
            if choices is None:
                yield vector
            else:
                yield from self._settled((vector & choice for choice in choices), constraints)

    def _choices(self, vector: int, constraints: int) -> Iterable[int] | None:
        """What a constraint or a feature with several values left makes a reading choose among."""
        for number, (condition, consequence, _) in enumerate(self._constraints):
            applies = constraints >> number & 1 and entails(vector, condition)
            if applies and not any(entails(vector, option) for option in consequence):
                return consequence
        for field in self._space.visible:
            if (vector & field.mask).bit_count() > 1 and not field.is_open(vector):
                return [field.narrow(vector, bit) for bit in field.bits.values()]
        return None
