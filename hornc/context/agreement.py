"""How well a reading agrees with the tag that a tagger gave its word.

It is learnt from the tagged corpus, so any tag set will do.

>>> from hornc.context.tagging import trained_tagger
>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> agreement = Agreement(trained_tagger(engine).model)
>>> verb = engine.views.inflections[engine.analyser.paths("ሰበረች", guess=False)[0].vector]
>>> agreement.score(verb, "V") > agreement.score(verb, "N")
True
"""

from __future__ import annotations

import functools
import itertools
import math

from hornc.context.evidence import Evidence
from hornc.context.model import TaggerModel
from hornc.context.tables import TagTable, count, smoothed
from hornc.morphology.views import Inflection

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
                count(table, _keys(reading_class.pos, reading_class.unimorph), tag, parts)
    return table


class Agreement:
    def __init__(self, model: TaggerModel) -> None:
        self._scores = functools.cache(functools.partial(_log_share, model))

    def score(self, inflection: Inflection, tag: str) -> float:
        """The logarithm of P(tag | reading)."""
        return self._scores(inflection.pos, inflection.unimorph, tag)


def _log_share(model: TaggerModel, pos: str, unimorph: str, tag: str) -> float:
    (share,) = smoothed(model.readings, _keys(pos, unimorph), model.tags, _PARTS, wanted=[tag])
    return math.log(min(share, _USUAL))


def _keys(pos: str, unimorph: str) -> list[str]:
    return ["", pos, f"{pos};{unimorph}"]
