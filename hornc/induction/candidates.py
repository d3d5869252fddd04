"""Every root that the guesser sees in the unknown words, with the words that it would explain."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence

import attrs

from hornc.engine import Engine
from hornc.features.space import SHAPE, STANDARD, USAGE, unpack
from hornc.features.weights import hull
from hornc.induction.cells import Cells
from hornc.induction.corpus import Word
from hornc.lookup.paths import AcceptingPath
from hornc.model.arrays import COST_SCALE

_MOST_GUESSES = 150  # For one word. The cheapest are kept.
_VARIANT_COST = (
    2 * COST_SCALE
)  # On top of the usual, or a root might win that is never spelt as it should be.


@attrs.define(eq=False)
class Candidate:
    lexicon: int
    root: str
    kind: int  # Its shape and lexical features.
    symbols_cost: int
    cost: int = sys.maxsize  # That of its symbols and of the cheapest `guess` line that allows it.
    # Each is a word, a cell, and what the reading costs besides the root.
    guesses: list[tuple[int, int, int]] = attrs.Factory(list)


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
        for path in engine.analyser.guesses(words[number].text, cells.space.top, _MOST_GUESSES):
            finder.add(number, cells.number(path.vector), path)
    return [candidate for candidate in finder.found.values() if candidate]


def paths_of(engine: Engine, candidate: Candidate, word: str) -> list[AcceptingPath]:
    """The guesses that make a word a form of this candidate."""
    paths = engine.analyser.guesses(word, candidate.kind, _MOST_GUESSES)
    return [path for path in paths if _head_of(engine, path) == (candidate.lexicon, candidate.root)]


def lexical_bits(engine: Engine) -> int:
    fields = engine.grammar.space.fields.values()
    return hull(field.mask for field in fields if field.feature.lexical or field.name == SHAPE)


def _head_of(engine: Engine, path: AcceptingPath) -> tuple[int, str]:
    base = engine.generator.base_of(path)
    return engine.grammar.lexeme(base.lexeme).lexicon, base.roots[base.head]


class _Finder:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._others = engine.grammar.space.top & ~lexical_bits(engine)
        self._standard = engine.grammar.space.fields[USAGE].bits[STANDARD]
        self._starts = engine.grammar.arrays.numbers("lex.starts")[1::2]
        self._entries: dict[int, tuple[int, int]] = {}  # The kind and cost of each.
        self.found: dict[tuple[int, str, int], Candidate | None] = {}

    def add(self, word: int, cell: int, path: AcceptingPath) -> None:
        grammar = self._engine.grammar
        if path.entry not in self._entries:
            entry = grammar.arrays.entry(path.entry)
            kind = hull(grammar.arrays.lexicon_weights[entry.weight]) | self._others
            self._entries[path.entry] = (kind, entry.cost)
        kind, entry_cost = self._entries[path.entry]
        key = (*_head_of(self._engine, path), kind)
        if key not in self.found:
            self.found[key] = self._new(*key)
        if candidate := self.found[key]:
            cost = candidate.symbols_cost + entry_cost
            is_variant = not unpack(path.vector) & self._standard
            candidate.guesses.append((word, cell, path.cost - cost + _VARIANT_COST * is_variant))
            candidate.cost = min(candidate.cost, cost)

    def _new(self, lexicon: int, root: str, kind: int) -> Candidate | None:
        grammar = self._engine.grammar
        if grammar.alphabet.code(grammar.alphabet.name(root)) != root:
            return None  # A row could not name n + y, if ny is a symbol too.
        reached = grammar.arrays.follow(self._starts[lexicon], root.encode("latin-1"))
        return Candidate(lexicon, root, kind, reached[1]) if reached else None
