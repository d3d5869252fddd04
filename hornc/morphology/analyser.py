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

from hornc.features.space import LENIENT, VARIANT
from hornc.lookup.compiled import CompiledGrammar, SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.model.misspellings import LENGTHENED
from hornc.morphology.fallbacks import (
    MOST_GUESSES,
    Competition,
    Corrections,
    Fallback,
    Found,
    Guesser,
    LengthenedWords,
    LenientSpellings,
    ListedWords,
    SmallLetters,
)

_BATCH_SIZE = 4000  # More would share more of their search, but an unknown word has dozens of edits.


class Analyser:
    def __init__(self, grammar: CompiledGrammar) -> None:
        self._read, self.listed = grammar.orthography.read, ListedWords(grammar)
        errors, capitals = grammar.description.errors, grammar.orthography.conventions.capitals

        def in_any_case(fallback: Fallback) -> list[Fallback]:
            if grammar.orthography.has_capital_symbols:
                return [fallback, SmallLetters(grammar, fallback)]
            return [fallback]

        self._sure = in_any_case(self.listed)
        if lengthening := [cost for cost in errors.costs if cost.kind == LENGTHENED]:
            self._sure.append(LengthenedWords(grammar, lengthening, VARIANT))
        start = grammar.description.lenient_start
        self.lenient: list[Fallback] = [] if start is None else [LenientSpellings(grammar, start)]
        # A capital can lift a guess from further down.
        self._guesser = Guesser(grammar, MOST_GUESSES * (4 if capitals else 1))
        unsure = self.lenient + (in_any_case(self._guesser) if grammar.can_guess else [])
        near = [cost for cost in errors.costs if cost.cost <= errors.reach and cost.kind != LENGTHENED]
        corrections: list[Fallback] = [Corrections(grammar, near, LENIENT)] if near else []

        def chain(rivals: list[Fallback]) -> list[Fallback]:
            compete = rivals and (errors.costs or capitals)
            return self._sure + ([Competition(grammar, rivals)] if compete else rivals)

        self._fallbacks, self._as_written = chain(unsure + corrections), chain(unsure)

    def paths(self, word: str, guess: bool, correct: bool = True) -> list[AcceptingPath]:
        """Without `correct`, the errors of the `misspellings` statement are not tried."""
        fallbacks = (self._fallbacks if correct else self._as_written) if guess else self._sure
        (paths,) = _first_found(fallbacks, [word], [self._read(word) or b""])
        if paths is None:
            raise SearchTooLong(word)
        return paths

    def in_batches(self, words: Sequence[str], guess: bool) -> Iterator[tuple[list[int], Found]]:
        """The places of words that start alike, and their paths. It is several times as quick as `paths`."""
        tapes = [self._read(word) or b"" for word in words]
        order = sorted(range(len(tapes)), key=tapes.__getitem__)
        fallbacks = self._fallbacks if guess else self._sure
        for start in range(0, len(order), _BATCH_SIZE):
            places = order[start : start + _BATCH_SIZE]
            yield places, _first_found(fallbacks, [words[i] for i in places], [tapes[i] for i in places])

    def guesses(self, word: str, vector: int, most: int) -> list[AcceptingPath]:
        """The guesser's paths that have these features, whether or not the lexicon knows the word."""
        return self._guesser.with_features(self._read(word) or b"", vector, most)


def _first_found(fallbacks: list[Fallback], words: list[str], tapes: list[bytes]) -> Found:
    found = fallbacks[0].paths(words, tapes) if fallbacks else [[] for _ in tapes]
    if [] not in found or len(fallbacks) < 2:
        return found
    left = [place for place, paths in enumerate(found) if paths == []]
    later = iter(_first_found(fallbacks[1:], [words[i] for i in left], [tapes[i] for i in left]))
    return [next(later) if paths == [] else paths for paths in found]
