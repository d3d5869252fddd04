"""The network, its lexicon and its features, unfolded into one graph with no weights.

Between stems, a node is a state of the network with what is known there. That would repeat the lexicon for
each set of prefixes, so a stem is walked without that knowledge: a flag notes which *context* it began in,
and a gate at its end tests the flag and takes the knowledge up again.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

import attrs

from hornc.export.graph import Edge, Graph, Symbols
from hornc.export.knowledge import Knowledge, Known, Told
from hornc.export.network import Arc, Arcs, Network
from hornc.export.stems import StemNode, Stems
from hornc.export.tags import Tags
from hornc.features.space import STANDARD, USAGE, VARIANT, WORD
from hornc.features.weights import Weight, hull
from hornc.lookup.compiled import CompiledGrammar
from hornc.model.arrays import CLOSE_COPY, CLOSE_HEAD, CLOSE_MEMBER, OPEN, PLAIN

_CONTEXT = "stem~context"  # Not a name that a feature can have.

Gate = tuple[tuple[str, int], ...]
"""Where a part of the word ends and the next begins: for each way on, its output and its node."""

_Way = tuple[str, str, "int | None"]
"""Like an edge, but it may read any number of units, and lead nowhere."""


class _Opening(NamedTuple):
    state: int
    lexicon: int
    follows_stem: bool


@attrs.frozen
class Unfolded:
    """An edge reads one unit, or else reads nothing and leads to a gate. Gates have negative numbers."""

    graph: Graph
    gates: dict[int, Gate]
    start: int | None
    symbols: Symbols


class _Builder:
    def __init__(self, grammar: CompiledGrammar) -> None:
        self.graph, self.symbols, self.space = Graph(), Symbols(), grammar.space
        self.gates: dict[int, Gate] = {}
        self.knowledge = Knowledge(grammar)
        self.network = Network(grammar, self.knowledge)
        self.stems, self.tags = Stems(grammar, self.symbols), Tags(self.space, self.symbols)
        self.contexts: dict[_Opening, set[Known]] = defaultdict(set)
        self.context_numbers: dict[Known, int] = {}
        self.endings: dict[int, int] = {}
        self.gate_for = functools.cache(lambda purpose: self.gate(()))
        self.shared_gate = functools.cache(self.gate)
        self.onward = functools.cache(self._onward)
        self._between = functools.cache(self._between_stems)

    def gate(self, ways: Gate) -> int:
        number = -1 - len(self.gates)
        self.gates[number] = ways
        return number

    def node(self, ways: Iterable[_Way]) -> int | None:
        edges: list[Edge] = []
        for units, output, target in ways:
            for unit in reversed(units[1:]):
                target = None if target is None else self.graph.node([(unit, "", target)])
            if target is None:
                continue
            if units or target < 0:
                edges.append((units[:1], output, target))
            else:
                edges += [(unit, output + more, after) for unit, more, after in self.graph.edges[target]]
        return self.graph.node(edges)

    def _onward(self, state: int, known: Known, follows_stem: bool) -> tuple[str, int | None]:
        """The output on reaching a state outside the stems, and its node."""
        known, told = self.knowledge.reduced(known, self.network.tests_ahead[state])
        output = self.telling(told, known, not self.network.stems_ahead[state]) if told else ""
        return output, self._between(state, known, follows_stem)

    def telling(self, told: Told, known: Known, after_roots: bool) -> str:
        word_classes = hull(known.weight) & self.space.fields[WORD].mask
        return (self.tags.written if after_roots else self.tags.flagged)(told, word_classes)

    def _between_stems(self, state: int, known: Known, follows_stem: bool) -> int | None:
        ways: list[_Way] = []
        for arc in self.network.arcs[state].here:
            if weight := self.knowledge.unify(known.weight, arc.weight):
                after = Known(weight, known.constraints, known.told)
                if arc.action == PLAIN:
                    ways.append((arc.units, *self.onward(arc.target, after, follows_stem)))
                else:
                    ways.append((arc.units, *self._opened(arc, after, follows_stem)))
        if self.network.finals[state]:
            for told in self.knowledge.readings(known):
                word_class = told[0][1]
                self.endings[word_class] = self.gate_for(word_class)
                ways.append(("", self.tags.written(told, word_class), self.endings[word_class]))
        return self.node(ways)

    def _opened(self, arc: Arc, known: Known, follows_stem: bool) -> tuple[str, int]:
        opening = _Opening(arc.target, (arc.action - OPEN) // 2, follows_stem)
        known, told = self.knowledge.reduced(known, self.network.tests_ahead[arc.target])
        self.contexts[opening].add(known)
        number = self.context_numbers.setdefault(known, len(self.context_numbers))
        flags = self.telling(told, known, False) + self.symbols.flag("P", _CONTEXT, str(number))
        return flags, self.gate_for(opening)


class _StemWalk:
    """Every stem that can follow some contexts. A copy is unfolded as a part of the stem that it repeats."""

    def __init__(self, builder: _Builder, contexts: frozenset[Known]) -> None:
        self._builder = builder
        self._contexts = {context: builder.context_numbers[context] for context in sorted(contexts)}
        self._network, self._unify = builder.network, builder.knowledge.unify
        self._tests = hull(builder.knowledge.tests_of(context.weight) for context in self._contexts)
        self._constraints = hull(context.constraints for context in contexts)
        self._inside, self._copying = functools.cache(self._inside_stem), functools.cache(self._in_copy)
        self._closed = functools.cache(self._closed_with)
        self._joined = functools.cache(self._joined_to_contexts)

    def start(self, opening: _Opening) -> int | None:
        builder, (state, lexicon, follows_stem) = self._builder, opening
        weight = (hull(hull(context.weight) for context in self._contexts),)
        ways: list[_Way] = []
        for closing in (CLOSE_HEAD, CLOSE_MEMBER):
            if self._network.can_close(state, closing):
                root, node = builder.stems.start(lexicon, closing == CLOSE_HEAD)
                root = builder.symbols.spelt("+" * follows_stem) + root
                for stem in (None, b"") if self._network.copy_ahead[state] else (None,):
                    ways.append(("", root, self._inside(state, node, weight, closing, stem)))
        return builder.node(ways)

    def _inside_stem(
        self, state: int, node: StemNode, weight: Weight, closing: int, stem: bytes | None
    ) -> int | None:
        """`stem` is the symbols so far on the paths that go on to copy them, and None on the others."""
        if stem is not None and not self._network.copy_ahead[state]:
            return None
        ways: list[_Way] = []
        pending: list[tuple[Arcs, StemNode, str, bytes]] = [(self._network.arcs[state], node, "", b"")]
        for arcs, node, root, read in pending:
            possible = self._unify(weight, (node.below,))
            if not possible:
                continue
            longer = None if stem is None else stem + read
            for units, own, target, action in arcs.here:
                if not (both := self._unify(possible, own)):
                    continue
                if action == PLAIN:
                    ways.append((units, root, self._inside(target, node, both, closing, longer)))
                elif action == closing:
                    for rest, entry in node.entries:
                        if not (closed := self._unify(both, entry)):
                            continue
                        if longer is None:
                            tags, gate = self._closed(target, closed)
                            ways.append((units, root + rest + tags, gate))
                        else:
                            ways.append((units, root + rest, self._copying(target, closed, longer, None)))
            for symbol, (more, child) in node.edges.items() if arcs.after else ():
                if symbol in arcs.after:
                    pending.append((arcs.after[symbol], child, root + more, read + bytes([symbol])))
        return self._builder.node(ways)

    def _in_copy(self, state: int, weight: Weight, stem: bytes, rest: bytes | None) -> int | None:
        """`rest` is what is still to be repeated, or None before the copy begins."""
        if not self._network.copy_ahead[state]:
            return None
        ways: list[_Way] = []
        for (units, own, target, action), left in self._network.arcs[state].along(rest or b""):
            if not (both := self._unify(weight, own)):
                continue
            if action == PLAIN:
                ways.append((units, "", self._copying(target, both, stem, None if rest is None else left)))
            elif action >= OPEN:
                ways.append((units, "", self._copying(target, both, stem, stem)))
            elif action == CLOSE_COPY and not left:
                ways.append((units, *self._closed(target, both)))
                ways.append((units, "", self._copying(target, both, stem, None)))
        return self._builder.node(ways)

    def _closed_with(self, state: int, weight: Weight) -> tuple[str, int | None]:
        tests = self._network.tests_ahead[state] | self._tests
        known, told = self._builder.knowledge.reduced(Known(weight, self._constraints, 0), tests)
        tags = self._builder.telling(told, known, not self._network.stems_ahead[state])
        return tags, self._joined(state, known)

    def _joined_to_contexts(self, state: int, own: Known) -> int | None:
        builder, ways = self._builder, []
        for context, number in self._contexts.items():
            if weight := self._unify(context.weight, own.weight):
                known = Known(weight, context.constraints & own.constraints, context.told | own.told)
                output, node = builder.onward(state, known, True)
                if node is not None:
                    ways.append((builder.symbols.flag("R", _CONTEXT, str(number)) + output, node))
        return builder.shared_gate(tuple(ways)) if ways else None


def unfold(grammar: CompiledGrammar, progress: Callable[[float], None]) -> Unfolded:
    builder = _Builder(grammar)
    accepted = Known((grammar.space.only(USAGE, STANDARD, VARIANT),), builder.knowledge.all_constraints, 0)
    start = builder.node([("", *builder.onward(0, accepted, False))])
    done, walk_for = 0, functools.cache(functools.partial(_StemWalk, builder))
    while builder.contexts:
        progress(done / (done + len(builder.contexts)))
        # An opening's contexts are all known once the stems that can come before it are unfolded.
        opening = max(builder.contexts, key=lambda opening: builder.network.stems_ahead[opening.state])
        node = walk_for(frozenset(builder.contexts.pop(opening))).start(opening)
        builder.gates[builder.gate_for(opening)] = () if node is None else (("", node),)
        done += 1
    for word_class, ending in builder.endings.items():
        target = Graph.END
        for choices in reversed(builder.tags.readout(word_class)):
            target = builder.gate(tuple((output, target) for output in choices))
        builder.gates[ending] = (("", target),)
    return Unfolded(builder.graph, builder.gates, start, builder.symbols)
