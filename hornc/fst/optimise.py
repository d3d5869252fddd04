"""Operations that make a transducer smaller or quicker to search, and keep its relation."""

from __future__ import annotations

import functools
from collections import deque
from collections.abc import Callable, Iterable, Sequence

from hornc.fst.machine import START, Arc, Fst

_MOST_ARCS_COPIED = 60
_MOST_ALTERNATIVES = 12


def holds_before(fst: Fst) -> list[int]:
    """For each state, a structure that every path into it implies; 0 if there is no such path."""
    links = [{(arc[2], arc[4]) for arc in arcs} for arcs in fst.arcs]
    return _spread(fst, links, [START])


def holds_after(fst: Fst) -> list[int]:
    """For each state, a structure that every path from it to the end implies; 0 if there is none."""
    links: list[set[tuple[int, int]]] = [set() for _ in fst.arcs]
    for source, arcs in enumerate(fst.arcs):
        for weight, target in {(arc[2], arc[4]) for arc in arcs}:
            links[target].add((weight, source))
    return _spread(fst, links, sorted(fst.finals))


def _spread(fst: Fst, links: Sequence[Iterable[tuple[int, int]]], seeds: list[int]) -> list[int]:
    space, weights = fst.semiring.space, fst.semiring.weights
    top, guards = space.top, space.guards
    known = [0] * len(links)
    for seed in seeds:
        known[seed] = top
    queue, queued = deque(seeds), set(seeds)
    while queue:
        state = queue.popleft()
        queued.remove(state)
        here = known[state]
        for weight, neighbour in links[state]:
            wider = known[neighbour]
            for vector in weights[weight]:
                vector &= here
                if (vector + top) & guards == guards:
                    wider |= vector
            if wider != known[neighbour]:
                known[neighbour] = wider
                if neighbour not in queued:
                    queued.add(neighbour)
                    queue.append(neighbour)
    return known


def trim(fst: Fst) -> Fst:
    """Drop each arc that cannot unify with what comes before and after it, and the states left unused."""
    before, after = holds_before(fst), holds_after(fst)
    consistent, weights = fst.semiring.space.consistent, fst.semiring.weights

    @functools.cache
    def passable(behind: int, weight: int, ahead: int) -> bool:
        return any(consistent(behind & vector & ahead) for vector in weights[weight])

    def useful(state: int) -> list[Arc]:
        arcs, here = fst.arcs[state], before[state]
        return [arc for arc in arcs if passable(here, arc[2], after[arc[4]])]

    return reachable(fst, useful)


def reachable(fst: Fst, arcs_of: Callable[[int], list[Arc]] | None = None) -> Fst:
    """The states that can be reached, numbered in the order of a breadth-first search."""
    order, numbers = [START], {START: START}
    kept: list[list[Arc]] = []
    for state in order:
        arcs = arcs_of(state) if arcs_of else fst.arcs[state]
        for arc in arcs:
            if arc[4] not in numbers:
                numbers[arc[4]] = len(order)
                order.append(arc[4])
        kept.append([(a, b, weight, cost, numbers[to], each) for a, b, weight, cost, to, each in arcs])
    return Fst(fst.semiring, kept, {numbers[state] for state in fst.finals if state in numbers})


def push(fst: Fst) -> Fst:
    """Copy onto each arc what all paths after it imply, so that a search fails as early as it can."""
    semiring = fst.semiring
    ahead = [semiring.intern((vector,) if vector else ()) for vector in holds_after(fst)]
    pushed = [
        [
            (reads, writes, product, cost, target, arc_range)
            for reads, writes, weight, cost, target, arc_range in arcs
            if (product := semiring.times(weight, ahead[target])) != semiring.ZERO
        ]
        for arcs in fst.arcs
    ]
    return Fst(semiring, pushed, set(fst.finals))


def bypass_empty_arcs(fst: Fst) -> Fst:
    """Replace an arc that neither reads nor writes by copies of the arcs after it, where those are few."""
    semiring, arcs = fst.semiring, list(fst.arcs)

    def bypassed(arc: Arc) -> list[Arc]:
        reads, writes, weight, cost, target, _ = arc
        if reads or writes or target in fst.finals or len(arcs[target]) > _MOST_ARCS_COPIED:
            return [arc]
        copies = [
            (a, b, product, cost + extra, to, each)
            for a, b, factor, extra, to, each in arcs[target]
            if (product := semiring.times(weight, factor))
        ]
        too_wide = any(copy[5] or len(semiring.weights[copy[2]]) > _MOST_ALTERNATIVES for copy in copies)
        return [arc] if too_wide else copies

    for state in reversed(range(len(arcs))):  # Later states first, so that a run of such arcs goes at once.
        arcs[state] = [new for arc in arcs[state] for new in bypassed(arc)]
    return Fst(semiring, arcs, set(fst.finals))


def minimise(fst: Fst) -> Fst:
    """Merge states that have the same future, taking input, output, weight and cost as one label."""
    labels: dict[tuple[str, str, int, int], int] = {}
    moves = [[(labels.setdefault(arc[:4], len(labels)), arc[4], arc[5]) for arc in arcs] for arcs in fst.arcs]
    sources: list[set[int]] = [set() for _ in moves]
    for state, of_state in enumerate(moves):
        for _, target, _ in of_state:
            sources[target].add(state)
    block = [int(state in fst.finals) for state in range(len(moves))]

    def future(state: int) -> dict[tuple[int, int], int]:
        ranges: dict[tuple[int, int], int] = {}
        for label, target, arc_range in moves[state]:
            key = (label, block[target])
            ranges[key] = ranges.get(key, 0) | arc_range
        return ranges

    # Moore's refinement, recomputing a state's future only when one of its targets has changed block.
    groups = [[state for state, final in enumerate(block) if final == side] for side in (0, 1)]
    futures: dict[int, frozenset[tuple[tuple[int, int], int]]] = {}
    stale = set(range(len(moves)))
    while stale := {state for state in stale if len(groups[block[state]]) > 1}:
        futures |= {state: frozenset(future(state).items()) for state in stale}
        unsettled, stale = sorted({block[state] for state in stale}), set()
        for number in unsettled:
            alike: dict[object, list[int]] = {}
            for state in groups[number]:
                alike.setdefault(futures[state], []).append(state)
            groups[number], *others = sorted(alike.values(), key=len, reverse=True)
            for members in others:
                for state in members:
                    block[state] = len(groups)
                    stale |= sources[state]
                groups.append(members)

    firsts = sorted(members[0] for members in groups if members)
    renumbered, names = {block[state]: i for i, state in enumerate(firsts)}, list(labels)
    arcs = [
        [(*names[label], renumbered[to], each) for (label, to), each in future(state).items()]
        for state in firsts
    ]
    return Fst(fst.semiring, arcs, {renumbered[block[state]] for state in fst.finals})
