"""How likely a proposed root is to be real, which decides the order in which proposals are shown.

The confidence is a weighted sum of ten features, none of which knows anything of a language. The weights are
in `confidence_weights.py`, and `benchmarks/confidence.py` fits them again for any grammar and corpus.
"""

from __future__ import annotations

import math
import statistics
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from hornc.induction.cells import CellIndex, CellModel
from hornc.induction.confidence_weights import WEIGHTS
from hornc.induction.corpus import Neighbours, WordType
from hornc.induction.proposals import FilledCells, Proposal

_LEAST_LEXEMES = 50  # A lexicon with fewer sets no standard of its own.
_MOST_FORMS_TRIED = 10
_MISSPELLING_MARGIN = 1.5  # A root that is nearly rejected is already far from sure.


class ConfidenceFeatures(NamedTuple):
    """All but `altered` are logarithms."""

    attestation: float  # Its forms, each weighing the logarithm of its count.
    tokens: float  # Against it, given the above: real lexemes spread their tokens over their forms.
    paradigm: float  # How many forms its lexicon's lexemes have. More collect more stray words by chance.
    plainness: float  # A stem that is cut in the wrong place, or wrongly classed, is seen in rare cells.
    typicality: float
    altered: float  # The share of its forms that lack its stem as it stands, as chance matches often do.
    overshadowed: float  # By commoner words that are a letter from its forms.
    continued: float  # By words that are not its forms, as a fragment is.
    shared: float  # With another lexeme.
    misspelt: float


class Confidence:
    """Measures a proposal against the listed lexemes of its lexicon."""

    def __init__(
        self,
        words: Sequence[WordType],
        neighbours: Neighbours,
        cells: CellIndex,
        model: CellModel,
        listed: list[FilledCells],
    ) -> None:
        self._words, self._neighbours, self._of_cell = words, neighbours, model.probabilities
        lexicons: dict[int, list[FilledCells]] = defaultdict(list)
        for filled in listed:
            lexicons[cells.home[min(filled.values())]].append(filled)
        large = {number: found for number, found in lexicons.items() if len(found) >= _LEAST_LEXEMES}
        self._sizes = {number: statistics.median(map(len, found)) for number, found in large.items()}
        self._plainness = {n: statistics.median(map(self._plain, found)) for n, found in large.items()}

    def of(self, proposal: Proposal) -> float:
        return sum(WEIGHTS[name] * value for name, value in self.features(proposal)._asdict().items())

    def features(self, proposal: Proposal) -> ConfidenceFeatures:
        forms, lexicon = [self._words[form] for form in proposal.forms], proposal.candidate.lexicon
        plain, start = self._plain(proposal.cells), proposal.stem or forms[0].tape
        others = self._neighbours.starting_with(start) - sum(form.tape.startswith(start) for form in forms)
        return ConfidenceFeatures(
            attestation=math.log(sum(math.log1p(form.count) for form in forms)),
            tokens=math.log(sum(form.count for form in forms)),
            paradigm=math.log(self._sizes.get(lexicon, max(self._sizes.values(), default=1))),
            plainness=plain - self._plainness.get(lexicon, plain),
            typicality=math.log(min(1, proposal.typicality)),
            altered=statistics.fmean(proposal.stem not in form.tape for form in forms),
            overshadowed=self._overshadowed(proposal),
            continued=math.log1p(others / len(forms)),
            shared=math.log1p(proposal.shared / len(forms)),
            misspelt=math.log1p(math.exp(min(20, proposal.misspelt + _MISSPELLING_MARGIN))),
        )

    def _plain(self, cells: FilledCells) -> float:
        return statistics.fmean(math.log(self._of_cell[cell]) for cell in cells.values())

    def _overshadowed(self, proposal: Proposal) -> float:
        ratios = []
        for form in map(self._words.__getitem__, proposal.forms[:_MOST_FORMS_TRIED]):
            rivals = self._neighbours.of(form) - proposal.cells.keys()
            ratios.append(max((self._words[rival].count for rival in rivals), default=0) / form.count)
        return statistics.fmean(map(math.log1p, ratios))
