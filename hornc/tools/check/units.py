"""Units that can never be read. A word that inflects in one must be in the lexicon, which is built later."""

from __future__ import annotations

from collections.abc import Iterator

from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import line_of
from hornc.syntax import tree
from hornc.syntax.parser import read_program
from hornc.tools.check import LintWarning
from hornc.units.patterns import Pattern


def unreadable_units(inspector: Inspector) -> Iterator[LintWarning]:
    units = inspector.engine.units

    def fault(pattern: Pattern) -> str:
        for member in pattern.members:
            if member.written and not (member.is_fixed or member.citations):
                is_listed = units.vocabulary.listed[member.written]
                lack = "no reading with the features of its row" if is_listed else "no entry in the lexicon"
                return f"this unit can never be read, as '{member.written}' has {lack}"
        return ""

    for statement in read_program(inspector.grammar.sources).all(tree.Unit):
        patterns = [pattern for pattern in units.patterns if pattern.unit.name == statement.name.value]
        for entry in statement.entries:
            own = [fault(each) for each in patterns if each.lemma.split() == entry.words.value.split()]
            if all(own):
                yield LintWarning(line_of(entry.words.place), own[0])
        for row, pattern in () if statement.entries else zip(statement.rows, patterns, strict=True):
            if message := fault(pattern):
                yield LintWarning(line_of(row[0].start.place), message)
