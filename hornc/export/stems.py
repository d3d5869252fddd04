"""A lexicon's trie, remade to write each root as early as it is known, so that stems share their ends."""

from __future__ import annotations

import attrs

from hornc.export.graph import Symbols, shared_start
from hornc.features.weights import Weight, hull
from hornc.lookup.compiled import CompiledGrammar


@attrs.frozen(eq=False)
class StemNode:
    edges: dict[int, tuple[str, StemNode]]  # For each symbol, more of the root and the next node.
    entries: tuple[tuple[str, Weight], ...]  # The rest of the root, and the entry's features.
    below: int  # What holds of every entry from here on.


class Stems:
    def __init__(self, grammar: CompiledGrammar, symbols: Symbols) -> None:
        self._grammar, self._symbols, self._tables = grammar, symbols, grammar.arrays
        self._first_edge, self._edges = map(self._tables.numbers, ("lex.first_edge", "lex.edges"))
        self._nodes: dict[object, StemNode] = {}
        self._starts: dict[tuple[int, bool], tuple[str, StemNode]] = {}

    def start(self, lexicon: int, as_head: bool) -> tuple[str, StemNode]:
        """A stem that is not the head gives no features, and is written as it stands."""
        if (lexicon, as_head) not in self._starts:
            node = self._tables.numbers("lex.starts")[2 * lexicon]
            self._starts[lexicon, as_head] = self._remade(node, "", as_head)
        return self._starts[lexicon, as_head]

    def _remade(self, node: int, stem: str, as_head: bool) -> tuple[str, StemNode]:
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
            text, child = self._remade(self._edges[2 * edge], stem + chr(symbol), as_head)
            if child.below:
                edges[symbol] = (text, child)
        shared = shared_start([text for text, _ in (*entries, *edges.values())])
        cut = len(shared)
        edges = {symbol: (text[cut:], child) for symbol, (text, child) in sorted(edges.items())}
        rests = tuple(sorted({(text[cut:], weight) for text, weight in entries}))
        below = hull([*(hull(weight) for _, weight in rests), *(child.below for _, child in edges.values())])
        return shared, self._nodes.setdefault((*edges.items(), rests), StemNode(edges, rests, below))
