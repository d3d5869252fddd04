"""Naming the fewest pieces and constraints whose features cannot hold together."""

from __future__ import annotations

from collections.abc import Sequence

from hornc.compiler.declarations.features import Constraint
from hornc.explain.bench import Bench
from hornc.explain.findings import CLASH, Finding, Note
from hornc.explain.pieces import (
    ABSENCE,
    ENTRY,
    REQUEST,
    REQUIREMENT,
    Piece,
    constrained,
    line_of,
    meet,
    meet_all,
    written,
)
from hornc.features.space import WORD, Field
from hornc.features.weights import Weight, hull

# An entry that is too narrow is a likely fault. A clash with something that cannot be seen is not.
_DISTANCES = {ENTRY: -0.5, REQUEST: 0, ABSENCE: 0.2}
_UNSEEN_DISTANCE = 0.8


def clash_among(bench: Bench, pieces: Sequence[Piece]) -> Finding | None:
    def possible(parties: Sequence[Piece | Constraint]) -> bool:
        weight = meet_all(bench.space, (party for party in parties if isinstance(party, Piece)))
        return bool(constrained(bench.space, weight, [c for c in parties if isinstance(c, Constraint)]))

    # What is tried first is dropped if it can be, so the blame falls on what the reader can see.
    unseen_first = sorted(pieces, key=lambda p: (p.kind == REQUEST, bool(p.form), p.kind != ENTRY))
    parties: list[Piece | Constraint] = [*bench.grammar.constraints, *unseen_first]
    if possible(parties):
        return None
    for party in list(parties):
        if not possible(others := [other for other in parties if other is not party]):
            parties = others
    constraints = [party for party in parties if isinstance(party, Constraint)]
    clashing = [piece for piece in pieces if piece in parties]
    fields = _fields_at_issue(bench, clashing, constraints)
    mask = sum(field.mask for field in fields)
    word_class = next((p.weight for p in pieces if p.kind == REQUIREMENT), (bench.space.top,))
    notes = [note for piece in clashing for note in _notes(bench, piece, clashing, mask, word_class)]
    notes += [Note(f"constraint {constraint.text}", line_of(constraint.place)) for constraint in constraints]
    names, features = " and ".join(map(str, clashing)), ", ".join(field.name for field in fields)
    if len(clashing) > 2:
        message = f"its parts cannot agree on {features}"
    elif constraints:
        message = f"a constraint forbids {names}{' together' * (len(clashing) > 1)}"
    else:
        message = f"{names} clash on {features}"
    distance = sum(_DISTANCES.get(piece.kind, _UNSEEN_DISTANCE * (not piece.form)) for piece in clashing)
    distance += 1.6 + 0.2 * (len(fields) > 1) + _UNSEEN_DISTANCE * (fields == [bench.space.fields[WORD]])
    return Finding(CLASH, message, tuple(notes), distance=distance)


def _fields_at_issue(bench: Bench, pieces: list[Piece], constraints: list[Constraint]) -> list[Field]:
    """Those on which the pieces plainly disagree, or else the fewest that the clash needs."""
    space = bench.space
    fields = [field for field in space.fields.values() if field.name != WORD]
    common = space.top
    for piece in pieces:
        common &= hull(piece.weight)
    if plain := [field for field in fields if not common & field.mask]:
        return [field for field in plain if not field.feature.hidden] or plain
    needed, ignored = [], 0
    for field in space.fields.values():
        weight: Weight = (space.top,)
        for piece in pieces:
            weight = meet(space, weight, tuple(vector | ignored | field.mask for vector in piece.weight))
        if constrained(space, weight, constraints):
            needed.append(field)
        else:
            ignored |= field.mask
    return [field for field in needed if field.name != WORD] or needed


def _notes(bench: Bench, piece: Piece, clashing: list[Piece], mask: int, word_class: Weight) -> list[Note]:
    space, others = bench.space, meet_all(bench.space, (other for other in clashing if other is not piece))
    if piece.kind == ABSENCE:
        morphs = (morph for slot in bench.routes.left_out[piece] for morph in slot.morphs)
        if due := next((morph for morph in morphs if meet(space, morph.features, others)), None):
            wanted = bench.routes.morphs[due]
            return [
                Note(
                    f"{wanted} cannot be left out of a word that is {written(space, due.features)}",
                    wanted.line,
                )
            ]
    weight = meet(space, piece.weight, word_class) or piece.weight
    verb = "requires" if piece.kind == REQUIREMENT else "allows only" if piece.kind == ENTRY else "is"
    notes = [Note(f"{piece} {verb} {written(space, weight, mask)}", piece.line)]
    root = bench.grammar.alphabet.code(piece.form) if piece.kind == ENTRY else None
    for lexeme in map(bench.compiled.lexeme, bench.compiled.lexemes_with_root(root or "", False)):
        for stem in lexeme.stems:
            if stem.symbols != root and meet(space, stem.weight, (hull(others) | space.top & ~mask,)):
                name = bench.grammar.alphabet.name(stem.symbols)
                notes.append(
                    Note(
                        f"its irregular stem <{name}> is used instead", bench.stems.line(lexeme, stem.symbols)
                    )
                )
    return notes
