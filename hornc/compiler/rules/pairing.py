"""Pairing off sets: a line with sets in its replacement stands for one line for each of their members."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

import attrs

from hornc.compiler.declarations.patterns import Patterns, Variables
from hornc.compiler.declarations.variables import check_count
from hornc.errors import GrammarError, counted, mistake
from hornc.syntax import tree
from hornc.syntax.tree import Pattern, Text

Item = Pattern | tuple[str, ...]
"""A pattern, or the members of a set that one of the lines is left with."""


@attrs.frozen
class PairedLine:
    target: Sequence[Item]
    replacement: Sequence[Item]
    left: Sequence[Item]
    right: Sequence[Item]


def items_of(pattern: Pattern | None) -> tuple[Pattern, ...]:
    if pattern is None:
        return ()
    return pattern.items if isinstance(pattern, tree.Concatenation) else (pattern,)


@attrs.frozen
class Pairing:
    patterns: Patterns
    variables: Variables

    def lines(self, target: Pattern, replacement: Pattern, context: tree.Context) -> Iterator[PairedLine]:
        targets, outputs, left = items_of(target), items_of(replacement), items_of(context.left)
        given = (*targets, *left, *items_of(context.right))
        partners = self._partners(outputs, given, len(targets))
        groups = {
            partner: self._groups(given[partner], len(self._members(outputs[i])))
            for i, partner in partners.items()
        }
        check_count(math.prod(map(len, groups.values())), tree.first_text(target).place)
        for numbers in itertools.product(*(range(len(group)) for group in groups.values())):
            chosen = dict(zip(groups, numbers, strict=True))
            items = [groups[i][chosen[i]] if i in chosen else item for i, item in enumerate(given)]
            written = [
                (self._members(item)[chosen[partners[i]]],) if i in partners else item
                for i, item in enumerate(outputs)
            ]
            middle = len(targets) + len(left)
            yield PairedLine(items[: len(targets)], written, items[len(targets) : middle], items[middle:])

    def _partners(self, outputs: Sequence[Pattern], given: Sequence[Pattern], targets: int) -> dict[int, int]:
        """For each set of the replacement, the place of the set that picks among its members."""
        choices = {i: members for i, item in enumerate(outputs) if len(members := self._members(item)) > 1}
        free = [i for i in range(targets) if self._members(given[i])]
        partners = {}
        for i, members in choices.items():
            if (same := next((j for j in free if self._members(given[j]) == members), None)) is not None:
                partners[i] = free.pop(free.index(same))
        for i, members in choices.items():
            if i not in partners:
                candidates = [free.pop(0)] if free else range(targets, len(given))
                fitting = [j for j in candidates if self._groups(given[j], len(members))]
                if len(fitting) != 1:
                    raise self._unpaired(outputs[i], [given[j] for j in candidates], len(fitting))
                partners[i] = fitting[0]
        return partners

    def _members(self, item: Pattern) -> list[str]:
        """None, unless it is a set."""
        is_variable = isinstance(item, Text) and item.value in self.variables
        if isinstance(item, Text | tree.SymbolSet) and self.patterns.is_set(item) and not is_variable:
            return self.patterns.members(item, self.variables)
        return []

    def _groups(self, item: Pattern, count: int) -> list[tuple[str, ...]]:
        """A set in so many parts, if it has them: its symbols, or the classes and sets written in it."""
        if len(members := self._members(item)) == count:
            return [(member,) for member in members]
        written = self.patterns.written_members(item) if members else ()
        return [tuple(self.patterns.members(m, self.variables)) for m in written if len(written) == count]

    def _unpaired(self, output: Pattern, candidates: list[Pattern], fitting: int) -> GrammarError:
        sizes = [len(members) for item in candidates if (members := self._members(item))]
        size = counted(len(self._members(output)), "member")
        if fitting:
            message = f"several sets in the context have {size}; give the others variables, as in {{p t}}:x"
        elif len(sizes) == 1:
            message = f"this set has {size}, but its partner has {sizes[0]}"
        else:
            message = f"a set in a replacement needs a set in the target or in the context, also of {size}"
        return mistake(message, tree.first_text(output).place)
