"""One reading of a word. It holds an accepting path, and works each part out only when that is read.

>>> import hornc
>>> reading = hornc.load("am").analyze("ሰበረች")[0]
>>> reading.root, reading.lemma, reading.unimorph, reading.guessed
('sbr', 'ሰበረ', 'V;PFV;3;SG;FEM', False)
"""

from __future__ import annotations

import operator
from typing import Any

import attrs

from hornc.features.space import unpack
from hornc.features.structure import Features
from hornc.lookup.paths import AcceptingPath
from hornc.model.arrays import COST_SCALE
from hornc.morphology.segments import Segment
from hornc.morphology.views import LISTED_WORD, NAME, NEW_WORD, Headword, Inflection, Views

_SEGMENT_NAMES = tuple(attrs.fields_dict(Segment))
_segment_values = operator.attrgetter(*_SEGMENT_NAMES)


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
        return self._stand_in or self._views.headword(self._path, self.word).lemma

    @property
    def root(self) -> str:
        """The root or stem as the lexicon lists it. Those of a compound are joined by `+`."""
        return self._stand_in or self._views.root_of(self._path)

    @property
    def pos(self) -> str:
        """The Universal Dependencies part of speech."""
        return self._views.inflections[self._path.vector].pos

    @property
    def features(self) -> Features:
        """All that the word's form says. A feature that it leaves open is absent."""
        return self._views.inflections[self._path.vector].features

    @property
    def unimorph(self) -> str:
        """UniMorph tags, such as `V;PFV;3;SG;FEM`."""
        return self._views.inflections[self._path.vector].unimorph

    @property
    def segments(self) -> tuple[Segment, ...]:
        views, path = self._views, self._path
        segments = views.segments.of(path, views.inflections[path.vector].kind.glossed)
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
        if any(map(str.isalpha, self._stand_in)):
            return NAME if self.pos == "PROPN" else NEW_WORD
        return self._views.origin_of(self._path)

    @property
    def standard(self) -> str:
        """The word as the grammar would spell this reading: a variant or a misspelling put right."""
        if self._stand_in:
            return self.word
        generator = self._views.generator
        base = generator.base_of(self._path)
        plan = generator.plan(base, generator.as_standard(unpack(self._path.vector)))
        # A guess keeps the word's letters.
        spelling = "" if self._views.lexeme(self._path).root else self.word
        paths = generator.paths(base, plan) if plan else []
        # An alternative morph stays: ሀገሪቱ becomes አገሪቱ, though generation prefers አገሯ.
        if plan and (kept := alternatives_in(self)):
            others = (attrs.evolve(self, path=path) for path in generator.paths(base, plan, variants=True))
            paths = [other._path for other in others if kept <= alternatives_in(other)][:1] or paths
        forms = generator.written(base, paths, spelling)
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
    return inflection_of(analysis).marked


def marked_text(analysis: Analysis) -> str:
    """The same in bracket notation."""
    return analysis._views.reader.marked_text(unpack(analysis._path.vector))


def alternatives_in(analysis: Analysis) -> set[tuple[str, str]]:
    """The slot and form of each morph that is correct, though generation prefers another."""
    listed = analysis._views.grammar.orthography.conventions.alternatives
    return {(morph.slot, morph.form) for morph in analysis.segments}.intersection(listed) if listed else set()


def inflection_of(analysis: Analysis) -> Inflection:
    return analysis._views.inflections[analysis._path.vector]


def headword_of(analysis: Analysis) -> Headword:
    if analysis._stand_in:
        return Headword(analysis.lemma, analysis.root, analysis.gloss, analysis.origin)
    return analysis._views.headword(analysis._path, analysis.word)


def path_of(analysis: Analysis) -> AcceptingPath:
    """Tells the readings of one word apart, far more quickly than comparing them."""
    return analysis._path
