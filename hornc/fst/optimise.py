"""Operations that make a transducer smaller or quicker to search, and keep its relation."""

from __future__ import annotations

import functools
import operator
from collections.abc import Callable, Iterable, Sequence

from hornc.features.weights import Semiring
from hornc.fst.machine import START, Arc, Fst

_MOST_ARCS_COPIED = 60
_MOST_ALTERNATIVES = 12
_UNSETTLED = -1

_Links = Sequence[Iterable[tuple[int, int]]]  # For each state, weights with the states that they lead to.
_Future = dict[tuple[str, str, int, int, int], int]  # The range of each label and block of a state's arcs.


def holds_after(fst: Fst) -> list[int]:
    """For each state, a structure that every path from it to the end implies; 0 if there is none."""
    links = _links(fst)
    return _spread(fst, _reversed(links), fst.finals, _finishing_order(links))


def holds_around(fst: Fst) -> tuple[list[int], list[int]]:
    """The same for the paths into each state, and then for those from it."""
    links = _links(fst)
    order = _finishing_order(links)
    return _spread(fst, links, [START], order[::-1]), _spread(fst, _reversed(links), fst.finals, order)


def _links(fst: Fst) -> _Links:
    weight_and_target = operator.itemgetter(2, 4)
    return [set(map(weight_and_target, arcs)) for arcs in fst.arcs]


def _reversed(links: _Links) -> _Links:
    back: list[list[tuple[int, int]]] = [[] for _ in links]
    for source, of_state in enumerate(links):
        for weight, target in of_state:
            back[target].append((weight, source))
    return back


def _finishing_order(links: _Links) -> list[int]:
    """Each state comes after all that it leads to, cycles aside."""
    order, seen = [], [False] * len(links)
    stack = [(-1, iter([(Semiring.ONE, state) for state in range(len(links))]))]
    while stack:
        for _, target in stack[-1][1]:
            if not seen[target]:
                seen[target] = True
                stack.append((target, iter(links[target])))
                break
        else:
            order.append(stack.pop()[0])
    return order[:-1]


def _spread(fst: Fst, links: _Links, seeds: Iterable[int], order: list[int]) -> list[int]:
    """The states are swept in an order in which only a cycle calls for a second sweep."""
    space, weights, one = fst.semiring.space, fst.semiring.weights, Semiring.ONE
    top, guards = space.top, space.guards
    known, stale = [0] * len(links), [False] * len(links)
    for seed in seeds:
        known[seed], stale[seed] = top, True
    while any(stale):
        for state in filter(stale.__getitem__, order):
            here, stale[state] = known[state], False
            for weight, neighbour in links[state]:
                wider = before = known[neighbour]
                if weight == one:
                    wider |= here
                else:
                    for vector in weights[weight]:
                        vector &= here
                        if (vector + top) & guards == guards:
                            wider |= vector
                if wider != before:
                    known[neighbour], stale[neighbour] = wider, True
    return known


def trim(fst: Fst) -> Fst:
    """Drop each arc that cannot unify with what comes before and after it, and the states left unused."""
    before, after = holds_around(fst)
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
    block = [_UNSETTLED] * len(fst.arcs)

    def future(state: int) -> _Future:
        ranges: _Future = {}
        for reads, writes, weight, cost, target, arc_range in fst.arcs[state]:
            key = (reads, writes, weight, cost, block[target])
            ranges[key] = ranges[key] | arc_range if key in ranges else arc_range
        return ranges

    targets = [set(map(operator.itemgetter(4), arcs)) for arcs in fst.arcs]
    sources: list[list[int]] = [[] for _ in targets]
    for state, of_state in enumerate(targets):
        for target in of_state:
            sources[target].append(state)

    # A state that leads to no cycle is settled once its targets are, and is like no state that does.
    waiting, numbers = list(map(len, targets)), dict[object, int]()
    ready = [state for state, count in enumerate(waiting) if not count]
    for state in ready:
        block[state] = numbers.setdefault(
            (state in fst.finals, frozenset(future(state).items())), len(numbers)
        )
        for source in sources[state]:
            waiting[source] -= 1
            if not waiting[source]:
                ready.append(source)
    _refine(block, fst.finals, sources, future)

    firsts = sorted({number: state for state, number in reversed(list(enumerate(block)))}.values())
    renumbered = {block[state]: i for i, state in enumerate(firsts)}
    arcs = [
        [(a, b, weight, cost, renumbered[to], each) for (a, b, weight, cost, to), each in future(s).items()]
        for s in firsts
    ]
    return Fst(fst.semiring, arcs, {renumbered[block[state]] for state in fst.finals})


def _refine(
    block: list[int], finals: set[int], sources: list[list[int]], future: Callable[[int], _Future]
) -> None:
    """Moore's refinement of the unsettled states. A future is recomputed only when a target has moved."""
    stale = {state for state, number in enumerate(block) if number == _UNSETTLED}
    groups: list[list[int]] = [[] for _ in range(max(block) + 3)]
    for state in sorted(stale):
        block[state] = len(groups) - 1 - (state in finals)
        groups[block[state]].append(state)
    futures: dict[int, object] = {}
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
                    stale.update(sources[state])
                groups.append(members)
