"""The `numbers`, `romanization` and `paradigm` statements, gathered into one record."""

from __future__ import annotations

from hornc.compiler.declarations.numbers import read_numbers
from hornc.compiler.declarations.paradigms import read_paradigms
from hornc.compiler.declarations.schemes import read_schemes
from hornc.errors import Problems
from hornc.features.space import FeatureSpace
from hornc.model.alphabet import Alphabet
from hornc.model.container import to_json
from hornc.model.orthography import WritingSystem
from hornc.model.standard_tables import DECIMAL, StandardTables
from hornc.model.standards import Standards
from hornc.syntax import tree
from hornc.syntax.parser import Program


def read_standards(
    program: Program, alphabet: Alphabet, writing: WritingSystem, space: FeatureSpace, problems: Problems
) -> Standards:
    def blocks(keyword: str) -> list[tree.Table]:
        return [block for block in program.all(tree.Table) if block.keyword.value == keyword]

    wordings, groups = read_numbers(blocks("numbers"), space, problems)
    schemes = read_schemes(blocks("romanization"), alphabet, problems)
    tables = StandardTables(wordings, schemes, read_paradigms(blocks("paradigm"), space, problems))
    usual, points = Standards(), "".join(row.written for row in wordings if row.kind == DECIMAL)
    spellings = (text for one in schemes for text, letter in one.letters.items() if letter.isalpha())
    marks = {*"".join(spellings), *"".join(scheme.separator for scheme in schemes)}
    return Standards(
        group_marks=groups or usual.group_marks * (usual.group_marks not in points),
        decimal_marks=points or usual.decimal_marks * (usual.decimal_marks not in groups),
        word_marks="".join(sorted(mark for mark in marks if not mark.isalnum())),
        tables=to_json(tables).decode(),
    )
