"""The lemma of a reading, which is its citation form, generated."""

from __future__ import annotations

import functools
import sys

import attrs

from hornc.features.space import unpack
from hornc.runtime.alphabet import STEM_END_BYTE
from hornc.runtime.compiled import Compiled
from hornc.runtime.generator import Generator
from hornc.runtime.tables import LEXICAL
from hornc.runtime.walkers import Hit

_MOST_REMEMBERED = 50_000


@attrs.define(eq=False)
class Citation:
    """What readings have in common if the same stem gives them the same lemma."""

    requests: tuple[int, ...]
    likeliest: dict[int, bytes | None] = attrs.Factory(dict)  # For each lexicon, the vector to try first.


class Lemmas:
    def __init__(self, grammar: Compiled, generator: Generator) -> None:
        self._grammar, self._generator = grammar, generator
        remember = functools.lru_cache(maxsize=_MOST_REMEMBERED)
        interned = remember(Citation)
        self.citation = remember(lambda vector: interned(generator.citations(unpack(vector))))
        self._remembered: dict[tuple[int, bytes, Citation], str] = {}

    def of(self, hit: Hit, word: str) -> str:
        key = (hit[1], hit[2], self.citation(hit[3]))
        lemma = self._remembered.get(key)
        if lemma is None:
            lemma = self.generated(hit, key[2], word)
            if len(self._remembered) > _MOST_REMEMBERED:
                self._remembered.clear()
            if self._grammar.heading(hit[1])[1]:  # It is listed.
                self._remembered[key] = lemma
        return lemma

    def generated(self, hit: Hit, citation: Citation, word: str) -> str:
        """A guessed root has no entry to say which letters it is written with, so the word does."""
        grammar, generator, stem = self._grammar, self._generator, hit[2]
        number, root, lexicon, spelling, _, stems = grammar.heading(hit[1])
        spelling = spelling if root else word
        if stems == 1 == stem.count(STEM_END_BYTE):  # Nearly always, and then one walk will do.
            if lexicon not in citation.likeliest:
                citation.likeliest[lexicon] = generator.likeliest(citation.requests[0], lexicon)
            if vector := citation.likeliest[lexicon]:
                hits = grammar.walk(LEXICAL, stem, 0, vector, not root, number, sys.maxsize)
                if hits and len(hits) == 1 and (form := generator.spelt(hits[0], spelling)):
                    return form
        return generator.lemma(generator.subject_of(hit), citation.requests, spelling)
