"""What the tagger knows of a word out of context: its letters, and the classes of its readings.

>>> from hornc.loading import load_engine
>>> word = Evidence(load_engine("am")).word("ቤቶች")
>>> word.letters, word.root, word.best.pos, word.best.unimorph
('bEtoc', 'bEt', 'NOUN', 'N;PL')
"""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hornc.analysis import Analysis, marked_features, path_of
from hornc.engine import Engine
from hornc.features.space import unpack
from hornc.features.structure import Features

_NUMBER = re.compile(r"\d+")
_REPEATS = re.compile(r"(.)\1+")
_LONGEST = 100  # The letters of a longer token say no more about it.
_MOST_READINGS = 6


class ReadingClass(NamedTuple):
    """A reading without its root, in terms that outlast changes to the grammar's rules and lexicon."""

    pos: str
    unimorph: str
    name: str
    """The part of speech, the UniMorph tags and the features that are not at their defaults."""
    marks: tuple[str, ...]
    """The same tags and features, one by one."""


class WordEvidence(NamedTuple):
    letters: str
    """Romanised if it can be, so that letters that sound alike are alike, and affixes show whole."""
    shape: str
    root: str
    is_guessed: bool
    classes: tuple[tuple[ReadingClass, float], ...]
    """With the share of each by the ranking, likeliest first."""
    ends: tuple[WordEvidence, ...] = ()
    """The first and last words of a token that has spaces in it."""

    @property
    def best(self) -> ReadingClass | None:
        return next((reading_class for reading_class, _ in self.classes), None)


class Evidence:
    def __init__(self, engine: Engine, uses_morphology: bool = True) -> None:
        self._reader, self._grammar = engine.token_reader(True, False), engine.grammar
        self._uses_morphology = uses_morphology
        self._classes: dict[int, ReadingClass] = {}
        self._shown = engine.views.mask

    def word(self, text: str) -> WordEvidence:
        plain = _NUMBER.sub("0", text[:_LONGEST])
        orthography = self._grammar.orthography
        symbols = orthography.symbols_of(plain)
        letters = self._grammar.alphabet.name(symbols) if symbols else orthography.to_roman(plain.casefold())
        readings = self.readings(text)[:_MOST_READINGS] if self._uses_morphology else ()
        parts = text[:_LONGEST].split()
        ends = (self.word(parts[0]), self.word(parts[-1])) if len(parts) > 1 else ()
        if not readings:
            return WordEvidence(letters, _shape_of(plain), "", False, (), ends)
        best = readings[0]
        root = _NUMBER.sub("0", best.root)
        return WordEvidence(letters, _shape_of(plain), root, best.guessed, self._shares(readings), ends)

    def readings(self, text: str) -> tuple[Analysis, ...]:
        """As running text has them, so that a number may have affixes."""
        return self._reader.readings(text)

    def reading_class(self, reading: Analysis) -> ReadingClass:
        vector = unpack(path_of(reading).vector) & self._shown
        reading_class = self._classes.get(vector)
        if reading_class is None:
            marks = (*filter(None, reading.unimorph.split(";")), *_flattened(marked_features(reading)))
            name = " ".join([reading.pos, *sorted(marks)])
            reading_class = self._classes[vector] = ReadingClass(reading.pos, reading.unimorph, name, marks)
        return reading_class

    def _shares(self, readings: Sequence[Analysis]) -> tuple[tuple[ReadingClass, float], ...]:
        if len(readings) == 1:
            return ((self.reading_class(readings[0]), 1.0),)
        best = max(reading.score for reading in readings)
        weights: dict[ReadingClass, float] = {}
        for reading in readings:
            reading_class = self.reading_class(reading)
            weights[reading_class] = weights.get(reading_class, 0.0) + math.exp(reading.score - best)
        total = sum(weights.values())
        return tuple((reading_class, weight / total) for reading_class, weight in weights.items())


def _flattened(features: Features, path: str = "") -> Iterator[str]:
    for name, value in features.items():
        if isinstance(value, Features):
            yield from _flattened(value, f"{path}{name}.")
        elif isinstance(value, bool):
            yield f"{'+' if value else '-'}{path}{name}"
        else:
            yield f"{path}{name}={value}"


def _shape_of(text: str) -> str:
    """The kinds of its characters in order, as in `A0a` for Covid19s."""
    if text.isalpha() and not text[0].isupper():
        return "a"
    return _REPEATS.sub(r"\1", "".join(map(_kind_of, text)))


def _kind_of(character: str) -> str:
    if character.isalpha():
        return "A" if character.isupper() else "a"
    return "0" if character.isnumeric() else unicodedata.category(character)[0]
