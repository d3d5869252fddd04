"""Index terms for search. A word gives its spelling, its lemma and its root, each marked as a field.

>>> from hornc.loading import load_engine
>>> IndexTerms(load_engine("am")).of_text("ሰበረች ግን")
['=ሰበረች', 'ሰበረ', '#ስብር']

A passage then scores higher the closer its word is to the query's. Readings are not chosen in context, since
a word must give the same terms in a short query as in a passage.
"""

from __future__ import annotations

import re

from hornc.analysis import Analysis
from hornc.engine import Engine
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.io.files import chunks_of
from hornc.memo import remembered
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
        marks = map(re.escape, self._orthography.conventions.in_words)
        self._between_parts = re.compile("|".join(marks) or "(?!)")

    def of_text(self, text: str) -> list[str]:
        batches = self._tokeniser.batches(chunks_of(text, None))
        return [term for batch in batches for word in batch.words for term in self._of_word(word)]

    @remembered(50_000)
    def _of_word(self, token: str) -> tuple[str, ...]:
        if not any(map(str.isalnum, token)):
            return ()
        best = next(iter(self._readings(token)), None)
        if best is None or best.guessed:
            return self._of_unlisted(token, best)
        lemma = self._folded(best.lemma)
        if best.pos in self._stop_words or lemma in self._stop_lemmas:
            return ()
        terms = self._fields(token, lemma, best)
        return (*terms, self._name(lemma)) if best.pos == "PROPN" else terms

    def _of_unlisted(self, token: str, guess: Analysis | None) -> tuple[str, ...]:
        parts = self._between_parts.split(token)
        if len(parts) > 1:  # The same compound is often written with a space.
            return tuple(term for part in parts for term in self._of_word(part))
        word = self._folded(token)
        lemma = self._folded(guess.lemma) if guess else word
        # What the guesser took for an affix may be part of a name, so the word also stands whole.
        return (*self._fields(token, lemma, guess), self._name(lemma), *[word] * (word != lemma))

    def _fields(self, word: str, lemma: str, reading: Analysis | None) -> tuple[str, ...]:
        root = self._folded(self._orthography.from_roman(reading.root)) if reading else lemma
        return "=" + self._folded(word), lemma, "#" + self._start(root, _ROOT_LENGTH)

    def _name(self, lemma: str) -> str:
        """Names are spelt in many ways, so they get a looser term as well."""
        return "^" + self._start(lemma, _NAME_LENGTH)

    def _folded(self, word: str) -> str:
        """With one letter for each sound, and no capitals or spaces."""
        symbols = self._orthography.symbols_of(word)
        return ((symbols and self._orthography.write(symbols)) or word).lower().replace(" ", "_")

    def _start(self, word: str, length: int) -> str:
        """Writers often disagree on doubled letters, so those count once."""
        if self._orthography.read(word) is None:  # It is a number, or in another script.
            return _DOUBLED.sub(r"\1", word)[:length]
        symbols = _DOUBLED.sub(r"\1", self._orthography.to_roman(word))[:length]
        start = self._orthography.from_roman(symbols)
        # The cut may fall inside a letter.
        return start if self._orthography.read(start) else self._orthography.from_roman(symbols[:-1])
