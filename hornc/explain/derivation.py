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
from hornc.compiler.morphotactics.slots import Morph
from hornc.compiler.rules.cases import Ban, Case, Rule
from hornc.compiler.rules.interpreter import Form, apply, apply_all
from hornc.compiler.rules.placing import PlacingStep
from hornc.explain.morphotactics import ENTRY, REPETITION, Formative, SourceLine, case_line
from hornc.features.space import LENIENT
from hornc.features.weights import Weight, hull, meet, subtract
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
    obstacles: tuple[Formative | Rule, ...] = ()  # Formatives that are out of place, and filters.
    owners: tuple[Formative, ...] = ()  # For each edge inside the word, the formative that follows it.
    winner: Morph | None = None  # The more specific morph to which the first obstacle gives way.

    @property
    def repetitions(self) -> int:
        """How many times it goes round a loop where generation would not."""
        return sum(formative.kind == REPETITION for formative in self.formatives)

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
        self._mark_rules = grammar.mark_rules  # They are not the writer's, so no trace shows them.
        self.rules = [
            r for r in grammar.written_rules[len(grammar.placing.rules) :] if r not in self._mark_rules
        ]
        every_rule = (grammar.placing.contexts, *grammar.rules, *grammar.mark_rules)
        self._patterns = {rule: _patterns_of(rule) for rule in every_rule}
        self._without_markers = dict.fromkeys(map(ord, grammar.placing.contexts.markers))
        self._with_cases = functools.cache(_with_cases)
        self._narrowed = functools.lru_cache(maxsize=50_000)(self._narrow)  # Trials share many steps.
        self._apply = functools.lru_cache(maxsize=20_000)(self._interpret)
        self.effort = 0  # The work so far, by which a search can bound itself. A cached step counts as 1.

    def _interpret(self, rule: Rule, form: Form, most_cost: int) -> list[Form]:
        self.effort += len(form.symbols)
        return apply(self._space, rule, form, most_cost)

    def may_change(self, rule: Rule, form: Form) -> bool:
        return self._narrowed(rule, form) is not None

    def underlying(self, formatives: tuple[Formative, ...], weight: Weight) -> Derivation:
        """The formatives joined, with copies filled in and infixes in their places, before any rule."""
        symbols = WORD_START + "".join(formative.symbols for formative in formatives) + WORD_END
        owners = [formative for formative in formatives for symbol in formative.symbols if symbol in EDGES]
        lost: set[str] = set()
        symbols = self._placed(self._placing.copies, Form(symbols, weight), formatives, owners, lost)
        weight, winners = self._in_context(Form(symbols, weight), formatives, lost)
        symbols = symbols.translate(self._without_markers)
        symbols = self._placed(self._placing.infixes, Form(symbols, weight), formatives, owners, lost)
        form = Form(symbols, weight)
        misplaced = tuple(f for f in formatives if f.objection or not lost.isdisjoint(f.symbols))
        winner = winners.get(misplaced[0]) if misplaced else None
        return Derivation(formatives, form, form, (), misplaced, tuple(owners), winner)

    def _in_context(
        self, form: Form, formatives: Sequence[Formative], lost: set[str]
    ) -> tuple[Weight, dict[Formative, Morph]]:
        """What more specific morphs leave of the weight, and each that wins outright over a formative.

        It adds to `lost` each marker that finds no context, or that gives way.
        """
        rule, symbols, weight = self._placing.contexts, form.symbols, form.weight
        winners: dict[Formative, Morph] = {}
        for at, marker in enumerate(symbols):
            if marker not in rule.markers:
                continue
            before, after = (
                part.translate(self._without_markers) for part in (symbols[:at], symbols[at + 1 :])
            )
            numbers = sorted(self._patterns[rule].matching(before + marker + after))
            if not numbers or numbers[0] >= len(rule.cases):
                lost.add(marker)
                continue
            for ban in (rule.bans[n - len(rule.cases)] for n in numbers if n >= len(rule.cases)):
                if left := subtract(self._space, weight, ban.condition):
                    weight = left
                    continue
                lost.add(marker)
                for formative in formatives:
                    rivals = formative.morph.rivals if formative.morph and marker in formative.symbols else ()
                    winners.update((formative, rival) for rival in rivals if rival.weight is ban.condition)
        return weight, winners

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
        if any(formative.is_whole for formative in derivation.formatives):
            rules = [rule for rule in rules or () if rule.spoken or rule.mode == LENIENT]
        for rule in (*(self.rules if rules is None else rules), *self._mark_rules):
            outcomes = [after for before in outcomes for after in self._carry_on(before, rule, most_cost)]
            if len(outcomes) > 1:
                outcomes.sort(key=lambda outcome: outcome.end.cost)
                del outcomes[_MOST_OUTCOMES:]
        return outcomes

    def _carry_on(self, derivation: Derivation, rule: Rule, most_cost: int) -> list[Derivation]:
        before = derivation.end
        self.effort += 1
        narrowed = self._narrowed(rule, before)
        if narrowed is None:
            return [derivation]
        outcomes = []
        for form in self._apply(narrowed, before, max(most_cost, before.cost)):
            changes = derivation.changes
            if form.used and rule not in self._mark_rules:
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
        if not live or rule.spreading or rule.leftward:  # What it writes can make its other cases match.
            return rule if live else None
        return self._with_cases(rule, frozenset(live))


def _edges_in(symbols: str) -> int:
    return len(symbols) - len(without_edges(symbols))


def _patterns_of(rule: Rule) -> PatternSet:
    changes = (Chain((case.left, literal(case.first), case.after)) for case in rule.cases)
    return PatternSet([*changes, *(ban.pattern for ban in rule.bans)], rule.skipped)


def _with_cases(rule: Rule, numbers: frozenset[int]) -> Rule:
    return attrs.evolve(rule, cases=tuple(case for n, case in enumerate(rule.cases) if n in numbers))
