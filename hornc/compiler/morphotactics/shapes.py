"""Root shapes: which roots fit one, and what its radicals are."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

import attrs

from hornc.compiler.declarations.names import by_name
from hornc.compiler.declarations.patterns import Patterns, parts_of
from hornc.errors import Place, Problems, counted, mistake
from hornc.fst import regex
from hornc.fst.regex import Chain, Either, Regex
from hornc.syntax import tree
from hornc.syntax.parser import Program

_MOST_RADICALS = 9
_MOST_VALUES = 500  # A radical with more is handled like one of no fixed length.
_MOST_COMBINATIONS = 20_000


@attrs.frozen
class Radical:
    pattern: Regex
    values: tuple[str, ...] | None  # None if there are too many to list.
    tail: str = ""  # The fixed symbols that follow it in the root.


@attrs.frozen(cache_hash=True)
class Shape:
    name: str
    place: Place = attrs.field(eq=False)
    head: str  # The fixed symbols before the first radical.
    radicals: tuple[Radical, ...]
    comparisons: tuple[tuple[int, bool, int], ...]  # Two radicals by number, and whether they are equal.

    def check_combinations(self, numbers: Sequence[int], place: Place) -> None:
        if math.prod(len(self.radicals[number - 1].values or ()) for number in numbers) > _MOST_COMBINATIONS:
            raise mistake(
                f"radicals {', '.join(map(str, numbers))} of the shape {self.name} depend on each other, "
                f"and they have more than {_MOST_COMBINATIONS:,} combinations",
                place,
            )

    def combinations(self, numbers: Sequence[int]) -> Iterator[dict[int, str]]:
        """Every way to fill these radicals that meets the shape's conditions."""
        comparisons = [(a, equal, b) for a, equal, b in self.comparisons if a in numbers]
        for values in itertools.product(*(self.radicals[number - 1].values or () for number in numbers)):
            filled = dict(zip(numbers, values, strict=True))
            if not comparisons or all((filled[a] == filled[b]) == equal for a, equal, b in comparisons):
                yield filled

    def roots(self) -> Regex:
        compared = sorted({number for a, _, b in self.comparisons for number in (a, b)})
        options = []
        self.check_combinations(compared, self.place)
        for filled in self.combinations(compared):
            parts = [regex.literal(self.head)]
            for number, radical in enumerate(self.radicals, 1):
                parts += [regex.literal(filled[number]) if number in filled else radical.pattern]
                parts += [regex.literal(radical.tail)]
            options.append(Chain(tuple(parts)))
        return Either(tuple(options))


def read_shapes(program: Program, patterns: Patterns, problems: Problems) -> dict[str, Shape | None]:
    """The shapes in order of declaration. One that has a mistake in it is None."""
    shapes: dict[str, Shape | None] = {}
    for name, statement in by_name(program.all(tree.Shape), problems).items():
        shapes[name] = None
        with problems.gathered():
            shapes[name] = _shape(statement, patterns)
    return shapes


def check_no_edges(root: tree.Pattern | None) -> None:
    if edge := next((part for part in parts_of(root) if isinstance(part, tree.Edge)), None):
        raise mistake("a root has no edges inside it", edge.mark.place)


def _shape(statement: tree.Shape, patterns: Patterns) -> Shape:
    head, radicals = "", list[Radical]()
    for item in statement.items:
        check_no_edges(item)
        pattern = patterns.regex(item)
        values = regex.strings_of(pattern, _MOST_VALUES)
        if not (values and patterns.is_literal(item)):
            radicals.append(Radical(pattern, None if values is None else tuple(values)))
        elif radicals:
            radicals[-1] = attrs.evolve(radicals[-1], tail=radicals[-1].tail + values[0])
        else:
            head += values[0]
    if not 1 <= len(radicals) <= _MOST_RADICALS:
        message = f"a shape has 1 to {_MOST_RADICALS} radicals, each a class or a set in braces"
        raise mistake(message, statement.name.place)

    def number(text: tree.Text) -> int:
        if text.value not in [str(i + 1) for i in range(len(radicals))]:
            message = (
                f"the shape has {counted(len(radicals), 'radical')}, so there is no radical {text.value}"
            )
            raise mistake(message, text.place)
        if radicals[int(text.value) - 1].values is None:
            raise mistake(f"radical {text.value} has no fixed length, so it cannot be compared", text.place)
        return int(text.value)

    comparisons = tuple((number(c.first), c.equal, number(c.second)) for c in statement.comparisons)
    return Shape(statement.name.value, statement.name.place, head, tuple(radicals), comparisons)
