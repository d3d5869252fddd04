"""Analysis: from a written word to hits, by the lexicon if possible and by guessing if not."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence

from hornc.features.space import LENIENT, LISTED, SHAPE, STANDARD, USAGE, VARIANT, unpack
from hornc.lookup.compiled import CompiledGrammar, SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.model.arrays import LENIENT_COST, NONE, SURFACE

MOST_GUESSES = 6
_BATCH_SIZE = 1000


class Analyser:
    def __init__(self, grammar: CompiledGrammar) -> None:
        self._grammar, self._read, self._walk = grammar, grammar.orthography.read, grammar.walk
        space = grammar.space
        self._accepted = space.only(USAGE, STANDARD, VARIANT)
        self._guessable = space.fields[SHAPE].narrow(self._accepted, ~space.fields[SHAPE].bits[LISTED])
        self.strict = space.pack(self._accepted)
        self._standard = space.fields[USAGE].bits[STANDARD]
        self._visible = space.distinguishing
        self._lenient = space.pack(space.only(USAGE, LENIENT))
        self._guessing = space.pack(self._guessable) if grammar.can_guess else None

    def paths(self, word: str, guess: bool) -> list[AcceptingPath]:
        tape = self._read(word)
        if tape is None:
            return []
        paths = self._walk(SURFACE, tape, 0, self.strict, False, NONE, sys.maxsize)
        if paths is None:
            raise SearchTooLong(word)
        return self._by_guessing([tape])[0] if guess and not paths else paths

    def in_batches(
        self, words: Sequence[str], guess: bool, are_unlisted: bool = False
    ) -> Iterator[tuple[list[int], list[list[AcceptingPath] | None]]]:
        """The places of words that start alike, and their hits, in lots that fit the processor's cache.

        This is several times as quick as `paths`. None stands for `SearchTooLong`.
        """
        tapes = [self._read(word) or b"" for word in words]
        order = sorted(range(len(tapes)), key=tapes.__getitem__)
        for start in range(0, len(order), _BATCH_SIZE):
            places = order[start : start + _BATCH_SIZE]
            batch = list(map(tapes.__getitem__, places))
            listed = [b""] * len(batch) if are_unlisted else batch
            found = self._grammar.walk_all(SURFACE, listed, 0, self.strict, False, NONE, sys.maxsize)
            if guess:
                unknown = [i for i, paths in enumerate(found) if paths == []]
                for i, paths in zip(unknown, self._by_guessing([batch[i] for i in unknown]), strict=True):
                    found[i] = paths
            yield places, found

    def _by_guessing(self, tapes: list[bytes]) -> list[list[AcceptingPath]]:
        """For words that the lexicon does not know."""
        corrected = list(map(self._corrected, tapes))
        if self._guessing is None:
            return corrected
        left = [b"" if paths else tape for tape, paths in zip(tapes, corrected, strict=True)]
        guessed = self._grammar.walk_all(SURFACE, left, 0, self._guessing, True, NONE, 2 * MOST_GUESSES)
        # A word with too many guesses to search through has no useful one.
        return [
            paths or self._without_twins(guesses or [])[:MOST_GUESSES]
            for paths, guesses in zip(corrected, guessed, strict=True)
        ]

    def _without_twins(self, guesses: list[AcceptingPath]) -> list[AcceptingPath]:
        """Drop a guess that needs a variant spelling, if a root as long gives the same reading with none."""
        vectors = [unpack(path.vector) for path in guesses]
        if all(vector & self._standard for vector in vectors):
            return guesses
        readings = [
            (len(path.text), vector & self._visible) for path, vector in zip(guesses, vectors, strict=True)
        ]
        plain = {
            reading for reading, vector in zip(readings, vectors, strict=True) if vector & self._standard
        }
        return [
            path
            for path, reading, vector in zip(guesses, readings, vectors, strict=True)
            if vector & self._standard or reading not in plain
        ]

    def _corrected(self, tape: bytes) -> list[AcceptingPath]:
        """Undo one lenient rule in each possible way, and look the results up."""
        start, walk = self._grammar.description.lenient_start, self._walk
        if start is None:
            return []
        units, paths = self._grammar.orthography.units, []
        slips = walk(SURFACE, tape, start, self._lenient, False, NONE, sys.maxsize) or []
        for word, vector in dict.fromkeys(
            (units(slip.text.decode("latin-1")), slip.vector) for slip in slips
        ):
            found = walk(SURFACE, word.encode("latin-1"), 0, vector, False, NONE, MOST_GUESSES) or []
            paths += [path._replace(cost=path.cost + LENIENT_COST) for path in found]
        return sorted(paths)[:MOST_GUESSES]

    def guesses(self, word: str, vector: int, most: int) -> list[AcceptingPath]:
        """The guesser's hits that have these features, whether or not the lexicon knows the word."""
        tape, space = self._read(word), self._grammar.space
        if tape is None or not space.consistent(vector & self._guessable):
            return []
        return self._walk(SURFACE, tape, 0, space.pack(vector & self._guessable), True, NONE, most) or []
