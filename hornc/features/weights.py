"""Weights: sets of feature structures, with union as their sum and unification as their product.

A path's weight is the product of its arcs' weights (Amtrup 2003). The English verb "walk" is anything but
third person singular, so with a subject in the third person it is plural:

>>> from hornc.features.space import Feature
>>> space = FeatureSpace([Feature("person", ("1", "2", "3"), "3"), Feature("number", ("sg", "pl"), "sg")])
>>> third = space.only("person", "3")
>>> walk = complement(space, (third & space.only("number", "sg"),))
>>> [[f.values_in(vector) for f in space.visible] for vector in unify(space, walk, (third,))]
[[['3'], ['pl']]]
"""

from __future__ import annotations

from collections.abc import Iterable

from hornc.features.space import FeatureSpace

Weight = tuple[int, ...]
"""Alternative structures. `()` allows nothing, and `(space.top,)` allows everything."""


def hull(weight: Iterable[int]) -> int:
    """The narrowest single structure that allows all that the weight does."""
    vector = 0
    for alternative in weight:
        vector |= alternative
    return vector


def most_general(vectors: Iterable[int]) -> list[int]:
    """The vectors in their order, less each that another includes."""
    kept: list[int] = []
    for vector in vectors:
        if not any(vector & other == vector for other in kept):
            kept = [other for other in kept if vector & other != other]
            kept.append(vector)
    return kept


def simplify(space: FeatureSpace, vectors: Iterable[int]) -> Weight:
    """A short weight that allows the same words: structures that differ in one feature are joined."""
    kept = most_general(sorted({vector for vector in vectors if space.consistent(vector)}))
    while len(kept) > 1:
        before = len(kept)
        differing = hull(vector ^ kept[0] for vector in kept)
        for field in space.fields.values():
            if field.mask & differing:
                joined: dict[int, int] = {}
                for vector in kept:
                    rest = vector & ~field.mask
                    joined[rest] = joined.get(rest, 0) | vector
                kept = list(joined.values())
        if len(kept) == before:
            break
        kept = most_general(kept)
    return tuple(sorted(kept))


def union(space: FeatureSpace, *weights: Weight) -> Weight:
    return simplify(space, (vector for weight in weights for vector in weight))


def unify(space: FeatureSpace, first: Weight, second: Weight) -> Weight:
    """Unify, and simplify the result. The compiler uses this, as shorter weights make a smaller network."""
    if len(first) == 1 == len(second):  # By far the commonest case.
        return (both,) if space.consistent(both := first[0] & second[0]) else ()
    return simplify(space, (a & b for a in first for b in second))


def meet(space: FeatureSpace, first: Weight, second: Weight) -> Weight:
    """Unify as lookup does: unlike `unify`, this keeps the alternatives apart and in their order.

    Each alternative becomes a reading, so joining two would change the readings. It is also the slow part.
    """
    both = [a & b for a in first for b in second if space.consistent(a & b)]
    return tuple(most_general(both) if len(both) > 1 else both)


def subtract(space: FeatureSpace, weight: Weight, removed: Weight) -> Weight:
    """What the first weight allows and the second does not."""
    for vector in removed:
        apart = [kept for kept in weight if not space.consistent(kept & vector)]
        if len(apart) < len(weight):
            escapes = [field.narrow(space.top, ~vector) for field in space.restricted(vector)]
            cut = [kept & escape for kept in weight if kept not in apart for escape in escapes]
            weight = simplify(space, apart + cut)
    return weight


def complement(space: FeatureSpace, weight: Weight) -> Weight:
    return subtract(space, (space.top,), weight)


class Semiring:
    """Weights interned as small integers, so that arcs are cheap and products are memoised."""

    ZERO, ONE = 0, 1

    def __init__(self, space: FeatureSpace) -> None:
        self.space = space
        self.weights: list[Weight] = []
        self.hulls: list[int] = []
        self._numbers: dict[Weight, int] = {}
        self._products: dict[tuple[int, int], int] = {}
        self._gates: dict[int, _Gates] = {}
        self._members: list[tuple[Weight, int]] = []  # Of each gate.
        self._passing: dict[int, _Implied] = {}
        self._leaving: dict[int, _Implied] = {}
        self.intern(())
        self.intern((space.top,))

    def intern(self, weight: Weight) -> int:
        number = self._numbers.get(weight)
        if number is None:
            number = self._numbers[weight] = len(self.weights)
            self.weights.append(weight)
            self.hulls.append(hull(weight))
        return number

    def plus(self, first: int, second: int) -> int:
        return self.intern(union(self.space, self.weights[first], self.weights[second]))

    def times(self, first: int, second: int) -> int:
        if first == self.ONE:
            return second
        if second == self.ONE:
            return first
        product = self._products.get((first, second))
        if product is None:
            product = self.intern(unify(self.space, self.weights[first], self.weights[second]))
            self._products[first, second] = product
        return product

    def given(self, weight: Weight, known: int) -> int:
        """What is left to check of a weight in a place where `known` is sure to hold."""
        possible = tuple([v for v in weight if self.space.consistent(v & known)])
        return self.ONE if known in map(known.__and__, possible) else self.intern(possible)

    def gates(self, ahead: int) -> dict[int, int]:
        """A gate is a weight with what holds ahead of it. This numbers them by weight, for quick lookup."""
        if ahead not in self._gates:
            self._gates[ahead] = _Gates(self.weights, self._members, ahead)
        return self._gates[ahead]

    def passing(self, behind: int) -> dict[int, int]:
        """From a gate to what its weight and `behind` imply; 0 if they clash with what is ahead."""
        if behind not in self._passing:
            self._passing[behind] = _Implied(self._members, self.space, behind, True)
        return self._passing[behind]

    def leaving(self, behind: int) -> dict[int, int]:
        """The same, but to what its weight and the structure ahead imply."""
        if behind not in self._leaving:
            self._leaving[behind] = _Implied(self._members, self.space, behind, False)
        return self._leaving[behind]


class _Gates(dict[int, int]):
    __slots__ = ("_ahead", "_members", "_weights")

    def __init__(self, weights: list[Weight], members: list[tuple[Weight, int]], ahead: int) -> None:
        self._weights, self._members, self._ahead = weights, members, ahead

    def __missing__(self, weight: int) -> int:
        self._members.append((self._weights[weight], self._ahead))
        return self.setdefault(weight, len(self._members) - 1)


class _Implied(dict[int, int]):
    __slots__ = ("_behind", "_forwards", "_gates", "_space")

    def __init__(
        self, gates: list[tuple[Weight, int]], space: FeatureSpace, behind: int, forwards: bool
    ) -> None:
        self._gates, self._space, self._behind, self._forwards = gates, space, behind, forwards

    def __missing__(self, gate: int) -> int:
        weight, ahead = self._gates[gate]
        around, top, guards, possible = self._behind & ahead, self._space.top, self._space.guards, 0
        for vector in weight:
            if ((vector & around) + top) & guards == guards:
                possible |= vector
        side = self._behind if self._forwards else ahead
        implied = possible & side
        self[gate] = side if implied == side else implied  # Most are the same, and need no memory.
        return implied
