"""A transducer that is never built whole: its states appear as a composition reaches them."""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from collections.abc import Hashable

from hornc.features.weights import Semiring
from hornc.fst.machine import EACH, RANGE_WIDTH, symbols_in

Move = tuple[str, int, int, int]
"""Output, weight interned in the rewriter's own semiring, cost and target."""

RangedMove = tuple[str, int, int, int, int]
"""A move, and the part of a range that takes it."""

LONGEST_STRING = 255  # A compiled file gives a string's length in one byte.
_MOST_MOVES = 20_000  # For one string from one state.
# A symbol raised by this much stands in for `EACH`, and is copied as `EACH`. No marker is so high.
_STAND_INS = sys.maxunicode + 1 - RANGE_WIDTH


class TooBig(Exception):
    """A composition has more arcs than it was allowed."""


class TooLong(TooBig):
    """An arc writes more symbols than can be stored."""


class Rewriter(ABC):
    """It reads exactly one symbol on each arc, and computes its arcs when asked.

    The moves that it gives, and their order, must not depend on what it was asked before.
    """

    def __init__(self, semiring: Semiring) -> None:
        self.semiring = semiring
        self._runs: dict[tuple[int, str], list[Move]] = {}
        self._ranged_runs: dict[int, dict[tuple[str, int], list[RangedMove]]] = {}
        self._parts: dict[int, list[tuple[str, int]]] = {}
        self._stand_ins: dict[str, str] = {}
        self._of_kind: dict[Hashable, str] = {}

    @abstractmethod
    def is_final(self, state: int) -> bool: ...

    @abstractmethod
    def step(self, state: int, symbol: str) -> list[Move]: ...

    def kind_of(self, symbol: str) -> Hashable:
        """Symbols of one kind are copied, never written otherwise, and lead to the same states."""
        return symbol

    def known_runs(self, state: int) -> dict[tuple[str, int], list[RangedMove]]:
        """What `run_each` has given from a state, by string and range."""
        return self._ranged_runs.setdefault(state, {})

    def run_each(self, state: int, symbols: str, arc_range: int) -> list[RangedMove]:
        """Every way to read the strings of a range from a state."""
        ranges: dict[Move, int] = {}
        for stand_in, part in self._parts.get(arc_range) or self._divide(arc_range):
            for move in self._run(state, symbols.replace(EACH, stand_in)):
                ranges[move] = ranges[move] | part if move in ranges else part
        moves = self.known_runs(state)[symbols, arc_range] = [(*move, part) for move, part in ranges.items()]
        return moves

    def _run(self, state: int, symbols: str) -> list[Move]:
        moves = self._runs.get((state, symbols))
        if moves is None:
            if len(symbols) > LONGEST_STRING:
                raise TooLong
            if len(symbols) > 1:
                moves, last, times = [], symbols[-1], self.semiring.times
                for output, weight, cost, middle in self._run(state, symbols[:-1]):
                    for more, factor, extra, target in self._run(middle, last):
                        if product := times(weight, factor):
                            moves.append((output + more, product, cost + extra, target))
            else:
                moves = self._read(state, symbols) if symbols else [("", Semiring.ONE, 0, state)]
            if len(moves) > _MOST_MOVES:
                raise TooBig
            self._runs[state, symbols] = moves
        return moves

    def _read(self, state: int, symbol: str) -> list[Move]:
        """Only one symbol of each kind is ever really read."""
        if ord(symbol) < RANGE_WIDTH:
            moves, old, new = self._run(state, self._stand_in(symbol)), EACH, symbol
        elif ord(symbol) < _STAND_INS:
            return self.step(state, symbol)
        else:
            old, new = chr(ord(symbol) - _STAND_INS), EACH
            moves = self.step(state, old)
        return [(output.replace(old, new), weight, cost, target) for output, weight, cost, target in moves]

    def _stand_in(self, symbol: str) -> str:
        if symbol not in self._stand_ins:
            own = chr(_STAND_INS + ord(symbol))
            self._stand_ins[symbol] = self._of_kind.setdefault(self.kind_of(symbol), own)
        return self._stand_ins[symbol]

    def _divide(self, arc_range: int) -> list[tuple[str, int]]:
        """The parts of a range that are treated alike, each after its stand-in."""
        parts: dict[str, int] = {}
        for symbol in symbols_in(arc_range):
            stand_in = self._stand_in(symbol)
            parts[stand_in] = parts.get(stand_in, 0) | 1 << ord(symbol)
        divided = self._parts[arc_range] = list(parts.items()) or [(EACH, 0)]
        return divided
