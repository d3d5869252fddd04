"""Reasons not to propose a root that does explain its words: mostly, that it is another in disguise."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

import attrs

from hornc.engine import Engine
from hornc.induction.corpus import Word
from hornc.induction.frequencies import known_paths, unranked
from hornc.induction.misspellings import Misspellings
from hornc.induction.neighbours import Neighbours
from hornc.induction.proposals import Proposal
from hornc.loading import Draft
from hornc.model.lexemes import Lexeme, Stem

_LEAST_TYPICALITY = 0.35
_LENIENT_FORMS = 5
_LENIENT_RATIO = 3
# A typical root is a shadow of a lexeme that has this many of its words for each of its own.
_SHADOW_RATIO = 4
_CLEAR_GAIN = 60  # That of about ten forms that nothing else explains.
_GAIN_AGAINST_SLIP = 200  # Offsets one unit of log odds. A slip is seldom kept up through a paradigm.
_SHORTEST_PART, _SHORTEST_PAIR = 3, 7  # Units. Shorter words make up a stem by chance.
_PART_RATIO = 8  # How much commoner than a stem each of two words must be.


class Doubter:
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
        self._owners = owners | {form: ~i for i, proposal in enumerate(proposals) for form in proposal.forms}
        self._counts: Counter[str] = Counter()  # Of the listed roots.
        for word, owner in owners.items():
            self._counts[engine.grammar.lexeme(owner).root] += words[word].count
        self._known = {words[word].tape: words[word] for word in owners}
        lexemes = (*draft.lexicons.lexemes, *map(_as_lexeme, proposals, range(len(proposals))))
        self._trial = unranked(attrs.evolve(draft, lexicons=attrs.evolve(draft.lexicons, lexemes=lexemes)))

    def doubt(
        self, listed: set[tuple[int, str]], neighbours: Neighbours, progress: Callable[[float], None]
    ) -> None:
        shared = self._shared_words(progress)
        misspellings = Misspellings(
            self._engine.grammar.orthography, self._words, neighbours, self._owners, self._entry
        )
        for index, proposal in enumerate(self._proposals):
            candidate = proposal.candidate
            rival, proposal.shared = next(iter(shared[index].most_common(1)), (0, 0))
            if slip := misspellings.likeliest(~index, proposal):
                proposal.misspelt = slip.log_odds
            if (candidate.lexicon, candidate.root) in listed:
                proposal.doubt = "already listed"
            elif _is_shadow(proposal):
                proposal.doubt = f"mostly forms of {self._name(rival)}"
            elif proposal.typicality < _LEAST_TYPICALITY:
                proposal.doubt = "lacks the usual forms"
            elif (base := self._base_of(index)) is not None:
                proposal.doubt = f"itself a form of <{base}>"
            elif parts := self._parts_of(proposal):
                proposal.doubt = f"run together from {parts[0].text} {parts[1].text}"
            elif slip and slip.log_odds > proposal.gain / _GAIN_AGAINST_SLIP:
                proposal.doubt = f"misspelling of {slip.meant.text}"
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
        proposal, grammar = self._proposals[index], self._engine.grammar
        word = grammar.orthography.write(proposal.candidate.root) if proposal.stem else None
        for lexeme in self._lexemes_of(word or ""):
            if lexeme.line >= 0 or (~lexeme.line < index and not self._proposals[~lexeme.line].doubt):
                return grammar.alphabet.name(lexeme.root)
        return None

    def _parts_of(self, proposal: Proposal) -> tuple[Word, Word] | None:
        """Two much commoner known words that spell this stem when the space is left out."""
        if len(tape := proposal.stem) < _SHORTEST_PAIR:
            return None
        least = _PART_RATIO * sum(self._words[form].count for form in proposal.forms)
        for cut in range(_SHORTEST_PART, len(tape) - _SHORTEST_PART + 1):
            first, second = self._known.get(tape[:cut]), self._known.get(tape[cut:])
            if first and second and min(first.count, second.count) >= least:
                return first, second
        return None

    def _lenient_root(self, proposal: Proposal) -> str | None:
        """The much commoner root that lenient rules find in each of the commonest forms."""
        engine, roots = self._engine, None
        if engine.grammar.description.lenient_start is None:
            return None
        least = _LENIENT_RATIO * sum(self._words[form].count for form in proposal.forms)
        for form in proposal.forms[:_LENIENT_FORMS]:
            paths = engine.analyser.paths(self._words[form].text, guess=True)
            found = {root for path in paths if self._counts[root := engine.views.lexeme(path).root] >= least}
            if not (roots := found if roots is None else roots & found):
                return None
        return engine.grammar.alphabet.name(min(roots)) if roots else None

    def _lexemes_of(self, word: str) -> list[Lexeme]:
        return list(map(self._trial.views.lexeme, known_paths(self._trial, word)))

    def _name(self, owner: int) -> str:
        return f"<{self._engine.grammar.alphabet.name(self._entry(owner)[1])}>"

    def _entry(self, owner: int) -> tuple[int, str]:
        entry = self._engine.grammar.lexeme(owner) if owner >= 0 else self._proposals[~owner].candidate
        return entry.lexicon, entry.root


def _is_shadow(proposal: Proposal) -> bool:
    """Two real roots can have many forms in common, but then each gains much from its own."""
    if proposal.gain > max(_CLEAR_GAIN, proposal.shared / 2):
        return False
    return proposal.shared > _SHADOW_RATIO * len(proposal.forms) * min(1, proposal.typicality) ** 2


def _as_lexeme(proposal: Proposal, index: int) -> Lexeme:
    candidate = proposal.candidate
    stem = Stem(candidate.root, tuple(vector & candidate.kind for vector in proposal.attested))
    return Lexeme(candidate.root, candidate.lexicon, (stem,), line=~index)
