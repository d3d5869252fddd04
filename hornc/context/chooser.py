"""Choosing one reading for each word of a tagged sentence.

A reading's score has three parts: its rank out of context, how well it agrees with the word's tag, and what
`context.tsv` says it costs beside these neighbours. Agreement is learnt from the corpus, so any tag set will
do.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Sequence

from hornc.analysis import Analysis, path_of
from hornc.context.conditions import ContextCosts, Facts
from hornc.context.evidence import Evidence, ReadingClass
from hornc.context.model import TaggerModel, TagTable, count, smoothed
from hornc.memo import Memo

_USUAL = 0.2  # Readings that all take a tag this often suit it equally, and the ranking decides.
_SURE = 0.8
_PARTS = 100  # A word is counted in hundredths.
_MOST_REMEMBERED = 50_000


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
        """The logarithm of P(reading | word) × P(tag | reading), but for a constant."""
        return reading.score + self._scores(self._evidence.reading_class(reading))[tag]

    def _by_tag(self, reading_class: ReadingClass) -> dict[str, float]:
        shares = smoothed(self._model.readings, _keys(reading_class), self._model.tags, _PARTS)
        return {
            tag: math.log(min(share, _USUAL)) for tag, share in zip(self._model.tags, shares, strict=True)
        }


def _keys(reading_class: ReadingClass) -> list[str]:
    return ["", reading_class.pos, f"{reading_class.pos};{reading_class.unimorph}"]


class Chooser:
    def __init__(self, model: TaggerModel, evidence: Evidence, context: ContextCosts) -> None:
        self._agreement, self._evidence, self._context = Agreement(model, evidence), evidence, context
        self._facts: Memo[object, Facts] = Memo(limit=_MOST_REMEMBERED)

    def choose(
        self, words: Sequence[str], tags: Sequence[str], readings: Sequence[Sequence[Analysis]]
    ) -> list[Analysis | None]:
        """From left to right. A word that is still to come has the reading that its tag favours."""
        chosen = [
            max(own, key=functools.partial(self._agreement.score, tag=tag), default=None)
            for own, tag in zip(readings, tags, strict=True)
        ]
        if not self._context.rows:
            return chosen
        sentence = list(map(self.facts, words, tags, chosen))
        for position, (word, tag, own) in enumerate(zip(words, tags, readings, strict=True)):
            if len(own) > 1:
                facts = [self.facts(word, tag, reading) for reading in own]
                scores = [
                    self._agreement.score(reading, tag) - self._context.cost(its, sentence, position)
                    for reading, its in zip(own, facts, strict=True)
                ]
                best = scores.index(max(scores))
                chosen[position], sentence[position] = own[best], facts[best]
        return chosen

    def facts(self, word: str, tag: str, reading: Analysis | None) -> Facts:
        key = (word, tag, reading and path_of(reading))
        facts = self._facts.get(key)
        if facts is None:
            found = [f"word:{word}", f"tag:{tag}"]
            if reading is not None:
                reading_class = self._evidence.reading_class(reading)
                found += (
                    reading_class.pos,
                    *reading_class.marks,
                    f"root:{reading.root}",
                    *["guessed"] * reading.guessed,
                )
                found += (f"slot:{segment.slot}" for segment in reading.segments)
            facts = self._facts.keep(key, frozenset(found))
        return facts
