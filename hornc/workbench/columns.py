"""Lining text up in columns, for a terminal."""

from __future__ import annotations

import itertools
import unicodedata
from collections.abc import Sequence

from hornc.errors import printable


def aligned(rows: Sequence[Sequence[str]], indent: str = "") -> list[str]:
    """A line for each row. A column that is empty throughout takes no room."""
    widths = [max(map(_width, column)) for column in itertools.zip_longest(*rows, fillvalue="")]
    lines = []
    for row in rows:
        cells = (
            cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=False) if width
        )
        lines.append(printable(indent + "  ".join(cells)).rstrip())
    return lines


def _width(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in text if not unicodedata.combining(c))
