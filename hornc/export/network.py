"""The compiled network and the lexicon, indexed as unfolding needs them."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import attrs

from hornc.export.graph import OutputSymbols, common_prefix
from hornc.export.live_features import LiveFeatures
from hornc.features.space import REPEATS
from hornc.features.weights import Weight, hull
from hornc.lookup.compiled import CompiledGrammar
from hornc.model.arrays import CLOSE_COPY, CLOSE_HEAD, NONE, OPEN, PLAIN


class ExportArc(NamedTuple):
    units: str
    weight: Weight
    target: int
    action: int


@attrs.define
class ArcTrie:
    """A state's arcs, as a trie of the root symbols that they read."""

    here: list[ExportArc] = attrs.Factory(list)
    after: dict[int, ArcTrie] = attrs.Factory(dict)

    def along(self, symbols: bytes) -> Iterator[tuple[ExportArc, bytes]]:
        """The arcs that read the start of these symbols, each with the symbols that it leaves."""
        yield from ((arc, symbols) for arc in self.here)
        if symbols and symbols[0] in self.after:
            yield from self.after[symbols[0]].along(symbols[1:])


class NetworkLookahead:
    """Each state's arcs, with the feature tests, stems and copies that can still follow it."""

    def __init__(self, grammar: CompiledGrammar, live: LiveFeatures) -> None:
        tables, states = grammar.arrays, range(grammar.description.spoken_start)
        first_arc = tables.numbers("net.first_arc")
        self.finals = tables.sections["net.finals"]
        self.arcs = [ArcTrie() for _ in states]
        self._sources: dict[int, set[tuple[int, int]]] = defaultdict(set)
        entries = {tables.entry(number).weight for number in range(tables.numbers("lex.first_entry")[-1])}
        entry_tests = hull(live.tests_of(tables.lexicon_weights[number]) for number in sorted(entries))
        tests, openings, closings = ([0] * len(states) for _ in range(3))
        opened: dict[int, int] = {}
        self.has_loops = REPEATS in grammar.space.fields
        self.loop_starts: set[int] = set()  # Every cycle of affixes has one of these states.
        for state in states:
            for row in map(tables.arc, range(first_arc[state], first_arc[state + 1])):
                if row.action >= OPEN and tables.numbers("lex.starts")[(row.action - OPEN) & ~1] == NONE:
                    continue  # The sublexicon is empty.
                weight = tables.network_weights[row.weight]
                arc = ExportArc(grammar.text(row.surface), weight, row.target, row.action)
                arcs = self.arcs[state]
                for symbol in tables.string(row.lexical) if arc.action == PLAIN else b"":
                    arcs = arcs.after.get(symbol) or arcs.after.setdefault(symbol, ArcTrie())
                arcs.here.append(arc)
                if self.has_loops and arc.action == PLAIN and arc.target <= state:
                    self.loop_starts.add(arc.target)
                self._sources[arc.target].add((state, arc.action))
                tests[state] |= live.tests_of(weight) | (entry_tests if arc.action == CLOSE_HEAD else 0)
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


@attrs.frozen(eq=False)
class StemNode:
    edges: dict[int, tuple[str, StemNode]]  # For each symbol, more of the root and the next node.
    entries: tuple[tuple[str, Weight], ...]  # The rest of the root, and the entry's features.
    below: int  # What holds of every entry from here on.


class PushedTrie:
    """The lexicon's trie with each root pushed toward the start, so that stems can share their ends."""

    def __init__(self, grammar: CompiledGrammar, symbols: OutputSymbols) -> None:
        self._grammar, self._symbols, self._tables = grammar, symbols, grammar.arrays
        self._first_edge, self._edges = map(self._tables.numbers, ("lex.first_edge", "lex.edges"))
        self._nodes: dict[object, StemNode] = {}
        self.start = functools.cache(self._start)

    def _start(self, lexicon: int, as_head: bool) -> tuple[str, StemNode]:
        """A stem that is not the head gives no features, and is written as it stands."""
        return self._pushed(self._tables.numbers("lex.starts")[2 * lexicon], "", as_head)

    def _pushed(self, node: int, stem: str, as_head: bool) -> tuple[str, StemNode]:
        """What all the roots from here on start with, and a node that writes the rest."""
        grammar, tables = self._grammar, self._tables
        entries, edges = [], {}
        for entry in map(tables.entry, tables.entries_at(node)):
            if weight := tables.lexicon_weights[entry.weight]:
                root = grammar.lexeme(entry.lexeme).root if as_head else stem
                spelt = self._symbols.spelt(grammar.alphabet.name(root))
                entries.append((spelt, weight if as_head else (grammar.space.top,)))
        for edge in range(self._first_edge[node], self._first_edge[node + 1]):
            symbol = tables.sections["lex.edge_symbols"][edge]
            text, child = self._pushed(self._edges[2 * edge], stem + chr(symbol), as_head)
            if child.below:
                edges[symbol] = (text, child)
        shared = common_prefix([text for text, _ in (*entries, *edges.values())])
        cut = len(shared)
        edges = {symbol: (text[cut:], child) for symbol, (text, child) in sorted(edges.items())}
        rests = tuple(sorted({(text[cut:], weight) for text, weight in entries}))
        below = hull([*(hull(weight) for _, weight in rests), *(child.below for _, child in edges.values())])
        return shared, self._nodes.setdefault((*edges.items(), rests), StemNode(edges, rests, below))
