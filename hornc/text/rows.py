"""The lines of `hornc analyze` for many plain words, put together from remembered parts.

This gives the same bytes as `formats` does, without making an `Analysis` of each reading.
"""

from __future__ import annotations

from hornc.features.space import USAGE, unpack
from hornc.runtime.analysis import Views
from hornc.runtime.walkers import Hit
from hornc.text.formats import RowLayout, Script, encoded

_MOST_REMEMBERED = 60_000


class Rows:
    def __init__(self, views: Views, layout: RowLayout, script: Script, unknown: str) -> None:
        """`unknown` is what follows a word that has no reading."""
        self._views, self._layout, self._script, self._unknown = views, layout, script, encoded(unknown)
        self._kind_mask = views.generator.citation_mask | views.grammar.space.fields[USAGE].mask
        self._forget()

    def _forget(self) -> None:
        self._by_vector: dict[bytes, tuple[int, bytes]] = {}  # Its kind, and the middle of its line.
        self._middles: dict[int, bytes] = {}
        # Readings of one kind have the same lemma if they have the same stem.
        self._kind_by_bits: dict[int, int] = {}
        self._kinds: dict[tuple[tuple[int, ...], bool], int] = {}
        self._by_stem: dict[tuple[int, bytes, int], tuple[bytes, bytes]] = {}

    def fill(
        self, lines: list[bytes], words: list[str], places: list[int], found: list[list[Hit] | None]
    ) -> None:
        """Set the lines at these places. Each word is all letters, or else is empty and passed over."""
        if max(len(self._by_vector), len(self._by_stem)) > _MOST_REMEMBERED:
            self._forget()
        of_vector, of_stem, join = self._by_vector.get, self._by_stem.get, b"".join
        repeats, lot = self._layout.repeats_word, list(map(words.__getitem__, places))
        names = map(str.encode, lot if self._script.word is str else map(self._script.word, lot))
        for place, word, name, hits in zip(places, lot, names, found, strict=True):
            if hits:
                rows, start = (b"", name) if repeats else (name + b"\n", b"")
                for hit in hits:
                    kind, middle = of_vector(hit[3]) or self._new_vector(hit[3])
                    before, after = of_stem((hit[1], hit[2], kind)) or self._new_stem(word, hit, kind)
                    rows = join((rows, start, before, middle, after))
                lines[place] = rows
            elif word and hits is not None:
                lines[place] = name + self._unknown

    def _new_vector(self, packed: bytes) -> tuple[int, bytes]:
        views, vector = self._views, unpack(packed)
        middle = self._middles.get(bits := vector & views.mask)
        if middle is None:
            text = self._layout.middle(
                views.pos_of(vector), views.unimorph_of(vector), views.reader.marked_text(vector)
            )
            middle = self._middles[bits] = encoded(text)
        kind = self._kind_by_bits.get(bits := vector & self._kind_mask)
        if kind is None:
            traits = (views.generator.citations(vector), views.generator.is_lenient(vector))
            kind = self._kind_by_bits[bits] = self._kinds.setdefault(traits, len(self._kinds))
        parts = self._by_vector[packed] = (kind, middle)
        return parts

    def _new_stem(self, word: str, hit: Hit, kind: int) -> tuple[bytes, bytes]:
        views, script, generator = self._views, self._script, self._views.generator
        subject, vector = generator.subject_of(hit), unpack(hit[3])
        lexeme = views.grammar.lexeme(subject.lexeme)
        if lexeme.glosses:
            lemma = views.lemma(word, hit)
        else:  # Remembering it there too would only cost time.
            lemma = generator.lemma(subject, generator.citations(vector), "" if lexeme.root else word)
        guessed = not lexeme.root or generator.is_lenient(vector)
        before, after = self._layout.around(
            script.word(lemma), script.root(views.root(subject)), lexeme.gloss_for(vector), guessed
        )
        parts = encoded(before), encoded(after)
        if lexeme.root and not lexeme.glosses:  # Or they depend on the word's letters, or on other features.
            self._by_stem[hit[1], hit[2], kind] = parts
        return parts
