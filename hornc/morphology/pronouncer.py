"""Pronunciation: a word's symbols, with the unwritten ones, put through the `spoken` rules.

The script does not show that the b of ሰበረ is long, but its template does.

>>> from hornc.loading import load_engine
>>> load_engine("am").pronunciations("ሰበረ", "ipa")
['səbːərə']
"""

from __future__ import annotations

import re
import sys

from hornc.errors import HorncError, did_you_mean
from hornc.features.space import STANDARD, USAGE, unpack
from hornc.lookup.compiled import CompiledGrammar
from hornc.lookup.paths import AcceptingPath
from hornc.model.alphabet import STEM_END, STEM_START, WORD_END, WORD_START, without_edges
from hornc.model.arrays import LEXICAL, NONE
from hornc.model.description import Notation
from hornc.model.marks import composed

_SYMBOLS = Notation("symbols", as_typed=False, spellings={})


class Pronouncer:
    def __init__(self, grammar: CompiledGrammar) -> None:
        self._grammar = grammar
        self._notations = {n.name: n for n in grammar.description.notations or (_SYMBOLS,)}

    def notation(self, name: str | None) -> Notation:
        if name is None:
            return next(iter(self._notations.values()))
        if name not in self._notations:
            hint = did_you_mean(name, self._notations) or f"; it has {', '.join(self._notations)}"
            raise HorncError(f"{self._grammar.description.name} has no notation '{name}'{hint}")
        return self._notations[name]

    def pronounce(self, word: str, paths: list[AcceptingPath], notation: Notation) -> list[str]:
        grammar = self._grammar
        derivations = [(grammar.output(path), unpack(path.vector)) for path in paths]
        if not paths and (symbols := grammar.orthography.symbols_of(word)):
            derivations = [(WORD_START + STEM_START + symbols + STEM_END + WORD_END, grammar.space.top)]
        if notation.as_typed:
            said = [self._marked(word, symbols, notation) for symbols, _ in derivations]
        else:
            said = [self._noted(spoken, notation) for pair in derivations for spoken in self._spoken(*pair)]
        return list(dict.fromkeys(map(composed, said) if grammar.description.writing.decomposed else said))

    def _spoken(self, symbols: str, vector: int) -> list[str]:
        grammar, usage = self._grammar, self._grammar.space.fields[USAGE]
        packed = grammar.space.pack(vector & ~usage.mask | usage.bits[STANDARD])
        start = grammar.description.spoken_start
        paths = grammar.walk(LEXICAL, symbols.encode("latin-1"), start, packed, False, NONE, sys.maxsize)
        return [without_edges(path.text.decode("latin-1")) for path in paths or []]

    def _noted(self, symbols: str, notation: Notation) -> str:
        longest_first = sorted(notation.spellings, key=len, reverse=True)
        pieces = re.findall("|".join([*map(re.escape, longest_first), "."]), symbols, re.DOTALL)
        return "".join(notation.spellings.get(piece, self._grammar.alphabet.name(piece)) for piece in pieces)

    def _marked(self, word: str, symbols: str, notation: Notation) -> str:
        """The word as typed, with each unwritten symbol's mark after the letter that it belongs to."""
        marks: dict[int, str] = {}
        position = 0
        for symbol in symbols:
            position += len(self._grammar.orthography.units(symbol))
            if symbol in notation.spellings:
                marks[position] = notation.spellings[symbol]
        marked, position = marks.get(0, ""), 0
        for letter, units in self._grammar.orthography.letters_of(word):
            if letter not in notation.spellings.values():
                marked += letter + "".join(marks.get(position + i + 1, "") for i in range(len(units)))
            position += len(units)
        return marked
