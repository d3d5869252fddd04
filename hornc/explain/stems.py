"""What can stand in a stem's place: an entry, a root in a template, a member of a compound or a whole word.

>>> from hornc.explain.inspector import Inspector
>>> from hornc.tools.scaffold import STARTER
>>> english = Inspector(STARTER)
>>> [go], verb = english.lexemes_named("go"), english.graph.stems()[-1]
>>> [str(filling.entry) for filling in english.stems.fillings(verb, go, go.root)]
['the entry <go>', 'the entry <went>']
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import attrs

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.symbols import NO_FORM, is_mark
from hornc.compiler.grammar import Grammar
from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.compiler.morphotactics.shapes import Shape
from hornc.compiler.morphotactics.templates import TemplateCell
from hornc.explain.morphotactics import (
    BLOCKED,
    CLASH,
    ENTRY,
    NO_CELL,
    TEMPLATE,
    Formative,
    Note,
    Objection,
    SourceLine,
    line_of,
    written,
)
from hornc.features.space import LISTED, SHAPE
from hornc.features.weights import Weight, hull, meet
from hornc.fst.regex import Matcher
from hornc.io.files import display_name
from hornc.model.alphabet import STEM_END, STEM_START, radical_code, radical_number
from hornc.model.description import HEAD
from hornc.model.lexemes import Lexeme, Stem
from hornc.syntax import tree
from hornc.syntax.parser import Program

_FARTHEST_STEM_ROW = 200
_SEPARATORS = re.compile(r"[\s,;{}]")


class ListedStem(NamedTuple):
    lexeme: Lexeme
    stem: Stem


class _Gap(NamedTuple):
    """A cell of a table that is marked as having no form."""

    weight: Weight
    line: SourceLine


class FilledStem(NamedTuple):
    """What stands in a stem's place: an entry, and in a templatic word the template that it takes."""

    entry: Formative
    template: Formative | None = None

    @property
    def formatives(self) -> tuple[Formative, ...]:
        return (self.entry, self.template) if self.template else (self.entry,)

    @property
    def overt(self) -> Formative:
        """The one that has the stem's symbols."""
        return self.template or self.entry


class StemExpander:
    def __init__(self, grammar: Grammar, program: Program) -> None:
        self._statements = program.all(tree.Templates)
        self._gaps, self._cancelled = functools.cache(self._find_gaps), functools.cache(self._find_cancelled)
        self._grammar, self._space, self._matcher = grammar, grammar.space, Matcher()
        self.fillings = functools.lru_cache(maxsize=500)(self._fillings)
        self.line = functools.cache(self._line)
        self._line_of = functools.cache(lambda text: line_of(text.place))
        self._file = functools.cache(lambda key: display_name(grammar.sources.path(key)))
        self._rows = functools.cache(lambda key: grammar.sources.text(grammar.sources.path(key)).split("\n"))

    def member(self, use: StemPosition, symbols: str, listed: Sequence[ListedStem]) -> FilledStem:
        """A stem of a compound other than its head, from the entries that have it. It gives no features."""
        space, condition = self._space, use.condition
        fitting = [x for x in listed if condition is None or meet(space, x.stem.weight, condition)]
        lexeme, stem = (fitting or listed)[0]
        entry = self._entry(use, lexeme, symbols, (space.top,))
        if condition is None or fitting:
            return FilledStem(entry)
        mask = hull(f.mask for f in space.fields.values() if not f.mask & hull(stem.weight) & hull(condition))
        mask = mask or space.tested_by(condition)
        notes = (
            Note(f"{entry} allows only {written(space, stem.weight, mask)}", entry.line),
            Note(
                f"with these affixes, the member must be {written(space, condition, mask)}",
                line_of(use.place),
            ),
        )
        objection = Objection(CLASH, f"{entry} does not agree with its affixes in the compound", notes)
        return FilledStem(attrs.evolve(entry, objection=objection))

    def gap(self, template: Formative, weight: Weight) -> Note | None:
        """The `-` that keeps a template's table from having a cell for these features."""
        table, _, shape = template.owner.partition(" for ")
        return next(
            (_noted(g) for g in self._gaps(table, shape) if meet(self._space, g.weight, weight)), None
        )

    def _entry(self, use: StemPosition, lexeme: Lexeme, symbols: str, weight: Weight) -> Formative:
        name, line = self._grammar.alphabet.name(symbols), self.line(lexeme, symbols)
        underlying = STEM_START + symbols + STEM_END
        return Formative(ENTRY, use.lexicon, name, weight, line, underlying, lexeme.gloss, None, use, lexeme)

    def _fillings(self, use: StemPosition, lexeme: Lexeme, root: str, near: bool = False) -> list[FilledStem]:
        """`root` is the lexeme's own, unless the lexeme stands for guesses. `near` adds those refused."""
        found: list[FilledStem] = []
        for stem in lexeme.stems:
            symbols = stem.symbols or root
            weight = stem.weight if use.role == HEAD or use.table else (self._space.top,)
            entry = self._entry(use, lexeme, symbols, weight)
            shapes = self._space.fields[SHAPE].values_in(hull(stem.weight))
            if stem.is_whole != entry.is_whole:
                if near and stem.is_whole:
                    message = f"{entry} is a whole word, so it takes no affix and no rule changes it"
                    objection = Objection(BLOCKED, message, (Note("its use is 'whole'", entry.line),))
                    found.append(FilledStem(attrs.evolve(entry, objection=objection)))
            elif use.table is None or LISTED in shapes:
                found.append(FilledStem(entry))
            else:
                for shape in (shape for shape in self._grammar.tables[use.table] if shape.name in shapes):
                    of_shape = meet(self._space, weight, (self._space.only(SHAPE, shape.name),))
                    bare = attrs.evolve(entry, weight=of_shape, symbols="")
                    found += [
                        FilledStem(bare, t) for t in self._templates(use, use.table, shape, symbols, near)
                    ]
        return found

    def _templates(
        self, use: StemPosition, table: str, shape: Shape, root: str, near: bool
    ) -> Iterator[Formative]:
        owner = f"{table} for {shape.name}"
        cells: list[tuple[TemplateCell, Objection | None]] = [
            (c, None) for c in self._grammar.tables[table][shape]
        ]
        cells += self._cancelled(table, shape) if near else ()
        for radicals in self._splits(shape, root.removeprefix(shape.head), ()):
            codes = {ord(radical_code(number)): value for number, value in enumerate(radicals, 1)}
            for cell, objection in cells:
                symbols = STEM_START + cell.template.translate(codes) + STEM_END
                weight, line = use.seen(self._space, cell.weight), self._line_of(cell.text)
                yield Formative(TEMPLATE, owner, cell.text.value, weight, line, symbols, objection=objection)

    def _statements_for(self, table: str, shape: str) -> list[tree.Templates]:
        """A shape's own, and then those that it inherits from."""
        own = [s for s in self._statements if s.name.value == table and shape in [x.value for x in s.shapes]]
        return own + [other for s in own if s.like for other in self._statements_for(table, s.like.value)]

    def _find_gaps(self, table: str, shape: str) -> list[_Gap]:
        """The compiler keeps no trace of them, so they are read from the source."""
        space, gaps = self._space, []
        for statement in self._statements_for(table, shape):
            columns: list[Weight] = [(space.top,)]
            for row in statement.rows:
                headings = [weight_of(space, text) for text in row if text.value.startswith("[")]
                if len(headings) == len(row):
                    columns = headings
                for cell, column in zip(row[len(headings) :], columns, strict=False):
                    if is_mark(cell, NO_FORM):
                        weight = meet(space, column, headings[0]) if headings else column
                        gaps.append(_Gap(weight, line_of(cell.place)))
        return gaps

    def _find_cancelled(self, table: str, shape: Shape) -> list[tuple[TemplateCell, Objection]]:
        """The cells that a shape would inherit, but for a `-`."""
        parents = {s.like.value for s in self._statements_for(table, shape.name) if s.like}
        message = f"the templates of {table} for {shape.name} have no cell for these features"
        return [
            (attrs.evolve(cell, weight=weight), Objection(NO_CELL, message, (_noted(gap),)))
            for gap in self._gaps(table, shape.name)
            for parent, cells in self._grammar.tables[table].items()
            if parent.name in parents
            for cell in cells
            if (weight := meet(self._space, cell.weight, gap.weight))
            and all((radical_number(symbol) or 0) <= len(shape.radicals) for symbol in cell.template)
        ]

    def _splits(self, shape: Shape, rest: str, found: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        """Each way to read the rest of a root as the radicals that are still to be found."""
        if len(found) == len(shape.radicals):
            if not rest and all((found[a - 1] == found[b - 1]) == same for a, same, b in shape.comparisons):
                yield found
            return
        radical = shape.radicals[len(found)]
        positions = self._matcher.start(radical.pattern)
        for end in range(len(rest) + 1):
            if self._matcher.matched(positions) and rest.startswith(radical.tail, end):
                yield from self._splits(shape, rest[end + len(radical.tail) :], (*found, rest[:end]))
            positions = self._matcher.step(positions, rest[end : end + 1])

    def _line(self, lexeme: Lexeme, stem: str) -> SourceLine | None:
        """A lexeme records only its first row, so the row of an irregular stem is looked for below that."""
        if not lexeme.root:
            return None
        number = lexeme.line
        if stem != lexeme.root:
            name = self._grammar.alphabet.name(stem)
            rows = enumerate(self._rows(lexeme.file)[number - 1 : number - 1 + _FARTHEST_STEM_ROW], number)
            number = next((n for n, row in rows if name in row and _has_item(row, name)), number)
        return SourceLine(self._file(lexeme.file), number)


def _has_item(row: str, name: str) -> bool:
    return f" {_SEPARATORS.sub(' ', name)} " in f" {_SEPARATORS.sub(' ', row)} "


def _noted(gap: _Gap) -> Note:
    return Note("the cell is '-', which means that there is no form", gap.line)
