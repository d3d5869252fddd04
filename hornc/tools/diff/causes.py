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
from hornc.tools.diff.versions import Version


@attrs.frozen
class Cause:
    name: str
    line: SourceLine | None = None


@attrs.frozen
class _Suspect:
    version: Version
    name: str
    line: SourceLine | None


@attrs.frozen(eq=False)
class _Side:
    """A derivation, and the version of the grammar that makes it."""

    version: Version
    made: Derivation

    def steps(self) -> list[tuple[str, str]]:
        return [(c.rule.name, self.version.inspector.shown(c.after)) for c in self.made.changes]


class Blame:
    """Lists what may explain a difference, likeliest first, and prefers a line that was edited."""

    def __init__(self, old: Version, new: Version) -> None:
        self._old, self._new, self._other = old, new, {old: new, new: old}

    def cause(
        self, version: Version, made: Derivation, cells: list[tuple[Base, int]], rivals: list[Derivation]
    ) -> Cause:
        """`made` is in one version only. `cells` and `rivals` are what the other has in its place."""
        if not cells:
            suspects = _of_formatives(version, made.entries)
        elif not rivals:
            suspects = list(self._against_features(version, made, *cells[0]))
        else:
            ours, others = _Side(version, made), (_Side(self._other[version], rival) for rival in rivals)
            suspects = list(self._between(ours, max(others, key=lambda theirs: _likeness(ours, theirs))))
        edited = [
            s for s in suspects if s.line and s.version.text_of(s.line) not in self._other[s.version].texts
        ]
        chosen = next((s for s in edited if s.version is self._new), None) or (edited or suspects)[0]
        return Cause(chosen.name, chosen.line and chosen.version.shown(chosen.line))

    def _against_features(
        self, version: Version, made: Derivation, base: Base, vector: int
    ) -> Iterator[_Suspect]:
        """The other version has the root, but no formatives that fit these features."""
        other = self._other[version]
        inspector, space = other.inspector, other.inspector.space
        uses = dict.fromkeys(inspector.graph.stems())
        stems = [stem for use in uses for stem in inspector.fillings(use, base, base.head)]
        if not any(_same_entry(version, entry, other, s.entry) for entry in made.entries for s in stems):
            yield from _of_formatives(other, (stem.entry for stem in stems[:1]))
            yield from _of_formatives(version, made.entries)
        for use, index in itertools.product(uses, range(len(base.roots))):
            members = inspector.fillings(use, base, index)
            yield from _of_formatives(other, (member.entry for member in members if member.entry.objection))
        for constraint in inspector.grammar.constraints if vector else ():
            if not constrained(space, (vector,), [constraint]):
                yield _Suspect(other, f"the constraint {constraint.text}", line_of(constraint.place))
        for formative in (f for f in made.formatives if f.kind in (MORPH, TEMPLATE)):
            there = inspector.graph.morphs.values() if formative.kind == MORPH else (s.overt for s in stems)
            twins = [twin for twin in there if (twin.owner, twin.form) == (formative.owner, formative.form)]
            if not any(meet(space, twin.weight, (vector,)) for twin in twins):
                yield from _of_formatives(version, [formative])
                yield from _of_formatives(other, (twin for twin in twins if twin.gloss == formative.gloss))
        for side in (version, other):
            yield from _of_statements(side, made)

    def _between(self, ours: _Side, rival: _Side) -> Iterator[_Suspect]:
        for obstacle in rival.made.obstacles:
            if isinstance(obstacle, Rule):
                yield _Suspect(rival.version, f"the filter {obstacle.name}", line_of(obstacle.place))
            else:
                yield from _of_formatives(ours.version, _twins(obstacle, ours.made))
                yield from _of_formatives(rival.version, [obstacle])
        new, old = (ours, rival) if ours.version is self._new else (rival, ours)
        for here, there in ((new, old), (old, new)):
            for own in here.made.overt:
                twin = next(_twins(own, there.made), None)
                if not twin or (
                    own.kind == ENTRY and not _same_entry(here.version, own, there.version, twin)
                ):
                    yield from _of_formatives(here.version, [own])
        if len({side.version.inspector.shown(side.made.start.symbols) for side in (new, old)}) == 1:
            yield from self._rules(new, old)
        yield _Suspect(self._new, "the spelling, or which forms are variants", None)
        for side in (new, old):  # These count only if they were edited.
            yield from _of_formatives(side.version, side.made.overt)
            yield from (s for c in side.made.changes for s in _of_rule(side.version, c.rule, c.lines))
            yield from _of_statements(side.version, ours.made)

    def _rules(self, new: _Side, old: _Side) -> Iterator[_Suspect]:
        """The rules at which the two derivations part."""
        shared = _shared_steps(new, old)
        parting = {side.version: c for side in (new, old) for c in side.made.changes[shared : shared + 1]}
        rules = {rule.name: rule for rule in self._new.inspector.grammar.rules}
        before, after = ([rule.name for rule in v.inspector.grammar.rules] for v in (self._old, self._new))
        applied = {change.rule.name for side in (new, old) for change in side.made.changes[shared:]}
        for first, second in itertools.combinations([x for x in after if x in applied and x in before], 2):
            if before.index(first) > before.index(second):
                name = f"the rule {first}, now before {second}"
                yield _Suspect(self._new, name, line_of(rules[first].place))
                return
        # Of two different rules, the earlier one is that which the other derivation passed by.
        for version in sorted(parting, key=lambda v: [*after, *before].index(parting[v].rule.name)):
            change = parting[version]
            if version is self._old and (rule := rules.get(change.rule.name)):
                yield from _of_rule(self._new, rule, [case_line(rule, case) for case in rule.cases])
            yield from _of_rule(version, change.rule, change.lines)


def _of_formatives(version: Version, formatives: Iterable[Formative]) -> list[_Suspect]:
    return [_Suspect(version, str(formative), formative.line) for formative in formatives]


def _of_statements(version: Version, made: Derivation) -> Iterator[_Suspect]:
    """The word class and the slots of a derivation; then the other morphs of those slots, which may win."""
    grammar, names = version.inspector.grammar, {f.owner for f in made.formatives if f.kind == MORPH}
    for word in (word for word in grammar.words if word.name == made.formatives[0].owner):
        yield _Suspect(version, f"the word class {word.name}", line_of(word.place))
    for slot in (slot for slot in grammar.slots.values() if slot.name in names):
        yield _Suspect(version, f"the slot {slot.name}", line_of(slot.place))
    yield from _of_formatives(
        version, (f for f in version.inspector.graph.morphs.values() if f.owner in names)
    )


def _of_rule(version: Version, rule: Rule, lines: Iterable[SourceLine]) -> list[_Suspect]:
    distinct = dict.fromkeys([*lines, line_of(rule.place)])
    return [_Suspect(version, f"the rule {rule.name}", line) for line in distinct]


def _key(formative: Formative) -> tuple[str, str, str]:
    return formative.kind, formative.owner, formative.form


def _twins(formative: Formative, derivation: Derivation) -> Iterator[Formative]:
    return (other for other in derivation.formatives if _key(other) == _key(formative))


def _same_entry(first: Version, one: Formative, second: Version, another: Formative) -> bool:
    ours, theirs = written(first.inspector.space, one.weight), written(second.inspector.space, another.weight)
    return (one.form, one.is_whole, ours) == (another.form, another.is_whole, theirs)


def _shared_steps(one: _Side, another: _Side) -> int:
    return sum(itertools.takewhile(bool, map(operator.eq, one.steps(), another.steps())))


def _likeness(one: _Side, another: _Side) -> tuple[int, ...]:
    differing = set(map(_key, one.made.overt)) ^ set(map(_key, another.made.overt))
    return -len(differing), -len(another.made.obstacles), _shared_steps(one, another)
