"""The tokens of running text, and their readings.

A token need not be a word of the lexicon. In በ1994 a numeral stands in for the digits, so that the grammar
can read the preposition.

>>> import hornc
>>> (token,) = hornc.load("am").analyze_text("በ1994")
>>> token.analyses[0].lemma, token.analyses[0].features["pp"]
('1994', 'be')
"""

from __future__ import annotations

import functools
import re
import warnings
from collections.abc import Iterable, Iterator

import attrs

from hornc.analysis import Analysis, Views
from hornc.lookup.compiled import SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.model.orthography import LONGEST_TAPE
from hornc.morphology.analyser import Analyser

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
        marks = set(self._orthography.readings) - {*self._orthography.conventions.in_abbreviations, '"'}
        self._word_marks = {
            ord(m): None for m in marks if len(m) == 1 and m.isprintable() and not m.isalnum()
        }
        self._remembered = functools.lru_cache(maxsize=50_000)(self._analyses_or_none)
        self._affixed = functools.lru_cache(maxsize=5_000)(self._with_affixes)

    def tokens(self, rows: Iterable[tuple[str, int, int, int]]) -> Iterator[Token]:
        for word, start, end, sentence in rows:
            yield Token(word, start, end, sentence, self.readings(word))

    def readings(self, token: str) -> tuple[Analysis, ...]:
        """`analyses`, remembered. A search that is too long gives none, with a warning."""
        return self._remembered(token) if 0 < len(token) <= LONGEST_TAPE else ()

    def spelt(self, token: str) -> str:
        return self._orthography.from_roman(token) if self._romanized and _has_letter(token) else token

    def is_plain(self, token: str) -> bool:
        """Whether a token starts with a letter, and `analyses` would only look it up as it stands."""
        letters = token.translate(self._word_marks)
        return token[0].isalpha() and letters.isalpha() and not any(map(str.isnumeric, letters))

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
            warnings.warn(str(error), RuntimeWarning, stacklevel=1)
            return ()

    def _look_up(self, word: str, spelling: str, guess: bool) -> list[Analysis]:
        return [Analysis(word, path, self._views) for path in self._analyser.paths(spelling, guess)]

    def _of_number(self, word: str, start: int, end: int) -> list[Analysis]:
        number = word[start:end]
        if _has_letter(number) or len(word) > LONGEST_TAPE:
            return []
        return [Analysis(word, path, self._views, number) for path in self._affixed(word[:start], word[end:])]

    def _with_affixes(self, prefix: str, suffix: str) -> list[AcceptingPath]:
        """Put a numeral in the number's place, so that the grammar reads the affixes."""
        # A mark may be part of an affix, or only set it off from the digits.
        for before, after in ((prefix, suffix), (_EDGE_MARKS.sub("", prefix), _EDGE_MARKS.sub("", suffix))):
            spellings = (before + numeral + after for numeral in self._orthography.conventions.numerals)
            if found := [*filter(None, map(self._as_numeral, spellings))]:
                # A suffix may follow several spellings of one numeral.
                paths = [path for paths in (found if after else found[:1]) for path in paths]
                entry = paths[0].entry
                return sorted({path.vector: path for path in reversed(paths) if path.entry == entry}.values())
        return []

    def _as_numeral(self, spelling: str) -> list[AcceptingPath]:
        paths, pos = self._analyser.paths(spelling, guess=False), self._views.pos
        cardinals = [path for path in paths if pos(path.vector) == "NUM"]
        return cardinals or [path for path in paths if pos(path.vector) == "ADJ"]  # Ordinals.


def _has_letter(text: str) -> bool:
    return any(map(str.isalpha, text))
