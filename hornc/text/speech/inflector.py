"""Moving the affixes of a number or an abbreviation to the words that it stands for.

The affixes are read on a numeral that the grammar lists, and the word is generated with their features. So
the grammar's own rules join them.

>>> from hornc.loading import load_engine
>>> Inflector(load_engine("am")).affixed(["ሃያ", "ዘጠኝ"], "በ", "ኛው")
['በሃያ', 'ዘጠነኛው']
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from hornc.analysis import Analysis, marked_text, path_of
from hornc.engine import Engine
from hornc.features.space import unpack
from hornc.features.weights import hull
from hornc.memo import remembered
from hornc.model.orthography import LONGEST_TAPE

_JOINING_MARK = re.compile(r"^\W|\W$")


class Inflector:
    def __init__(self, engine: Engine) -> None:
        self._engine, self._reader = engine, engine.token_reader(False, False)

    def affixed(self, words: Sequence[str], prefix: str, suffix: str) -> list[str]:
        """The prefix goes on the first word, and the suffix on the last. What is no affix stands apart."""
        words = [*words[:-1], *self._with_suffix(words[-1], suffix)] if suffix else list(words)
        return [*self._with_prefix(prefix, words[0]), *words[1:]] if prefix else words

    def affix_readings(self, prefix: str, suffix: str) -> list[Analysis]:
        return (
            self._reader.number_readings(prefix, "1", suffix) if len(prefix + suffix) < LONGEST_TAPE else []
        )

    @remembered(10_000)
    def readings(self, word: str) -> list[Analysis]:
        """Those of a numeral if there are any, as ሰባ 'seventy' is also a verb."""
        readings = self._reader.readings(word)
        return [*filter(self._is_numeral, readings)] or list(readings)

    def _is_numeral(self, reading: Analysis) -> bool:
        """Ordinals count, whatever their part of speech, as they are made from numerals."""
        engine = self._engine
        plan = engine.generator.plan(engine.generator.base_of(path_of(reading)), engine.grammar.space.top)
        return plan is not None and engine.views.inflection(plan.vector).pos == "NUM"

    @remembered(10_000)
    def inflected(self, word: str, features: str) -> str | None:
        """The word with these features as well as its own, if it can have them."""
        generator, space = self._engine.generator, self._engine.grammar.space
        for reading in self.readings(word)[:1]:
            own, wanted = self._vector(marked_text(reading)), self._vector(features)
            if space.consistent(unpack(path_of(reading).vector) & wanted):
                return word
            if space.consistent(own & wanted):
                base = generator.base_of(path_of(reading))
                return next(
                    iter(generator.written(base, generator.realised(base, own & wanted)[1], "")), None
                )
        return None

    def _vector(self, features: str) -> int:
        return hull(option for cell in self._engine.requests.read(features).cells for option in cell)

    def _generated(self, word: str, affixes: list[Analysis]) -> str | None:
        forms = (self.inflected(word, marked_text(reading)) for reading in affixes)
        return next(filter(None, forms), None)

    @remembered(10_000)
    def _with_prefix(self, prefix: str, word: str) -> list[str]:
        readings, letters = self.affix_readings(prefix, ""), _JOINING_MARK.sub("", prefix)
        if not readings:
            return [letters, word]
        form = self._generated(word, readings)
        return [form if form and form != word else letters + word]

    @remembered(10_000)
    def _with_suffix(self, word: str, suffix: str) -> list[str]:
        readings, letters = self.affix_readings("", suffix), _JOINING_MARK.sub("", suffix)
        if form := self._generated(word, readings):
            return [form]
        # Writers often repeat the end of the word: 9ኙ for ዘጠኙ.
        roots = {reading.root for reading in self.readings(word)[:1]}
        for form in (word[:end] + letters for end in range(len(word), max(len(word) - 3, 1), -1)):
            if any(reading.root in roots for reading in self._reader.readings(form)):
                return [form]
        return [word + letters] if readings else [word, letters]
