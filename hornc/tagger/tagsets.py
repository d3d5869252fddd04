"""A table that maps a model's tags to those of other tag sets."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from pathlib import Path

import attrs

from hornc import files
from hornc.errors import HorncError, Place, Problems, did_you_mean, mistake
from hornc.runtime.sheets import read_rows, rows_without_header
from hornc.tagger.corpus import is_tag
from hornc.tagger.evidence import Cell

_CONDITIONS = ("tag", "reading", "next")


@attrs.frozen
class _Row:
    reading: frozenset[str]
    next_tags: frozenset[str]
    result: str

    def fits(self, cell: Cell | None, next_tag: str) -> bool:
        if self.next_tags and next_tag not in self.next_tags:
            return False
        return not self.reading or (cell is not None and self.reading <= {cell.pos, *cell.marks})


class Tagset:
    def __init__(self, path: Path, name: str, tags: Collection[str]) -> None:
        """`name` is a column of the table, which must map all of `tags`."""
        shown = files.display_name(path)
        if not path.is_file():
            raise HorncError(f"there is no tag set '{name}', as the model has no {path.name} beside it")
        text = files.read_text(path)
        names = [heading for heading in _headings(text) if heading not in ("", *_CONDITIONS)]
        column = name.lower()
        if column not in names:
            listed = ", ".join(names) or "none"
            raise HorncError(f"there is no tag set '{name}'; {shown} has {listed}{did_you_mean(name, names)}")
        self._rows: dict[str, list[_Row]] = {}
        problems = Problems()
        for row in read_rows(text, shown, shown, (*_CONDITIONS, *names), problems):
            tag, reading, next_tags, result = (row.cells.get(c, "") for c in (*_CONDITIONS, column))
            if result and not is_tag(result):
                problems.add(f"'{result}' cannot be a tag", Place(shown, row.line, row.columns[column]))
            elif result:
                marks = frozenset(reading.strip("[]").replace(",", " ").replace(";", " ").split())
                self._rows.setdefault(tag, []).append(_Row(marks, frozenset(next_tags.split()), result))
        problems.raise_any()
        if missing := [tag for tag in tags if not any(r.fits(None, "") for r in self._rows.get(tag, ()))]:
            message = (
                f"each tag needs a row with no condition, and '{column}' has none for {', '.join(missing)}"
            )
            raise mistake(message, Place(shown, 1))

    def mapped(self, tags: Sequence[str], cells: Sequence[Cell | None]) -> list[str]:
        """The first row that fits decides."""
        return [
            next(row.result for row in self._rows[tag] if row.fits(cell, next_tag))
            for tag, cell, next_tag in zip(tags, cells, [*tags[1:], ""], strict=False)
        ]


def _headings(text: str) -> list[str]:
    rows = (re.split("[,;]", ",".join(cells).lower()) for _, cells in rows_without_header(text))
    return next((row for row in rows if _CONDITIONS[0] in row), [])
