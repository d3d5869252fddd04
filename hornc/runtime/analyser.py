"""Analysis: from a written word to hits, by the lexicon if possible and by guessing if not."""

from __future__ import annotations

import sys

from hornc.features.space import LENIENT, LISTED, SHAPE, STANDARD, USAGE, VARIANT
from hornc.runtime.compiled import Compiled, SearchTooLong
from hornc.runtime.tables import NONE, SURFACE
from hornc.runtime.walker import Hit

MOST_GUESSES = 6


class Analyser:
    def __init__(self, grammar: Compiled) -> None:
        self._grammar, self._read, self._walk = grammar, grammar.orthography.read, grammar.walk
        space = grammar.space
        self._accepted = space.only(USAGE, STANDARD, VARIANT)
        self._guessable = space.fields[SHAPE].narrow(self._accepted, ~space.fields[SHAPE].bits[LISTED])
        self._strict = space.pack(self._accepted)
        self._fallbacks = []
        if grammar.description.has_lenient_rules:
            self._fallbacks.append((space.pack(space.only(USAGE, LENIENT)), False))
        if grammar.can_guess:
            self._fallbacks.append((space.pack(self._guessable), True))

    def hits(self, word: str, guess: bool) -> list[Hit]:
        tape = self._read(word)
        if tape is None:
            return []
        hits = self._walk(SURFACE, tape, 0, self._strict, False, NONE, sys.maxsize)
        if hits is None:
            raise SearchTooLong(word)
        if guess and not hits:
            for vector, open_stems in self._fallbacks:
                # A word with too many guesses to search through has no useful one.
                if guesses := self._walk(SURFACE, tape, 0, vector, open_stems, NONE, MOST_GUESSES):
                    return guesses
        return hits

    def guesses(self, word: str, vector: int, most: int) -> list[Hit]:
        """The guesser's hits that have these features, whether or not the lexicon knows the word."""
        tape, space = self._read(word), self._grammar.space
        if tape is None or not space.consistent(vector & self._guessable):
            return []
        return self._walk(SURFACE, tape, 0, space.pack(vector & self._guessable), True, NONE, most) or []
