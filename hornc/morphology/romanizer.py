"""Romanisation, in the grammar's own symbols or in a scheme that it declares.

The symbols merge letters that sound the same. SERA keeps them apart.

>>> from hornc.loading import load_engine
>>> romanizer = load_engine("am").romanizer
>>> romanizer.writer(None)("ዓለም"), romanizer.writer("sera")("ዓለም"), romanizer.reader("sera")("`alem")
("'alem", '`alem', 'ዓለም')
"""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Callable

from hornc.errors import HorncError, did_you_mean, is_combining
from hornc.lookup.compiled import CompiledGrammar, SearchTooLong
from hornc.memo import remembered
from hornc.model.description import Notation
from hornc.model.orthography import Letter
from hornc.model.standard_tables import ROOTS, Scheme, tables_of
from hornc.morphology.numerals import one_of

Converter = Callable[[str], str]


class Romanizer:
    def __init__(self, grammar: CompiledGrammar, pronounce: Callable[[str, Notation], list[str]]) -> None:
        self._grammar, self._pronounce = grammar, pronounce
        self._schemes = {scheme.name: scheme for scheme in tables_of(grammar.description.standards).schemes}
        roots = self._schemes.pop(ROOTS, Scheme(ROOTS, {}, {}))
        spare = {grammar.alphabet.code(name) or "": text for name, text in roots.letters.items()}
        self._spare = {symbols: Letter(text, symbols, 0, symbols) for symbols, text in spare.items()}

    def token_speller(self, name: str | None) -> Converter:
        """The tokeniser keeps every scheme's marks in a word, so the grammar's symbols pass over them."""
        read, symbols = self.reader(name), "".join(self._grammar.alphabet.codes)
        unused = {ord(mark): None for mark in self._grammar.orthography.scheme_marks if mark not in symbols}
        return read if name else lambda token: read(token.translate(unused))

    def writer(self, name: str | None) -> Converter:
        """From the script to a scheme, or with None to the grammar's symbols."""
        if name is None:
            return self._grammar.orthography.to_roman
        table = self._table(name)
        if not self._scheme(name).sounds:
            return table.to_roman

        def convert(text: str) -> str:
            runs = ((is_word, "".join(run)) for is_word, run in itertools.groupby(text, self._is_letter))
            return "".join(
                self._as_said(name, run) if is_word else table.to_roman(run) for is_word, run in runs
            )

        return convert

    def reader(self, name: str | None) -> Converter:
        """The other way."""
        if name is None:
            return functools.partial(self._grammar.orthography.from_roman, spare=self._spare)
        if self._scheme(name).sounds:
            raise HorncError(f"the scheme '{name}' shows sounds and not letters, so it cannot be read back")
        return self._table(name).from_roman

    @remembered()
    def _table(self, name: str) -> LetterTable:
        return LetterTable(self._scheme(name))

    def _scheme(self, name: str) -> Scheme:
        if name not in self._schemes:
            hint = did_you_mean(name, self._schemes) or f"; it has {', '.join(self._schemes) or 'none'}"
            raise HorncError(f"{self._grammar.description.name} has no romanisation scheme '{name}'{hint}")
        return self._schemes[name]

    def _is_letter(self, character: str) -> bool:
        return character in self._grammar.orthography.readings and (
            character.isalpha() or is_combining(character)
        )

    @remembered(50_000)
    def _as_said(self, name: str, word: str) -> str:
        notation = Notation(name, as_typed=False, spellings=self._scheme(name).sounds)
        try:
            return next(iter(self._pronounce(word, notation)), word)
        except SearchTooLong:
            return word


class LetterTable:
    """Converts letter by letter. With a separator and an escape, any text comes back as it was."""

    def __init__(self, scheme: Scheme) -> None:
        self._scheme = scheme
        self._spellings = {letter: spelling for spelling, letter in reversed(scheme.letters.items())}
        longest_first = sorted(scheme.letters, key=len, reverse=True)
        self._longest = max(map(len, longest_first), default=0)
        self._spelling = re.compile("|".join(map(re.escape, longest_first)) or "(?!)")
        self._taken = {*(spelling[0] for spelling in scheme.letters), scheme.separator, scheme.escape}
        self._units = re.compile(rf"(?:(?!{one_of(''.join(self._spellings))})[^\W\d_])+|.", re.DOTALL)
        escape = one_of(scheme.escape)
        self._roman = re.compile(
            rf"{escape}(?:(?P<mark>[\W\d_])|(?P<run>(?:(?!{escape}).)+){escape}?)"
            rf"|{one_of(scheme.separator)}|(?P<letter>{self._spelling.pattern})",
            re.DOTALL,
        )

    def to_roman(self, text: str) -> str:
        parts, following = [], ""
        for unit in reversed(self._units.findall(text)):  # A separator depends on what comes next.
            if (part := self._spellings.get(unit)) is None:
                part = self._escaped(unit)
            elif (read := self._spelling.match(part + following)) and read.end() > len(part):
                part += self._scheme.separator
            parts.append(part)
            following = (part + following)[: self._longest]
        return "".join(reversed(parts))

    def from_roman(self, text: str) -> str:
        letters = self._scheme.letters
        return self._roman.sub(lambda m: m["mark"] or m["run"] or letters.get(m["letter"], ""), text)

    def _escaped(self, unit: str) -> str:
        """A word stands between two escapes, and a mark after one."""
        if self._taken.isdisjoint(unit):
            return unit
        return self._scheme.escape + unit + self._scheme.escape * bool(re.match(r"[^\W\d_]", unit))
