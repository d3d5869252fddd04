"""A table of what readings cost beside certain neighbours, for the choices that a tag does not show."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from pathlib import Path

from hornc.context.conditions import COLUMNS, Facts, Pattern, pattern_in
from hornc.context.vocabulary import Vocabulary
from hornc.errors import Place, Problems, mistake
from hornc.io import files
from hornc.io.sheets import read_rows

_HIGHEST_COST = 1000


class Context:
    def __init__(self, path: Path, vocabulary: Vocabulary | None) -> None:
        """There need be no such file."""
        self._rows = _read(path, vocabulary) if path.is_file() else []
        self._rows_for = functools.lru_cache(maxsize=50_000)(
            lambda facts: [row for row in self._rows if row[0].reading.fits(facts)]
        )

    def __bool__(self) -> bool:
        return bool(self._rows)

    def cost(self, reading: Facts, sentence: Sequence[Facts], position: int) -> float:
        return sum(
            cost for pattern, cost in self._rows_for(reading) if pattern.fits_around(sentence, position)
        )


def _read(path: Path, vocabulary: Vocabulary | None) -> list[tuple[Pattern, float]]:
    shown, problems, rows = files.display_name(path), Problems(), []
    for row in read_rows(files.read_text(path), shown, shown, (*COLUMNS, "cost"), problems):
        with problems.gathered():
            place = Place(shown, row.line, row.columns.get("cost", 1))
            rows.append((pattern_in(row, shown, vocabulary), _cost(row.cells.get("cost", ""), place)))
    problems.raise_any()
    return rows


def _cost(text: str, place: Place) -> float:
    try:
        if abs(cost := float(text.replace(",", "."))) <= _HIGHEST_COST:
            return cost
    except ValueError:
        pass
    raise mistake(f"the cost must be a number like 2 or -0.5, up to {_HIGHEST_COST:,}, not '{text}'", place)
