"""Dropping useless arcs and merging states that have the same future, in one sweep from the end."""

from __future__ import annotations

import itertools
from collections import Counter, defaultdict

from hornc.fst.machine import START, Fst
from hornc.fst.order import Layer, OrderedFst

_Future = dict[int, int]  # The range of each label and block of a state's arcs, which make one number.


def minimise(ordered: OrderedFst) -> OrderedFst:
    """Input, output, weight and cost count as one label. States that cannot be reached may be left."""
    merger = _Merger(ordered)
    layers: list[Layer] = []
    for states, is_cyclic in reversed(ordered.layers):
        if is_cyclic:
            targets = {state: merger.targets_of(state) for state in states}
            states, cycles = _before_the_cycles(targets)
            layers.append(merger.cyclic(cycles, targets))
        layers.append(merger.acyclic(states))
    fst = merger.fst
    if start := merger.block[START]:  # It was numbered last, so the first state is a copy.
        fst.states[START], merger.after[START] = fst.states[start], merger.after[start]
        fst.finals |= {START} if start in fst.finals else set()
    return OrderedFst(
        fst, [([START], False), *(s for s in reversed(layers) if s[0])], merger.before, merger.after
    )


def _before_the_cycles(targets: dict[int, set[int]]) -> tuple[list[int], list[int]]:
    """The states that no cycle among these leads to, in order, which are cheaper to merge; and the rest."""
    waiting = Counter(itertools.chain.from_iterable(targets.values()))
    free = [state for state in targets if state not in waiting]
    for state in free:
        for target in targets[state]:
            waiting[target] -= 1
            if not waiting[target] and target in targets:
                free.append(target)
    return free, [state for state in targets if waiting.get(state)]


class _Merger:
    """A block is a state of the result. The states that lead nowhere are left in block 0."""

    def __init__(self, ordered: OrderedFst) -> None:
        self._old, self._behind, self._semiring = ordered.fst, ordered.before, ordered.fst.semiring
        self._top = self._semiring.space.top
        self.fst = Fst(self._semiring)
        self.before, self.after = [self._top], [0]
        self.block = [0] * len(self._old.states)
        self._ahead = [0] * len(self._old.states)
        self._blocks: dict[object, int] = {}
        self._numbers: dict[tuple[int, int], int] = {}  # Of the new arcs, by the items of a future.
        self._targets, self._entering = self._old.targets(), self._old.entering()
        # A label's number is that of an arc that has it. A future's keys count the blocks in steps of these.
        first_with: dict[tuple[str, str, int, int], int] = {}
        self._labels = [first_with.setdefault(arc[:4], number) for number, arc in enumerate(self._old.arcs)]
        # For each arc, its gate, its key in a future and its range, by what is known of its target so far.
        self._summaries = [(self._semiring.gates(0)[self._semiring.ZERO], 0, 0)] * len(self._old.arcs)

    def targets_of(self, state: int) -> set[int]:
        return set(map(self._targets.__getitem__, self._old.states[state]))

    def acyclic(self, states: list[int]) -> Layer:
        first_new = len(self.fst.states)
        for state in reversed(states):
            future = self._future(state)
            if self._ahead[state]:
                block = self._blocks.setdefault(self._signature(state, future), len(self.fst.states))
                self._join(state, block, future)
                self._announce(state)
        return list(reversed(range(first_new, len(self.fst.states)))), False

    def cyclic(self, states: list[int], targets: dict[int, set[int]]) -> Layer:
        first_new, states = len(self.fst.states), states[::-1]
        sources: defaultdict[int, list[int]] = defaultdict(list)
        for state in states:
            self.block[state] = first_new
            for target in targets[state]:
                sources[target].append(state)
        futures = self._spread(states, sources)
        for members in self._refined([state for state in states if self._ahead[state]], sources, futures):
            future = futures.get(members[0]) or self._future(members[0])
            block = self._blocks[self._signature(members[0], future)] = self.block[members[0]]
            for state in members:
                self._join(state, block, future)
        for state in states:
            if not self._ahead[state]:
                self.block[state] = 0
        return list(reversed(range(first_new, len(self.fst.states)))), True

    def _future(self, state: int) -> _Future:
        """Also works out what holds after the state."""
        summaries, leaving = self._summaries, self._semiring.leaving(self._behind[state])
        ranges: _Future = {}
        after = self._top if state in self._old.finals else 0
        for arc in self._old.states[state]:
            gate, key, arc_range = summaries[arc]
            if implied := leaving[gate]:
                after |= implied
                ranges[key] = ranges[key] | arc_range if key in ranges else arc_range
        self._ahead[state] = after
        return ranges

    def _announce(self, state: int) -> None:
        """Tell the arcs that lead to a state its block, and what holds after it."""
        arcs, gates = self._old.arcs, self._semiring.gates(self._ahead[state])
        base = self.block[state] * len(arcs)
        for arc in self._entering[state]:
            _, _, weight, _, _, arc_range = arcs[arc]
            self._summaries[arc] = (gates[weight], base + self._labels[arc], arc_range)

    def _signature(self, state: int, future: _Future) -> object:
        return state in self._old.finals, frozenset(future.items())

    def _join(self, state: int, block: int, future: _Future) -> None:
        self.block[state] = block
        if block < len(self.fst.states):
            self.before[block] |= self._behind[state]
            self.after[block] |= self._ahead[state]
            return
        numbers, arcs = self._numbers, self.fst.arcs
        for item in itertools.filterfalse(numbers.__contains__, future.items()):
            key, arc_range = item
            target, label = divmod(key, len(self._labels))
            reads, writes, weight, cost, _, _ = self._old.arcs[label]
            numbers[item] = len(arcs)
            arcs.append((reads, writes, weight, cost, target, arc_range))
        self.fst.states.append(list(map(numbers.__getitem__, future.items())))
        self.before.append(self._behind[state])
        self.after.append(self._ahead[state])
        if state in self._old.finals:
            self.fst.finals.add(block)

    def _spread(self, states: list[int], sources: dict[int, list[int]]) -> dict[int, _Future]:
        """Work out what holds after each state, going round the cycles until nothing changes."""
        futures, stale = {}, set(states)
        while stale:
            for state in filter(stale.__contains__, states):
                stale.remove(state)
                earlier, futures[state] = self._ahead[state], self._future(state)
                if self._ahead[state] != earlier:
                    self._announce(state)
                    stale.update(sources[state])
        return futures

    def _refined(
        self, states: list[int], sources: dict[int, list[int]], futures: dict[int, _Future]
    ) -> list[list[int]]:
        """Moore's refinement. A future is forgotten when one of its targets moves."""
        block, offset = self.block, len(self.fst.states)
        groups, stale = [states] if states else [], set(states)
        while unstable := {block[s] - offset for s in stale if self._ahead[s]}:
            stale = set()
            for number in sorted(number for number in unstable if len(groups[number]) > 1):
                alike: dict[object, list[int]] = {}
                for state in groups[number]:
                    future = futures.get(state) or futures.setdefault(state, self._future(state))
                    alike.setdefault(self._signature(state, future), []).append(state)
                groups[number], *others = sorted(alike.values(), key=len, reverse=True)
                for members in others:
                    for state in members:
                        block[state] = offset + len(groups)
                        self._announce(state)
                        stale.update(sources[state])
                        for source in sources[state]:
                            futures.pop(source, None)
                    groups.append(members)
        return groups
