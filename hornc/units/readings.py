"""One reading of a unit. Its path is the head's, with the features of the whole unit.

>>> import hornc
>>> (reading,) = hornc.load("am").analyze("ሰብረው ነበር")
>>> reading.lemma, reading.unimorph, reading.features["unit"]
('ሰበረ', 'V;PST;PRF;3;PL', 'past_perfect')
"""

from __future__ import annotations

import attrs

from hornc.analysis import Analysis, marked_text
from hornc.features.structure import Features
from hornc.model.units import UNIT, UnitClass
from hornc.morphology.segments import Segment
from hornc.morphology.views import LISTED_WORD

SPACE_SLOT = "word_space"


@attrs.frozen(eq=False, repr=False, kw_only=True)
class UnitAnalysis(Analysis):
    _parts: tuple[Analysis | str, ...]  # A word that never changes needs no entry, and is then only its text.
    _head: Analysis
    _name: str = ""  # That of its class, if it is a periphrastic form of its head.
    _tags: tuple[str, ...] = ()
    _lemma: str = ""  # This and the next two are empty if they are the head's.
    _root: str = ""
    _gloss: str = ""

    @property
    def lemma(self) -> str:
        return self._lemma or self._head.lemma

    @property
    def root(self) -> str:
        return self._root or self._head.root

    @property
    def gloss(self) -> str:
        return self._gloss or self._head.gloss

    @property
    def features(self) -> Features:
        features = super().features
        return Features({UNIT: self._name, **features}) if self._name else features

    @property
    def unimorph(self) -> str:
        tags = (*self._tags, *super().unimorph.split(";"))
        return ";".join(filter(None, dict.fromkeys(tags)))

    @property
    def segments(self) -> tuple[Segment, ...]:
        grammar, segments = self._views.grammar, list[Segment]()
        space = grammar.alphabet.name(grammar.orthography.symbols_of(" ") or "") or " "
        for part in self._parts:
            segments.append(Segment(space, space, "", SPACE_SLOT))
            segments += [Segment(part, part, "", "", True)] if isinstance(part, str) else part.segments
        return tuple(segments[1:])

    @property
    def origin(self) -> str:
        origins = (part.origin for part in self._parts if not isinstance(part, str))
        return next((origin for origin in origins if origin != LISTED_WORD), LISTED_WORD)

    @property
    def standard(self) -> str:
        return " ".join(part if isinstance(part, str) else part.standard for part in self._parts)

    def __repr__(self) -> str:
        return f"<Analysis {self.word}: {self.lemma} {self.pos} {cell_of(self)}{' guessed' * self.guessed}>"


def with_gloss(reading: Analysis, gloss: str) -> Analysis:
    word, path, views = reading.word, reading._path, reading._views
    return UnitAnalysis(word, path, views, parts=(reading,), head=reading, gloss=gloss)


def class_name(unit: UnitClass) -> str:
    """What a unit of this class has for the feature `unit`."""
    return unit.name if unit.is_periphrastic else ""


def class_name_of(reading: Analysis) -> str:
    return reading._name if isinstance(reading, UnitAnalysis) else ""


def parts_of(reading: Analysis) -> list[Analysis | str]:
    """The reading of each word, even in a unit that has another inside it."""
    if not isinstance(reading, UnitAnalysis):
        return [reading]
    return [word for part in reading._parts for word in ([part] if isinstance(part, str) else parts_of(part))]


def cell_of(reading: Analysis) -> str:
    """The features that are not at their defaults, in bracket notation."""
    name, marked = class_name_of(reading), marked_text(reading)
    return f"[{UNIT}={name},{marked[1:]}".replace(",]", "]") if name else marked
