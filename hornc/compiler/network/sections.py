"""Laying a finished network out as the flat arrays that the walkers read."""

from __future__ import annotations

import functools
import itertools
import struct
from collections import defaultdict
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

    rows: list[bytes] = []  # Those of each arc, as often as states have it.
    keys, silent_sources = [bytearray() for _ in _SIDES], [defaultdict[int, list[int]](list) for _ in _SIDES]
    finals, first_arc = bytearray(), [0]
    for network in networks:
        offset, numbers = len(finals), _numbers(network, weights)
        laid_out, keys_of = list[bytes](), [list[bytes]() for _ in _SIDES]
        for reads, writes, weight, cost, target, arc_range in network.arcs:
            (beginnings, surface, lexical), action, tag = of_labels(reads, writes, arc_range)
            laid_out.append(_pack_rest(numbers[weight], cost, target + offset, action, tag).join(beginnings))
            keys_of[SURFACE].append(surface)
            keys_of[LEXICAL].append(lexical)
        targets = network.targets()
        silent = [[0 in arc_keys for arc_keys in keys_of[side]] for side in _SIDES]
        for state, arcs in enumerate(network.states, offset):
            rows += map(laid_out.__getitem__, arcs)
            for side in _SIDES:
                keys[side] += b"".join(map(keys_of[side].__getitem__, arcs))
                for target in set(map(targets.__getitem__, filter(silent[side].__getitem__, arcs))):
                    silent_sources[side][target + offset].append(state)
            finals.append(state - offset in network.finals)
            first_arc.append(len(keys[SURFACE]))
    sides = zip(keys, silent_sources, strict=True)
    implications = [
        implication for constraint in grammar.constraints for implication in constraint.implications
    ]
    return {
        "net.masks": _masks(grammar),
        "net.finals": bytes(finals),
        "net.first_arc": pack_numbers(first_arc),
        "net.arcs": b"".join(rows),
        "net.strings": bytes(strings.data),
        "net.keys": b"".join(keys),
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
    keys: bytearray, silent_sources: dict[int, list[int]], first_arc: list[int], finals: bytearray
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
