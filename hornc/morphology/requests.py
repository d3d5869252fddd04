"""Making sense of what `generate` is given: a root or a lemma, and features or UniMorph tags.

A lemma is analysed to find its lexeme. It keeps the features that it shows, so ተሰበረ stays passive.

>>> from hornc.loading import load_engine
>>> requests = load_engine("am").requests
>>> requests.generate("ተሰበረ", requests.read("V;PFV;3;SG;FEM"), guess=False, variants=False)
['ተሰበረች']
>>> len(requests.read("[tm=prf|imf]").cells)
2
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress

import attrs

from hornc.errors import FeatureError
from hornc.features import notation, tags
from hornc.features.space import STANDARD, USAGE, unpack
from hornc.features.weights import Weight, hull
from hornc.lookup.compiled import CompiledGrammar
from hornc.lookup.paths import AcceptingPath
from hornc.memo import remembered
from hornc.model.description import LemmaRule
from hornc.model.orthography import LONGEST_TAPE
from hornc.morphology.analyser import Analyser
from hornc.morphology.generator import Base, Generator
from hornc.morphology.planner import Plan

_MOST_CELLS = 5000
_ITEM = re.compile(r"[^][,]+(?:\[[^][]*\])?")
_MOST_LEMMA_GUESSES = 60

_Planning = Callable[[Base, int], tuple[Plan | None, list[AcceptingPath]]]


@attrs.frozen
class Reference:
    """What is to be inflected, as the caller named it. A lemma also brings the features that it shows."""

    base: Base
    rule: LemmaRule | None = None
    shown: int = 0


@attrs.frozen
class Request:
    """Cells to generate. Each is a set of alternatives, of which the most usual possible one is meant."""

    cells: tuple[Weight, ...]
    from_tags: bool


class Requests:
    def __init__(self, grammar: CompiledGrammar, analyser: Analyser, generator: Generator) -> None:
        self._grammar, self._analyser, self._generator = grammar, analyser, generator
        self._space = grammar.space
        # A quick plan may leave hidden features open, so it will not do if they choose the lemma's rule.
        self._may_be_optimistic = not generator.rule_mask & ~grammar.space.distinguishing

    def generate(self, lexeme: str, request: Request, guess: bool, variants: bool) -> list[str]:
        forms = self._forms(self.references(lexeme, False), request, variants, "")
        if guess and not forms:
            for reference in self.references(lexeme, True):
                if forms := self._forms((reference,), request, variants, lexeme if reference.rule else ""):
                    break
        return forms

    def plans(self, references: tuple[Reference, ...], request: Request) -> Iterator[tuple[Base, Plan]]:
        """For each cell, the lexemes that can fill it with the fewest defaults giving way."""
        for cell in request.cells:
            found = self._fillers(references, cell, request.from_tags, self._planned)
            yield from dict.fromkeys((base, plan) for base, plan, _ in found)

    def _planned(self, base: Base, request: int) -> tuple[Plan | None, list[AcceptingPath]]:
        return self._generator.plan(base, request), []

    def _fillers(
        self, references: tuple[Reference, ...], cell: Weight, from_tags: bool, planning: _Planning
    ) -> list[tuple[Base, Plan, list[AcceptingPath]]]:
        found = []
        for reference in references:
            base, rule = reference.base, reference.rule
            for vector in cell:
                vector = self._with_lemma(reference, vector) if rule else vector
                plan, paths = planning(base, vector)
                if plan and rule and self._generator.lemma_rule(plan.vector) is not rule:
                    # A lemma stays in its own paradigm if the request lets it.
                    requests = filter(self._space.consistent, (vector & option for option in rule.condition))
                    results = (planning(base, request) for request in requests)
                    plan, paths = next((result for result in results if result[0]), (plan, paths))
                    # Tags name a cell of that paradigm, never a word derived from it.
                    if plan and from_tags and self._generator.lemma_rule(plan.vector) is not rule:
                        continue
                if plan:
                    found.append((base, plan, paths))
        if len(found) < 2:
            return found
        fewest = min(plan.yielded for _, plan, _ in found)
        return [(base, plan, paths) for base, plan, paths in found if plan.yielded == fewest]

    def why_nothing(self, lexeme: str, request: Request, guess: bool) -> str:
        references = self.references(lexeme, False) or (self.references(lexeme, True) if guess else ())
        if not references:
            return f"'{lexeme}' is neither a root nor a lemma in the lexicon"
        if not any(request.cells):
            return "no word has all of these tags"
        if next(self.plans(references, request), None):
            return "the features fit, but a morph's context, a filter or the script rules the form out"
        reference, vector = references[0], request.cells[0][0]
        if self._generator.plan(reference.base, self._with_lemma(reference, vector)):
            return "these tags belong to another part of speech"
        return self._generator.objection(reference.base, self._with_lemma(reference, vector))

    def _forms(
        self, references: tuple[Reference, ...], request: Request, variants: bool, spelling: str
    ) -> list[str]:
        generator, forms = self._generator, []
        is_quick = self._may_be_optimistic and not variants
        for cell in request.cells:
            planning = generator.realised if is_quick else self._planned
            for base, plan, paths in self._fillers(references, cell, request.from_tags, planning):
                forms += generator.written(
                    base, paths if is_quick else generator.paths(base, plan, variants), spelling
                )
        return list(dict.fromkeys(forms)) if len(forms) > 1 else forms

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

    @remembered(10_000)
    def read(self, text: str) -> Request:
        text = unicodedata.normalize("NFC", text)
        if text.strip() and not text.lstrip().startswith("["):
            return Request((tags.weight_of(self._space, self._grammar.description.unimorph, text),), True)
        if (vector := self._item_by_item(text)) is not None:
            return Request(((vector,),), False)
        return Request(tuple((cell,) for cell in self._cells(text)), False)

    def _item_by_item(self, text: str) -> int | None:
        """The cell, if it is a plain list that names one. Lists are many, but their items are few."""
        items, vector = _ITEM.findall(text), self._space.top
        if text != f"[{','.join(items)}]":
            return None
        for item in items:
            vector &= self._read_item(item)
        return vector if self._space.consistent(vector) else None

    @remembered(10_000)
    def _read_item(self, item: str) -> int:
        with suppress(FeatureError):  # It is reported with its place in the whole text.
            if len(cells := self._cells(f"[{item}]")) == 1:
                return cells[0]
        return 0

    def _cells(self, text: str) -> list[int]:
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
        return cells

    @remembered(10_000)
    def references(self, lexeme: str, guess: bool) -> tuple[Reference, ...]:
        """A root in the script, or another form of a root, counts only if nothing has that very name."""
        lexeme = unicodedata.normalize("NFC", lexeme.strip())
        alphabet, orthography = self._grammar.alphabet, self._grammar.orthography
        found = [*self._by_lemma(lexeme, guess), *self._by_root(lexeme, guess, alphabet.code)]
        found = found or [*self._by_root(lexeme, guess, orthography.symbols_of)]
        return tuple(dict.fromkeys(found or self._by_other_root(alphabet.code(lexeme) or "")))

    def _by_other_root(self, symbols: str) -> Iterator[Reference]:
        """`hager` is listed as a variant of the root `'ager`."""
        for number in self._grammar.lexemes_with_stem(symbols, guess=False):
            lexeme = self._grammar.lexeme(number)
            if any(stem.symbols == symbols and not stem.preferred for stem in lexeme.stems):
                yield Reference(Base(number, (lexeme.root,)))

    def _by_root(self, text: str, guess: bool, read: Callable[[str], str | None]) -> Iterator[Reference]:
        roots = tuple(read(part) or "" for part in text.split("+"))
        if all(roots) and sum(map(len, roots)) <= LONGEST_TAPE:
            for head in reversed(range(len(roots))):
                for number in self._grammar.lexemes_with_root(roots[head], guess):
                    yield Reference(Base(number, roots, head))

    def _by_lemma(self, word: str, guess: bool) -> Iterator[Reference]:
        paths: list[AcceptingPath] = []
        if guess:
            cited = [hull(rule.citation) for rule in self._grammar.description.lemmas] or [self._space.top]
            for vector in dict.fromkeys(cited):
                paths += self._analyser.guesses(word, vector, _MOST_LEMMA_GUESSES)
            paths.sort()
        else:
            paths = self._analyser.paths(word, guess=False)
        standard = self._space.fields[USAGE].bits[STANDARD]
        found = [
            (ref, bool(unpack(path.vector) & standard)) for path in paths for ref in self._cited_by(path)
        ]
        # A word that is one lexeme's lemma does not also name those of which it is a variant spelling.
        yield from [ref for ref, is_standard in found if is_standard or guess] or [ref for ref, _ in found]

    def _cited_by(self, path: AcceptingPath) -> Iterator[Reference]:
        base, vector = self._generator.base_of(path), unpack(path.vector)
        plans = (self._generator.plan(base, request) for request in self._generator.citations(vector))
        plan = next(filter(None, plans), None)
        if plan and self._space.consistent(plan.vector & vector):
            rule = self._generator.lemma_rule(vector)
            yield Reference(base, rule, vector | self._space.top & ~rule.kept)
