"""A table of lexemes and features to generate."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable

from hornc.errors import Problems
from hornc.io.sheets import has_header, read_rows, rows_without_header

_COLUMNS = ("lexeme", "features")


def read_requests(chunks: Iterable[str], name: str) -> list[tuple[int, str, str]]:
    """Each row's line, lexeme and features."""
    text = unicodedata.normalize("NFC", "".join(chunks))
    if not has_header(text, _COLUMNS[0]):
        return [
            (line, cells[0], cells[1:][-1] if cells[1:] else "") for line, cells in rows_without_header(text)
        ]
    problems = Problems()
    rows = list(read_rows(text, name, name, _COLUMNS, problems))
    problems.raise_any()
    return [(row.line, row.cells.get("lexeme", ""), row.cells.get("features", "")) for row in rows]
