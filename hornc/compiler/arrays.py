"""Laying a finished network out as the flat arrays that the walkers read."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Sequence

from hornc.compiler.grammar import Grammar
from hornc.compiler.morphotactics import Labels
from hornc.errors import HorncError
from hornc.fst.machine import Fst, instances
from hornc.runtime.container import Sections
from hornc.runtime.orthography import Orthography
from hornc.runtime.tables import LEXICAL, LOOKAHEAD_BYTES, SURFACE, WeightWriter, pack_numbers

_LONGEST_STRING = 255


class _Strings(dict[str, int]):
    def __init__(self) -> None:
        self.data = bytearray()

    def __missing__(self, symbols: str) -> int:
        if len(symbols) > _LONGEST_STRING:
            raise HorncError(f"the rules turn one morph into more than {_LONGEST_STRING} symbols")
        offset = self[symbols] = len(self.data)
        self.data += bytes([len(symbols)]) + symbols.encode("latin-1")
        return offset


def network_sections(grammar: Grammar, networks: Sequence[Fst], labels: Labels) -> Sections:
    """The networks are laid end to end, so each starts at the sum of the sizes of those before it."""
    units = Orthography(grammar.alphabet, grammar.writing).units
    strings, weights = _Strings(), WeightWriter(grammar.space)

    @functools.cache
    def plain_arcs(root: str, output: str, arc_range: int) -> tuple[list[tuple[int, ...]], bytes, bytes]:
        """Their strings, and their keys on the surface side and on the lexical side."""
        texts = [(units(writes), reads, writes) for reads, writes in instances(root, output, arc_range)]
        surface, lexical = (
            bytes(ord(text[side][:1] or "\0") for text in texts) for side in (SURFACE, LEXICAL)
        )
        return [tuple(map(strings.__getitem__, text)) for text in texts], surface, lexical

    rows: list[int] = []
    targets: list[int] = []
    finals, first_arc, keys = bytearray(), [0], (bytearray(), bytearray())
    for network in networks:
        offset = len(finals)
        for state, arcs in enumerate(network.arcs):
            for lexical, output, weight, cost, target, arc_range in arcs:
                root, action, tag = labels.read(lexical)
                texts, *firsts = plain_arcs(root, output, arc_range)
                shared = (weights(network.semiring.weights[weight]), cost, target + offset, action, tag)
                for text in texts:
                    rows += text + shared
                targets += [target + offset] * len(texts)
                for side in (SURFACE, LEXICAL):
                    keys[side].extend(firsts[side])
            finals.append(state in network.finals)
            first_arc.append(len(targets))
    ranges = [range(first, last) for first, last in itertools.pairwise(first_arc)]
    implications = [
        implication for constraint in grammar.constraints for implication in constraint.implications
    ]
    return {
        "net.masks": _masks(grammar),
        "net.finals": bytes(finals),
        "net.first_arc": pack_numbers(first_arc),
        "net.arcs": pack_numbers(rows),
        "net.strings": bytes(strings.data),
        "net.keys": b"".join(keys),
        "net.lookahead": b"".join(_lookahead(side, ranges, targets, finals) for side in keys),
        "net.constraints": pack_numbers(
            weights(w) for i in implications for w in ((i.condition,), i.consequence)
        ),
    } | weights.sections("net")


def _masks(grammar: Grammar) -> bytes:
    space = grammar.space
    enumerated = [field.mask for field in space.visible if len(field.bits) > 2]
    return b"".join(map(space.pack, [space.top, space.guards, space.distinguishing, *enumerated]))


def _lookahead(keys: bytearray, ranges: list[range], targets: list[int], finals: bytearray) -> bytes:
    """For each state, one bit for each unit that can come next on the tape. Bit 0 is the tape's end."""
    ahead = list(finals)
    silent_sources: list[set[int]] = [set() for _ in finals]
    for state, arcs in enumerate(ranges):
        ahead[state] |= sum(1 << key for key in set(keys[arcs.start : arcs.stop]) if key)
        for arc in arcs:
            if not keys[arc]:
                silent_sources[targets[arc]].add(state)
    pending = list(range(len(finals)))
    while pending:
        state = pending.pop()
        for source in silent_sources[state]:
            if ahead[state] & ~ahead[source]:
                ahead[source] |= ahead[state]
                pending.append(source)
    return b"".join(bits.to_bytes(LOOKAHEAD_BYTES, "little") for bits in ahead)
