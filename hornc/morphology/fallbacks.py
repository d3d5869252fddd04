"""The ways to find a word's readings. The analyser tries them in order, until one finds something.

Each takes the tapes of many words, as words that start alike share the first steps of their search. It gives
a list of paths for each tape, or None where the search was too long.
"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import Protocol

from hornc.features.space import LENIENT, LISTED, SHAPE, STANDARD, USAGE, VARIANT, unpack
from hornc.lookup.compiled import CompiledGrammar
from hornc.lookup.paths import AcceptingPath
from hornc.model.arrays import LENIENT_COST, NONE, SURFACE

MOST_GUESSES = 6

Found = Sequence[list[AcceptingPath] | None]


class Fallback(Protocol):
    def paths(self, tapes: list[bytes]) -> Found: ...


class ListedWords:
    """Words whose root is in the lexicon, in a standard or a variant spelling: ልጆች is ልጅ and a plural."""

    def __init__(self, grammar: CompiledGrammar) -> None:
        self._grammar, self.vector = grammar, grammar.space.pack(grammar.space.only(USAGE, STANDARD, VARIANT))

    def paths(self, tapes: list[bytes]) -> Found:
        return self._grammar.walk_all(SURFACE, tapes, 0, self.vector, False, NONE, sys.maxsize)


class SmallLetters:
    """Another fallback again, for a word with a capital that is also a symbol, as A may be in `Ankara`."""

    def __init__(self, grammar: CompiledGrammar, fallback: Fallback) -> None:
        self._folded, self._fallback = grammar.orthography.in_small_letters, fallback

    def paths(self, tapes: list[bytes]) -> Found:
        return self._fallback.paths(
            [b"" if (small := self._folded(tape)) == tape else small for tape in tapes]
        )


class LenientSpellings:
    """Listed words with one error that a `lenient` rule describes: Oromo `dubate` for `dubbate`."""

    def __init__(self, grammar: CompiledGrammar, start: int) -> None:
        self._grammar, self._start = grammar, start
        self._vector = grammar.space.pack(grammar.space.only(USAGE, LENIENT))

    def paths(self, tapes: list[bytes]) -> Found:
        return list(map(self._corrected, tapes))

    def _corrected(self, tape: bytes) -> list[AcceptingPath]:
        """Undo one rule in each possible way, and look the results up."""
        walk, units, paths = self._grammar.walk, self._grammar.orthography.units, []
        undone = walk(SURFACE, tape, self._start, self._vector, False, NONE, sys.maxsize) or []
        for word, vector in dict.fromkeys((units(way.text.decode("latin-1")), way.vector) for way in undone):
            found = walk(SURFACE, word.encode("latin-1"), 0, vector, False, NONE, MOST_GUESSES) or []
            paths += [path._replace(cost=path.cost + LENIENT_COST) for path in found]
        return sorted(paths)[:MOST_GUESSES]


class Guesser:
    """Words whose root fits a `guess` pattern: ዞርቢቶች is the plural of a noun ዞርቢት that nobody listed."""

    def __init__(self, grammar: CompiledGrammar) -> None:
        self._grammar, self._space = grammar, grammar.space
        shape, accepted = self._space.fields[SHAPE], self._space.only(USAGE, STANDARD, VARIANT)
        self._guessable = shape.narrow(accepted, ~shape.bits[LISTED])
        self._standard = self._space.fields[USAGE].bits[STANDARD]

    def paths(self, tapes: list[bytes]) -> Found:
        vector = self._space.pack(self._guessable)
        found = self._grammar.walk_all(SURFACE, tapes, 0, vector, True, NONE, 2 * MOST_GUESSES)
        # A word with too many guesses to search through has no useful one.
        return [self._without_variants(guesses or [])[:MOST_GUESSES] for guesses in found]

    def with_features(self, tape: bytes, vector: int, most: int) -> list[AcceptingPath]:
        if not self._space.consistent(vector := vector & self._guessable):
            return []
        return self._grammar.walk(SURFACE, tape, 0, self._space.pack(vector), True, NONE, most) or []

    def _without_variants(self, guesses: list[AcceptingPath]) -> list[AcceptingPath]:
        """Drop a guess that needs a variant spelling, if a root as long gives the same reading with none."""
        variants = [guess for guess in guesses if not unpack(guess.vector) & self._standard]
        if not variants:
            return guesses
        readings = {g: (len(g.text), unpack(g.vector) & self._space.distinguishing) for g in guesses}
        standard = {reading for guess, reading in readings.items() if guess not in variants}
        return [guess for guess in guesses if guess not in variants or readings[guess] not in standard]
