"""Explaining a word, or a lexeme with features: how it is made, or what stops it."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence

from hornc.errors import counted
from hornc.explain.bench import Bench
from hornc.explain.cascade import Derivation
from hornc.explain.empty_cells import without_a_form, without_a_plan
from hornc.explain.findings import LETTER, NO_CELL, ROOT, SPELLING, VARIANT_ONLY, Finding, Note
from hornc.explain.hints import lexeme_hint
from hornc.explain.misses import clashes_with_cell, misses_of_cell, misses_of_word
from hornc.explain.pieces import ENTRY, MORPH, TEMPLATE
from hornc.explain.trace_data import Account, Miss, Part, Step, Trace
from hornc.features.space import STANDARD, USAGE, VARIANT
from hornc.features.weights import hull
from hornc.model.orthography import LONGEST_TAPE
from hornc.morphology.generator import Base
from hornc.morphology.planner import Plan
from hornc.morphology.requests import Request
from hornc.spec.claims import combined_request

_MOST_ACCOUNTS, _MOST_CELLS = 50, 20


def trace_word(bench: Bench, word: str) -> Trace:
    if paths := bench.engine.analyser.paths(word, guess=False):
        derivations = list(filter(None, map(bench.of_path, paths[:_MOST_ACCOUNTS])))
        return _trace(bench, f"{word}: {counted(len(paths), 'reading')}", derivations, [], True)
    units = _units(bench, word)
    findings = misses_of_word(bench, word, units) if isinstance(units, str) else [units]
    guessed = bench.engine.analyser.paths(word, guess=True)
    return _trace(bench, f"{word}: no reading{', except by guessing' * bool(guessed)}", [], findings, False)


def trace_cell(bench: Bench, lexeme: str, features: Sequence[str], expected: str | None = None) -> Trace:
    """With `expected`, also say why the cell does not have that form."""
    requests, title = bench.engine.requests, " ".join((lexeme, *features))
    request, references = combined_request(bench.engine, features), requests.references(lexeme, False)
    if not references:
        return _trace(bench, f"{title}: no form", [], [_unknown_lexeme(bench, lexeme)], False)
    plans = list(requests.plans(references, request))[:_MOST_CELLS]
    if not plans:
        clashes = _clashes(bench, references[0].base, request, expected)
        return _trace(bench, f"{title}: no form", [], [*clashes, _no_plan(bench, lexeme, request)], False)
    forms = requests.generate(lexeme, request, guess=False, variants=False)
    accepted = bench.space.only(USAGE, STANDARD, VARIANT)
    cells = [(base, plan, bench.of_cell(base, plan.vector & accepted)) for base, plan in plans]
    every = [derivation for _, _, derivations in cells for derivation in derivations]
    standard = [derivation for derivation in every if bench.is_standard(derivation)]
    made = [found for form in forms if (found := _that_spells(bench, standard, form))]
    summary = f"{title}: {', '.join(forms) or 'no form'}"
    if expected is None or unicodedata.normalize("NFC", expected) in forms:
        return _trace(bench, summary, made, [] if forms else without_a_form(bench, every), bool(forms))
    findings = _why_not(bench, request, cells, expected) or without_a_form(bench, every)
    return _trace(bench, f"{summary}, where {expected} was expected", made, findings, False)


def _why_not(
    bench: Bench, request: Request, cells: list[tuple[Base, Plan, list[Derivation]]], word: str
) -> list[Finding]:
    units, findings = _units(bench, word), []
    if not isinstance(units, str):
        return [units]
    for base, plan, derivations in cells:
        standard = [derivation for derivation in derivations if bench.is_standard(derivation)]
        if same := _that_spells(bench, standard, word):
            entry = next(piece for piece in same.pieces if piece.kind == ENTRY)
            note = Note(f"the 'spelling' of {entry} chooses among them", entry.line)
            return [Finding(SPELLING, "the two differ only in letters that are read alike", (note,))]
        if variant := _that_spells(bench, derivations, word):
            return [Finding(VARIANT_ONLY, f"{word} is a variant: accepted, but not generated", (), variant)]
        clashes = clashes_with_cell(bench, base, plan.vector, units)
        if plan.yielded and not clashes:  # The fault itself may be what made a default give way.
            clashes = _clashes(bench, base, request, word)
        findings += misses_of_cell(bench, clashes, standard, units)
    return findings


def _clashes(bench: Bench, base: Base, request: Request, word: str | None) -> list[Finding]:
    """Against only the features that were asked for, without their defaults."""
    units, vector = _units(bench, word or ""), hull(map(hull, request.cells))
    return clashes_with_cell(bench, base, vector, units) if vector and isinstance(units, str) else []


def _that_spells(bench: Bench, derivations: list[Derivation], word: str) -> Derivation | None:
    units = _units(bench, word)
    return next((d for d in derivations if not d.obstacles and bench.units(d) == units), None)


def _units(bench: Bench, word: str) -> str | Finding:
    """The word as lookup sees it, or why it cannot be read."""
    orthography = bench.compiled.orthography
    if tape := orthography.read(word):
        return tape.decode("latin-1")
    if letter := orthography.foreign_letter(word):
        name = f"U+{ord(letter[0]):04X} {unicodedata.name(letter[0], '')}".strip()
        hint = "; the line 'ignore case' would allow capitals" if orthography.read(word.lower()) else ""
        if bench.engine.requests.references(word, False):
            hint = f'; to trace the root <{word}>, give features after it, or "[]" for the default ones'
        return Finding(LETTER, f"'{letter}' ({name}) is not a letter of this language{hint}")
    return Finding(LETTER, f"a word has 1 to {LONGEST_TAPE} sounds")


def _unknown_lexeme(bench: Bench, lexeme: str) -> Finding:
    hint = lexeme_hint(bench.engine, lexeme)
    notes = [
        Note(f"the lexicon '{name}'", line) for name in bench.lexicons for line in bench.lexicon_lines(name)
    ]
    return Finding(ROOT, f"'{lexeme}' is neither a root nor a lemma in the lexicon{hint}", tuple(notes))


def _no_plan(bench: Bench, lexeme: str, request: Request) -> Finding:
    requests = bench.engine.requests
    if not any(request.cells):
        return Finding(NO_CELL, "no word can have all of these features")
    reference, vector = requests.references(lexeme, False)[0], next(filter(None, request.cells))[0]
    for asked in (vector, vector & reference.shown):  # A lemma brings features of its own.
        if bench.space.consistent(asked) and not bench.engine.generator.plan(reference.base, asked):
            return without_a_plan(bench, reference.base, asked)
    return Finding(NO_CELL, requests.why_nothing(lexeme, request, False))


def _trace(
    bench: Bench, summary: str, made: list[Derivation], findings: list[Finding], succeeded: bool
) -> Trace:
    misses = (
        Miss(f.kind, f.message, f.notes, _account(bench, f.derivation) if f.derivation else None)
        for f in findings
    )
    return Trace(succeeded, summary, tuple(_account(bench, derivation) for derivation in made), tuple(misses))


def _account(bench: Bench, derivation: Derivation) -> Account:
    seen = (p for p in derivation.pieces if p.kind in (ENTRY, TEMPLATE, MORPH) and (p.form or p.gloss))
    parts = tuple(Part(piece.kind, piece.owner, piece.form, piece.gloss, piece.line) for piece in seen)
    return Account(
        word=bench.spelt(derivation),
        root="+".join(dict.fromkeys(part.form for part in parts if part.kind == ENTRY)),
        features=str(bench.engine.views.marked(bench.space.pack(hull(derivation.start.weight)))),
        parts=parts,
        underlying=bench.shown(derivation.start.symbols),
        steps=tuple(
            Step(change.rule.name, bench.shown(change.before), bench.shown(change.after), change.lines)
            for change in derivation.changes
            if change.before != change.after
        ),
    )
