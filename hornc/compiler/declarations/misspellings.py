"""The `misspellings` statement, whose rows are a kind of error, its cost, and perhaps some letters."""

from __future__ import annotations

from hornc.compiler.declarations.symbols import form_of
from hornc.errors import Problems, did_you_mean, mistake
from hornc.model.alphabet import Alphabet
from hornc.model.arrays import COST_SCALE
from hornc.model.misspellings import ALIKE, ERROR_KINDS, EXTRA, MISSING, ErrorCost, ErrorModel
from hornc.syntax import tree
from hornc.syntax.builder import cost_in
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

_REACH = "reach"


def read_error_model(program: Program, alphabet: Alphabet, problems: Problems) -> ErrorModel:
    costs, reach = [], 0
    for heading, *cells in (row for block in program.all(tree.Misspellings) for row in block.rows):
        with problems.gathered():
            kind, kinds = heading.value, (*ERROR_KINDS, _REACH)
            if kind not in kinds:
                hint = did_you_mean(kind, kinds) or f"; the rows are {', '.join(kinds)}"
                raise mistake(f"no row of 'misspellings' starts with '{kind}'{hint}", heading.place)
            if not cells:
                raise mistake(f"give the cost, as in: {kind} 6", heading.place)
            cost, letters = round(COST_SCALE * cost_in(cells[0])), cells[1:]
            _check_letters(heading, letters)
            if kind == _REACH:
                reach = cost
                continue
            in_symbols = all(alphabet.code(text.value) is not None or text.value == "0" for text in letters)
            costs.append(
                ErrorCost(kind, cost, tuple(form_of(alphabet, text) for text in letters), in_symbols)
            )
    return ErrorModel(tuple(costs), reach)


def _check_letters(heading: Text, letters: list[Text]) -> None:
    if heading.value == ALIKE and len(letters) < 2:
        raise mistake(
            "after the cost, list the letters that are taken for each other: alike 5 b d", heading.place
        )
    if letters and heading.value not in (ALIKE, MISSING, EXTRA):
        raise mistake(f"'{heading.value}' has a cost and nothing more", letters[0].place)
