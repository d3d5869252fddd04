"""Operations that make a transducer smaller or quicker to search, and keep its relation."""

from __future__ import annotations

import functools
import itertools
import sys
from collections.abc import Sequence

from hornc.features.weights import Semiring
from hornc.fst.compose import compose
from hornc.fst.machine import START, Fst
from hornc.fst.minimise import minimise
from hornc.fst.order import OrderedFst, in_topological_order
from hornc.fst.rewriter import Move, Rewriter

_MOST_ARCS_COPIED = 60
_MOST_ALTERNATIVES = 12


class _Copier(Rewriter):
    def is_final(self, state: int) -> bool:
        return True

    def step(self, state: int, symbol: str) -> list[Move]:
        return [(symbol, Semiring.ONE, 0, state)]

    def kind_of(self, symbol: str) -> None:
        return None


def connect_and_minimise(fst: Fst) -> OrderedFst:
    """Drop each arc that cannot unify with what comes before and after it, and merge the states left."""
    return minimise(compose(in_topological_order(fst), _Copier(fst.semiring), sys.maxsize))


def reachable(fst: Fst) -> Fst:
    """The states and arcs that can be reached, numbered in the order of a breadth-first search."""
    order, states, numbers = [START], {START: START}, dict[int, int]()
    result = Fst(fst.semiring, [], [])
    for state in order:
        for arc in itertools.filterfalse(numbers.__contains__, fst.states[state]):
            reads, writes, weight, cost, target, arc_range = fst.arcs[arc]
            if target not in states:
                states[target] = len(order)
                order.append(target)
            numbers[arc] = len(result.arcs)
            result.arcs.append((reads, writes, weight, cost, states[target], arc_range))
        result.states.append(list(map(numbers.__getitem__, fst.states[state])))
    result.finals = {states[state] for state in fst.finals if state in states}
    return result


def push_weights(ordered: OrderedFst) -> Fst:
    """Copy onto each arc what all paths after it imply, so that a search fails as early as it can."""
    fst, semiring = ordered.fst, ordered.fst.semiring
    ahead = [semiring.intern((vector,) if vector else ()) for vector in ordered.after]
    weights = [semiring.times(weight, ahead[target]) for _, _, weight, _, target, _ in fst.arcs]
    arcs = [(a, b, w, cost, to, each) for (a, b, _, cost, to, each), w in zip(fst.arcs, weights, strict=True)]
    states = [list(filter(weights.__getitem__, numbers)) for numbers in fst.states]
    return Fst(semiring, arcs, states, set(fst.finals))


def bypass_empty_arcs(fst: Fst) -> Fst:
    """Replace an arc that neither reads nor writes by copies of the arcs after it, where those are few."""
    semiring, result = fst.semiring, Fst(fst.semiring, list(fst.arcs), list(fst.states), set(fst.finals))

    @functools.cache
    def bypassed(arc: int) -> Sequence[int]:
        reads, writes, weight, cost, target, _ = fst.arcs[arc]
        if reads or writes or target in fst.finals or len(result.states[target]) > _MOST_ARCS_COPIED:
            return (arc,)
        copies = [
            (a, b, product, cost + extra, to, each)
            for a, b, factor, extra, to, each in result.arcs_of(target)
            if (product := semiring.times(weight, factor))
        ]
        if any(each or len(semiring.weights[w]) > _MOST_ALTERNATIVES for _, _, w, _, _, each in copies):
            return (arc,)
        result.arcs += copies
        return range(len(result.arcs) - len(copies), len(result.arcs))

    # Minimising numbers from the end, so a run of them goes at once.
    for state, arcs in enumerate(fst.states):
        result.states[state] = list(itertools.chain.from_iterable(map(bypassed, arcs)))
    return result
