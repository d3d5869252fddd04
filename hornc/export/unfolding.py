"""Unfolding the network, its lexicon and its features into one transducer with no weights.

Outside the stems, a node is a state of the network together with the features that are live there. Inside
them, that would repeat the lexicon for each set of prefixes. So a flag diacritic records the *context*, which
is the live features before the stem, and all contexts share the stems. At the end of a stem, a *gate* (a node
that reads nothing) tests the flag, and brings those features back.

Every loop passes through a gate too, and what lies beyond a gate is unfolded later, so nothing recurses round
it.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from hornc.export.graph import BackwardFst, ExportEdge, OutputSymbols
from hornc.export.live_features import Emitted, KnownFeatures, LiveFeatures
from hornc.export.network import ArcTrie, ExportArc, NetworkLookahead, PushedTrie, StemNode
from hornc.export.tags import TagAcceptor, TagWriter
from hornc.features.space import STANDARD, USAGE, VARIANT, WORD
from hornc.features.weights import Weight, hull
from hornc.lookup.compiled import CompiledGrammar
from hornc.model.arrays import CLOSE_COPY, CLOSE_HEAD, CLOSE_MEMBER, OPEN, PLAIN

_CONTEXT = "stem~context"  # Not a name that a feature can have.

Gate = tuple[tuple[str, int], ...]
"""Where a part of the word ends and the next begins: for each way on, its output and its node."""

_LongEdge = tuple[str, str, "int | None"]
"""Like an edge, but it may read any number of units, and lead nowhere."""


class _Opening(NamedTuple):
    state: int
    lexicon: int
    follows_stem: bool


class Unfolder:
    """An edge reads one unit, or else reads nothing and leads to a gate. Gates have negative numbers."""

    def __init__(self, grammar: CompiledGrammar, generates: bool) -> None:
        self.graph, self.symbols, self.space = BackwardFst(), OutputSymbols(), grammar.space
        self.gates: dict[int, Gate] = {}
        self.live = LiveFeatures(grammar)
        self.network = NetworkLookahead(grammar, self.live)
        self.stems = PushedTrie(grammar, self.symbols)
        self.tags = (TagAcceptor if generates else TagWriter)(self.space, self.symbols)
        self.loop_gates: set[int] = set()  # Those that a path may pass more than once.
        self._readings = self.live.cells if generates else self.live.readings
        self._due: dict[_Opening, None] = {}  # The openings that have a new context.
        self._rounds: list[tuple[int, int, KnownFeatures, bool]] = []  # A gate, and where it leads.
        self.contexts: dict[_Opening, set[KnownFeatures]] = defaultdict(set)
        self.context_numbers: dict[KnownFeatures, int] = {}
        self.endings: dict[int, int] = {}
        self.gate_for = functools.cache(lambda purpose: self.gate(()))
        self.shared_gate = functools.cache(self.gate)
        self.onward = functools.cache(self._onward)
        self._between, self._round = functools.cache(self._between_stems), functools.cache(self._gate_of_loop)

    def unfold(self, progress: Callable[[float], None]) -> int | None:
        """Fill `graph` and `gates`. Returns the start, or None if the grammar allows no word."""
        start = self.node(self._beginnings())
        done, walk_for = 0, functools.cache(functools.partial(_StemWalk, self))
        while self._due or self._rounds:
            if self._rounds:
                gate, state, known, follows_stem = self._rounds.pop()
                node = self._between(state, known, follows_stem)
            else:
                progress(done / (done + len(self._due)))
                # An opening's contexts are all known once the stems that can come before it are unfolded.
                # Only one in a loop is due again.
                opening = max(self._due, key=lambda opening: self.network.stems_ahead[opening.state])
                del self._due[opening]
                gate = self.gate_for(opening)
                node = walk_for(frozenset(self.contexts[opening])).start(opening)
                done += 1
            self.gates[gate] = () if node is None else (("", node),)
        for word_class, ending in self.endings.items():
            self.gates[ending] = (("", self._chain(self.tags.readout(word_class), BackwardFst.END)),)
        return start

    def _beginnings(self) -> Iterator[_LongEdge]:
        def beginning(vector: int) -> tuple[str, int | None]:
            return self.onward(0, KnownFeatures((vector,), self.live.all_constraints, 0), False)

        if not isinstance(self.tags, TagAcceptor):
            yield "", *beginning(self.space.only(USAGE, STANDARD, VARIANT))
            return
        generated = self.space.only(USAGE, STANDARD) & self.space.repeating(False)
        for name in self.space.fields[WORD].bits:
            output, node = beginning(generated & self.space.only(WORD, name))
            if node is not None:
                yield "", "", self._chain([*self.tags.heading(name), [output]], node)

    def _chain(self, choices: list[list[str]], target: int) -> int:
        """Gates that write one output of each choice in turn."""
        for outputs in reversed(choices):
            target = self.gate(tuple((output, target) for output in outputs))
        return target

    def gate(self, ways: Gate) -> int:
        number = -1 - len(self.gates)
        self.gates[number] = ways
        return number

    def node(self, ways: Iterable[_LongEdge]) -> int | None:
        edges: list[ExportEdge] = []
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

    def _onward(self, state: int, known: KnownFeatures, follows_stem: bool) -> tuple[str, int | None]:
        """The output on reaching a state outside the stems, and its node."""
        known, emitted = self.live.reduced(known, self.network.tests_ahead[state])
        output = self.emit(emitted, known, not self.network.stems_ahead[state]) if emitted else ""
        if state in self.network.loop_starts:
            return output, self._round(state, known, follows_stem)
        return output, self._between(state, known, follows_stem)

    def _gate_of_loop(self, state: int, known: KnownFeatures, follows_stem: bool) -> int:
        self.loop_gates.add(gate := self.gate(()))
        self._rounds.append((gate, state, known, follows_stem))
        return gate

    def emit(self, emitted: Emitted, known: KnownFeatures, after_roots: bool) -> str:
        word_classes = hull(known.weight) & self.space.fields[WORD].mask
        return (self.tags.written if after_roots else self.tags.flagged)(emitted, word_classes)

    def _between_stems(self, state: int, known: KnownFeatures, follows_stem: bool) -> int | None:
        ways: list[_LongEdge] = []
        for arc in self.network.arcs[state].here:
            if weight := self.live.unify(known.weight, arc.weight):
                after = KnownFeatures(weight, known.constraints, known.emitted)
                if arc.action == PLAIN:
                    ways.append((arc.units, *self.onward(arc.target, after, follows_stem)))
                else:
                    ways.append((arc.units, *self._opened(arc, after, follows_stem)))
        if self.network.finals[state]:
            for emitted in self._readings(known):
                _, word_class = emitted[0]
                self.endings[word_class] = self.gate_for(word_class)
                ways.append(("", self.tags.written(emitted, word_class), self.endings[word_class]))
        return self.node(ways)

    def _opened(self, arc: ExportArc, known: KnownFeatures, follows_stem: bool) -> tuple[str, int]:
        opening = _Opening(arc.target, (arc.action - OPEN) // 2, follows_stem)
        known, emitted = self.live.reduced(known, self.network.tests_ahead[arc.target])
        if known not in self.contexts[opening]:
            self.contexts[opening].add(known)
            self._due[opening] = None
        if self.network.has_loops:
            self.loop_gates.add(self.gate_for(opening))
        number = self.context_numbers.setdefault(known, len(self.context_numbers))
        flags = self.emit(emitted, known, False) + self.symbols.flag("P", _CONTEXT, str(number))
        return flags, self.gate_for(opening)


class _StemWalk:
    """Every stem that can follow some contexts. A copy is unfolded as a part of the stem that it repeats."""

    def __init__(self, unfolder: Unfolder, contexts: frozenset[KnownFeatures]) -> None:
        self._unfolder = unfolder
        self._contexts = {context: unfolder.context_numbers[context] for context in sorted(contexts)}
        self._network, self._unify = unfolder.network, unfolder.live.unify
        self._tests = hull(unfolder.live.tests_of(context.weight) for context in self._contexts)
        self._constraints = hull(context.constraints for context in contexts)
        self._inside, self._copying = functools.cache(self._inside_stem), functools.cache(self._in_copy)
        self._closed = functools.cache(self._closed_with)
        self._joined = functools.cache(self._joined_to_contexts)

    def start(self, opening: _Opening) -> int | None:
        unfolder, (state, lexicon, follows_stem) = self._unfolder, opening
        weight = (hull(hull(context.weight) for context in self._contexts),)
        ways: list[_LongEdge] = []
        for closing in (CLOSE_HEAD, CLOSE_MEMBER):
            if self._network.can_close(state, closing):
                root, node = unfolder.stems.start(lexicon, closing == CLOSE_HEAD)
                root = unfolder.symbols.spelt("+" * follows_stem) + root
                for stem in (None, b"") if self._network.copy_ahead[state] else (None,):
                    ways.append(("", root, self._inside(state, node, weight, closing, stem)))
        return unfolder.node(ways)

    def _inside_stem(
        self, state: int, node: StemNode, weight: Weight, closing: int, stem: bytes | None
    ) -> int | None:
        """`stem` is the symbols so far on the paths that go on to copy them, and None on the others."""
        if stem is not None and not self._network.copy_ahead[state]:
            return None
        ways: list[_LongEdge] = []
        pending: list[tuple[ArcTrie, StemNode, str, bytes]] = [(self._network.arcs[state], node, "", b"")]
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
        return self._unfolder.node(ways)

    def _in_copy(self, state: int, weight: Weight, stem: bytes, rest: bytes | None) -> int | None:
        """`rest` is what is still to be repeated, or None before the copy begins."""
        if not self._network.copy_ahead[state]:
            return None
        ways: list[_LongEdge] = []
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
        return self._unfolder.node(ways)

    def _closed_with(self, state: int, weight: Weight) -> tuple[str, int | None]:
        tests = self._network.tests_ahead[state] | self._tests
        known, emitted = self._unfolder.live.reduced(KnownFeatures(weight, self._constraints, 0), tests)
        tags = self._unfolder.emit(emitted, known, not self._network.stems_ahead[state])
        return tags, self._joined(state, known)

    def _joined_to_contexts(self, state: int, own: KnownFeatures) -> int | None:
        unfolder, ways = self._unfolder, []
        for context, number in self._contexts.items():
            if weight := self._unify(context.weight, own.weight):
                known = KnownFeatures(
                    weight, context.constraints & own.constraints, context.emitted | own.emitted
                )
                output, node = unfolder.onward(state, known, True)
                if node is not None:
                    ways.append((unfolder.symbols.flag("R", _CONTEXT, str(number)) + output, node))
        return unfolder.shared_gate(tuple(ways)) if ways else None
