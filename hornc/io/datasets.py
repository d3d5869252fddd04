"""Reading one column of a CSV, TSV or JSON Lines file row by row, and writing the rows with one more.

>>> table = open_dataset(["id;Text\\n007;mana\\n"], "posts.csv", "text")
>>> (record,) = table.records()
>>> record.row, record.text, table.head("lemmas") + table.extended(record, "house")
(1, 'mana', 'id;Text;lemmas\\n007;mana;house\\n')

Unlike a lexicon, a data set may not fit in memory, and has no comments: a row may start with a hashtag.
"""

from __future__ import annotations

import csv
import io
import itertools
import json
from collections import deque
from collections.abc import Collection, Iterable, Iterator
from typing import Any, NamedTuple, Protocol

from hornc.errors import HorncError, Place, did_you_mean, mistake, printable
from hornc.io.sheets import DELIMITERS, cells_in
from hornc.io.terminal import as_text_cell

_FIRST_LINES = 10  # The header is among so many filled lines.
_LONGEST_ROW = 1 << 24  # Characters. A quotation mark that is never closed must not take in the whole file.
_PADDING = " \t\r\n\xa0"
_JSON_SUFFIXES = (".jsonl", ".ndjson", ".json")


class Record(NamedTuple):
    row: int  # From 1, under the header. A blank line is no row, and has 0.
    text: str  # The cell that was asked for.
    source: str  # The row as it is to be written again, without its line end.


class Dataset(Protocol):
    def records(self) -> Iterator[Record]: ...

    def head(self, column: str) -> str:
        """What stands above the rows, with a new column. It is numbered if its name is taken."""

    def extended(self, record: Record, value: str) -> str:
        """A row with its cell in the new column."""


def open_dataset(chunks: Iterable[str], name: str, column: str) -> Dataset:
    """`chunks` have their line ends as they were saved, since a cell may hold some."""
    lines, first, filled = lines_in(chunks), [], list[str]()
    for line in itertools.islice(lines, 100 * _FIRST_LINES):
        first.append(line)
        filled += [line] if line.strip(_PADDING + DELIMITERS) else []
        if len(filled) == _FIRST_LINES:
            break
    if not filled:
        raise HorncError(f"{name} is empty, so it has no column '{printable(column)}'")
    if _is_json(filled[0]) or name.lower().endswith(_JSON_SUFFIXES):
        return _JsonLines(first, lines, name, column)
    return _Delimited(first, lines, name, column)


def lines_in(chunks: Iterable[str]) -> Iterator[str]:
    """Each with its line end, if it has one."""
    held: list[str] = []
    for chunk in chunks:
        for line in io.StringIO(chunk, newline=""):
            held.append(line)
            if line[-1] in "\r\n":
                yield "".join(held)
                held.clear()
    if held:
        yield "".join(held)


def looks_like_table(name: str, start: str) -> bool:
    """Judged by a file's name and the start of its text. Prose has a space after a comma."""
    lines = [line.strip() for line in start[:50_000].split("\n")[:-1] if line.strip()][:_FIRST_LINES]
    if name.lower().endswith((".csv", *_JSON_SUFFIXES)) or (lines and _is_json(lines[0])):
        return True
    for mark in DELIMITERS if len(lines) > 1 else "":
        widths = [len(cells) for line in lines if (cells := cells_in(line, mark))]
        is_even = len(widths) > 1 and len(set(widths)) == 1 and widths[0] > 1
        if is_even and mark in lines[0] and (mark == "\t" or mark + " " not in lines[0]):
            return True
    return False


def _is_json(line: str) -> bool:
    return line.lstrip(_PADDING + "[").startswith(('{"', '{ "'))


def _matching(column: str, headings: Iterable[str]) -> list[str]:
    """Case and padding count only where they tell two headings apart."""
    loose = [heading for heading in headings if heading.strip().lower() == column.strip().lower()]
    return [heading for heading in loose if heading == column] or loose


def _no_column(column: str, headings: Collection[str], place: Place) -> HorncError:
    named = ", ".join(f"'{heading[:30]}'" for heading in itertools.islice(headings, 12))
    hint = did_you_mean(column, headings) or f"; the first row names {named or 'none'}"
    return mistake(printable(f"there is no column '{column}'{hint}"), place)


def _unused(column: str, headings: Collection[str]) -> str:
    names = itertools.chain([column], (f"{column}_{number}" for number in itertools.count(2)))
    return next(name for name in names if not _matching(name, headings))


class _Delimited:
    def __init__(self, first: list[str], rest: Iterator[str], name: str, column: str) -> None:
        csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_ROW))
        self._name, self._rest = name, rest
        self._line, self._delimiter, self._header = self._find_header(first, column)
        self._above, self._ahead = first[: self._line], deque(first[self._line :])
        heading, *others = _matching(column, self._header)
        if others:
            raise mistake(f"there are two columns named '{printable(heading)}'", Place(name, self._line))
        self._index = self._header.index(heading)

    def _find_header(self, lines: list[str], column: str) -> tuple[int, str, list[str]]:
        """Its line, delimiter and cells. Only a title, which has fewer cells, may stand above it."""
        marks = sorted(
            DELIMITERS, key=lambda mark: mark != ("," if self._name[-4:].lower() == ".csv" else "\t")
        )
        widest, found = (1, list[str]()), None
        for number, line in enumerate(lines, 1):
            splits = [(mark, cells_in(line.rstrip("\r\n"), mark) or []) for mark in marks]
            for mark, cells in sorted(splits, key=lambda split: -len(split[1])):
                above = (sum(map(bool, cells_in(other, mark) or [])) for other in lines[: number - 1])
                if _matching(column, cells) and max(above, default=0) < max(len(cells), 2):
                    found = found or (number, mark, cells)
                if sum(map(bool, cells)) > len(widest[1]) < 2:
                    widest = number, list(filter(None, cells))
        if found is None:
            raise _no_column(column, widest[1], Place(self._name, widest[0]))
        return found

    def records(self) -> Iterator[Record]:
        row, width, mark = 0, len(self._header), self._delimiter
        while line := self._next_line():
            self._line += 1
            number, source = self._line, line.rstrip("\r\n")
            if not source.strip(" "):
                yield Record(0, "", source)
                continue
            cells = source.split(mark)
            if '"' in line:
                cells, source = self._quoted_row(line)
            if len(cells) > width:
                if width == 1:  # A single column needs no quotation marks.
                    cells = [source]
                elif "".join(cells[width:]).strip():
                    message = f"this row has {len(cells)} cells, but the header has {width}"
                    hint = f"put quotation marks around a cell that has {mark!r} in it"
                    raise mistake(f"{message}; {hint}", Place(self._name, number))
                source = mark.join(map(self._quoted, cells[:width]))
            row += 1
            text = cells[self._index] if self._index < len(cells) else ""
            yield Record(row, text, source + mark * (width - len(cells)))

    def _next_line(self) -> str:
        return self._ahead.popleft() if self._ahead else next(self._rest, "")

    def _quoted_row(self, line: str) -> tuple[list[str], str]:
        """The cells and the source of a row that starts with this line, and may go on."""
        mark, width, taken = self._delimiter, len(self._header), [line]

        def lines() -> Iterator[str]:
            yield line
            while more := self._next_line():
                taken.append(more)
                yield more

        try:
            cells = next(csv.reader(lines(), delimiter=mark, strict=True, skipinitialspace=mark != "\t"))
        except csv.Error:
            cells = None
        # Many files with tabs quote nothing. There, a stray mark must not swallow the rows after it.
        are_rows = mark == "\t" and width > 1 and taken[1:] and {t.count(mark) for t in taken} == {width - 1}
        if cells is not None and not are_rows:
            self._line += len(taken) - 1
            return cells, "".join(taken).rstrip("\r\n")
        if mark != "\t":
            message = "a quoted cell of this row is not closed, or has text after its closing mark"
            raise mistake(f'{message}; inside such a cell, write " as ""', Place(self._name, self._line))
        self._ahead.extendleft(reversed(taken[1:]))
        cells = line.rstrip("\r\n").split(mark)
        return cells, mark.join(map(self._quoted, cells))

    def _quoted(self, cell: str) -> str:
        is_plain = not any(mark in cell for mark in (self._delimiter, '"', "\n", "\r"))
        return cell if is_plain else '"' + cell.replace('"', '""') + '"'

    def head(self, column: str) -> str:
        above = "\n".join(line.rstrip("\r\n") for line in self._above)
        return f"{above}{self._delimiter}{_unused(column, self._header)}\n"

    def extended(self, record: Record, value: str) -> str:
        cell = self._delimiter + self._quoted(as_text_cell(value)) if record.row else ""
        return f"{record.source}{cell}\n"


class _JsonLines:
    def __init__(self, first: list[str], rest: Iterator[str], name: str, column: str) -> None:
        self._name, self._lines = name, itertools.chain(first, rest)
        self._added: str | None = None
        objects = [self._object(line, number) for number, line in enumerate(first, 1) if line.strip()]
        self._keys = dict.fromkeys(key for each in objects for key in each)
        if not (keys := _matching(column, self._keys)):
            raise _no_column(column, self._keys, Place(name, 1))
        self._key = keys[0]

    def _object(self, line: str, number: int) -> dict[str, Any]:
        try:
            found = json.loads(line.strip(), parse_int=str, parse_float=str, parse_constant=lambda _: None)
        except (ValueError, RecursionError):
            found = None
        if not isinstance(found, dict):
            message = "this line is not a JSON object; JSON Lines has one whole object on each line"
            raise mistake(message, Place(self._name, number))
        return found

    def records(self) -> Iterator[Record]:
        row = 0
        for number, line in enumerate(self._lines, 1):
            if not line.strip():
                yield Record(0, "", "")
                continue
            found, row = self._object(line, number), row + 1
            value = found.get(self._key)
            words = [] if value is None else value if isinstance(value, list) else [value]
            if not all(isinstance(word, str) for word in words):
                message = f"'{printable(self._key)}' must be a string or a list of strings"
                raise mistake(message, Place(self._name, number))
            if self._added in found:
                raise mistake(f"this row already has the key '{self._added}'", Place(self._name, number))
            # An escape can stand for half of a surrogate pair, which is no character.
            yield Record(row, " ".join(words).encode("utf-8", "replace").decode(), line.strip())

    def head(self, column: str) -> str:
        self._added = _unused(column, self._keys)
        return ""

    def extended(self, record: Record, value: str) -> str:
        if not record.row:
            return "\n"
        start = record.source[:-1].rstrip()
        comma = "" if start == "{" else ", "
        return f'{start}{comma}"{self._added}": {json.dumps(value, ensure_ascii=False)}}}\n'
