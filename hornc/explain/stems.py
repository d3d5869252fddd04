"""The stems that a lexeme can have in a word: as listed, or put through each template of its shape."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator

from hornc.compiler.grammar import Grammar
from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.compiler.morphotactics.shapes import Shape
from hornc.explain.pieces import ENTRY, TEMPLATE, Line, Piece, line_of, meet
from hornc.features.space import LISTED, SHAPE
from hornc.features.weights import hull
from hornc.fst.regex import Matcher
from hornc.io.files import display_name
from hornc.model.alphabet import STEM_END, STEM_START, radical_code
from hornc.model.description import HEAD
from hornc.model.lexemes import Lexeme

Filling = tuple[Piece, ...]
"""An entry, or an entry and its template."""

_FARTHEST_STEM_ROW = 200


class Stems:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._space, self._matcher = grammar, grammar.space, Matcher()
        self.fillings = functools.lru_cache(maxsize=500)(self._fillings)
        self.line = functools.cache(self._line)
        self._line_of = functools.cache(lambda text: line_of(text.place))
        self._file = functools.cache(lambda key: display_name(grammar.sources.path(key)))

    def member(self, use: StemPosition, root: str, lexeme: Lexeme | None) -> Filling:
        """A stem of a compound other than its head. It gives the word no features."""
        name, symbols = self._grammar.alphabet.name(root), STEM_START + root + STEM_END
        line, gloss = (self.line(lexeme, root), lexeme.gloss) if lexeme else (None, "")
        return (Piece(ENTRY, use.lexicon, name, (self._space.top,), line, symbols, gloss),)

    def _fillings(self, use: StemPosition, lexeme: Lexeme, root: str) -> list[Filling]:
        """`root` is the lexeme's own, unless the lexeme stands for guesses."""
        found: list[Filling] = []
        for stem in lexeme.stems:
            symbols = stem.symbols or root
            weight = stem.weight if use.role == HEAD or use.table else (self._space.top,)
            name, line = self._grammar.alphabet.name(symbols), self.line(lexeme, symbols)
            shapes = self._space.fields[SHAPE].values_in(hull(stem.weight))
            if use.table is None or LISTED in shapes:
                underlying = STEM_START + symbols + STEM_END
                found.append((Piece(ENTRY, use.lexicon, name, weight, line, underlying, lexeme.gloss),))
                continue
            for shape in self._grammar.tables[use.table]:
                if shape.name in shapes:
                    of_shape = meet(self._space, weight, (self._space.only(SHAPE, shape.name),))
                    entry = Piece(ENTRY, use.lexicon, name, of_shape, line, gloss=lexeme.gloss)
                    found += [(entry, template) for template in self._templates(use.table, shape, symbols)]
        return found

    def _templates(self, table: str, shape: Shape, root: str) -> Iterator[Piece]:
        owner = f"{table} for {shape.name}"
        for radicals in self._splits(shape, root.removeprefix(shape.head), ()):
            codes = {ord(radical_code(number)): value for number, value in enumerate(radicals, 1)}
            for cell in self._grammar.tables[table][shape]:
                symbols = STEM_START + cell.template.translate(codes) + STEM_END
                yield Piece(TEMPLATE, owner, cell.text.value, cell.weight, self._line_of(cell.text), symbols)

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

    def _line(self, lexeme: Lexeme, stem: str) -> Line | None:
        """A lexeme records only its first row, so the row of an irregular stem is looked for below that."""
        if not lexeme.root:
            return None
        number, sources = lexeme.line, self._grammar.sources
        if stem != lexeme.root:
            name = re.compile(rf"(?<![^\s,;{{]){re.escape(self._grammar.alphabet.name(stem))}(?![^\s,;}}])")
            rows = sources.text(sources.path(lexeme.file)).split("\n")[number - 1 :][:_FARTHEST_STEM_ROW]
            number += next((offset for offset, row in enumerate(rows) if name.search(row)), 0)
        return Line(self._file(lexeme.file), number)
