"""The reasons why one derivation fails: features that clash, a filter, a context, a rule, or an empty cell.

Each reason is a `Finding`, with the lines of the grammar that are to blame. To get "citys" and not "cities",
one rule would have to be left out:

>>> from hornc.tools.scaffold import STARTER
>>> english = Inspector(STARTER)
>>> cities = english.derivation_of(english.paths("cities")[0])
>>> repairs = RuleRepairs(english, cities, english.compiled.orthography.read("citys").decode("latin-1"))
>>> next(repairs.of_rules_that_applied()).message
'the obligatory rule y_to_i applies, and gives cities'
"""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import attrs

from hornc.compiler.declarations.features import Constraint
from hornc.compiler.morphotactics.slots import Morph
from hornc.compiler.rules.cases import OBLIGATORY, Case, Rule
from hornc.compiler.rules.interpreter import Form
from hornc.explain.derivation import Derivation, RuleApplication
from hornc.explain.inspector import Inspector
from hornc.explain.letters import declaration_of, unwritable_symbol, why_unwritable
from hornc.explain.morphotactics import (
    ABSENCE,
    BLOCKED,
    CLASH,
    ENTRY,
    NO_CELL,
    REQUEST,
    REQUIREMENT,
    TEMPLATE,
    Formative,
    Note,
    asked_for,
    case_line,
    constrained,
    line_of,
    meet_all,
    unbounded,
    written,
)
from hornc.features.space import USAGE, WORD, FeatureSpace, Field, entails
from hornc.features.weights import Weight, hull, meet, subtract
from hornc.fst.regex import literal
from hornc.model.alphabet import EDGES, WORD_START, without_edges
from hornc.model.description import HEAD, MEMBER
from hornc.morphology.generator import Base

LETTER, ROOT, CONTEXT, FILTER, SCRIPT = "letter", "root", "context", "filter", "script"
RULE, ORDER, VARIANT_ONLY, SPELLING = "rule", "order", "variant", "spelling"
MISSPELLING = "slip"  # A spelling error that a lenient rule accepts.

# An entry that is too narrow is a likely fault. A clash with something that cannot be seen is not.
_DISTANCES = {ENTRY: -0.5, REQUEST: 0, ABSENCE: 0.2}
_UNSEEN_DISTANCE = 0.8
_MOST_FREE_FORMS = 100
_OBJECTION = re.compile(r"(.*) \((.+):(\d+)\)")


@attrs.frozen
class Finding:
    """One reason why a word or a cell does not come out."""

    kind: str
    message: str
    notes: tuple[Note, ...] = ()
    derivation: Derivation | None = None
    distance: float = 0  # How far-fetched it is.


def clash_among(inspector: Inspector, formatives: Sequence[Formative]) -> Finding | None:
    """A minimal set of these formatives and the constraints that does not unify. None if all do."""

    def possible(parties: Sequence[Formative | Constraint]) -> bool:
        weight = meet_all(inspector.space, (party for party in parties if isinstance(party, Formative)))
        return bool(constrained(inspector.space, weight, [c for c in parties if isinstance(c, Constraint)]))

    # What is tried first is dropped if it can be, so the blame falls on what the reader can see.
    unseen_first = sorted(formatives, key=lambda p: (p.kind == REQUEST, bool(p.form), p.kind != ENTRY))
    parties: list[Formative | Constraint] = [*inspector.grammar.constraints, *unseen_first]
    if possible(parties):
        return None
    for party in list(parties):
        if not possible(others := [other for other in parties if other is not party]):
            parties = others
    constraints = [party for party in parties if isinstance(party, Constraint)]
    clashing = [formative for formative in formatives if formative in parties]
    if blocked := next(filter(None, (_blocking(inspector, f, formatives) for f in clashing)), None):
        return blocked
    fields = _fields_at_issue(inspector.space, clashing, constraints)
    mask = sum(field.mask for field in fields)
    word_class = next((p.weight for p in formatives if p.kind == REQUIREMENT), (inspector.space.top,))
    notes = [note for f in clashing for note in _notes(inspector, f, clashing, mask, word_class)]
    notes += [Note(f"constraint {constraint.text}", line_of(constraint.place)) for constraint in constraints]
    members = (f.position for f in formatives if f.position and f.position.role == MEMBER)
    member = next((position for position in members if position.condition is None), None)
    if member and any(field.feature.lexical for field in fields) and any(f.morph for f in clashing):
        text = "an affix agrees with the head of a compound, unless it is in < > with another member"
        notes.append(Note(text, line_of(member.place)))
    names, features = " and ".join(map(str, clashing)), ", ".join(field.name for field in fields)
    if len(clashing) > 2:
        message = f"its parts cannot agree on {features}"
    elif constraints:
        message = f"a constraint forbids {names}{' together' * (len(clashing) > 1)}"
    else:
        message = f"{names} clash on {features}"
    distance = sum(_DISTANCES.get(f.kind, _UNSEEN_DISTANCE * (not f.form)) for f in clashing)
    distance += 1.6 + 0.2 * (len(fields) > 1) + _UNSEEN_DISTANCE * (fields == [inspector.space.fields[WORD]])
    return Finding(CLASH, message, tuple(notes), distance=distance)


def _blocking(inspector: Inspector, loser: Formative, formatives: Sequence[Formative]) -> Finding | None:
    """The whole word or the more specific morph that takes the place of a formative which would fit."""
    space = inspector.space
    others = inspector.resolved(meet_all(space, (other for other in formatives if other is not loser)))
    if loser.morph:
        any_usage = tuple(vector | space.fields[USAGE].mask for vector in loser.weight)
        taken = subtract(space, meet(space, others, loser.morph.features), any_usage)
        for winner in inspector.graph.morphs.values() if taken else ():
            if winner.owner == loser.owner and winner.morph and meet(space, taken, winner.weight):
                return _giving_way(loser, winner.morph, f"is {written(space, winner.morph.features)}")
    is_alone = sum(formative.kind == ENTRY for formative in formatives) == 1
    if (lexeme := loser.lexeme) and is_alone and not loser.is_whole:
        for stem in lexeme.stems:
            if stem.is_whole and others and meet(space, stem.weight, others):
                name = inspector.grammar.alphabet.name(stem.symbols)
                line = inspector.stems.line(lexeme, stem.symbols)
                note = Note(f"<{name}> takes the place of the regular form", line)
                return Finding(BLOCKED, f"the whole word <{name}> blocks it", (note,), distance=1)
    return None


def _giving_way(loser: Formative, winner: Morph, reason: str) -> Finding:
    name = f"'{winner.name or '0'}'"
    notes = (
        Note(f"{name} {reason}", line_of(winner.place)),
        Note(f"{loser} is for the other words", loser.line),
    )
    return Finding(BLOCKED, f"{loser} gives way to the more specific {name}", notes, distance=1)


def _fields_at_issue(
    space: FeatureSpace, formatives: list[Formative], constraints: list[Constraint]
) -> list[Field]:
    """Those on which the formatives plainly disagree, or else the fewest that the clash needs."""
    fields = [field for field in space.fields.values() if field.name != WORD]
    common = space.top
    for formative in formatives:
        common &= hull(formative.weight)
    if plain := [field for field in fields if not common & field.mask]:
        return [field for field in plain if not field.feature.hidden] or plain
    needed, ignored = [], 0
    for field in space.fields.values():
        weight: Weight = (space.top,)
        for formative in formatives:
            weight = meet(space, weight, tuple(vector | ignored | field.mask for vector in formative.weight))
        if constrained(space, weight, constraints):
            needed.append(field)
        else:
            ignored |= field.mask
    return [field for field in needed if field.name != WORD] or needed


def _notes(
    inspector: Inspector, formative: Formative, clashing: list[Formative], mask: int, word_class: Weight
) -> list[Note]:
    space = inspector.space
    others = meet_all(space, (other for other in clashing if other is not formative))
    if formative.kind == ABSENCE:
        morphs = (morph for slot in inspector.graph.left_out[formative] for morph in slot.morphs)
        if due := next((morph for morph in morphs if meet(space, morph.features, others)), None):
            wanted, features = inspector.graph.morphs[due], written(space, due.features)
            return [Note(f"{wanted} cannot be left out of a word that is {features}", wanted.line)]
    weight = meet(space, formative.weight, word_class) or formative.weight
    verb = "requires" if formative.kind == REQUIREMENT else "allows only" if formative.kind == ENTRY else "is"
    notes = [Note(f"{formative} {verb} {written(space, weight, mask)}", formative.line)]
    if formative.kind == TEMPLATE and (gap := inspector.stems.gap(formative, others)):
        notes.append(gap)
    for lexeme in inspector.lexemes_named(formative.form) if formative.kind == ENTRY else ():
        for stem in lexeme.stems:
            if stem.symbols != lexeme.root and meet(space, stem.weight, (hull(others) | space.top & ~mask,)):
                name = inspector.grammar.alphabet.name(stem.symbols)
                line = inspector.stems.line(lexeme, stem.symbols)
                notes.append(Note(f"its irregular stem <{name}> is used instead", line))
    return notes


def obstacle_in(derivation: Derivation) -> Finding:
    obstacle, distance = derivation.obstacles[0], len(derivation.obstacles)
    if isinstance(obstacle, Rule):
        note = Note(f"forbid {obstacle.name}", line_of(obstacle.place))
        return Finding(FILTER, f"the filter {obstacle.name} forbids it", (note,), derivation, distance)
    if objection := obstacle.objection:
        return Finding(objection.kind, objection.message, objection.notes, derivation, distance)
    if derivation.winner:
        finding = _giving_way(obstacle, derivation.winner, "has its context here")
        return attrs.evolve(finding, derivation=derivation, distance=distance)
    note = Note(f"the context of {obstacle} does not match", obstacle.line)
    return Finding(CONTEXT, f"{obstacle} cannot stand in this context", (note,), derivation, distance)


def _writers(derivation: Derivation) -> list[RuleApplication | None]:
    """For each symbol of the outcome, the last change that wrote it."""
    writers: list[RuleApplication | None] = [None] * len(derivation.start.symbols)
    for change in derivation.changes:
        edits = difflib.SequenceMatcher(None, change.before, change.after, autojunk=False).get_opcodes()
        writers = [
            writer
            for action, start, end, first, last in edits
            for writer in (writers[start:end] if action == "equal" else [change] * (last - first))
        ]
    return writers


class RuleRepairs:
    """Drops, moves or forces one rule at a time, to find the edit that would give the wanted word."""

    def __init__(
        self, inspector: Inspector, derivation: Derivation, wanted: str, last_effort: float = math.inf
    ) -> None:
        """`wanted` is in units. Nothing more is tried once the deriver's effort has passed `last_effort`."""
        self._last_effort = last_effort
        self._inspector, self._derivation, self._wanted = inspector, derivation, wanted
        self._rules = inspector.deriver.rules
        self._start = Derivation(derivation.formatives, derivation.start, derivation.start)
        self._got = inspector.spelt(derivation) or inspector.shown(derivation.end.symbols)

    def of_rules_that_applied(self) -> Iterator[Finding]:
        stages = (self._start.start.symbols, *(change.after for change in self._derivation.changes))
        forms = [Form(symbols, self._start.start.weight) for symbols in stages]
        for change in self._derivation.changes:
            rule = change.rule
            others, place = [other for other in self._rules if other is not rule], self._rules.index(rule)
            if self._works(others):
                before, after = map(self._inspector.shown, (change.before, change.after))
                notes = tuple(Note(f"{rule.name} turns {before} into {after}", line) for line in change.lines)
                kind = "obligatory rule" if rule.mode == OBLIGATORY else "rule"
                yield self._finding(RULE, f"the {kind} {rule.name} applies, and gives {self._got}", notes, 1)
            for way in ("leftward", "spreading"):
                turned = attrs.evolve(rule, leftward=way == "leftward", spreading=way == "spreading")
                is_simple = all(len(case.target) == 1 for case in rule.cases)
                is_new = (turned.leftward, turned.spreading) != (rule.leftward, rule.spreading)
                if (
                    is_simple
                    and is_new
                    and self._feeds_itself(change)
                    and self._works([*others[:place], turned, *others[place:]])
                ):
                    side = "right" if turned.leftward else "left"
                    note = Note(f"its {side} context does not see what it has changed", line_of(rule.place))
                    yield self._finding(
                        RULE, f"it would come out if {rule.name} were a {way} rule", (note,), 0.9
                    )
            for to in sorted(range(len(self._rules)), key=lambda to: abs(to - place))[1:]:
                passed = self._rules[to]
                if not any(self._inspector.deriver.may_change(passed, form) for form in forms):
                    continue
                outcome = self._works([*others[:to], rule, *others[to:]])
                if outcome and any(c.rule == passed for c in (*outcome.changes, *self._derivation.changes)):
                    first, second = (rule, passed) if to < place else (passed, rule)
                    message = f"it would come out if the rule {first.name} came before {second.name}"
                    notes = tuple(Note(f"rule {r.name}", line_of(r.place)) for r in (second, first))
                    yield self._finding(ORDER, message, notes, 0.9)
                    break

    def of_rules_that_did_not_apply(self) -> Iterator[Finding]:
        space, symbols = self._inspector.space, self._derivation.start.symbols
        changes = {change.rule: change.after for change in self._derivation.changes}
        for place, rule in enumerate(self._rules):
            if self._is_spent():
                return
            tried = set()
            for case, trial, of_context in self._trials(rule, symbols):
                line = case_line(rule, case)
                forced = attrs.evolve(rule, cases=(trial,), mode=OBLIGATORY, spreading=False, leftward=False)
                if line not in tried and self._works([*self._rules[:place], forced, *self._rules[place:]]):
                    tried.add(line)
                    reason = f"its context does not match in {self._inspector.shown(symbols)}"
                    if not of_context:
                        reason = f"it applies only when {written(space, case.condition)}"
                    message = f"it would come out if the rule {rule.name} applied here"
                    distance = (2.4 if case.target else 3.1) if of_context else 1.5
                    yield self._finding(RULE, message, (Note(reason, line),), distance)
            symbols = changes.get(rule, symbols)

    def by_position(self) -> Finding:
        """With no rule to move or drop: what wrote the part of the word in which the difference lies."""
        owners: list[Formative | RuleApplication] = []
        by_edge, symbols = self._derivation.owners, self._derivation.end.symbols
        edges = 0
        for symbol, writer in zip(symbols, _writers(self._derivation), strict=True):
            edges += symbol in EDGES and symbol != WORD_START
            owner = writer or by_edge[min(max(edges - 1, 0), len(by_edge) - 1)]
            owners += [owner] * len(self._inspector.compiled.orthography.units(symbol))
        matcher = difflib.SequenceMatcher(None, self._inspector.units(self._derivation), self._wanted)
        suspects = dict.fromkeys(
            owner
            for action, start, end, _, _ in matcher.get_opcodes()
            if action != "equal"
            for owner in (owners[start:end] or owners[max(start - 1, 0) : start + 1])
        )
        notes = [
            Note(f"the difference lies in what the rule {change.rule.name} writes", line)
            for change in suspects
            if isinstance(change, RuleApplication)
            for line in change.lines
        ]
        notes += [Note(f"the difference lies in {x}", x.line) for x in suspects if isinstance(x, Formative)]
        return self._finding(SPELLING, f"the grammar gives {self._got}", tuple(notes), 4)

    def _trials(self, rule: Rule, symbols: str) -> Iterator[tuple[Case, Case, bool]]:
        """Each case without its condition if that fails, or else tied to each place that has its target."""
        space = self._inspector.space
        if not meet(space, self._derivation.end.weight, rule.may_apply(space)):
            return
        for case in rule.cases:
            if not meet(space, self._derivation.end.weight, case.condition):
                if case.target in without_edges(symbols):
                    yield case, attrs.evolve(case, condition=(space.top,)), False
                continue
            for i in range(1, len(symbols)):
                if symbols.startswith(case.first, i) and without_edges(symbols[i:]).startswith(case.target):
                    left, after = literal(symbols[:i]), literal(symbols[i + len(case.first) :])
                    yield case, attrs.evolve(case, left=left, after=after), True

    def _feeds_itself(self, change: RuleApplication) -> bool:
        return self._inspector.deriver.may_change(change.rule, Form(change.after, self._start.start.weight))

    def _is_spent(self) -> bool:
        return self._inspector.deriver.effort > self._last_effort

    def _works(self, rules: Sequence[Rule]) -> Derivation | None:
        if self._is_spent():
            return None
        outcomes = self._inspector.deriver.run(self._start, rules, self._derivation.end.cost + 1)
        return next(self._inspector.that_spell(outcomes, self._wanted), None)

    def _finding(self, kind: str, message: str, notes: tuple[Note, ...], distance: float) -> Finding:
        return Finding(kind, message, notes, self._derivation, distance)


def without_a_plan(inspector: Inspector, base: Base, vector: int) -> Finding:
    """The features cannot even be completed: the entry, a table, a slot or a constraint objects."""
    objection = inspector.engine.generator.objection(base, vector)
    uses = dict.fromkeys(use for use in inspector.graph.stems() if use.role == HEAD)
    if named := _OBJECTION.fullmatch(objection):  # The compiled file knows only the file's bare name.
        places = [slot.place for slot in inspector.grammar.slots.values()]
        places += [constraint.place for constraint in inspector.grammar.constraints]
        lines = {line_of(p) for p in places if (Path(p.file).name, str(p.line)) == named.group(2, 3)}
        return Finding(NO_CELL, named[1], tuple(Note("it is written here", line) for line in sorted(lines)))
    fillings = [filling for use in uses for filling in inspector.fillings(use, base, base.head)]
    fitting = [f for f in fillings if not f.template or meet(inspector.space, f.template.weight, (vector,))]
    if fillings and not fitting:
        entry, template = fillings[0].entry, fillings[0].overt
        cell = inspector.stems.gap(template, (vector,)) or Note("its templates", template.line)
        notes = (Note(f"{entry} has this shape", entry.line), cell)
        return Finding(NO_CELL, f"the templates of {template.owner} have no cell for these features", notes)
    # Does every stem clash with the request, or every morph that marks one of its values?
    choices = [[filling.formatives for filling in fitting]]
    for field in inspector.space.restricted(vector):
        value = field.narrow(inspector.space.top, vector)
        choices.append([(m,) for m in inspector.graph.morphs.values() if entails(hull(m.weight), value)])
    for options in choices:
        clashes = [clash_among(inspector, [asked_for(vector), *option]) for option in options]
        if clashes and clashes[0] and all(clashes):
            return clashes[0]
    return Finding(NO_CELL, objection, tuple(Note(str(f.entry), f.entry.line) for f in fillings[:1]))


def without_a_form(inspector: Inspector, derivations: list[Derivation]) -> list[Finding]:
    """The features fit, but every derivation comes to nothing."""
    findings: dict[str, Finding] = {}
    fewest = min((len(derivation.obstacles) for derivation in derivations), default=0)
    for derivation in (d for d in derivations if len(d.obstacles) == fewest):
        if derivation.obstacles:
            finding = obstacle_in(derivation)
        elif inspector.is_standard(derivation):
            if inspector.spelt(derivation) is not None:
                continue
            message = f"the script cannot spell {inspector.shown(derivation.end.symbols)}"
            symbol = unwritable_symbol(inspector, derivation.end.symbols)
            note = Note(why_unwritable(inspector, symbol), declaration_of(inspector, symbol))
            finding = Finding(SCRIPT, message, (note,), derivation)
        else:
            message = "it has only variants, which are generated on request"
            finding = Finding(VARIANT_ONLY, message, (), derivation)
        findings.setdefault(finding.message, finding)
    return list(findings.values())


def swamping_slots(inspector: Inspector) -> Iterator[Note]:
    """Repeated slots whose morphs have no features, and so are generated in every order."""
    for item, word in inspector.graph.stacks.items():
        free = sum(
            morph.features == (inspector.space.top,) and bool(morph.name) for morph in item.slot.morphs
        )
        forms = sum(free**count for count in range(item.least, (item.most or 0) + 1))
        if forms > _MOST_FREE_FORMS:
            cause = (
                f"the slot {item.slot.name} gives every cell {forms:,} forms, as its morphs have no features"
            )
            yield Note(f"{cause}; give them some, or write {unbounded(item)}", line_of(word.place))
