"""How likely a guessed root is, learnt from the listed ones.

Each symbol, and the end of the root, is predicted from the symbol before it. The prediction is then
corrected for the state of the guesser's automaton, which knows the place in the root and the shapes
that are still possible. So common shapes come out cheap, and the roots of one lexicon share a
probability of 1.

>>> cost_of(0.5)  # In hundredths of a natural logarithm.
69
"""

from __future__ import annotations

import functools
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, pairwise

import attrs

from hornc.model.arrays import COST_SCALE
from hornc.model.lexicon_plans import LexiconPlan

_EDGE = ""  # Before the first symbol, and after the last.
_END = -1  # The state that the end of a root leads to.
_TRUST = 3  # How many observations weigh as much as the estimate that they correct.
_MOST_MOVES = 150_000  # Beyond this, building would slow every edit, so the symbol before is forgotten.

_History = tuple[int, str]  # A state, and the symbol that led to it.
_Transition = tuple[int, str, str]  # A context, and the next symbol.
_Automaton = tuple[tuple[tuple[str, int], ...], ...]  # For each state, symbols with their targets.


@attrs.frozen
class GuesserNode:
    state: int
    moves: dict[str, tuple[int, int]]  # For each symbol, a node and a cost.
    end_cost: int


def cost_of(probability: float) -> int:
    return round(-COST_SCALE * math.log(probability))


def priced_guesser(
    plan: LexiconPlan, roots: Sequence[str], symbols: Iterable[str]
) -> tuple[GuesserNode, ...]:
    """The guesser's automaton, with a node for each state and symbol before it."""
    automaton = tuple(tuple(moves.items()) for moves in plan.guess_moves)
    return _remembered(
        automaton, frozenset(entry.state for entry in plan.guessed), tuple(roots), tuple(symbols)
    )


@functools.lru_cache(maxsize=8)  # An edit leaves the roots of most lexicons as they were.
def _remembered(
    automaton: _Automaton, finals: frozenset[int], roots: tuple[str, ...], symbols: tuple[str, ...]
) -> tuple[GuesserNode, ...]:
    paths = _root_paths(automaton, finals)
    pairs = {(target, symbol) for moves in automaton for symbol, target in moves}
    remembers = sum(len(paths.options[state]) for state, _ in pairs) <= _MOST_MOVES
    return tuple(_nodes(_RootModel(paths, roots, [*symbols, _EDGE], remembers)))


class _RootPaths(dict[str, tuple[_Transition, ...]]):
    """The steps of each root through an automaton, or none if it could not have been guessed."""

    def __init__(self, automaton: _Automaton, finals: frozenset[int]) -> None:
        self.options = [
            dict(moves) | ({_EDGE: _END} if state in finals else {}) for state, moves in enumerate(automaton)
        ]
        self._shared: dict[_Transition, _Transition] = {}

    def __missing__(self, root: str) -> tuple[_Transition, ...]:
        state, steps = 0, list[_Transition]()
        for before, symbol in pairwise((_EDGE, *root, _EDGE)):
            if symbol not in self.options[state]:
                return self.setdefault(root, ())
            step, state = (state, before, symbol), self.options[state][symbol]
            steps.append(self._shared.setdefault(step, step))
        return self.setdefault(root, tuple(steps))


_root_paths = functools.lru_cache(maxsize=8)(_RootPaths)  # An edit leaves most roots as they were.


def _nodes(model: _RootModel) -> Iterator[GuesserNode]:
    contexts = [(0, _EDGE)]
    numbers = {contexts[0]: 0}
    for context in contexts:
        moves, end_cost = {}, 0
        for symbol, probability in model.predict(context).items():
            if symbol == _EDGE:
                end_cost = cost_of(probability)
                continue
            following = model.after(context, symbol)
            if following not in numbers:
                numbers[following] = len(contexts)
                contexts.append(following)
            moves[symbol] = (numbers[following], cost_of(probability))
        yield GuesserNode(context[0], moves, end_cost)


class _RootModel:
    def __init__(self, paths: _RootPaths, roots: Sequence[str], symbols: list[str], remembers: bool) -> None:
        self._options = options = paths.options
        self._remembers = remembers
        self._bigrams = _bigrams(roots, symbols, remembers)
        self._corrections = [dict.fromkeys(moves, 1.0) for moves in options]
        seen = self._observed(chain.from_iterable(map(paths.__getitem__, roots)))
        self._correct(seen, lambda state, symbol: options[state][symbol])
        self._correct(seen, lambda state, symbol: symbol)

    def after(self, context: _History, symbol: str) -> _History:
        return self._options[context[0]][symbol], symbol if self._remembers else _EDGE

    def predict(self, context: _History) -> dict[str, float]:
        state, before = context
        bigram = self._bigrams[before]
        weights = {symbol: bigram[symbol] * by for symbol, by in self._corrections[state].items()}
        total = sum(weights.values())
        return {symbol: weight / total for symbol, weight in weights.items()}

    def _observed(self, steps: Iterable[_Transition]) -> dict[_History, Counter[str]]:
        """What follows each context."""
        seen: dict[_History, Counter[str]] = defaultdict(Counter)
        for (state, before, symbol), count in Counter(steps).items():
            seen[state, before if self._remembers else _EDGE][symbol] += count
        return seen

    def _correct(self, seen: dict[_History, Counter[str]], kind_of: Callable[[int, str], object]) -> None:
        """Scale each kind of move from a state by how much more often it is seen than predicted."""
        observed: dict[int, dict[object, float]] = defaultdict(lambda: defaultdict(lambda: _TRUST))
        expected: dict[int, dict[object, float]] = defaultdict(lambda: defaultdict(lambda: _TRUST))
        for context, following in seen.items():
            state, total = context[0], following.total()
            for symbol, probability in self.predict(context).items():
                kind = kind_of(state, symbol)
                observed[state][kind] += following.get(symbol, 0)
                expected[state][kind] += total * probability
        for state in observed:
            for symbol in self._corrections[state]:
                kind = kind_of(state, symbol)
                self._corrections[state][symbol] *= observed[state][kind] / expected[state][kind]


def _bigrams(roots: Sequence[str], symbols: list[str], remembers: bool) -> dict[str, dict[str, float]]:
    text = "\0".join(["", *roots, ""])  # Counted in one go, with a stand-in for the edge.
    pairs = Counter({(a.strip("\0"), b.strip("\0")): n for (a, b), n in Counter(pairwise(text)).items()})
    totals = Counter(symbols)
    for (_, symbol), count in pairs.items():
        totals[symbol] += count
    whole = totals.total()
    unigram = {symbol: count / whole for symbol, count in totals.items()}
    if not remembers:
        return {_EDGE: unigram}
    prior = len(symbols) / 2
    return {
        before: {s: (pairs[before, s] + prior * unigram[s]) / (totals[before] + prior) for s in symbols}
        for before in symbols
    }
