"""Constraint resolution: applying a grammar's "if these features, then those" to a feature structure.

A constraint applies only when its left side is sure to hold. Here, a plural must be definite:

>>> from hornc.features.space import Feature, FeatureSpace
>>> space = FeatureSpace([Feature("number", ("sg", "pl"), "sg"), Feature("def", ("no", "yes"), "no")])
>>> plural, definite = space.only("number", "pl"), space.only("def", "yes")
>>> rules = [Implication(plural, (definite,))]
>>> unmet_consequence(plural, rules) == (definite,)
True
>>> unmet_consequence(plural & definite, rules), unmet_consequence(space.top, rules)
(None, None)
"""

from __future__ import annotations

import functools
from collections.abc import Iterable

from hornc.features.space import entails, unpack
from hornc.features.weights import Weight, hull, most_general
from hornc.memo import Memo
from hornc.model.arrays import NONE, Arrays
from hornc.model.description import Implication

MOST_READINGS = 4096  # Of one path, counting those on the way.
_WINDOW_BITS = 16


def implications_in(arrays: Arrays) -> list[Implication]:
    """The constraints of a compiled grammar."""
    weights = [arrays.network_weights[number] for number in arrays.numbers("net.constraints")]
    return [Implication(hull(a), b) for a, b in zip(weights[::2], weights[1::2], strict=True)]


def unmet_consequence(vector: int, implications: Iterable[Implication]) -> Weight | None:
    """The right side of the first constraint that applies to a vector, and that it does not satisfy yet."""
    for rule in implications:
        if entails(vector, rule.condition) and not any(entails(vector, v) for v in rule.consequence):
            return rule.consequence
    return None


class ConstraintResolver:
    """Turns the vector of an accepting path into readings, for the Python walker.

    It runs for every path of every word, so it does not call `unmet_consequence` and `meet`. It tests all
    conditions at once by table lookup, and bounds its work just as kernel/readings.h does.
    """

    def __init__(self, arrays: Arrays) -> None:
        masks, size = arrays.sections["net.masks"], arrays.size
        vectors = [unpack(masks[i : i + size]) for i in range(0, len(masks), size)]
        self.top, self.guards, self.visible, *self._enumerated = vectors
        implications = implications_in(arrays)
        self._consequences = [rule.consequence for rule in implications]
        costs = [(vector, cost) for weight, cost in arrays.costs(NONE) for vector in weight]
        self._prices = [cost for _, cost in costs]
        conditions = [*(rule.condition for rule in implications), *(vector for vector, _ in costs)]
        self._all = (1 << len(conditions)) - 1
        # For each window on a vector, a bit for each condition that the values in it fail.
        self._failed: list[tuple[int, dict[int, int]]] = []
        for shift in range(0, self.top.bit_length(), _WINDOW_BITS):
            window = self.top & ((1 << _WINDOW_BITS) - 1) << shift
            tests = [(barred, 1 << i) for i, vector in enumerate(conditions) if (barred := window & ~vector)]
            if tests:
                self._failed.append((window, Memo(functools.partial(_failures, tests))))

    def readings(self, vector: int, alternatives: tuple[Weight, ...]) -> list[tuple[int, int]] | None:
        """Each reading with the cost of its features. None if they are too many."""
        top, guards, pending = self.top, self.guards, [vector]
        for weight in alternatives:
            products = [both for a in pending for b in weight if ((both := a & b) + top) & guards == guards]
            if len(products) > MOST_READINGS:
                return None
            pending = most_general(products) if products[1:] else products
        readings = []
        for reading in pending:
            failed = 0
            for window, failures in self._failed:
                failed |= failures[reading & window]
            met, count = self._all ^ failed, len(self._consequences)
            narrower = self._narrower(reading, met & (1 << count) - 1)
            if narrower is None:
                readings.append((reading, sum(map(self._prices.__getitem__, _places(met >> count)))))
            else:
                pending += narrower
                if len(pending) > MOST_READINGS:
                    return None
        return readings

    def _narrower(self, reading: int, constraints: int) -> list[int] | None:
        """What a reading splits into, by a constraint or a choice of values. None if it is fully resolved."""
        for place in _places(constraints):
            options = [reading & vector for vector in self._consequences[place]]
            if reading not in options:
                return [option for option in options if (option + self.top) & self.guards == self.guards]
        for mask in self._enumerated:
            values = reading & mask
            if values != mask and values & (values - 1):
                return [reading & ~mask | 1 << place for place in _places(values)]
        return None


def _failures(tests: list[tuple[int, int]], values: int) -> int:
    return sum([bit for barred, bit in tests if values & barred])


def _places(bits: int) -> list[int]:
    """The places of the bits that are set, lowest first."""
    places = []
    while bits:
        places.append(place := bits.bit_length() - 1)
        bits ^= 1 << place
    return places[::-1]
