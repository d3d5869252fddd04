"""The compiled network as the exporter reads it: each state's arcs, and what lies ahead of it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import attrs

from hornc.export.knowledge import Knowledge
from hornc.features.weights import Weight, hull
from hornc.lookup.compiled import CompiledGrammar
from hornc.model.arrays import CLOSE_COPY, CLOSE_HEAD, OPEN, PLAIN


class Arc(NamedTuple):
    units: str
    weight: Weight
    target: int
    action: int


@attrs.define
class Arcs:
    """A state's arcs, as a trie of the root symbols that they read."""

    here: list[Arc] = attrs.Factory(list)
    after: dict[int, Arcs] = attrs.Factory(dict)

    def along(self, symbols: bytes) -> Iterator[tuple[Arc, bytes]]:
        """The arcs that read the start of these symbols, each with the symbols that it leaves."""
        yield from ((arc, symbols) for arc in self.here)
        if symbols and symbols[0] in self.after:
            yield from self.after[symbols[0]].along(symbols[1:])


class Network:
    def __init__(self, grammar: CompiledGrammar, knowledge: Knowledge) -> None:
        tables, states = grammar.arrays, range(grammar.description.spoken_start)
        first_arc = tables.numbers("net.first_arc")
        self.finals = tables.sections["net.finals"]
        self.arcs = [Arcs() for _ in states]
        self._sources: dict[int, set[tuple[int, int]]] = defaultdict(set)
        entries = {tables.entry(number).weight for number in range(tables.numbers("lex.first_entry")[-1])}
        entry_tests = hull(knowledge.tests_of(tables.lexicon_weights[number]) for number in sorted(entries))
        tests, openings, closings = ([0] * len(states) for _ in range(3))
        opened: dict[int, int] = {}
        for state in states:
            for row in map(tables.arc, range(first_arc[state], first_arc[state + 1])):
                arc = Arc(
                    grammar.text(row.surface), tables.network_weights[row.weight], row.target, row.action
                )
                arcs = self.arcs[state]
                for symbol in tables.string(row.lexical) if arc.action == PLAIN else b"":
                    arcs = arcs.after.get(symbol) or arcs.after.setdefault(symbol, Arcs())
                arcs.here.append(arc)
                self._sources[arc.target].add((state, arc.action))
                tests[state] |= knowledge.tests_of(arc.weight) | (
                    entry_tests if arc.action == CLOSE_HEAD else 0
                )
                if arc.action >= OPEN:
                    openings[state] |= opened.setdefault(arc.target, 1 << len(opened))
                elif arc.action != PLAIN:
                    closings[state] |= 1 << arc.action
        self.tests_ahead = self._spread(tests)
        self.stems_ahead = [bits.bit_count() for bits in self._spread(openings)]
        self.copy_ahead = [bool(bits >> CLOSE_COPY & 1) for bits in self._spread(closings)]
        self._closings = self._spread(closings, past_stems=False)

    def can_close(self, state: int, action: int) -> bool:
        """Whether the stem that a state lies in can end with this action."""
        return bool(self._closings[state] >> action & 1)

    def _spread(self, own: list[int], past_stems: bool = True) -> list[int]:
        """For each state, its own bits and those of all the states that it leads to."""
        bits, pending = own.copy(), set(range(len(own)))
        while pending:
            state = pending.pop()
            for source, action in self._sources[state]:
                if bits[state] & ~bits[source] and (past_stems or action == PLAIN):
                    bits[source] |= bits[state]
                    pending.add(source)
        return bits
