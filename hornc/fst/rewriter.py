"""A transducer that is never built whole: its states appear as a composition reaches them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable

import attrs

from hornc.features.weights import Semiring
from hornc.fst.machine import EACH, symbols_in

Move = tuple[str, int, int, int]
"""Output, weight interned in the rewriter's own semiring, cost and target."""

RangedMove = tuple[Move, int]
"""A move, and the part of a range that takes it."""

LONGEST_STRING = 255  # A compiled file gives a string's length in one byte.
ALWAYS_LIVE = 1  # In every set of live positions.
_MOST_MOVES = 20_000  # For one string from one state.


class TooBig(Exception):
    """A composition has more arcs than it was allowed."""


class TooLong(TooBig):
    """An arc writes more symbols than can be stored."""


@attrs.frozen(eq=False)
class Run:
    """Every way to read some strings from a state. Equal runs are one object, and so quick to compare."""

    moves: tuple[RangedMove, ...]
    tested: int  # The bits of the features that the moves' weights say something about.


class Runs(dict["int | Run", Run]):
    """The runs of a string with a range, by their state, and by the run of their first symbol."""

    __slots__ = ("first", "range", "rest", "symbols")

    symbols: str
    range: int
    first: Runs | None  # Those of its first symbol, if it has more.
    rest: str


class Rewriter(ABC):
    """It reads exactly one symbol on each arc, and computes its arcs when asked.

    The moves that it gives, and their order, must not depend on what it was asked before.

    It may also say what it can forget, and where it has nothing to do. For that it gives a bit to each thing
    that it remembers. A bit is live at a place in a word if what comes next can make it matter. With nothing
    live in it, the rewriter is at rest. By default it forgets nothing, and reads every string.
    """

    beginnings = 0
    """The bits that say that it may act somewhere in a string. The string before does not get them."""

    def __init__(self, semiring: Semiring) -> None:
        self.semiring = semiring
        self._runs: dict[tuple[str, int], Runs] = {}
        self._interned: dict[tuple[RangedMove, ...], Run] = {}
        self._steps: dict[tuple[int, str], list[Move]] = {}
        self._live: dict[tuple[str | int, int], int] = {}
        self._tested: dict[int, int] = {}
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

    def live_before(self, symbol: str, after: int) -> int:
        """What is live before a symbol, given what is live after it."""
        return ALWAYS_LIVE

    def watched(self, state: int) -> int:
        """From this state, it copies any string before which none of these is live, and ends up at rest."""
        return -1

    def narrowed(self, state: int, live: int) -> int | None:
        """A state with only what is live left in it, or None if it has no future. `START` comes to rest."""
        return state

    def live_before_each(self, symbols: str, arc_range: int, after: int) -> int:
        """What is live before any of the strings of a range."""
        for symbol in reversed(symbols):
            key = (arc_range if symbol == EACH else symbol, after)
            if (live := self._live.get(key)) is None:
                if symbol == EACH:
                    live = 0
                    for stand_in, _ in self._parts.get(arc_range) or self._divide(arc_range):
                        live |= self.live_before_each(stand_in, 0, after)
                elif (stand_in := self._stand_in(symbol)) != symbol:
                    live = self.live_before_each(stand_in, 0, after)
                else:
                    live = self.live_before(symbol, after)
                self._live[key] = live
            after = live
        return after

    def forget_runs(self) -> None:
        """They take much memory, and are quickly found again from the steps."""
        self._runs.clear()
        self._interned.clear()

    def known_runs(self, symbols: str, arc_range: int) -> Runs:
        """Where `run` keeps what it has found for the strings of a range."""
        runs = self._runs.get((symbols, arc_range))
        if runs is None:
            if len(symbols) > LONGEST_STRING:
                raise TooLong
            first = self.known_runs(symbols[0], arc_range) if len(symbols) > 1 else None
            runs = self._runs[symbols, arc_range] = Runs()
            runs.symbols, runs.range, runs.first, runs.rest = symbols, arc_range, first, symbols[1:]
        return runs

    def run(self, state: int, runs: Runs) -> Run:
        """Most states read a first symbol alike, and the rest of the string is then read only once."""
        if runs.first is None:
            run = runs[state] = self._intern(self._read(state, runs.symbols, runs.range))
            return run
        opening = runs.first.get(state) or self.run(state, runs.first)
        if opening not in runs:
            ranges: dict[Move, int] = {}
            times = self.semiring.times
            for (output, weight, cost, middle), arc_range in opening.moves:
                rest = self.known_runs(runs.rest, arc_range)
                for (more, factor, extra, target), part in (rest.get(middle) or self.run(middle, rest)).moves:
                    if product := factor if weight == Semiring.ONE else times(weight, factor):
                        move = (output + more, product, cost + extra, target)
                        ranges[move] = ranges[move] | part if move in ranges else part
                if len(ranges) > _MOST_MOVES:
                    raise TooBig
            runs[opening] = self._intern(ranges)
        run = runs[state] = runs[opening]
        return run

    def _read(self, state: int, symbol: str, arc_range: int) -> dict[Move, int]:
        """The part of the range that takes each move. Only one symbol of each kind is ever really read."""
        if not symbol:
            return {("", Semiring.ONE, 0, state): arc_range}
        if symbol != EACH:
            moves = self._step(state, self._stand_in(symbol))
            return {
                (text.replace(EACH, symbol), weight, cost, to): arc_range for text, weight, cost, to in moves
            }
        ranges: dict[Move, int] = {}
        for stand_in, part in self._parts.get(arc_range) or self._divide(arc_range):
            for move in self._step(state, stand_in):
                ranges[move] = ranges[move] | part if move in ranges else part
        return ranges

    def _step(self, state: int, symbol: str) -> list[Move]:
        """The moves, with `EACH` where they write the symbol that they read."""
        moves = self._steps.get((state, symbol))
        if moves is None:
            moves = self._steps[state, symbol] = [
                (output.replace(symbol, EACH), weight, cost, target)
                for output, weight, cost, target in self.step(state, symbol)
            ]
        return moves

    def _intern(self, ranges: dict[Move, int]) -> Run:
        moves = tuple(ranges.items())
        run = self._interned.get(moves)
        if run is None:
            tested = 0
            for _, weight, _, _ in ranges:
                if weight not in self._tested:
                    self._tested[weight] = self.semiring.space.masks_of(self.semiring.weights[weight])
                tested |= self._tested[weight]
            run = self._interned[moves] = Run(moves, tested)
        return run

    def _stand_in(self, symbol: str) -> str:
        """The first symbol met of its kind."""
        if symbol not in self._stand_ins:
            self._stand_ins[symbol] = self._of_kind.setdefault(self.kind_of(symbol), symbol)
        return self._stand_ins[symbol]

    def _divide(self, arc_range: int) -> list[tuple[str, int]]:
        """The parts of a range that are treated alike, each after its stand-in."""
        parts: dict[str, int] = {}
        for symbol in symbols_in(arc_range):
            stand_in = self._stand_in(symbol)
            parts[stand_in] = parts.get(stand_in, 0) | 1 << ord(symbol)
        divided = self._parts[arc_range] = list(parts.items())
        return divided
