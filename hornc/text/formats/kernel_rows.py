"""Has the kernel do `Rows.of` for the words that the lexicon knows, with no Python object for a reading.

The kernel numbers the inflections and headwords that it meets, is given the parts of each new one, and joins
the parts. The reference for what it gives is rows.py. In ልጆች and ቤቶች, the part
`NOUN N;PL` is made once and joined with each word's own lemma.
"""

from __future__ import annotations

from types import ModuleType

from hornc.engine import Engine
from hornc.text.formats.rows import MOST_REMEMBERED, Rows, TsvRows


class KernelRows:
    def __init__(self, kernel: ModuleType, engine: Engine, rows: Rows) -> None:
        self._kernel, self._engine, self._rows = kernel, engine, rows
        self._start_again()

    def _start_again(self) -> None:
        engine, grammar = self._engine, self._engine.grammar
        masks = map(grammar.space.pack, (engine.views.mask, engine.views.kind_mask))
        self._printer = self._kernel.Printer(grammar.walker, engine.analyser.listed.vector, *masks)
        self._middles: list[bytes] = []
        self._surrounds: list[tuple[bytes, bytes]] = []

    def of(self, words: list[str]) -> list[bytes]:
        """The lines of each word. They are empty if the lexicon gives it no reading."""
        if max(len(self._middles), len(self._surrounds)) > MOST_REMEMBERED:
            self._start_again()
        views, rows = self._engine.views, self._rows
        vectors, paths = self._printer.look_up(self._engine.grammar.orthography.read_all(words))
        self._middles += map(rows.middles.__getitem__, list(map(views.inflections.__getitem__, vectors)))
        self._surrounds += map(rows.surrounds.__getitem__, [views.headword(path, "") for path in paths])
        names, repeats_word = "\0".join(words).encode(), isinstance(rows, TsvRows)
        lines: list[bytes] = self._printer.lines(names, repeats_word, self._middles, self._surrounds)
        return lines
