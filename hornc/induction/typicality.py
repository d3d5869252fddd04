"""Whether a root is seen in the forms that real lexemes are seen in, or only in odd corners."""

from __future__ import annotations

import bisect
import random
import statistics
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence

from hornc.induction.cells import Cells
from hornc.induction.corpus import Word

_NEIGHBOURS = 25  # On each side.


class Typicality:
    """Compares how much of its paradigm a root fills with listed lexemes that have as many forms.

    A young lexicon lists only common lexemes, which fill far more than a rare one can. So one that has
    more forms than the root is thinned to those that a smaller corpus would have shown.
    """

    def __init__(
        self,
        cells: Cells,
        of_cell: Sequence[float],
        usual_varieties: Sequence[float],
        words: Sequence[Word],
        listed: Iterable[Mapping[int, int]],
    ) -> None:
        """Each listed lexeme is given as its words' cells."""
        self._cells, self._of_cell, self._usual = cells, of_cell, usual_varieties
        self._listed: dict[int, list[list[int]]] = defaultdict(list)
        self._norms: dict[tuple[int, int], float] = {}
        chance = random.Random(0)
        for filled in listed:
            self._listed[cells.home[min(filled.values())]].append(_as_met(filled, words, chance))
        for lexemes in self._listed.values():
            lexemes.sort(key=len)

    def of(self, filled: set[int]) -> float:
        """1 is usual, and so is anything in a lexicon too small to judge by."""
        if not filled or len(self._listed[lexicon := self._cells.home[min(filled)]]) < 2 * _NEIGHBOURS:
            return 1
        return self._share(filled) / self._norm(lexicon, len(filled))

    def _norm(self, lexicon: int, size: int) -> float:
        if (lexicon, size) not in self._norms:
            middle = bisect.bisect(self._listed[lexicon], size, key=len)
            near = self._listed[lexicon][max(0, middle - _NEIGHBOURS) : middle + _NEIGHBOURS]
            self._norms[lexicon, size] = statistics.median(self._share(met[:size]) for met in near)
        return self._norms[lexicon, size]

    def _share(self, filled: Collection[int]) -> float:
        """The chance that a word of the lexeme is in one of these cells, given its taste in varieties."""
        variety_of = self._cells.variety
        sizes = Counter(variety_of[cell] for cell in filled)
        chances = (self._of_cell[c] / self._usual[variety_of[c]] * sizes[variety_of[c]] for c in filled)
        return sum(chances) / len(filled)


def _as_met(filled: Mapping[int, int], words: Sequence[Word], chance: random.Random) -> list[int]:
    """A lexeme's cells in the order in which a reader of the shuffled corpus would first meet them."""
    met = sorted(filled, key=lambda word: chance.expovariate(words[word].count))
    return list(dict.fromkeys(filled[word] for word in met))
