"""Approximate matching: which spans of a word some underlying symbols could have become.

Each rule is taken to be optional and to have no context, and its changes are counted. With a rule that turns
y into i, "city" can be the first four letters of "cities", by one change:

>>> from hornc.fst.regex import NOTHING
>>> y_to_i = Case("y", ("i",), NOTHING, NOTHING, (), target="y")
>>> matcher = SpanMatcher("cities", "ceisty", [y_to_i], [], str)
>>> matcher.ends(matcher.spans("city"), 0)
{4: 1}

Every stem of the lexicon is tried at every place, so the matching is bit-parallel. A set of spans is one
integer, and reading a symbol takes a few masks and shifts, however many spans there are.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from hornc.compiler.morphotactics.slots import INFIX, Morph
from hornc.compiler.rules.cases import Case

MOST_CHANGES = 5  # Within one morph or stem.
_ROWS = MOST_CHANGES + 1

Spans = int
"""A row of bits for each length and number of changes. A bit in a row is the place where a span ends."""


class _Move(NamedTuple):
    """One way to read a symbol."""

    length: int
    changes: int


_Moves = dict[_Move, int]  # Each with a bit for every place where it can start.
_Shifts = list[tuple[Spans, int]]  # The spans that a move can extend, and how far that shifts their bits.


class SpanMatcher:
    def __init__(
        self,
        word: str,
        symbols: Iterable[str],
        cases: Iterable[Case],
        morphs: Sequence[Morph],
        units: Callable[[str], str],
    ) -> None:
        """`morphs` are the infixes and the copies, whose symbols are not among the underlying ones."""
        self._word, self._units, self._width = word, units, len(word) + 1
        self._block = _ROWS * self._width  # The bits for the spans of one length.
        self._each_length = sum(1 << length * self._block for length in range(self._width))
        from_start = sum(1 << length * (self._block + 1) for length in range(self._width))
        self._from_start = from_start * self._first_rows(_ROWS)
        moves, insertions = self._moves(symbols, cases)
        self.possible = {symbol for symbol, ways in moves.items() if any(ways.values())}
        for infix in (s.form for morph in morphs if morph.kind == INFIX for s in morph.environments):
            self._allow(insertions, "", infix, "", 1)
        self._insertions = self._shifts(insertions)
        self._readings = {symbol: self._shifts(ways) for symbol, ways in moves.items()}
        self._anywhere = (1 << self._width) - 1
        self._spans = {"": self._anywhere | _extended(self._anywhere, self._insertions)}
        for morph in (morph for morph in morphs if morph.kind != INFIX):
            self._readings[morph.marker] = self._shifts(self._moves_of_copy(morph))

    def spans(self, symbols: str) -> Spans:
        """Edges and other marks among the symbols are passed over."""
        symbols = "".join(filter(self._readings.__contains__, symbols))
        return self._read(symbols) if symbols else self._anywhere

    def not_empty(self, spans: Spans) -> Spans:
        return spans >> self._block << self._block

    def ends(self, spans: Spans, start: int) -> dict[int, int]:
        """Where those that start here end, each with the fewest changes that it needs."""
        found: dict[int, int] = {}
        spans = spans >> start & self._from_start
        while spans:
            bit = spans.bit_length() - 1
            length, changes = divmod(bit // self._width, _ROWS)
            found[start + length] = changes
            spans ^= 1 << bit
        return found

    def _read(self, symbols: str) -> Spans:
        """Stems that start alike share the work, as they would in a trie."""
        found = self._spans.get(symbols)
        if found is None:
            if found := self._read(symbols[:-1]):
                found = _extended(found, self._readings[symbols[-1]])
                found |= _extended(found, self._insertions)
            self._spans[symbols] = found
        return found

    def _moves(self, symbols: Iterable[str], cases: Iterable[Case]) -> tuple[dict[str, _Moves], _Moves]:
        """Those of each symbol, and those that insert something."""
        moves: dict[str, _Moves] = {symbol: defaultdict(int) for symbol in symbols}
        insertions: _Moves = defaultdict(int)
        for symbol, ways in moves.items():
            self._allow(ways, "", symbol, "", 0)
        changes = dict.fromkeys((case.target, case.outputs) for case in cases)
        for target, outputs in changes:
            for i, output in enumerate(outputs):
                ways = moves[target[i]] if target else insertions
                self._allow(ways, "".join(outputs[:i]), output, "".join(outputs[i + 1 :]), 1)
        for target, outputs in reversed(changes):  # One rule may feed another.
            if len(target) == len(outputs[0]) == 1:
                for move, places in list(moves[outputs[0]].items()):
                    if move.changes < MOST_CHANGES:
                        moves[target][_Move(move.length, move.changes + 1)] |= places
        return moves, insertions

    def _moves_of_copy(self, morph: Morph) -> _Moves:
        moves: _Moves = defaultdict(int)
        for environment in morph.environments:
            spans = self.spans(environment.form)
            for start in range(self._width):
                for end, changes in self.ends(spans, start).items():
                    moves[_Move(end - start, changes)] |= 1 << start
        return moves

    def _allow(self, moves: _Moves, before: str, output: str, after: str, changes: int) -> None:
        """A symbol can become its output wherever the word has all of the rule's replacement."""
        before, output, after = map(self._units, (before, output, after))
        place = -1
        while (place := self._word.find(before + output + after, place + 1)) >= 0:
            moves[_Move(len(output), changes)] |= 1 << place + len(before)

    def _shifts(self, moves: _Moves) -> _Shifts:
        shifts, cheaper = [], defaultdict[int, int](int)
        for (length, changes), places in sorted(moves.items()):
            if places := places & ~cheaper[length]:
                cheaper[length] |= places
                mask = places * self._first_rows(_ROWS - changes) * self._each_length
                shifts.append((mask, length * self._block + changes * self._width + length))
        return shifts

    def _first_rows(self, count: int) -> int:
        """A row that is multiplied by this is copied into so many rows."""
        return sum(1 << row * self._width for row in range(count))


def _extended(spans: Spans, shifts: _Shifts) -> Spans:
    longer = 0
    for mask, shift in shifts:
        longer |= (spans & mask) << shift
    return longer
