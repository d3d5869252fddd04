"""Pronunciation: a word's derivation with its unwritten symbols, carried on through the spoken rules."""

from __future__ import annotations

import re
import sys

from hornc.errors import HorncError, did_you_mean
from hornc.features.space import STANDARD, USAGE, unpack
from hornc.runtime.alphabet import STEM_END, STEM_START, WORD_END, WORD_START, without_edges
from hornc.runtime.compiled import Compiled
from hornc.runtime.description import Notation
from hornc.runtime.tables import LEXICAL, NONE
from hornc.runtime.walkers import Hit

_SYMBOLS = Notation("symbols", as_typed=False, spellings={})


class Pronouncer:
    def __init__(self, grammar: Compiled) -> None:
        self._grammar = grammar
        self._notations = {n.name: n for n in grammar.description.notations or (_SYMBOLS,)}

    def notation(self, name: str | None) -> Notation:
        if name is None:
            return next(iter(self._notations.values()))
        if name not in self._notations:
            hint = did_you_mean(name, self._notations) or f"; it has {', '.join(self._notations)}"
            raise HorncError(f"{self._grammar.description.name} has no notation '{name}'{hint}")
        return self._notations[name]

    def pronounce(self, word: str, hits: list[Hit], notation: Notation) -> list[str]:
        grammar = self._grammar
        derivations = [(grammar.output(hit[4]), unpack(hit[3])) for hit in hits]
        if not hits and (symbols := grammar.orthography.symbols_of(word)):
            derivations = [(WORD_START + STEM_START + symbols + STEM_END + WORD_END, grammar.space.top)]
        if notation.as_typed:
            said = [self._marked(word, symbols, notation) for symbols, _ in derivations]
        else:
            said = [self._noted(spoken, notation) for pair in derivations for spoken in self._spoken(*pair)]
        return list(dict.fromkeys(said))

    def _spoken(self, symbols: str, vector: int) -> list[str]:
        grammar, usage = self._grammar, self._grammar.space.fields[USAGE]
        packed = grammar.space.pack(vector & ~usage.mask | usage.bits[STANDARD])
        start = grammar.description.spoken_start
        hits = grammar.walk(LEXICAL, symbols.encode("latin-1"), start, packed, False, NONE, sys.maxsize)
        return [without_edges(hit[2].decode("latin-1")) for hit in hits or []]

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
