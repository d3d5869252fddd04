"""`hornc trace`: how a word or a paradigm cell is made, or what stops it.

A `Trace` holds only texts and line numbers, so that a terminal or a web page can show it.

>>> from hornc.tools.scaffold import STARTER
>>> english = Inspector(STARTER)
>>> [account] = trace_word(english, "cities").accounts
>>> [(step.rule, step.after) for step in account.steps]
[('y_to_i', '<citi>s'), ('insert_e', '<citi>e+s')]
>>> trace_cell(english, "city", ["[number=pl]"], expected="citys").summary
'city [number=pl]: cities, where citys was expected'
"""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Sequence
from typing import Any

import attrs

from hornc.analysis import Analysis, path_of
from hornc.errors import counted, printable
from hornc.explain.derivation import Derivation
from hornc.explain.diagnosis import (
    LETTER,
    ORDER,
    ROOT,
    RULE,
    SPELLING,
    VARIANT_ONLY,
    Finding,
    swamping_slots,
    without_a_form,
    without_a_plan,
)
from hornc.explain.hints import lexeme_hint
from hornc.explain.inspector import Inspector
from hornc.explain.letters import case_statement, declaration_of, misread_capitals, why_unwritable
from hornc.explain.morphotactics import (
    BLOCKED,
    CLASH,
    ENTRY,
    MORPH,
    NO_CELL,
    REPEAT,
    REPETITION,
    TEMPLATE,
    Formative,
    Note,
    SourceLine,
)
from hornc.explain.near_misses import NearMissFinder
from hornc.features.space import unpack
from hornc.features.weights import hull
from hornc.io.terminal import aligned
from hornc.loading import no_garbage_collection
from hornc.lookup.compiled import SearchTooLong
from hornc.model.description import COPY, HEAD
from hornc.model.orthography import LONGEST_TAPE
from hornc.morphology.generator import Base
from hornc.morphology.planner import Plan
from hornc.morphology.requests import Request
from hornc.morphology.views import CORRECTION
from hornc.spec.claims import combined_request
from hornc.spec.units import unit_of
from hornc.units.readings import parts_of

_MOST_ACCOUNTS, _MOST_CELLS = 50, 20


@attrs.frozen
class TracedPart:
    kind: str  # "entry", "template" or "morph".
    owner: str  # Its lexicon, table or slot.
    form: str
    gloss: str
    line: SourceLine | None


@attrs.frozen
class TracedRule:
    rule: str
    before: str
    after: str
    lines: tuple[SourceLine, ...]


@attrs.frozen
class TracedWord:
    """How one word is made."""

    word: str | None  # None if the script cannot spell it.
    root: str
    features: str
    parts: tuple[TracedPart, ...]
    underlying: str
    steps: tuple[TracedRule, ...]


@attrs.frozen
class NearMiss:
    kind: str  # One of those in diagnosis.py and morphotactics.py.
    message: str
    notes: tuple[Note, ...]
    account: TracedWord | None


@attrs.frozen
class Trace:
    succeeded: bool
    summary: str
    accounts: tuple[TracedWord, ...] = ()
    misses: tuple[NearMiss, ...] = ()  # The nearest first.
    correction: str | None = None  # What was meant, if analysis takes the word for a misspelling.

    def to_dict(self) -> dict[str, Any]:
        return attrs.asdict(self)


@no_garbage_collection()
def trace_word(inspector: Inspector, word: str) -> Trace:
    if paths := inspector.paths(word):
        derivations = list(filter(None, map(inspector.derivation_of, paths[:_MOST_ACCOUNTS])))
        return _trace(inspector, f"{word}: {counted(len(paths), 'reading')}", derivations, None)
    units = _units(inspector, word)
    findings = _of_capitals(inspector, word) or _of_units(inspector, word, units)
    guesses = [Analysis(word, path, inspector.engine.views) for path in inspector.paths(word, guess=True)[:1]]
    trace = _trace(inspector, f"{word}: no reading{', except by guessing' * bool(guesses)}", [], findings)
    return attrs.evolve(trace, correction=next((g.standard for g in guesses if g.origin == CORRECTION), None))


def _of_capitals(inspector: Inspector, word: str) -> list[Finding]:
    for small, capital in misread_capitals(inspector).items():
        if capital in word and inspector.paths(word.replace(capital, small)):
            note = Note(
                f"list the pairs, as in: ignore case {{ {capital} {small} }}", case_statement(inspector)
            )
            return [Finding(LETTER, f"'{capital}' is not read as the capital of '{small}'", (note,))]
    return []


def _of_units(inspector: Inspector, word: str, units: str | Finding) -> list[Finding]:
    if not isinstance(units, str):
        return [units]
    tapes = dict.fromkeys((inspector.folded(units), units))
    found = [NearMissFinder(inspector, tape).of_word(word) for tape in tapes]
    return min(found, key=lambda findings: findings[0].distance if findings else math.inf)


@no_garbage_collection()
def trace_cell(
    inspector: Inspector, lexeme: str, features: Sequence[str], expected: str | None = None
) -> Trace:
    """With `expected`, also say why the cell does not have that form."""
    requests, title = inspector.engine.requests, " ".join((lexeme, *features))
    if of_unit := _trace_unit(inspector, lexeme, features, expected):
        return of_unit
    request, references = combined_request(inspector.engine, features), requests.references(lexeme, False)
    if not references:
        return _trace(inspector, f"{title}: no form", [], [_unknown_lexeme(inspector, lexeme)])
    plans = list(requests.plans(references, request))[:_MOST_CELLS]
    if not plans:
        clashes = _clashes(inspector, references[0].base, request, expected)
        return _trace(inspector, f"{title}: no form", [], [*clashes, _no_plan(inspector, lexeme, request)])
    try:
        forms = requests.generate(lexeme, request, guess=False, variants=False)
    except SearchTooLong:
        if not (notes := tuple(swamping_slots(inspector))):
            raise
        return _trace(inspector, f"{title}: no form", [], [Finding(REPEAT, "it has too many forms", notes)])
    cells = [
        (base, plan, inspector.derivations_of(base, plan.vector & inspector.accepted)) for base, plan in plans
    ]
    every = [derivation for _, _, derivations in cells for derivation in derivations]
    standard = [derivation for derivation in every if inspector.is_standard(derivation)]
    made = [found for form in forms if (found := _that_spells(inspector, standard, form))]
    summary = f"{title}: {', '.join(forms) or 'no form'}"
    if expected is None or unicodedata.normalize("NFC", expected) in forms:
        return _trace(inspector, summary, made, None if forms else without_a_form(inspector, every))
    findings = _why_not(inspector, request, cells, expected) or without_a_form(inspector, every)
    return _trace(inspector, f"{summary}, where {expected} was expected", made, findings)


def _trace_unit(
    inspector: Inspector, lexeme: str, features: Sequence[str], expected: str | None
) -> Trace | None:
    """How each word of a unit is made. None if the cell is one of single words."""
    engine, title = inspector.engine, " ".join((lexeme, *features))
    if not (unit := unit_of(engine, lexeme, features, [expected] if expected else [])):
        return None
    generator, (name, rest) = engine.unit_generator, unit
    forms = generator.forms(lexeme, name, combined_request(engine, rest), guess=False, variants=False)
    if not forms:
        if len(features) == 1 and generator.generate(lexeme, features[0], guess=False, variants=False):
            return None
        reason = f"no row of the unit '{name}' fits" if name else generator.why_nothing(lexeme, "", False)
        return _trace(inspector, f"{title}: no form", [], [Finding(NO_CELL, reason)])
    texts, made = list(dict.fromkeys(form.text for form in forms)), list[Derivation]()
    for text in texts[:_MOST_CELLS]:
        readings = [r for r in engine.units.analyses(text, False) if generator.fills(r, name, forms)]
        words = (word for reading in readings[:1] for word in parts_of(reading) if not isinstance(word, str))
        made += filter(None, (inspector.derivation_of(path_of(word)) for word in words))
    summary = f"{title}: {', '.join(texts)}"
    if expected is None or unicodedata.normalize("NFC", expected) in texts:
        return _trace(inspector, summary, made, None)
    return _trace(inspector, f"{summary}, where {expected} was expected", made, [])


def _why_not(
    inspector: Inspector, request: Request, cells: list[tuple[Base, Plan, list[Derivation]]], word: str
) -> list[Finding]:
    units, findings = _units(inspector, word), []
    if not isinstance(units, str):
        return [units]
    for base, plan, derivations in cells:
        standard = [derivation for derivation in derivations if inspector.is_standard(derivation)]
        if same := _that_spells(inspector, standard, word):
            entry = same.entries[0]
            note = Note(f"the 'spelling' of {entry} chooses among them", entry.line)
            return [Finding(SPELLING, "the two differ only in letters that are read alike", (note,))]
        if variant := _that_spells(inspector, derivations, word):
            return [Finding(VARIANT_ONLY, f"{word} is a variant: accepted, but not generated", (), variant)]
        for path in inspector.paths(word):
            is_cell = inspector.space.consistent(unpack(path.vector) & plan.vector)
            made = (
                is_cell and inspector.engine.generator.base_of(path) == base and inspector.derivation_of(path)
            )
            if made and made.repetitions:
                message = f"{word} is accepted, but generation repeats only what adds a feature"
                line = next(f.line for f in made.formatives if f.kind == REPETITION)
                return [Finding(REPEAT, message, (Note("the loop is here", line),), made)]
        finder = NearMissFinder(inspector, units)
        clashes = finder.clashes(base, plan.vector)
        if plan.yielded and not clashes:  # The fault itself may be what made a default give way.
            clashes = _clashes(inspector, base, request, word)
        findings += finder.of_cell(clashes, standard)
    return findings


def _clashes(inspector: Inspector, base: Base, request: Request, word: str | None) -> list[Finding]:
    """Against only the features that were asked for, without their defaults."""
    units, vector = _units(inspector, word or ""), hull(map(hull, request.cells))
    return NearMissFinder(inspector, units).clashes(base, vector) if vector and isinstance(units, str) else []


def _that_spells(inspector: Inspector, derivations: list[Derivation], word: str) -> Derivation | None:
    units = _units(inspector, word)
    return next(inspector.that_spell(derivations, units), None) if isinstance(units, str) else None


def _units(inspector: Inspector, word: str) -> str | Finding:
    """The word as lookup sees it, or why it cannot be read."""
    orthography = inspector.compiled.orthography
    if tape := orthography.read(word):
        return tape.decode("latin-1")
    if letter := orthography.foreign_letter(word):
        name = f"U+{ord(letter[0]):04X} {unicodedata.name(letter[0], '')}".strip()
        hint = "; the line 'ignore case' would allow capitals" if orthography.read(word.lower()) else ""
        if inspector.engine.requests.references(word, False):
            hint = f'; to trace the root <{word}>, give features after it, or "[]" for the default ones'
        notes, symbol = [], inspector.grammar.alphabet.codes.get(letter)
        if symbol and orthography.has_script and orthography.write(symbol) is None:
            notes.append(Note(why_unwritable(inspector, symbol), declaration_of(inspector, symbol)))
        return Finding(LETTER, f"'{letter}' ({name}) is not a letter of this language{hint}", tuple(notes))
    return Finding(LETTER, f"a word has 1 to {LONGEST_TAPE} sounds")


def _unknown_lexeme(inspector: Inspector, lexeme: str) -> Finding:
    hint = lexeme_hint(inspector.engine, lexeme)
    notes = [
        Note(f"the lexicon '{x}'", line) for x in inspector.lexicons for line in inspector.lexicon_lines(x)
    ]
    return Finding(ROOT, f"'{lexeme}' is neither a root nor a lemma in the lexicon{hint}", tuple(notes))


def _no_plan(inspector: Inspector, lexeme: str, request: Request) -> Finding:
    requests = inspector.engine.requests
    if not any(request.cells):
        return Finding(NO_CELL, "no word can have all of these features")
    reference, vector = requests.references(lexeme, False)[0], next(filter(None, request.cells))[0]
    for asked in (vector, vector & reference.shown):  # A lemma brings features of its own.
        if inspector.space.consistent(asked) and not inspector.engine.generator.plan(reference.base, asked):
            return without_a_plan(inspector, reference.base, asked)
    return Finding(NO_CELL, requests.why_nothing(lexeme, request, False))


def _trace(inspector: Inspector, summary: str, made: list[Derivation], faults: list[Finding] | None) -> Trace:
    """`faults` is None if the trace succeeded."""
    misses = tuple(
        NearMiss(f.kind, f.message, f.notes, _account(inspector, f.derivation) if f.derivation else None)
        for f in _told_once(faults or [])
    )
    return Trace(faults is None, summary, tuple(_account(inspector, d) for d in made), misses)


def _told_once(findings: list[Finding]) -> list[Finding]:
    """A finding that only blames the lines of a nearer one again is the same mistake."""
    kept: list[Finding] = []
    for finding in findings:
        lines = {note.line for note in finding.notes if note.line}
        if not any(
            other.message == finding.message
            or (_topic(other) == _topic(finding) and lines and lines <= {note.line for note in other.notes})
            for other in kept
        ):
            kept.append(finding)
    return kept


def _topic(finding: Finding) -> str:
    return RULE if finding.kind in (ORDER, SPELLING) else CLASH if finding.kind == BLOCKED else finding.kind


def _account(inspector: Inspector, derivation: Derivation) -> TracedWord:
    seen = (f for f in derivation.formatives if f.kind in (ENTRY, TEMPLATE, MORPH) and (f.form or f.gloss))
    parts = tuple(TracedPart(f.kind, f.owner, f.form, f.gloss, f.line) for f in seen)
    shown, changes = inspector.shown, (c for c in derivation.changes if c.before != c.after)
    return TracedWord(
        word=inspector.spelt(derivation),
        root="+".join(
            _root_of(inspector, e) for e in derivation.entries if e.position and e.position.role != COPY
        ),
        features=str(inspector.engine.views.inflection(hull(derivation.start.weight)).marked),
        parts=parts,
        underlying=shown(derivation.start.symbols),
        steps=tuple(TracedRule(c.rule.name, shown(c.before), shown(c.after), c.lines) for c in changes),
    )


def _root_of(inspector: Inspector, entry: Formative) -> str:
    """As in a reading: a head is named by its root, and another member as it stands."""
    is_head = entry.position and entry.position.role == HEAD
    return (
        inspector.grammar.alphabet.name(entry.lexeme.root if is_head and entry.lexeme else "") or entry.form
    )


def trace_as_text(trace: Trace, verbose: bool = False) -> str:
    """Unless it is verbose, a near miss shows only its underlying form."""
    blocks = [[trace.summary, *([f"Did you mean {trace.correction}?"] if trace.correction else [])]]
    blocks += ([f"<{a.root}> {a.features}", *_account_lines(a, "  ")] for a in trace.accounts)
    shown = list(trace.accounts)
    for miss in trace.misses:
        blocks.append(_miss_lines(miss, verbose, shown))
        shown = [*trace.accounts, *filter(None, [miss.account])]
    if not trace.succeeded and not trace.misses:
        blocks.append(["Nothing in the grammar comes near it."])
    return "\n\n".join("\n".join(map(printable, block)) for block in blocks)


def _account_lines(account: TracedWord, indent: str) -> list[str]:
    rows = []
    for part in account.parts:
        gloss = f"'{part.gloss}'" if part.kind == ENTRY and part.gloss else part.gloss
        label, remark = (part.owner, gloss) if part.kind == MORPH else (part.kind, gloss or part.owner)
        rows.append((label, f"{part.form or '0'}  {remark}", str(part.line or "not listed")))
    rows.append(("underlying", account.underlying, ""))
    for step in account.steps:
        rows.append((f"rule {step.rule}", f"{step.before} => {step.after}", " ".join(map(str, step.lines))))
    return aligned([*rows, ("written", account.word or "(no spelling)", "")], indent)


def _miss_lines(miss: NearMiss, verbose: bool, shown: list[TracedWord]) -> list[str]:
    """`shown` has the derivations that the reader has just seen."""
    lines = [f"* {miss.message}"]
    if (account := miss.account) and account not in shown:
        glosses = (f"'{part.gloss}'" for part in account.parts if part.kind == ENTRY and part.gloss)
        lines.append(" ".join(["  read as", account.underlying, f"from <{account.root}>", *glosses]))
    lines += [f"  {note.line}: {note.text}" if note.line else f"  {note.text}" for note in miss.notes]
    return lines + (_account_lines(account, "    ") if account and verbose else [])
