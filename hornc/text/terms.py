"""Index terms for search. A word gives its spelling, its lemma and its root, each marked as a field.

>>> from hornc.loading import load_engine
>>> IndexTerms(load_engine("am")).of_text("ሰበረች ግን")
['=ሰበረች', 'ሰበረ', '#ስብር']

A passage then scores higher the closer its word is to the query's. Readings are not chosen in context, since
a word must give the same terms in a short query as in a passage.
"""

from __future__ import annotations

import functools
import re

from hornc.engine import Engine
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.io.files import chunks_of
from hornc.text.tokeniser import tokeniser_for

# In symbols. The end of an unknown word is the likeliest part to be an affix that was misread.
_ROOT_LENGTH, _NAME_LENGTH = 5, 7
_DOUBLED = re.compile(r"(\D)\1+")


class IndexTerms:
    def __init__(self, engine: Engine) -> None:
        self._orthography, self._tokeniser = engine.grammar.orthography, tokeniser_for(engine)
        self._readings = engine.token_reader(True, False).readings
        self._stop_words = self._orthography.conventions.stop_words
        self._stop_lemmas = frozenset(
            self._folded(word) for word in self._stop_words if word not in UNIVERSAL_TAGS
        )
        self._remembered = functools.lru_cache(maxsize=50_000)(self._of_word)

    def of_text(self, text: str) -> list[str]:
        batches = self._tokeniser.batches(chunks_of(text, None))
        return [term for batch in batches for word in batch.words for term in self._remembered(word)]

    def _of_word(self, token: str) -> tuple[str, ...]:
        if not any(map(str.isalnum, token)):
            return ()
        word = lemma = root = self._folded(token)
        best = next(iter(self._readings(token)), None)
        if best:
            lemma, root = self._folded(best.lemma), self._folded(self._orthography.from_roman(best.root))
        is_listed = best is not None and not best.guessed
        if best and is_listed and (best.pos in self._stop_words or lemma in self._stop_lemmas):
            return ()
        terms = ["=" + word, lemma, "#" + self._start(root, _ROOT_LENGTH)]
        if not is_listed or (best and best.pos == "PROPN"):  # Names are spelt in many ways.
            terms.append("^" + self._start(lemma, _NAME_LENGTH))
        if not is_listed and word != lemma:  # What the guesser took for an affix may be part of a name.
            terms.append(word)
        return tuple(term.replace(" ", "_") for term in terms)

    def _folded(self, word: str) -> str:
        """With one letter for each sound, and no capitals."""
        symbols = self._orthography.symbols_of(word)
        return ((symbols and self._orthography.write(symbols)) or word).lower()

    def _start(self, word: str, length: int) -> str:
        """Writers often disagree on doubled letters, so those count once."""
        symbols = _DOUBLED.sub(r"\1", self._orthography.to_roman(word))[:length]
        is_foreign = self._orthography.read(word) is None
        return _DOUBLED.sub(r"\1", word)[:length] if is_foreign else self._orthography.from_roman(symbols)
