"""Applying rules to one string, plainly and one by one.

It shares no automaton with the compiler, so it can check the network as well as explain it. Here the rules
turn kfet+i 'open! (to a woman)' into ክፈች.

>>> from hornc.features.notation import parse
>>> from hornc.compiler.grammar import read_grammar
>>> from hornc.io.sources import Sources, find_grammar
>>> grammar = read_grammar(Sources(find_grammar("am")))
>>> code, imperative = grammar.alphabet.code, parse(grammar.space, "[word=verb, tm=j_i, sb=[+p2,+fem,-plr]]")
>>> form = Form(WORD_START + STEM_START + code("kfet") + STEM_END + "\\x01" + code("i") + "\\x05", imperative)
>>> forms = apply_all(grammar.space, grammar.written_rules, form)
>>> from hornc.model.orthography import Orthography
>>> write = Orthography(grammar.alphabet, grammar.writing).write
>>> "ክፈች" in [write(form.symbols) for form in forms]
True
"""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator, Sequence

import attrs

from hornc.compiler.rules.cases import Case, Rule
from hornc.errors import mistake
from hornc.features.space import FeatureSpace
from hornc.features.weights import Weight, subtract, unify, union
from hornc.fst.regex import Chain, Either, OneOf, Regex, Star
from hornc.model.alphabet import EDGES, STEM_END, STEM_START, WORD_END, WORD_START

_MOST_FORMS = 20_000
_OPPOSITE_EDGES = str.maketrans(
    WORD_START + STEM_START + STEM_END + WORD_END, WORD_END + STEM_END + STEM_START + WORD_START
)


@attrs.frozen(cache_hash=True)
class Form:
    """A string between word edges, and the words that it is good for."""

    symbols: str
    weight: Weight
    cost: int = 0
    used: tuple[Case, ...] = attrs.field(default=(), eq=False, repr=False)  # By the last rule applied.


@attrs.define(unsafe_hash=True)  # It is never changed, but a frozen one takes far longer to make.
class _Output:
    written: str
    weight: Weight
    cost: int
    queue: tuple[str, ...] = ()  # The outputs for the rest of the target being rewritten.
    inserted: bool = False  # Since the last symbol that was not an edge.
    used: tuple[Case, ...] = attrs.field(default=(), eq=False)

    def copying(self, symbol: str) -> _Output:
        inserted = self.inserted and symbol in EDGES
        return _Output(self.written + symbol, self.weight, self.cost, self.queue, inserted, self.used)


def apply_all(space: FeatureSpace, rules: Sequence[Rule], form: Form) -> list[Form]:
    forms = [form]
    for rule in rules:
        forms = list(dict.fromkeys(after for before in forms for after in apply(space, rule, before)))
    return forms


def apply(space: FeatureSpace, rule: Rule, form: Form, most_cost: float = math.inf) -> list[Form]:
    """What a rule makes of a form: several forms if it is optional, and none if it forbids the form."""
    if rule.leftward:
        mirrored, originals = _mirrored_rule(rule)
        forms = apply(space, mirrored, attrs.evolve(form, symbols=_mirrored(form.symbols)), most_cost)
        return [
            Form(_mirrored(f.symbols), f.weight, f.cost, tuple(originals[c] for c in f.used[::-1]))
            for f in forms
        ]
    symbols, weight = form.symbols, form.weight
    for ban in rule.bans:
        ends = (i + 1 for i in range(len(symbols)) if _in_domain(rule, symbols[:i]))
        if any(_reach(ban.pattern, symbols, {end}, -1, rule.skipped) for end in ends):
            weight = subtract(space, weight, ban.condition)
    drafts = [_Output("", weight, form.cost)] if weight else []
    firsts = {case.first for case in rule.cases}
    for index, symbol in enumerate(symbols):
        cases = [] if firsts.isdisjoint((symbol, "")) else _cases_at(rule, symbols, index)
        if not (cases or symbol in rule.markers or any(draft.queue for draft in drafts)):
            drafts = [draft.copying(symbol) for draft in drafts]
            continue
        reading = _RuleAtSymbol(space, rule, symbols, index, cases)
        drafts = list(dict.fromkeys(after for before in drafts for after in reading.carry_on(before)))
        drafts = [draft for draft in drafts if draft.cost <= most_cost]
        if len(drafts) > _MOST_FORMS:
            raise mistake(
                f"the rule '{rule.name}' gives more than {_MOST_FORMS:,} forms of one word", rule.place
            )
    return list(dict.fromkeys(Form(d.written, d.weight, d.cost, d.used) for d in drafts))


@functools.lru_cache(maxsize=200)
def _mirrored_rule(rule: Rule) -> tuple[Rule, dict[Case, Case]]:
    """A leftward rule is a spreading rule in a mirror. Each case comes with the one that it mirrors."""
    cases = {
        Case(
            c.first, (c.outputs[0][::-1],), _mirrored_regex(c.after), _mirrored_regex(c.left), c.condition
        ): c
        for c in rule.cases
    }
    return attrs.evolve(rule, cases=tuple(cases), spreading=True, leftward=False), cases


def _mirrored(symbols: str) -> str:
    return symbols[::-1].translate(_OPPOSITE_EDGES)


def _mirrored_regex(regex: Regex) -> Regex:
    match regex:
        case OneOf(symbols):
            return OneOf(frozenset(map(_mirrored, symbols)))
        case Chain(parts):
            return Chain(tuple(map(_mirrored_regex, reversed(parts))))
        case Either(options):
            return Either(tuple(map(_mirrored_regex, options)))
        case Star(repeated):
            return Star(_mirrored_regex(repeated))


def _cases_at(rule: Rule, symbols: str, index: int) -> list[Case]:
    """Those that match here, except that a spreading rule's left contexts depend on what it has written."""
    return [
        case
        for case in rule.cases
        if case.first in ("", symbols[index])
        and _reach(case.after, symbols, {index + len(case.first)}, 1, rule.skipped)
        and (rule.spreading or _ends_with(symbols[:index], case.left, rule))
    ]


def _ends_with(symbols: str, regex: Regex, rule: Rule) -> bool:
    return bool(_reach(regex, symbols, {len(symbols)}, -1, rule.skipped))


@attrs.frozen
class _RuleAtSymbol:
    """The rule at one symbol of the string."""

    space: FeatureSpace
    rule: Rule
    symbols: str
    index: int
    cases: list[Case]

    def carry_on(self, draft: _Output) -> Iterator[_Output]:
        symbol, applies = self.symbols[self.index], _in_domain(self.rule, self.symbols[: self.index])
        drafts = [draft]
        if applies and not (draft.queue or draft.inserted or symbol == WORD_START):
            drafts = [
                _Output(d.written + "".join(d.queue), d.weight, d.cost, inserted=bool(d.queue), used=d.used)
                for d in self._choices(draft, "")
            ]
        for draft in drafts:
            if symbol in EDGES:
                yield draft.copying(symbol)
                continue
            for chosen in self._choices(draft, symbol) if applies and not draft.queue else [draft]:
                output, *rest = chosen.queue or (symbol,)
                yield _Output(
                    chosen.written + output, chosen.weight, chosen.cost, tuple(rest), used=chosen.used
                )

    def _choices(self, draft: _Output, first: str) -> Iterator[_Output]:
        """Each word takes the first case that matches and whose condition it meets."""
        space, rule, unmatched = self.space, self.rule, draft.weight
        for case in self.cases:
            if case.first == first and (not rule.spreading or _ends_with(draft.written, case.left, rule)):
                if weight := unify(space, unify(space, unmatched, case.condition), rule.may_apply(space)):
                    used = (*draft.used, case)
                    yield _Output(draft.written, weight, draft.cost + rule.cost, case.outputs, used=used)
                unmatched = subtract(space, unmatched, case.condition)
        if first and first in rule.markers:
            return
        if unmatched is draft.weight:
            yield draft
        elif unchanged := union(space, unmatched, unify(space, draft.weight, rule.may_skip(space))):
            yield attrs.evolve(draft, weight=unchanged)


def _in_domain(rule: Rule, before: str) -> bool:
    return not rule.in_stem or before.rfind(STEM_START) > before.rfind(STEM_END)


def _reach(regex: Regex, symbols: str, starts: set[int], direction: int, skipped: str) -> set[int]:
    """Where a match can end, going rightwards (1) or leftwards (-1) from any of the starts."""
    match regex:
        case OneOf(wanted):
            ends = set()
            for position in starts:
                while 0 <= (index := position - (direction < 0)) < len(symbols):
                    position += direction
                    if symbols[index] in wanted:
                        ends.add(position)
                    if symbols[index] not in skipped:
                        break
            return ends
        case Chain(parts):
            for part in parts[::direction]:
                starts = starts and _reach(part, symbols, starts, direction, skipped)
            return starts
        case Either(options):
            return {end for option in options for end in _reach(option, symbols, starts, direction, skipped)}
        case Star(repeated):
            reached = set(starts)
            while starts := _reach(repeated, symbols, starts, direction, skipped) - reached:
                reached |= starts
            return reached
