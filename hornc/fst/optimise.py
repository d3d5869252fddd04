"""Operations that make a transducer smaller or quicker to search, and keep its relation."""

from __future__ import annotations

import sys

from hornc.features.weights import Semiring
from hornc.fst.compose import compose
from hornc.fst.machine import START, Arc, Fst, target_of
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
    """The states that can be reached, numbered in the order of a breadth-first search."""
    order, numbers = [START], {START: START}
    kept: list[list[Arc]] = []
    for state in order:
        arcs = fst.arcs[state]
        for target in map(target_of, arcs):
            if target not in numbers:
                numbers[target] = len(order)
                order.append(target)
        kept.append([(a, b, weight, cost, numbers[to], each) for a, b, weight, cost, to, each in arcs])
    return Fst(fst.semiring, kept, {numbers[state] for state in fst.finals if state in numbers})


def push_weights(ordered: OrderedFst) -> Fst:
    """Copy onto each arc what all paths after it imply, so that a search fails as early as it can."""
    fst, semiring = ordered.fst, ordered.fst.semiring
    ahead = [semiring.intern((vector,) if vector else ()) for vector in ordered.after]
    pushed = [
        [
            (reads, writes, product, cost, target, arc_range)
            for reads, writes, weight, cost, target, arc_range in arcs
            if (product := semiring.times(weight, ahead[target]))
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
        too_wide = any(
            each or len(semiring.weights[w]) > _MOST_ALTERNATIVES for _, _, w, _, _, each in copies
        )
        return [arc] if too_wide else copies

    for state in range(len(arcs)):  # Minimising numbers from the end, so a run of such arcs goes at once.
        arcs[state] = [new for arc in arcs[state] for new in bypassed(arc)]
    return Fst(semiring, arcs, set(fst.finals))
