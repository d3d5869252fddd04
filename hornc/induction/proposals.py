"""A chosen candidate as a row of a lexicon, with its evidence."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import attrs

from hornc.engine import Engine
from hornc.features.space import LISTED, NO_SHAPE, SHAPE, FeatureSpace, unpack
from hornc.features.structure import structure_of
from hornc.features.weights import Weight, hull, simplify
from hornc.induction.candidates import Candidate, paths_of
from hornc.induction.cells import Cells
from hornc.induction.corpus import Word
from hornc.induction.selection import Choice
from hornc.induction.typicality import Typicality
from hornc.text.formats.lines import tsv_row

_COLUMNS = "lexicon root features gloss count spelling status lemma shape forms evidence".split()  # noqa: SIM905
_EXAMPLES = 8
_LEAST_VARIETY_FORMS = 1.5
_LEAST_VARIETY_SHARE = 0.02


@attrs.define(eq=False)
class Proposal:
    candidate: Candidate
    stem: bytes  # Its written units. Empty for a root that only templates make into a stem.
    forms: list[int]  # The words that it explains best, commonest first.
    cells: dict[int, int]  # The likeliest cell of each.
    attested: Weight  # Its values of the features that entries restrict.
    gain: float
    typicality: float
    shared: int = 0  # The most words that it would also explain of any one other lexeme's.
    misspelt: float = -math.inf  # The log odds that it is a misspelling.
    doubt: str = ""


def proposal_of(
    choice: Choice, stem: bytes, cells: Cells, of_cell: Sequence[float], typicality: Typicality
) -> Proposal:
    candidate, space = choice.candidate, cells.space
    forms = sorted(word for word, share in choice.shares.items() if share > 0.5)
    likeliest = {word: cell for word, cell, _ in sorted(candidate.guesses, key=lambda g: of_cell[g[1]])}
    others = space.top & ~hull(field.mask for field in cells.recorded[candidate.lexicon])
    support: dict[int, float] = defaultdict(float)
    for variety, size in choice.fit.varieties.items():
        support[cells.varieties[variety] | others] += size
    least = max(_LEAST_VARIETY_FORMS, _LEAST_VARIETY_SHARE * sum(support.values()))
    attested = [vector for vector, size in support.items() if size >= min(least, max(support.values()))]
    filled = {word: likeliest[word] for word in forms}
    typical = typicality.of(set(filled.values()))
    return Proposal(candidate, stem, forms, filled, simplify(space, attested), choice.fit.gain, typical)


def table_of(
    engine: Engine, words: Sequence[Word], proposals: Iterable[Proposal], with_doubts: bool
) -> Iterator[str]:
    yield tsv_row([*_COLUMNS, *["doubt"] * with_doubts])
    for proposal in proposals:
        yield tsv_row([*_cells_of(engine, words, proposal), *[proposal.doubt] * with_doubts])


def _cells_of(engine: Engine, words: Sequence[Word], proposal: Proposal) -> list[str]:
    grammar, candidate = engine.grammar, proposal.candidate
    forms = [words[form] for form in proposal.forms]
    examples = forms[:_EXAMPLES]
    paths = [(word.text, path) for word in examples for path in paths_of(engine, candidate, word.text)]
    kind = _narrowed(grammar.space, candidate.kind, [unpack(path.vector) for _, path in paths])
    # The lemma is that of the least marked reading, since a derived word has a lemma of its own.
    fitting = [
        pair for pair in paths if grammar.space.consistent(unpack(pair[1].vector) & hull(proposal.attested))
    ]
    lemma = plain = ""
    if fitting:
        text, path = min(fitting, key=lambda pair: len(engine.views.marked(pair[1].vector)))
        lemma, plain = engine.views.lemma(text, path), engine.views.lemma("", path)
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
