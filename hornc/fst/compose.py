"""Composition of a transducer with a rewriter, such as a rule.

The transducer's states are taken in topological order. So when an arc is made, all that can come before it is
known, and an arc whose weight clashes with that is never kept.
"""

from __future__ import annotations

from collections.abc import Iterator

from hornc.features.weights import Semiring
from hornc.fst.machine import START, Arc, Fst
from hornc.fst.order import Layer, OrderedFst
from hornc.fst.rewriter import Rewriter, TooBig

_ONE = Semiring.ONE


def compose(first: OrderedFst, second: Rewriter, most_arcs: int) -> OrderedFst:
    """Feed the outputs of `first` to `second`, leaving out the arcs that clash with their surroundings."""
    composition = _Composition(first, second, most_arcs)
    layers = list(map(composition.layer, first.layers))
    return OrderedFst(composition.fst, layers, composition.before, composition.after)


class _Composition:
    def __init__(self, first: OrderedFst, second: Rewriter, most_arcs: int) -> None:
        self._first, self._second, self._room = first, second, most_arcs
        self._semiring = first.fst.semiring
        self.fst = Fst(self._semiring)
        self.before, self.after = [self._semiring.space.top], [first.after[START]]
        # For each state of the first, the number of its pair with each state of the second.
        self._pairs: list[dict[int, int]] = [{} for _ in first.fst.arcs]
        self._pairs[START][START] = START
        self._products: dict[tuple[int, int, int], int] = {}

    def layer(self, layer: Layer) -> Layer:
        states, is_cyclic = layer
        pairs = self._pairs
        if is_cyclic:
            for state, inner, number in self._until_stable(states):
                self._expand(state, inner, number)
        else:
            for state in states:
                for inner, number in pairs[state].items():
                    self._expand(state, inner, number)
        return [number for state in states for number in pairs[state].values()], is_cyclic

    def _until_stable(self, states: list[int]) -> Iterator[tuple[int, int, int]]:
        """A pair comes up again if a cycle has since let more words reach it."""
        seen_with: dict[int, int] = {}
        is_stable = False
        while not is_stable:
            is_stable = True
            for state in states:
                for inner, number in list(self._pairs[state].items()):
                    if seen_with.get(number) != self.before[number]:
                        seen_with[number], is_stable = self.before[number], False
                        yield state, inner, number

    def _expand(self, state: int, inner: int, number: int) -> None:
        """Most of a compile is spent here and in `minimise`, so the loop makes no calls that it can avoid."""
        first, second, before, pairs = self._first, self._second, self.before, self._pairs
        runs, passing, after = second.known_runs(inner), self._semiring.passing(before[number]), first.after
        arcs: list[Arc] = []
        for reads, writes, weight, cost, target, arc_range in first.fst.arcs[state]:
            moves = runs.get((writes, arc_range))
            if moves is None:
                moves = second.run_each(inner, writes, arc_range)
            ahead = after[target]
            for output, condition, extra, inner_target, part in moves:
                if condition == _ONE:
                    product = weight
                else:
                    product = self._product(weight, condition, first.before[state] & ahead)
                if reaching := passing[product, ahead]:
                    to = pairs[target].get(inner_target)
                    if to is None:
                        to = pairs[target][inner_target] = self.fst.add_state()
                        before.append(reaching)
                        self.after.append(ahead)
                    else:
                        before[to] |= reaching
                    arcs.append((reads, output, product, cost + extra, to, part))
        self._room -= len(arcs) - len(self.fst.arcs[number])
        if self._room < 0:
            raise TooBig
        self.fst.arcs[number] = arcs
        if state in first.fst.finals and second.is_final(inner):
            self.fst.finals.add(number)

    def _product(self, weight: int, condition: int, around: int) -> int:
        """An arc's weight, with as much of the condition as its surroundings do not imply."""
        product = self._products.get((weight, condition, around))
        if product is None:
            semiring = self._semiring
            left = semiring.given(self._second.semiring.weights[condition], around & semiring.hulls[weight])
            product = self._products[weight, condition, around] = semiring.times(weight, left)
        return product
