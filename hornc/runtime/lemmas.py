"""The lemma of a reading, which is its citation form, generated."""

from __future__ import annotations

import functools
from contextlib import suppress

from hornc.features.space import unpack
from hornc.runtime.alphabet import STEM_END_BYTE
from hornc.runtime.compiled import Compiled, Heading, SearchTooLong
from hornc.runtime.generator import Generator
from hornc.runtime.tables import LEXICAL
from hornc.runtime.walkers import Hit

_MOST_REMEMBERED = 50_000


class Citation:
    """What readings have in common if the same stem gives them the same lemma."""

    def __init__(self, generator: Generator, requests: tuple[int, ...]) -> None:
        self.requests = requests
        self.likeliest = functools.cache(functools.partial(generator.likeliest, requests[0]))  # By lexicon.


class Lemmas:
    def __init__(self, grammar: Compiled, generator: Generator) -> None:
        self._grammar, self._generator = grammar, generator
        remember, self._mask = functools.lru_cache(maxsize=_MOST_REMEMBERED), generator.citation_mask
        interned = remember(functools.partial(Citation, generator))
        self.citation = remember(lambda vector: interned(generator.citations(vector)))
        self._remembered: dict[tuple[int, bytes, Citation], str] = {}

    def of(self, hit: Hit, word: str) -> str:
        """A guessed root has no entry to say which letters it is written with, so the word does."""
        key = (hit[1], hit[2], citation := self.citation(unpack(hit[3]) & self._mask))
        if lemma := self._remembered.get(key):
            return lemma
        grammar, generator = self._grammar, self._generator
        number, root, lexicon, spelling, _, stems = grammar.heading(hit[1])
        spelling = spelling if root else word
        # Nearly always, the word has one root, and the likeliest features give one form.
        if (vector := citation.likeliest(lexicon)) and hit[2].count(STEM_END_BYTE) == 1:
            hits: list[Hit] = []
            for stem in stems or (hit[2],):
                found = grammar.walk(LEXICAL, stem, 0, vector, not root, number, 2)
                if found is None:
                    raise SearchTooLong(grammar.alphabet.name(stem[:-1].decode("latin-1")))
                hits += found
            lemma = generator.spelt(hits[0], spelling) if len(hits) == 1 else None
        lemma = lemma or generator.lemma(generator.subject_of(hit), citation.requests, spelling)
        if root:
            if len(self._remembered) > _MOST_REMEMBERED:
                self._remembered.clear()
            self._remembered[key] = lemma
        return lemma

    def of_all(
        self, hits: list[Hit], headings: list[Heading], citations: list[Citation], words: list[str]
    ) -> list[str | None]:
        """The same for many, with the commonest case done in bulk. None stands for `SearchTooLong`."""
        walk, orthography = self._grammar.walk, self._grammar.orthography
        readings = zip(hits, headings, citations, words, strict=True)
        forms = [
            found[0][2]
            if not stems
            and (vector := citation.likeliest(lexicon))
            and hit[2].count(STEM_END_BYTE) == 1
            and not orthography.as_model(spelling if root else word)
            and len(found := walk(LEXICAL, hit[2], 0, vector, not root, number, 2) or []) == 1
            else b""
            for hit, (number, root, lexicon, spelling, _, stems), citation, word in readings
        ]
        lemmas = orthography.write_all(forms)
        for place in [place for place, lemma in enumerate(lemmas) if not lemma]:
            lemmas[place] = None
            with suppress(SearchTooLong):
                lemmas[place] = self.of(hits[place], words[place])
        return lemmas
