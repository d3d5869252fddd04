"""Trying small changes to the rules, to find the one that would make a derivation end in the wanted word."""

from __future__ import annotations

import difflib
from collections.abc import Iterator, Sequence

import attrs

from hornc.compiler.rules.cases import OBLIGATORY, Case, Rule
from hornc.explain.bench import Bench
from hornc.explain.cascade import Change, Derivation
from hornc.explain.findings import CONTEXT, FILTER, ORDER, RULE, SPELLING, Finding, Note
from hornc.explain.pieces import Piece, line_of, meet, written
from hornc.fst.regex import literal
from hornc.model.alphabet import EDGES, WORD_START, without_edges


def obstacle_in(derivation: Derivation) -> Finding:
    obstacle, distance = derivation.obstacles[0], len(derivation.obstacles)
    if isinstance(obstacle, Rule):
        note = Note(f"forbid {obstacle.name}", line_of(obstacle.place))
        return Finding(FILTER, f"the filter {obstacle.name} forbids it", (note,), derivation, distance)
    note = Note(f"the context of {obstacle} does not match", obstacle.line)
    return Finding(CONTEXT, f"{obstacle} cannot stand in this context", (note,), derivation, distance)


def _writers(derivation: Derivation) -> list[Change | None]:
    """For each symbol of the outcome, the last change that wrote it."""
    writers: list[Change | None] = [None] * len(derivation.start.symbols)
    for change in derivation.changes:
        edits = difflib.SequenceMatcher(None, change.before, change.after, autojunk=False).get_opcodes()
        writers = [
            writer
            for action, start, end, first, last in edits
            for writer in (writers[start:end] if action == "equal" else [change] * (last - first))
        ]
    return writers


class Repairs:
    def __init__(self, bench: Bench, derivation: Derivation, wanted: str) -> None:
        """`wanted` is in units."""
        self._bench, self._derivation, self._wanted = bench, derivation, wanted
        self._rules = bench.cascade.rules
        self._start = Derivation(derivation.pieces, derivation.start, derivation.start)
        self._got = bench.spelt(derivation) or bench.shown(derivation.end.symbols)

    def of_rules_that_applied(self) -> Iterator[Finding]:
        for change in self._derivation.changes:
            rule = change.rule
            others, place = [other for other in self._rules if other is not rule], self._rules.index(rule)
            if self._works(others):
                before, after = map(self._bench.shown, (change.before, change.after))
                notes = tuple(Note(f"{rule.name} turns {before} into {after}", line) for line in change.lines)
                kind = "obligatory rule" if rule.mode == OBLIGATORY else "rule"
                yield self._finding(RULE, f"the {kind} {rule.name} applies, and gives {self._got}", notes, 1)
            for to in sorted(range(len(self._rules)), key=lambda to: abs(to - place))[1:]:
                passed = self._rules[to]
                outcome = self._works([*others[:to], rule, *others[to:]])
                if outcome and passed in (
                    other.rule for other in (*outcome.changes, *self._derivation.changes)
                ):
                    first, second = (rule, passed) if to < place else (passed, rule)
                    message = f"it would come out if the rule {first.name} came before {second.name}"
                    notes = tuple(Note(f"rule {r.name}", line_of(r.place)) for r in (second, first))
                    yield self._finding(ORDER, message, notes, 0.9)
                    break

    def of_rules_that_did_not_apply(self) -> Iterator[Finding]:
        space, symbols = self._bench.space, self._derivation.start.symbols
        changes = {change.rule: change.after for change in self._derivation.changes}
        for place, rule in enumerate(self._rules):
            tried = set()
            for case, trial, of_context in self._trials(rule, symbols):
                line = line_of(case.place or rule.place)
                forced = attrs.evolve(rule, cases=(trial,), mode=OBLIGATORY, spreading=False)
                if line not in tried and self._works([*self._rules[:place], forced, *self._rules[place:]]):
                    tried.add(line)
                    reason = f"its context does not match in {self._bench.shown(symbols)}"
                    if not of_context:
                        reason = f"it applies only when {written(space, case.condition)}"
                    message = f"it would come out if the rule {rule.name} applied here"
                    distance = (2.4 if case.target else 3.1) if of_context else 1.5
                    yield self._finding(RULE, message, (Note(reason, line),), distance)
            symbols = changes.get(rule, symbols)

    def by_position(self) -> Finding:
        """With no rule to move or drop: what wrote the stretch of the word in which the difference lies."""
        owners: list[Piece | Change] = []
        by_edge, symbols = self._derivation.owners, self._derivation.end.symbols
        edges = 0
        for symbol, writer in zip(symbols, _writers(self._derivation), strict=True):
            edges += symbol in EDGES and symbol != WORD_START
            owner = writer or by_edge[min(max(edges - 1, 0), len(by_edge) - 1)]
            owners += [owner] * len(self._bench.compiled.orthography.units(symbol))
        matcher = difflib.SequenceMatcher(None, self._bench.units(self._derivation), self._wanted)
        suspects = dict.fromkeys(
            owner
            for action, start, end, _, _ in matcher.get_opcodes()
            if action != "equal"
            for owner in (owners[start:end] or owners[max(start - 1, 0) : start + 1])
        )
        notes = [
            Note(f"the difference lies in what the rule {change.rule.name} writes", line)
            for change in suspects
            if isinstance(change, Change)
            for line in change.lines
        ]
        notes += [Note(f"the difference lies in {x}", x.line) for x in suspects if isinstance(x, Piece)]
        return self._finding(SPELLING, f"the grammar gives {self._got}", tuple(notes), 4)

    def _trials(self, rule: Rule, symbols: str) -> Iterator[tuple[Case, Case, bool]]:
        """Each case without its condition if that fails, or else tied to each place that has its target."""
        space = self._bench.space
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

    def _works(self, rules: Sequence[Rule]) -> Derivation | None:
        outcomes = self._bench.cascade.run(self._start, rules)
        return next((d for d in outcomes if not d.obstacles and self._bench.units(d) == self._wanted), None)

    def _finding(self, kind: str, message: str, notes: tuple[Note, ...], distance: float) -> Finding:
        return Finding(kind, message, notes, self._derivation, distance)
