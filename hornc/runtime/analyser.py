"""Analysis: from a written word to hits, by the lexicon if possible and by guessing if not."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence

from hornc.features.space import LENIENT, LISTED, SHAPE, STANDARD, USAGE, VARIANT, unpack
from hornc.runtime.compiled import Compiled, SearchTooLong
from hornc.runtime.tables import LENIENT_COST, NONE, SURFACE
from hornc.runtime.walkers import Hit

MOST_GUESSES = 6
_LOT = 1000


class Analyser:
    def __init__(self, grammar: Compiled) -> None:
        self._grammar, self._read, self._walk = grammar, grammar.orthography.read, grammar.walk
        space = grammar.space
        self._accepted = space.only(USAGE, STANDARD, VARIANT)
        self._guessable = space.fields[SHAPE].narrow(self._accepted, ~space.fields[SHAPE].bits[LISTED])
        self.strict = space.pack(self._accepted)
        self._standard = space.fields[USAGE].bits[STANDARD]
        self._visible = space.distinguishing
        self._lenient = space.pack(space.only(USAGE, LENIENT))
        self._guessing = space.pack(self._guessable) if grammar.can_guess else None

    def hits(self, word: str, guess: bool) -> list[Hit]:
        tape = self._read(word)
        if tape is None:
            return []
        hits = self._walk(SURFACE, tape, 0, self.strict, False, NONE, sys.maxsize)
        if hits is None:
            raise SearchTooLong(word)
        return self._by_guessing([tape])[0] if guess and not hits else hits

    def in_lots(
        self, words: Sequence[str], guess: bool, are_unlisted: bool = False
    ) -> Iterator[tuple[list[int], list[list[Hit] | None]]]:
        """The places of words that start alike, and their hits, in lots that fit the processor's cache.

        This is several times as quick as `hits`. None stands for `SearchTooLong`.
        """
        tapes = [self._read(word) or b"" for word in words]
        order = sorted(range(len(tapes)), key=tapes.__getitem__)
        for start in range(0, len(order), _LOT):
            places = order[start : start + _LOT]
            lot = list(map(tapes.__getitem__, places))
            listed = [b""] * len(lot) if are_unlisted else lot
            found = self._grammar.walk_all(SURFACE, listed, 0, self.strict, False, NONE, sys.maxsize)
            if guess:
                unknown = [i for i, hits in enumerate(found) if hits == []]
                for i, hits in zip(unknown, self._by_guessing([lot[i] for i in unknown]), strict=True):
                    found[i] = hits
            yield places, found

    def _by_guessing(self, tapes: list[bytes]) -> list[list[Hit]]:
        """For words that the lexicon does not know."""
        corrected = list(map(self._corrected, tapes))
        if self._guessing is None:
            return corrected
        left = [b"" if hits else tape for tape, hits in zip(tapes, corrected, strict=True)]
        guessed = self._grammar.walk_all(SURFACE, left, 0, self._guessing, True, NONE, 2 * MOST_GUESSES)
        # A word with too many guesses to search through has no useful one.
        return [
            hits or self._without_twins(guesses or [])[:MOST_GUESSES]
            for hits, guesses in zip(corrected, guessed, strict=True)
        ]

    def _without_twins(self, guesses: list[Hit]) -> list[Hit]:
        """Drop a guess that needs a variant spelling, if a root as long gives the same reading with none."""
        vectors = [unpack(hit[3]) for hit in guesses]
        if all(vector & self._standard for vector in vectors):
            return guesses
        readings = [
            (len(hit[2]), vector & self._visible) for hit, vector in zip(guesses, vectors, strict=True)
        ]
        plain = {
            reading for reading, vector in zip(readings, vectors, strict=True) if vector & self._standard
        }
        return [
            hit
            for hit, reading, vector in zip(guesses, readings, vectors, strict=True)
            if vector & self._standard or reading not in plain
        ]

    def _corrected(self, tape: bytes) -> list[Hit]:
        """Undo one lenient rule in each possible way, and look the results up."""
        start, walk = self._grammar.description.lenient_start, self._walk
        if start is None:
            return []
        units, hits = self._grammar.orthography.units, []
        slips = walk(SURFACE, tape, start, self._lenient, False, NONE, sys.maxsize) or []
        for word, vector in dict.fromkeys((units(slip[2].decode("latin-1")), slip[3]) for slip in slips):
            found = walk(SURFACE, word.encode("latin-1"), 0, vector, False, NONE, MOST_GUESSES) or []
            hits += [(hit[0] + LENIENT_COST, *hit[1:]) for hit in found]
        return sorted(hits)[:MOST_GUESSES]

    def guesses(self, word: str, vector: int, most: int) -> list[Hit]:
        """The guesser's hits that have these features, whether or not the lexicon knows the word."""
        tape, space = self._read(word), self._grammar.space
        if tape is None or not space.consistent(vector & self._guessable):
            return []
        return self._walk(SURFACE, tape, 0, space.pack(vector & self._guessable), True, NONE, most) or []
