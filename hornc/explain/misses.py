"""The nearest misses of a word that the grammar refuses."""

from __future__ import annotations

import difflib
import itertools
from collections.abc import Iterable, Iterator

import attrs

from hornc.compiler.rules.interpreter import Form
from hornc.explain.bench import Bench
from hornc.explain.cascade import Derivation
from hornc.explain.clashes import clash_among
from hornc.explain.findings import CLASH, ROOT, SLIP, Finding, Note
from hornc.explain.near_routes import NearRoute, RouteSearch
from hornc.explain.pieces import ENTRY, MORPH, REQUEST, Piece, constrained, line_of
from hornc.explain.repairs import Repairs, obstacle_in
from hornc.explain.unlisted import possible_roots
from hornc.features.space import STANDARD, USAGE, VARIANT
from hornc.model.alphabet import WORD_END, WORD_START
from hornc.morphology.generator import Base

_MOST_ROUTES, _MOST_REPAIRED, _MOST_FORCED, _MOST_GUESSES = 400, 8, 3, 2
_MOST_SHOWN, _SPREAD = 4, 1.2
_MORPH_DISTANCE, _GUESSED_SYMBOL_DISTANCE = 0.3, 0.25
_LONGEST_RESPELT = 40


def misses_of_word(bench: Bench, word: str, units: str) -> list[Finding]:
    accepted = NearRoute((), (bench.space.only(USAGE, STANDARD, VARIANT),))
    findings, misspelt = _sorted_out(bench, RouteSearch(bench, units).routes(accepted), units)
    findings += _repairs(bench, misspelt, units)
    findings += _slips(bench, word, units)
    if not findings:
        findings += [Repairs(bench, d, units).by_position() for d in _neighbours(bench, units)]
    unlisted = list(itertools.islice(_unlisted(bench, word, units, accepted), _MOST_GUESSES))
    nearest = _nearest(findings + unlisted)
    # A missing entry is the commonest fault of all, so it is never left unsaid.
    return nearest + [finding for finding in unlisted[:1] if all(f.kind != ROOT for f in nearest)]


def clashes_with_cell(bench: Bench, base: Base, vector: int, units: str) -> list[Finding]:
    """The features and contexts that keep a lexeme's pieces from spelling a word in this cell."""
    vector &= bench.space.only(USAGE, STANDARD, VARIANT)
    asked = NearRoute((Piece(REQUEST, "", "", (vector,), None),), (vector,))
    search = RouteSearch(bench, units, [bench.compiled.lexeme(base.lexeme)])
    return _nearest(_sorted_out(bench, search.routes(asked), units)[0])


def misses_of_cell(
    bench: Bench, clashes: list[Finding], derivations: list[Derivation], units: str
) -> list[Finding]:
    """Why a cell, whose derivations these are, does not have the wanted form."""
    made = _likest(bench, (derivation for derivation in derivations if not derivation.obstacles), units)
    findings = _nearest(clashes + _repairs(bench, made, units))
    return findings + [Repairs(bench, derivation, units).by_position() for derivation in made[:1]]


def _sorted_out(
    bench: Bench, routes: Iterable[NearRoute], units: str
) -> tuple[list[Finding], list[Derivation]]:
    """What stops the routes that spell the word, and the sound derivations that spell something else."""
    findings, misspelt = [], []
    for route in itertools.islice(routes, _MOST_ROUTES):
        weight = constrained(bench.space, route.weight, bench.grammar.constraints)
        if route.overlooked and not weight:
            continue
        start = bench.cascade.underlying(route.pieces, weight or route.weight)
        sound = weight and not route.overlooked
        if start.obstacles and not sound:
            continue
        for derivation in bench.cascade.run(start):
            if bench.units(derivation) != units:
                misspelt += [derivation] if sound and not derivation.obstacles else []
            elif sound and derivation.obstacles:
                findings.append(obstacle_in(derivation))
            elif not derivation.obstacles and (clash := clash_among(bench, route.pieces)):
                findings.append(attrs.evolve(clash, derivation=derivation))
                break
    return findings, _likest(bench, misspelt, units)


def _likest(bench: Bench, derivations: Iterable[Derivation], units: str) -> list[Derivation]:
    distinct: dict[tuple[str, str], Derivation] = {}
    for derivation in derivations:
        distinct.setdefault((derivation.start.symbols, bench.units(derivation)), derivation)
    keys = sorted(distinct, key=lambda key: -difflib.SequenceMatcher(None, key[1], units).ratio())
    return [distinct[key] for key in keys[:_MOST_REPAIRED]]


def _repairs(bench: Bench, derivations: list[Derivation], units: str) -> list[Finding]:
    repairs = [Repairs(bench, derivation, units) for derivation in derivations]
    findings = [finding for repair in repairs for finding in repair.of_rules_that_applied()]
    return findings + [f for repair in repairs[:_MOST_FORCED] for f in repair.of_rules_that_did_not_apply()]


def _slips(bench: Bench, word: str, units: str) -> Iterator[Finding]:
    """The listed word, if any, that a lenient rule takes this one for."""
    paths = [
        path for path in bench.engine.analyser.paths(word, True)[:1] if bench.engine.views.lexeme(path).root
    ]
    for meant in filter(None, map(bench.of_path, paths)):
        written = "".join(filter(bench.compiled.orthography.units, meant.end.symbols))
        start = attrs.evolve(meant, end=Form(WORD_START + written + WORD_END, (bench.space.top,)), changes=())
        for rule in bench.grammar.lenient_rules:
            outcomes = bench.cascade.run(start, [rule], rule.cost)
            if any(bench.units(outcome) == units for outcome in outcomes):
                notes = (Note(f"lenient rule {rule.name}", line_of(rule.place)),)
                yield Finding(
                    SLIP, f"it is accepted only as a slip for {bench.spelt(meant)}", notes, meant, 1.5
                )


def _neighbours(bench: Bench, units: str) -> list[Derivation]:
    """The words that differ from this one in a single sound."""
    orthography = bench.compiled.orthography
    sounds = ["", *dict.fromkeys(orthography.units("".join(bench.grammar.alphabet.codes.values())))]
    places = range(len(units) + 1 if len(units) <= _LONGEST_RESPELT else 0)
    tapes = dict.fromkeys(
        units[:i] + sound + units[j:] for i in places for j in (i, i + 1) for sound in sounds
    )
    paths = sorted(path for tape in tapes if tape for path in bench.paths_of_units(tape)[:1])
    return list(filter(None, map(bench.of_path, paths[:2])))


def _unlisted(bench: Bench, word: str, units: str, accepted: NearRoute) -> Iterator[Finding]:
    """Readings that lack only an entry: the guesser's, or where it has none, any that fit a stem's place."""
    paths = (
        path for path in bench.engine.analyser.paths(word, True) if not bench.engine.views.lexeme(path).root
    )
    derivations: Iterable[Derivation | None] = map(bench.of_path, paths)
    if not bench.compiled.can_guess:
        routes = RouteSearch(bench, units, possible_roots(bench, word)).routes(accepted)
        starts = (
            bench.cascade.underlying(route.pieces, weight)
            for route in itertools.islice(routes, _MOST_ROUTES)
            if not route.overlooked
            and (weight := constrained(bench.space, route.weight, bench.grammar.constraints))
        )
        outcomes = (d for start in starts for d in bench.cascade.run(start) if not d.obstacles)
        exact = (derivation for derivation in outcomes if bench.units(derivation) == units)
        derivations = sorted(exact, key=lambda d: (len(_guessed_entry(d).form), len(d.changes)))
    seen = set()
    for derivation in filter(None, derivations):
        entry = _guessed_entry(derivation)
        listed = bench.compiled.lexemes_with_root(bench.grammar.alphabet.code(entry.form) or "", False)
        if any(bench.lexicon_of(bench.compiled.lexeme(number)) == entry.owner for number in listed):
            continue
        if entry.owner not in seen:
            seen.add(entry.owner)
            notes = tuple(Note("it would be listed here", line) for line in bench.lexicon_lines(entry.owner))
            message = f"the root <{entry.form}> is not in the lexicon '{entry.owner}'"
            yield Finding(ROOT, message, notes, derivation, 1.8 + _GUESSED_SYMBOL_DISTANCE * len(entry.form))


def _guessed_entry(derivation: Derivation) -> Piece:
    return next(piece for piece in derivation.pieces if piece.kind == ENTRY and piece.line is None)


def _nearest(findings: list[Finding]) -> list[Finding]:
    def distance(finding: Finding) -> float:
        pieces = finding.derivation.pieces if finding.derivation and finding.kind != ROOT else ()
        return finding.distance + _MORPH_DISTANCE * sum(p.kind == MORPH and bool(p.form) for p in pieces)

    distinct: dict[object, Finding] = {}
    for finding in sorted(findings, key=distance):
        # Of several clashes among the same visible pieces, one says enough.
        pieces = finding.derivation.start.symbols if finding.derivation and finding.kind == CLASH else None
        if all(other.message != finding.message for other in distinct.values()):
            distinct.setdefault(pieces or finding.message, finding)
    ranked = list(distinct.values())[:_MOST_SHOWN]
    return [finding for finding in ranked if distance(finding) <= distance(ranked[0]) + _SPREAD]
