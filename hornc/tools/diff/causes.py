"""Finding the line that makes one grammar's word differ from the other's."""

from __future__ import annotations

import itertools
import operator
from collections.abc import Iterable, Iterator

import attrs

from hornc.compiler.rules.cases import Rule
from hornc.explain.derivation import Derivation
from hornc.explain.morphotactics import (
    ENTRY,
    MORPH,
    TEMPLATE,
    Formative,
    SourceLine,
    case_line,
    constrained,
    line_of,
    written,
)
from hornc.features.weights import meet
from hornc.morphology.generator import Base
from hornc.tools.diff.versions import GrammarVersion


@attrs.frozen
class Cause:
    name: str
    line: SourceLine | None = None


@attrs.frozen
class _Suspect:
    version: GrammarVersion
    name: str
    line: SourceLine | None


class Blame:
    def __init__(self, old: GrammarVersion, new: GrammarVersion) -> None:
        self._old, self._new = old, new

    def cause(
        self,
        version: GrammarVersion,
        made: Derivation,
        cells: list[tuple[Base, int]],
        rivals: list[Derivation],
    ) -> Cause:
        """`made` is in one version only. `cells` and `rivals` are what the other has in its place."""
        other = self._other(version)
        if not cells:
            suspects = [
                _of_formative(version, formative) for formative in made.formatives if formative.kind == ENTRY
            ]
        elif not rivals:
            suspects = list(self._against_features(version, made, *cells[0]))
        else:
            rival = max(rivals, key=lambda rival: _likeness(version, made, other, rival))
            suspects = list(self._between(version, made, rival))
        edited = [
            s for s in suspects if s.line and s.version.text_of(s.line) not in self._other(s.version).texts
        ]
        chosen = next((s for s in edited if s.version is self._new), None) or (edited or suspects)[0]
        return Cause(chosen.name, chosen.line and chosen.version.shown(chosen.line))

    def _other(self, version: GrammarVersion) -> GrammarVersion:
        return self._new if version is self._old else self._old

    def _against_features(
        self, version: GrammarVersion, made: Derivation, base: Base, vector: int
    ) -> Iterator[_Suspect]:
        """The other version has the root, but no formatives that fit these features."""
        other = self._other(version)
        inspector, space = other.inspector, other.inspector.space
        fillings = [
            f
            for use in dict.fromkeys(inspector.graph.stems())
            for f in inspector.fillings(use, base, base.head)
        ]
        entries = [formative for formative in made.formatives if formative.kind == ENTRY]
        if not any(_same_entry(version, entry, other, f.entry) for entry in entries for f in fillings):
            yield from (_of_formative(other, filling.entry) for filling in fillings[:1])
            yield from (_of_formative(version, entry) for entry in entries)
        for constraint in inspector.grammar.constraints if vector else ():
            if not constrained(space, (vector,), [constraint]):
                yield _Suspect(other, f"the constraint {constraint.text}", line_of(constraint.place))
        for formative in (formative for formative in made.formatives if formative.kind in (MORPH, TEMPLATE)):
            there = (
                inspector.graph.morphs.values() if formative.kind == MORPH else (f.overt for f in fillings)
            )
            twins = [twin for twin in there if (twin.owner, twin.form) == (formative.owner, formative.form)]
            if not any(meet(space, twin.weight, (vector,)) for twin in twins):
                yield _of_formative(version, formative)
                yield from (_of_formative(other, twin) for twin in twins if twin.gloss == formative.gloss)
        for word in version.inspector.grammar.words:
            if made.formatives[0].owner == word.name:
                yield _Suspect(version, f"the word class {word.name}", line_of(word.place))

    def _between(self, version: GrammarVersion, made: Derivation, rival: Derivation) -> Iterator[_Suspect]:
        other = self._other(version)
        for obstacle in rival.obstacles:
            if isinstance(obstacle, Rule):
                yield _Suspect(other, f"the filter {obstacle.name}", line_of(obstacle.place))
            else:
                yield from (
                    _of_formative(version, formative)
                    for formative in made.formatives
                    if _key(formative) == _key(obstacle)
                )
                yield _of_formative(other, obstacle)
        sides = [(version, made), (other, rival)][:: 1 if version is self._new else -1]
        for (here, ours), (there, theirs) in (sides, sides[::-1]):
            for formative in (formative for formative in ours.formatives if formative.form):
                twins = [twin for twin in theirs.formatives if _key(twin) == _key(formative)]
                if not twins or (
                    formative.kind == ENTRY and not _same_entry(here, formative, there, twins[0])
                ):
                    yield _of_formative(here, formative)
        if version.inspector.shown(made.start.symbols) == other.inspector.shown(rival.start.symbols):
            yield from self._rules(*(derivation for _, derivation in sides))
        yield _Suspect(self._new, "the spelling, or which forms are variants", None)
        for here, ours in sides:  # These count only if they were edited.
            yield from (_of_formative(here, formative) for formative in ours.formatives if formative.form)
            yield from (s for change in ours.changes for s in _of_rule(here, change.rule, change.lines))

    def _rules(self, new: Derivation, old: Derivation) -> Iterator[_Suspect]:
        """The rules at which the two derivations part."""
        shared = _shared_steps(self._new, new, self._old, old)
        sides = ((self._new, new), (self._old, old))
        parting = {version: c for version, d in sides for c in d.changes[shared : shared + 1]}
        rules = {rule.name: rule for rule in self._new.inspector.grammar.rules}
        before, after = ([rule.name for rule in v.inspector.grammar.rules] for v in (self._old, self._new))
        applied = dict.fromkeys(change.rule.name for d in (new, old) for change in d.changes[shared:])
        for first, second in itertools.combinations(
            [name for name in after if name in applied and name in before], 2
        ):
            if before.index(first) > before.index(second):
                yield _Suspect(
                    self._new, f"the rule {first}, now before {second}", line_of(rules[first].place)
                )
                return
        # Of two different rules, the earlier one is that which the other derivation passed by.
        for version in sorted(parting, key=lambda v: [*after, *before].index(parting[v].rule.name)):
            change = parting[version]
            if version is self._old and (rule := rules.get(change.rule.name)):
                yield from _of_rule(self._new, rule, [case_line(rule, case) for case in rule.cases])
            yield from _of_rule(version, change.rule, change.lines)


def _of_formative(version: GrammarVersion, formative: Formative) -> _Suspect:
    return _Suspect(version, str(formative), formative.line)


def _of_rule(version: GrammarVersion, rule: Rule, lines: Iterable[SourceLine]) -> list[_Suspect]:
    return [
        _Suspect(version, f"the rule {rule.name}", line)
        for line in dict.fromkeys([*lines, line_of(rule.place)])
    ]


def _key(formative: Formative) -> tuple[str, str, str]:
    return formative.kind, formative.owner, formative.form


def _same_entry(first: GrammarVersion, one: Formative, second: GrammarVersion, another: Formative) -> bool:
    ours, theirs = written(first.inspector.space, one.weight), written(second.inspector.space, another.weight)
    return one.form == another.form and ours == theirs


def _shared_steps(first: GrammarVersion, one: Derivation, second: GrammarVersion, another: Derivation) -> int:
    steps = (
        [(c.rule.name, v.inspector.shown(c.after)) for c in d.changes]
        for v, d in ((first, one), (second, another))
    )
    return sum(itertools.takewhile(bool, map(operator.eq, *steps)))


def _likeness(
    first: GrammarVersion, one: Derivation, second: GrammarVersion, another: Derivation
) -> tuple[int, ...]:
    differing = {_key(p) for p in one.formatives if p.form} ^ {_key(p) for p in another.formatives if p.form}
    return -len(differing), -len(another.obstacles), _shared_steps(first, one, second, another)
