"""Finding the numbers of a text with their signs and affixes, and saying each as a whole.

A sign is a token of its own, and is often said on the other side of its number. So this works on the text,
and not on tokens.

>>> import hornc
>>> hornc.load("am").verbalize("ከ5-10%")
'ከአምስት እስከ አሥር በመቶ'
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from typing import NamedTuple

from hornc.analysis import marked_text
from hornc.engine import Engine
from hornc.model.standard_tables import CARDINAL, DECIMAL, FRACTION, NEGATIVE, RANGE, SIGN, TIME
from hornc.morphology.numerals import digits_of, is_numeral, one_of, value_of
from hornc.text.speech.inflector import Inflector
from hornc.text.speech.numbers import NumberWords

_APOSTROPHES_AND_HYPHEN = "'’‘ʼ`´-"
_NEAR = 40  # How many characters are searched for the word before an amount.


class Replacement(NamedTuple):
    start: int
    end: int
    words: list[str]


class Amounts:
    def __init__(self, engine: Engine, inflector: Inflector, numbers: NumberWords) -> None:
        self._inflector, self._numbers = inflector, numbers
        self._standards, conventions = (
            engine.grammar.description.standards,
            engine.grammar.orthography.conventions,
        )
        numerals = re.escape("".join(filter(is_numeral, _number_signs())))
        digit, letter = rf"[\d{numerals}]", rf"[^\W\d_{re.escape(_number_signs())}]"
        declared = (mark for kind in (DECIMAL, TIME, FRACTION) for mark in numbers.rows(kind))
        inner = one_of("".join([*conventions.in_numbers, *declared, self._standards.group_marks]))
        figure = f"{digit}+(?:{inner}{digit}+)*"
        signs = sorted(numbers.rows(SIGN), key=len, reverse=True)
        # A sign that is written in letters must not be part of a word.
        whole = (
            f"(?<!{letter})" * s[0].isalpha() + re.escape(s) + f"(?!{letter})" * s[-1].isalpha()
            for s in signs
        )
        sign = "|".join(whole) or "(?!)"
        amount = rf"({sign})?({figure})(?:(?: (?=\W))?({sign})(?!{digit}))?"
        dash, minus = (one_of("".join(numbers.rows(kind))) for kind in (RANGE, NEGATIVE))
        multiplier = "|".join(map(re.escape, sorted(numbers.multipliers))) or "(?!)"
        joint, dot = one_of(_APOSTROPHES_AND_HYPHEN), one_of("".join(conventions.in_abbreviations))
        self._amount, self._dash = re.compile(amount), re.compile(dash)
        self._expression = re.compile(
            rf"(?:(?<!\S)(?P<minus>{minus})|(?<!{letter})(?P<prefix>{letter}+?-?))??"
            rf"(?P<body>{amount}(?:{dash}{amount})*)"
            rf"(?: ?(?P<multiplier>{multiplier})(?!{letter})"
            # In 2015ዓ.ም the letters are an abbreviation, and in 2ለ1 they are the next number's.
            rf"|(?!{letter}{dot}{letter})(?P<suffix>{joint}?{letter}+(?:{joint}{letter}+)?)(?!\w))?"
            rf"|(?P<sign>{'|'.join(re.escape(s) for s in signs if not s[0].isalpha()) or '(?!)'})"
        )

    def replacements(self, text: str) -> Iterator[Replacement]:
        if not self._numbers.rows(CARDINAL):
            return
        for found in self._expression.finditer(text):
            if sign := found["sign"]:
                yield Replacement(*found.span(), self._numbers.say(SIGN, sign, {"number": []}))
            else:
                yield Replacement(*found.span(), self._affixed(found, self._unrepeated(found)))

    def _affixed(self, found: re.Match[str], words: list[str]) -> list[str]:
        prefix, suffix = found["prefix"] or "", found["suffix"] or ""
        readings = self._inflector.affix_readings("", suffix) if suffix else []
        if readings and readings[0].pos != "NUM" and (ordinal := self._numbers.ordinal(found["body"])):
            last = self._inflector.inflected(ordinal[-1], marked_text(readings[0]))
            words, suffix = [*ordinal[:-1], last or ordinal[-1]], ""
        return self._inflector.affixed(words, prefix, suffix)

    def _unrepeated(self, found: re.Match[str]) -> list[str]:
        """The words, less one that the text has already: sa'aatii 2:30, $5 ዶላር."""
        words, text, (start, end) = self._words(found), found.string, found.span()
        before, after = text[max(start - _NEAR, 0) : start].split()[-1:], text[end : end + _NEAR].split()[:1]
        if value_of(found["body"], self._standards) is None and len(words) > 1:
            if before and before[0].casefold().endswith(words[0]) and not self._is_numeral(words[0]):
                return words[1:]
            if after and after[0].startswith(words[-1]) and not self._is_numeral(words[-1]):
                return words[:-1]
        return words

    def _is_numeral(self, word: str) -> bool:
        return any(reading.pos == "NUM" for reading in self._inflector.readings(word))

    def _words(self, found: re.Match[str]) -> list[str]:
        say, amounts = self._numbers.say, self._amount.findall(found["body"])
        figures = [figure for _, figure, _ in amounts]
        signs = [[sign for sign in (before, after) if sign] for before, _, after in amounts]
        parts = list(map(self._numbers.figure, figures))
        if found["minus"]:
            parts[0] = say(NEGATIVE, found["minus"], {"number": parts[0]})
        if found["multiplier"]:  # It is said before the sign: $5 ሚሊዮን.
            parts[-1] = [*parts[-1], found["multiplier"]]
        shared = [sign for own in signs for sign in own]
        if len(figures) == len(shared) == 1 and not (found["minus"] or found["multiplier"]):
            return self._with_cents(shared[0], figures[0]) or self._signed(parts[0], shared)
        if len(shared) > 1:  # Otherwise one sign serves a whole range.
            parts, shared = list(map(self._signed, parts, signs)), []
        words = [word for part in parts for word in part]
        if len(figures) == 2 and self._ascend(*figures) and (dash := self._dash.search(found["body"])):
            words = say(RANGE, dash[0], {"from": parts[0], "to": parts[1]})
        return self._signed(words, shared)

    def _signed(self, words: list[str], signs: list[str]) -> list[str]:
        for sign in signs:
            words = self._numbers.say(SIGN, sign, {"number": words}) or words
        return words

    def _with_cents(self, sign: str, figure: str) -> list[str]:
        digits = digits_of(figure, self._standards)
        if digits is None or len(digits.decimals) != 2:
            return []
        whole, cents = (self._numbers.figure(str(int(part))) for part in (digits.whole, digits.decimals))
        if not int(digits.decimals):
            return self._signed(whole, [sign])
        return self._numbers.say(SIGN, sign, {"number": whole, "cents": cents})

    def _ascend(self, first: str, second: str) -> bool:
        """Whether they may be a range. A score such as 2-1 is not, but the years 1998-99 are."""
        low, high = value_of(first, self._standards), value_of(second, self._standards)
        if low is None or high is None:
            return low is high  # Two times or dates.
        return low < high or (len(first), len(second)) == (4, 2)


@functools.cache
def _number_signs() -> str:
    """Such as ፲ and ½, which regular expressions take for letters."""
    numeric = filter(str.isnumeric, map(chr, range(0x10000)))
    return "".join(sign for sign in numeric if not (sign.isdecimal() or sign.isalpha()))
