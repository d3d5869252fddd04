"""A paradigm as text, as CSV, or as a spec to review."""

from __future__ import annotations

import csv
import io
import json
import re

from hornc.io.terminal import aligned
from hornc.text.formats.lines import tsv_row
from hornc.tools.paradigm import Paradigm


def as_text(paradigm: Paradigm) -> str:
    return "".join(f"{line}\n" for line in aligned(_grid(paradigm, "{}", "-")))


def as_csv(paradigm: Paradigm) -> str:
    """The byte-order mark is how a spreadsheet knows UTF-8."""
    stream = io.StringIO()
    rows = csv.reader(map(tsv_row, _grid(paradigm, "[{}]", "")), delimiter="\t")  # Now safe from formulas.
    csv.writer(stream, lineterminator="\n").writerows(rows)
    return "\ufeff" + stream.getvalue()


def as_spec(paradigm: Paradigm, language: str) -> str:
    lines = [
        "# These forms are the grammar's own. Correct each one, then say in 'source' where they come from.",
        f"language: {_scalar(language)}",
        "source: generated, not reviewed",
        "paradigms:",
        f"  - lexeme: {_scalar(paradigm.lexeme)}",
        *([f"    features: {_scalar(paradigm.features)}"] if paradigm.features else []),
        "    forms:",
    ]
    for index, column in enumerate(paradigm.columns):
        for row, cells in zip(paradigm.rows, paradigm.cells, strict=True):
            key, forms = f"[{','.join(filter(None, (column, row)))}]", ", ".join(map(_scalar, cells[index]))
            lines.append(f"      {_scalar(key)}: {forms if len(cells[index]) == 1 else f'[{forms}]'}")
    return "\n".join(lines) + "\n"


def _grid(paradigm: Paradigm, heading: str, no_form: str) -> list[list[str]]:
    columns, rows = (
        [label and heading.format(label) for label in side] for side in (paradigm.columns, paradigm.rows)
    )
    grid = [["", *columns]] if any(columns) else []
    for label, cells in zip(rows, paradigm.cells, strict=True):
        grid.append([label, *(", ".join(forms) or no_form for forms in cells)])
    return grid


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"\w+", text) else json.dumps(text, ensure_ascii=False)
