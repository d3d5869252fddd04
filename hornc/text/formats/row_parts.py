"""The parts of a reading's row, made for many readings at once.

The middle of a row depends on the reading's features, and the parts around it on its stem and its kind.
"""

from __future__ import annotations

import functools
from typing import NamedTuple

import attrs

from hornc.analysis import Views
from hornc.features.space import USAGE, WORD, unpack
from hornc.lookup.paths import AcceptingPath
from hornc.memo import Memo
from hornc.morphology.lemmas import Citation
from hornc.text.formats.lines import Display, RowLayout

MOST_REMEMBERED = 60_000


class StemReading(NamedTuple):
    path: AcceptingPath
    kind: int
    model: str = ""  # The word whose letters the lemma follows, if it is a guess.


@attrs.frozen
class _Kind:
    """Readings that have the same lemma if they have the same stem."""

    citation: Citation
    is_lenient: bool
    shared: int  # The bits in which they all agree.
    values: int


class RowParts:
    def __init__(self, views: Views, layout: RowLayout, script: Display) -> None:
        self._views, self._layout, self._script, self._space = views, layout, script, views.grammar.space
        self._word_bits = self._space.fields[WORD].mask
        self._kind_bits = views.generator.citation_mask | self._word_bits | self._space.fields[USAGE].mask
        self.mask = self._kind_bits | views.mask  # All that a row depends on.
        self._numbers: dict[_Kind, int] = {}
        self._kind_of_bits = functools.cache(self._new_kind)
        self._tested_by = functools.cache(self._space.tested_by)
        self._middles = Memo(self._middle, MOST_REMEMBERED)

    def kind_of(self, vector: bytes) -> int:
        return self._kind_of_bits(unpack(vector) & self._kind_bits)

    def middles(self, vectors: list[bytes]) -> list[bytes]:
        return [self._middles[unpack(vector) & self._views.mask] for vector in vectors]

    def _middle(self, vector: int) -> bytes:
        texts = (
            self._views.pos_of(vector),
            self._views.unimorph_of(vector),
            self._views.reader.marked_text(vector),
        )
        return self._layout.middle(*self._layout.cells(texts)).encode()

    def arounds(self, stems: list[StemReading]) -> tuple[list[bytes | None], list[bytes]]:
        """What goes before the middle, or None if the row must be made the slow way, and what goes after."""
        views, script, layout, by_number = self._views, self._script, self._layout, list(self._numbers)
        paths, kinds = [stem.path for stem in stems], [by_number[stem.kind] for stem in stems]
        summaries = views.grammar.summaries([path.entry for path in paths])
        lemmas = views.lemmas.of_all(
            paths, summaries, [kind.citation for kind in kinds], [s.model for s in stems]
        )
        readings = list(zip(paths, summaries, kinds, strict=True))
        glosses = [self._gloss(path, kind) if s.gloss is None else s.gloss for path, s, kind in readings]
        guessed = [kind.is_lenient or not summary.root for _, summary, kind in readings]
        columns = (
            list(map(script.word, lemmas)),
            list(map(script.root, map(views.root_of, paths))),
            [gloss or "" for gloss in glosses],
        )
        pairs = list(map(layout.around, *map(layout.cells, columns), guessed))
        befores = [
            None if gloss is None else before.encode()
            for (before, _), gloss in zip(pairs, glosses, strict=True)
        ]
        return befores, [after.encode() for _, after in pairs]

    def _new_kind(self, vector: int) -> int:
        generator = self._views.generator
        shared = generator.lemma_rule(vector).kept | self._word_bits
        kind = _Kind(
            self._views.lemmas.citation(vector), generator.is_lenient(vector), shared, vector & shared
        )
        return self._numbers.setdefault(kind, len(self._numbers))

    def _gloss(self, path: AcceptingPath, kind: _Kind) -> str | None:
        """None if readings of this kind may differ in it."""
        lexeme = self._views.lexeme(path)
        tested = self._tested_by(tuple([vector for weight, _ in lexeme.glosses for vector in weight]))
        return None if tested & ~kind.shared else lexeme.gloss_for(unpack(path.vector))
