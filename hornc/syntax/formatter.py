"""Aligning the columns of slots, template tables and the entries of units. Only the spaces between their
cells change.

>>> print(formatted('slot number {\\n  0 [-plr]\\n  ren "PL" [+plr]\\n}', Path("en.horn")))
slot number {
  0          [-plr]
  ren  "PL"  [+plr]
}
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from pathlib import Path

import attrs

from hornc.errors import Problems, width_of
from hornc.io.files import display_name
from hornc.syntax import tree
from hornc.syntax.parser import parse
from hornc.syntax.statements import statements

_GAP = 2
_CONTEXT = re.compile(r'(?<=[\s\]"])/')  # Any other slash is inside a form.


@attrs.frozen
class _TableLine:
    """A row that has a line to itself."""

    number: int  # From 0.
    indent: str
    cells: tuple[str, ...]  # One for each column, and empty where the row has none.
    context: str
    comment: str
    continuations: tuple[int, ...]  # The numbers of the further lines that the row takes.
    last_start: int  # The width of what stood before its last cell or context.


def formatted(text: str, path: Path) -> str:
    """Raises `GrammarError` if the text has a mistake of syntax."""
    pieces = re.split(r"(\r\n|\r|\n)", text)
    lines, problems = pieces[::2], Problems()
    source = tree.Source(path, display_name(path), "\n".join(lines))
    parsed = parse(source, problems)
    problems.raise_any()
    code = list(" " * len(source.text))  # With no comments, and with ";" after each row.
    for offset, statement in statements(source.text):
        code[offset : offset + len(statement)] = statement[:-1] + ";"
    blanked = "".join(code)
    for rows in filter(None, map(_rows_of, parsed)):
        table = [line for row in rows if (line := _table_line(row, blanked))]
        for line, parts in zip(table, _aligned(table, lines), strict=True):
            lines[line.number] = "".join(parts)
            shift = width_of("".join(parts[: -2 if line.comment else -1])) - line.last_start
            for number in line.continuations:  # They stay under the cell that they continue.
                rest = lines[number].lstrip(" ")
                if shift and rest and not rest[0].isspace():
                    lines[number] = " " * (len(lines[number]) - len(rest) + shift) + rest
    pieces[::2] = lines
    return "".join(pieces)


def _rows_of(statement: tree.Statement) -> list[Sequence[tree.Text | None]]:
    if isinstance(statement, tree.Slot):
        return [(morph.forms, morph.gloss, morph.features) for morph in statement.morphs]
    if isinstance(statement, tree.Unit):
        return [(entry.words, entry.gloss) for entry in statement.entries]
    if isinstance(statement, tree.Templates):
        rows = statement.rows
        has_heading = bool(rows) and all(map(_is_features, rows[0]))
        return [
            row if _is_features(row[0]) and (number or not has_heading) else (None, *row)
            for number, row in enumerate(rows)
        ]
    return []


def _is_features(text: tree.Text) -> bool:
    return text.value.startswith("[")


def _table_line(row: Sequence[tree.Text | None], code: str) -> _TableLine | None:
    """None if the row shares its line, or if one of its cells starts on a later line."""
    texts = [text for text in row if text]
    source, place, last = texts[0].source, texts[0].place, texts[-1]
    begin = texts[0].offset - place.column + 1
    line, line_code = place.text, code[begin : begin + len(place.text)].rstrip()
    starts = [text.offset - text.quoted - begin for text in texts]
    last_end = last.offset + len(last.value) + last.quoted - begin
    if line[: starts[0]].strip() or starts[-1] >= len(line) or re.search(r";.", line_code[last_end:]):
        return None
    context = _CONTEXT.search(line_code, last_end)
    bounds = [*starts, context.start() if context else len(line_code)]
    cells = (line[start:end].rstrip() for start, end in itertools.pairwise(bounds))
    last_line = source.place(code.index(";", begin + last_end)).line
    return _TableLine(
        number=place.line - 1,
        indent=line[: starts[0]],
        cells=tuple(next(cells) if text else "" for text in row),
        context=line[bounds[-1] : len(line_code)],
        comment=line[len(line_code) :].lstrip(),
        continuations=tuple(range(place.line, last_line)),
        last_start=width_of(line[: bounds[-1] if context else starts[-1]]),
    )


def _aligned(table: list[_TableLine], lines: list[str]) -> list[list[str]]:
    """Each line as its indent and its cells, with their padding.

    Contexts and comments line up only within a paragraph, so that one long row does not push them all away.
    """
    indent = min((line.indent for line in table), key=lambda text: len(text.expandtabs()), default="")
    rows = [[indent] for _ in table]
    for column in itertools.zip_longest(*(line.cells for line in table), fillvalue=""):
        _add_column(rows, column)
    paragraphs = [sum(not text.strip() for text in lines[table[0].number : line.number]) for line in table]
    for _, group in itertools.groupby(range(len(table)), key=paragraphs.__getitem__):
        members = list(group)
        for endings in ({i: table[i].context for i in members}, {i: table[i].comment for i in members}):
            having = [rows[i] for i in members if endings[i]]
            _add_column(having, list(filter(None, endings.values())))
    return rows


def _add_column(rows: list[list[str]], cells: Sequence[str]) -> None:
    start = max((width_of("".join(row)) + _GAP * (len(row) > 1) for row in rows), default=0)
    for row, cell in zip(rows, cells, strict=True):
        if cell:
            row[-1] += " " * (start - width_of("".join(row)))
            row.append(cell)
