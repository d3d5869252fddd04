"""Inducing lexicon entries from a corpus, which is the work of `hornc lexicon induce`.

The guesser gives candidate roots for the unknown words, and those that best explain them are chosen
(`candidates`). Each becomes a row (`proposals`), may be rejected (`filters`), and is ranked (`confidence`).
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence

import attrs

from hornc.engine import Engine
from hornc.errors import HorncError
from hornc.induction.candidates import Selector, candidates_for
from hornc.induction.cells import CellIndex
from hornc.induction.confidence import Confidence
from hornc.induction.corpus import Neighbours, WordType
from hornc.induction.filters import RejectionFilters
from hornc.induction.frequencies import Estimator, LexemeReading, readings_of, unranked
from hornc.induction.proposals import FilledCells, Proposal, Typicality, proposal_of
from hornc.io.terminal import Progress
from hornc.loading import Draft

_ROUNDS = 4


@attrs.frozen
class Induced:
    engine: Engine
    proposals: list[Proposal]  # By falling confidence, rejected ones among them.
    confidence: Confidence


def induce(draft: Draft, words: Sequence[WordType], least_forms: int, progress: Progress) -> Induced:
    engine = unranked(draft)
    if not engine.grammar.can_guess:
        raise HorncError(
            "this grammar has no 'guess' line, so it cannot find new roots; "
            f"to allow any, add a line like: guess {draft.lexicons.plans[0].name}"
        )
    cells = CellIndex(engine.grammar.description, draft.lexicons)
    readings = readings_of(engine, cells, words, _stage(progress, "analysing", 0, 0.15))
    unknown = {number: words[number].text for number, found in enumerate(readings) if not found}
    candidates = candidates_for(engine, cells, unknown, _stage(progress, "guessing", 0.15, 0.4))

    estimator = Estimator(cells, readings)
    estimator.learn(words, _ROUNDS, _stage(progress, "learning from known words", 0.4, 0.5))
    model = estimator.model
    listed = {(lexeme.lexicon, lexeme.root) for lexeme in draft.lexicons.lexemes}
    selector = Selector(cells, model)
    fits = selector.choose(candidates, listed, _stage(progress, "choosing", 0.5, 0.8))

    owners, filled = _likeliest(readings, estimator.shares())
    typicality = Typicality(cells, model, words, filled)
    neighbours = Neighbours(engine.grammar.orthography, words)
    confidence = Confidence(words, neighbours, cells, model, filled)
    found = (proposal_of(draft, fit, selector.forms_of(fit), typicality) for fit in fits)
    proposals = [proposal for proposal in found if len(set(proposal.cells.values())) >= max(1, least_forms)]
    proposals.sort(key=confidence.of, reverse=True)
    filters = RejectionFilters(draft, engine, words, proposals, owners)
    filters.apply(listed, neighbours, _stage(progress, "checking", 0.8, 1))
    return Induced(engine, sorted(proposals, key=confidence.of, reverse=True), confidence)


def _likeliest(
    readings: Sequence[list[LexemeReading]], shares: Sequence[Sequence[float]]
) -> tuple[dict[int, int], list[FilledCells]]:
    """The lexeme of each known word, and for each of those lexemes the cell of each of its words."""
    owners: dict[int, int] = {}
    filled: dict[int, FilledCells] = defaultdict(dict)
    for word, chances in enumerate(shares):
        if chances:
            owners[word], cell, _ = readings[word][chances.index(max(chances))]
            filled[owners[word]][word] = cell
    return owners, list(filled.values())


def _stage(progress: Progress, name: str, start: float, end: float) -> Callable[[float], None]:
    return lambda share: progress(name, start + share * (end - start))
