"""The nearest misses of a word that the grammar refuses."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher

import attrs

from hornc.compiler.rules.interpreter import Form
from hornc.explain.derivation import Derivation
from hornc.explain.diagnosis import (
    CLASH,
    MISSPELLING,
    ROOT,
    Finding,
    Note,
    RuleRepairs,
    clash_among,
    obstacle_in,
)
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import ENTRY, MORPH, REQUEST, Formative, constrained, line_of
from hornc.explain.noisy_channel import Hypothesis, HypothesisSearch, possible_roots
from hornc.model.alphabet import WORD_END, WORD_START
from hornc.morphology.generator import Base

_MOST_PATHS, _MOST_REPAIRED, _MOST_FORCED, _MOST_GUESSES = 400, 8, 3, 2
_MOST_SHOWN, _SPREAD = 4, 1.2
_MORPH_DISTANCE, _GUESSED_SYMBOL_DISTANCE = 0.3, 0.25
_LONGEST_RESPELT = 40


def misses_of_word(inspector: Inspector, word: str, units: str) -> list[Finding]:
    accepted = Hypothesis((), (inspector.accepted,))
    findings, misspelt = _classified(
        inspector, HypothesisSearch(inspector, units).hypotheses(accepted), units
    )
    findings += _repairs(inspector, misspelt, units)
    findings += _misspellings(inspector, word, units)
    if not findings:
        findings += [RuleRepairs(inspector, d, units).by_position() for d in _neighbours(inspector, units)]
    unlisted = list(itertools.islice(_unlisted(inspector, word, units, accepted), _MOST_GUESSES))
    nearest = _nearest(findings + unlisted)
    # A missing entry is the commonest fault of all, so it is never left unsaid.
    return nearest + [finding for finding in unlisted[:1] if all(f.kind != ROOT for f in nearest)]


def clashes_with_cell(inspector: Inspector, base: Base, vector: int, units: str) -> list[Finding]:
    """The features and contexts that keep a lexeme's formatives from spelling a word in this cell."""
    vector &= inspector.accepted
    asked = Hypothesis((Formative(REQUEST, "", "", (vector,), None),), (vector,))
    search = HypothesisSearch(inspector, units, [inspector.compiled.lexeme(base.lexeme)])
    findings, _ = _classified(inspector, search.hypotheses(asked), units)
    return _nearest(findings)


def misses_of_cell(
    inspector: Inspector, clashes: list[Finding], derivations: list[Derivation], units: str
) -> list[Finding]:
    """Why a cell, whose derivations these are, does not have the wanted form."""
    made = _most_similar(
        inspector, (derivation for derivation in derivations if not derivation.obstacles), units
    )
    findings = _nearest(clashes + _repairs(inspector, made, units))
    return findings + [RuleRepairs(inspector, derivation, units).by_position() for derivation in made[:1]]


def _classified(
    inspector: Inspector, hypotheses: Iterable[Hypothesis], units: str
) -> tuple[list[Finding], list[Derivation]]:
    """What stops the hypotheses that spell the word, and the valid derivations that spell something else."""
    findings, misspelt = [], []
    for hypothesis in itertools.islice(hypotheses, _MOST_PATHS):
        weight = constrained(inspector.space, hypothesis.weight, inspector.grammar.constraints)
        if hypothesis.overlooked and not weight:
            continue
        start = inspector.deriver.underlying(hypothesis.formatives, weight or hypothesis.weight)
        valid = weight and not hypothesis.overlooked
        if start.obstacles and not valid:
            continue
        for derivation in inspector.deriver.run(start):
            if inspector.units(derivation) != units:
                misspelt += [derivation] if valid and not derivation.obstacles else []
            elif valid and derivation.obstacles:
                findings.append(obstacle_in(derivation))
            elif not derivation.obstacles and (clash := clash_among(inspector, hypothesis.formatives)):
                findings.append(attrs.evolve(clash, derivation=derivation))
                break
    return findings, _most_similar(inspector, misspelt, units)


def _most_similar(inspector: Inspector, derivations: Iterable[Derivation], units: str) -> list[Derivation]:
    distinct: dict[tuple[str, str], Derivation] = {}
    for derivation in derivations:
        distinct.setdefault((derivation.start.symbols, inspector.units(derivation)), derivation)
    ranked = sorted(
        distinct.values(), key=lambda d: -SequenceMatcher(None, inspector.units(d), units).ratio()
    )
    return ranked[:_MOST_REPAIRED]


def _repairs(inspector: Inspector, derivations: list[Derivation], units: str) -> list[Finding]:
    repairs = [RuleRepairs(inspector, derivation, units) for derivation in derivations]
    findings = [finding for repair in repairs for finding in repair.of_rules_that_applied()]
    return findings + [f for repair in repairs[:_MOST_FORCED] for f in repair.of_rules_that_did_not_apply()]


def _misspellings(inspector: Inspector, word: str, units: str) -> Iterator[Finding]:
    """The listed word, if any, that a lenient rule takes this one for."""
    paths = [
        p for p in inspector.engine.analyser.paths(word, True)[:1] if inspector.engine.views.lexeme(p).root
    ]
    for meant in filter(None, map(inspector.derivation_of, paths)):
        written = "".join(filter(inspector.compiled.orthography.units, meant.end.symbols))
        start = attrs.evolve(
            meant, end=Form(WORD_START + written + WORD_END, (inspector.space.top,)), changes=()
        )
        for rule in inspector.grammar.lenient_rules:
            outcomes = inspector.deriver.run(start, [rule], rule.cost)
            if any(inspector.units(outcome) == units for outcome in outcomes):
                notes = (Note(f"lenient rule {rule.name}", line_of(rule.place)),)
                yield Finding(
                    MISSPELLING,
                    f"it is accepted only as a slip for {inspector.spelt(meant)}",
                    notes,
                    meant,
                    1.5,
                )


def _neighbours(inspector: Inspector, units: str) -> list[Derivation]:
    """The words that differ from this one in a single sound."""
    orthography = inspector.compiled.orthography
    sounds = ["", *dict.fromkeys(orthography.units("".join(inspector.grammar.alphabet.codes.values())))]
    places = range(len(units) + 1 if len(units) <= _LONGEST_RESPELT else 0)
    tapes = dict.fromkeys(
        units[:i] + sound + units[j:] for i in places for j in (i, i + 1) for sound in sounds
    )
    paths = sorted(path for tape in tapes if tape for path in inspector.paths_of_units(tape)[:1])
    return list(filter(None, map(inspector.derivation_of, paths[:2])))


def _unlisted(inspector: Inspector, word: str, units: str, accepted: Hypothesis) -> Iterator[Finding]:
    """Readings that lack only an entry: the guesser's, or where it has none, any that fit a stem's place."""
    paths = (
        path
        for path in inspector.engine.analyser.paths(word, True)
        if not inspector.engine.views.lexeme(path).root
    )
    derivations: Iterable[Derivation | None] = map(inspector.derivation_of, paths)
    if not inspector.compiled.can_guess:
        hypotheses = HypothesisSearch(inspector, units, possible_roots(inspector, word)).hypotheses(accepted)
        starts = (
            inspector.deriver.underlying(hypothesis.formatives, weight)
            for hypothesis in itertools.islice(hypotheses, _MOST_PATHS)
            if not hypothesis.overlooked
            and (weight := constrained(inspector.space, hypothesis.weight, inspector.grammar.constraints))
        )
        outcomes = (d for start in starts for d in inspector.deriver.run(start) if not d.obstacles)
        exact = (derivation for derivation in outcomes if inspector.units(derivation) == units)
        derivations = sorted(exact, key=lambda d: (len(_guessed_entry(d).form), len(d.changes)))
    seen = set[str]()
    for derivation in filter(None, derivations):
        entry = _guessed_entry(derivation)
        if entry.owner not in (*seen, *map(inspector.lexicon_of, inspector.lexemes_named(entry.form))):
            seen.add(entry.owner)
            notes = tuple(
                Note("it would be listed here", line) for line in inspector.lexicon_lines(entry.owner)
            )
            message = f"the root <{entry.form}> is not in the lexicon '{entry.owner}'"
            yield Finding(ROOT, message, notes, derivation, 1.8 + _GUESSED_SYMBOL_DISTANCE * len(entry.form))


def _guessed_entry(derivation: Derivation) -> Formative:
    return next(
        formative for formative in derivation.formatives if formative.kind == ENTRY and formative.line is None
    )


def _nearest(findings: list[Finding]) -> list[Finding]:
    def distance(finding: Finding) -> float:
        formatives = finding.derivation.formatives if finding.derivation and finding.kind != ROOT else ()
        return finding.distance + _MORPH_DISTANCE * sum(p.kind == MORPH and bool(p.form) for p in formatives)

    distinct: dict[object, Finding] = {}
    for finding in sorted(findings, key=distance):
        # Of several clashes among the same visible formatives, one says enough.
        formatives = (
            finding.derivation.start.symbols if finding.derivation and finding.kind == CLASH else None
        )
        if all(other.message != finding.message for other in distinct.values()):
            distinct.setdefault(formatives or finding.message, finding)
    ranked = list(distinct.values())[:_MOST_SHOWN]
    return [finding for finding in ranked if distance(finding) <= distance(ranked[0]) + _SPREAD]
