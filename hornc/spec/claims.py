"""Testing what a spec claims against a language.

A cell is tested in both directions: its features must generate its forms, and each form must be analysed as
that cell.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence

import attrs

from hornc.analysis import Analysis, marked_features, path_of
from hornc.context.chooser import Decision
from hornc.engine import Engine
from hornc.errors import FeatureError
from hornc.features.space import unpack
from hornc.features.weights import unify
from hornc.language import Language, engine_of
from hornc.lookup.paths import AcceptingPath
from hornc.morphology.generator import Base
from hornc.morphology.planner import Plan
from hornc.morphology.requests import Request
from hornc.spec.checks import Check, Mismatch, TableCell, listed
from hornc.spec.model import Cell, Claim, PronunciationClaim, Readings, Rejection, SentenceClaim
from hornc.spec.sentences import sentence_mismatches
from hornc.spec.units import described, unit_mismatches, unit_of


@attrs.frozen
class Remembered:
    """What `--watch` need not work out again after an edit."""

    requests: dict[tuple[str, ...], Request] = attrs.Factory(dict)  # While the features are the same.
    passed: dict[object, set[Cell]] = attrs.Factory(dict)  # By their entries, while only the tables change.


def combined_request(engine: Engine, texts: Sequence[str]) -> Request:
    """The cells that have the features, or the tags, of all these texts."""
    request = engine.requests.read("")
    for other in map(engine.requests.read, texts):
        cells = (unify(engine.grammar.space, a, b) for a, b in itertools.product(request.cells, other.cells))
        request = Request(tuple(cells), request.from_tags or other.from_tags)
    return request


class ClaimTester:
    def __init__(
        self, language: Language, name: str = "", known: Remembered | None = None, options: Sequence[str] = ()
    ) -> None:
        """With the `name` that the command line knows the language by, a failure says how to trace it."""
        self._name, self._known, self._options = name, known or Remembered(), tuple(options)
        self._language, self._engine = language, engine_of(language)
        self._space, self._requests = self._engine.grammar.space, self._engine.requests
        self._passed = functools.cache(self._passed_with)

    def check(self, claim: Claim) -> Check:
        compare: Callable[[], Iterable[Mismatch]]
        match claim:
            case Cell():
                name = " ".join((claim.lexeme, *claim.features))
                compare = functools.partial(self._cell, claim)
            case Rejection():
                name, compare = f"reject {claim.word}", functools.partial(self._rejection, claim)
            case Readings():
                name, compare = f"analyses of {claim.word}", functools.partial(self._readings, claim)
            case SentenceClaim():
                name, compare = f"sentence {claim.sentence.text}", functools.partial(self._sentence, claim)
            case PronunciationClaim():
                name, compare = f"pronounce {claim.word}", functools.partial(self._pronunciation, claim)
        cell = (
            TableCell(claim.lexeme, *claim.features)
            if isinstance(claim, Cell) and not claim.complete
            else None
        )
        return Check(name, claim.place, compare, claim.gap, self._name, self._options, cell)

    def readings_behind(self, claim: Claim) -> list[tuple[AcceptingPath, bool]]:
        """The readings that a claim vouches for, each with whether its pronunciation is tested too."""
        paths = self._engine.analyser.paths
        if claim.gap or isinstance(claim, Rejection | SentenceClaim):
            return []
        if isinstance(claim, PronunciationClaim):
            return [(path, True) for path in paths(claim.word, guess=True)[:1]]
        if isinstance(claim, Readings):
            return [(path, False) for path in paths(claim.word, guess=False)]
        try:
            request = combined_request(self._engine, claim.features)
        except FeatureError:  # Running the spec reports it.
            return []
        plans = list(self._requests.plans(self._requests.references(claim.lexeme, False), request))
        words = (*(claim.generated or ()), *claim.accepted)
        return [
            (path, False) for word in words for path in paths(word, guess=False) if self._fills(path, plans)
        ]

    def _cell(self, cell: Cell) -> list[Mismatch]:
        words = (*(cell.generated or ()), *cell.accepted, *cell.rejected)
        if unit := unit_of(self._engine, cell.lexeme, cell.features, words):
            name, rest = unit
            return list(unit_mismatches(self._engine, cell, name, combined_request(self._engine, rest)))
        passed = self._passed(cell.lexeme)
        mismatches = [] if cell in passed else list(self._both_ways(cell))
        if not mismatches:
            passed.add(cell)
        return mismatches

    def _both_ways(self, cell: Cell) -> Iterator[Mismatch]:
        if cell.features not in self._known.requests:
            self._known.requests[cell.features] = combined_request(self._engine, cell.features)
        request, wanted = self._known.requests[cell.features], " ".join((cell.lexeme, *cell.features))
        references = self._requests.references(cell.lexeme, False)
        trace = (cell.lexeme, *(cell.features or ["[]"]))
        if not references:  # Or a misspelt lexeme would pass every cell that expects no form.
            yield Mismatch(
                f"look up {cell.lexeme}", "a root or lemma of the lexicon", "nothing", trace, is_unlisted=True
            )
            return
        if cell.generated is not None:
            forms = self._requests.generate(cell.lexeme, request, guess=False, variants=False)
            if not self._suffice(forms, cell.generated, cell.complete):
                reason = "" if forms else f": {self._requests.why_nothing(cell.lexeme, request, False)}"
                missing = [form for form in cell.generated if form not in forms]
                expect = ("--expect", missing[0]) if missing else ()
                yield Mismatch("generate", listed(cell.generated), listed(forms) + reason, trace + expect)
        plans = list(self._requests.plans(references, request))
        for word in (*(cell.generated or ()), *cell.accepted, *cell.rejected):
            paths = self._engine.analyser.paths(word, guess=False)
            if any(self._fills(path, plans) for path in paths) == (word in cell.rejected):
                expected = f"no reading as {wanted}" if word in cell.rejected else wanted
                how = (word,) if word in cell.rejected else (*trace, "--expect", word)
                yield Mismatch(f"analyse {word}", expected, self._described(word, paths), how)

    def _passed_with(self, name: str) -> set[Cell]:
        """The cells that have passed with this lexeme's entries as they are. No other entry affects them."""
        entries = []
        for reference in self._requests.references(name, False):
            roots, lexeme = reference.base.roots, self._engine.grammar.lexeme(reference.base.lexeme)
            if len(roots) > 1:  # Except in a compound.
                return set()
            entries.append(
                (roots, lexeme.lexicon, lexeme.stems, lexeme.spelling, reference.rule, reference.shown)
            )
        return self._known.passed.setdefault(tuple(entries), set())

    def _suffice(self, forms: Sequence[str], expected: Sequence[str], complete: bool) -> bool:
        """Another's table has its own habits of spelling, so letters that are read alike count as one."""
        if complete or not expected:
            return set(forms) == set(expected)
        read = self._engine.grammar.orthography.read
        return not set(map(read, forms)).isdisjoint(map(read, expected))

    def _rejection(self, claim: Rejection) -> Iterator[Mismatch]:
        if paths := self._engine.analyser.paths(claim.word, guess=False):
            yield Mismatch(
                f"analyse {claim.word}", "nothing", self._described(claim.word, paths), (claim.word,)
            )
        elif units := self._engine.units.analyses(claim.word, guess=False):
            yield Mismatch(f"analyse {claim.word}", "nothing", described(units))

    def _readings(self, claim: Readings) -> Iterator[Mismatch]:
        readings = self._language.analyze(claim.word, guess=False)
        tests = [self._reading_test(lexeme, features, claim.word) for lexeme, features in claim.readings]
        all_found = all(any(map(test, readings)) for test in tests)
        if not all_found or not all(any(test(reading) for test in tests) for reading in readings):
            wanted = listed(" ".join(reading).strip() for reading in claim.readings)
            yield Mismatch(f"analyse {claim.word}", wanted, described(readings), (claim.word,))

    def _reading_test(self, lexeme: str, features: str, word: str) -> Callable[[Analysis], bool]:
        """Whether a reading of the word, which may be several words, is of this lexeme and cell."""
        if unit := unit_of(self._engine, lexeme, [features], [word]):
            generator, (name, rest) = self._engine.unit_generator, unit
            request = combined_request(self._engine, rest)
            forms = generator.forms(lexeme, name, request, guess=False, variants=False)
            return lambda reading: generator.fills(reading, name, forms)
        request = combined_request(self._engine, [features])
        plans = list(self._requests.plans(self._requests.references(lexeme, False), request))
        # A unit's path is that of its head, which must not pass for the whole.
        is_form = bool(self._engine.analyser.paths(word, guess=False))
        return lambda reading: is_form and self._fills(path_of(reading), plans)

    def _sentence(self, claim: SentenceClaim) -> Iterator[Mismatch]:
        expectations = [
            (f"{lexeme} {features}".strip(), functools.partial(self._is_chosen, lexeme, features))
            for lexeme, features in claim.readings
        ]
        return sentence_mismatches(self._language, claim.sentence, expectations)

    def _is_chosen(self, lexeme: str, features: str, decision: Decision) -> bool:
        request, chosen = combined_request(self._engine, [features]), decision.chosen
        if chosen is None:
            return False
        references = self._requests.references(lexeme, chosen.guessed)
        return self._fills(path_of(chosen), self._requests.plans(references, request))

    def _pronunciation(self, claim: PronunciationClaim) -> Iterator[Mismatch]:
        for notation, expected in claim.expected.items():
            said = self._language.pronounce(claim.word, notation=notation)
            if said[:1] != [expected]:
                yield Mismatch(
                    f"pronounce in {notation}" if notation else "pronounce", expected, listed(said)
                )

    def _fills(self, path: AcceptingPath, plans: Iterable[tuple[Base, Plan]]) -> bool:
        base, vector = self._engine.generator.base_of(path), unpack(path.vector)
        return any(
            base == planned and self._space.consistent(vector & plan.vector) for planned, plan in plans
        )

    def _described(self, word: str, paths: list[AcceptingPath]) -> str:
        analyses = (Analysis(word, path, self._engine.views) for path in paths)
        return listed(f"{analysis.root} {marked_features(analysis)}" for analysis in analyses)
