"""The tokens of running text, and their readings."""

from __future__ import annotations

import functools
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypeAlias

import attrs

from hornc import files
from hornc.decoding import Decoder
from hornc.errors import HorncError
from hornc.runtime.analyser import Analyser
from hornc.runtime.analysis import Analysis, Views, hit_of
from hornc.runtime.compiled import SearchTooLong
from hornc.runtime.orthography import LONGEST_TAPE
from hornc.runtime.tokeniser import Batch

TextSource: TypeAlias = "str | os.PathLike[str] | Iterable[str]"

_CHUNK = 1 << 16
_EDGE_MARKS = re.compile(r"^\W|\W$")


@attrs.frozen
class Token:
    """A word, number or punctuation mark, as `Language.analyze_text` yields it."""

    word: str
    start: int
    end: int
    sentence: int
    analyses: tuple[Analysis, ...]


class TokenReader:
    """Looks up tokens, which unlike words may be numbers with affixes, or end in an abbreviation's dot."""

    def __init__(self, analyser: Analyser, views: Views, guess: bool, romanized: bool) -> None:
        self._analyser, self._views, self._guess, self._romanized = analyser, views, guess, romanized
        self._orthography = views.grammar.orthography
        self._remembered = functools.lru_cache(maxsize=50_000)(self._analyses_or_none)

    def tokens(self, batch: Batch) -> Iterator[Token]:
        for word, start, end, sentence in batch.rows():
            yield Token(
                word, start, end, sentence, self._remembered(word) if len(word) <= LONGEST_TAPE else ()
            )

    def spelt(self, token: str) -> str:
        return self._orthography.from_roman(token) if self._romanized and _has_letter(token) else token

    def analyses(self, token: str) -> list[Analysis]:
        word = self.spelt(token)
        if word.isalpha():
            return self._look_up(word, word, self._guess)
        digits = [i for i, character in enumerate(word) if character.isnumeric()]
        if digits:
            return self._look_up(word, word, False) or self._of_number(word, digits[0], digits[-1] + 1)
        if not _has_letter(word):
            return []
        is_abbreviation = any(mark in word for mark in self._orthography.conventions.in_abbreviations)
        if is_abbreviation:  # Its letters are no root to guess at.
            return self._look_up(word, word, False) or self._look_up(word, word.rstrip("."), False)
        return self._look_up(word, word, self._guess)

    def _analyses_or_none(self, token: str) -> tuple[Analysis, ...]:
        try:
            return tuple(self.analyses(token))
        except SearchTooLong as error:
            import warnings

            warnings.warn(str(error), RuntimeWarning, stacklevel=1)
            return ()

    def _look_up(self, word: str, spelling: str, guess: bool, number: str = "") -> list[Analysis]:
        return [Analysis(word, hit, self._views, number) for hit in self._analyser.hits(spelling, guess)]

    def _of_number(self, word: str, start: int, end: int) -> list[Analysis]:
        """Put a numeral in the number's place, so that the grammar reads the affixes."""
        prefix, number, suffix = word[:start], word[start:end], word[end:]
        if _has_letter(number):
            return []
        # A mark may set the affixes off from the digits, or be part of them.
        affixes = dict.fromkeys(
            [(prefix, suffix), (_EDGE_MARKS.sub("", prefix), _EDGE_MARKS.sub("", suffix))]
        )
        numerals = self._orthography.conventions.numerals
        for before, after in affixes:
            found = [self._numbers(word, before + numeral + after, number) for numeral in numerals]
            first, *others = [*filter(None, found)] or [[]]
            if first:  # A suffix may follow several spellings of one numeral.
                alike = [r for rs in others for r in rs if after and hit_of(r)[1] == hit_of(first[0])[1]]
                return sorted(dict.fromkeys(first + alike), key=lambda reading: -reading.score)
        return []

    def _numbers(self, word: str, spelling: str, number: str) -> list[Analysis]:
        readings = self._look_up(word, spelling, False, number)
        cardinals = [reading for reading in readings if reading.pos == "NUM"]
        return cardinals or [reading for reading in readings if reading.pos == "ADJ"]  # Ordinals.


def chunks_of(text: TextSource, encoding: str | None) -> Iterator[str]:
    if isinstance(text, os.PathLike):
        yield from files.read_chunks(Path(text), Decoder(files.display_name(Path(text)), encoding))
        return
    read = getattr(text, "read", None)  # An open file may be all one line.
    pieces = iter(lambda: read(_CHUNK) or None, None) if read else [text] if isinstance(text, str) else text
    for piece in pieces:
        if not isinstance(piece, str):
            raise HorncError("analyze_text takes a string, a Path, a file opened as text, or its lines")
        yield from (piece[start : start + _CHUNK] for start in range(0, len(piece), _CHUNK))


def _has_letter(text: str) -> bool:
    return any(map(str.isalpha, text))
