"""Analysis: from a written word to the paths that spell it.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> path = engine.analyser.paths("ልጆች", guess=False)[0]
>>> engine.grammar.alphabet.name(path.text.decode("latin-1"))
'lj>'

A word that the lexicon lacks goes to each of the fallbacks in turn.

>>> engine.analyser.paths("ዞርቢቶች", guess=False)
[]
>>> "zorbit" in map(engine.views.root_of, engine.analyser.paths("ዞርቢቶች", guess=True))
True
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from hornc.lookup.compiled import CompiledGrammar, SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.morphology.fallbacks import Fallback, Found, Guesser, LenientSpellings, ListedWords, SmallLetters

_BATCH_SIZE = 1000  # The results of so many words fit the processor's cache.


class Analyser:
    def __init__(self, grammar: CompiledGrammar) -> None:
        self._read, self.listed, self._guesser = (
            grammar.orthography.read,
            ListedWords(grammar),
            Guesser(grammar),
        )

        def in_any_case(fallback: Fallback) -> list[Fallback]:
            return [fallback, SmallLetters(grammar, fallback)][: 1 + grammar.orthography.has_capital_symbols]

        self._sure = in_any_case(self.listed)
        self._fallbacks = [*self._sure]
        if (start := grammar.description.lenient_start) is not None:
            self._fallbacks.append(LenientSpellings(grammar, start))
        if grammar.can_guess:
            self._fallbacks += in_any_case(self._guesser)

    def paths(self, word: str, guess: bool) -> list[AcceptingPath]:
        (paths,) = _first_found(self._fallbacks if guess else self._sure, [self._read(word) or b""])
        if paths is None:
            raise SearchTooLong(word)
        return paths

    def in_batches(
        self, words: Sequence[str], guess: bool, are_unlisted: bool = False
    ) -> Iterator[tuple[list[int], Found]]:
        """The places of words that start alike, and their paths. It is several times as quick as `paths`."""
        tapes = [self._read(word) or b"" for word in words]
        order = sorted(range(len(tapes)), key=tapes.__getitem__)
        fallbacks = (self._fallbacks if guess else self._sure)[are_unlisted:]
        for start in range(0, len(order), _BATCH_SIZE):
            places = order[start : start + _BATCH_SIZE]
            yield places, _first_found(fallbacks, list(map(tapes.__getitem__, places)))

    def guesses(self, word: str, vector: int, most: int) -> list[AcceptingPath]:
        """The guesser's paths that have these features, whether or not the lexicon knows the word."""
        return self._guesser.with_features(self._read(word) or b"", vector, most)


def _first_found(fallbacks: list[Fallback], tapes: list[bytes]) -> Found:
    found = fallbacks[0].paths(tapes) if fallbacks else [[] for _ in tapes]
    if [] not in found or len(fallbacks) < 2:
        return found
    later = iter(
        _first_found(fallbacks[1:], [t for t, paths in zip(tapes, found, strict=True) if paths == []])
    )
    return [next(later) if paths == [] else paths for paths in found]
