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
    """Readings that have the same lemma and gloss if they have the same stem."""

    citation: Citation
    is_lenient: bool
    glossed: int  # The bits that can decide the gloss.


class RowParts:
    def __init__(self, views: Views, layout: RowLayout, script: Display) -> None:
        self._views, self._layout, self._script, self._space = views, layout, script, views.grammar.space
        self._kind_bits = views.generator.citation_mask | views.grammar.gloss_mask
        self._kind_bits |= self._space.fields[WORD].mask | self._space.fields[USAGE].mask
        self.mask = self._kind_bits | views.mask  # All that a row depends on.
        self._numbers: dict[_Kind, int] = {}
        self._kind_of_bits = functools.cache(self._new_kind)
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

    def arounds(self, stems: list[StemReading]) -> tuple[list[bytes], list[bytes]]:
        """What goes before the middle, and what goes after."""
        views, script, layout, by_number = self._views, self._script, self._layout, list(self._numbers)
        paths, kinds = [stem.path for stem in stems], [by_number[stem.kind] for stem in stems]
        summaries = views.grammar.summaries([path.entry for path in paths])
        lemmas = views.lemmas.of_all(
            paths, summaries, [kind.citation for kind in kinds], [s.model for s in stems]
        )
        guessed = [kind.is_lenient or not s.root for s, kind in zip(summaries, kinds, strict=True)]
        columns = (
            list(map(script.word, lemmas)),
            list(map(script.root, map(views.root_of, paths))),
            [views.grammar.gloss(path.entry, kind.glossed) for path, kind in zip(paths, kinds, strict=True)],
        )
        pairs = list(map(layout.around, *map(layout.cells, columns), guessed))
        return [before.encode() for before, _ in pairs], [after.encode() for _, after in pairs]

    def _new_kind(self, vector: int) -> int:
        views = self._views
        kind = _Kind(
            views.lemmas.citation(vector),
            views.generator.is_lenient(vector),
            vector & views.grammar.gloss_mask,
        )
        return self._numbers.setdefault(kind, len(self._numbers))
