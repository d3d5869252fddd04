"""One reading of a word. It holds an accepting path, and works each part out only when that is read.

>>> import hornc
>>> reading = hornc.load("am").analyze("ሰበረች")[0]
>>> reading.root, reading.lemma, reading.unimorph, reading.guessed
('sbr', 'ሰበረ', 'V;PFV;3;SG;FEM', False)
"""

from __future__ import annotations

import functools
import operator
from typing import Any

import attrs

from hornc.features.space import WORD, unpack
from hornc.features.structure import Features
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.lookup.compiled import CompiledGrammar
from hornc.lookup.paths import AcceptingPath
from hornc.model.alphabet import JOIN, STEM_END_BYTE
from hornc.model.arrays import COST_SCALE
from hornc.model.lexemes import Lexeme
from hornc.morphology.feature_views import FeatureReader, TagReader
from hornc.morphology.generator import Generator
from hornc.morphology.lemmas import Lemmas
from hornc.morphology.segments import Segment, SegmentReader

LISTED_WORD, CORRECTION, NAME, NEW_WORD = "lexicon", "correction", "name", "new"

_SEGMENT_NAMES = tuple(attrs.fields_dict(Segment))
_segment_values = operator.attrgetter(*_SEGMENT_NAMES)
_MOST_REMEMBERED = 50_000


class Views:
    """Turns paths into what users see, remembering what many words share."""

    def __init__(self, grammar: CompiledGrammar, generator: Generator, owner: object) -> None:
        self.grammar, self.generator = grammar, generator
        self._owner = owner  # The engine.
        remember = functools.lru_cache(maxsize=_MOST_REMEMBERED)
        self.reader = reader = FeatureReader(grammar.description, grammar.space, generator.planner)
        self.features = remember(lambda vector: reader.features(unpack(vector)))
        self.marked = remember(lambda vector: reader.marked(unpack(vector)))
        self._unimorph_tags = TagReader(grammar.description.unimorph, grammar.space)
        self._upos_tags = TagReader(grammar.description.upos, grammar.space)
        # The bits that decide what a row of output says of a reading's features.
        self.mask = reader.mask | self._unimorph_tags.mask | self._upos_tags.mask
        self._unimorph_of_bits = remember(lambda bits: ";".join(self._unimorph_tags.tags(bits)))
        self.unimorph = remember(lambda vector: self.unimorph_of(unpack(vector)))
        self.pos = remember(lambda vector: self.pos_of(unpack(vector)))
        self.lemmas, self.segments = Lemmas(grammar, generator), SegmentReader(grammar).segments

    def __reduce__(self) -> tuple[Any, ...]:
        """Lets an `Analysis` be pickled with no more than its language's handle."""
        return operator.attrgetter("views"), (self._owner,)

    def lexeme(self, path: AcceptingPath) -> Lexeme:
        return self.grammar.lexeme(self.grammar.arrays.lexeme_of(path.entry))

    def lemma(self, word: str, path: AcceptingPath) -> str:
        return self.lemmas.of(path, word)

    def spelling(self, word: str, path: AcceptingPath) -> str:
        """A guessed root has no entry to say which letters it is written with, so the word does."""
        return "" if self.lexeme(path).root else word

    def root_of(self, path: AcceptingPath) -> str:
        if path.text.count(STEM_END_BYTE) == 1:
            return self.grammar.alphabet.name(
                self.grammar.summary(path.entry).root or path.text[:-1].decode("latin-1")
            )
        return self.grammar.alphabet.name(JOIN.join(self.generator.base_of(path).roots))

    def unimorph_of(self, vector: int) -> str:
        return self._unimorph_of_bits(vector & self._unimorph_tags.mask)

    def pos_of(self, vector: int) -> str:
        for tag in self._upos_tags.tags(vector):
            return tag
        word_class = self.grammar.space.fields[WORD].values_in(vector)[0].upper()
        return word_class if word_class in UNIVERSAL_TAGS else "X"


@attrs.frozen(eq=False, repr=False)
class Analysis:
    """One reading of a word, as `Language.analyze` returns it."""

    word: str
    _path: AcceptingPath
    _views: Views
    _stand_in: str = ""  # The digits or foreign letters, if a listed word was read in their place.

    @property
    def lemma(self) -> str:
        """The citation form, in the language's script."""
        return self._stand_in or self._views.lemmas.of(self._path, self.word)

    @property
    def root(self) -> str:
        """The root or stem as the lexicon lists it. Those of a compound are joined by `+`."""
        return self._stand_in or self._views.root_of(self._path)

    @property
    def pos(self) -> str:
        """The Universal Dependencies part of speech."""
        return self._views.pos(self._path.vector)

    @property
    def features(self) -> Features:
        """All that the word's form says. A feature that it leaves open is absent."""
        return self._views.features(self._path.vector)

    @property
    def unimorph(self) -> str:
        """UniMorph tags, such as `V;PFV;3;SG;FEM`."""
        return self._views.unimorph(self._path.vector)

    @property
    def segments(self) -> tuple[Segment, ...]:
        segments = self._views.segments(self._path)
        if text := self._stand_in:
            return tuple(Segment(text, text, text, s.slot, True) if s.is_stem else s for s in segments)
        return segments

    @property
    def gloss(self) -> str:
        """The lexicon's gloss. Empty for a guessed root."""
        return (
            "" if self._stand_in else self._views.grammar.gloss(self._path.entry, unpack(self._path.vector))
        )

    @property
    def guessed(self) -> bool:
        """Whether the root is not in the lexicon, or the word was taken to be misspelt."""
        return self.origin != LISTED_WORD

    @property
    def origin(self) -> str:
        """`lexicon`, or the kind of guess: a `correction`, an unlisted `name`, or a `new` word."""
        if not self._views.grammar.summary(self._path.entry).root or any(map(str.isalpha, self._stand_in)):
            return NAME if self.pos == "PROPN" else NEW_WORD
        return CORRECTION if self._views.generator.is_lenient(unpack(self._path.vector)) else LISTED_WORD

    @property
    def standard(self) -> str:
        """The word as the grammar would spell this reading: a variant or a misspelling put right."""
        if self._stand_in:
            return self.word
        generator = self._views.generator
        base = generator.base_of(self._path)
        plan = generator.plan(base, generator.as_standard(unpack(self._path.vector)))
        forms = (
            generator.forms(base, plan, spelling=self._views.spelling(self.word, self._path)) if plan else []
        )
        return self.word if self.word in forms or not forms else forms[0]

    @property
    def score(self) -> float:
        """Higher is likelier. Scores compare only among the readings of one word."""
        return -self._path.cost / COST_SCALE

    def to_dict(self) -> dict[str, Any]:
        """The same as plain data, ready for JSON."""
        return {
            "word": self.word,
            "lemma": self.lemma,
            "root": self.root,
            "pos": self.pos,
            "features": self.features.to_dict(),
            "unimorph": self.unimorph,
            "segments": [dict(zip(_SEGMENT_NAMES, _segment_values(s), strict=True)) for s in self.segments],
            "gloss": self.gloss,
            "guessed": self.guessed,
            "score": self.score,
            "origin": self.origin,
        }

    def __eq__(self, other: object) -> bool:
        return self.to_dict() == other.to_dict() if isinstance(other, Analysis) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.word, self.root, self.features))

    def __repr__(self) -> str:
        features = marked_text(self)
        return f"<Analysis {self.word}: {self.lemma} {self.pos} {features}{' guessed' * self.guessed}>"


def marked_features(analysis: Analysis) -> Features:
    """The features that are not at their defaults: the short way to name a cell."""
    return analysis._views.marked(analysis._path.vector)


def marked_text(analysis: Analysis) -> str:
    """The same in bracket notation."""
    return analysis._views.reader.marked_text(unpack(analysis._path.vector))


def features_as_json(analysis: Analysis) -> str:
    return analysis._views.reader.json_text(unpack(analysis._path.vector))


def path_of(analysis: Analysis) -> AcceptingPath:
    """Tells the readings of one word apart, far more quickly than comparing them."""
    return analysis._path
