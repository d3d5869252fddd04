"""Composition. The second transducer is never built whole: its states appear as the first reaches them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable
from typing import Generic, TypeVar

from hornc.features.weights import Semiring
from hornc.fst.machine import EACH, START, Arc, Fst, symbols_in
from hornc.fst.optimise import holds_after, holds_before

Move = tuple[str, int, int, int]
"""Output, interned weight, cost and target."""

_MOST_MOVES = 20_000  # For one string from one state.

State = TypeVar("State", bound=Hashable)


class TooBig(Exception):
    """A composition has more arcs than it was allowed."""


class Rewriter(ABC):
    """A transducer that reads exactly one symbol on each arc, and computes its arcs when asked."""

    def __init__(self, semiring: Semiring) -> None:
        self.semiring = semiring
        self._runs: dict[tuple[int, str], list[Move]] = {}
        self._ranged_runs: dict[tuple[int, str, int], list[tuple[Move, int]]] = {}

    @abstractmethod
    def is_final(self, state: int) -> bool: ...

    @abstractmethod
    def step(self, state: int, symbol: str) -> list[Move]: ...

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

    def run_each(self, state: int, symbols: str, arc_range: int) -> list[tuple[Move, int]]:
        """The same for all the strings of a range. Each move comes with the part of it that takes it."""
        moves = self._ranged_runs.get((state, symbols, arc_range))
        if moves is None:
            ranges = {} if arc_range else dict.fromkeys(self.run(state, symbols), 0)
            for symbol in symbols_in(arc_range):
                for output, weight, cost, target in self.run(state, symbols.replace(EACH, symbol)):
                    move = (output.replace(symbol, EACH), weight, cost, target)
                    ranges[move] = ranges.get(move, 0) | 1 << ord(symbol)
            moves = self._ranged_runs[state, symbols, arc_range] = list(ranges.items())
        return moves


class Numbering(Generic[State]):
    """Numbers states in the order in which they are met, the start first."""

    def __init__(self, start: State) -> None:
        self.states = [start]
        self._numbers = {start: START}

    def __call__(self, state: State) -> int:
        number = self._numbers.get(state)
        if number is None:
            number = self._numbers[state] = len(self.states)
            self.states.append(state)
        return number


def compose(first: Fst, second: Rewriter, most_arcs: int) -> Fst:
    """Feed the outputs of `first` to `second`.

    A move of `second` is dropped if its weight clashes with what all paths through the arc imply.
    """
    semiring, contexts = first.semiring, _Contexts(first)
    number, result, size = Numbering((START, START)), Fst(semiring, []), 0
    for state, inner in number.states:
        if state in first.finals and second.is_final(inner):
            result.finals.add(len(result.arcs))
        arcs: list[Arc] = []
        for reads, writes, weight, cost, target, arc_range in first.arcs[state]:
            for (output, condition, extra, inner_target), part in second.run_each(inner, writes, arc_range):
                product = weight if condition == Semiring.ONE else contexts[state, weight, target, condition]
                if product != Semiring.ZERO:
                    arcs.append((reads, output, product, cost + extra, number((target, inner_target)), part))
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
        self._around = self._around or (holds_before(self._fst), holds_after(self._fst))
        known = self._around[0][source] & semiring.hulls[weight] & self._around[1][target]
        self[key] = semiring.times(weight, semiring.given(condition, known))
        return self[key]
