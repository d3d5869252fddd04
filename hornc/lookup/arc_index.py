"""The network and the lexicon as the Python walker reads them. Each part is made when it is first needed."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Final

from hornc.features.space import unpack
from hornc.features.weights import Weight, hull
from hornc.memo import Memo
from hornc.model.alphabet import STEM_END_BYTE
from hornc.model.arrays import LEXICAL, LOOKAHEAD_BYTES, OPEN, SURFACE, ArcRow, Arrays

_ARC = struct.Struct(f"<{len(ArcRow._fields)}I")

ANY = -1
"""As a set of symbols, which is a bit for each."""

NEXT: Final = 0
"""Each of the tuples below, and a step of the search, starts with the symbols that may come next in the
lexicon. They are bare for speed, and the rest of each is unpacked into names."""

IndexedArc = tuple[int, int, bytes, int, int, int, bytes, int, bytes, Weight]
"""An arc as one side sees it: what it or what follows may first read from the lexicon, its hull, root, cost,
target, action, text, number, the side that a path reports, and its weight."""

Outcome = tuple[int, Sequence[IndexedArc], "Branch | None"]
"""What becomes of some arcs at one unit of the tape: what they may first read from the lexicon, those that
have read all their text and may be followed by this unit, and those that read it."""

TriePosition = tuple[int, int, int, int]
"""What may come next, a node of the lexicon, the cost of the way there, and what holds of all below it."""


class Branch(dict[int, "Outcome | None"]):
    """Arcs of one state that have read the same units. Gives their outcome at the next."""

    __slots__ = ("_ahead", "_moves", "_read")

    def __init__(self, moves: list[IndexedArc], read: int, ahead: list[int]) -> None:
        # What is kept is in tuples, which the garbage collector learns to pass over.
        self._moves, self._read, self._ahead = tuple(moves), read, ahead

    def __missing__(self, unit: int) -> Outcome | None:
        return self._outcome(unit, [])

    def _outcome(self, unit: int, reading: list[IndexedArc]) -> Outcome | None:
        read, ahead, bit, roots, done = self._read, self._ahead, 1 << unit, 0, []
        for move in self._moves:
            first, _, _, _, target, _, text, _, _, _ = move
            if len(text) > read:
                if text[read] == unit:
                    reading.append(move)
            elif ahead[target] & bit:
                done.append(move)
                roots |= first
        for move in reading:
            roots |= move[NEXT]
        further = Branch(reading, read + 1, ahead) if reading else None
        outcome = self[unit] = (roots, tuple(done), further) if roots else None
        return outcome


class _State(Branch):
    __slots__ = ("_network", "_state")

    def __init__(self, network: ArcIndex, state: int) -> None:
        super().__init__(network.starting(state, 0), 0, network.ahead)
        self._network, self._state = network, state

    def __missing__(self, unit: int) -> Outcome | None:
        if unit:
            return self._outcome(unit, self._network.starting(self._state, unit))
        outcome = self._outcome(unit, [])
        if self._network.finals[self._state]:
            _, done, _ = outcome or (0, (), None)
            outcome = self[unit] = (ANY, done, None)
        return outcome


class ArcIndex:
    """The arcs of each state, by what they read on one side of the network."""

    def __init__(self, arrays: Arrays, side: int) -> None:
        sections, self._side = arrays.sections, side
        self.finals, self._keys, self._arcs = (sections[f"net.{name}"] for name in ("finals", "keys", "arcs"))
        self._first_arc, self._strings = arrays.numbers("net.first_arc"), Memo(arrays.string)
        self._weights = Memo[int, tuple[int, Weight]](lambda n: (hull(w := arrays.network_weights[n]), w))
        table, count = sections["net.lookahead"], len(self.finals)
        ahead = [unpack(table[i : i + LOOKAHEAD_BYTES]) for i in range(0, len(table), LOOKAHEAD_BYTES)]
        self.ahead, self._roots_ahead = ahead[side * count :][:count], ahead[LEXICAL * count :]
        self.states: dict[int, Branch] = Memo(lambda state: _State(self, state))

    def starting(self, state: int, unit: int) -> list[IndexedArc]:
        """The arcs whose text starts with a unit, or is empty if that is 0."""
        strings, moves, offset = self._strings, [], self._side * self._first_arc[-1]
        place, last = offset + self._first_arc[state] - 1, offset + self._first_arc[state + 1]
        while (place := self._keys.find(unit, place + 1, last)) >= 0:
            number = place - offset
            surface, lexical, output, weight, cost, target, action, _ = _ARC.unpack_from(
                self._arcs, number * _ARC.size
            )
            root, (guard, members) = strings[lexical], self._weights[weight]
            if action:
                roots = ANY if action >= OPEN else 1 << STEM_END_BYTE
            else:
                roots = 1 << root[0] if root else self._roots_ahead[target]
            text, other = (strings[surface], root) if self._side == SURFACE else (root, strings[output])
            moves.append((roots, guard, root, cost, target, action, text, number, other, members))
        return moves


def position_after(arrays: Arrays, way: tuple[int, bytes]) -> TriePosition | None:
    """Where some symbols lead from a node."""
    reached = arrays.follow(*way)
    if reached is None:
        return None
    node, cost, below = reached
    following = 1 | bool(arrays.entries_at(node)) << STEM_END_BYTE  # Bit 0 is the end of the tape.
    for symbol in arrays.symbols_after(node):
        following |= 1 << symbol
    return following, node, cost, below
