"""What a compiled file keeps so that its lexicon can be built again. Lookup needs none of it."""

from __future__ import annotations

import attrs

from hornc.features.weights import Weight
from hornc.io.sheets import Row


@attrs.frozen
class LexiconFile:
    file: str
    features: str  # Given to every row.


@attrs.frozen
class GuessedEntry:
    state: int
    features: str
    shape: str
    cost: float


@attrs.frozen
class LexiconPlan:
    """How to build one lexicon. The automata are lists of states, each mapping symbols to states."""

    name: str
    files: tuple[LexiconFile, ...]
    rows: tuple[Row, ...]
    needs_shape: bool
    shape_moves: tuple[dict[str, int], ...]
    shapes: tuple[tuple[str, ...], ...]  # For each state, the shapes that fit, in order of declaration.
    guess_moves: tuple[dict[str, int], ...]
    guessed: tuple[GuessedEntry, ...]


@attrs.frozen
class Sublexicon:
    """A further trie, of those stems of a lexicon that meet a condition, or of its whole words.

    If it has guesses, it is instead a further guesser, whose roots are spelt like those stems.
    """

    lexicon: str
    condition: Weight
    is_whole: bool = False
    guess_moves: tuple[dict[str, int], ...] = ()
    guessed: tuple[GuessedEntry, ...] = ()


@attrs.frozen
class LexiconPlans:
    lexicons: tuple[LexiconPlan, ...]
    ranking_files: tuple[str, ...]
    sublexicons: tuple[Sublexicon, ...] = ()

    def trie_of(self, lexicon: str | Sublexicon) -> int:
        """The number by which an arc opens it."""
        return [*(plan.name for plan in self.lexicons), *self.sublexicons].index(lexicon)

    @property
    def files(self) -> list[str]:
        return [*(file.file for plan in self.lexicons for file in plan.files), *self.ranking_files]


@attrs.frozen
class StoredSources:
    """The text that was compiled, kept so that a compiled file can be explained and rebuilt."""

    main: str
    texts: dict[str, str]
    links: tuple[tuple[str, ...], ...]  # A file, a name in it, and the file so named.
