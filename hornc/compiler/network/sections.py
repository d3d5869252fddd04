"""Laying a finished network out as the flat arrays that the walkers read."""

from __future__ import annotations

import functools
import itertools
import struct
from collections.abc import Sequence

from hornc.compiler.grammar import Grammar
from hornc.compiler.network.underlying import ArcLabels
from hornc.errors import HorncError
from hornc.fst.machine import Fst, instances
from hornc.fst.rewriter import LONGEST_STRING
from hornc.memo import Memo
from hornc.model.arrays import LEXICAL, LOOKAHEAD_BYTES, SURFACE, WeightWriter, pack_numbers
from hornc.model.container import Sections
from hornc.model.orthography import Orthography

_SIDES = (SURFACE, LEXICAL)
_pack_strings, _pack_rest = struct.Struct("<3I").pack, struct.Struct("<5I").pack  # The halves of an `ArcRow`.

_PlainArcs = tuple[list[bytes], bytes, bytes]
"""The beginnings of their rows, to be joined by the rest that they share; then their keys on each side."""


class _Strings(dict[str, int]):
    def __init__(self) -> None:
        self.data = bytearray()

    def __missing__(self, symbols: str) -> int:
        if len(symbols) > LONGEST_STRING:
            raise HorncError(f"the rules turn one morph into more than {LONGEST_STRING} symbols")
        offset = self[symbols] = len(self.data)
        self.data += bytes([len(symbols)]) + symbols.encode("latin-1")
        return offset


def _numbers(network: Fst, writer: WeightWriter) -> dict[int, int]:
    """From a network's own number for a weight to the file's."""
    return Memo(lambda weight: writer(network.semiring.weights[weight]))


def network_sections(grammar: Grammar, networks: Sequence[Fst], labels: ArcLabels) -> Sections:
    """The networks are laid end to end, so each starts at the sum of the sizes of those before it."""
    units = Orthography(grammar.alphabet, grammar.writing).units
    strings, weights = _Strings(), WeightWriter(grammar.space)

    @functools.cache
    def plain_arcs(root: str, output: str, arc_range: int) -> _PlainArcs:
        texts = [(units(writes), reads, writes) for reads, writes in instances(root, output, arc_range)]
        surface, lexical = (bytes([ord(text[side][:1] or "\0") for text in texts]) for side in _SIDES)
        return [*(_pack_strings(*map(strings.__getitem__, text)) for text in texts), b""], surface, lexical

    @functools.cache
    def of_labels(lexical: str, output: str, arc_range: int) -> tuple[_PlainArcs, int, int]:
        root, action, tag = labels.read(lexical)
        return plain_arcs(root, output, arc_range), action, tag

    rows, finals, surface_keys, lexical_keys = (bytearray() for _ in range(4))
    first_arc = [0]
    silent_sources: list[list[set[int]]] = [[set() for net in networks for _ in net.arcs] for _ in _SIDES]
    for network in networks:
        offset = len(finals)
        numbers = _numbers(network, weights)
        for state, arcs in enumerate(network.arcs, offset):
            for reads, writes, weight, cost, target, arc_range in arcs:
                (beginnings, surface, lexical), action, tag = of_labels(reads, writes, arc_range)
                rows += _pack_rest(numbers[weight], cost, target + offset, action, tag).join(beginnings)
                surface_keys += surface
                lexical_keys += lexical
                if 0 in surface:
                    silent_sources[SURFACE][target + offset].add(state)
                if 0 in lexical:
                    silent_sources[LEXICAL][target + offset].add(state)
            finals.append(state - offset in network.finals)
            first_arc.append(len(surface_keys))
    sides = zip((surface_keys, lexical_keys), silent_sources, strict=True)
    implications = [
        implication for constraint in grammar.constraints for implication in constraint.implications
    ]
    return {
        "net.masks": _masks(grammar),
        "net.finals": bytes(finals),
        "net.first_arc": pack_numbers(first_arc),
        "net.arcs": bytes(rows),
        "net.strings": bytes(strings.data),
        "net.keys": bytes(surface_keys + lexical_keys),
        "net.lookahead": b"".join(_lookahead(*side, first_arc, finals) for side in sides),
        "net.constraints": pack_numbers(
            weights(w) for i in implications for w in ((i.condition,), i.consequence)
        ),
    } | weights.sections("net")


def _masks(grammar: Grammar) -> bytes:
    space = grammar.space
    enumerated = [field.mask for field in space.visible if len(field.bits) > 2]
    return b"".join(map(space.pack, [space.top, space.guards, space.distinguishing, *enumerated]))


def _lookahead(
    keys: bytearray, silent_sources: list[set[int]], first_arc: list[int], finals: bytearray
) -> bytes:
    """For each state, one bit for each unit that can come next on the tape. Bit 0 is the tape's end."""
    bits = [0, *(1 << key for key in range(1, 256))]
    ahead = [
        sum(map(bits.__getitem__, set(keys[first:last])), is_final)
        for is_final, (first, last) in zip(finals, itertools.pairwise(first_arc), strict=True)
    ]
    pending = list(range(len(finals)))
    while pending:
        state = pending.pop()
        for source in silent_sources[state]:
            if ahead[state] & ~ahead[source]:
                ahead[source] |= ahead[state]
                pending.append(source)
    return b"".join(units.to_bytes(LOOKAHEAD_BYTES, "little") for units in ahead)
