"""How well a reading agrees with the tag that a tagger gave its word.

It is learnt from the tagged corpus, so any tag set will do.

>>> from hornc.context.tagging import trained_tagger
>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> agreement = Agreement(trained_tagger(engine).model, Evidence(engine))
>>> reading = engine.analyses("ሰበረች", guess=False)[0]
>>> agreement.score(reading, "V") > agreement.score(reading, "N")
True
"""

from __future__ import annotations

import functools
import itertools
import math

from hornc.analysis import Analysis
from hornc.context.evidence import Evidence, ReadingClass
from hornc.context.model import TaggerModel, TagTable, count, smoothed

_USUAL = 0.2  # Readings that all take a tag this often suit it equally, and the ranking decides.
_SURE = 0.8
_PARTS = 100  # A word is counted in hundredths.


def count_readings(words: TagTable, evidence: Evidence) -> TagTable:
    """How often each class of reading has each tag, among words whose part of speech is nearly certain.

    A word's count is shared among its readings, so two that are always spelt alike suit each tag equally.
    """
    table: TagTable = {}
    for text, row in words.items():
        word = evidence.word(text)
        classes = [
            (reading_class, share)
            for reading_class, share in word.classes
            if word.best and reading_class.pos == word.best.pos
        ]
        if word.is_guessed or sum(share for _, share in classes) <= _SURE:
            continue
        for (reading_class, share), (tag, times) in itertools.product(classes, row.items()):
            # A common word must not speak for all the others of its kind.
            if parts := round(_PARTS * share * math.sqrt(times)):
                count(table, _keys(reading_class), tag, parts)
    return table


class Agreement:
    def __init__(self, model: TaggerModel, evidence: Evidence) -> None:
        self._model, self._evidence = model, evidence
        self._scores = functools.cache(self._by_tag)

    def score(self, reading: Analysis, tag: str) -> float:
        """The logarithm of P(tag | reading)."""
        return self._scores(self._evidence.reading_class(reading))[tag]

    def _by_tag(self, reading_class: ReadingClass) -> dict[str, float]:
        shares = smoothed(self._model.readings, _keys(reading_class), self._model.tags, _PARTS)
        return {
            tag: math.log(min(share, _USUAL)) for tag, share in zip(self._model.tags, shares, strict=True)
        }


def _keys(reading_class: ReadingClass) -> list[str]:
    return ["", reading_class.pos, f"{reading_class.pos};{reading_class.unimorph}"]
