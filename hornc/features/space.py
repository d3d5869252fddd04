"""The features that a grammar declares, laid out as the bits of one integer.

Each leaf feature has one bit per value, followed by a guard bit that is always zero. A structure
sets the bits of the values that it allows, so unification is AND. Adding all the value bits carries
into the guard of exactly those features that still allow something, which tests them all at once.

>>> space = FeatureSpace([Feature("tm", ("prf", "imf"), "prf"), Feature("neg", BOOLEAN, "false")])
>>> f"{space.top:06b}", f"{space.only('tm', 'imf'):06b}"
('011011', '011010')
>>> space.consistent(space.only("tm", "imf") & space.only("tm", "prf"))
False
"""

from __future__ import annotations

import functools
import itertools
import operator
from collections.abc import Iterable, Iterator, Mapping

import attrs

BOOLEAN = ("false", "true")
_WORD = 64

# Every grammar has these three hidden features.
WORD = "word"  # The word class.
SHAPE = "shape"  # The shape of the root, or one of the two values below.
USAGE = "@usage"  # Not a name that a grammar can type.
REPEATS = "@repeats"  # Only in a grammar with loops. It is true on arcs that generation must not take.
NO_SHAPE, LISTED = "none", "listed"
STANDARD, VARIANT, LENIENT = USAGES = ("standard", "variant", "lenient")


@attrs.frozen
class Feature:
    """A leaf feature. A nested one has a dotted name, such as `sb.plr`."""

    name: str
    values: tuple[str, ...]
    default: str
    hidden: bool = False
    lexical: bool = False
    word_classes: tuple[str, ...] = ()  # Empty for all.


@attrs.frozen(eq=False)
class Field:
    """A feature's place in the vector."""

    feature: Feature
    bits: Mapping[str, int]
    mask: int
    default: int

    @property
    def name(self) -> str:
        return self.feature.name

    @property
    def guard(self) -> int:
        return 1 << self.mask.bit_length()

    def values_in(self, vector: int) -> list[str]:
        return [value for value, bit in self.bits.items() if vector & bit]

    def is_open(self, vector: int) -> bool:
        return vector & self.mask == self.mask

    def narrow(self, vector: int, bits: int) -> int:
        return vector & (~self.mask | bits)


class FeatureSpace:
    def __init__(self, features: Iterable[Feature], bundles: Mapping[str, str] | None = None) -> None:
        self.bundles = dict(bundles or {})
        self.fields: dict[str, Field] = {}
        self.top = self.guards = offset = 0
        for feature in features:
            if offset % _WORD + len(feature.values) >= _WORD:  # The kernel is quicker with no carries.
                offset += -offset % _WORD
            bits = {value: 1 << (offset + i) for i, value in enumerate(feature.values)}
            field = self.fields[feature.name] = Field(
                feature, bits, sum(bits.values()), bits[feature.default]
            )
            offset += len(bits) + 1
            self.top |= field.mask
            self.guards |= 1 << (offset - 1)
        self._under: dict[str, list[Field]] = {}
        for name, field in self.fields.items():
            for holder in itertools.accumulate(name.split("."), "{}.{}".format):
                self._under.setdefault(holder, []).append(field)
        self.size = (offset + 127) // 128 * 16  # Bytes in a stored vector: an even number of words.
        self.visible = [field for field in self.fields.values() if not field.feature.hidden]

    @functools.cached_property
    def distinguishing(self) -> int:
        """The bits that tell two readings of a lexeme apart: the visible features and the word class."""
        return sum(field.mask for field in (*self.visible, self.fields[WORD]))

    def consistent(self, vector: int) -> bool:
        """Whether every feature still has a value."""
        return (vector + self.top) & self.guards == self.guards

    def only(self, name: str, *values: str) -> int:
        """The structure that limits one feature to these values, and says nothing else."""
        field = self.fields[name]
        return field.narrow(self.top, sum(field.bits[value] for value in set(values)))

    def repeating(self, is_allowed: bool) -> int:
        """The words that go round a loop without gaining a feature, or else those that do not."""
        return self.only(REPEATS, BOOLEAN[is_allowed]) if REPEATS in self.fields else self.top

    def restricted(self, vector: int) -> Iterator[Field]:
        """The features about which a structure says something."""
        return (field for field in self.fields.values() if vector & field.mask != field.mask)

    def tested_by(self, conditions: Iterable[int]) -> int:
        """The bits of a structure that decide which of these conditions it meets."""
        return self.top & ~functools.reduce(operator.and_, conditions, self.top)

    def masks_of(self, vectors: Iterable[int]) -> int:
        """All the bits of the features about which any of these structures says something."""
        return sum(
            field.mask for field in self.restricted(functools.reduce(operator.and_, vectors, self.top))
        )

    def under(self, name: str) -> list[Field]:
        """The feature of this name, or all that are nested in it."""
        return self._under.get(name, [])

    def scope(self, vector: int) -> int:
        """The structure that allows the word classes having every feature that this one names."""
        scope = self.top
        for field in self.restricted(vector):
            if field.feature.word_classes:
                scope &= self.only(WORD, *field.feature.word_classes)
        return scope

    def pack(self, vector: int) -> bytes:
        return vector.to_bytes(self.size, "little")


def shared_space(features: Iterable[Feature], bundles: Mapping[str, str]) -> FeatureSpace:
    """The same object for the same declarations, so that what was read in it once is remembered."""
    return _shared_space(tuple(features), tuple(bundles.items()))


@functools.lru_cache(maxsize=8)
def _shared_space(features: tuple[Feature, ...], bundles: tuple[tuple[str, str], ...]) -> FeatureSpace:
    return FeatureSpace(features, dict(bundles))


def unpack(data: bytes) -> int:
    return int.from_bytes(data, "little")


def entails(vector: int, condition: int) -> bool:
    return vector & condition == vector
