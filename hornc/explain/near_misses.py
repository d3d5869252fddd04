"""The near misses of a word that the grammar rejects: the derivations that almost give it, best first.

`noisy_channel` proposes morphs, `diagnosis` says what is wrong with each proposal, and this module ranks
them.

>>> from hornc.tools.scaffold import STARTER
>>> english = Inspector(STARTER)
>>> finder = NearMissFinder(english, english.compiled.orthography.read("dogs").decode("latin-1"))
>>> finder.of_word("dogs")[0].message
"the root <dog> is not in the lexicon 'nouns'"
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher

import attrs

from hornc.compiler.rules.interpreter import Form
from hornc.explain.derivation import Derivation
from hornc.explain.diagnosis import (
    MISSPELLING,
    ROOT,
    Finding,
    RuleRepairs,
    clash_among,
    obstacle_in,
)
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import (
    BLOCKED,
    CLASH,
    MORPH,
    NO_CELL,
    REPEAT,
    Formative,
    Note,
    asked_for,
    line_of,
)
from hornc.explain.noisy_channel import Hypothesis, HypothesisSearch, possible_roots
from hornc.model.alphabet import WORD_END, WORD_START
from hornc.model.lexemes import Lexeme
from hornc.morphology.generator import Base

_MOST_PATHS, _MOST_REPAIRED, _MOST_FORCED, _MOST_GUESSES = 400, 8, 3, 2
_MOST_SHOWN, _SPREAD = 4, 1.2
_MORPH_DISTANCE, _GUESSED_SYMBOL_DISTANCE = 0.3, 0.25
_PLAIN_CAUSE = 1  # The distance of a finding that leaves no need to look for another.
_EFFORT_OF_A_WORD, _EFFORT_OF_A_CELL = 8_000, 40_000  # For each stage of the search: see `Deriver.effort`.


class NearMissFinder:
    """Explains the absence of one word, which is given in units."""

    def __init__(self, inspector: Inspector, units: str) -> None:
        self._inspector, self._units = inspector, units

    def of_word(self, word: str) -> list[Finding]:
        """Why the word has no reading at all."""
        findings, misspelt = self._classified(self._hypotheses(_EFFORT_OF_A_WORD))
        findings += [*self._repairs(misspelt, _EFFORT_OF_A_WORD), *self._misspellings(word)]
        similar = [] if findings else self._differences(self._corrected(word))
        if (nearest := _nearest(findings)) and nearest[0].kind in (BLOCKED, REPEAT, NO_CELL):
            return nearest  # The grammar refuses this very word, so there is no need to guess at a root.
        unlisted = list(itertools.islice(self._unlisted(word), _MOST_GUESSES))
        nearest = _nearest(findings + similar + unlisted)
        # A missing entry or a missing rule is the commonest fault of all, so neither is left unsaid.
        nearest += [finding for finding in similar if finding not in nearest]
        return nearest + [finding for finding in unlisted[:1] if all(f.kind != ROOT for f in nearest)]

    def clashes(self, base: Base, vector: int) -> list[Finding]:
        """The features and contexts that keep a lexeme's formatives from spelling the word in this cell."""
        asked = asked_for(vector & self._inspector.accepted)
        findings, _ = self._classified(
            self._hypotheses(_EFFORT_OF_A_CELL, [self._inspector.compiled.lexeme(base.lexeme)], asked)
        )
        return _nearest(findings)

    def of_cell(self, clashes: list[Finding], derivations: list[Derivation]) -> list[Finding]:
        """Why a cell, whose derivations these are, does not have the word."""
        made = self._most_similar(derivation for derivation in derivations if not derivation.obstacles)
        nearest = _nearest(clashes + self._repairs(made, _EFFORT_OF_A_CELL))
        is_explained = any(finding.distance <= _PLAIN_CAUSE for finding in nearest)
        return nearest if is_explained else nearest + self._differences(made[:1])

    def _hypotheses(
        self, effort: int, heads: list[Lexeme] | None = None, asked: Formative | None = None
    ) -> Iterator[Hypothesis]:
        given = Hypothesis((asked,), asked.weight) if asked else Hypothesis((), (self._inspector.accepted,))
        search = HypothesisSearch(self._inspector, self._units, heads)
        deriver = self._inspector.deriver
        hypotheses, last = itertools.islice(search.hypotheses(given), _MOST_PATHS), deriver.effort + effort
        return itertools.takewhile(lambda _: deriver.effort < last, hypotheses)

    def _classified(self, hypotheses: Iterable[Hypothesis]) -> tuple[list[Finding], list[Derivation]]:
        """What stops the hypotheses that spell the word, and the valid derivations of other words."""
        inspector, findings, misspelt = self._inspector, [], []
        for hypothesis in hypotheses:
            weight = inspector.resolved(hypothesis.weight)
            if hypothesis.overlooked and not weight:
                continue
            start = inspector.deriver.underlying(hypothesis.formatives, weight or hypothesis.weight)
            valid = weight and not hypothesis.overlooked
            if start.winner and not valid:  # It may lose to one morph by its features, and to another here.
                start = attrs.evolve(start, obstacles=start.obstacles[1:], winner=None)
            if start.obstacles and not valid:
                continue
            if valid and self._has_whole_word(start):  # What the rules would make of it does not matter.
                findings.append(obstacle_in(start))
                continue
            for derivation in inspector.deriver.run(start):
                if inspector.units(derivation) != self._units:
                    misspelt += [derivation] if valid and not derivation.obstacles else []
                elif valid and derivation.obstacles:
                    findings.append(obstacle_in(derivation))
                elif not derivation.obstacles and (clash := clash_among(inspector, hypothesis.formatives)):
                    findings.append(attrs.evolve(clash, derivation=derivation))
                    break
        return findings, self._most_similar(misspelt)

    def _has_whole_word(self, start: Derivation) -> bool:
        """Whether the word has a whole word in it, just as it is listed, where no whole word can stand."""
        units = self._inspector.compiled.orthography.units
        refused = (e for e in start.entries if e.objection and e.objection.kind == BLOCKED)
        return any(start.obstacles == (entry,) and units(entry.symbols) in self._units for entry in refused)

    def _most_similar(self, derivations: Iterable[Derivation]) -> list[Derivation]:
        units, distinct = self._inspector.units, dict[tuple[str, str], Derivation]()
        for derivation in derivations:
            distinct.setdefault((derivation.start.symbols, units(derivation)), derivation)
        likeness = functools.cache(lambda word: SequenceMatcher(None, word, self._units).ratio())
        ranked = sorted(distinct.values(), key=lambda derivation: -likeness(units(derivation)))
        return ranked[:_MOST_REPAIRED]

    def _repairs(self, derivations: list[Derivation], effort: int) -> list[Finding]:
        last = self._inspector.deriver.effort + 2 * effort
        repairs = [RuleRepairs(self._inspector, derivation, self._units, last) for derivation in derivations]
        findings: list[Finding] = []
        for rank, repair in enumerate(repairs):
            findings += repair.of_rules_that_applied()
            findings += repair.of_rules_that_did_not_apply() if rank < _MOST_FORCED else ()
        return findings

    def _differences(self, derivations: list[Derivation]) -> list[Finding]:
        return [RuleRepairs(self._inspector, d, self._units).by_position() for d in derivations]

    def _misspellings(self, word: str) -> Iterator[Finding]:
        """The listed word, if any, that a lenient rule takes this one for."""
        inspector = self._inspector
        paths = [p for p in inspector.paths(word, guess=True)[:1] if inspector.engine.views.lexeme(p).root]
        for meant in filter(None, map(inspector.derivation_of, paths)):
            written = "".join(filter(inspector.compiled.orthography.units, meant.end.symbols))
            form = Form(WORD_START + written + WORD_END, (inspector.space.top,))
            for rule in inspector.grammar.lenient_rules:
                outcomes = inspector.deriver.run(attrs.evolve(meant, end=form, changes=()), [rule], rule.cost)
                if self._units in map(inspector.units, outcomes):
                    message = f"it is accepted only as a slip for {inspector.spelt(meant)}"
                    note = Note(f"lenient rule {rule.name}", line_of(rule.place))
                    yield Finding(MISSPELLING, message, (note,), meant, 1.5)

    def _corrected(self, word: str) -> list[Derivation]:
        """The word's likeliest correction, if it has one."""
        inspector = self._inspector
        paths = (path for meant in inspector.corrections(word)[:1] for path in inspector.paths(meant)[:1])
        return list(filter(None, map(inspector.derivation_of, paths)))

    def _unlisted(self, word: str) -> Iterator[Finding]:
        """Readings that lack only an entry: the guesser's, or with no guesser, any that fit."""
        inspector, seen = self._inspector, set[str]()
        paths = (p for p in inspector.paths(word, guess=True) if not inspector.engine.views.lexeme(p).root)
        derivations: Iterable[Derivation | None] = map(inspector.derivation_of, paths)
        if not inspector.compiled.can_guess:
            starts = (
                inspector.deriver.underlying(hypothesis.formatives, weight)
                for hypothesis in self._hypotheses(_EFFORT_OF_A_CELL, possible_roots(inspector, word))
                if not hypothesis.overlooked and (weight := inspector.resolved(hypothesis.weight))
            )
            exact = inspector.that_spell((d for s in starts for d in inspector.deriver.run(s)), self._units)
            derivations = sorted(exact, key=lambda d: (len(_guessed_entry(d).form), len(d.changes)))
        for derivation in filter(None, derivations):
            entry = _guessed_entry(derivation)
            if entry.owner not in (*seen, *map(inspector.lexicon_of, inspector.lexemes_named(entry.form))):
                seen.add(entry.owner)
                notes = [Note("it would be listed here", at) for at in inspector.lexicon_lines(entry.owner)]
                message = f"the root <{entry.form}> is not in the lexicon '{entry.owner}'"
                distance = 1.8 + _GUESSED_SYMBOL_DISTANCE * len(entry.form)
                yield Finding(ROOT, message, tuple(notes), derivation, distance)


def _guessed_entry(derivation: Derivation) -> Formative:
    return next(entry for entry in derivation.entries if entry.line is None)


def _nearest(findings: list[Finding]) -> list[Finding]:
    def distance(finding: Finding) -> float:
        overt = finding.derivation.overt if finding.derivation and finding.kind != ROOT else ()
        return finding.distance + _MORPH_DISTANCE * sum(formative.kind == MORPH for formative in overt)

    distinct: dict[object, Finding] = {}
    for finding in sorted(findings, key=distance):
        # Of several clashes among the same visible formatives, one says enough.
        form = finding.derivation.start.symbols if finding.derivation and finding.kind == CLASH else None
        if all(other.message != finding.message for other in distinct.values()):
            distinct.setdefault(form or finding.message, finding)
    ranked = list(distinct.values())[:_MOST_SHOWN]
    return [finding for finding in ranked if distance(finding) <= distance(ranked[0]) + _SPREAD]
