"""A table that maps a model's tags to those of other tag sets."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from pathlib import Path

from hornc.context.conditions import COLUMNS, Facts, Pattern, pattern_in
from hornc.context.corpus import is_tag
from hornc.context.vocabulary import Vocabulary
from hornc.errors import HorncError, Place, Problems, did_you_mean, mistake
from hornc.io import files
from hornc.io.sheets import read_rows, rows_without_header

_CONDITIONS = ("tag", *COLUMNS)


class Tagset:
    def __init__(self, path: Path, name: str, tags: Collection[str], vocabulary: Vocabulary | None) -> None:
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
        self._rows: dict[str, list[tuple[Pattern, str]]] = {}
        problems = Problems()
        for row in read_rows(text, shown, shown, (*_CONDITIONS, *names), problems):
            tag, result = row.cells.get("tag", ""), row.cells.get(column, "")
            if result and not is_tag(result):
                problems.add(f"'{result}' cannot be a tag", Place(shown, row.line, row.columns[column]))
            elif result:
                with problems.gathered():
                    self._rows.setdefault(tag, []).append((pattern_in(row, shown, vocabulary), result))
        problems.raise_any()
        if missing := [tag for tag in tags if all(any(pattern) for pattern, _ in self._rows.get(tag, ()))]:
            message = (
                f"each tag needs a row with no condition, and '{column}' has none for {', '.join(missing)}"
            )
            raise mistake(message, Place(shown, 1))

    def mapped(self, tags: Sequence[str], sentence: Sequence[Facts]) -> list[str]:
        """The first row that fits decides."""
        return [
            next(
                result
                for pattern, result in self._rows[tag]
                if pattern.reading.fits(sentence[position]) and pattern.fits_around(sentence, position)
            )
            for position, tag in enumerate(tags)
        ]


def _headings(text: str) -> list[str]:
    rows = (re.split("[,;]", ",".join(cells).lower()) for _, cells in rows_without_header(text))
    return next((row for row in rows if _CONDITIONS[0] in row), [])
