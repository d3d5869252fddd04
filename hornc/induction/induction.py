"""Inducing lexicon entries from a corpus: guess, choose among the guesses, then doubt the chosen."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence

import attrs

from hornc.engine import Engine
from hornc.errors import HorncError
from hornc.induction.candidates import Candidate, candidates_for
from hornc.induction.cells import Cells
from hornc.induction.corpus import Word
from hornc.induction.doubts import Doubter
from hornc.induction.frequencies import Estimator, Reading, readings_of, unranked
from hornc.induction.neighbours import Neighbours
from hornc.induction.proposals import Proposal, proposal_of
from hornc.induction.selection import Selector
from hornc.induction.sureness import Sureness
from hornc.induction.typicality import Typicality
from hornc.loading import Draft

_ROUNDS = 4

Progress = Callable[[str, float], None]


@attrs.frozen
class Induced:
    engine: Engine
    proposals: list[Proposal]  # The surest first, doubted ones among them.


def induce(draft: Draft, words: Sequence[Word], least_forms: int, progress: Progress) -> Induced:
    engine = unranked(draft)
    if not engine.grammar.can_guess:
        raise HorncError(
            "this grammar has no 'guess' line, so it cannot find new roots; "
            f"to allow any, add a line like: guess {draft.lexicons.plans[0].name}"
        )
    cells = Cells(engine.grammar.description, draft.lexicons)
    readings = readings_of(engine, cells, words, _stage(progress, "analysing", 0, 0.15))
    unknown = [number for number, found in enumerate(readings) if not found]
    candidates = candidates_for(engine, cells, words, unknown, _stage(progress, "guessing", 0.15, 0.4))

    estimator = Estimator(cells, readings)
    estimator.learn(words, _ROUNDS, _stage(progress, "learning from known words", 0.4, 0.5))
    of_cell = estimator.model.probabilities
    listed = {(lexeme.lexicon, lexeme.root) for lexeme in draft.lexicons.lexemes}
    selector = Selector(of_cell, cells.variety, estimator.usual_varieties())
    choices = selector.choose(candidates, listed, _stage(progress, "choosing", 0.5, 0.8))

    owners, filled = _likeliest(readings, estimator.shares())
    typicality = Typicality(cells, of_cell, estimator.usual_varieties(), words, filled)
    neighbours = Neighbours(engine.grammar.orthography, words)
    sureness = Sureness(words, neighbours, of_cell, cells.home, filled)
    proposals = [proposal_of(c, _stem_of(draft, c.candidate), cells, of_cell, typicality) for c in choices]
    proposals = [
        proposal for proposal in proposals if len(set(proposal.cells.values())) >= max(1, least_forms)
    ]
    proposals.sort(key=sureness.of, reverse=True)
    doubter = Doubter(draft, engine, words, proposals, owners)
    doubter.doubt(listed, neighbours, _stage(progress, "checking", 0.8, 1))
    return Induced(engine, sorted(proposals, key=sureness.of, reverse=True))


def _stem_of(draft: Draft, candidate: Candidate) -> bytes:
    is_templatic = draft.lexicons.plans[candidate.lexicon].needs_shape
    return b"" if is_templatic else draft.lexicons.reader.orthography.units(candidate.root).encode("latin-1")


def _likeliest(
    readings: Sequence[list[Reading]], shares: Sequence[Sequence[float]]
) -> tuple[dict[int, int], list[dict[int, int]]]:
    """The lexeme of each known word, and for each of those lexemes the cell of each of its words."""
    owners: dict[int, int] = {}
    filled: dict[int, dict[int, int]] = defaultdict(dict)
    for word, chances in enumerate(shares):
        if chances:
            owners[word], cell, _ = readings[word][chances.index(max(chances))]
            filled[owners[word]][word] = cell
    return owners, list(filled.values())


def _stage(progress: Progress, name: str, start: float, end: float) -> Callable[[float], None]:
    return lambda share: progress(name, start + share * (end - start))
