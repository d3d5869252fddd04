"""What the tagger knows of a word out of context: its letters, and the classes of its readings.

>>> from hornc.loading import load_engine
>>> word = Evidence(load_engine("am")).word("ቤቶች")
>>> word.letters, word.root, word.best.pos, word.best.unimorph
('bEtoc', 'bEt', 'NOUN', 'N;PL')
"""

from __future__ import annotations

import functools
import math
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from hornc.analysis import Analysis, headword_of, inflection_of
from hornc.engine import Engine
from hornc.memo import Memo
from hornc.morphology.feature_views import FeatureReader
from hornc.morphology.views import LISTED_WORD, Headword, Inflection

_NUMBER = re.compile(r"\d+")
_REPEATS = re.compile(r"(.)\1+")
_LONGEST = 100  # The letters of a longer token say no more about it.
_MOST_READINGS = 6
_MOST_REMEMBERED = 50_000


class ReadingClass(NamedTuple):
    """A reading without its root, in terms that outlast changes to the grammar's rules and lexicon."""

    pos: str
    unimorph: str
    name: str
    """The part of speech, the UniMorph tags and the features that are not at their defaults."""
    marks: tuple[str, ...]
    """The same tags and features, one by one."""


ClassShares = tuple[tuple[ReadingClass, float], ...]
"""The classes of a word's readings, with the share of each by the ranking, likeliest first."""


class WordEvidence(NamedTuple):
    letters: str
    """Romanised if it can be, so that letters that sound alike are alike, and affixes show whole."""
    shape: str
    root: str
    is_guessed: bool
    classes: ClassShares
    ends: tuple[WordEvidence, ...] = ()
    """The first and last words of a token that has spaces in it."""

    @property
    def best(self) -> ReadingClass | None:
        return self.classes[0][0] if self.classes else None


class Evidence:
    def __init__(self, engine: Engine, uses_morphology: bool = True) -> None:
        self._reader, self._grammar = engine.token_reader(True, False), engine.grammar
        self._uses_morphology = uses_morphology
        self._classes = Memo(functools.partial(_class_of, engine.views.reader), _MOST_REMEMBERED)

    def word(self, text: str) -> WordEvidence:
        return self.words([text])[0]

    def words(self, texts: Sequence[str]) -> list[WordEvidence]:
        readings = self.readings(texts) if self._uses_morphology else [()] * len(texts)
        headwords = [headword_of(own[0]) if own else None for own in readings]
        return list(map(self._word, texts, headwords, list(map(self._shares, readings))))

    def _word(self, text: str, best: Headword | None, classes: ClassShares) -> WordEvidence:
        orthography, plain = self._grammar.orthography, text[:_LONGEST]
        ends: tuple[WordEvidence, ...] = ()
        if not plain.isalpha():
            parts, plain = plain.split(), _NUMBER.sub("0", plain)
            ends = (self.word(parts[0]), self.word(parts[-1])) if len(parts) > 1 else ()
        symbols = orthography.symbols_of(plain)
        letters = self._grammar.alphabet.name(symbols) if symbols else orthography.to_roman(plain.casefold())
        if best is None:
            return WordEvidence(letters, _shape_of(plain), "", False, (), ends)
        root = best.root if best.root.isalpha() else _NUMBER.sub("0", best.root)
        return WordEvidence(letters, _shape_of(plain), root, best.origin != LISTED_WORD, classes, ends)

    def readings(self, texts: Sequence[str]) -> list[tuple[Analysis, ...]]:
        """As running text has them, so that a number may have affixes."""
        return self._reader.readings_of(texts)

    def _shares(self, readings: Sequence[Analysis]) -> ClassShares:
        if len(readings) < 2:
            return ((self._classes[inflection_of(readings[0])], 1.0),) if readings else ()
        readings = readings[:_MOST_READINGS]
        scores = [reading.score for reading in readings]
        best, weights = max(scores), dict[ReadingClass, float]()
        for reading, score in zip(readings, scores, strict=True):
            reading_class = self._classes[inflection_of(reading)]
            weights[reading_class] = weights.get(reading_class, 0.0) + math.exp(score - best)
        total = sum(weights.values())
        return tuple([(reading_class, weight / total) for reading_class, weight in weights.items()])


def _class_of(reader: FeatureReader, inflection: Inflection) -> ReadingClass:
    marks = (*filter(None, inflection.unimorph.split(";")), *reader.marks(inflection.vector))
    return ReadingClass(
        inflection.pos, inflection.unimorph, " ".join([inflection.pos, *sorted(marks)]), marks
    )


def _shape_of(text: str) -> str:
    """The kinds of its characters in order, as in `A0a` for Covid19s."""
    if text.isalpha() and not text[0].isupper():
        return "a"
    return _REPEATS.sub(r"\1", "".join(map(_kind_of, text)))


def _kind_of(character: str) -> str:
    if character.isalpha():
        return "A" if character.isupper() else "a"
    return "0" if character.isnumeric() else unicodedata.category(character)[0]
