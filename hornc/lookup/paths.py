"""What a walker does: it finds the paths of the network that spell a tape.

There are two walkers, walker.py and the C kernel, which find the same paths. The tape is the written word in
analysis, and the root in generation.

>>> from hornc.loading import load_engine
>>> from hornc.model.arrays import NONE, SURFACE
>>> grammar = load_engine("am").grammar
>>> tape, any_features = grammar.orthography.read("ሰበረች"), grammar.space.pack(grammar.space.top)
>>> (path,) = grammar.walk(SURFACE, tape, 0, any_features, False, NONE, 1)
>>> grammar.alphabet.name(grammar.lexeme_at(path.entry).root), grammar.alphabet.name(grammar.output(path))
('sbr', '#<seb_er>+ec_#')
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol


class AcceptingPath(NamedTuple):
    """A way through the network that spells the tape, with one reading of its features."""

    cost: int
    entry: int  # The lexicon's entry for the head.
    text: bytes  # The symbols on the other side: the stems in analysis, the word in generation.
    vector: bytes  # The features, packed.
    arcs: bytes  # Packed numbers. An arc that closes a stem is followed by that stem's entry.


class Walker(Protocol):
    def walk(
        self, side: int, tape: bytes, start: int, vector: bytes, guess: bool, lexeme: int, most: int, /
    ) -> list[AcceptingPath] | None:
        """The `most` cheapest distinct paths, or None if the search outgrew its bounds.

        The head must be an entry of `lexeme`, unless that is NONE. An empty tape has no paths.
        """

    def walk_all(
        self,
        side: int,
        tapes: Sequence[bytes],
        start: int,
        vector: bytes,
        guess: bool,
        lexeme: int,
        most: int,
        /,
    ) -> list[list[AcceptingPath] | None]:
        """The same for many tapes. One that starts like the last takes over its first steps."""
