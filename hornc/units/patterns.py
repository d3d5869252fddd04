"""A row of a `unit` statement, filled in with an entry's words if it has entries, and what words fit it.

The grammar names a word by writing it, so what the word may become is worked out from its own readings.
In ትምህርት ቤት the head may be any form of ቤት, and ትምህርት may differ only in the features that it carries.

>>> from hornc.loading import load_engine
>>> engine, words = load_engine("am"), ["በትምህርት", "ቤቶች"]
>>> (pattern,) = (each for each in engine.units.patterns if each.lemma == "ትምህርት ቤት")
>>> [*pattern.readings(words, [engine.analyses(word, guess=False) for word in words])]
[<Analysis በትምህርት ቤቶች: ትምህርት ቤት NOUN [pos=n,+plr,pp=be]>]
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hornc.analysis import Analysis, path_of
from hornc.features.space import FeatureSpace, Field, unpack
from hornc.features.weights import Weight, hull
from hornc.memo import Memo, weakly
from hornc.model.units import UnitClass, UnitEntry, UnitRow, UnitWord
from hornc.morphology.analyser import Analyser
from hornc.morphology.views import Views
from hornc.units.readings import UnitAnalysis, class_name

_MOST_REMEMBERED = 20_000


class Vocabulary:
    """What all the patterns of a language ask about single words."""

    def __init__(self, analyser: Analyser, views: Views) -> None:
        self._analyser, self.views, self.grammar = analyser, views, views.grammar
        self.listed = Memo[str, list[Analysis]](weakly(self.readings), _MOST_REMEMBERED)
        self.spelling = Memo(weakly(self._spelling), _MOST_REMEMBERED)

    def readings(self, word: str, guess: bool = False) -> list[Analysis]:
        return [Analysis(word, path, self.views) for path in self._analyser.paths(word, guess)]

    def lexeme(self, reading: Analysis) -> int:
        return self.grammar.arrays.lexeme_of(path_of(reading).entry)

    def root(self, word: Analysis | str) -> str:
        """A word that has no entry is its own root."""
        if isinstance(word, Analysis):
            return word.root
        return self.grammar.alphabet.name(self.grammar.orthography.symbols_of(word) or "")

    def lexicon(self, entry: int) -> str:
        return self.grammar.description.lexicons[self.grammar.lexeme_at(entry).lexicon]

    def _spelling(self, word: str) -> bytes | str:
        """The same for all the ways to write a word with letters that the grammar reads alike."""
        return self.grammar.orthography.read(word.casefold()) or word.casefold()


class Citation(NamedTuple):
    """A reading of a word as the grammar writes it, and the features that the word keeps in any unit."""

    reading: Analysis
    kept: int


class Filler(NamedTuple):
    """A reading that fits a member."""

    reading: Analysis | str  # Only the text, for a word that never changes and has no entry.
    vector: int
    cited: Analysis | str


class Member:
    """One word of a pattern."""

    def __init__(
        self, vocabulary: Vocabulary, word: UnitWord, written: str, foreign: int, cited: Weight
    ) -> None:
        """`foreign` is the features that others carry for it, and `cited` is true of it as written."""
        self._vocabulary, self._space = vocabulary, vocabulary.grammar.space
        self.word, self.written, self._foreign, self._cited = word, written, foreign, cited
        self.is_fixed = bool(written) and not (word.is_head or word.agreed or word.carried)

    @functools.cached_property
    def options(self) -> list[int]:
        """Its features. A head has the default for what others carry, unless its row says otherwise."""
        fields = fields_in(self._space, self._foreign)
        return [
            option & ~sum(field.mask & ~field.default for field in fields if field.is_open(option))
            for option in self.word.features
        ]

    @functools.cached_property
    def citations(self) -> list[Citation]:
        return self.citations_of(self.written) if self.written else []

    def citations_of(self, written: str) -> list[Citation]:
        vocabulary, lexicon = self._vocabulary, self.word.lexicon
        return [
            Citation(reading, self._kept(reading))
            for reading in vocabulary.listed[written]
            if any(self._space.consistent(vector_of(reading) & option) for option in self._cited)
            if not lexicon or vocabulary.lexicon(path_of(reading).entry) == lexicon
        ]

    def _kept(self, reading: Analysis) -> int:
        space, vector, spelling = self._space, vector_of(reading), self._vocabulary.spelling
        if not self.word.is_head:
            return vector | space.top & ~space.distinguishing | self.word.agreed | self.word.carried
        if spelling[reading.lemma] == spelling[reading.word]:
            return space.top
        # A head that is listed in the plural is always plural.
        return vector | space.top & ~sum(field.mask for field in space.visible if not vector & field.default)

    def fillers(self, word: str, readings: Sequence[Analysis]) -> list[Filler]:
        """A word that never changes fits by its spelling, whatever was made of it."""
        found = [filler for reading in readings if (filler := self._filler(reading))]
        spelling = self._vocabulary.spelling
        if self.is_fixed and not found and spelling[word] == spelling[self.written]:
            own = (c.reading for c in self.citations_of(word))
            return [Filler(reading := next(own, word), self._space.top, reading)]
        return found[:1] if self.is_fixed else found

    def _filler(self, reading: Analysis) -> Filler | None:
        vocabulary, consistent, vector = self._vocabulary, self._space.consistent, vector_of(reading)
        vectors = [both for option in self.options if consistent(both := vector & option)]
        if not vectors or not (self.written or self.word.lexicon):
            return Filler(reading, vectors[0], reading) if vectors else None
        for cited, kept in self.citations if self.written else self.citations_of(reading.lemma):
            if vocabulary.lexeme(cited) == vocabulary.lexeme(reading) and cited.root == reading.root:
                fitting = next(filter(consistent, (each & kept for each in vectors)), None)
                if fitting and (not self.word.is_head or cited.lemma == reading.lemma):
                    return Filler(reading, fitting, cited)
        return None


class Pattern:
    def __init__(
        self, vocabulary: Vocabulary, unit: UnitClass, row: UnitRow, entry: UnitEntry | None
    ) -> None:
        self._vocabulary, self._space = vocabulary, vocabulary.grammar.space
        self.unit, self.name, self.head = unit, class_name(unit), row.head
        self.foreign = hull(word.carried for word in row.words if not word.is_head)
        listed, self.members = iter(entry.words if entry else ()), list[Member]()
        for word in row.words:
            # An entry's head is written in one form, which need fit only one of the rows.
            alike = [each.words[each.head] for each in unit.rows] if entry and word.is_head else [word]
            cited = tuple(option for each in alike for option in each.features)
            written = word.written or next(listed, "")
            self.members.append(Member(vocabulary, word, written, self.foreign * word.is_head, cited))
        # A word that a row puts among those of an entry, such as a negative particle, is not in the lemma.
        self.in_lemma = [i for i, word in enumerate(row.words) if not (entry and word.written)]
        self.lemma, self._gloss = (" ".join(entry.words), entry.gloss) if entry else ("", "")

    @functools.cached_property
    def replaced(self) -> int:
        """The bits of the features that the statement gives its units."""
        return sum(field.mask for field in self._space.restricted(self.unit.given))

    @functools.cached_property
    def _dropped(self) -> int:
        """What a row asks of a head that can be any word is true of that word, and not of the unit."""
        head = self.members[self.head].word
        fields = (field for option in head.features for field in self._space.restricted(option))
        named = hull(field.mask for field in fields if not field.feature.hidden)
        return named & ~(self.foreign | head.carried) if self.name else 0

    def vector(self, vectors: Sequence[int]) -> int | None:
        """The unit's features, from those of its words. None if the words do not agree."""
        space, vector = self._space, vectors[self.head]
        for member, own in zip(self.members, vectors, strict=True):
            for field in fields_in(space, member.word.carried):
                # A word that lacks a feature has its default, unless the head lacks it too.
                value = (
                    field.default if field.is_open(own) and not field.is_open(vector) else own & field.mask
                )
                vector = vector & ~field.mask | value
        for member, own in zip(self.members, vectors, strict=True):
            vector &= own | ~member.word.agreed
        if not space.consistent(vector):
            return None
        return (vector | self._dropped | self.replaced) & self.unit.given

    def readings(self, words: Sequence[str], readings: Sequence[Sequence[Analysis]]) -> Iterator[Analysis]:
        """The units that these words make. There is one word for each member."""
        fillers = []
        for member, word, own in zip(self.members, words, readings, strict=True):
            fillers.append(member.fillers(word, own))
            if not fillers[-1]:
                return
        for chosen in itertools.product(*fillers):
            if vector := self.vector([filler.vector for filler in chosen]):
                yield self._analysis(" ".join(words), chosen, vector)

    def _analysis(self, text: str, fillers: Sequence[Filler], vector: int) -> Analysis:
        grammar, parts = self._vocabulary.grammar, tuple(filler.reading for filler in fillers)
        head, lemma, root, gloss = parts[self.head], "", "", self._gloss
        assert isinstance(head, Analysis)
        if not self.name:
            words = [(self.members[i].written, fillers[i].cited) for i in self.in_lemma]
            lemma = " ".join(own or (cited if isinstance(cited, str) else cited.word) for own, cited in words)
            root = " ".join(self._vocabulary.root(cited) for _, cited in words)
        for member, part in zip(self.members, parts, strict=True):
            if member.word.lexicon and isinstance(part, Analysis):
                gloss = gloss or grammar.gloss(path_of(part).entry, vector)
        cost = sum(path_of(part).cost for part in parts if isinstance(part, Analysis))
        path = path_of(head)._replace(vector=self._space.pack(vector), cost=cost)
        return UnitAnalysis(
            text,
            path,
            self._vocabulary.views,
            parts=parts,
            head=head,
            name=self.name,
            tags=self.unit.tags,
            lemma=lemma,
            root=root,
            gloss=gloss,
        )


@functools.lru_cache(maxsize=1000)
def fields_in(space: FeatureSpace, bits: int) -> list[Field]:
    return [field for field in space.fields.values() if field.mask & bits]


def vector_of(reading: Analysis) -> int:
    return unpack(path_of(reading).vector)
