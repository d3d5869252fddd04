"""Composition of a transducer with a rewriter, such as a rule.

The transducer's states are taken in topological order. So when an arc is made, all that can come before it is
known, and an arc whose weight clashes with that is never kept. A sweep from the end comes first, and finds
what is live in the rewriter at each state. So a state is split only by what can still matter there.
"""

from __future__ import annotations

import functools
import operator
from collections import defaultdict
from collections.abc import Iterator

from hornc.features.weights import Semiring
from hornc.fst.machine import START, Arc, Fst
from hornc.fst.order import Layer, OrderedFst
from hornc.fst.rewriter import ALWAYS_LIVE, Rewriter, Run, Runs, TooBig
from hornc.memo import Memo

_Candidate = tuple[int, int, int]
"""An arc of the result, which a state has if its weight allows: its gate, its target and its number."""

_Pair = tuple[int, int, int]
"""A state of the transducer, a state of the rewriter, and the state of the result that they make."""

_NO_STATE = -1


def compose(first: OrderedFst, second: Rewriter, most_arcs: int) -> OrderedFst:
    """Feed the outputs of `first` to `second`, leaving out the arcs that clash with their surroundings."""
    composition = _Composition(first, second, most_arcs)
    layers = list(map(composition.layer, first.layers))
    return OrderedFst(composition.fst, layers, composition.before, composition.after)


def _live(first: OrderedFst, second: Rewriter) -> tuple[list[int], list[int]]:
    """What is live at each state and before each arc, in one sweep from the end."""
    fst = first.fst
    at_states, at_arcs, entering = [0] * len(fst.states), [0] * len(fst.arcs), fst.entering()
    known: dict[tuple[str, int, int], int] = {}
    for states, is_cyclic in reversed(first.layers):
        has_changed = True
        while has_changed:
            has_changed = False
            for state in reversed(states):
                live = functools.reduce(
                    operator.or_, map(at_arcs.__getitem__, fst.states[state]), ALWAYS_LIVE
                )
                if live == at_states[state]:
                    continue
                at_states[state], has_changed = live, is_cyclic
                live &= ~second.beginnings
                for arc in entering[state]:
                    _, writes, _, _, _, arc_range = fst.arcs[arc]
                    if (before := known.get(key := (writes, arc_range, live))) is None:
                        before = known[key] = second.live_before_each(*key)
                    at_arcs[arc] = before
    return at_states, at_arcs


class _Composition:
    """A state keeps its number where the rewriter is at rest, and so do the arcs that it only copies."""

    def __init__(self, first: OrderedFst, second: Rewriter, most_arcs: int) -> None:
        self._first, self._second, self._room = first, second, most_arcs
        self._semiring, size = first.fst.semiring, len(first.fst.states)
        self.fst = Fst(self._semiring, list(first.fst.arcs), [[]] * size)
        self.before, self.after = [0] * size, list(first.after)  # `before` is 0 until some word reaches it.
        self._live, self._live_at_arcs = _live(first, second)
        at_rest = {live: second.narrowed(START, live) or START for live in set(self._live)}
        self._at_rest = list(map(at_rest.__getitem__, self._live))
        self._targets, self._copied_to = first.fst.targets(), {START}
        self._gates_to = list(map(self._semiring.gates, first.after))
        self._gates = [self._gates_to[target][weight] for _, _, weight, _, target, _ in first.fst.arcs]
        self._runs: list[Runs | None] = [None] * len(first.fst.arcs)
        self._watched = Memo(second.watched)
        # For a state of the first, the number of its pair with each state of the second that is not at rest.
        self._pairs: defaultdict[int, dict[int, int]] = defaultdict(dict)
        self._numbers: dict[tuple[int, int], int] = {}  # The same, before the second's state is narrowed.
        self._candidates: dict[tuple[int, Run, int], list[_Candidate]] = {}
        self._numbered: dict[Arc, _Candidate] = {}
        self._products: dict[tuple[int, int, int], int] = {}

    def layer(self, layer: Layer) -> Layer:
        states, is_cyclic = layer
        if not is_cyclic:
            return self._expand(self._reached(states)), False
        self._expand(self._until_stable(states))
        return [number for _, _, number in self._reached(states)], True

    def _reached(self, states: list[int]) -> Iterator[_Pair]:
        before, pairs = self.before, self._pairs
        for state in states:
            if state in self._copied_to:
                before[state] = self._first.before[state]
            if before[state]:
                yield state, self._at_rest[state], state
            if state in pairs:
                yield from [
                    (state, inner, number) for inner, number in pairs[state].items() if before[number]
                ]

    def _until_stable(self, states: list[int]) -> Iterator[_Pair]:
        """A pair comes up again if a cycle has since let more words reach it."""
        seen_with: dict[int, int] = {}
        is_stable = False
        while not is_stable:
            is_stable = True
            for state, inner, number in self._reached(states):
                if seen_with.get(number) != self.before[number]:
                    seen_with[number], is_stable = self.before[number], False
                    yield state, inner, number

    def _expand(self, pairs: Iterator[_Pair]) -> list[int]:
        """Give these pairs their arcs."""
        first, states, expanded = self._first.fst, self.fst.states, []
        for state, inner, number in pairs:
            watched = self._watched[inner] & self._live[state]
            if watched or self.before[number] != self._first.before[state]:
                arcs = self._rewritten(state, inner, number, watched)
            else:
                arcs = first.states[state]
                self._copied_to.update(map(self._targets.__getitem__, arcs))
            self._room -= len(arcs) - len(states[number])
            if self._room < 0:
                raise TooBig
            states[number] = arcs
            expanded.append(number)
            if state in first.finals and self._second.is_final(inner):
                self.fst.finals.add(number)
        return expanded

    def _rewritten(self, state: int, inner: int, number: int, watched: int) -> list[int]:
        """Much of a compile is spent here, so the loop makes no calls that it can avoid."""
        first, second, before, live = self._first, self._second, self.before, self._live_at_arcs
        passing, behind, arcs = self._semiring.passing(before[number]), first.before[state], []
        gates, targets, runs_of, known = self._gates, self._targets, self._runs, self._candidates
        for arc in first.fst.states[state]:
            if not live[arc] & watched:
                if reaching := passing[gates[arc]]:
                    before[targets[arc]] |= reaching
                    arcs.append(arc)
                continue
            if (runs := runs_of[arc]) is None:
                _, writes, _, _, _, arc_range = first.fst.arcs[arc]
                runs = runs_of[arc] = second.known_runs(writes, arc_range)
            run = runs.get(inner) or second.run(inner, runs)
            key = (arc, run, run.tested and run.tested & behind)
            if (candidates := known.get(key)) is None:
                candidates = known[key] = self._candidates_for(arc, run, behind)
            for gate, target, new in candidates:
                if reaching := passing[gate]:
                    before[target] |= reaching
                    arcs.append(new)
        return arcs

    def _candidates_for(self, arc: int, run: Run, behind: int) -> list[_Candidate]:
        reads, _, weight, cost, target, _ = old = self.fst.arcs[arc]
        ahead, candidates = self.after[target], []
        for (writes, condition, extra, inner), part in run.moves:
            if (to := self._numbers.get((target, inner))) is None:
                to = self._numbers[target, inner] = self._pair(target, inner)
            if to == _NO_STATE:
                continue
            if condition == Semiring.ONE:
                product = weight
            elif not (product := self._product(weight, condition, behind & ahead | ~run.tested)):
                continue
            new = (reads, writes, product, cost + extra, to, part)
            if (candidate := self._numbered.get(new)) is None:
                number = arc if new == old else len(self.fst.arcs)
                candidate = self._numbered[new] = (self._gates_to[target][product], to, number)
                if number != arc:
                    self.fst.arcs.append(new)
            candidates.append(candidate)
        return candidates

    def _pair(self, state: int, inner: int) -> int:
        narrowed = self._second.narrowed(inner, self._live[state])
        if narrowed is None:
            return _NO_STATE
        if narrowed == self._at_rest[state]:
            return state
        if narrowed not in self._pairs[state]:
            self._pairs[state][narrowed] = self.fst.add_state()
            self.before.append(0)
            self.after.append(self.after[state])
        return self._pairs[state][narrowed]

    def _product(self, weight: int, condition: int, around: int) -> int:
        """An arc's weight, with as much of the condition as its surroundings do not imply."""
        product = self._products.get((weight, condition, around))
        if product is None:
            semiring = self._semiring
            left = semiring.given(self._second.semiring.weights[condition], around & semiring.hulls[weight])
            product = self._products[weight, condition, around] = semiring.times(weight, left)
        return product
