"""The words of a corpus that look like a given one, whether or not the grammar knows them."""

from __future__ import annotations

import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence

from hornc.induction.corpus import Word
from hornc.model.orthography import Orthography

_LEAST_COUNT = 3  # A rarer word is no model for another.


class Neighbours:
    def __init__(self, orthography: Orthography, words: Sequence[Word]) -> None:
        self._orthography = orthography
        self._tapes = sorted(word.tape for word in words)
        self._by_shortening: dict[str, list[int]] = defaultdict(list)
        for number, word in enumerate(words):
            if word.count >= _LEAST_COUNT:
                for key in set(self._shortenings(word)):
                    self._by_shortening[key].append(number)

    def of(self, word: Word) -> set[int]:
        """The words, rare ones aside, that differ by at most a letter added, dropped, changed or moved."""
        return {near for key in self._shortenings(word) for near in self._by_shortening.get(key, ())}

    def starting_with(self, tape: bytes) -> int:
        """How many words start with these units."""
        tapes = self._tapes
        return bisect.bisect(tapes, tape, key=lambda t: t[: len(tape)]) - bisect.bisect_left(tapes, tape)

    def _shortenings(self, word: Word) -> Iterator[str]:
        letters = [units for _, units in self._orthography.letters_of(word.text)]
        yield "".join(letters)
        for gap in range(len(letters)):
            yield "".join(letters[:gap] + letters[gap + 1 :])
