"""Faults of the alphabet that lose words: a symbol that has no letter, and a capital that has two.

>>> from hornc.explain.inspector import Inspector
>>> from hornc.tools.scaffold import STARTER
>>> misread_capitals(Inspector(STARTER))
{}
"""

from __future__ import annotations

from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import SourceLine, line_of
from hornc.syntax import tree


def unwritable_symbol(inspector: Inspector, symbols: str) -> str:
    """Where the spelling of a form that cannot be written breaks off."""
    write = inspector.compiled.orthography.write
    return next(symbols[i] for i in reversed(range(len(symbols))) if write(symbols[:i]) is not None)


def why_unwritable(inspector: Inspector, symbol: str) -> str:
    """The fault and its cure."""
    name, writing = inspector.grammar.alphabet.name(symbol), inspector.grammar.writing
    if symbol in writing.abstract:
        return f"the abstract symbol '{name}' is left in it; add a rule that replaces it there"
    where = " in that position" * any(symbol in letter.symbols for letter in writing.letters)
    return f"the script has no letter for '{name}'{where}; add one to the 'script' table"


def declaration_of(inspector: Inspector, symbol: str) -> SourceLine:
    names = (name for statement in inspector.program.all(tree.Symbols) for name in statement.names)
    return next(
        line_of(name.place) for name in names if inspector.grammar.alphabet.codes[name.value] == symbol
    )


def case_statement(inspector: Inspector) -> SourceLine | None:
    marks = (mark for statement in inspector.program.all(tree.Ignore) for mark in statement.marks)
    return next((line_of(mark.place) for mark in marks if mark.value == "case"), None)


def misread_capitals(inspector: Inspector) -> dict[str, str]:
    """Each small letter whose capital in Unicode is read as another letter, with that capital."""
    writing, readings = inspector.grammar.writing, inspector.compiled.orthography.readings
    paired = {letter for pair in writing.case_pairs for letter in pair}
    return {
        small: small.upper()
        for small, units in readings.items()
        if writing.ignore_case and small.islower() and small not in paired
        if len(small) == len(small.upper()) == 1
        if inspector.folded(readings.get(small.upper(), units)) != units
    }
