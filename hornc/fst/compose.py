"""Composition. The second transducer is never built whole: its states appear as the first reaches them."""

from __future__ import annotations

import functools
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Hashable

from hornc.features.weights import Semiring
from hornc.fst.machine import EACH, START, Arc, Fst, symbols_in
from hornc.fst.optimise import holds_around

Move = tuple[str, int, int, int]
"""Output, interned weight, cost and target."""

_RangedMove = tuple[str, int, int, int, int]
_ONE = Semiring.ONE
_MOST_MOVES = 20_000  # For one string from one state.


class TooBig(Exception):
    """A composition has more arcs than it was allowed."""


class Rewriter(ABC):
    """A transducer that reads exactly one symbol on each arc, and computes its arcs when asked."""

    def __init__(self, semiring: Semiring) -> None:
        self.semiring = semiring
        self._runs: dict[tuple[int, str], list[Move]] = {}
        self._sampled: dict[tuple[str, int], list[tuple[str, int]]] = {}
        self._kind_of = functools.cache(self.kind_of)

    @abstractmethod
    def is_final(self, state: int) -> bool: ...

    @abstractmethod
    def step(self, state: int, symbol: str) -> list[Move]: ...

    def kind_of(self, symbol: str) -> Hashable:
        """Symbols of one kind are copied, never written otherwise, and lead to the same states."""
        return symbol

    def run(self, state: int, symbols: str) -> list[Move]:
        """Every way to read a string from a state."""
        moves = self._runs.get((state, symbols))
        if moves is None:
            if len(symbols) == 1:
                moves = self.step(state, symbols)
            elif not symbols:
                moves = [("", Semiring.ONE, 0, state)]
            else:
                times = self.semiring.times
                moves = [
                    (output + more, product, cost + extra, target)
                    for output, weight, cost, middle in self.run(state, symbols[:-1])
                    for more, factor, extra, target in self.run(middle, symbols[-1])
                    if (product := times(weight, factor))
                ]
            if len(moves) > _MOST_MOVES:
                raise TooBig
            self._runs[state, symbols] = moves
        return moves

    def run_each(self, state: int, symbols: str, arc_range: int) -> list[_RangedMove]:
        """The same for all the strings of a range. Each move ends with the part of it that takes it."""
        if not arc_range:
            return [(*move, 0) for move in dict.fromkeys(self.run(state, symbols))]
        ranges: dict[Move, int] = {}
        for symbol, part in self._samples(symbols, arc_range):
            for output, weight, cost, target in self.run(state, symbols.replace(EACH, symbol)):
                move = (output.replace(symbol, EACH), weight, cost, target)
                ranges[move] = ranges.get(move, 0) | part
        return [(*move, part) for move, part in ranges.items()]

    def _samples(self, symbols: str, arc_range: int) -> list[tuple[str, int]]:
        """One symbol to try for each part of a range that is treated alike, with that part."""
        samples = self._sampled.get((symbols, arc_range))
        if samples is None:
            parts: dict[Hashable, int] = {}
            for symbol in symbols_in(arc_range):
                kind = symbol if symbol in symbols else self._kind_of(symbol)
                parts[kind] = parts.get(kind, 0) | 1 << ord(symbol)
            samples = self._sampled[symbols, arc_range] = [
                (symbols_in(part)[0], part) for part in parts.values()
            ]
        return samples


def compose(first: Fst, second: Rewriter, most_arcs: int) -> Fst:
    """Feed the outputs of `first` to `second`.

    A move of `second` is dropped if its weight clashes with what all paths through the arc imply.
    """
    contexts, result, size = _Contexts(first), Fst(first.semiring, []), 0
    # The pairs of states, and the runs of `second`, filed under its state.
    pairs = [(START, START)]
    numbers: defaultdict[int, dict[int, int]] = defaultdict(dict, {START: {START: START}})
    runs: defaultdict[int, dict[tuple[str, int], list[_RangedMove]]] = defaultdict(dict)
    for state, inner in pairs:
        if state in first.finals and second.is_final(inner):
            result.finals.add(len(result.arcs))
        arcs: list[Arc] = []
        known = runs[inner]
        for reads, writes, weight, cost, target, arc_range in first.arcs[state]:
            moves = known.get((writes, arc_range))
            if moves is None:
                moves = known[writes, arc_range] = second.run_each(inner, writes, arc_range)
            for output, condition, extra, inner_target, part in moves:
                product = weight if condition == _ONE else contexts[state, weight, target, condition]
                if product:
                    number = numbers[inner_target].get(target)
                    if number is None:
                        number = numbers[inner_target][target] = len(pairs)
                        pairs.append((target, inner_target))
                    arcs.append((reads, output, product, cost + extra, number, part))
        result.arcs.append(arcs)
        size += len(arcs)
        if size > most_arcs:
            raise TooBig
    return result


class _Contexts(dict[tuple[int, int, int, int], int]):
    """From an arc's source, weight and target and a further weight, to the weight that the arc then needs."""

    def __init__(self, fst: Fst) -> None:
        self._fst = fst
        self._around: tuple[list[int], list[int]] | None = None

    def __missing__(self, key: tuple[int, int, int, int]) -> int:
        source, weight, target, condition = key
        semiring = self._fst.semiring
        self._around = self._around or holds_around(self._fst)
        known = self._around[0][source] & semiring.hulls[weight] & self._around[1][target]
        self[key] = semiring.times(weight, semiring.given(condition, known))
        return self[key]
