"""A grammar's units of several words, as data. They are a section of their own in a compiled file, so
that an edit to one leaves the lexicon in the cache, and looking up single words does not read them.

>>> have, participle = UnitWord((1,), written="have"), UnitWord((1,), is_head=True)
>>> UnitClass("perfect", 1, ("V", "PRF"), (UnitRow((have, participle)),)).is_periphrastic
True
"""

from __future__ import annotations

import attrs

from hornc.features.weights import Weight

UNITS_SECTION = "description.units"
UNIT = "unit"  # The feature that names the class of a periphrastic form.


@attrs.frozen
class UnitWord:
    """One word of a row. With neither `written` nor `lexicon`, it is an entry's word, or else any word."""

    features: Weight
    written: str = ""
    lexicon: str = ""
    is_head: bool = False
    agreed: int = 0  # The bits of the features that it has in common with the unit.
    carried: int = 0  # Those of the features that the unit has from this word alone.


@attrs.frozen
class UnitRow:
    words: tuple[UnitWord, ...]

    @property
    def head(self) -> int:
        return [word.is_head for word in self.words].index(True)


@attrs.frozen
class UnitEntry:
    words: tuple[str, ...]
    gloss: str = ""


@attrs.frozen
class UnitClass:
    """A `unit` statement."""

    name: str
    given: int  # Features that the unit has, whatever its words have.
    tags: tuple[str, ...]
    rows: tuple[UnitRow, ...]
    entries: tuple[UnitEntry, ...] = ()

    @property
    def is_periphrastic(self) -> bool:
        """Whether its units are forms of their head, as compound tenses are, and not lexemes of their own."""
        return not self.entries and not self.rows[0].words[self.rows[0].head].written


@attrs.frozen
class UnitClasses:
    classes: tuple[UnitClass, ...] = ()
