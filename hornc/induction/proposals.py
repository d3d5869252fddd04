"""Turning a chosen root into a proposed row of a lexicon, with the words that are evidence for it.

A proposal also has a typicality: whether the root is seen in the cells that listed lexemes are seen in, or
only in rare ones. A noun that occurs only with a possessor and never bare is probably a wrong cut.
"""

from __future__ import annotations

import bisect
import functools
import math
import random
import statistics
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence

import attrs

from hornc.engine import Engine
from hornc.features.space import LISTED, NO_SHAPE, SHAPE, FeatureSpace, unpack
from hornc.features.structure import structure_of
from hornc.features.weights import Weight, hull, simplify
from hornc.induction.candidates import CandidateFit, CandidateRoot, paths_of
from hornc.induction.cells import CellIndex, CellModel
from hornc.induction.corpus import WordType
from hornc.loading import Draft
from hornc.text.formats.lines import tsv_row

_NEIGHBOURS = 25  # On each side.

FilledCells = dict[int, int]
"""The cell of each word of one lexeme."""
_COLUMNS = "lexicon root features gloss count spelling status lemma shape forms evidence".split()  # noqa: SIM905
_EXAMPLES = 8
_LEAST_SUBPARADIGM_FORMS = 1.5
_LEAST_SUBPARADIGM_SHARE = 0.02


class Typicality:
    """Compares how much of its paradigm a root fills with listed lexemes that have as many forms.

    A young lexicon lists only common lexemes, which fill far more than a rare one can. So one that has
    more forms than the root is thinned to those that a smaller corpus would have shown.
    """

    def __init__(
        self, cells: CellIndex, model: CellModel, words: Sequence[WordType], listed: list[FilledCells]
    ) -> None:
        self.cells, self.of_cell, self._usual = cells, model.probabilities, model.usual_subparadigms()
        self._listed: dict[int, list[list[int]]] = defaultdict(list)
        self._norm = functools.cache(self._usual_share)
        chance = random.Random(0)
        for filled in listed:
            self._listed[cells.home[min(filled.values())]].append(_as_met(filled, words, chance))
        for lexemes in self._listed.values():
            lexemes.sort(key=len)

    def of(self, filled: set[int]) -> float:
        """1 is usual, and so is anything in a lexicon too small to judge by."""
        if not filled or len(self._listed[lexicon := self.cells.home[min(filled)]]) < 2 * _NEIGHBOURS:
            return 1
        return self._share(filled) / self._norm(lexicon, len(filled))

    def _usual_share(self, lexicon: int, size: int) -> float:
        middle = bisect.bisect(self._listed[lexicon], size, key=len)
        near = self._listed[lexicon][max(0, middle - _NEIGHBOURS) : middle + _NEIGHBOURS]
        return statistics.median(self._share(met[:size]) for met in near)

    def _share(self, filled: Collection[int]) -> float:
        """The chance that a word of a lexeme is in one of these cells, given its prior over subparadigms."""
        subs = [self.cells.subparadigm[cell] for cell in filled]
        sizes = Counter(subs)
        chances = (self.of_cell[c] / self._usual[s] * sizes[s] for c, s in zip(filled, subs, strict=True))
        return sum(chances) / len(filled)


def _as_met(filled: FilledCells, words: Sequence[WordType], chance: random.Random) -> list[int]:
    """A lexeme's cells in the order in which a reader of the shuffled corpus would first meet them."""
    met = sorted(filled, key=lambda word: chance.expovariate(words[word].count))
    return list(dict.fromkeys(filled[word] for word in met))


@attrs.define(eq=False)
class Proposal:
    candidate: CandidateRoot
    stem: bytes  # Its written units. Empty for a root that only templates make into a stem.
    forms: list[int]  # The words that it explains best, commonest first.
    cells: FilledCells  # The likeliest cell of each.
    attested: Weight  # Its values of the features that entries restrict.
    gain: float
    typicality: float
    shared: int = 0  # The most words that it would also explain of any one other lexeme's.
    misspelt: float = -math.inf  # The log odds that it is a misspelling.
    rejection: str = ""


def proposal_of(draft: Draft, fit: CandidateFit, forms: list[int], typicality: Typicality) -> Proposal:
    candidate, cells, space = fit.candidate, typicality.cells, typicality.cells.space
    is_templatic = draft.lexicons.plans[candidate.lexicon].needs_shape
    stem = b"" if is_templatic else draft.lexicons.reader.orthography.units(candidate.root).encode("latin-1")
    likeliest: FilledCells = {}
    for word, cell, _ in candidate.guesses:
        likeliest[word] = max(cell, likeliest.get(word, cell), key=typicality.of_cell.__getitem__)
    others = space.top & ~hull(field.mask for field in cells.recorded[candidate.lexicon])
    support: dict[int, float] = defaultdict(float)
    for subparadigm, size in fit.subparadigms.items():
        support[cells.subparadigms[subparadigm] | others] += size
    least = max(_LEAST_SUBPARADIGM_FORMS, _LEAST_SUBPARADIGM_SHARE * sum(support.values()))
    attested = [vector for vector, size in support.items() if size >= min(least, max(support.values()))]
    filled = {word: likeliest[word] for word in forms}
    typical = typicality.of(set(filled.values()))
    return Proposal(candidate, stem, forms, filled, simplify(space, attested), fit.gain, typical)


def table_of(
    engine: Engine, words: Sequence[WordType], proposals: Iterable[Proposal], with_reasons: bool
) -> Iterator[str]:
    yield tsv_row([*_COLUMNS, *["doubt"] * with_reasons])
    for proposal in proposals:
        yield tsv_row([*_row_of(engine, words, proposal), *[proposal.rejection] * with_reasons])


def _row_of(engine: Engine, words: Sequence[WordType], proposal: Proposal) -> list[str]:
    grammar, candidate = engine.grammar, proposal.candidate
    forms = [words[form] for form in proposal.forms]
    examples = forms[:_EXAMPLES]
    paths = [(word.text, path) for word in examples for path in paths_of(engine, candidate, word.text)]
    kind = _narrowed(grammar.space, candidate.kind, [unpack(path.vector) for _, path in paths])
    # The lemma is that of the least marked reading, since a derived word has a lemma of its own.
    attested = hull(proposal.attested)
    fitting = [
        (text, path) for text, path in paths if grammar.space.consistent(unpack(path.vector) & attested)
    ]
    lemma = plain = ""
    if fitting:
        marks = [len(engine.views.inflections[path.vector].marked) for _, path in fitting]
        text, path = fitting[marks.index(min(marks))]
        lemma, plain = engine.views.headword(path, text).lemma, engine.views.headword(path, "").lemma
    shape = grammar.space.fields[SHAPE].values_in(kind)[0]
    return [
        grammar.description.lexicons[candidate.lexicon],
        grammar.alphabet.name(candidate.root),
        entry_features(grammar.space, tuple(vector & kind for vector in proposal.attested)),
        "",
        str(sum(word.count for word in forms)),
        lemma if lemma != plain else "",
        "induced",
        lemma,
        "" if shape in (NO_SHAPE, LISTED) else shape,
        str(len(forms)),
        " ".join(word.text for word in examples),
    ]


def _narrowed(space: FeatureSpace, kind: int, vectors: list[int]) -> int:
    """Where a guess leaves a lexical feature a choice, take the value that most of the readings allow."""
    for field in space.fields.values():
        if field.feature.lexical and (kind & field.mask).bit_count() > 1:
            bits = sorted(field.bits.values(), key=lambda bit: bit != field.default)
            votes = {bit: sum(bool(vector & bit) for vector in vectors) for bit in bits if bit & kind}
            kind = field.narrow(kind, max(votes, key=votes.__getitem__))
    return kind


def entry_features(space: FeatureSpace, weight: Weight) -> str:
    """A weight as a row gives it: with no shape, and no lexical feature that is at its default."""

    def written(vector: int) -> str:
        fields = (
            field
            for field in space.restricted(vector)
            if field.name != SHAPE and not (field.feature.lexical and vector & field.mask == field.default)
        )
        return str(structure_of(vector, fields) or "")

    structures = list(map(written, weight))
    return " | ".join(structures) if all(structures) else ""
