"""The lines of `hornc analyze` for many plain words, joined from remembered parts.

This gives the same bytes as lines.py does, without making an `Analysis` of each reading.
"""

from __future__ import annotations

from itertools import islice
from types import ModuleType

from hornc.engine import Engine
from hornc.extension import usable_kernel
from hornc.lookup.paths import AcceptingPath
from hornc.model.orthography import LONGEST_TAPE
from hornc.text.formats.lines import Display, RowLayout
from hornc.text.formats.row_parts import MOST_REMEMBERED, RowParts, StemReading

Lines = tuple[list[bytes], list[int]]
"""The lines of each word, and the places of the words that have none yet."""


class _Listed:
    """The rows of the words that the lexicon knows, which the kernel looks up and joins."""

    def __init__(self, kernel: ModuleType, engine: Engine, parts: RowParts, repeats_word: bool) -> None:
        grammar = engine.grammar
        self._printer = kernel.Printer(
            grammar.walker, engine.analyser.listed.vector, grammar.space.pack(parts.mask)
        )
        self._read_all, self._parts, self._repeats_word = grammar.orthography.read_all, parts, repeats_word
        self._befores: list[bytes] = []
        self._middles: list[bytes] = []
        self._afters: list[bytes] = []

    @property
    def is_full(self) -> bool:
        return max(len(self._middles), len(self._afters)) > MOST_REMEMBERED

    def lines(self, words: list[str], names: list[str]) -> tuple[list[bytes], list[int], list[int]]:
        vectors, paths, kinds = self._printer.look_up(self._read_all(words), self._parts.kind_of)
        befores, afters = self._parts.arounds(list(map(StemReading, paths, kinds)))
        self._middles += self._parts.middles(vectors)
        self._befores += befores
        self._afters += afters
        found: tuple[list[bytes], list[int], list[int]] = self._printer.lines(
            "\0".join(names).encode(), self._repeats_word, self._befores, self._middles, self._afters
        )
        return found


class Rows:
    def __init__(self, engine: Engine, layout: RowLayout, script: Display, guess: bool) -> None:
        self._engine, self._layout, self._script, self._guess = engine, layout, script, guess
        self._parts, self._unknown = RowParts(engine.views, layout, script), layout.unknown.encode()
        self._listed = self._new_listed()

    def lines(self, words: list[str]) -> Lines:
        """An empty word gets none, and nor does one that must be printed the slow way."""
        names = words
        if self._script.word is not str:
            names = list(map(self._layout.word, map(self._script.word, words)))
        if self._listed and self._listed.is_full:
            self._listed = self._new_listed()
        if self._listed and words:
            lines, others, failed = self._listed.lines(words, names)
        else:
            lines, others, failed = [b""] * len(words), list(range(len(words))), []
        # A word with foreign letters may be a name with affixes, which only the slow way reads.
        read = self._engine.grammar.orthography.read
        readable = {place for place in others if len(words[place]) <= LONGEST_TAPE and read(words[place])}
        failed += [place for place in others if place not in readable]
        others = [place for place in others if place in readable]
        for place in others:
            lines[place] = names[place].encode() + self._unknown
        batches = self._engine.analyser.in_batches(
            [words[i] for i in others], self._guess, bool(self._listed)
        )
        for places, found in batches:
            batch = dict(zip(map(others.__getitem__, places), found, strict=True))
            failed += [place for place, paths in batch.items() if paths is None]
            self._join({place: paths for place, paths in batch.items() if paths}, words, names, lines)
        return lines, failed

    def _new_listed(self) -> _Listed | None:
        kernel = usable_kernel()[0]
        if kernel and isinstance(self._engine.grammar.walker, kernel.Kernel):
            return _Listed(kernel, self._engine, self._parts, self._layout.repeats_word)
        return None

    def _join(
        self, found: dict[int, list[AcceptingPath]], words: list[str], names: list[str], lines: list[bytes]
    ) -> None:
        """Set the lines at these places, as the kernel would."""
        as_model, kind_of = self._engine.grammar.orthography.as_model, self._parts.kind_of
        models = [as_model(words[place]) for place in found]
        stems = [
            StemReading(path, kind_of(path.vector), model)
            for paths, model in zip(found.values(), models, strict=True)
            for path in paths
        ]
        keys = [(path.entry, path.text, kind, model) for path, kind, model in stems]
        distinct = dict(zip(keys, stems, strict=True))
        around = dict(
            zip(distinct, zip(*self._parts.arounds(list(distinct.values())), strict=True), strict=True)
        )
        parts = zip(
            map(around.__getitem__, keys), self._parts.middles([s.path.vector for s in stems]), strict=True
        )
        rows = iter([before + middle + after for (before, after), middle in parts])
        for place, paths in found.items():
            name, own = names[place].encode(), list(islice(rows, len(paths)))
            lines[place] = name + (name.join(own) if self._layout.repeats_word else b"\n" + b"".join(own))
