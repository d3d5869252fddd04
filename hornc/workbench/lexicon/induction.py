"""Inducing lexicon entries from a corpus: guess, choose among the guesses, then doubt the chosen."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

import attrs

from hornc.errors import HorncError
from hornc.loading import Draft
from hornc.runtime.language import Engine
from hornc.runtime.lexemes import Lexeme, Stem
from hornc.workbench.lexicon.candidates import candidates_for
from hornc.workbench.lexicon.cells import Cells
from hornc.workbench.lexicon.corpus import Word
from hornc.workbench.lexicon.frequencies import Estimator, known_hits, readings_of, unranked
from hornc.workbench.lexicon.misspellings import Misspellings
from hornc.workbench.lexicon.proposals import Proposal, proposal_of
from hornc.workbench.lexicon.selection import Selector
from hornc.workbench.lexicon.typicality import Typicality

_ROUNDS = 4
_LEAST_TYPICALITY = 0.3
_LENIENT_FORMS = 5
_SHADOW_RATIO = 4  # A root is a shadow of a lexeme that has this many of its words for each of its own.

Progress = Callable[[str, float], None]


@attrs.frozen
class Induced:
    engine: Engine
    proposals: list[Proposal]  # The best attested first, doubted ones among them.


def induce(draft: Draft, words: Sequence[Word], least_forms: int, progress: Progress) -> Induced:
    engine = unranked(draft)
    if not engine.grammar.can_guess:
        raise HorncError("this grammar has no 'guess' line, so it cannot find new roots")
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

    owners: dict[int, int] = {}
    filled: dict[int, set[int]] = defaultdict(set)
    for number, shares in enumerate(estimator.shares()):
        if shares:
            owners[number], cell, _ = readings[number][shares.index(max(shares))]
            filled[owners[number]].add(cell)
    typicality = Typicality(cells, of_cell, estimator.usual_varieties(), filled.values())
    proposals = [proposal_of(choice, cells, of_cell) for choice in choices]
    for proposal in proposals:
        proposal.typicality = typicality.of(proposal.filled)
    proposals = [proposal for proposal in proposals if len(proposal.filled) >= least_forms]
    proposals.sort(key=lambda proposal: -sum(math.log1p(words[form].count) for form in proposal.forms))
    _Doubter(draft, engine, words, proposals, owners).doubt(listed, _stage(progress, "checking", 0.8, 1))
    return Induced(engine, proposals)


def _stage(progress: Progress, name: str, start: float, end: float) -> Callable[[float], None]:
    return lambda share: progress(name, start + share * (end - start))


class _Doubter:
    """Tries the proposals as if they were listed. Proposal `i` owns words as lexeme number `~i`."""

    def __init__(
        self,
        draft: Draft,
        engine: Engine,
        words: Sequence[Word],
        proposals: list[Proposal],
        owners: dict[int, int],
    ) -> None:
        self._engine, self._words, self._proposals = engine, words, proposals
        self._templatic = [plan.needs_shape for plan in draft.lexicons.plans]
        self._owners = owners | {form: ~i for i, proposal in enumerate(proposals) for form in proposal.forms}
        lexemes = (*draft.lexicons.lexemes, *map(_as_lexeme, proposals, range(len(proposals))))
        self._trial = unranked(attrs.evolve(draft, lexicons=attrs.evolve(draft.lexicons, lexemes=lexemes)))

    def doubt(self, listed: set[tuple[int, str]], progress: Callable[[float], None]) -> None:
        shared = self._shared_words(progress)
        misspellings = Misspellings(self._engine.grammar.orthography, self._words, self._owners)
        for index, proposal in enumerate(self._proposals):
            candidate = proposal.candidate
            rivals = shared[index].most_common(1)
            if (candidate.lexicon, candidate.root) in listed:
                proposal.doubt = "already listed"
            elif rivals and rivals[0][1] >= _SHADOW_RATIO * len(proposal.forms):
                proposal.doubt = f"mostly forms of {self._name(rivals[0][0])}"
            elif proposal.typicality < _LEAST_TYPICALITY:
                proposal.doubt = "lacks the usual forms"
            elif (base := self._base_of(index)) is not None:
                proposal.doubt = f"itself a form of <{base}>"
            elif model := misspellings.model_of(~index, candidate.root, proposal.forms):
                proposal.doubt = f"misspelling of {model.text}"
            elif meant := self._lenient_root(proposal):
                proposal.doubt = f"misspelling of <{meant}>"

    def _shared_words(self, progress: Callable[[float], None]) -> dict[int, Counter[int]]:
        """For each proposal, how many words of each other lexeme it would explain as well."""
        shared: dict[int, Counter[int]] = defaultdict(Counter)
        for done, (word, owner) in enumerate(self._owners.items()):
            if not done % 1000:
                progress(done / len(self._owners))
            for line in {lexeme.line for lexeme in self._lexemes_of(self._words[word].text)}:
                if line < 0 and line != owner:
                    shared[~line][owner] += 1
        return shared

    def _base_of(self, index: int) -> str | None:
        """The root of which this stem is itself a word, if that is listed or better attested."""
        candidate, grammar = self._proposals[index].candidate, self._engine.grammar
        word = None if self._templatic[candidate.lexicon] else grammar.orthography.write(candidate.root)
        for lexeme in self._lexemes_of(word or ""):
            if lexeme.line >= 0 or (~lexeme.line < index and not self._proposals[~lexeme.line].doubt):
                return grammar.alphabet.name(lexeme.root)
        return None

    def _lenient_root(self, proposal: Proposal) -> str | None:
        """The listed root that lenient rules find in each of the commonest forms."""
        engine, roots = self._engine, None
        if engine.grammar.description.lenient_start is None:
            return None
        for form in proposal.forms[:_LENIENT_FORMS]:
            hits = engine.analyser.hits(self._words[form].text, guess=True)
            found = {engine.views.lexeme(hit).root for hit in hits} - {""}
            if not (roots := found if roots is None else roots & found):
                return None
        return engine.grammar.alphabet.name(min(roots)) if roots else None

    def _lexemes_of(self, word: str) -> list[Lexeme]:
        return list(map(self._trial.views.lexeme, known_hits(self._trial, word)))

    def _name(self, owner: int) -> str:
        grammar = self._engine.grammar
        root = grammar.lexeme(owner).root if owner >= 0 else self._proposals[~owner].candidate.root
        return f"<{grammar.alphabet.name(root)}>"


def _as_lexeme(proposal: Proposal, index: int) -> Lexeme:
    candidate = proposal.candidate
    stem = Stem(candidate.root, tuple(vector & candidate.kind for vector in proposal.attested))
    return Lexeme(candidate.root, candidate.lexicon, (stem,), line=~index)
