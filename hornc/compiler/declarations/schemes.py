"""The `romanization` statement. Like a script, it is a table whose letters stand for their two headings."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import attrs

from hornc.errors import Problems, mistake
from hornc.model.alphabet import Alphabet
from hornc.model.standard_tables import ROOTS, Scheme
from hornc.syntax import tree
from hornc.syntax.tree import Text

_SPOKEN, _SEPARATOR, _ESCAPE = "spoken", "separator", "escape"
_NOTHING, _NO_LETTER = "0", "-"


def read_schemes(blocks: Sequence[tree.Table], alphabet: Alphabet, problems: Problems) -> tuple[Scheme, ...]:
    """Blocks with one name make one scheme."""
    schemes: dict[str, Scheme] = {}
    for block in blocks:
        with problems.gathered():
            if block.name is None:
                raise mistake("name the scheme, as in: romanization sera { ... }", block.keyword.place)
            scheme, rows = schemes.get(name := block.name.value) or Scheme(name, {}, {}), []
            for row in block.rows:
                if row[0].value == _SEPARATOR:
                    scheme = attrs.evolve(scheme, separator=_mark(row, scheme.escape))
                elif row[0].value == _ESCAPE:
                    scheme = attrs.evolve(scheme, escape=_mark(row, scheme.separator))
                else:
                    rows.append(row)
            schemes[name] = scheme
            for row in rows[1:]:
                with problems.gathered():
                    if rows[0][0].value == _SPOKEN:
                        _add_sound(scheme, row, alphabet)
                    else:
                        _add_letters(scheme, rows[0], row, alphabet)
            for mark in filter(None, (scheme.separator, scheme.escape)):
                if any(spelling.startswith(mark) for spelling in scheme.letters):
                    raise mistake(
                        f"'{mark}' has a job in this scheme, so no letter can start with it", block.name.place
                    )
    return tuple(schemes.values())


def _mark(row: Sequence[Text], taken: str) -> str:
    if len(row) != 2 or len(mark := row[1].value) != 1 or mark.isalnum() or mark.isspace() or mark == taken:
        raise mistake(
            f"after '{row[0].value}' comes one punctuation mark, which has no other job", row[0].place
        )
    return mark


def _add_sound(scheme: Scheme, row: Sequence[Text], alphabet: Alphabet) -> None:
    if len(row) != 2 or not row[0].value:
        raise mistake("write symbols, and then the text for them: x sh", row[0].place)
    scheme.sounds[alphabet.split(row[0].value, row[0].place)] = _text(row[1].value)


def _add_letters(scheme: Scheme, columns: Sequence[Text], row: Sequence[Text], alphabet: Alphabet) -> None:
    heading, *letters = row
    if len(letters) != len(columns):
        raise mistake(
            f"this row fills {len(letters)} of {len(columns)} columns; write - for an empty cell",
            heading.place,
        )
    for column, letter in zip(columns, letters, strict=True):
        if letter.value == _NO_LETTER:
            continue
        if len(letter.value) != 1:
            raise mistake("a cell holds one letter", letter.place)
        for start, end in itertools.product(heading.value.split("/"), column.value.split("/")):
            if not (spelling := _text(start) + _text(end)):
                raise mistake("both headings of this letter are empty", letter.place)
            if scheme.name == ROOTS and alphabet.code(spelling) is None:
                raise mistake(f"'{spelling}' is not made of declared symbols", heading.place)
            if (other := scheme.letters.setdefault(spelling, letter.value)) != letter.value:
                raise mistake(f"'{spelling}' already stands for {other}", letter.place)


def _text(heading: str) -> str:
    return "" if heading == _NOTHING else heading
