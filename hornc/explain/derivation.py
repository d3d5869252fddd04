"""Derivations: an underlying form goes through the rewrite rules in order, and each change is recorded.

>>> from hornc.explain.inspector import Inspector
>>> from hornc.tools.scaffold import STARTER
>>> english = Inspector(STARTER)
>>> derivation = english.derivation_of(english.paths("cities")[0])
>>> english.shown(derivation.start.symbols)
'<city>s'
>>> [(change.rule.name, english.shown(change.after)) for change in derivation.changes]
[('y_to_i', '<citi>s'), ('insert_e', '<citi>e+s')]
"""

from __future__ import annotations

import functools
from collections.abc import Sequence

import attrs

from hornc.compiler.grammar import Grammar
from hornc.compiler.rules.cases import Ban, Case, Rule
from hornc.compiler.rules.interpreter import Form, apply, apply_all
from hornc.compiler.rules.placing import PlacingStep
from hornc.explain.morphotactics import ENTRY, Formative, SourceLine, case_line
from hornc.features.weights import Weight, hull, meet
from hornc.fst.regex import Chain, Matcher, Positions, Regex, literal
from hornc.memo import Memo
from hornc.model.alphabet import EDGES, WORD_END, WORD_START, without_edges

_MOST_OUTCOMES = 300
_USUAL_COST = 4  # So many uses of optional and variant rules, whose outcomes multiply.


@attrs.frozen
class RuleApplication:
    """One rule that applied, with the form before and after it."""

    rule: Rule
    before: str
    after: str
    lines: tuple[SourceLine, ...]  # Those of the rule that made it.


@attrs.frozen
class Derivation:
    """One way through the rules. It goes on past an obstacle, to show what the word would have been."""

    formatives: tuple[Formative, ...]
    start: Form
    end: Form
    changes: tuple[RuleApplication, ...] = ()
    obstacles: tuple[Formative | Rule, ...] = ()  # Morphs that are out of their contexts, and filters.
    owners: tuple[Formative, ...] = ()  # For each edge inside the word, the formative that follows it.

    @property
    def entries(self) -> list[Formative]:
        return [formative for formative in self.formatives if formative.kind == ENTRY]

    @property
    def overt(self) -> list[Formative]:
        """The formatives that have a form."""
        return [formative for formative in self.formatives if formative.form]


@attrs.frozen(eq=False)
class _ScanState:
    positions: Positions
    matched: list[int]
    steps: dict[str, _ScanState]


class PatternSet:
    """Finds which of many patterns occur in a string, in one pass, with a lazily built automaton."""

    def __init__(self, patterns: Sequence[Regex], skipped: str) -> None:
        self._matcher = Matcher(skipped)
        self._start = frozenset[int]().union(*map(self._matcher.start, patterns, range(len(patterns))))
        self._states: dict[Positions, _ScanState] = Memo(
            lambda at: _ScanState(at, self._matcher.matched(at), {})
        )

    def matching(self, symbols: str) -> set[int]:
        state, found = self._states[self._start], set[int]()
        for symbol in symbols:
            if symbol not in state.steps:
                state.steps[symbol] = self._states[self._matcher.step(state.positions, symbol) | self._start]
            state = state.steps[symbol]
            if state.matched:
                found.update(state.matched)
        return found


class Deriver:
    """Applies the rules one by one with the interpreter, where the compiled network has them composed."""

    def __init__(self, grammar: Grammar) -> None:
        self._space, self._placing = grammar.space, grammar.placing
        self.rules = grammar.written_rules[len(grammar.placing.rules) :]
        self._patterns = {rule: _patterns_of(rule) for rule in (grammar.placing.contexts, *grammar.rules)}
        self._without_markers = dict.fromkeys(map(ord, grammar.placing.contexts.markers))
        self._with_cases = functools.cache(_with_cases)
        self._narrowed = functools.lru_cache(maxsize=50_000)(self._narrow)  # Trials share many steps.
        self._apply = functools.lru_cache(maxsize=20_000)(functools.partial(apply, grammar.space))

    def underlying(self, formatives: tuple[Formative, ...], weight: Weight) -> Derivation:
        """The formatives joined, with copies filled in and infixes in their places, before any rule."""
        symbols = WORD_START + "".join(formative.symbols for formative in formatives) + WORD_END
        rule = self._placing.contexts
        owners = [formative for formative in formatives for symbol in formative.symbols if symbol in EDGES]
        lost: set[str] = set()
        symbols = self._placed(self._placing.copies, Form(symbols, weight), formatives, owners, lost)
        if markers := set(symbols).intersection(rule.markers):
            lost |= markers - {rule.cases[number].first for number in self._patterns[rule].matching(symbols)}
        symbols = symbols.translate(self._without_markers)
        symbols = self._placed(self._placing.infixes, Form(symbols, weight), formatives, owners, lost)
        form = Form(symbols, weight)
        misplaced = tuple(formative for formative in formatives if not lost.isdisjoint(formative.symbols))
        return Derivation(formatives, form, form, obstacles=misplaced, owners=tuple(owners))

    def _placed(
        self,
        steps: Sequence[PlacingStep],
        form: Form,
        formatives: Sequence[Formative],
        owners: list[Formative],
        lost: set[str],
    ) -> str:
        """Keeps `owners` in step with the edges, and adds to `lost` each marker that finds no context."""
        symbols, word = form.symbols, (hull(form.weight),)
        for step in steps:
            if step.marker in symbols and meet(self._space, word, step.word_class):
                results = apply_all(self._space, step.rules, Form(symbols, step.word_class))
                before = symbols.replace(step.marker, "")
                symbols = results[0].symbols if results else before
                lost.update(() if results else step.marker)
                if added := _edges_in(symbols) - _edges_in(before):
                    site = next(i for i, symbol in enumerate(symbols) if not before.startswith(symbol, i))
                    at = _edges_in(before[:site]) - 1
                    owner = next(formative for formative in formatives if step.marker in formative.symbols)
                    owners[at:at] = [*[owner] * (added - 1), owners[max(at - 1, 0)]]
        return symbols

    def run(
        self, derivation: Derivation, rules: Sequence[Rule] | None = None, most_cost: int = _USUAL_COST
    ) -> list[Derivation]:
        """The outcomes of the rules for written words, or of those given. The cheapest comes first."""
        outcomes = [derivation]
        for rule in self.rules if rules is None else rules:
            outcomes = [after for before in outcomes for after in self._carry_on(before, rule, most_cost)]
            if len(outcomes) > 1:
                outcomes.sort(key=lambda outcome: outcome.end.cost)
                del outcomes[_MOST_OUTCOMES:]
        return outcomes

    def _carry_on(self, derivation: Derivation, rule: Rule, most_cost: int) -> list[Derivation]:
        before = derivation.end
        narrowed = self._narrowed(rule, before)
        if narrowed is None:
            return [derivation]
        outcomes = []
        for form in self._apply(narrowed, before, max(most_cost, before.cost)):
            changes = derivation.changes
            if form.used:
                lines = dict.fromkeys(case_line(rule, case) for case in form.used)
                changes += (RuleApplication(rule, before.symbols, form.symbols, tuple(lines)),)
            outcomes.append(attrs.evolve(derivation, end=form, changes=changes))
        return outcomes or [attrs.evolve(derivation, obstacles=(*derivation.obstacles, rule))]

    def _narrow(self, rule: Rule, form: Form) -> Rule | None:
        """The rule with only the cases that may match, or None if nothing in it can."""
        patterns = self._patterns.get(rule)
        if patterns is None:  # Not one of the grammar's own, but a change that is being tried out.
            return rule
        if not (numbers := patterns.matching(form.symbols)):
            return None
        vector = hull(form.weight) & hull(rule.may_apply(self._space))
        parts: list[Case | Ban] = [*rule.cases, *rule.bans]
        live = [n for n in numbers if any(self._space.consistent(vector & v) for v in parts[n].condition)]
        if not live or rule.spreading:  # What a spreading rule writes can make its other cases match.
            return rule if live else None
        return self._with_cases(rule, frozenset(live))


def _edges_in(symbols: str) -> int:
    return len(symbols) - len(without_edges(symbols))


def _patterns_of(rule: Rule) -> PatternSet:
    changes = (Chain((case.left, literal(case.first), case.after)) for case in rule.cases)
    return PatternSet([*changes, *(ban.pattern for ban in rule.bans)], rule.skipped)


def _with_cases(rule: Rule, numbers: frozenset[int]) -> Rule:
    return attrs.evolve(rule, cases=tuple(case for n, case in enumerate(rule.cases) if n in numbers))
