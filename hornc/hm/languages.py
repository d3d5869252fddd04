"""A loaded language together with its table."""

from __future__ import annotations

import functools
import math
import os
from collections.abc import Sequence
from pathlib import Path

import attrs

from hornc.analysis import Analysis, path_of
from hornc.engine import Engine
from hornc.features.space import unpack
from hornc.hm.table import PLACEHOLDER, HmTable, read_table
from hornc.io.arguments import checked_text, wrong_type
from hornc.io.codes import bundled_code
from hornc.io.sources import find_grammar
from hornc.language import Language, engine_of
from hornc.loading import PathLike, load

_WHOLE = 1000  # What the weights of a word's readings add up to.


@attrs.frozen
class HmWord:
    """Compared by its text alone, so that what is printed for it is cheap to remember."""

    text: str
    readings: Sequence[Analysis] = attrs.field(eq=False)

    @property
    def has_letters(self) -> bool:
        return any(map(str.isalpha, self.text))

    def weights(self) -> list[int]:
        """Each reading's share of the word's likelihood."""
        odds = [math.exp(reading.score - self.readings[0].score) for reading in self.readings]
        return [round(_WHOLE * each / sum(odds)) for each in odds]


@attrs.frozen
class HmLanguage:
    language: Language
    table: HmTable

    @property
    def engine(self) -> Engine:
        return engine_of(self.language)

    def word(self, text: str, roman: bool = False, guess: bool = True) -> HmWord:
        text = checked_text(text, "word").strip()
        written = self.language.spell(text) if roman else text
        if not written.isalpha():  # A number with affixes, or an abbreviation, is read as it is in a file.
            tokens = list(self.language.analyze_text(written, guess=guess))
            if len(tokens) == 1:
                return HmWord(text, tokens[0].analyses)
        return HmWord(text, self.engine.analyses(written, guess))

    def lexeme_from_roman(self, text: str) -> str:
        """A root is romanised already, but a lemma has to be spelt."""
        known, spelt = self.engine.requests.references, self.language.spell(text)
        return spelt if known(spelt, False) and not known(text, False) else text

    def shown(self, written: str, roman: bool) -> str:
        """A form as HornMorpho wrote it: romanised, or with one letter for each sound."""
        orthography = self.engine.grammar.orthography
        if roman:
            return orthography.to_roman(written)
        symbols = orthography.symbols_of(written) if orthography.has_script else None
        return (symbols and orthography.write(symbols)) or written

    def filled(self, text: str, vector: int, **others: str) -> str:
        """A row's text with each `{feature}` replaced by its value."""
        fields = self.engine.grammar.space.fields
        return PLACEHOLDER.sub(
            lambda name: (
                others[name[1]] if name[1] in others else "|".join(fields[name[1]].values_in(vector))
            ),
            text,
        )


def vector_of(reading: Analysis) -> int:
    return unpack(path_of(reading).vector)


def loaded(language: PathLike) -> HmLanguage:
    if not isinstance(language, str | os.PathLike):
        raise wrong_type(language, "language", "a code or a path")
    return _loaded_from(find_grammar(bundled_code(language, "hornmorpho")).absolute())


@functools.lru_cache(maxsize=8)
def _loaded_from(main_file: Path) -> HmLanguage:
    language = load(main_file)
    return HmLanguage(language, read_table(main_file.parent, engine_of(language).grammar))
