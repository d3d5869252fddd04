"""The printed pronunciations of a word."""

from __future__ import annotations

import attrs

from hornc.analysis import Analysis, path_of
from hornc.errors import printable
from hornc.hm.analyses import AnalysisLayout
from hornc.hm.languages import HmLanguage, HmWord


@attrs.define
class Pronunciation:
    form: str
    weight: int = 0
    readings: list[Analysis] = attrs.Factory(list)

    def __str__(self) -> str:
        return f"{self.form} ({self.weight})"


@attrs.frozen
class Transcriber:
    _loaded: HmLanguage
    _layout: AnalysisLayout

    def pronunciations(self, word: HmWord) -> list[Pronunciation]:
        """Likeliest first. A word with no reading has one, made from its spelling and marked with `?`."""
        if not word.has_letters or any(map(str.isnumeric, word.text)):
            return [Pronunciation(printable(self._loaded.table.replacement("mark", word.text)))]
        found: dict[str, Pronunciation] = {}
        for reading, weight in zip(word.readings, word.weights(), strict=True):
            for form in self._forms(word, [reading]):
                pronunciation = found.setdefault(form, Pronunciation(form))
                pronunciation.weight += weight
                pronunciation.readings.append(reading)
        if not found:
            form, *_ = self._forms(word, []) or [printable(word.text)]
            return [Pronunciation(f"{form}?")]
        return sorted(found.values(), key=lambda each: -each.weight)[: self._layout.nbest]

    def with_grammar(self, word: HmWord) -> str:
        return "".join(
            f"-- {each.form}\n{''.join(self._layout.blocks(each.readings))}"
            for each in self.pronunciations(word)
        )

    def _forms(self, word: HmWord, readings: list[Analysis]) -> list[str]:
        pronouncer = self._loaded.engine.pronouncer
        return pronouncer.pronounce(word.text, [*map(path_of, readings)], pronouncer.notation(None))
