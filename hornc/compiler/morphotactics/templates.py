"""Tables of templates, with inheritance worked out. A template such as `1e2_e3` turns `sbr` into `seb_er`.

>>> from hornc.compiler.grammar import read_grammar
>>> from hornc.io.sources import Sources, find_grammar
>>> grammar = read_grammar(Sources(find_grammar("am")))
>>> "1e2_e3" in [cell.text.value for cells in grammar.tables["verb_stem"].values() for cell in cells]
True
"""

from __future__ import annotations

import functools
from collections import defaultdict

import attrs

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import look_up
from hornc.compiler.declarations.symbols import NO_FORM, alternatives_in, check_width, form_of, is_mark
from hornc.compiler.morphotactics.shapes import Shape
from hornc.errors import Problems, counted, mistake
from hornc.features.space import FeatureSpace
from hornc.features.weights import Weight, subtract, unify
from hornc.model.alphabet import Alphabet, radical_number
from hornc.syntax import tree
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

_INHERITED = "."
_uncovered = functools.lru_cache(maxsize=4096)(subtract)  # Most edits leave the tables as they were.


@attrs.frozen
class TemplateCell:
    template: str  # Symbols, edges and radical codes.
    text: Text
    weight: Weight
    cost: int


TemplateTable = dict[Shape, list[TemplateCell]]


@attrs.define
class _Block:
    """What the statements for one table and shape say, before inheritance."""

    cells: list[TemplateCell] = attrs.Factory(list)
    covered: Weight = ()
    parents: list[Text] = attrs.Factory(list)


def read_tables(
    program: Program,
    shapes: dict[str, Shape | None],
    alphabet: Alphabet,
    space: FeatureSpace,
    problems: Problems,
) -> dict[str, TemplateTable]:
    blocks: dict[str, dict[str, _Block]] = defaultdict(lambda: defaultdict(_Block))
    for statement in program.all(tree.Templates):
        of_table = blocks[statement.name.value]
        written = _read_block(statement, alphabet, space, problems)
        for name in statement.shapes:
            with problems.gathered():
                look_up(name, "shape", shapes)
                block = of_table[name.value]
                block.cells += written.cells
                block.covered += written.covered
                block.parents += written.parents

    tables: dict[str, TemplateTable] = {}
    for table, of_table in blocks.items():
        tables[table] = {}
        for shape in shapes.values():
            if shape and shape.name in of_table:
                with problems.gathered():
                    tables[table][shape] = _with_inherited(of_table, (shape.name,), space)
                    _check_radicals(shape, tables[table][shape], problems)
    return tables


def _read_block(
    statement: tree.Templates, alphabet: Alphabet, space: FeatureSpace, problems: Problems
) -> _Block:
    block, rows = _Block(parents=[statement.like] if statement.like else []), list(statement.rows)
    if not rows and not statement.like:
        problems.add("this table is empty", statement.name.place)
    columns: list[Weight] = [(space.top,)]
    if rows and all(map(_is_features, rows[0])):
        headings = rows.pop(0)
        columns = [(space.top,)] * len(headings)
        for i, heading in enumerate(headings):
            with problems.gathered():
                columns[i] = weight_of(space, heading)
    for row in rows:
        with problems.gathered():
            cells = row[_is_features(row[0]) :]
            if misplaced := next(filter(_is_features, cells), None):
                raise mistake("features can only head a row or a column", misplaced.place)
            check_width(row, len(cells), len(columns))
            row_weight = weight_of(space, row[0] if _is_features(row[0]) else None)
            for cell, column in zip(cells, columns, strict=True):
                with problems.gathered():
                    _add_cell(block, cell, unify(space, row_weight, column), alphabet, space)
    return block


def _is_features(text: Text) -> bool:
    return text.value.startswith("[")


def _add_cell(block: _Block, cell: Text, weight: Weight, alphabet: Alphabet, space: FeatureSpace) -> None:
    if is_mark(cell, _INHERITED):
        if not block.parents:
            raise mistake("'.' keeps an inherited cell, but this table is not 'like' another", cell.place)
        return
    block.covered += weight
    if is_mark(cell, NO_FORM):
        return
    if not weight:
        raise mistake("the features of this cell's row and column contradict each other", cell.place)
    for form in alternatives_in(cell, space):
        template = form_of(alphabet, form.text, "+123456789")
        block.cells.append(TemplateCell(template, form.text, unify(space, weight, (form.usage,)), form.cost))


def _with_inherited(
    blocks: dict[str, _Block], lineage: tuple[str, ...], space: FeatureSpace
) -> list[TemplateCell]:
    block = blocks[lineage[-1]]
    cells = list(block.cells)
    for parent in block.parents:
        look_up(parent, "shape with this table", blocks)
        if parent.value in lineage:
            raise mistake(
                f"these tables inherit from each other: {' -> '.join((*lineage, parent.value))}", parent.place
            )
        for cell in _with_inherited(blocks, (*lineage, parent.value), space):
            if weight := _uncovered(space, cell.weight, block.covered):
                cells.append(attrs.evolve(cell, weight=weight))
    return cells


def _check_radicals(shape: Shape, cells: list[TemplateCell], problems: Problems) -> None:
    for cell in cells:
        for number in filter(None, map(radical_number, cell.template)):
            if number > len(shape.radicals):
                has = counted(len(shape.radicals), "radical")
                place = cell.text.part(cell.text.value.index(str(number)), 1).place
                problems.add(f"the shape {shape.name} has {has}, so there is no radical {number}", place)
