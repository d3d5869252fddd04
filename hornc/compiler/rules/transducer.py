"""A rule as a transducer.

The machine rewrites a symbol as soon as it reads it, and checks the right context afterwards. So
input and output stay in step, which is what makes analysis quick. It carries two kinds of promise:
that the rest of a case that it applied *will* match, and that the cases that it passed over *will
not*. A promise of the second kind may be broken, at the price of a weight: that of the words that
are exempt from the case.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Generic, NamedTuple, TypeVar

from hornc.compiler.rules.cases import Case, Rule
from hornc.compiler.rules.liveness import IN_STEM, Liveness, bit_of, bits_of, liveness_of
from hornc.features.space import FeatureSpace
from hornc.features.weights import Semiring, complement, unify
from hornc.fst.machine import START
from hornc.fst.regex import Matcher, Positions, sets_in
from hornc.fst.rewriter import ALWAYS_LIVE, Move, Rewriter, TooBig
from hornc.model.alphabet import EDGES, STEM_END, STEM_START, WORD_END, WORD_START

_State = TypeVar("_State", bound=Hashable)
_NOWHERE: Positions = frozenset()


class _RuleState(NamedTuple):
    left: Positions = _NOWHERE
    must: frozenset[Positions] = frozenset()
    must_not: Positions = _NOWHERE  # Each labelled with the weight of the exempt words.
    queue: tuple[str, ...] = ()  # The outputs for the rest of the target being rewritten.
    owed: int | None = None  # The weight of that rewrite, until the output first differs from the input.
    in_stem: bool = False
    inserted: bool = False  # Since the last symbol that was not an edge.


class _Attempt(NamedTuple):
    memory: _RuleState
    output: str = ""
    weight: int = Semiring.ONE
    cost: int = 0


class _Option(NamedTuple):
    case: Case
    left: int  # The label of its left context.
    applying: int  # The weight of applying it.
    exempt: int  # The words that do not meet its condition.
    unbound: int  # Those, and the words that may leave it unapplied.


class _Numbering(Generic[_State]):
    """Numbers states in the order in which they are met, the start first."""

    def __init__(self, start: _State, most: int) -> None:
        self.states, self._most = [start], most
        self._numbers = {start: 0}

    def __call__(self, state: _State) -> int:
        number = self._numbers.get(state)
        if number is None:
            if len(self.states) > self._most:
                raise TooBig
            number = self._numbers[state] = len(self.states)
            self.states.append(state)
        return number


class RuleTransducer(Rewriter):
    def __init__(self, rule: Rule, space: FeatureSpace, most_states: int) -> None:
        super().__init__(semiring := Semiring(space))
        self._rule = rule
        self._matcher = matcher = Matcher(rule.skipped)
        intern = semiring.intern
        lefts = dict.fromkeys([*(case.left for case in rule.cases), *(ban.pattern for ban in rule.bans)])
        labels = {left: label for label, left in enumerate(lefts)}
        self._liveness = liveness_of(rule, matcher, labels)
        self.beginnings = self._liveness.beginnings if self._liveness else 0
        self._narrowed: dict[tuple[int, int], int | None] = {}
        self._held: dict[int, int] = {}
        self._left_starts = _NOWHERE.union(*(matcher.start(left, label) for left, label in labels.items()))
        self._bans = [(labels[ban.pattern], intern(complement(space, ban.condition))) for ban in rule.bans]

        weights = {}
        for condition in dict.fromkeys(case.condition for case in rule.cases):
            applying = unify(space, condition, rule.may_apply(space))
            exempt = intern(complement(space, condition))
            weights[condition] = (
                intern(applying),
                exempt,
                semiring.plus(exempt, intern(rule.may_skip(space))),
            )
        self._options: dict[str, list[_Option]] = defaultdict(list)
        for case in rule.cases:
            self._options[case.first].append(_Option(case, labels[case.left], *weights[case.condition]))

        patterns = dict.fromkeys([*lefts, *(case.after for case in rule.cases)])
        self._sets = {symbols for pattern in patterns for symbols in sets_in(pattern)}
        self._changed = {symbol for case in rule.cases for symbol in case.target + "".join(case.outputs)}
        self._changed |= {*self._options, *EDGES, *rule.skipped}

        self._rule_states = _Numbering(_RuleState(left=self._left_starts), most_states)
        # Memories that the same labels lead to.
        self._states = _Numbering[tuple[int, ...]]((0,), most_states)

    def kind_of(self, symbol: str) -> Hashable:
        if symbol in self._changed:
            return symbol
        return tuple(symbol in symbols for symbols in self._sets)

    def is_final(self, state: int) -> bool:
        return True  # Every word ends in `WORD_END`, which is read only once all promises are kept.

    def live_before(self, symbol: str, after: int) -> int:
        return self._liveness.before(symbol, after) if self._liveness else ALWAYS_LIVE

    def watched(self, state: int) -> int:
        memories = map(self._rule_states.states.__getitem__, self._states.states[state])
        if self._liveness is None or any(
            memory.must or memory.queue or memory.inserted for memory in memories
        ):
            return -1
        return self._held_by(state, self._liveness) & ~IN_STEM | self.beginnings

    def narrowed(self, state: int, live: int) -> int | None:
        if (liveness := self._liveness) is None:
            return state
        key = (state, live & self._held_by(state, liveness))
        if key not in self._narrowed:
            numbers: dict[int, None] = {}
            for memory in map(self._rule_states.states.__getitem__, self._states.states[state]):
                must = frozenset([liveness.live_promises(promise, live) for promise in memory.must])
                if all(must):
                    left = self._left_starts.union([p for p in memory.left if bit_of(p) & live])
                    must_not, in_stem = liveness.live_promises(memory.must_not, live), bool(live & IN_STEM)
                    kept = _RuleState(
                        left, must, must_not, memory.queue, memory.owed, in_stem, memory.inserted
                    )
                    numbers[self._rule_states(kept)] = None
            self._narrowed[key] = self._states(tuple(numbers)) if numbers else None
        return self._narrowed[key]

    def _held_by(self, state: int, liveness: Liveness) -> int:
        """The bits of all that a state remembers."""
        if state not in self._held:
            held = IN_STEM
            for memory in map(self._rule_states.states.__getitem__, self._states.states[state]):
                held |= bits_of(memory.left - self._left_starts)
                for position in memory.must_not.union(*memory.must):
                    held |= liveness.in_right_context(position)
            self._held[state] = held
        return self._held[state]

    def step(self, state: int, symbol: str) -> list[Move]:
        targets: dict[tuple[str, int, int], dict[int, None]] = defaultdict(dict)
        for number in self._states.states[state]:
            for memory, output, weight, cost in self._branches(self._rule_states.states[number], symbol):
                if symbol != WORD_END:
                    targets[output, weight, cost][self._rule_states(memory)] = None
                elif not memory.must:
                    targets[output, weight, cost][START] = None
        return [(*label, self._states(tuple(memories))) for label, memories in targets.items()]

    def _branches(self, memory: _RuleState, symbol: str) -> Iterator[_Attempt]:
        in_domain = memory.in_stem or not self._rule.in_stem
        may_start = in_domain and not memory.queue
        branches = [_Attempt(memory)]
        if may_start and "" in self._options and not memory.inserted and symbol != WORD_START:
            branches = list(self._insertions(branches[0]))
        for branch in branches:
            for choice in self._choices_at(branch, symbol, may_start):
                if (done := self._written(choice, symbol, in_domain)).weight != Semiring.ZERO:
                    yield done

    def _choices_at(self, start: _Attempt, symbol: str, may_start: bool = True) -> Iterator[_Attempt]:
        """Hold the promises so far against this symbol, then rewrite it or not. An insertion has no symbol.

        A leftward rule reads its right contexts from its output, so it holds them against each thing that it
        might write here.
        """
        outputs = (
            [case.outputs[0] for case, *_ in self._options.get(symbol, ())] if self._rule.leftward else []
        )
        for seen in dict.fromkeys([symbol, *outputs]):
            advanced: _Attempt | None = start
            for one in seen:
                advanced = advanced and self._advanced(advanced, one)
            if advanced:
                for choice in self._choices(advanced, symbol) if may_start else [advanced]:
                    if not outputs or (choice.memory.queue or (symbol,))[0] == seen:
                        yield choice

    def _insertions(self, start: _Attempt) -> Iterator[_Attempt]:
        for branch in self._choices_at(start, ""):
            if not branch.memory.queue:
                yield branch
                continue
            memory, _, weight, cost = self._paid(branch)
            left = self._seen(memory.left, memory.queue[0]) if self._rule.spreading else memory.left
            yield _Attempt(memory._replace(left=left, queue=(), inserted=True), memory.queue[0], weight, cost)

    def _choices(self, start: _Attempt, first: str) -> Iterator[_Attempt]:
        """Apply each case whose left context holds, provided that no earlier one matches; or apply none."""
        matcher = self._matcher
        lefts = matcher.matched(start.memory.left)
        unmatched: _Attempt | None = start
        unchanged: _Attempt | None = start
        for case, left, applying, exempt, unbound in self._options.get(first, ()):
            if left not in lefts:
                continue
            if unmatched:
                memory, promise = unmatched.memory, matcher.start(case.after)
                must = memory.must if matcher.matched(promise) else memory.must | {promise}
                rewriting = _RuleState(
                    memory.left,
                    must,
                    memory.must_not,
                    case.outputs,
                    applying,
                    memory.in_stem,
                    memory.inserted,
                )
                yield _Attempt(rewriting, *unmatched[1:])
                unmatched = self._keeping(unmatched, memory.must_not | matcher.start(case.after, exempt))
            if unchanged and unbound != Semiring.ONE:
                unchanged = self._keeping(
                    unchanged, unchanged.memory.must_not | matcher.start(case.after, unbound)
                )
        if unchanged and not (first and first in self._rule.markers):
            yield unchanged

    def _advanced(self, branch: _Attempt, symbol: str) -> _Attempt | None:
        """Hold the promises made so far against the next symbol."""
        matcher, memory = self._matcher, branch.memory
        if memory.must:
            must = [matcher.step(promise, symbol) for promise in memory.must]
            if not all(must):
                return None
            branch = branch._replace(
                memory=memory._replace(must=frozenset(p for p in must if not matcher.matched(p)))
            )
        return self._keeping(branch, matcher.step(memory.must_not, symbol)) if memory.must_not else branch

    def _keeping(self, branch: _Attempt, must_not: Positions) -> _Attempt | None:
        memory, output, weight, cost = branch
        if broken := self._matcher.matched(must_not):
            for exempt in broken:
                weight = self.semiring.times(weight, exempt)
            must_not = self._matcher.without(must_not, broken)
        return _Attempt(memory._replace(must_not=must_not), output, weight, cost) if weight else None

    def _paid(self, branch: _Attempt) -> _Attempt:
        memory, output, weight, cost = branch
        if memory.owed is None:
            return branch
        return _Attempt(
            memory._replace(owed=None),
            output,
            self.semiring.times(weight, memory.owed),
            cost + self._rule.cost,
        )

    def _written(self, branch: _Attempt, symbol: str, in_domain: bool) -> _Attempt:
        output, queue = symbol, branch.memory.queue
        if queue and symbol not in EDGES:
            output, queue = queue[0], queue[1:]
        if output != symbol or not queue:
            branch = self._paid(branch)
        memory, weight = branch.memory, branch.weight
        left = self._seen(memory.left, output if self._rule.spreading else symbol)
        for label, exempt in self._bans if in_domain else ():
            if label in self._matcher.matched(left):
                weight = self.semiring.times(weight, exempt)
        in_stem = self._rule.in_stem and symbol != STEM_END and (memory.in_stem or symbol == STEM_START)
        inserted = memory.inserted and symbol in EDGES
        memory = _RuleState(left, memory.must, memory.must_not, queue, memory.owed, in_stem, inserted)
        return _Attempt(memory, branch.output + output, weight, branch.cost)

    def _seen(self, left: Positions, symbols: str) -> Positions:
        for symbol in symbols:
            left = self._matcher.step(left, symbol) | self._left_starts
        return left
