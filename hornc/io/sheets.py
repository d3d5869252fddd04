"""Reading a table that may have been saved by a spreadsheet, and changing one column of it.

>>> text = "My nouns\\nRoot;Gloss\\nmana;house\\n"
>>> [row.cells for row in read_rows(text, "nouns.csv", "nouns.csv", ["root", "gloss"], Problems())]
[{'root': 'mana', 'gloss': 'house'}]
"""

from __future__ import annotations

import csv
import functools
import operator
import re
from collections.abc import Collection, Iterator, Mapping, Sequence

import attrs

from hornc.errors import Place, Problems, did_you_mean, mistake
from hornc.io import files
from hornc.io.decoding import Decoder

DELIMITERS = "\t;,"
_COMMENT_MARKS = ("#", "//")
_MOST_LINES_IN_A_ROW = 30
_GUARDED = ("'+", "'-", "'=", "'@")
_SPOILT = re.compile(r"#(?:NAME\?|VALUE!|REF!|ERROR!)|Err:5\d\d|=[+-].*")
_TOTAL = re.compile(r"(?:grand )?(?:total|sum)s?:?", re.IGNORECASE)
_TOO_MANY_FOR_CHANCE = 10
_BRACKETED_COLUMNS = ("root", "stem", "lexeme")


@attrs.frozen
class Row:
    """A row of a lexicon as written: its non-empty cells, and the column at which each starts."""

    file: str
    line: int
    cells: dict[str, str]
    columns: dict[str, int]


def read_rows(text: str, key: str, name: str, columns: Collection[str], problems: Problems) -> Iterator[Row]:
    """The rows under the header, which is the first line that names the first of `columns`.

    Other columns, empty rows and comments are passed over. `name` is the file as messages show it.
    """
    required = next(iter(columns))
    text = text.replace("\xa0", " ")
    lines = _filled_lines(text)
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
    layout = (delimiter, tuple(header), tuple(columns))
    for number, line in _rows_in(text, lines[start + 1 :], delimiter):
        try:
            yield Row(key, number, *_row(line, *layout))
        except _Unreadable as fault:
            message, column, width = fault.args
            problems.add(message, Place(name, number, column, line, width))


def is_total(label: str, number: float, above: Sequence[float]) -> bool:
    """Whether a table's last row is a spreadsheet's sum of those above it, in whatever language."""
    is_labelled = _TOTAL.fullmatch(label) and len(above) > 1
    return number == sum(above) and bool(is_labelled or sum(map(bool, above)) >= _TOO_MANY_FOR_CHANCE)


def has_header(text: str, required: str) -> bool:
    return _header_in(_filled_lines(text), required) is not None


def rows_without_header(text: str) -> Iterator[tuple[int, list[str]]]:
    """The line and the cells of each row of a table with tabs, less the empty cells at its end."""
    for number, line in _filled_lines(text):
        yield number, [_unguarded(cell) for cell in cells_in(line.rstrip(), "\t") or []]


def is_blank_table(text: str) -> bool:
    """Whether it has no more than a header."""
    return len(_filled_lines(text)) < 2 and not any(map(str.isdigit, text))


def with_column(data: bytes, name: str, required: str, column: str, values: Mapping[int, str]) -> bytes:
    """A table with a column's cells set on the lines given. The column is added if it is missing.

    All else stays byte for byte: the encoding, line ends, quoting, comments and other cells.
    """
    lines = _filled_lines(files.decode(data, name))
    start, delimiter, header = _find_header(lines, required, name)
    index = header.index(column) if column in header else len(header)
    changes = {**values} if column in header else {**values, lines[start][0]: column}
    decoder = Decoder(name)
    decoder.decode(data, final=True)
    mark, encoding = decoder.mark, decoder.encoding
    pieces = re.split(r"(\r\n|\r|\n)", data[len(mark) :].decode(encoding))
    every_line = pieces[::2]
    for number, value in changes.items():
        row = slice(2 * number - 2, 2 * (number + _lines_in_row(every_line, number - 1, delimiter)) - 3)
        cells = _raw_cells("".join(pieces[row]), delimiter)
        cells += [""] * (index + 1 - len(cells))
        old = cells[index].strip(' "')
        cells[index] = cells[index].replace(old, value) if old else value
        pieces[row] = [delimiter.join(cells)] + [""] * (row.stop - row.start - 1)
    return mark + "".join(pieces).encode(encoding)


def _filled_lines(text: str) -> list[tuple[int, str]]:
    lines = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip(" \t;,\xa0")]
    return [(n, line) for n, line in lines if _SPOILT.match(line) or not _is_comment(line)]


def _rows_in(text: str, lines: list[tuple[int, str]], delimiter: str) -> Iterator[tuple[int, str]]:
    """The lines, with those of a quoted cell that has line breaks in it joined by spaces."""
    every_line, taken = text.split("\n"), 0
    for number, line in lines:
        if number > taken:
            taken = number - 1 + _lines_in_row(every_line, number - 1, delimiter) if '"' in line else number
            yield number, " ".join(every_line[number - 1 : taken])


def _lines_in_row(lines: list[str], start: int, delimiter: str) -> int:
    reader = csv.reader(lines[start : start + _MOST_LINES_IN_A_ROW], delimiter=delimiter, strict=True)
    try:
        next(reader)
    except csv.Error:
        return 1
    # A stray quotation mark must not swallow the rows after it.
    inner = "\n".join(lines[start : start + reader.line_num]).split('"')[1::2]
    return 1 if any("\t" in cell and "\n" in cell for cell in inner) else reader.line_num


def _is_comment(line: str) -> bool:
    """A spreadsheet quotes a comment that has a comma in it."""
    return line.lstrip().removeprefix('"').startswith(_COMMENT_MARKS)


def _raw_cells(line: str, delimiter: str) -> list[str]:
    """The cells as they are typed, with their quotation marks and padding."""
    cell = f'"(?:[^"]|"")*"|(?!")[^{delimiter}]*'
    if not re.fullmatch(f"(?:(?:{cell}){delimiter})*", line + delimiter):
        return line.split(delimiter)
    return re.findall(f"({cell}){delimiter}", line + delimiter)


class _Unreadable(Exception):
    """Holds a message, and the column and width of what it is about."""


@functools.lru_cache(maxsize=2**15)  # When one row is edited, the others need not be read again.
def _row(
    line: str, delimiter: str, header: tuple[str, ...], columns: tuple[str, ...]
) -> tuple[dict[str, str], dict[str, int]]:
    """The cells that are wanted and not empty, and where each starts."""
    if (typed := cells_in(line, delimiter)) is None:
        raise _Unreadable("a quotation mark in this row is never closed", 1, 1)
    if any(typed[len(header) :]):
        raise _Unreadable(f"this row has {len(typed)} cells, but the header has {len(header)}", 1, len(line))
    cells, starts, position = {}, {}, 0
    for heading, text in filter(operator.itemgetter(1), zip(header, typed, strict=False)):
        cell = _unguarded(text)
        if heading in _BRACKETED_COLUMNS and cell.startswith("<") and cell.endswith(">"):
            cell = cell[1:-1]  # A spreadsheet would drop a leading apostrophe.
        position = max(position, line.find(cell, position))
        if cell and heading in columns:
            if _SPOILT.fullmatch(cell):
                message = "a spreadsheet took this cell for a formula; put features in brackets, as in [+plr]"
                raise _Unreadable(message, position + 1, len(cell))
            cells[heading], starts[heading] = cell, position + 1
        position += len(cell)
    return cells, starts


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from taking it for a formula."""
    return cell[1:] if cell.startswith(_GUARDED) else cell


def _header_in(lines: list[tuple[int, str]], required: str) -> tuple[int, str, list[str]] | None:
    for index, (_, line) in enumerate(lines[:10]):
        headers = [(d, [cell.lower() for cell in cells_in(line, d) or []]) for d in DELIMITERS]
        if fitting := [(delimiter, header) for delimiter, header in headers if required in header]:
            return index, *max(fitting, key=lambda pair: len(pair[1]))
    return None


def _find_header(lines: list[tuple[int, str]], required: str, name: str) -> tuple[int, str, list[str]]:
    if found := _header_in(lines, required):
        return found
    number, line = lines[0]
    message = f"the first row must name the columns, and one of them must be '{required}'"
    if required in line.lower().split():
        message = "put tabs, not spaces, between the columns"
    raise mistake(message, Place(name, number, 1, line))


def _near_miss(heading: str, missing: list[str]) -> str:
    """A suggestion if a heading looks like a misspelt column, whose cells would silently be lost."""
    close = [
        column for column in missing if heading[:3] == column[:3] and abs(len(heading) - len(column)) < 2
    ]
    return did_you_mean(heading, close) if close else ""


def cells_in(line: str, delimiter: str) -> list[str] | None:
    if '"' not in line:
        return [cell.strip() for cell in line.split(delimiter)]
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, strict=True))]
    except csv.Error:
        # In a tab-separated file typed by hand, a quotation mark is just text.
        return [cell.strip() for cell in line.split(delimiter)] if delimiter == "\t" else None
