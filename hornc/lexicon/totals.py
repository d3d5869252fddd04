"""Finding the row in which a spreadsheet adds up a column of counts.

>>> rows = [("cat", 1234.0), ("dog", 40.0), ("Total", 1270.0)]
>>> total_among(rows, lambda row: row[0], lambda row: row[1])
2
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from hornc.io.sheets import is_total

_Row = TypeVar("_Row")


def total_among(
    rows: Sequence[_Row], label_of: Callable[[_Row], str | None], count_of: Callable[[_Row], float]
) -> int | None:
    """It is the last row, or the first once the sheet is sorted. A row with no label cannot be it."""
    for place in (len(rows) - 1, 0) if len(rows) > 2 else ():
        if (label := label_of(rows[place])) is None:
            continue
        count, others = count_of(rows[place]), [count_of(row) for row in (*rows[:place], *rows[place + 1 :])]
        # The sum is not exact once counts are rounded or rows are changed, but then the label must say so.
        is_named = is_total(label, 0, [0, 0])
        if (is_named and count > max(others) and 2 * count > sum(others)) or (
            place and is_total(label, count, others)
        ):
            return place
    return None
