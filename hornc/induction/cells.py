"""The cells of a grammar's paradigms, and which of their features are a matter of the lexeme."""

from __future__ import annotations

from collections import Counter

from hornc.features.space import SHAPE, USAGE, WORD, FeatureSpace, Field, unpack
from hornc.features.structure import structure_of
from hornc.features.weights import hull
from hornc.lexicon.tables import Lexicons
from hornc.model.description import Description

_LEAST_SHARE = 0.2  # Of a lexicon's entries. Fewer that restrict a feature are just irregular.


class Cells:
    """Numbers the distinct feature vectors of readings.

    A cell's *variety* is its word class with the features in which lexemes have tastes of their own:
    those that a lemma keeps and those that entries restrict, such as a verb's voice.
    """

    def __init__(self, description: Description, lexicons: Lexicons) -> None:
        self.space = space = lexicons.reader.space
        self.recorded = [_recorded_fields(lexicons, number) for number in range(len(lexicons.plans))]
        kept = hull(rule.kept for rule in description.lemmas)
        recorded = hull(field.mask for fields in self.recorded for field in fields)
        self._variety_mask = space.fields[WORD].mask | kept | recorded
        self._mask = self._variety_mask | hull(field.mask for field in space.visible)
        self._homes = {frame.word_class: frame.lexicon for frame in reversed(description.frames)}
        self._of_packed: dict[bytes, int] = {}
        self._numbers: dict[int, int] = {}
        self._variety_numbers: dict[int, int] = {}
        self.vectors: list[int] = []
        self.home: list[int] = []  # The lexicon that a cell's word class draws on.
        self.variety: list[int] = []
        self.varieties: list[int] = []

    def number(self, packed: bytes) -> int:
        number = self._of_packed.get(packed)
        if number is None:
            vector = unpack(packed) | self.space.top & ~self._mask
            if vector not in self._numbers:
                self._add(vector)
            number = self._of_packed[packed] = self._numbers[vector]
        return number

    def _add(self, vector: int) -> None:
        self._numbers[vector] = len(self.vectors)
        self.vectors.append(vector)
        self.home.append(self._homes[word_class(self.space, vector)])
        variety = vector | self.space.top & ~self._variety_mask
        if variety not in self._variety_numbers:
            self._variety_numbers[variety] = len(self.varieties)
            self.varieties.append(variety)
        self.variety.append(self._variety_numbers[variety])


def word_class(space: FeatureSpace, vector: int) -> str:
    return space.fields[WORD].values_in(vector)[0]


def notation_of(space: FeatureSpace, vector: int) -> str:
    """All that a vector restricts, hidden features too, with the word class first."""
    fields = sorted(space.restricted(vector), key=lambda field: field.name != WORD)
    classes = set(space.fields[WORD].values_in(vector))
    usable = (field for field in fields if classes.intersection(field.feature.word_classes or classes))
    return str(structure_of(vector, usable) or "")


def _recorded_fields(lexicons: Lexicons, lexicon: int) -> list[Field]:
    """The features of words that the entries of a lexicon commonly restrict, each in its own way."""
    # An irregular stem takes some cells from the regular one, but the lexeme still has them.
    lexemes = (lexeme for lexeme in lexicons.lexemes if lexeme.lexicon == lexicon)
    weights = Counter(hull(v for stem in lexeme.stems for v in stem.weight) for lexeme in lexemes)
    recorded = []
    for field in lexicons.reader.space.fields.values():
        if not field.feature.lexical and field.name not in (WORD, SHAPE, USAGE):
            restricting = sum(n for vector, n in weights.items() if not field.is_open(vector))
            ways = {vector & field.mask for vector in weights}
            if len(ways) > 1 and restricting >= _LEAST_SHARE * weights.total():
                recorded.append(field)
    return recorded
