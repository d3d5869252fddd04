"""Finding the line that makes one grammar's word differ from the other's."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator

import attrs

from hornc.compiler.rules.cases import Rule
from hornc.explain.cascade import Derivation
from hornc.explain.pieces import ENTRY, MORPH, TEMPLATE, Line, Piece, constrained, line_of, meet, written
from hornc.morphology.generator import Base
from hornc.tools.diff.versions import Version


@attrs.frozen
class Cause:
    name: str
    line: Line | None = None


@attrs.frozen
class _Suspect:
    version: Version
    name: str
    line: Line | None


class Blame:
    def __init__(self, old: Version, new: Version) -> None:
        self._old, self._new = old, new

    def cause(
        self, version: Version, made: Derivation, cells: list[tuple[Base, int]], rivals: list[Derivation]
    ) -> Cause:
        """`made` is in one version only. `cells` and `rivals` are what the other has in its place."""
        other = self._other(version)
        if not cells:
            suspects = [_of_piece(version, piece) for piece in made.pieces if piece.kind == ENTRY]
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

    def _other(self, version: Version) -> Version:
        return self._new if version is self._old else self._old

    def _against_features(
        self, version: Version, made: Derivation, base: Base, vector: int
    ) -> Iterator[_Suspect]:
        """The other version has the root, but no pieces that fit these features."""
        other = self._other(version)
        bench, space = other.bench, other.bench.space
        fillings = [
            f for use in dict.fromkeys(bench.routes.stems()) for f in bench.fillings(use, base, base.head)
        ]
        entries = [piece for piece in made.pieces if piece.kind == ENTRY]
        if not any(_same_entry(version, entry, other, f[0]) for entry in entries for f in fillings):
            yield from (_of_piece(other, filling[0]) for filling in fillings[:1])
            yield from (_of_piece(version, entry) for entry in entries)
        for constraint in bench.grammar.constraints if vector else ():
            if not constrained(space, (vector,), [constraint]):
                yield _Suspect(other, f"the constraint {constraint.text}", line_of(constraint.place))
        for piece in (piece for piece in made.pieces if piece.kind in (MORPH, TEMPLATE)):
            there = bench.routes.morphs.values() if piece.kind == MORPH else (f[-1] for f in fillings)
            twins = [twin for twin in there if (twin.owner, twin.form) == (piece.owner, piece.form)]
            if not any(meet(space, twin.weight, (vector,)) for twin in twins):
                yield _of_piece(version, piece)
                yield from (_of_piece(other, twin) for twin in twins if twin.gloss == piece.gloss)
        for word in version.bench.grammar.words:
            if made.pieces[0].owner == word.name:
                yield _Suspect(version, f"the word class {word.name}", line_of(word.place))

    def _between(self, version: Version, made: Derivation, rival: Derivation) -> Iterator[_Suspect]:
        other = self._other(version)
        for obstacle in rival.obstacles:
            if isinstance(obstacle, Rule):
                yield _Suspect(other, f"the filter {obstacle.name}", line_of(obstacle.place))
            else:
                yield from (
                    _of_piece(version, piece) for piece in made.pieces if _key(piece) == _key(obstacle)
                )
                yield _of_piece(other, obstacle)
        sides = [(version, made), (other, rival)][:: 1 if version is self._new else -1]
        for (here, ours), (there, theirs) in (sides, sides[::-1]):
            for piece in (piece for piece in ours.pieces if piece.form):
                twins = [twin for twin in theirs.pieces if _key(twin) == _key(piece)]
                if not twins or (piece.kind == ENTRY and not _same_entry(here, piece, there, twins[0])):
                    yield _of_piece(here, piece)
        if version.bench.shown(made.start.symbols) == other.bench.shown(rival.start.symbols):
            yield from self._rules(sides[0][1], sides[1][1])
        yield _Suspect(self._new, "the spelling, or which forms are variants", None)
        for here, ours in sides:  # These count only if they were edited.
            yield from (_of_piece(here, piece) for piece in ours.pieces if piece.form)
            yield from (s for change in ours.changes for s in _of_rule(here, change.rule, change.lines))

    def _rules(self, new: Derivation, old: Derivation) -> Iterator[_Suspect]:
        """The rules at which the two derivations part."""
        shared = _shared_steps(self._new, new, self._old, old)
        parting = [
            (v, c) for v, d in ((self._new, new), (self._old, old)) for c in d.changes[shared : shared + 1]
        ]
        rules = {rule.name: rule for rule in self._new.bench.grammar.rules}
        before, after = ([rule.name for rule in v.bench.grammar.rules] for v in (self._old, self._new))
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
        for version, change in sorted(parting, key=lambda pair: [*after, *before].index(pair[1].rule.name)):
            if version is self._old and (rule := rules.get(change.rule.name)):
                yield from _of_rule(
                    self._new, rule, [line_of(case.place or rule.place) for case in rule.cases]
                )
            yield from _of_rule(version, change.rule, change.lines)


def _of_piece(version: Version, piece: Piece) -> _Suspect:
    return _Suspect(version, str(piece), piece.line)


def _of_rule(version: Version, rule: Rule, lines: Iterable[Line]) -> list[_Suspect]:
    return [
        _Suspect(version, f"the rule {rule.name}", line)
        for line in dict.fromkeys([*lines, line_of(rule.place)])
    ]


def _key(piece: Piece) -> tuple[str, str, str]:
    return piece.kind, piece.owner, piece.form


def _same_entry(first: Version, one: Piece, second: Version, another: Piece) -> bool:
    features = written(first.bench.space, one.weight), written(second.bench.space, another.weight)
    return one.form == another.form and features[0] == features[1]


def _shared_steps(first: Version, one: Derivation, second: Version, another: Derivation) -> int:
    steps = (
        [(c.rule.name, v.bench.shown(c.after)) for c in d.changes]
        for v, d in ((first, one), (second, another))
    )
    return sum(1 for _ in itertools.takewhile(lambda pair: pair[0] == pair[1], zip(*steps, strict=False)))


def _likeness(first: Version, one: Derivation, second: Version, another: Derivation) -> tuple[int, ...]:
    differing = {_key(p) for p in one.pieces if p.form} ^ {_key(p) for p in another.pieces if p.form}
    return -len(differing), -len(another.obstacles), _shared_steps(first, one, second, another)
