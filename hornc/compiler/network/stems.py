"""The part of the network that turns roots into stems.

A template is cut into parts, each of which reads a radical and writes it with the vowels after it.
Radicals that are copied, reordered or compared share a part. Templates share their first parts as a
trie, which keeps lookup from branching. After the part that carries a template's name and weight, they
share their last parts, which keeps rules from multiplying states. So that part is the first that is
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
from hornc.model.alphabet import radical_code, radical_number
from hornc.syntax.tree import Text

TemplatePart = tuple[tuple[str, str], ...] | Regex
"""The (root symbols, stem symbols) pairs that it allows, or else a pattern that it copies once."""

_EMPTY: TemplatePart = (("", ""),)


@functools.lru_cache(maxsize=4096)  # Word classes share tables, and most edits leave them as they were.
def parts_of_template(shape: Shape, template: str, text: Text) -> tuple[TemplatePart, ...]:
    parts: list[TemplatePart] = []
    for part in _cut(shape, template, text):
        last = parts[-1] if parts else None
        if isinstance(last, tuple) and isinstance(part, tuple) and len(part) == 1:
            parts[-1] = tuple((root + part[0][0], stem + part[0][1]) for root, stem in last)
        elif part != _EMPTY:
            parts.append(part)
    return tuple(parts)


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
        shape.check_combinations(numbers, text.place)
        yield _filled(shape, numbers, template)
    elif len(numbers) == 1 and sum(radical_number(symbol) is not None for symbol in template) == 1:
        yield shape.radicals[numbers[0] - 1].pattern
        yield ((shape.radicals[numbers[0] - 1].tail, template[1:]),)
    else:
        raise mistake(
            f"radical {unbounded[0]} of the shape {shape.name} has no fixed length, so a template must "
            "use it exactly once, in its place; to repeat a whole stem, put 'copy' in the word",
            text.place,
        )


@functools.lru_cache(maxsize=4096)  # The templates of a shape have most of their parts in common.
def _filled(shape: Shape, numbers: range, template: str) -> tuple[tuple[str, str], ...]:
    root = "".join(radical_code(number) + shape.radicals[number - 1].tail for number in numbers)
    codes = [ord(radical_code(number)) for number in numbers]
    tables = (dict(zip(codes, filled.values(), strict=True)) for filled in shape.combinations(numbers))
    return tuple([(root.translate(table), template.translate(table)) for table in tables])


_TemplateWeights = dict[tuple[str, int], list[int]]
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
        templates: dict[tuple[TemplatePart, ...], _TemplateWeights] = defaultdict(lambda: defaultdict(list))
        for shape, cells in table.items():
            of_shape = self._fst.semiring.space.only(SHAPE, shape.name)
            for cell in cells:
                named = templates[parts_of_template(shape, cell.template, cell.text)]
                named[cell.text.value, cell.cost] += [vector & of_shape for vector in cell.weight]
        self._add_templates(list(templates.items()), source, target, label_of)

    def _add_templates(
        self,
        templates: list[tuple[tuple[TemplatePart, ...], _TemplateWeights]],
        source: int,
        target: int,
        label_of: Callable[[str], str],
    ) -> None:
        semiring = self._fst.semiring
        by_first: dict[TemplatePart, list[tuple[tuple[TemplatePart, ...], _TemplateWeights]]] = defaultdict(
            list
        )
        for parts, cells in templates:
            by_first[parts[0] if parts else _EMPTY].append((parts[1:], cells))
        for part, group in by_first.items():
            undecided = []
            for rest, cells in group:
                if not isinstance(part, tuple) or (
                    len(group) > 1 and len(rest) > 1 and not self._is_bare(part)
                ):
                    undecided.append((rest, cells))
                    continue
                for (text, cost), vectors in cells.items():
                    weight, label = semiring.intern(simplify(semiring.space, vectors)), label_of(text)
                    self._fst.add_arcs(source, self._tail(rest, target), part, weight, cost, label)
            if undecided:
                inner = self._fst.add_state()
                self._add_part(part, source, inner)
                self._add_templates(undecided, inner, target, label_of)

    def _is_bare(self, part: tuple[tuple[str, str], ...]) -> bool:
        """Whether a part ends in its radical, which a rule about clusters would have to remember."""
        return len(part) > 1 and all(stem.rstrip(self._unwritten)[-1:] in root for root, stem in part)

    def _tail(self, parts: tuple[TemplatePart, ...], target: int) -> int:
        if not parts:
            return target
        if (parts, target) not in self._tails:
            state = self._tails[parts, target] = self._fst.add_state()
            self._add_part(parts[0], state, self._tail(parts[1:], target))
        return self._tails[parts, target]

    def _add_part(self, part: TemplatePart, source: int, target: int) -> None:
        if isinstance(part, tuple):
            self._fst.add_arcs(source, target, part)
            return
        automaton = determinise([part], self._symbols)
        if automaton is None:
            raise mistake("a radical's pattern is too intricate to compile")
        states = [self._fst.add_state() for _ in automaton.moves]
        self._fst.add_arc(source, states[0])
        for state, moves, matched in zip(states, automaton.moves, automaton.matched, strict=True):
            for symbol, after in moves.items():
                self._fst.add_arcs(state, states[after], [(symbol, symbol)])
            if matched:
                self._fst.add_arc(state, target)
