"""Reading a table that may have been saved by a spreadsheet."""

from __future__ import annotations

import csv
from collections.abc import Collection, Iterator

from hornc.errors import Place, Problems, did_you_mean, mistake
from hornc.runtime.description import Row

_DELIMITERS = "\t;,"
_COMMENT_MARKS = ("#", "//")


def read_rows(text: str, key: str, name: str, columns: Collection[str], problems: Problems) -> Iterator[Row]:
    """The rows under the header, which is the first line that names the first of `columns`.

    Other columns, empty rows and comments are passed over. `name` is the file as messages show it.
    """
    required = next(iter(columns))
    lines = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip(" \t;,\xa0")]
    lines = [(n, line) for n, line in lines if not line.lstrip().startswith(_COMMENT_MARKS)]
    if not lines:
        return
    start, delimiter, header = _find_header(lines, required, name)
    for heading in header:
        place = Place(
            name, lines[start][0], lines[start][1].lower().find(heading) + 1, lines[start][1], len(heading)
        )
        if heading in columns and header.count(heading) > 1:
            raise mistake(f"there are two columns named '{heading}'", place)
        if hint := _near_miss(heading, [column for column in columns if column not in header]):
            raise mistake(f"unknown column '{heading}'{hint}", place)
    for number, line in lines[start + 1 :]:
        cells = _cells(line, delimiter)
        if cells is None:
            problems.add("a quotation mark in this row is never closed", Place(name, number, 1, line))
        elif any(cells[len(header) :]):
            message = f"this row has {len(cells)} cells, but the header has {len(header)}"
            problems.add(message, Place(name, number, 1, line, len(line)))
        else:
            yield _row(key, number, line, list(zip(header, cells, strict=False)), columns)


def _row(key: str, number: int, line: str, cells: list[tuple[str, str]], columns: Collection[str]) -> Row:
    row, position = Row(key, number, {}, {}), 0
    for heading, cell in cells:
        position = max(position, line.find(cell, position))
        if cell and heading in columns:
            row.cells[heading], row.columns[heading] = cell, position + 1
        position += len(cell)
    return row


def _find_header(lines: list[tuple[int, str]], required: str, name: str) -> tuple[int, str, list[str]]:
    for index, (_, line) in enumerate(lines[:10]):
        headers = [(d, [cell.lower() for cell in _cells(line, d) or []]) for d in _DELIMITERS]
        if fitting := [(delimiter, header) for delimiter, header in headers if required in header]:
            return index, *max(fitting, key=lambda pair: len(pair[1]))
    number, line = lines[0]
    message = f"the first row must name the columns, and one of them must be '{required}'"
    raise mistake(message, Place(name, number, 1, line))


def _near_miss(heading: str, missing: list[str]) -> str:
    """A suggestion if a heading looks like a misspelt column, whose cells would silently be lost."""
    close = [
        column for column in missing if heading[:3] == column[:3] and abs(len(heading) - len(column)) < 2
    ]
    return did_you_mean(heading, close) if close else ""


def _cells(line: str, delimiter: str) -> list[str] | None:
    if '"' not in line:
        return [cell.strip() for cell in line.split(delimiter)]
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, strict=True))]
    except csv.Error:
        # In a tab-separated file typed by hand, a quotation mark is just text.
        return [cell.strip() for cell in line.split(delimiter)] if delimiter == "\t" else None
