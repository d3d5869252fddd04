"""Generating a lexeme's forms, whether they are of one word or of several.

A request names a compound tense by its tags, or by the feature `unit`. The head is generated first, and then
each other word, with the features that it carries or agrees in.

>>> from hornc.loading import load_engine
>>> generator = load_engine("am").unit_generator
>>> generator.generate("ሰበረ", "V;PST;PRF;3;PL", guess=False, variants=False)
['ሰብረው ነበር']
>>> generator.generate("ትምህርት ቤት", "[pp=be, +plr]", guess=False, variants=False)
['በትምህርት ቤቶች']
"""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from hornc.analysis import Analysis, path_of
from hornc.errors import FeatureError, did_you_mean
from hornc.features.space import WORD
from hornc.features.weights import meet
from hornc.memo import remembered
from hornc.model.units import UNIT
from hornc.morphology.requests import Reference, Request, Requests
from hornc.units.finder import UnitFinder
from hornc.units.patterns import Citation, Member, Pattern, fields_in, vector_of
from hornc.units.readings import class_name_of

_NAMED = re.compile(rf"(?<![\w.]){UNIT}\s*=\s*(\w+)\s*,?")
_TAG = re.compile(r"[^;\s]+")


class WordForm(NamedTuple):
    """A word or a unit that has been generated."""

    text: str
    lexeme: int | None  # That of its head.
    vector: int


class _Lexeme(NamedTuple):
    """A unit that is a lexeme of its own, with the readings that its lemma has for each word."""

    pattern: Pattern
    citations: list[list[Citation]]


class UnitGenerator:
    def __init__(self, finder: UnitFinder, requests: Requests) -> None:
        self._finder, self._requests, self._vocabulary = finder, requests, finder.vocabulary
        self._generator, self._space = finder.vocabulary.views.generator, finder.vocabulary.grammar.space
        self._classes = {unit.name: unit for unit in finder.classes if unit.is_periphrastic}

    def generate(self, lexeme: str, features: str, guess: bool, variants: bool) -> list[str]:
        requests, (name, rest) = self._requests, self.split(features)
        if name:
            forms = self.forms(lexeme, name, requests.read(rest), guess, variants)
            if forms or not self._may_be_one_word(features):
                return list(dict.fromkeys(form.text for form in forms))
        request = requests.read(features)
        return requests.generate(lexeme, request, guess, variants) or list(
            dict.fromkeys(form.text for form in self.forms(lexeme, "", request, guess, variants))
        )

    def why_nothing(self, lexeme: str, features: str, guess: bool) -> str:
        name, _ = self.split(features)
        if self.lexemes(lexeme) or (name and self._requests.references(lexeme, guess)):
            return f"no row of the unit '{name or self.lexemes(lexeme)[0].pattern.unit.name}' fits"
        return self._requests.why_nothing(lexeme, self._requests.read(self.split(features)[1]), guess)

    def _may_be_one_word(self, features: str) -> bool:
        """Single words may have a unit's tags too, as a negative future may be one word."""
        try:
            return bool(self._requests.read(features))
        except FeatureError:
            return False

    @remembered(10_000)
    def split(self, text: str) -> tuple[str, str]:
        """The class that a request names, if any, and the rest of it. Offsets stay, for error messages."""
        if not self._classes:
            return "", text
        if text.lstrip().startswith("["):
            if not (named := _NAMED.search(text)):
                return "", text
            if (name := named[1]) not in self._classes:
                if self._space.under(UNIT):  # The grammar has a hidden feature of that name.
                    return "", text
                hint = did_you_mean(name, self._classes) or f"; its values are {', '.join(self._classes)}"
                raise FeatureError(f"'{name}' is not a value of '{UNIT}'{hint}", named.start(1), len(name))
            return name, text.replace(named[0], " " * len(named[0]), 1)
        given = set(_TAG.findall(text.upper()))
        named_by = {name: set(map(str.upper, unit.tags)) for name, unit in self._classes.items()}
        fitting = [name for name, tags in named_by.items() if tags and tags <= given]
        if not (name := max(fitting, key=lambda name: len(named_by[name]), default="")):
            return "", text
        rest = _TAG.sub(lambda tag: " " * len(tag[0]) if tag[0].upper() in named_by[name] else tag[0], text)
        return name, rest if _TAG.search(rest) else ""

    def forms(self, lexeme: str, name: str, request: Request, guess: bool, variants: bool) -> list[WordForm]:
        """Of the class that is named, or else of a unit that is a lexeme. Later rows give only variants."""
        if name:
            patterns = [pattern for pattern in self._finder.patterns if pattern.name == name]
            sources = [_Lexeme(pattern, [m.citations for m in pattern.members]) for pattern in patterns]
        else:
            sources = self.lexemes(lexeme)
        forms: list[WordForm] = []
        for cell in request.cells:
            one = Request((cell,), request.from_tags)
            rows = filter(None, (list(self._of_row(lexeme, each, one, guess, variants)) for each in sources))
            usual = next(rows, [])
            forms += usual
            if variants:
                forms += (form for row in rows for form in row if self._is_among(form.vector, usual))
        return forms

    def _is_among(self, vector: int, forms: Iterable[WordForm]) -> bool:
        ignored = self._space.top & ~self._space.distinguishing
        return any(self._space.consistent(vector & form.vector | ignored) for form in forms)

    def fills(self, reading: Analysis, name: str, forms: Sequence[WordForm]) -> bool:
        """Whether a unit's reading is that of one of these forms."""
        lexeme = self._vocabulary.lexeme(reading)
        own = (form for form in forms if form.lexeme == lexeme)
        return class_name_of(reading) == name and self._is_among(vector_of(reading), own)

    @remembered(1000)
    def lexemes(self, name: str) -> list[_Lexeme]:
        """The units that have this lemma, or else this root."""
        words = unicodedata.normalize("NFC", name).split()
        return self._named(words, self._spelt) or self._named(words, self._with_root)

    def _named(
        self, words: list[str], naming: Callable[[Member, str], list[Citation] | None]
    ) -> list[_Lexeme]:
        found = []
        for pattern in self._finder.patterns if words[1:] else ():
            if not pattern.name and len(pattern.in_lemma) == len(words):
                own = {}
                for place, word in zip(pattern.in_lemma, words, strict=True):
                    if (citations := naming(pattern.members[place], word)) is None:
                        break
                    own[place] = citations
                else:
                    cited = [own.get(i) or member.citations for i, member in enumerate(pattern.members)]
                    found.append(_Lexeme(pattern, cited))
        return found

    def _spelt(self, member: Member, word: str) -> list[Citation] | None:
        """The member's readings if this is its word, and otherwise None."""
        if not member.written:
            return member.citations_of(word) or None
        spelling = self._vocabulary.spelling
        return member.citations if spelling[word] == spelling[member.written] else None

    def _with_root(self, member: Member, root: str) -> list[Citation] | None:
        if not member.written:
            lemmas = self._requests.generate(root, self._requests.read(""), guess=False, variants=False)
            return [cited for lemma in lemmas for cited in member.citations_of(lemma)] or None
        if not member.citations:
            return [] if root == self._vocabulary.root(member.written) else None
        return [cited for cited in member.citations if cited.reading.root == root] or None

    def _of_row(
        self, lexeme: str, source: _Lexeme, request: Request, guess: bool, variants: bool
    ) -> Iterator[WordForm]:
        (pattern, citations), space = source, self._space
        wanted = meet(space, request.cells[0], (pattern.unit.given,))
        asked = tuple(self._asked_of_head(pattern, option) for option in wanted)
        of_head = Request(
            (meet(space, asked, tuple(pattern.members[pattern.head].options)),), request.from_tags
        )
        if not pattern.name:
            heads = self._listed_head(citations[pattern.head], of_head, variants)
        elif not (heads := self._any_head(lexeme, of_head, guess, variants)) and pattern.head == 0:
            heads = self.forms(lexeme, "", of_head, guess, variants)
        for head in heads:
            left = [w for w, own in zip(wanted, asked, strict=True) if space.consistent(own & head.vector)]
            words = [
                [head] if member.word.is_head else self._other(member, cited, left, head, variants)
                for member, cited in zip(pattern.members, citations, strict=True)
            ]
            for chosen in itertools.product(*words):
                if vector := pattern.vector([word.vector for word in chosen]):
                    texts = map(_with_capital, pattern.members, (word.text for word in chosen))
                    yield WordForm(" ".join(texts), head.lexeme, vector)

    def _asked_of_head(self, pattern: Pattern, wanted: int) -> int:
        """The head's word class need not have the features that other words carry."""
        own, classes = wanted | pattern.replaced | pattern.foreign, self._space.fields[WORD].mask
        is_class_named = wanted & classes != self._space.scope(wanted) & classes
        return own if is_class_named else (own | classes) & self._space.scope(own)

    def _any_head(self, lexeme: str, request: Request, guess: bool, variants: bool) -> list[WordForm]:
        references = self._requests.references
        forms = self._words(references(lexeme, False), request, variants)
        for guessed in references(lexeme, True) if guess and not self.lexemes(lexeme) else ():
            forms = forms or self._words((guessed,), request, variants, lexeme if guessed.rule else "")
        return forms

    def _listed_head(self, citations: list[Citation], request: Request, variants: bool) -> list[WordForm]:
        for reading, kept in citations:
            vector = vector_of(reading)
            rule, base = self._generator.lemma_rule(vector), self._generator.base_of(path_of(reading))
            reference = Reference(base, rule, vector | self._space.top & ~rule.kept)
            own = Request(
                (meet(self._space, request.cells[0], (kept & reference.shown,)),), request.from_tags
            )
            if forms := self._like(reading, reference, own, variants):
                return forms
        return []

    def _words(
        self, references: tuple[Reference, ...], request: Request, variants: bool, spelling: str = ""
    ) -> list[WordForm]:
        return [
            WordForm(text, base.lexeme, plan.vector)
            for base, plan in self._requests.plans(references, request)
            for text in self._generator.forms(base, plan, variants, spelling)
        ]

    def _like(
        self, cited: Analysis, reference: Reference, request: Request, variants: bool
    ) -> list[WordForm]:
        """Where a word has a choice of stems or morphs, as of two plurals, it keeps the unit's."""
        generator = self._generator
        tags_along = self._vocabulary.grammar.arrays.tags_along
        own = path_of(cited)
        forms, tags = list[WordForm](), set(tags_along(own.arcs))
        for base, plan in self._requests.plans((reference,), request):
            is_as_written = self._is_among(plan.vector, [WordForm(cited.word, base.lexeme, vector_of(cited))])
            texts = [cited.word] if is_as_written else []
            if variants or not is_as_written:
                paths = generator.paths(base, plan, variants)
                shared = [(path.entry == own.entry, len(tags & {*tags_along(path.arcs)})) for path in paths]
                paths = [path for path, n in zip(paths, shared, strict=True) if variants or n == max(shared)]
                texts += generator.written(base, paths, "")
            forms += (WordForm(text, base.lexeme, plan.vector) for text in texts)
        return forms

    def _other(
        self, member: Member, citations: list[Citation], wanted: list[int], head: WordForm, variants: bool
    ) -> list[WordForm]:
        space, word = self._space, member.word
        if member.is_fixed:
            return [WordForm(member.written, None, space.top)]
        cell, carried = [], fields_in(space, word.carried)
        for option in wanted:  # A word can carry a marked value only if its class has that feature.
            marked = sum(field.mask for field in carried if not option & field.default)
            scope = space.scope(option | space.top & ~marked)
            cell.append(scope & (option | ~word.carried) & (head.vector | ~word.agreed))
        for reading, kept in citations:
            reference = Reference(self._generator.base_of(path_of(reading)))
            own = meet(space, tuple(option & kept for option in cell), tuple(member.options))
            request = Request((own,), from_tags=False)
            if forms := self._like(reading, reference, request, variants):
                return forms
        return []


def _with_capital(member: Member, word: str) -> str:
    """A common noun may have a capital as part of a name."""
    return word[:1].upper() + word[1:] if member.written[:1].isupper() else word
