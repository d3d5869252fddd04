"""How sure a proposal is to be real, which decides the order in which they are shown."""

from __future__ import annotations

import math
import statistics
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from hornc.workbench.lexicon.corpus import Word
from hornc.workbench.lexicon.proposals import Proposal

_CLEAR_GAIN = 6  # For each form. A root that gains less may fit its words by chance.
_MANY_FORMS = 25  # No more than these need be clear.
_PLAINNESS_SLACK = 0.3  # Listed lexemes differ too.
_MOST_TYPICALITY = 1.5  # More comes of being seen only in a rare variety.
_LEAST_LEXEMES = 50  # A lexicon with fewer sets no standard of its own.
_MISSPELLING_MARGIN = 1.5  # A root that is nearly doubted is already far from sure.


class Sureness:
    """Measures a proposal against the listed lexemes of its lexicon, each given as its words' cells."""

    def __init__(
        self,
        words: Sequence[Word],
        of_cell: Sequence[float],
        home: Sequence[int],
        listed: Iterable[Mapping[int, int]],
    ) -> None:
        self._words, self._of_cell = words, of_cell
        lexicons: dict[int, list[Mapping[int, int]]] = defaultdict(list)
        for cells in listed:
            lexicons[home[min(cells.values())]].append(cells)
        large = {number: found for number, found in lexicons.items() if len(found) >= _LEAST_LEXEMES}
        self._sizes = {number: statistics.median(map(len, found)) for number, found in large.items()}
        self._plainness = {n: statistics.median(map(self._plain, found)) for n, found in large.items()}

    def of(self, proposal: Proposal) -> float:
        """How well attested it is, discounted for each sign that it may not be real."""
        forms, lexicon = len(proposal.forms), proposal.candidate.lexicon
        attestation = sum(math.log1p(self._words[form].count) for form in proposal.forms)
        # A large paradigm collects more stray words by chance, so it takes more to be convincing.
        attestation /= math.sqrt(self._sizes.get(lexicon, max(self._sizes.values(), default=1)))
        clarity = min(1, proposal.gain / min(forms, _MANY_FORMS) / _CLEAR_GAIN)
        # A stem that is cut in the wrong place, or put in the wrong class, has its tokens in rare cells.
        least = self._plainness.get(lexicon, -math.inf) - _PLAINNESS_SLACK
        plainness = math.exp(min(0, self._plain(proposal.cells) - least))
        well_spelt = 1 / (1 + math.exp(min(50, proposal.misspelt + _MISSPELLING_MARGIN)))
        typical = min(1, proposal.typicality**2, _MOST_TYPICALITY / proposal.typicality)
        own = forms / (forms + proposal.shared)
        return attestation * clarity * plainness * well_spelt * own * typical

    def _plain(self, cells: Mapping[int, int]) -> float:
        """The mean log probability of its tokens' cells."""
        total = sum(self._words[word].count * math.log(self._of_cell[cell]) for word, cell in cells.items())
        return total / sum(self._words[word].count for word in cells)
