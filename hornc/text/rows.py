"""The lines of `hornc analyze` for many plain words, put together from remembered parts.

This gives the same bytes as `formats` does, without making an `Analysis` of each reading. The middle of a
line depends on the reading's features, and the parts around it on its stem and a few of the features.
"""

from __future__ import annotations

import functools
from itertools import chain, islice
from typing import TYPE_CHECKING

import attrs

from hornc.features.space import USAGE, WORD, unpack
from hornc.runtime.language import Engine
from hornc.runtime.lemmas import Citation
from hornc.runtime.walkers import Hit, usable_kernel
from hornc.text.formats import RowLayout, Script

if TYPE_CHECKING:
    from hornc.runtime._kernel import Printer

_MOST_REMEMBERED = 60_000


@attrs.frozen
class _Kind:
    """Readings that have the same lemma if they have the same stem."""

    citation: Citation
    is_lenient: bool
    shared: int  # The bits in which they all agree.
    values: int


class Rows:
    def __init__(self, engine: Engine, layout: RowLayout, script: Script, guess: bool) -> None:
        self._engine, self._views, self._layout, self._script = engine, engine.views, layout, script
        self._guess, self._unknown, space = guess, layout.unknown.encode(), engine.grammar.space
        self._word_bits = space.fields[WORD].mask
        self._kind_bits = engine.generator.citation_mask | self._word_bits | space.fields[USAGE].mask
        self._kinds: list[_Kind] = []
        self._numbers: dict[_Kind, int] = {}
        self._kind_of_bits = functools.cache(self._new_kind)
        self._by_vector: dict[int, bytes] = {}
        self._printer = self._new_printer()
        self._befores: list[bytes | None] = []
        self._middles: list[bytes] = []
        self._afters: list[bytes] = []

    def lines(self, words: list[str]) -> list[bytes | None]:
        """None for an empty word, and for one that must be printed the slow way."""
        names = (
            words if self._script.word is str else [*map(self._layout.word, map(self._script.word, words))]
        )
        lines: list[bytes | None] = self._listed(words, names) if self._printer else [b""] * len(words)
        left = [place for place, line in enumerate(lines) if line == b""]
        for place in left:
            lines[place] = names[place].encode() + self._unknown if words[place] else None
        if self._guess or not self._printer:
            lots = self._engine.analyser.in_lots([words[i] for i in left], self._guess, bool(self._printer))
            for places, found in lots:
                wanted = {left[place]: hits for place, hits in zip(places, found, strict=True) if hits != []}
                self._fill(lines, words, names, wanted)
        return lines

    def _new_printer(self) -> Printer | None:
        kernel, grammar = usable_kernel()[0], self._engine.grammar
        if not (kernel and isinstance(grammar.walker, kernel.Kernel)):
            return None
        mask = grammar.space.pack(self._kind_bits | self._views.mask)
        printer: Printer = kernel.Printer(grammar.walker, self._engine.analyser.strict, mask)
        return printer

    def _listed(self, words: list[str], names: list[str]) -> list[bytes | None]:
        """By the kernel. A word that the lexicon does not know has no bytes."""
        if max(len(self._middles), len(self._afters)) > _MOST_REMEMBERED:
            self._printer, self._befores, self._middles, self._afters = self._new_printer(), [], [], []
        assert self._printer
        tapes = self._engine.grammar.orthography.read_all(words)
        vectors, hits, kinds = self._printer.look_up(tapes, self._kind_of)
        befores, afters = self._arounds(hits, kinds, [""] * len(hits))
        self._middles += self._middles_of(list(map(unpack, vectors)))
        self._befores += befores
        self._afters += afters
        parts = self._befores, self._middles, self._afters
        return self._printer.lines("\0".join(names).encode(), self._layout.repeats_word, *parts)[: len(words)]

    def _fill(
        self,
        lines: list[bytes | None],
        words: list[str],
        names: list[str],
        found: dict[int, list[Hit] | None],
    ) -> None:
        """What the kernel's printer does, for the hits of the words at these places."""
        as_model = self._engine.grammar.orthography.as_model
        hits = list(chain.from_iterable(filter(None, found.values())))
        models = [
            model for place, some in found.items() for model in [as_model(words[place])] * len(some or ())
        ]
        vectors = [unpack(hit[3]) for hit in hits]
        kinds = map(self._kind_of_bits, map(self._kind_bits.__and__, vectors))
        keys = [(hit[1], hit[2], kind, model) for hit, kind, model in zip(hits, kinds, models, strict=True)]
        stems = dict(zip(keys, hits, strict=True))
        befores, afters = self._arounds(
            list(stems.values()), [key[2] for key in stems], [key[3] for key in stems]
        )
        arounds = dict(zip(stems, zip(befores, afters, strict=True), strict=True))
        parts = zip(map(arounds.__getitem__, keys), self._middles_of(vectors), strict=True)
        rows = (before and before + middle + after for (before, after), middle in parts)
        for place, some in found.items():
            name, own = names[place].encode(), list(filter(None, islice(rows, len(some or ()))))
            if not some or len(own) < len(some):
                lines[place] = None
            else:
                lines[place] = name + (name.join(own) if self._layout.repeats_word else b"\n" + b"".join(own))

    def _kind_of(self, vector: bytes) -> int:
        return self._kind_of_bits(unpack(vector) & self._kind_bits)

    def _new_kind(self, vector: int) -> int:
        generator = self._engine.generator
        shared = generator.lemma_rule(vector).kept | self._word_bits
        kind = _Kind(
            self._views.lemmas.citation(vector), generator.is_lenient(vector), shared, vector & shared
        )
        if self._numbers.setdefault(kind, len(self._kinds)) == len(self._kinds):
            self._kinds.append(kind)
        return self._numbers[kind]

    def _middles_of(self, vectors: list[int]) -> list[bytes]:
        views, known, layout = self._views, self._by_vector, self._layout
        if len(known) > _MOST_REMEMBERED:
            known.clear()
        keys = list(map(views.mask.__and__, vectors))
        new = [key for key in dict.fromkeys(keys) if key not in known]
        columns = [
            layout.cells([*map(view, new)])
            for view in (views.pos_of, views.unimorph_of, views.reader.marked_text)
        ]
        known.update(zip(new, map(str.encode, map(layout.middle, *columns)), strict=True))
        return list(map(known.__getitem__, keys))

    def _arounds(
        self, hits: list[Hit], numbers: list[int], models: list[str]
    ) -> tuple[list[bytes | None], list[bytes]]:
        """What goes before the middle, which is None if it cannot be shared, and what goes after."""
        views, script, layout = self._views, self._script, self._layout
        headings, kinds = views.grammar.headings([hit[1] for hit in hits]), [self._kinds[n] for n in numbers]
        lemmas = views.lemmas.of_all(hits, headings, [kind.citation for kind in kinds], models)
        readings = list(zip(hits, headings, kinds, strict=True))
        glosses = [
            self._gloss(hit, kind) if heading[4] is None else heading[4] for hit, heading, kind in readings
        ]
        guessed = [kind.is_lenient or not heading[1] for _, heading, kind in readings]
        shown = (
            [script.word(lemma or "") for lemma in lemmas],
            [*map(script.root, map(views.root_of, hits))],
            [gloss or "" for gloss in glosses],
        )
        pairs = list(map(layout.around, *map(layout.cells, shown), guessed))
        befores = [
            None if lemma is None or gloss is None else pair[0].encode()
            for pair, lemma, gloss in zip(pairs, lemmas, glosses, strict=True)
        ]
        return befores, [pair[1].encode() for pair in pairs]

    def _gloss(self, hit: Hit, kind: _Kind) -> str | None:
        lexeme, space = self._views.lexeme(hit), self._engine.grammar.space
        tested = space.tested_by(vector for weight, _ in lexeme.glosses for vector in weight)
        return None if tested & ~kind.shared else lexeme.gloss_for(unpack(hit[3]))
