"""One reading of a word. Its parts are worked out only when they are read."""

from __future__ import annotations

import functools
import operator
from typing import Any

import attrs

from hornc.features.space import WORD, unpack
from hornc.features.structure import Features
from hornc.runtime.alphabet import JOIN, STEM_END_BYTE
from hornc.runtime.compiled import Compiled
from hornc.runtime.feature_views import FeatureReader, TagReader
from hornc.runtime.generator import Generator
from hornc.runtime.lemmas import Lemmas
from hornc.runtime.lexemes import Lexeme
from hornc.runtime.segments import Segment, SegmentReader
from hornc.runtime.tables import COST_SCALE
from hornc.runtime.walkers import Hit

UNIVERSAL_TAGS = frozenset(
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()  # noqa: SIM905
)
_SEGMENT_NAMES = tuple(attrs.fields_dict(Segment))
_segment_values = operator.attrgetter(*_SEGMENT_NAMES)
_MOST_REMEMBERED = 50_000


class Views:
    """Turns hits into what users see, remembering what many words share."""

    def __init__(self, grammar: Compiled, generator: Generator) -> None:
        self.grammar, self.generator = grammar, generator
        self.owner: object = None  # The language.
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
        return operator.attrgetter("_engine.views"), (self.owner,)

    def lexeme(self, hit: Hit) -> Lexeme:
        return self.grammar.lexeme(self.grammar.tables.lexeme_of(hit[1]))

    def lemma(self, word: str, hit: Hit) -> str:
        return self.lemmas.of(hit, word)

    def spelling(self, word: str, hit: Hit) -> str:
        """A guessed root has no entry to say which letters it is written with, so the word does."""
        return "" if self.lexeme(hit).root else word

    def root_of(self, hit: Hit) -> str:
        if hit[2].count(STEM_END_BYTE) == 1:
            return self.grammar.alphabet.name(
                self.grammar.heading(hit[1])[1] or hit[2][:-1].decode("latin-1")
            )
        return self.grammar.alphabet.name(JOIN.join(self.generator.subject_of(hit).roots))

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
    _hit: Hit
    _views: Views
    _number: str = ""  # The digits, if a numeral stood in for them.

    @property
    def lemma(self) -> str:
        """The citation form, in the language's script."""
        return self._number or self._views.lemmas.of(self._hit, self.word)

    @property
    def root(self) -> str:
        """The root or stem as the lexicon lists it. Those of a compound are joined by `+`."""
        return self._number or self._views.root_of(self._hit)

    @property
    def pos(self) -> str:
        """The Universal Dependencies part of speech."""
        return self._views.pos(self._hit[3])

    @property
    def features(self) -> Features:
        """All that the word's form says. A feature that it leaves open is absent."""
        return self._views.features(self._hit[3])

    @property
    def unimorph(self) -> str:
        """UniMorph tags, such as `V;PFV;3;SG;FEM`."""
        return self._views.unimorph(self._hit[3])

    @property
    def segments(self) -> tuple[Segment, ...]:
        segments = self._views.segments(self._hit[4], unpack(self._hit[3]))
        if number := self._number:
            return tuple(Segment(number, number, number, s.slot, True) if s.is_stem else s for s in segments)
        return segments

    @property
    def gloss(self) -> str:
        """The lexicon's gloss. Empty for a guessed root."""
        return "" if self._number else self._views.grammar.gloss(self._hit[1], unpack(self._hit[3]))

    @property
    def guessed(self) -> bool:
        """Whether the root is not in the lexicon, or the spelling was accepted only by a lenient rule."""
        is_listed = bool(self._views.grammar.heading(self._hit[1])[1])
        return not is_listed or self._views.generator.is_lenient(unpack(self._hit[3]))

    @property
    def standard(self) -> str:
        """The word as the grammar would spell this reading: a variant or a misspelling put right."""
        if self._number:
            return self.word
        generator = self._views.generator
        subject = generator.subject_of(self._hit)
        plan = generator.plan(subject, generator.as_standard(unpack(self._hit[3])))
        forms = (
            generator.forms(subject, plan, spelling=self._views.spelling(self.word, self._hit))
            if plan
            else []
        )
        return self.word if self.word in forms or not forms else forms[0]

    @property
    def score(self) -> float:
        """Higher is likelier. Scores compare only among the readings of one word."""
        return -self._hit[0] / COST_SCALE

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
    return analysis._views.marked(analysis._hit[3])


def marked_text(analysis: Analysis) -> str:
    """The same in bracket notation."""
    return analysis._views.reader.marked_text(unpack(analysis._hit[3]))


def features_as_json(analysis: Analysis) -> str:
    return analysis._views.reader.json_text(unpack(analysis._hit[3]))


def hit_of(analysis: Analysis) -> Hit:
    """Tells the readings of one word apart, far more quickly than comparing them."""
    return analysis._hit
