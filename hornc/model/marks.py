"""Combining marks as symbols: one order for a letter's marks, however they were typed.

Unicode's canonical order puts a Hebrew vowel point before the dagesh, but a grammar has the dagesh next to
its consonant. So text is decomposed, and marks that Unicode lets change places are put in the order in which
the grammar declares them. Marks whose order matters, such as two accents above a letter, stay as they are.

>>> dagesh, patah = "\\u05bc", "\\u05b7"
>>> order = MarkOrder(["ב", dagesh, patah])
>>> order.decomposed("ב" + patah + dagesh) == "ב" + dagesh + patah
True
"""

from __future__ import annotations

import functools
import itertools
import re
import unicodedata
from collections.abc import Callable, Iterable

from hornc.errors import is_combining

_NUKTA, _TONES = 7, (107, 122)  # Combining classes. The tones are those of the Thai and Lao scripts.
_LAST_OF_A_SYLLABLE = re.compile("ANUSVARA|CANDRABINDU|VISARGA")  # Unicode gives these no class to sort by.

composed: Callable[[str], str] = functools.partial(unicodedata.normalize, "NFC")


def has_marks(letters: Iterable[str]) -> bool:
    """Whether any is a mark on its own, which text in NFC might have merged with the letter before it."""
    return any(is_combining(letter[0]) for letter in letters if letter)


class MarkOrder:
    def __init__(self, letters: Iterable[str]) -> None:
        letters = [unicodedata.normalize("NFD", letter) for letter in letters if letter]
        marks = dict.fromkeys(filter(is_combining, "".join(letters)))
        free = "".join(letter for letter in letters if is_combining(letter[0]))
        self.bound = "".join(mark for mark in marks if mark not in free)
        """The marks that occur only as part of a letter, as the dot of שׁ may. They stay next to it."""
        classes = [unicodedata.combining(mark) for mark in (*self.bound, *filter(is_combining, free))]
        self._ranks = {mark: classes.index(unicodedata.combining(mark)) for mark in marks}
        self._run = re.compile(f"[{re.escape(''.join(marks))}]{{2,}}" if marks else "(?!)")
        self._sorted = functools.lru_cache(maxsize=5000)(self._in_order)

    def decomposed(self, text: str) -> str:
        return self._run.sub(lambda run: self._sorted(run.group()), unicodedata.normalize("NFD", text))

    def _in_order(self, marks: str) -> str:
        groups = itertools.groupby(
            sorted(marks, key=_place_in_syllable), lambda m: unicodedata.combining(m) > 0
        )
        return "".join(
            "".join(sorted(run, key=self._ranks.__getitem__) if may_move else run) for may_move, run in groups
        )


def _place_in_syllable(mark: str) -> int:
    """In the Indic scripts a nukta comes before a vowel sign, and a nasal sign or a tone after it."""
    if unicodedata.combining(mark) == _NUKTA:
        return 0
    is_last = unicodedata.combining(mark) in _TONES or _LAST_OF_A_SYLLABLE.search(unicodedata.name(mark, ""))
    return 2 if is_last else 1
