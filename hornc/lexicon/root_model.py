"""How likely a guessed root is, learnt from the listed ones.

Each symbol, and the end of the root, is predicted from the symbol before it. The prediction is then
corrected for the state of the guesser's automaton, which knows the place in the root and the shapes
that are still possible. So common shapes come out cheap, and the roots of one lexicon share a
probability of 1. A `guess ... like` line looks up to three symbols back, where the roots show them often
enough, since that is what tells a foreign name from a native stem.

>>> cost_of(0.5)  # In hundredths of a natural logarithm.
69
"""

from __future__ import annotations

import functools
import math
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import chain, filterfalse, islice, pairwise

import attrs

from hornc.model.arrays import COST_SCALE
from hornc.model.lexicon_plans import LexiconPlan, Sublexicon

_EDGE = ""  # Before the first symbol, and after the last.
_START = "\0"  # The same, in a history of several symbols.
_LONGEST_HISTORY, _FEWEST_SIGHTINGS, _MOST_NODES = 3, 8, 4000
_END = -1  # The state that the end of a root leads to.
_TRUST = 3  # How many observations weigh as much as the estimate that they correct.
_MOST_MOVES = 150_000  # Beyond this, building would slow every edit, so the symbol before is forgotten.

_History = tuple[int, str]  # A state, and the symbols that led to it.
_Transition = tuple[int, str, str]  # A context, and the next symbol.
_Automaton = tuple[tuple[tuple[str, int], ...], ...]  # For each state, symbols with their targets.


@attrs.frozen
class GuesserNode:
    state: int
    symbols: str
    targets: Sequence[int]  # The node that each symbol leads to.
    costs: Sequence[int]
    end_cost: int


def cost_of(probability: float) -> int:
    return round(-COST_SCALE * math.log(probability))


def priced_guesser(
    plan: LexiconPlan | Sublexicon, roots: Sequence[str], symbols: Iterable[str]
) -> tuple[GuesserNode, ...]:
    """The guesser's automaton, with a node for each state and the symbols before it."""
    automaton = tuple(tuple(moves.items()) for moves in plan.guess_moves)
    finals, longest = frozenset(entry.state for entry in plan.guessed), 1
    if isinstance(plan, Sublexicon):  # It learns from its roots as its patterns would see them.
        symbols = list(symbols)
        unseen = dict.fromkeys(ord(s) for s in symbols if not any(s in moves for moves in plan.guess_moves))
        roots, longest = [root.translate(unseen) for root in roots], _LONGEST_HISTORY
    return _remembered(automaton, finals, tuple(roots), tuple(symbols), longest)


@functools.lru_cache(maxsize=8)  # An edit leaves the roots of most lexicons as they were.
def _remembered(
    automaton: _Automaton,
    finals: frozenset[int],
    roots: tuple[str, ...],
    symbols: tuple[str, ...],
    longest: int,
) -> tuple[GuesserNode, ...]:
    paths = _root_paths(automaton, finals)
    pairs = {(target, symbol) for moves in automaton for symbol, target in moves}
    if sum(len(paths.options[state]) for state, _ in pairs) > _MOST_MOVES:
        longest = 0
    nodes = _nodes(_RootModel(paths, roots, [*symbols, _EDGE], longest))
    found = tuple(islice(nodes, _MOST_NODES if longest > 1 else None))
    return _remembered(automaton, finals, roots, symbols, longest - 1) if next(nodes, None) else found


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
        probabilities = model.predict(context)
        end_cost = cost_of(probabilities.pop(_EDGE, 1))
        following = model.after(context, probabilities)
        for new in filterfalse(numbers.__contains__, following):
            numbers[new] = len(contexts)
            contexts.append(new)
        targets, costs = map(numbers.__getitem__, following), map(cost_of, probabilities.values())
        yield GuesserNode(
            context[0], "".join(probabilities), array("I", targets), array("I", costs), end_cost
        )


class _RootModel:
    def __init__(self, paths: _RootPaths, roots: Sequence[str], symbols: list[str], longest: int) -> None:
        self._options = options = paths.options
        self._remembers, self._longest = longest > 0, longest
        self._symbols, self._histories = symbols, dict[str, dict[str, str]]()
        self._following = _bigrams(roots, symbols, self._remembers)
        _add_longer_histories(self._following, roots, longest)
        self._corrections = [dict.fromkeys(moves, 1.0) for moves in options]
        seen = self._observed(chain.from_iterable(map(paths.__getitem__, roots)))
        self._correct(seen, lambda state, symbol: options[state][symbol])
        self._correct(seen, lambda state, symbol: symbol)

    def after(self, context: _History, symbols: Collection[str]) -> list[_History]:
        """The context that each of these symbols leads to."""
        state, history = context
        kept = (history or _START)[1 - self._longest :] if self._longest > 1 else ""
        if kept not in self._histories:
            self._histories[kept] = {symbol: self._known_end(kept + symbol) for symbol in self._symbols}
        states, histories = self._options[state], self._histories[kept]
        return [(states[symbol], histories[symbol]) for symbol in symbols]

    def _known_end(self, history: str) -> str:
        while history and history not in self._following:
            history = history[1:]
        return history

    def predict(self, context: _History) -> dict[str, float]:
        state, before = context
        following = self._following[before]
        weights = {symbol: following[symbol] * by for symbol, by in self._corrections[state].items()}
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


def _add_longer_histories(following: dict[str, dict[str, float]], roots: Sequence[str], longest: int) -> None:
    """Each is smoothed towards the history one symbol shorter, in the manner of Witten and Bell."""
    text = _START.join(["", *roots, ""])
    for length in range(2, longest + 1):
        seen: dict[str, Counter[str]] = defaultdict(Counter)
        for letters, count in Counter(zip(*(text[i:] for i in range(length + 1)), strict=False)).items():
            if _START not in letters[1:-1]:
                seen["".join(letters[:-1])][letters[-1].strip(_START)] += count
        for history, counts in seen.items():
            if counts.total() >= _FEWEST_SIGHTINGS:
                prior, shorter = _TRUST * len(counts), following[history[1:]]
                total = counts.total() + prior
                following[history] = {
                    s: (counts.get(s, 0) + prior * share) / total for s, share in shorter.items()
                }
