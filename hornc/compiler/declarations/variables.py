"""The variables of a rule's line or of a morph, and the strings that they range over."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable

from hornc.compiler.declarations.patterns import RESERVED, Patterns, Variables, parts_of
from hornc.errors import Place, mistake
from hornc.fst import regex
from hornc.model.alphabet import EDGES
from hornc.syntax import tree
from hornc.syntax.tree import Pattern, Text

MOST_CASES = 20_000


def sides_of(contexts: Iterable[tree.Context]) -> list[Pattern]:
    return [side for context in contexts for side in (context.left, context.right) if side]


def bindings_in(written: Iterable[Pattern]) -> list[tree.Binding]:
    return [part for pattern in written for part in parts_of(pattern) if isinstance(part, tree.Binding)]


def assignments(patterns: Patterns, written: Iterable[Pattern], place: Place) -> list[Variables]:
    """Every way to give values to the variables that these patterns name."""
    ranges: dict[str, list[str]] = {}
    for binding in bindings_in(written):
        values, name = strings_of(patterns, binding.item, {}), binding.variable.value
        if name in RESERVED or patterns.defines(name):
            raise mistake(
                f"'{name}' has a meaning already; give the variable another name", binding.variable.place
            )
        ranges[name] = [value for value in ranges.get(name, values) if value in values]
        if not ranges[name]:
            raise mistake(f"nothing belongs to every class that '{name}' is tied to", binding.variable.place)
    check_count(math.prod(map(len, ranges.values())), place)
    return [dict(zip(ranges, values, strict=True)) for values in itertools.product(*ranges.values())]


def strings_of(patterns: Patterns, item: Pattern, variables: Variables) -> list[str]:
    """All that a pattern matches. A set's members keep their order."""
    if isinstance(item, Text | tree.SymbolSet) and patterns.is_set(item):
        return patterns.members(item, variables)
    strings = regex.strings_of(patterns.regex(item, variables or None), MOST_CASES)
    place = tree.first_text(item).place
    if strings is None:
        raise mistake(
            "this matches too many strings; '*' can be used only in a context, outside any variable", place
        )
    if any(symbol in EDGES for string in strings for symbol in string):
        if any(isinstance(part, tree.Negation) for part in parts_of(item)):
            raise mistake(
                "'!' also matches the edge of the word; here write a set, as in {symbols - a}", place
            )
        raise mistake(
            "here an edge can only stand on its own, outside brackets; or move this to the context", place
        )
    return strings


def check_count(cases: int, place: Place) -> None:
    if cases > MOST_CASES:
        message = f"this line stands for more than {MOST_CASES:,} cases; shorten its target or its variables"
        raise mistake(message, place)
