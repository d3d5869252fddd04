"""What users see of an accepting path. Each text is made once, and shared by all the readings that have it.

A reading has two halves. Its inflection depends only on its features, and its headword mostly on its stem.

>>> from hornc.loading import load_engine
>>> engine, word = load_engine("am"), "አልፈለጉትም"
>>> path = engine.analyser.paths(word, guess=False)[0]
>>> engine.views.headword(path, word)
Headword(lemma='ፈለገ', root='fl_g', gloss='want, seek', origin='lexicon')
>>> engine.views.inflections[path.vector].pos
'VERB'
"""

from __future__ import annotations

import functools
import operator
from typing import Any, NamedTuple

import attrs

from hornc.features.space import USAGE, WORD, unpack
from hornc.features.structure import Features
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.lookup.compiled import CompiledGrammar
from hornc.lookup.paths import AcceptingPath
from hornc.memo import Memo, remembered, weakly
from hornc.model.alphabet import JOIN
from hornc.model.lexemes import Lexeme
from hornc.morphology.feature_views import FeatureReader, TagReader
from hornc.morphology.generator import Generator
from hornc.morphology.segments import SegmentReader

LISTED_WORD, CORRECTION, NAME, NEW_WORD = "lexicon", "correction", "name", "new"

_MOST_REMEMBERED = 50_000


class Headword(NamedTuple):
    lemma: str
    root: str
    gloss: str
    origin: str


@attrs.frozen(eq=False, repr=False)
class HeadwordKind:
    """All that a headword takes from a reading's features. There are few kinds, and each is made once."""

    citations: tuple[int, ...]  # The requests that generate the lemma.
    glossed: int  # The bits that can decide the gloss.
    listed_origin: str
    guessed_origin: str


class Inflection:
    """What a reading's features say. The parts that not every caller wants are made when first read."""

    def __init__(
        self, vector: int, pos: str, kind: HeadwordKind, reader: FeatureReader, tags: TagReader
    ) -> None:
        self.vector, self.pos, self.kind, self._reader = vector, pos, kind, reader
        self.unimorph = ";".join(tags.tags(vector))

    @functools.cached_property
    def features(self) -> Features:
        return self._reader.features(self.vector)

    @functools.cached_property
    def marked(self) -> Features:
        """The features that are not at their defaults."""
        return self._reader.marked(self.vector)


class Views:
    def __init__(self, grammar: CompiledGrammar, generator: Generator, engine_handle: object) -> None:
        """`engine_handle` pickles as the engine that these views belong to."""
        self.grammar, self.generator, self._engine_handle = grammar, generator, engine_handle
        description, space = grammar.description, grammar.space
        self.reader = FeatureReader(description, space, generator.planner.defaults)
        self.segments = SegmentReader(grammar)
        self._unimorph_tags = TagReader(description.unimorph, space)
        self._upos_tags = TagReader(description.upos, space)
        self.kind_mask = generator.citation_mask | grammar.gloss_mask | space.fields[USAGE].mask
        self.mask = self.kind_mask | self.reader.mask | self._unimorph_tags.mask | self._upos_tags.mask
        """The bits that an inflection depends on."""
        self._shared_kind = functools.lru_cache(_MOST_REMEMBERED)(HeadwordKind)
        self._by_bits = by_bits = Memo(weakly(self._new_inflection), _MOST_REMEMBERED)
        mask = self.mask
        self.inflections = Memo[bytes, Inflection](
            lambda packed: by_bits[unpack(packed) & mask], _MOST_REMEMBERED
        )
        """By a path's vector."""
        self._headwords = Memo[tuple[int, bytes, HeadwordKind, str], Headword](limit=_MOST_REMEMBERED)

    def __reduce__(self) -> tuple[Any, ...]:
        """Lets an `Analysis` be pickled with no more than its language's handle."""
        return operator.attrgetter("views"), (self._engine_handle,)

    def inflection(self, vector: int) -> Inflection:
        return self._by_bits[vector & self.mask]

    def headword(self, path: AcceptingPath, word: str) -> Headword:
        """The lemma is generated, with the features that the grammar's `lemma` line gives."""
        _, entry, text, vector, _ = path
        kind, grammar = self.inflections[vector].kind, self.grammar
        is_listed = grammar.lexeme_at(entry).root != ""
        # A guessed root has no entry to say which letters it is written with, so the word does.
        spelling = "" if is_listed else grammar.orthography.as_model(word)
        if known := self._headwords.get(key := (entry, text, kind, spelling)):
            return known
        base = self.generator.base_of(path)
        lemma = self.generator.lemma(base, kind.citations, spelling)
        root = grammar.alphabet.name(JOIN.join(base.roots))
        origin = self.origin_of(path)
        return self._headwords.keep(key, Headword(lemma, root, grammar.gloss(entry, kind.glossed), origin))

    def lexeme(self, path: AcceptingPath) -> Lexeme:
        return self.grammar.lexeme_at(path.entry)

    def root_of(self, path: AcceptingPath) -> str:
        return self.grammar.alphabet.name(JOIN.join(self.generator.base_of(path).roots))

    def origin_of(self, path: AcceptingPath) -> str:
        kind = self.inflections[path.vector].kind
        return kind.listed_origin if self.lexeme(path).root else kind.guessed_origin

    def _new_inflection(self, vector: int) -> Inflection:
        pos = next(iter(self._upos_tags.tags(vector)), None)
        if pos is None:
            word_class = self.grammar.space.fields[WORD].values_in(vector)[0].upper()
            pos = word_class if word_class in UNIVERSAL_TAGS else "X"
        kind = self._kind_of(vector & self.kind_mask, pos == "PROPN")
        return Inflection(vector, pos, kind, self.reader, self._unimorph_tags)

    @remembered(_MOST_REMEMBERED)
    def _kind_of(self, vector: int, is_name: bool) -> HeadwordKind:
        generator, glossed = self.generator, vector & self.grammar.gloss_mask
        origins = CORRECTION if generator.is_lenient(vector) else LISTED_WORD, NAME if is_name else NEW_WORD
        return self._shared_kind(generator.citations(vector), glossed, *origins)
