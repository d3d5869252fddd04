"""The lemma of a reading. It is generated, with the features that the grammar's `lemma` line gives.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> path = engine.analyser.paths("አልፈለጉትም", guess=False)[0]
>>> engine.views.lemmas.of(path, "አልፈለጉትም")
'ፈለገ'
"""

from __future__ import annotations

import functools

from hornc.features.space import unpack
from hornc.lookup.compiled import CompiledGrammar, LexemeSummary
from hornc.lookup.paths import AcceptingPath
from hornc.memo import Memo
from hornc.model.alphabet import STEM_END_BYTE
from hornc.model.arrays import LEXICAL
from hornc.morphology.generator import Generator

_MOST_REMEMBERED = 50_000


class Citation:
    """What readings have in common if the same stem gives them the same lemma."""

    def __init__(self, generator: Generator, requests: tuple[int, ...]) -> None:
        self.requests = requests
        self.likeliest = functools.cache(functools.partial(generator.likeliest, requests[0]))  # By lexicon.


class Lemmas:
    def __init__(self, grammar: CompiledGrammar, generator: Generator) -> None:
        self._grammar, self._generator = grammar, generator
        remember, self._mask = functools.lru_cache(maxsize=_MOST_REMEMBERED), generator.citation_mask
        interned = remember(functools.partial(Citation, generator))
        self.citation = remember(lambda vector: interned(generator.citations(vector)))
        self._remembered = Memo[tuple[int, bytes, Citation], str](limit=_MOST_REMEMBERED)

    def of(self, path: AcceptingPath, word: str) -> str:
        """A guessed root has no entry to say which letters it is written with, so the word does."""
        key = (path.entry, path.text, citation := self.citation(unpack(path.vector) & self._mask))
        if lemma := self._remembered.get(key):
            return lemma
        grammar, generator = self._grammar, self._generator
        number, root, lexicon, spelling, _, stems = grammar.summary(path.entry)
        spelling = spelling if root else word
        # Nearly always, the word has one root, and the likeliest features give one form.
        if (vector := citation.likeliest(lexicon)) and path.text.count(STEM_END_BYTE) == 1:
            paths: list[AcceptingPath] = []
            for stem in stems or (path.text,):
                paths += grammar.walk(LEXICAL, stem, 0, vector, not root, number, 2) or []
            lemma = generator.spelt(paths[0], spelling) if len(paths) == 1 else None
        lemma = lemma or generator.lemma(generator.base_of(path), citation.requests, spelling)
        return self._remembered.keep(key, lemma) if root else lemma

    def of_all(
        self,
        paths: list[AcceptingPath],
        summaries: list[LexemeSummary],
        citations: list[Citation],
        words: list[str],
    ) -> list[str]:
        """The same for many, with the commonest case done in bulk."""
        walk, orthography = self._grammar.walk, self._grammar.orthography
        readings = zip(paths, summaries, citations, words, strict=True)
        forms = [
            found[0].text
            if not stems
            and (vector := citation.likeliest(lexicon))
            and path.text.count(STEM_END_BYTE) == 1
            and not orthography.as_model(spelling if root else word)
            and len(found := walk(LEXICAL, path.text, 0, vector, not root, number, 2) or []) == 1
            else b""
            for path, (number, root, lexicon, spelling, _, stems), citation, word in readings
        ]
        lemmas = orthography.write_all(forms)
        return [lemma or self.of(path, word) for lemma, path, word in zip(lemmas, paths, words, strict=True)]
