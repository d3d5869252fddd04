"""Abbreviations in full: those of the `numbers` statement, and those that a lexicon lists as variants.

>>> import hornc
>>> hornc.load("am").verbalize("የዶ/ር ገ/ማርያም ት/ቤቶች")
'የዶክተር ገብረ ማርያም ትምህርት ቤቶች'
"""

from __future__ import annotations

from hornc.engine import Engine
from hornc.memo import remembered
from hornc.model.orthography import LONGEST_TAPE
from hornc.model.standard_tables import ABBREVIATION
from hornc.text.speech.inflector import Inflector
from hornc.text.speech.numbers import NumberWords

_MARK = "."  # Stands for any of the marks that abbreviate, as writers mix them.


class Abbreviations:
    def __init__(self, engine: Engine, inflector: Inflector, numbers: NumberWords) -> None:
        self._inflector, self._reader = inflector, engine.token_reader(False, False)
        self._marks = dict.fromkeys(map(ord, engine.grammar.orthography.conventions.in_abbreviations), _MARK)
        listed = sorted(numbers.rows(ABBREVIATION), key=len, reverse=True)
        self._words = {self._folded(short): numbers.say(ABBREVIATION, short, {}) for short in listed}

    def words(self, token: str) -> list[str]:
        """There are none if the token is no known abbreviation."""
        if token.isalpha():
            return self._words.get(self._folded(token), [])
        return self._expanded(token) if len(token) <= LONGEST_TAPE else []

    def _folded(self, text: str) -> str:
        small = text.lower()
        return (small if len(small) == len(text) else text).translate(self._marks)

    @remembered(10_000)
    def _expanded(self, token: str) -> list[str]:
        folded = self._folded(token)
        if words := self._words.get(folded) or self._words.get(folded.removesuffix(_MARK)):
            return words
        if _MARK not in folded:
            return []
        for short, words in self._words.items():
            if _MARK in short[:-1] and (found := self._affixed(token, short, words)):
                return found
        heads = (self._started(token, short, words) for short, words in self._words.items())
        started: list[str] = next(filter(None, heads), [])
        standard = (reading.standard for reading in self._reader.readings(token))
        listed = next((form for form in standard if _MARK not in self._folded(form)), "")
        return started if listed in ("", "".join(started)) else listed.split()

    def _split(self, token: str, short: str) -> tuple[str, str] | None:
        """The prefix before an abbreviation, and whatever follows it."""
        start = self._folded(token).find(short)
        if start < 0 or (start and not self._inflector.affix_readings(token[:start], "")):
            return None
        return token[:start], token[start + len(short) :]

    def _affixed(self, token: str, short: str, words: list[str]) -> list[str]:
        head, _, tail = short.rpartition(_MARK)
        if tail == words[-1] and (parts := self._split(token, head + _MARK)):  # Its last word is whole.
            roots = {reading.root for reading in self._reader.readings(tail)}
            if any(reading.root in roots for reading in self._reader.readings(parts[1])):
                return self._inflector.affixed([*words[:-1], parts[1]], parts[0], "")
        if parts := self._split(token, short):
            prefix, suffix = parts[0], parts[1].removeprefix(_MARK)
            if not suffix or self._inflector.affix_readings("", suffix):
                return self._inflector.affixed(words, prefix, suffix)
        return []

    def _started(self, token: str, short: str, words: list[str]) -> list[str]:
        """Only the first word is cut short, as in ገ/ማርያም. One or two letters would be no second word."""
        parts = self._split(token, short) if short.endswith(_MARK) else None
        if parts is None or (parts[1] and not (parts[1].isalpha() and len(parts[1]) > 2)):
            return []
        return self._inflector.affixed([*words, *parts[1].split()], parts[0], "")
