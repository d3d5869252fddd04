"""Every root that the guesser sees in the unknown words, with the words that it would explain."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence

import attrs

from hornc.features.space import SHAPE
from hornc.features.weights import hull
from hornc.runtime.language import Engine
from hornc.runtime.walker import Hit
from hornc.workbench.lexicon.cells import Cells
from hornc.workbench.lexicon.corpus import Word

_MOST_GUESSES = 150  # For one word. The cheapest are kept.


@attrs.define(eq=False)
class Candidate:
    lexicon: int
    root: str
    kind: int  # Its shape and lexical features.
    cost: int = sys.maxsize  # That of the root alone, as near as its cheapest guess shows.
    guesses: list[tuple[int, int, int]] = attrs.Factory(list)  # Each is a word, a cell and a cost.


def candidates_for(
    engine: Engine,
    cells: Cells,
    words: Sequence[Word],
    unknown: Sequence[int],
    progress: Callable[[float], None],
) -> list[Candidate]:
    finder = _Finder(engine)
    for done, number in enumerate(unknown):
        if not done % 200:
            progress(done / len(unknown))
        for hit in engine.analyser.guesses(words[number].text, cells.space.top, _MOST_GUESSES):
            if candidate := finder.candidate(hit):
                candidate.guesses.append((number, cells.number(hit[3]), hit[0]))
                candidate.cost = min(candidate.cost, hit[0])
    return [candidate for candidate in finder.found.values() if candidate]


def hits_of(engine: Engine, candidate: Candidate, word: str) -> list[Hit]:
    """The guesses that make a word a form of this candidate."""
    hits = engine.analyser.guesses(word, candidate.kind, _MOST_GUESSES)
    return [hit for hit in hits if _head_of(engine, hit) == (candidate.lexicon, candidate.root)]


def lexical_bits(engine: Engine) -> int:
    fields = engine.grammar.space.fields.values()
    return hull(field.mask for field in fields if field.feature.lexical or field.name == SHAPE)


def _head_of(engine: Engine, hit: Hit) -> tuple[int, str]:
    subject = engine.generator.subject_of(hit)
    return engine.grammar.lexeme(subject.lexeme).lexicon, subject.roots[subject.head]


class _Finder:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._others = engine.grammar.space.top & ~lexical_bits(engine)
        self._kinds: dict[int, int] = {}
        self.found: dict[tuple[int, str, int], Candidate | None] = {}

    def candidate(self, hit: Hit) -> Candidate | None:
        grammar, entry = self._engine.grammar, hit[1]
        if entry not in self._kinds:
            lexeme = grammar.lexeme(grammar.tables.lexeme_of(entry))
            self._kinds[entry] = 0 if lexeme.root else hull(lexeme.stems[0].weight) | self._others
        if not self._kinds[entry]:
            return None
        key = (*_head_of(self._engine, hit), self._kinds[entry])
        if key not in self.found:
            # A row could not name n + y, if ny is a symbol too.
            can_be_listed = grammar.alphabet.code(grammar.alphabet.name(key[1])) == key[1]
            self.found[key] = Candidate(*key) if can_be_listed else None
        return self.found[key]
