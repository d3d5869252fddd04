"""Dropping useless arcs and merging states that have the same future, in one sweep from the end."""

from __future__ import annotations

import itertools
import operator
from collections import Counter, defaultdict

from hornc.fst.machine import START, Fst, target_of
from hornc.fst.order import Layer, OrderedFst

_Future = dict[tuple[str, str, int, int, int], int]  # The range of each label and block of a state's arcs.
_weight_and_target = operator.itemgetter(2, 4)


def minimise(ordered: OrderedFst) -> OrderedFst:
    """Input, output, weight and cost count as one label. States that cannot be reached may be left."""
    merger = _Merger(ordered)
    layers: list[Layer] = []
    for states, is_cyclic in reversed(ordered.layers):
        if is_cyclic:
            states, cycles = _before_the_cycles(ordered.fst, states)
            layers.append(merger.cyclic(cycles))
        layers.append(merger.acyclic(states))
    fst = merger.fst
    if start := merger.block[START]:  # It was numbered last, so the first state is a copy.
        fst.arcs[START], merger.after[START] = fst.arcs[start], merger.after[start]
        fst.finals |= {START} if start in fst.finals else set()
    return OrderedFst(
        fst, [([START], False), *(s for s in reversed(layers) if s[0])], merger.before, merger.after
    )


def _before_the_cycles(fst: Fst, states: list[int]) -> tuple[list[int], list[int]]:
    """The states that no cycle among these leads to, in order, which are cheaper to merge; and the rest."""
    targets = {state: set(map(target_of, fst.arcs[state])) for state in states}
    waiting = Counter(itertools.chain.from_iterable(targets.values()))
    free = [state for state in states if state not in waiting]
    for state in free:
        for target in targets[state]:
            waiting[target] -= 1
            if not waiting[target] and target in targets:
                free.append(target)
    return free, [state for state in states if waiting.get(state)]


class _Merger:
    """A block is a state of the result. The states that lead nowhere are left in block 0."""

    def __init__(self, ordered: OrderedFst) -> None:
        self._old, self._behind, self._semiring = ordered.fst, ordered.before, ordered.fst.semiring
        self._top = self._semiring.space.top
        self.fst = Fst(self._semiring)
        self.before, self.after = [self._top], [0]
        self.block = [0] * len(self._old.arcs)
        self._ahead = [0] * len(self._old.arcs)
        self._blocks: dict[object, int] = {}

    def acyclic(self, states: list[int]) -> Layer:
        first_new = len(self.fst.arcs)
        for state in reversed(states):
            future = self._future(state)
            if self._ahead[state]:
                block = self._blocks.setdefault(self._signature(state, future), len(self.fst.arcs))
                self._join(state, block, future)
        return list(reversed(range(first_new, len(self.fst.arcs)))), False

    def cyclic(self, states: list[int]) -> Layer:
        first_new = len(self.fst.arcs)
        self._merge_cycles(states[::-1])
        return list(reversed(range(first_new, len(self.fst.arcs)))), True

    def _future(self, state: int) -> _Future:
        """Also works out what holds after the state."""
        block, ahead, leaving = self.block, self._ahead, self._semiring.leaving(self._behind[state])
        ranges: _Future = {}
        after = self._top if state in self._old.finals else 0
        for reads, writes, weight, cost, target, arc_range in self._old.arcs[state]:
            if implied := leaving[weight, ahead[target]]:
                after |= implied
                key = (reads, writes, weight, cost, block[target])
                ranges[key] = ranges[key] | arc_range if key in ranges else arc_range
        ahead[state] = after
        return ranges

    def _signature(self, state: int, future: _Future) -> object:
        return state in self._old.finals, frozenset(future.items())

    def _join(self, state: int, block: int, future: _Future) -> None:
        self.block[state] = block
        if block < len(self.fst.arcs):
            self.before[block] |= self._behind[state]
            self.after[block] |= self._ahead[state]
            return
        self.fst.arcs.append([(a, b, w, cost, to, each) for (a, b, w, cost, to), each in future.items()])
        self.before.append(self._behind[state])
        self.after.append(self._ahead[state])
        if state in self._old.finals:
            self.fst.finals.add(block)

    def _merge_cycles(self, states: list[int]) -> None:
        links = {state: set(map(_weight_and_target, self._old.arcs[state])) for state in states}
        sources: defaultdict[int, set[int]] = defaultdict(set)
        for state in states:
            for _, target in links[state]:
                sources[target].add(state)
        self._spread(links, sources)
        for members, future in self._refined([state for state in states if self._ahead[state]], sources):
            block = self._blocks[self._signature(members[0], future)] = self.block[members[0]]
            for state in members:
                self._join(state, block, future)

    def _spread(self, links: dict[int, set[tuple[int, int]]], sources: dict[int, set[int]]) -> None:
        """Work out what holds after each state, going round the cycles until nothing changes."""
        ahead, stale = self._ahead, set(links)
        while stale:
            for state in filter(stale.__contains__, links):
                stale.remove(state)
                leaving = self._semiring.leaving(self._behind[state])
                after = self._top if state in self._old.finals else 0
                for weight, target in links[state]:
                    after |= leaving[weight, ahead[target]]
                if after != ahead[state]:
                    ahead[state] = after
                    stale |= sources[state]

    def _refined(self, states: list[int], sources: dict[int, set[int]]) -> list[tuple[list[int], _Future]]:
        """Moore's refinement. A future is forgotten when one of its targets moves."""
        block, offset, futures = self.block, len(self.fst.arcs), dict[int, _Future]()
        for state in states:
            block[state] = offset

        def future_of(state: int) -> _Future:
            return futures.get(state) or futures.setdefault(state, self._future(state))

        groups, stale = [states] if states else [], set(states)
        while unstable := {block[s] - offset for s in stale if self._ahead[s]}:
            stale = set()
            for number in sorted(number for number in unstable if len(groups[number]) > 1):
                alike: dict[object, list[int]] = {}
                for state in groups[number]:
                    alike.setdefault(self._signature(state, future_of(state)), []).append(state)
                groups[number], *others = sorted(alike.values(), key=len, reverse=True)
                for members in others:
                    for state in members:
                        block[state] = offset + len(groups)
                        stale |= sources[state]
                        for source in sources[state]:
                            futures.pop(source, None)
                    groups.append(members)
        return [(members, future_of(members[0])) for members in groups]
