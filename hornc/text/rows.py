"""The lines of `hornc analyze` for many plain words, put together from remembered parts.

This gives the same bytes as `formats` does, without making an `Analysis` of each reading. The middle of a
line depends on the reading's features, and the rest on its stem and its kind.
"""

from __future__ import annotations

import functools
from collections.abc import Callable

import attrs

from hornc.features.space import USAGE, WORD, unpack
from hornc.runtime.language import Engine
from hornc.runtime.lemmas import Citation
from hornc.runtime.walkers import Hit, usable_kernel
from hornc.text.formats import RowLayout, Script

_MOST_REMEMBERED = 60_000
_Around = tuple[bytes, bytes]


@attrs.frozen(eq=False)
class _Kind:
    """Readings that have the same lemma if they have the same stem."""

    citation: Citation
    is_lenient: bool
    shared: int  # The bits in which they all agree.
    values: int


class _ByVector(dict[bytes, tuple[_Kind, bytes]]):
    def __init__(self, make: Callable[[bytes], tuple[_Kind, bytes]]) -> None:
        self._make = make

    def __missing__(self, vector: bytes) -> tuple[_Kind, bytes]:
        parts = self[vector] = self._make(vector)
        return parts


def joined_rows(
    mask: bytes,
    by_vector: _ByVector,
    by_stem: dict[tuple[int, bytes, _Kind], _Around],
    new_stem: Callable[[Hit, _Kind, str], _Around],
    words: tuple[str, ...],
    starts: tuple[bytes, ...],
    found: tuple[list[Hit] | None, ...],
) -> list[bytes | None]:
    """Each word's rows. The kernel has the same function, which first cuts vectors down to the mask."""
    results: list[bytes | None] = []
    for word, start, hits in zip(words, starts, found, strict=True):
        parts: list[bytes] = []
        for hit in hits or ():
            kind, middle = by_vector[hit[3]]
            before, after = by_stem.get((hit[1], hit[2], kind)) or new_stem(hit, kind, word)
            parts += (start, before, middle, after)
        results.append(None if hits is None else b"".join(parts))
    return results


class Rows:
    def __init__(self, engine: Engine, layout: RowLayout, script: Script) -> None:
        self._engine, self._views, self._layout, self._script = engine, engine.views, layout, script
        self._unknown, space = layout.unknown.encode(), engine.grammar.space
        self._word_bits = space.fields[WORD].mask
        self._kind_bits = engine.generator.citation_mask | self._word_bits | space.fields[USAGE].mask
        remember = functools.lru_cache(maxsize=_MOST_REMEMBERED)
        self._middle, self._kind = remember(self._middle_of), remember(self._kind_of)
        self._interned = remember(_Kind)
        self._by_vector = _ByVector(self._new_vector)
        self._by_stem: dict[tuple[int, bytes, _Kind], _Around] = {}
        mask, join = (
            space.pack(self._kind_bits | engine.views.mask),
            getattr(usable_kernel()[0], "joined_rows", joined_rows),
        )
        self._joined = functools.partial(join, mask, self._by_vector, self._by_stem, self._new_stem)

    def fill(
        self, lines: list[bytes], words: list[str], places: list[int], found: list[list[Hit] | None]
    ) -> None:
        """Set the lines at these places, unless the word is empty or its search was too long."""
        if max(len(self._by_vector), len(self._by_stem)) > _MOST_REMEMBERED:
            self._by_vector.clear()
            self._by_stem.clear()
        lot, repeats = tuple(map(words.__getitem__, places)), self._layout.repeats_word
        shown = lot if self._script.word is str else map(self._layout.word, map(self._script.word, lot))
        names = tuple(map(str.encode, shown))
        joined = self._joined(lot, names if repeats else (b"",) * len(lot), tuple(found))
        for place, name, rows in zip(places, names, joined, strict=True):
            if rows:
                lines[place] = rows if repeats else name + b"\n" + rows
            elif rows is not None and words[place]:
                lines[place] = name + self._unknown

    def _new_vector(self, packed: bytes) -> tuple[_Kind, bytes]:
        vector = unpack(packed)
        return self._kind(vector & self._kind_bits), self._middle(vector & self._views.mask)

    def _middle_of(self, vector: int) -> bytes:
        views = self._views
        tags = views.pos_of(vector), views.unimorph_of(vector)
        return self._layout.middle(*tags, views.reader.marked_text(vector)).encode()

    def _kind_of(self, vector: int) -> _Kind:
        engine = self._engine
        citation = engine.views.lemmas.citation(engine.grammar.space.pack(vector))
        shared = engine.generator.lemma_rule(vector).kept | self._word_bits
        return self._interned(citation, engine.generator.is_lenient(vector), shared, vector & shared)

    def _new_stem(self, hit: Hit, kind: _Kind, word: str) -> _Around:
        views, script = self._views, self._script
        _, listed_root, _, _, gloss, _ = views.grammar.heading(hit[1])
        lemma, root = views.lemmas.generated(hit, kind.citation, word), views.root_of(hit)
        is_typical = bool(listed_root)  # A guess takes its letters from the word.
        if gloss is None:
            lexeme, space = views.lexeme(hit), views.grammar.space
            gloss = lexeme.gloss_for(unpack(hit[3]))
            is_typical = not space.tested_by(v for weight, _ in lexeme.glosses for v in weight) & ~kind.shared
        guessed = kind.is_lenient or not listed_root
        before, after = self._layout.around(script.word(lemma), script.root(root), gloss, guessed)
        parts = before.encode(), after.encode()
        if is_typical:
            self._by_stem[hit[1], hit[2], kind] = parts
        return parts
