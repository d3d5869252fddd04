"""The `numbers` statement: the words for numbers, signs and abbreviations, as in `20 ሃያ $rest`."""

from __future__ import annotations

from collections.abc import Sequence

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import declared_twice
from hornc.errors import Problems, did_you_mean, mistake
from hornc.features.space import FeatureSpace
from hornc.model.standard_tables import (
    ABBREVIATION,
    CARDINAL,
    DECIMAL,
    ORDINAL,
    SIGN,
    TIME,
    VARIABLE,
    VARIABLES,
    Wording,
)
from hornc.syntax import tree
from hornc.syntax.tree import Text

_GROUP = "group"
_HEADINGS = (_GROUP, *(kind for kind in VARIABLES if kind != CARDINAL))
_MOST_DIGITS = 30
_NEEDED = {
    CARDINAL: 0,
    ORDINAL: 0,
    TIME: 1,
    SIGN: 1,
}  # How many of its variables, if a row need not have all.


def read_numbers(
    blocks: Sequence[tree.Table], space: FeatureSpace, problems: Problems
) -> tuple[tuple[Wording, ...], str]:
    """The wordings, and the marks that set off thousands."""
    wordings: list[Wording] = []
    groups: dict[str, Text] = {}
    seen: dict[tuple[str, str, frozenset[str]], Text] = {}
    for block in blocks:
        if block.name:
            problems.add("'numbers' takes no name; write: numbers { 1 one; 2 two }", block.name.place)
        for heading, *cells in block.rows:
            with problems.gathered():
                kind = _kind(heading)
                written, *words = [heading, *cells] if kind == CARDINAL else cells or [heading]
                if kind == _GROUP:
                    groups |= {mark: cell for cell in cells for mark in _written(kind, cell)}
                    continue
                if not words:
                    raise mistake("this row needs what is written, and then its words", heading.place)
                for text in _written(kind, written):
                    row = Wording(kind, text, _cells(kind, words, space))
                    _check_variables(row, written)
                    if (first := seen.setdefault((kind, text, row.variables), written)) is not written:
                        raise declared_twice(written, first)
                    wordings.append(row)
    for point in (row.written for row in wordings if row.kind == DECIMAL and row.written in groups):
        problems.add(f"'{point}' cannot both set off thousands and start decimals", groups[point].place)
    numbers = {row[0].value for block in blocks for row in block.rows}
    missing = [digit for digit in "0123456789" if digit not in numbers]
    if missing and any(row.kind != ABBREVIATION for row in wordings):
        problems.add(f"every digit needs a word; add rows for {', '.join(missing)}", blocks[0].keyword.place)
    return tuple(wordings), "".join(groups)


def _kind(heading: Text) -> str:
    if heading.value[:1].isdigit():
        return CARDINAL
    if heading.value not in _HEADINGS:
        hint = did_you_mean(heading.value, _HEADINGS) or f"; start with a number or {', '.join(_HEADINGS)}"
        raise mistake(f"no row of 'numbers' starts with '{heading.value}'{hint}", heading.place)
    return heading.value


def _written(kind: str, cell: Text) -> list[str]:
    """Several marks or abbreviations may share a row, in quotes."""
    texts = cell.value.split()
    if kind in (CARDINAL, ORDINAL):
        if not (cell.value.isdecimal() and len(cell.value) <= _MOST_DIGITS):
            raise mistake(f"write a whole number of up to {_MOST_DIGITS} digits, with no marks", cell.place)
        return [str(int(cell.value))]
    if not texts or any(map(str.isdecimal, cell.value)):
        raise mistake(f"after '{kind}' comes what is written, which has no digits", cell.place)
    if kind not in (SIGN, ABBREVIATION) and any(len(text) > 1 or text.isalnum() for text in texts):
        raise mistake(f"after '{kind}' comes a punctuation mark, or several in quotes: \"- –\"", cell.place)
    return texts


def _cells(kind: str, words: list[Text], space: FeatureSpace) -> tuple[str, ...]:
    for cell in words:
        if cell.value.startswith("["):
            if cell is words[0]:
                raise mistake("features come after the word that they inflect", cell.place)
            if len(weight_of(space, cell)) != 1:
                raise mistake("these features must name one form", cell.place)
        elif cell.value.split() != [cell.value]:
            raise mistake("a word cannot be empty or have a space in it", cell.place)
        elif "$" in cell.value:
            found = VARIABLE.fullmatch(cell.value)
            if not found or found[2] not in VARIABLES[kind] or cell.value.count("$") > 1:
                known = ", ".join(f"${name}" for name in VARIABLES[kind]) or "none"
                raise mistake(f"'{cell.value}' is not a variable of this row, which has {known}", cell.place)
    return tuple(cell.value for cell in words)


def _check_variables(row: Wording, written: Text) -> None:
    for name in VARIABLES[row.kind][: _NEEDED.get(row.kind)]:
        if name not in row.variables:
            raise mistake(f"this row must say ${name}", written.place)
    # These would be the number itself, so saying it would never end.
    if row.kind == CARDINAL and row.variables and len(row.written) == 1:
        raise mistake("a number below 10 is not made of others; give its word", written.place)
