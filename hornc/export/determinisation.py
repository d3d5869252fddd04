"""Determinisation over letters, so that lookup in the exported transducer seldom backtracks.

The unfolded transducer reads units, and one letter may be several of them. Each part of a word, from one gate
to the next, goes through the subset construction: paths that read the same letters are followed together,
and their output is held back, as a residual, until they agree on it, reach a gate, or hold too many tags.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from hornc.export.graph import BackwardFst, ExportEdge, common_prefix
from hornc.export.unfolding import Unfolder

_MOST_HELD_TAGS = 2
"""Two readings of a suffix may never agree. Held to the end, they would repeat all the suffixes after it."""

_Residual = tuple[int, str, str]
"""A node or gate, the output held back, and at a gate the units of the last letter that lie beyond it."""

_Continuation = tuple[str, int]
"""Output, and the state that follows it."""


class LetterDeterminiser:
    """In `graph`, an edge reads a letter's units or nothing, and writes one symbol or nothing."""

    def __init__(self, unfolder: Unfolder, start: int | None, letters: Iterable[str]) -> None:
        self.graph = BackwardFst()
        self._edges, self._gates = unfolder.graph.edges, unfolder.gates
        self._flags = unfolder.symbols.flags
        self._tags_in = functools.cache(unfolder.symbols.count_tags)
        self._letters = set(letters) - {""}
        following: dict[str, set[str]] = defaultdict(set)
        for letter in self._letters:
            for i, unit in enumerate(letter):
                following[letter[:i]].add(unit)
        self._following = {prefix: sorted(units) for prefix, units in following.items()}
        self._states: dict[frozenset[_Residual], int | None] = {}
        self._loop_gates, self._reserved = unfolder.loop_gates, list[tuple[int, int, str]]()
        self._beyond = functools.cache(self._beyond_or_reserved)
        self._entered = functools.cache(self._entered_with)
        continuation = None if start is None else self._entered(start, "")
        self.start = continuation and self._fork([self._edge("", *continuation)])
        while self._reserved:
            node, gate, units = self._reserved.pop()
            if (state := self._beyond_gate(gate, units)) is not None:
                self.graph.edges[node] = (("", "", state),)
        if self._loop_gates:
            self.graph.trim()

    def _beyond_or_reserved(self, gate: int, units: str) -> int | None:
        if gate not in self._loop_gates:
            return self._beyond_gate(gate, units)
        if units and not self._can_read(gate, units):
            return None
        self._reserved.append((node := self.graph.reserve(), gate, units))
        return node

    def _can_read(self, gate: int, units: str) -> bool:
        """False only if it is plain that nothing beyond a gate starts with these units."""
        firsts = (unit for _, node in self._gates[gate] for unit, _, _ in self._edges[node])
        return any(unit in ("", units[0]) for unit in firsts)

    def _entered_with(self, node: int, units: str) -> _Continuation | None:
        """The continuation from the first node of a part, when its first units have been read already."""
        if node == BackwardFst.END:
            return None if units else ("", BackwardFst.END)
        paths = [(node, "", "")]
        for unit in units:
            moves, waiting = self._moves(paths)
            paths = moves.get(unit, []) + [(gate, held, read + unit) for gate, held, read in waiting]
        return self._continuation(paths)

    def _beyond_gate(self, gate: int, units: str) -> int | None:
        edges = []
        for output, node in self._gates[gate]:
            if continuation := self._entered(node, units):
                more, state = continuation
                edges.append(self._edge("", output + more, state))
        return self._fork(edges)

    def _moves(self, paths: Iterable[_Residual]) -> tuple[Mapping[str, list[_Residual]], list[_Residual]]:
        """Where each unit takes these paths, and those of them that are at a gate."""
        moves: dict[str, list[_Residual]] = defaultdict(list)
        for path in paths:
            node, held, _ = path
            if node < 0:
                moves[""].append(path)
            else:
                for unit, output, target in self._edges[node]:
                    moves[unit].append((target, held + output, ""))
        return moves, moves.pop("", [])

    def _continuation(self, paths: list[_Residual]) -> _Continuation | None:
        paths = [(at, held, read) for at, held, read in paths if at > 0 or self._beyond(at, read) is not None]
        if not paths:
            return None
        _, agreed, _ = paths[0]
        if len(paths) > 1:
            agreed = common_prefix([held for _, held, _ in paths])
        if cut := len(agreed):
            paths = [(node, held[cut:], read) for node, held, read in paths]
        key = frozenset(paths)
        if key not in self._states:
            is_overdue = any(self._tags_in(held) > _MOST_HELD_TAGS for _, held, _ in paths)
            self._states[key] = (self._parted if is_overdue else self._state)(dict.fromkeys(paths))
        state = self._states[key]
        return None if state is None else (agreed, state)

    def _parted(self, paths: Iterable[_Residual]) -> int | None:
        """A state that writes what each path holds, and follows together only those that held the same."""
        by_output: dict[str, list[_Residual]] = defaultdict(list)
        for path in paths:
            by_output[path[1]].append(path)
        continuations = filter(None, map(self._continuation, by_output.values()))
        return self._fork([self._edge("", *continuation) for continuation in continuations])

    def _state(self, paths: Iterable[_Residual]) -> int | None:
        moves, waiting = self._moves(paths)
        edges = []
        for gate, held, read in waiting:
            if (state := self._beyond(gate, read)) is not None:
                edges.append(self._edge("", held, state))
        for unit, moved in moves.items():
            edges += self._letters_from(unit, moved)
        return self._fork(edges)

    def _letters_from(self, units: str, paths: list[_Residual]) -> Iterator[ExportEdge]:
        """An edge for each letter that starts with the units that these paths have just read."""
        if units in self._letters and (continuation := self._continuation(paths)):
            yield self._edge(units, *continuation)
        if units in self._following:
            moves, waiting = self._moves(paths)
            for unit in self._following[units]:
                if waiting or unit in moves:
                    beyond = [(gate, held, read + unit) for gate, held, read in waiting]
                    yield from self._letters_from(units + unit, moves.get(unit, []) + beyond)

    def _edge(self, letter: str, output: str, target: int) -> ExportEdge:
        """The first of a chain of edges. A flag needs an edge to itself."""
        shared = 0 if letter and output[:1] in self._flags else 1
        for symbol in reversed(output[shared:]):
            target = self.graph.node([("", symbol, target)]) or target
        return letter, output[:shared], target

    def _fork(self, edges: list[ExportEdge]) -> int | None:
        if len(edges) == 1:
            [(letter, output, target)] = edges
            if not letter and not output:
                return target
        return self.graph.node(edges)
