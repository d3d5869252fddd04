"""Has the kernel do `Rows.of` for the words that the lexicon knows, with no Python object for a reading.

The kernel numbers the inflections and headwords that it meets, asks for the parts of each new one, and joins
the parts. The reference for what it gives is rows.py.
"""

from __future__ import annotations

from types import ModuleType

from hornc.engine import Engine
from hornc.morphology.views import HeadwordKind
from hornc.text.formats.rows import MOST_REMEMBERED, Rows, TsvRows


class KernelRows:
    def __init__(self, kernel: ModuleType, engine: Engine, rows: Rows) -> None:
        self._kernel, self._engine, self._rows = kernel, engine, rows
        self._start_again()

    def _start_again(self) -> None:
        engine, grammar = self._engine, self._engine.grammar
        mask = grammar.space.pack(engine.views.mask)
        self._printer = self._kernel.Printer(grammar.walker, engine.analyser.listed.vector, mask)
        self._kinds: dict[HeadwordKind, int] = {}
        self._middles: list[bytes] = []
        self._surrounds: list[tuple[bytes, bytes]] = []

    def of(self, words: list[str]) -> list[bytes]:
        """The lines of each word. They are empty if the lexicon gives it no reading."""
        if max(len(self._middles), len(self._surrounds)) > MOST_REMEMBERED:
            self._start_again()
        views, rows = self._engine.views, self._rows
        paths = self._printer.look_up(self._engine.grammar.orthography.read_all(words), self._add_middle)
        self._surrounds += [rows.surrounds[views.headword(path, "")] for path in paths]
        names, repeats_word = "\0".join(words).encode(), isinstance(rows, TsvRows)
        lines: list[bytes] = self._printer.lines(names, repeats_word, self._middles, self._surrounds)
        return lines

    def _add_middle(self, vector: bytes) -> int:
        """Gives the number of the kind of headword that goes with it."""
        inflection = self._engine.views.inflections[vector]
        self._middles.append(self._rows.middles[inflection])
        return self._kinds.setdefault(inflection.kind, len(self._kinds))
