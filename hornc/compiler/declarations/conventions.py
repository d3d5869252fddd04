"""The `text` statement: sentence marks, abbreviations, numbers and clitics."""

from __future__ import annotations

from typing import Any

from hornc.compiler.declarations.names import look_up
from hornc.errors import Problems, did_you_mean, mistake
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.model.alphabet import Alphabet
from hornc.model.arrays import COST_SCALE
from hornc.model.conventions import Clitic, Conventions
from hornc.syntax import tree
from hornc.syntax.builder import cost_in
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

_SINGLE_MARKS = ("in_words", "in_numbers", "in_abbreviations")
_LISTS = ("stops", *_SINGLE_MARKS, "abbreviations", "numerals", "stop_words", "names")
_HEADINGS = (*_LISTS, "clitic", "alternatives", "onset", "multiword", "capitals")


def read_conventions(program: Program, alphabet: Alphabet, problems: Problems) -> Conventions:
    found: dict[str, Any] = {}
    for heading, *cells in (row for block in program.all(tree.RunningText) for row in block.rows):
        with problems.gathered():
            name = heading.value
            if name not in _HEADINGS:
                hint = did_you_mean(name, _HEADINGS) or f"; the rows are {', '.join(_HEADINGS)}"
                raise mistake(f"no row of 'text' starts with '{name}'{hint}", heading.place)
            if name == "clitic":
                found["clitics"] = (*found.get("clitics", ()), _clitic(heading, cells, program))
            elif name == "alternatives":
                found[name] = (*found.get(name, ()), *_alternatives(heading, cells, program))
            elif name == "multiword":
                found[name] = _most_words(heading, cells)
            elif name == "capitals":
                if len(cells) != 1:
                    raise mistake("write what a missing or needless capital costs: capitals 5", heading.place)
                found[name] = round(COST_SCALE * cost_in(cells[0]))
            elif name == "onset":
                found["onset"], found["vowels"] = _onset(heading, cells, alphabet)
            else:
                found[name] = (*found.get(name, ()), *(_item(name, cell) for cell in cells))
    return Conventions(**found)


def _item(heading: str, cell: Text) -> str:
    text = cell.value
    if text.split() != [text]:
        raise mistake("this cannot be empty or have a space in it", cell.place)
    if heading in _SINGLE_MARKS and (len(text) > 1 or text.isalnum()):
        raise mistake(f"'{heading}' lists single punctuation marks, with spaces between them", cell.place)
    if heading == "stops" and any(map(str.isalnum, text)):
        raise mistake("a stop is made of punctuation marks", cell.place)
    return text


def _most_words(heading: Text, cells: list[Text]) -> int:
    if len(cells) != 1 or cells[0].value not in map(str, range(1, 10)):
        raise mistake("write the most words that a form can have, from 1 to 9: multiword 3", heading.place)
    return int(cells[0].value)


def _clitic(heading: Text, cells: list[Text], program: Program) -> Clitic:
    if len(cells) < 2:
        raise mistake("write a slot, then a part of speech: clitic preposition ADP", heading.place)
    name, pos, *forms = cells
    _check_morphs(name, forms, program)
    if pos.value not in UNIVERSAL_TAGS:
        hint = did_you_mean(pos.value, UNIVERSAL_TAGS)
        raise mistake(f"'{pos.value}' is not a Universal Dependencies part of speech{hint}", pos.place)
    return Clitic(name.value, pos.value, tuple(form.value for form in forms))


def _alternatives(heading: Text, cells: list[Text], program: Program) -> list[tuple[str, str]]:
    if len(cells) < 2:
        raise mistake("write a slot, then some of its morphs: alternatives past t", heading.place)
    name, *forms = cells
    _check_morphs(name, forms, program)
    return [(name.value, "" if form.value == "0" else form.value) for form in forms]


def _check_morphs(name: Text, forms: list[Text], program: Program) -> None:
    slot = look_up(name, "slot", {slot.name.value: slot for slot in program.all(tree.Slot)})
    listed = {form.lstrip("~"): form for morph in slot.morphs for form in morph.forms.value.split("/")}
    for form in forms:
        look_up(form, f"morph of the slot '{name.value}'", listed)


def _onset(heading: Text, cells: list[Text], alphabet: Alphabet) -> tuple[str, str]:
    if len(cells) < 2:
        raise mistake("write a consonant, then the vowels that it comes before: onset ' a i u", heading.place)
    onset, *vowels = (look_up(cell, "symbol", alphabet.codes) for cell in cells)
    return onset, "".join(vowels)
