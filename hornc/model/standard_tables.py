"""The rows of a grammar's `numbers`, `romanization` and `paradigm` statements.

>>> sorted(Wording(CARDINAL, "200", ("$count", "መቶ", "$rest")).variables)
['count', 'rest']
"""

from __future__ import annotations

import re

import attrs

from hornc.features.weights import Weight
from hornc.model.container import from_json
from hornc.model.standards import Standards

CARDINAL, ORDINAL, DECIMAL, NEGATIVE, FRACTION = "cardinal", "ordinal", "decimal", "negative", "fraction"
RANGE, TIME, SIGN, ABBREVIATION = "range", "time", "sign", "abbreviation"
VARIABLES = {
    CARDINAL: ("count", "rest"),
    ORDINAL: ("number",),
    DECIMAL: ("whole", "digits"),
    NEGATIVE: ("number",),
    FRACTION: ("numerator", "denominator"),
    RANGE: ("from", "to"),
    TIME: ("hours", "minutes", "seconds"),
    SIGN: ("number", "cents"),
    ABBREVIATION: (),
}
# A variable may have affixes, as a number in a text may: ከ$minutes.
VARIABLE = re.compile(rf"(.*?)\$({'|'.join(name for names in VARIABLES.values() for name in names)})(.*)")
ROOTS = "roots"  # The name of the table that completes the script, and is no scheme.


@attrs.frozen
class Wording:
    """One way to say a number, a mark or an abbreviation."""

    kind: str
    written: str  # The lowest number that the row serves, or else the mark or abbreviation.
    cells: tuple[str, ...]  # Words, variables, and bracketed features for the word before them.

    @property
    def variables(self) -> frozenset[str]:
        return frozenset(found[2] for found in map(VARIABLE.fullmatch, self.cells) if found)


@attrs.frozen
class Scheme:
    name: str
    letters: dict[str, str]  # The letter for each romanised spelling. A letter's first spelling is written.
    sounds: dict[str, str]  # The text for symbols, if words are romanised as they are said.
    separator: str = ""  # Parts two letters that would be read as one.
    escape: str = ""  # Sets off text that would be read as letters.


@attrs.frozen
class Subparadigm:
    """Some cells of a word class's default table."""

    word_class: str
    condition: Weight
    varied: int  # The bits of the features that take every value that the condition allows.


@attrs.frozen
class StandardTables:
    wordings: tuple[Wording, ...] = ()
    schemes: tuple[Scheme, ...] = ()
    subparadigms: tuple[Subparadigm, ...] = ()


def tables_of(standards: Standards) -> StandardTables:
    return from_json(StandardTables, standards.tables.encode())
