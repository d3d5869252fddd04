"""Slots, morphs, shapes and template cells that no word can have, judging by features alone."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterator

from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.explain.bench import Bench
from hornc.explain.pieces import Piece, line_of, meet
from hornc.explain.routes import END, START
from hornc.features.space import SHAPE
from hornc.features.weights import Weight, hull
from hornc.model.description import COPY
from hornc.syntax.tree import Text
from hornc.tools.check.doubts import Doubt


class Reach:
    def __init__(self, bench: Bench) -> None:
        self._bench, self._space = bench, bench.space
        frames = bench.compiled.description.frames
        self._heads = {(frame.lexicon, len(frame.stems.replace(COPY, ""))) for frame in frames}
        self.possible = functools.cache(self._possible)

    def doubts(self) -> Iterator[Doubt]:
        grammar, routes, around = self._bench.grammar, self._bench.routes, self._surroundings()
        for slot in grammar.slots.values():
            if not any(morph in routes.morphs for morph in slot.morphs):
                yield Doubt(line_of(slot.place), f"no word class uses the slot {slot.name}")
                continue
            for morph in slot.morphs:
                piece = routes.morphs.get(morph)
                if not (piece and self._fits(morph.weight, around[piece])):
                    form = morph.name or "0"
                    message = (
                        f"no word can have the {slot.name} '{form}': its features clash wherever it stands"
                    )
                    yield Doubt(line_of(morph.place), message)
        for name in grammar.tables:
            yield from self._of_table(
                name, [v for use in routes.stems() if use.table == name for v in around[use]]
            )
        for name in self._bench.lexicons.keys() - {use.lexicon for use in routes.stems()}:
            for line in self._bench.lexicon_lines(name)[:1]:
                yield Doubt(line, f"no word class uses the lexicon {name}")

    def _of_table(self, name: str, around: list[int]) -> Iterator[Doubt]:
        bench, table = self._bench, self._bench.grammar.tables[name]
        lexicons = {use.lexicon for use in bench.routes.stems() if use.table == name}
        lexemes = map(bench.compiled.lexeme, range(bench.compiled.lexeme_count))  # Guesses among them.
        had = hull(hull(s.weight) for x in lexemes if bench.lexicon_of(x) in lexicons for s in x.stems)
        rooted = [shape for shape in table if had & self._space.fields[SHAPE].bits[shape.name]]
        inherited = {cell.text for shape in rooted for cell in table[shape]}
        cells: dict[Text, bool] = defaultdict(bool)
        for shape, of_shape in table.items():
            if shape not in rooted and of_shape and not any(cell.text in inherited for cell in of_shape):
                yield Doubt(
                    line_of(shape.place), f"no root that takes the table {name} has the shape {shape.name}"
                )
            for cell in of_shape if shape in rooted else ():
                weight = meet(self._space, cell.weight, (self._space.only(SHAPE, shape.name),))
                cells[cell.text] = cells[cell.text] or self._fits(weight, around)
        for text in (text for text, reached in cells.items() if not reached):
            yield Doubt(line_of(text.place), f"no word has the features of the template {text.value}")

    def _fits(self, weight: Weight, around: list[int]) -> bool:
        return any(map(self.possible, meet(self._space, weight, tuple(around))))

    def _possible(self, vector: int) -> bool:
        """Whether the slots, tables and constraints of some word class allow a structure."""
        plan = self._bench.engine.generator.planner.plan
        return any(plan(vector, lexicon, (self._space.top,), roots) for lexicon, roots in self._heads)

    def _surroundings(self) -> dict[Piece | StemPosition, list[int]]:
        """For each place where a piece can stand, what all the routes through that place agree on."""
        moves, space = self._bench.routes.moves, self._space
        arriving = defaultdict(list)
        for source, leaving in enumerate(moves):
            for item, target in leaving:
                arriving[target].append((item, source))

        @functools.cache
        def holds(node: int, goal: int) -> int:
            if node == goal:
                return space.top
            ways = moves[node] if goal == END else arriving[node]
            weights = (
                (i.weight if isinstance(i, Piece) else (space.top,), holds(to, goal)) for i, to in ways
            )
            return hull(vector for weight, rest in weights for vector in meet(space, weight, (rest,)))

        around: dict[Piece | StemPosition, list[int]] = defaultdict(list)
        for source, leaving in enumerate(moves):
            for item, target in leaving:
                around[item].append(holds(source, START) & holds(target, END))
        return around
