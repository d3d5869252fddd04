"""Keeping only the live features of a path: those that some later arc can still test.

If each path carried all its features, there would be a state for each cell of each paradigm. So once nothing
ahead can tell a value from some others, the value is *emitted* (written to the output), and the first of
those others represents it. Paths that differed only in that value then share a state. After the last suffix
of "cities", for example, number is dead: `[number=pl]` is emitted, and the path joins that of "city".
"""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hornc.features.space import WORD, Field, entails
from hornc.features.weights import Weight, complement, hull, meet, unify
from hornc.lookup.compiled import CompiledGrammar
from hornc.lookup.constraints import implications_in, unmet_consequence
from hornc.model.description import Implication

_BLOCK = 10  # Features are reduced so many at a time, since the same few combinations recur.

Emitted = tuple[tuple[Field, int], ...]
"""Features, each with the bits of its values."""


class KnownFeatures(NamedTuple):
    weight: Weight
    constraints: int  # A bit for each that may still take effect.
    emitted: int  # The bits of the features that have been emitted.


class LiveFeatures:
    """A *test* is a set of one feature's values that some weight allows. A set of tests is a bit mask."""

    def __init__(self, grammar: CompiledGrammar) -> None:
        self._space = space = grammar.space
        self._fields = [field for field in space.fields.values() if field.name != WORD]
        self._tests: dict[int, int] = {}
        self._tests_on = dict.fromkeys(self._fields, 0)
        self.tests_of = functools.cache(self._tests_of)
        self.unify = functools.cache(lambda first, second: tuple(sorted(meet(space, first, second))))
        self._blocks = [self._fields[i : i + _BLOCK] for i in range(0, len(self._fields), _BLOCK)]
        self._blocks_under = functools.cache(self._blocks_with_tests)
        self._changes = functools.cache(self._changes_in_block)
        self._in_force = functools.cache(self._still_in_force)
        self._representatives = functools.cache(self._find_representatives)
        self._constraints = rules = implications_in(grammar.arrays)
        self._constraint_tests = [self.tests_of((rule.condition, *rule.consequence)) for rule in rules]
        weights_in = (vector for rule in rules for vector in (rule.condition, *rule.consequence))
        self._constrained = hull({field.mask for vector in weights_in for field in space.restricted(vector)})
        self.all_constraints = (1 << len(self._constraints)) - 1

    def readings(self, known: KnownFeatures) -> Iterator[Emitted]:
        """For each reading of a finished word, its class and the features that are still to be emitted."""
        return self._unemitted(known, self._resolved(known.weight, self._rules_of(known)))

    def cells(self, known: KnownFeatures) -> Iterator[Emitted]:
        """The same for generation, where a constraint also binds the features that the word leaves open."""
        space, weight = self._space, known.weight
        for rule in self._rules_of(known):
            weight = unify(space, weight, (*complement(space, (rule.condition,)), *rule.consequence))
        return self._unemitted(known, weight)

    def _rules_of(self, known: KnownFeatures) -> list[Implication]:
        return [rule for number, rule in enumerate(self._constraints) if known.constraints >> number & 1]

    def _unemitted(self, known: KnownFeatures, vectors: Iterable[int]) -> Iterator[Emitted]:
        fields = [self._space.fields[WORD], *(f for f in self._space.visible if not f.mask & known.emitted)]
        return (tuple((field, vector & field.mask) for field in fields) for vector in vectors)

    def _tests_of(self, weight: Weight) -> int:
        tests = 0
        for field in self._fields:
            for values in sorted({vector & field.mask for vector in weight} - {field.mask}):
                test = self._tests.setdefault(values, 1 << len(self._tests))
                self._tests_on[field] |= test
                tests |= test
        return tests

    def reduced(self, known: KnownFeatures, tests: int) -> tuple[KnownFeatures, Emitted]:
        """What is left for a path that has only these tests ahead of it, and what must be emitted now."""
        weight, constraints, emitted = known
        some, disputed = weight[0], 0
        for vector in weight[1:]:
            some, disputed = some | vector, disputed | vector ^ weight[0]
        constraints, own_tests = self._in_force(some & self._constrained, constraints)
        changed = lost = 0
        for number, mask, relevant in self._blocks_under(tests | own_tests):
            changes, losses = self._changes(number, some & mask, disputed & mask, relevant)
            changed, lost = changed | changes, lost | losses
        due: Emitted = ()
        if fresh := lost & ~emitted:
            due = tuple((field, some & field.mask) for field in self._space.visible if field.mask & fresh)
        return KnownFeatures(
            tuple(sorted([vector ^ changed for vector in weight])), constraints, emitted | lost
        ), due

    def _still_in_force(self, some: int, constraints: int) -> tuple[int, int]:
        """The constraints that may still apply and are not yet satisfied, and their tests."""
        some, tests = some | self._space.top & ~self._constrained, 0
        for number, rule in enumerate(self._constraints):
            if constraints >> number & 1:
                satisfied = any(entails(some, vector) for vector in rule.consequence)
                if not satisfied and self._space.consistent(some & rule.condition):
                    tests |= self._constraint_tests[number]
                else:
                    constraints ^= 1 << number
        return constraints, tests

    def _blocks_with_tests(self, tests: int) -> list[tuple[int, int, int]]:
        """For each block of features, its number, its bits, and those of these tests that are on it."""
        return [
            (number, hull(f.mask for f in block), tests & hull(self._tests_on[f] for f in block))
            for number, block in enumerate(self._blocks)
        ]

    def _changes_in_block(self, number: int, some: int, disputed: int, tests: int) -> tuple[int, int]:
        """The bits to flip to give the representatives, and the visible features that this obscures."""
        changed = lost = 0
        for field in self._blocks[number]:
            values = some & field.mask
            if not disputed & values and (field.feature.hidden or values.bit_count() == 1):
                representatives, loses = self._representatives(field, values, tests & self._tests_on[field])
                changed |= values ^ representatives
                lost |= field.mask if loses and not field.feature.hidden else 0
        return changed, lost

    def _find_representatives(self, field: Field, values: int, tests: int) -> tuple[int, bool]:
        """For each value, the first that passes the same tests; and whether that loses a distinction."""
        groups = [field.mask]
        for allowed, test in self._tests.items():
            if test & tests:
                groups = [part for group in groups for part in (group & allowed, group & ~allowed) if part]
        groups = [group for group in groups if group & values]
        return sum(group & -group for group in groups), any(group & (group - 1) for group in groups)

    def _resolved(self, vectors: Iterable[int], implications: list[Implication]) -> Iterator[int]:
        """Split each vector by the constraints, and then by each feature that has several values left."""
        for vector in filter(self._space.consistent, vectors):
            choices = unmet_consequence(vector, implications)
            for field in self._space.visible if choices is None else ():
                if (vector & field.mask).bit_count() > 1 and not field.is_open(vector):
                    choices = tuple(field.narrow(vector, bit) for bit in field.bits.values())
                    break
            if choices is None:
                yield vector
            else:
                yield from self._resolved((vector & choice for choice in choices), implications)
