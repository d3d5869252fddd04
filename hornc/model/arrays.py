"""The flat arrays that both walkers read. docs/compiled-file.md lists them; kernel/tables.h mirrors this."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from hornc.features.space import FeatureSpace, unpack
from hornc.features.weights import Weight, hull
from hornc.memo import Memo

# The side of the network that a walk matches its tape against.
SURFACE, LEXICAL = 0, 1

# What an arc does in the lexicon.
# One that opens a stem has OPEN + 2 * lexicon, plus 1 if the stem is the head or its copy.
PLAIN, CLOSE_HEAD, CLOSE_MEMBER, CLOSE_COPY, OPEN = range(5)

NONE = 0xFFFFFFFF
IS_ENTRY = 0x80000000  # In a path, sets the entry that closed a stem apart from the arcs.
LOOKAHEAD_BYTES = 32
COST_SCALE = 100  # Costs are stored in hundredths.
LENIENT_COST = 3 * COST_SCALE
_SIGN = 0x80000000


class ArcRow(NamedTuple):
    """The first three are offsets into `net.strings`, where a string is its length and then its bytes."""

    surface: int
    lexical: int
    output: int
    weight: int
    cost: int
    target: int
    action: int
    tag: int


class EntryRow(NamedTuple):
    weight: int
    cost: int
    lexeme: int


def pack_numbers(numbers: Iterable[int]) -> bytes:
    packed = array("I", numbers)
    if sys.byteorder == "big":
        packed.byteswap()
    return packed.tobytes()


def numbers_in(data: bytes) -> Sequence[int]:
    if sys.byteorder == "little":
        return memoryview(data).cast("I")
    swapped = array("I", data)
    swapped.byteswap()
    return swapped


class WeightWriter:
    """Numbers weights, and stores each as its hull followed by its members."""

    def __init__(self, space: FeatureSpace) -> None:
        self._space = space
        self._numbers: dict[Weight, int] = {}

    def __call__(self, weight: Weight) -> int:
        return self._numbers.setdefault(weight, len(self._numbers))

    def sections(self, prefix: str) -> dict[str, bytes]:
        vectors: list[int] = []
        first = [0]
        for weight in self._numbers:
            vectors += [hull(weight), *weight]
            first.append(len(vectors))
        return {
            f"{prefix}.first_vector": pack_numbers(first),
            f"{prefix}.vectors": b"".join(map(self._space.pack, vectors)),
        }


def _weights(sections: Mapping[str, bytes], prefix: str, size: int) -> dict[int, Weight]:
    """The members of stored weights, decoded as they are needed."""
    first, vectors = numbers_in(sections[f"{prefix}.first_vector"]), sections[f"{prefix}.vectors"]
    return Memo(
        lambda n: tuple(unpack(vectors[i * size : (i + 1) * size]) for i in range(first[n] + 1, first[n + 1]))
    )


class Arrays:
    """Typed access to the sections."""

    def __init__(self, sections: Mapping[str, bytes], size: int) -> None:
        self.sections, self.size = sections, size
        self.network_weights = _weights(sections, "net", size)
        self.lexicon_weights = _weights(sections, "lex", size)
        self._arcs, self._entries = self.numbers("net.arcs"), self.numbers("lex.entries")
        self._strings, self._edge_symbols = sections["net.strings"], sections["lex.edge_symbols"]
        self._first_edge, self._edges = self.numbers("lex.first_edge"), self.numbers("lex.edges")
        self._first_entry, self._below = self.numbers("lex.first_entry"), self.numbers("lex.below")
        self._first_cost, self._costs = self.numbers("lex.first_cost"), self.numbers("lex.costs")

    def numbers(self, name: str) -> Sequence[int]:
        return numbers_in(self.sections[name])

    def arc(self, number: int) -> ArcRow:
        width = len(ArcRow._fields)
        return ArcRow._make(self._arcs[number * width : (number + 1) * width])

    def tags_along(self, numbers: bytes) -> list[int]:
        arcs, width = self._arcs, len(ArcRow._fields)
        return [
            tag for n in numbers_in(numbers) if n < IS_ENTRY and (tag := arcs[(n + 1) * width - 1]) != NONE
        ]

    def string(self, offset: int) -> bytes:
        return self._strings[offset + 1 : offset + 1 + self._strings[offset]]

    def entry(self, number: int) -> EntryRow:
        return EntryRow._make(self._entries[number * 3 : number * 3 + 3])

    def lexeme_of(self, entry: int) -> int:
        return self._entries[entry * 3 + 2]

    def entries_at(self, node: int) -> range:
        return range(self._first_entry[node], self._first_entry[node + 1])

    def costs(self, lexeme: int) -> list[tuple[Weight, int]]:
        """The costs of features in one lexeme's readings, or with NONE in all readings. They are signed."""
        run, costs = 0 if lexeme == NONE else lexeme + 1, self._costs
        return [
            (self.lexicon_weights[costs[2 * i]], (costs[2 * i + 1] ^ _SIGN) - _SIGN)
            for i in range(self._first_cost[run], self._first_cost[run + 1])
        ]

    def symbols_after(self, node: int) -> bytes:
        return self._edge_symbols[self._first_edge[node] : self._first_edge[node + 1]]

    def follow(self, node: int, symbols: bytes) -> tuple[int, int, int] | None:
        """The node that these symbols lead to, what the way costs, and what holds of all below it."""
        cost = 0
        for symbol in symbols:
            edge = self._edge_symbols.find(symbol, self._first_edge[node], self._first_edge[node + 1])
            if edge < 0:
                return None
            node = self._edges[2 * edge]
            cost += self._edges[2 * edge + 1]
        return node, cost, self.lexicon_weights[self._below[node]][0]
