"""Whether a root is seen in the forms that real lexemes are seen in, or only in odd corners."""

from __future__ import annotations

import bisect
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from hornc.workbench.lexicon.cells import Cells

_NEIGHBOURS = 25  # On each side.


class Typicality:
    """Compares how much of its paradigm a root fills with listed lexemes that have as many forms."""

    def __init__(
        self,
        cells: Cells,
        of_cell: Sequence[float],
        usual_varieties: Sequence[float],
        listed: Iterable[set[int]],
    ) -> None:
        self._cells, self._of_cell, self._usual = cells, of_cell, usual_varieties
        self._norms: dict[int, list[tuple[int, float]]] = defaultdict(list)
        for filled in listed:
            self._norms[cells.home[min(filled)]].append((len(filled), self._share(filled)))
        for norms in self._norms.values():
            norms.sort(key=lambda norm: norm[0])

    def of(self, filled: set[int]) -> float:
        """1 is usual, and so is anything in a lexicon too small to judge by."""
        norms = self._norms[self._cells.home[min(filled)]] if filled else []
        if len(norms) < 2 * _NEIGHBOURS:
            return 1
        middle = bisect.bisect(norms, len(filled), key=lambda norm: norm[0])
        near = norms[max(0, middle - _NEIGHBOURS) : middle + _NEIGHBOURS]
        return self._share(filled) / statistics.median(share for _, share in near)

    def _share(self, filled: set[int]) -> float:
        """The chance that a word of the lexeme is in one of these cells, given its taste in varieties."""
        variety_of = self._cells.variety
        sizes = Counter(variety_of[cell] for cell in filled)
        chances = (self._of_cell[c] / self._usual[variety_of[c]] * sizes[variety_of[c]] for c in filled)
        return sum(chances) / len(filled)
