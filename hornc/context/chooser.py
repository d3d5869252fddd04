"""Choosing each word's reading, from the ranking, its tag and its neighbours."""

from __future__ import annotations

import functools
from collections.abc import Sequence

from hornc.analysis import Analysis, path_of
from hornc.context.agreement import Agreement
from hornc.context.conditions import Facts
from hornc.context.context import Context
from hornc.context.evidence import Evidence
from hornc.context.model import Model

_MOST_REMEMBERED = 50_000


class Chooser:
    def __init__(self, model: Model, evidence: Evidence, context: Context) -> None:
        self._agreement, self._evidence, self._context = Agreement(model, evidence), evidence, context
        self._facts: dict[object, Facts] = {}

    def choose(
        self, words: Sequence[str], tags: Sequence[str], readings: Sequence[Sequence[Analysis]]
    ) -> list[Analysis | None]:
        """From left to right. A word that is still to come has the reading that its tag favours."""
        chosen = [
            max(own, key=functools.partial(self._agreement.score, tag=tag), default=None)
            for own, tag in zip(readings, tags, strict=True)
        ]
        if not self._context:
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
            if len(self._facts) >= _MOST_REMEMBERED:
                self._facts.clear()
            found = [f"word:{word}", f"tag:{tag}"]
            if reading is not None:
                cell = self._evidence.cell(reading)
                found += (cell.pos, *cell.marks, f"root:{reading.root}", *["guessed"] * reading.guessed)
                found += (f"slot:{segment.slot}" for segment in reading.segments)
            facts = self._facts[key] = frozenset(found)
        return facts
