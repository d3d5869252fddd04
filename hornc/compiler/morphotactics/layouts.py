"""What a word class is made of: its layouts, each a sequence of affixes and stems.

`(nouns link)? nouns plural?` has two layouts: one with one stem, and one with two. Choices that involve only
affixes stay inside a layout.
"""

from __future__ import annotations

from typing import TypeAlias

import attrs

from hornc.compiler.morphotactics.slots import Slot, elsewhere
from hornc.errors import Place
from hornc.features.space import WORD, FeatureSpace
from hornc.features.weights import Weight, simplify, unify, union
from hornc.model.description import HEAD


@attrs.frozen
class Required:
    weight: Weight
    text: str


@attrs.frozen
class InSequence:
    items: tuple[Affixes, ...]


@attrs.frozen
class Alternatives:
    options: tuple[Affixes, ...]


@attrs.frozen
class Skipped:
    """Stands in the place of something optional, for the words that it is not for."""

    instead_of: Affixes


@attrs.frozen
class Stacked:
    slot: Slot
    least: int
    most: int | None


@attrs.frozen
class AffixLoop:
    """Affixes once, or any number of times. Generation goes through them once."""

    body: Affixes


Affixes: TypeAlias = Slot | Required | InSequence | Alternatives | Skipped | Stacked | AffixLoop
"""A part of a word with no stem in it."""


@attrs.frozen
class Projection:
    """How a word class sees another that it is built on: some features are fixed, and then forgotten."""

    fixed: int
    forgotten: int

    def of(self, space: FeatureSpace, weight: Weight) -> Weight:
        return simplify(space, (v | self.forgotten for v in weight if space.consistent(v & self.fixed)))


@attrs.frozen
class StemPosition:
    lexicon: str
    table: str | None
    role: str
    place: Place = attrs.field(eq=False)
    guessable: bool = False
    condition: Weight | None = None  # What the entry of a member with features of its own must allow.
    projections: tuple[Projection, ...] = ()  # Those between its table's cells and this word class.

    def seen(self, space: FeatureSpace, cell: Weight) -> Weight:
        for projection in self.projections:
            cell = projection.of(space, cell)
        return cell


@attrs.frozen
class StemLoop:
    """Members of a compound, once or any number of times. Each time, it is one of these layouts."""

    options: tuple[Layout, ...]


Layout: TypeAlias = tuple[Affixes | StemPosition | StemLoop, ...]


@attrs.frozen
class WordClass:
    name: str
    place: Place
    layouts: tuple[Layout, ...]


def unrolled(layout: Layout) -> tuple[Affixes | StemPosition, ...]:
    """All that a layout has, with the options of each loop one after another in its place."""
    parts = (
        [x for option in i.options for x in unrolled(option)] if isinstance(i, StemLoop) else [i]
        for i in layout
    )
    return tuple(item for part in parts for item in part)


def stems_in(layout: Layout) -> list[StemPosition]:
    return [item for item in unrolled(layout) if isinstance(item, StemPosition)]


def whole_word_features(space: FeatureSpace, word: WordClass) -> dict[str, Weight]:
    """For each lexicon of the class's heads, what the class's brackets say of a word with no morphs."""
    options: dict[str, Weight] = {}
    for layout in word.layouts:
        weight: Weight = (space.only(WORD, word.name),)
        for item in (item for item in layout if isinstance(item, Required)):
            weight = unify(space, weight, item.weight)
        lexicon = next(stem.lexicon for stem in stems_in(layout) if stem.role == HEAD)
        options[lexicon] = union(space, options.get(lexicon, ()), weight)
    return options


def slots_in(item: Affixes | StemPosition) -> list[Slot]:
    """In the order written, with those of every alternative."""
    match item:
        case Slot():
            return [item]
        case Stacked(slot):
            return [slot]
        case AffixLoop(body):
            return slots_in(body)
        case InSequence(inner) | Alternatives(inner):
            return [slot for part in inner for slot in slots_in(part)]
    return []


def skipping_weight(space: FeatureSpace, skipped: Skipped) -> Weight:
    return elsewhere(space, features_of(space, skipped.instead_of))


def features_of(space: FeatureSpace, affixes: Affixes) -> list[Weight]:
    """The features of each way to fill these affixes."""
    match affixes:
        case Slot(morphs=morphs) | Stacked(Slot(morphs=morphs)):
            return [morph.features for morph in morphs]
        case Required(weight):
            return [weight]
        case Alternatives(options):
            return [weight for option in options for weight in features_of(space, option)]
        case InSequence(items):
            weight = (space.top,)
            for item in items:
                if not (isinstance(item, Stacked) and item.least == 0):
                    weight = unify(space, weight, union(space, *features_of(space, item)))
            return [weight]
        case AffixLoop(body):
            return features_of(space, body)
        case Skipped():
            return [(space.top,)]
