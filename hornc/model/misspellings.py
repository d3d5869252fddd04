"""A grammar's `misspellings` statement: the kinds of error that writers make, and what each costs."""

from __future__ import annotations

import attrs

REPLACED, SAME_ROW, ALIKE = "replaced", "same_row", "alike"
MISSING, EXTRA, DOUBLED, SWAPPED = "missing", "extra", "doubled", "swapped"
LENGTHENED = "lengthened"
ERROR_KINDS = (REPLACED, SAME_ROW, ALIKE, MISSING, EXTRA, DOUBLED, SWAPPED, LENGTHENED)


@attrs.frozen
class ErrorCost:
    kind: str
    cost: int
    among: tuple[str, ...] = ()  # The symbols of each letter that it is limited to.
    within_letters: bool = False  # Whether those are parts of the script's letters, such as vowels.


@attrs.frozen
class ErrorModel:
    costs: tuple[ErrorCost, ...] = ()
    reach: int = 0  # Analysis tries the errors that cost at most this. Suggestions try them all.
