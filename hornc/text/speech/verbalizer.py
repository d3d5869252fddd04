"""A text with its numbers, signs and abbreviations written out, and all else as it was.

>>> from hornc.loading import load_engine
>>> Verbalizer(load_engine("om")).text("Bara 2022tti, %5.")
'Bara kuma lamaafi digdamii lamatti, dhibbeentaa shan.'
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from hornc.engine import Engine
from hornc.text.speech.abbreviations import Abbreviations
from hornc.text.speech.amounts import Amounts, Replacement
from hornc.text.speech.inflector import Inflector
from hornc.text.speech.numbers import NumberWords
from hornc.text.tokeniser import tokeniser_for
from hornc.tokens import ADDRESS


class Passage(NamedTuple):
    text: str
    is_number: bool = False


class Verbalizer:
    def __init__(self, engine: Engine) -> None:
        self._tokeniser, self.inflector = tokeniser_for(engine), Inflector(engine)
        numbers = NumberWords(engine, self.inflector)
        self._amounts = Amounts(engine, self.inflector, numbers)
        self.abbreviations = Abbreviations(engine, self.inflector, numbers)

    def text(self, text: str) -> str:
        return "".join(passage.text for passage in self.passages(text))

    def passages(self, text: str) -> Iterator[Passage]:
        """The text in order, cut where a number's words start and end."""
        done = 0
        for start, end, words in self._amounts.replacements(self._masked(text)):
            yield Passage(self._unabbreviated(text[done:start]))
            yield Passage(_spaced(text, Replacement(start, end, words), done), is_number=True)
            done = end
        yield Passage(self._unabbreviated(text[done:]))

    def _rows(self, text: str) -> Iterator[tuple[str, int, int, int]]:
        return (row for batch in self._tokeniser.batches([text]) for row in batch.rows())

    def _masked(self, text: str) -> str:
        """With addresses and users' names blanked out, as their digits are no numbers."""
        characters = list(text)
        for word, start, end, _ in self._rows(text):
            if not word.isalpha() and (word[0] == "@" or ADDRESS.fullmatch(word)):
                characters[start:end] = "_" * (end - start)
        return "".join(characters)

    def _unabbreviated(self, text: str) -> str:
        parts, done = [], 0
        for word, start, end, _ in self._rows(text):
            if words := self.abbreviations.words(word):
                parts += [text[done:start], _spaced(text, Replacement(start, end, words), done)]
                done = end
        return "".join([*parts, text[done:]])


def _spaced(text: str, replacement: Replacement, done: int) -> str:
    """The words, set off from any word that they would run into. The text is replaced up to `done`."""
    start, end, words = replacement
    before, after = text[max(start - 2, done) : start], text[end : end + 1]
    follows_word = before[-1:].isalnum() or (before[:1].isalpha() and before[1:] == ".")
    follows_words = 0 < start == done and not text[start].isalnum()  # These have no space after them yet.
    return " " * (follows_word or follows_words) + " ".join(words) + " " * after.isalnum()
