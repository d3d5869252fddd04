"""The part of the network that turns roots into stems.

A template is cut into pieces, each of which reads a radical and writes it with the vowels after it.
Radicals that are copied, reordered or compared share a piece. Templates share their first pieces as a
trie, which keeps lookup from branching. After the piece that carries a template's name and weight, they
share their last pieces, which keeps rules from multiplying states. So that piece is the first that is
the template's own, that ends in a bare radical, or that is the last but one.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

from hornc.compiler.morphotactics.shapes import Shape
from hornc.compiler.morphotactics.templates import TemplateTable
from hornc.errors import mistake
from hornc.features.space import SHAPE
from hornc.features.weights import Weight, simplify
from hornc.fst.machine import Fst
from hornc.fst.regex import Regex, determinise
from hornc.model.alphabet import radical_number
from hornc.syntax.tree import Text

TemplatePart = tuple[tuple[str, str], ...] | Regex
"""The (root symbols, stem symbols) pairs that it allows, or else a pattern that it copies once."""

_EMPTY: TemplatePart = (("", ""),)


@functools.lru_cache(maxsize=4096)  # Word classes share tables, and most edits leave them as they were.
def pieces_of(shape: Shape, template: str, text: Text) -> tuple[TemplatePart, ...]:
    pieces: list[TemplatePart] = []
    for piece in _cut(shape, template, text):
        last = pieces[-1] if pieces else None
        if isinstance(last, tuple) and isinstance(piece, tuple) and len(piece) == 1:
            pieces[-1] = tuple((root + piece[0][0], stem + piece[0][1]) for root, stem in last)
        elif piece != _EMPTY:
            pieces.append(piece)
    return tuple(pieces)


def _cut(shape: Shape, template: str, text: Text) -> Iterator[TemplatePart]:
    count = len(shape.radicals)
    numbers = [radical_number(symbol) or 0 for symbol in template]

    def first_beyond(radical: int) -> int:
        return next((i for i, number in enumerate(numbers) if number > radical), len(template))

    start, first = first_beyond(0), 1
    yield ((shape.head, template[:start]),)
    for last in range(1, count + 1):
        end = first_beyond(last)
        compared = any(min(a, b) <= last < max(a, b) for a, _, b in shape.comparisons)
        if not compared and not any(0 < number <= last for number in numbers[end:]):
            yield from _group(shape, range(first, last + 1), template[start:end], text)
            start, first = end, last + 1


def _group(shape: Shape, numbers: range, template: str, text: Text) -> Iterator[TemplatePart]:
    unbounded = [number for number in numbers if shape.radicals[number - 1].values is None]
    if not unbounded:
        yield tuple(
            (
                "".join(value + shape.radicals[number - 1].tail for number, value in filled.items()),
                "".join(filled.get(radical_number(symbol) or 0, symbol) for symbol in template),
            )
            for filled in shape.combinations(numbers, text.place)
        )
    elif len(numbers) == 1 and sum(radical_number(symbol) is not None for symbol in template) == 1:
        yield shape.radicals[numbers[0] - 1].pattern
        yield ((shape.radicals[numbers[0] - 1].tail, template[1:]),)
    else:
        raise mistake(
            f"radical {unbounded[0]} of the shape {shape.name} has no fixed length, so a template must "
            "use it exactly once, in its place; to repeat a whole stem, put 'copy' in the word",
            text.place,
        )


_Cells = dict[tuple[str, int], list[int]]
"""The structures that a template stands for, by its text and cost."""


class StemBuilder:
    def __init__(self, fst: Fst, symbols: Iterable[str], unwritten: str) -> None:
        self._fst, self._symbols, self._unwritten = fst, list(symbols), unwritten
        self._tails: dict[tuple[tuple[TemplatePart, ...], int], int] = {}

    def add_listed(self, source: int, weight: Weight) -> int:
        """A stem that is just as the lexicon spells it. Returns the state in which it may end."""
        inside, unchanged = self._fst.add_state(), [(symbol, symbol) for symbol in self._symbols]
        self._fst.add_arcs(source, inside, unchanged, self._fst.semiring.intern(weight))
        self._fst.add_arcs(inside, inside, unchanged)
        return inside

    def add_table(
        self, source: int, target: int, table: TemplateTable, label_of: Callable[[str], str]
    ) -> None:
        """`label_of` gives the lexical label that names a template."""
        templates: dict[tuple[TemplatePart, ...], _Cells] = defaultdict(lambda: defaultdict(list))
        for shape, cells in table.items():
            of_shape = self._fst.semiring.space.only(SHAPE, shape.name)
            for cell in cells:
                named = templates[pieces_of(shape, cell.template, cell.text)]
                named[cell.text.value, cell.cost] += [vector & of_shape for vector in cell.weight]
        self._add_templates(list(templates.items()), source, target, label_of)

    def _add_templates(
        self,
        templates: list[tuple[tuple[TemplatePart, ...], _Cells]],
        source: int,
        target: int,
        label_of: Callable[[str], str],
    ) -> None:
        semiring = self._fst.semiring
        by_first: dict[TemplatePart, list[tuple[tuple[TemplatePart, ...], _Cells]]] = defaultdict(list)
        for pieces, cells in templates:
            by_first[pieces[0] if pieces else _EMPTY].append((pieces[1:], cells))
        for piece, group in by_first.items():
            undecided = []
            for rest, cells in group:
                if not isinstance(piece, tuple) or (
                    len(group) > 1 and len(rest) > 1 and not self._is_bare(piece)
                ):
                    undecided.append((rest, cells))
                    continue
                for (text, cost), vectors in cells.items():
                    weight, label = semiring.intern(simplify(semiring.space, vectors)), label_of(text)
                    self._fst.add_arcs(source, self._tail(rest, target), piece, weight, cost, label)
            if undecided:
                inner = self._fst.add_state()
                self._add_piece(piece, source, inner)
                self._add_templates(undecided, inner, target, label_of)

    def _is_bare(self, piece: tuple[tuple[str, str], ...]) -> bool:
        """Whether a piece ends in its radical, which a rule about clusters would have to remember."""
        return len(piece) > 1 and all(stem.rstrip(self._unwritten)[-1:] in root for root, stem in piece)

    def _tail(self, pieces: tuple[TemplatePart, ...], target: int) -> int:
        if not pieces:
            return target
        if (pieces, target) not in self._tails:
            state = self._tails[pieces, target] = self._fst.add_state()
            self._add_piece(pieces[0], state, self._tail(pieces[1:], target))
        return self._tails[pieces, target]

    def _add_piece(self, piece: TemplatePart, source: int, target: int) -> None:
        if isinstance(piece, tuple):
            self._fst.add_arcs(source, target, piece)
            return
        automaton = determinise([piece], self._symbols)
        if automaton is None:
            raise mistake("a radical's pattern is too intricate to compile")
        states = [self._fst.add_state() for _ in automaton.moves]
        self._fst.add_arc(source, states[0])
        for state, moves, matched in zip(states, automaton.moves, automaton.matched, strict=True):
            for symbol, after in moves.items():
                self._fst.add_arcs(state, states[after], [(symbol, symbol)])
            if matched:
                self._fst.add_arc(state, target)
