"""Making sense of what `generate` is given: a root or a lemma, and features or UniMorph tags."""

from __future__ import annotations

import functools
import itertools
import unicodedata
from collections.abc import Iterator

import attrs

from hornc.errors import FeatureError
from hornc.features import notation, tags
from hornc.features.space import unpack
from hornc.features.weights import Weight, hull
from hornc.runtime.analyser import Analyser
from hornc.runtime.compiled import Compiled
from hornc.runtime.description import LemmaRule
from hornc.runtime.generator import Generator, Subject
from hornc.runtime.orthography import LONGEST_TAPE
from hornc.runtime.planner import Plan
from hornc.runtime.walker import Hit

_MOST_CELLS = 5000
_MOST_LEMMA_GUESSES = 60


@attrs.frozen
class Reference:
    """A subject as the caller named it. A lemma also brings the features that it shows."""

    subject: Subject
    rule: LemmaRule | None = None
    shown: int = 0


@attrs.frozen
class Request:
    """Cells to generate. Each is a set of alternatives, of which the most usual possible one is meant."""

    cells: tuple[Weight, ...]
    from_tags: bool


class Requests:
    def __init__(self, grammar: Compiled, analyser: Analyser, generator: Generator) -> None:
        self._grammar, self._analyser, self._generator = grammar, analyser, generator
        self._space = grammar.space
        self.read = functools.lru_cache(maxsize=10_000)(self._read)
        self.references = functools.lru_cache(maxsize=10_000)(self._references)

    def generate(self, lexeme: str, request: Request, guess: bool, variants: bool) -> list[str]:
        forms = self._forms(self.references(lexeme, False), request, variants, "")
        if guess and not forms:
            for reference in self.references(lexeme, True):
                if forms := self._forms((reference,), request, variants, lexeme if reference.rule else ""):
                    break
        return forms

    def plans(self, references: tuple[Reference, ...], request: Request) -> Iterator[tuple[Subject, Plan]]:
        """For each cell, the lexemes that can fill it with the fewest defaults giving way."""
        for cell in request.cells:
            found = []
            for reference, vector in itertools.product(references, cell):
                plan = self._plan(reference, self._with_lemma(reference, vector))
                # Tags name a cell of the lemma's own paradigm, never a word derived from it.
                bound = plan and request.from_tags and reference.rule
                if plan and not (bound and self._generator.lemma_rule(plan.vector) != reference.rule):
                    found.append((reference.subject, plan))
            fewest = min((plan.yielded for _, plan in found), default=0)
            yield from dict.fromkeys(pair for pair in found if pair[1].yielded == fewest)

    def why_nothing(self, lexeme: str, request: Request, guess: bool) -> str:
        references = self.references(lexeme, False) or (self.references(lexeme, True) if guess else ())
        if not references:
            return f"'{lexeme}' is neither a root nor a lemma in the lexicon"
        if not any(request.cells):
            return "no word has all of these tags"
        if next(self.plans(references, request), None):
            return "the features fit, but a morph's context, a filter or the script rules the form out"
        reference, vector = references[0], request.cells[0][0]
        if self._generator.plan(reference.subject, self._with_lemma(reference, vector)):
            return "these tags belong to another part of speech"
        return self._generator.objection(reference.subject, self._with_lemma(reference, vector))

    def _forms(
        self, references: tuple[Reference, ...], request: Request, variants: bool, spelling: str
    ) -> list[str]:
        plans = self.plans(references, request)
        forms = (form for pair in plans for form in self._generator.forms(*pair, variants, spelling))
        return list(dict.fromkeys(forms))

    def _plan(self, reference: Reference, vector: int) -> Plan | None:
        """A lemma stays in its own paradigm if the request lets it."""
        plan, rule = self._generator.plan(reference.subject, vector), reference.rule
        if plan is None or rule is None or self._generator.lemma_rule(plan.vector) == rule:
            return plan
        requests = filter(self._space.consistent, (vector & condition for condition in rule.condition))
        return next(filter(None, (self._generator.plan(reference.subject, r) for r in requests)), plan)

    def _with_lemma(self, reference: Reference, vector: int) -> int:
        """Add the features that a lemma shows, except where the request says otherwise."""
        if reference.rule and reference.rule.kept:
            both = vector & reference.shown
            if self._space.consistent(both):
                return both
            for field in self._space.visible:  # The hidden ones may follow from those that changed.
                if both & field.mask:
                    vector = field.narrow(vector, both)
        return vector

    def _read(self, text: str) -> Request:
        text = unicodedata.normalize("NFC", text)
        if text.strip() and not text.lstrip().startswith("["):
            return Request((tags.weight_of(self._space, self._grammar.description.unimorph, text),), True)
        cells = list(notation.parse(self._space, text))
        named = notation.named_in(self._space, text)
        for field in (field for field in self._space.visible if field.name in named):
            every_value = all(map(field.is_open, cells))
            cells = [
                field.narrow(cell, bits)
                for cell in cells
                for bits in ([field.mask] if field.is_open(cell) and not every_value else field.bits.values())
                if cell & bits
            ]
            if len(cells) > _MOST_CELLS:
                raise FeatureError(f"these features name more than {_MOST_CELLS:,} cells", 0, len(text))
        return Request(tuple((cell,) for cell in cells), False)

    def _references(self, lexeme: str, guess: bool) -> tuple[Reference, ...]:
        lexeme = unicodedata.normalize("NFC", lexeme.strip())
        return tuple(dict.fromkeys([*self._by_lemma(lexeme, guess), *self._by_root(lexeme, guess)]))

    def _by_root(self, text: str, guess: bool) -> Iterator[Reference]:
        roots = tuple(self._grammar.alphabet.code(part) or "" for part in text.split("+"))
        if all(roots) and sum(map(len, roots)) <= LONGEST_TAPE:
            for head in reversed(range(len(roots))):
                for number in self._grammar.lexemes_with_root(roots[head], guess):
                    yield Reference(Subject(number, roots, head))

    def _by_lemma(self, word: str, guess: bool) -> Iterator[Reference]:
        hits: list[Hit] = []
        if guess:
            cited = [hull(rule.citation) for rule in self._grammar.description.lemmas] or [self._space.top]
            for vector in dict.fromkeys(cited):
                hits += self._analyser.guesses(word, vector, _MOST_LEMMA_GUESSES)
            hits.sort()
        else:
            hits = self._analyser.hits(word, guess=False)
        for hit in hits:
            subject, vector = self._generator.subject_of(hit), unpack(hit[3])
            plans = (self._generator.plan(subject, request) for request in self._generator.citations(vector))
            plan = next(filter(None, plans), None)
            if plan and self._space.consistent(plan.vector & vector):
                rule = self._generator.lemma_rule(vector)
                yield Reference(subject, rule, vector | self._space.top & ~rule.kept)
