"""A grammar's context rules, as data. They are a section of their own in a compiled file, so that an edit to
one leaves the lexicon in the cache, and looking up single words does not read them.

Every condition on a word is a numbered set of readings. A set that is made of others comes after them:

>>> table = SetTable()
>>> noun, capital = table.named(POS, ["NOUN"]), table.named(PROPERTY, [CAPITAL])
>>> table.joined(ALL_OF, [noun, table.complement(capital)])
3
"""

from __future__ import annotations

from collections.abc import Iterable

import attrs

from hornc.features.weights import Weight

CONTEXT_SECTION = "description.context"

# Kinds of set. Most list names, of which a reading must have one.
FORM, LEMMA, ROOT, SLOT, ORIGIN, MODEL_TAG = LISTS = ("form", "lemma", "root", "slot", "origin", "tag")
POS, UNIMORPH, PROPERTY, FEATURES = "pos", "unimorph", "property", "features"
EXACT_FORM, MARKED = "word", "marked"  # Only the tables beside a tagger's model have these.
ALL_OF, ANY_OF, NONE_OF = "all", "any", "none"

CAPITAL, DIGITS, QUOTE, GUESSED, EDGE = PROPERTIES = ("capital", "digits", "quote", "guessed", "edge")
ORIGINS = ("lexicon", "correction", "name", "new")

PREFER, AVOID, SELECT, REMOVE, GUESS, MARK = "prefer", "avoid", "select", "remove", "guess", "mark"
BEST, SOME, EVERY = "best", "some", "every"


@attrs.frozen
class ReadingSet:
    kind: str
    names: tuple[str, ...] = ()
    features: Weight = ()
    members: tuple[int, ...] = ()


@attrs.frozen
class SharedFeature:
    """A feature of the word that a rule is about, and the feature of another word that it agrees with."""

    own: str
    other: str


@attrs.frozen
class ContextTest:
    """A word at a distance from the rule's own, or the search for one."""

    wanted: int
    offset: int = 0
    directions: tuple[int, ...] = ()  # For a search: -1 is leftwards, and 1 is rightwards.
    barrier: int | None = None
    quantifier: str = BEST
    shared: tuple[SharedFeature, ...] = ()
    shares_root: bool = False
    is_negated: bool = False


@attrs.frozen
class ContextRule:
    """One row of a `context` statement, or of `context.tsv`."""

    name: str
    place: str
    action: str
    target: int
    weight: float = 0
    tests: tuple[ContextTest, ...] = ()
    marking: Weight = ()  # The features that `mark` gives a reading.


@attrs.frozen
class UniversalFeature:
    """A feature of Universal Dependencies that the readings of a set have."""

    readings: int
    name: str
    value: str


@attrs.frozen
class ContextRules:
    sets: tuple[ReadingSet, ...] = ()
    rules: tuple[ContextRule, ...] = ()
    feats: tuple[UniversalFeature, ...] = ()


class SetTable:
    """Numbers the sets, so that one that many rules use is tested once."""

    def __init__(self, sets: Iterable[ReadingSet] = ()) -> None:
        self._numbers = {each: number for number, each in enumerate(sets)}

    @property
    def sets(self) -> tuple[ReadingSet, ...]:
        return tuple(self._numbers)

    def named(self, kind: str, names: Iterable[str]) -> int:
        return self._number(ReadingSet(kind, tuple(names)))

    def with_features(self, features: Weight) -> int:
        return self._number(ReadingSet(FEATURES, features=features))

    def joined(self, kind: str, members: Iterable[int]) -> int:
        numbers = tuple(members)
        return numbers[0] if len(numbers) == 1 else self._number(ReadingSet(kind, members=numbers))

    def complement(self, member: int) -> int:
        return self._number(ReadingSet(NONE_OF, members=(member,)))

    def _number(self, reading_set: ReadingSet) -> int:
        return self._numbers.setdefault(reading_set, len(self._numbers))
