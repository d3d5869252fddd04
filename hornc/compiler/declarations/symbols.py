"""The statements about symbols and how they are written."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

import attrs

from hornc.compiler.declarations.conventions import read_conventions
from hornc.compiler.declarations.names import declared_twice
from hornc.errors import Problems, counted, mistake
from hornc.features.space import LENIENT, USAGE, VARIANT, FeatureSpace
from hornc.model.alphabet import MOST_SYMBOLS, Alphabet
from hornc.model.description import Notation
from hornc.model.marks import has_marks
from hornc.model.orthography import Letter, WritingSystem
from hornc.syntax import tree
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

NOTHING, NO_FORM = "0", "-"
_RESERVED = ("+", "<", ">", "__")
# What people mean by marks that they have not declared.
_MISTAKEN_MARKS = {
    "∅Øø": "nothing is written 0",
    "-": "a morph is written with no hyphen, an infix as <um>, and an edge in an example as +",
    "|~()": "write two forms as a/b, or as a/~b if the second is only a variant",
    "–—−": "type a plain hyphen (-)",
    "$^": "the edge of the word is #",
    "%": "a comment starts with '//'",
}


def is_mark(text: Text, mark: str) -> bool:
    return text.value == mark and not text.quoted


def form_of(alphabet: Alphabet, text: Text, also: str = "") -> str:
    """The symbols of a form that is written without spaces."""
    if is_mark(text, NOTHING):
        return ""
    for i, mark in enumerate(text.value if alphabet.spelt(text.value) is None else ""):
        if (hint := mistaken_mark(mark)) and not any(mark in name for name in alphabet.codes):
            raise mistake(f"'{mark}' is not a declared symbol{hint}", text.part(i, 1).place)
    return alphabet.split(text.value, text.place, also)


def mistaken_mark(mark: str) -> str:
    """The end of a message that says what to write instead, or ""."""
    return next((f"; {hint}" for marks, hint in _MISTAKEN_MARKS.items() if mark in list(marks)), "")


def read_alphabet(program: Program, problems: Problems) -> tuple[str, ...]:
    declared: dict[str, Text] = {}
    for statement in program.all(tree.Symbols):
        for name in statement.names:
            with problems.gathered():
                _check_symbol(name, len(declared))
                # A symbol that is already declared may still be named as unwritten or abstract.
                if name.value in declared and statement.kind == "symbols":
                    raise declared_twice(name, declared[name.value])
                declared.setdefault(name.value, name)
    if not program.all(tree.Symbols):
        problems.add(
            "this grammar declares no symbols; add a line like: symbols a b c", program.main.place(0)
        )
    return tuple(declared)


def _check_symbol(name: Text, declared_before: int) -> None:
    if not name.value or name.value in (NOTHING, *_RESERVED) or not name.value.isprintable():
        raise mistake(
            f"'{name.value}' cannot be a symbol: 0 means nothing, + < > are edges, and __ is a gap",
            name.place,
        )
    if is_mark(name, "#") or is_mark(name, "="):
        message = "a comment starts with '//'" if name.value == "#" else "symbols are listed with no '='"
        raise mistake(f'{message}; if this is a symbol, write "{name.value}"', name.place)
    if len(name.value) > 1 and " " in name.value:
        raise mistake(
            "a symbol cannot have a space in it; list symbols with no quotes around them", name.place
        )
    if declared_before == MOST_SYMBOLS:
        message = f"a grammar can have {MOST_SYMBOLS} symbols; for a syllabary, use a 'script' table"
        raise mistake(message, name.place)


def read_writing(program: Program, alphabet: Alphabet, problems: Problems) -> WritingSystem:
    silent, abstract = (
        {name.value: name for s in program.all(tree.Symbols) if s.kind == kind for name in s.names}
        for kind in ("unwritten", "abstract")
    )
    for name in silent.keys() & abstract.keys():
        problems.add(f"'{name}' cannot be both unwritten and abstract", abstract[name].place)
    unwritten, letterless = (
        "".join(map(alphabet.codes.__getitem__, names)) for names in (silent, silent | abstract)
    )
    letters: dict[str, tuple[Letter, Text]] = {}
    series = 0
    for script in program.all(tree.Script):
        with problems.gathered():
            columns = [form_of(alphabet, heading) for row in script.rows[:1] for heading in row]
            for row in script.rows[1:]:
                series += 1
                with problems.gathered():
                    _add_series(letters, row, columns, series, alphabet, letterless)
    texts = [*letters] or [name for name, code in alphabet.codes.items() if code not in letterless]
    marks = [mark for statement in program.all(tree.Ignore) for mark in statement.marks]
    inside_letters = set(unicodedata.normalize("NFD", "".join(texts))) - set("".join(texts))
    # Taking é apart would lose its accent, if that mark is to be ignored where it stands alone.
    decomposed = has_marks(texts) and inside_letters.isdisjoint(mark.value for mark in marks)
    known = set(letters) or set("".join(texts) + unicodedata.normalize("NFD", "".join(texts)) * decomposed)
    if not letters and len(known) > MOST_SYMBOLS:
        problems.add(f"the symbols use more than {MOST_SYMBOLS} different characters", program.main.place(0))
    for mark in (mark for mark in marks if not is_mark(mark, "case")):
        if mark.value in known:
            problems.add(f"'{mark.value}' is a letter of this language, so it cannot be ignored", mark.place)
        elif mark.value.isalpha() and len(mark.value) > 1 and not mark.quoted:
            problems.add("write 'ignore case', or put the mark to be ignored in double quotes", mark.place)
    return WritingSystem(
        unwritten=unwritten,
        letters=tuple(letter for letter, _ in letters.values()),
        same=tuple(_same_letters(program, known, problems)),
        ignored=tuple(mark.value for mark in marks if mark.value and not is_mark(mark, "case")),
        ignore_case=any(is_mark(mark, "case") for mark in marks),
        conventions=read_conventions(program, alphabet, problems),
        abstract="".join(map(alphabet.codes.__getitem__, abstract)),
        case_pairs=tuple(_case_pairs(program, known, problems)),
        decomposed=decomposed,
    )


def _add_series(
    letters: dict[str, tuple[Letter, Text]],
    row: tuple[Text, ...],
    columns: list[str],
    series: int,
    alphabet: Alphabet,
    unwritten: str,
) -> None:
    heading, *cells = row
    check_width(row, len(cells), len(columns))
    start = form_of(alphabet, heading)
    for cell, column in zip(cells, columns, strict=True):
        if is_mark(cell, NO_FORM):
            continue
        if cell.value in letters:
            raise declared_twice(cell, letters[cell.value][1])
        if not cell.value or not start + column or set(start + column) & set(unwritten):
            raise mistake("a letter must stand for one or more written symbols", cell.place)
        letters[cell.value] = (Letter(cell.value, start + column, series, start), cell)


def check_width(row: tuple[Text, ...], cells: int, columns: int) -> None:
    if cells != columns:
        at = row[-1] if cells < columns else row[len(row) - cells + columns]
        message = f"this row has {counted(cells, 'cell')}, but the table has {counted(columns, 'column')}"
        raise mistake(message + ("; write - for an empty cell" if cells < columns else ""), at.place)


def _same_letters(program: Program, known: set[str], problems: Problems) -> list[tuple[str, ...]]:
    groups = []
    for statement in program.all(tree.SameLetters):
        usual, *others = statement.letters
        taken = [other for other in others if other.value in known or not other.value]
        if not (usual.value in known or (usual.value and known.issuperset(usual.value))):
            problems.add(
                f"'{usual.value}' is not a letter of this language; put the usual letter first", usual.place
            )
        elif taken:
            problems.add(f"'{taken[0].value}' is already a letter in its own right", taken[0].place)
        else:
            groups.append(tuple(letter.value for letter in statement.letters))
    return groups


def _case_pairs(program: Program, known: set[str], problems: Problems) -> Iterator[tuple[str, str]]:
    for statement in program.all(tree.Ignore):
        for capital, *small in statement.case_pairs:
            if not any(is_mark(mark, "case") for mark in statement.marks) or len(small) != 1:
                problems.add(
                    "list each capital and its small letter like: ignore case { I ı; İ i }", capital.place
                )
            elif small[0].value not in known:
                message = f"'{small[0].value}' is not a letter of this language; put the capital first"
                problems.add(message, small[0].place)
            else:
                yield capital.value, small[0].value


def read_notations(program: Program, alphabet: Alphabet, problems: Problems) -> tuple[Notation, ...]:
    """Statements with one name add up, so that a grammar can extend a notation that it includes."""
    notations: dict[str, Notation] = {}
    for statement in program.all(tree.Notation):
        name = statement.name.value
        notation = notations.setdefault(name, Notation(name, statement.as_typed, {}))
        if notation.as_typed != statement.as_typed:
            problems.add(
                "either every statement of a notation says 'as typed', or none does", statement.name.place
            )
        for row in statement.rows:
            with problems.gathered():
                if len(row) != 2 or not (symbols := form_of(alphabet, row[0])):
                    raise mistake("a row of a notation is some symbols, then how to show them", row[0].place)
                notation.spellings[symbols] = "" if is_mark(row[1], NOTHING) else row[1].value
    return tuple(notations.values())


_LONGEST = 60


@attrs.frozen
class Alternative:
    text: Text
    usage: int  # The structure that says who may use it.
    cost: int


def alternatives_in(cell: Text, space: FeatureSpace) -> list[Alternative]:
    """The forms in a cell, the preferred one first."""
    alternatives = []
    for rank, match in enumerate(re.finditer(r"(?:^|/)(~?)([^/]*)", cell.value)):
        text = cell.part(match.start(2), len(match.group(2)))
        if not 0 < len(text.value) <= _LONGEST:
            raise mistake(
                f"a form has 1 to {_LONGEST} symbols; write 0 for none, and no space around /", text.place
            )
        usage = space.only(USAGE, VARIANT, LENIENT) if match.group(1) else space.top
        alternatives.append(Alternative(text, usage, rank))
    return alternatives
