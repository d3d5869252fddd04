"""The pronunciation of any text: a word, a number, an abbreviation or a phrase.

A phrase is first written out. Then each word is said as the reading that suits its sentence.

>>> from hornc.loading import load_engine
>>> Speaker(load_engine("am")).pronunciations("2 ልጆች ፈለጉ።", None)
['hulet_ lIjoc_ fel_egu።']
"""

from __future__ import annotations

import functools
import itertools
from bisect import bisect_right
from collections.abc import Callable, Iterator
from contextlib import suppress
from operator import attrgetter

from hornc.analysis import Analysis, path_of
from hornc.engine import Engine
from hornc.errors import is_combining
from hornc.lookup.compiled import SearchTooLong
from hornc.memo import remembered
from hornc.model.description import Notation
from hornc.text.speech.verbalizer import Verbalizer
from hornc.text.tokeniser import tokeniser_for
from hornc.tokens import ADDRESS, Token


class Speaker:
    def __init__(self, engine: Engine) -> None:
        self._engine, self._reader = engine, engine.token_reader(False, False)
        self._marks = engine.grammar.orthography.conventions.in_abbreviations

    @functools.cached_property
    def verbalizer(self) -> Verbalizer:
        return Verbalizer(self._engine)

    def pronunciations(self, text: str, notation: str | None) -> list[str]:
        """All those of a word, or else one for the whole text, unless nothing in it can be said."""
        chosen = self._engine.pronouncer.notation(notation)
        if self._is_plain(text):
            return self._engine.pronunciations(text, notation)
        passages = list(self.verbalizer.passages(text))
        written = "".join(passage.text for passage in passages)
        if len(passages) == 1 and self._is_word(written):
            return self._engine.pronunciations(written, notation)
        ends = list(itertools.accumulate(len(passage.text) for passage in passages))
        parts, done = [], 0
        for token, reading in self._chosen(written, lambda at: passages[bisect_right(ends, at)].is_number):
            if said := self._said(token.word, reading, chosen):
                parts += [written[done : token.start], said]
                done = token.end
        return ["".join([*parts, written[done:]])] if parts else []

    def is_listed(self, text: str) -> bool:
        """Whether the lexicon has every word that is said."""
        if self._is_plain(text):
            return bool(self._engine.analyses(text, guess=False))
        written = self.verbalizer.text(text)
        return bool(self._reader.readings(written)) or all(map(self._reader.readings, written.split()))

    def _is_plain(self, text: str) -> bool:
        """Whether there is plainly nothing to write out, as with most tokens."""
        is_own = text.isalpha() and self._engine.grammar.orthography.read(text) is not None
        return is_own and not self.verbalizer.abbreviations.words(text)

    def _is_word(self, text: str) -> bool:
        """A form with a space, or with an abbreviation's mark, is one word only if it is listed."""
        if not any(map(str.isalpha, text)) or self._engine.grammar.orthography.read(text) is None:
            return False
        is_whole = len(text.split()) == 1 and not any(mark in text for mark in self._marks)
        return is_whole or bool(self._engine.analyses(text, guess=False))

    def _chosen(self, text: str, is_number: Callable[[int], bool]) -> Iterator[tuple[Token, Analysis | None]]:
        rows = (row for batch in tokeniser_for(self._engine).batches([text]) for row in batch.rows())
        tokens = (
            Token(word, start, end, sentence, self._as_written(word, is_number(start)))
            for word, start, end, sentence in rows
        )
        for _, group in itertools.groupby(tokens, attrgetter("sentence")):
            sentence = list(group)
            readings = [token.analyses[0] if token.analyses else None for token in sentence]
            if any(len(token.analyses) > 1 for token in sentence):
                from hornc.context.tagging import choose_readings  # Numbers alone never need the tagger.

                readings = choose_readings(self._engine, sentence)
            yield from zip(sentence, readings, strict=True)

    @remembered(50_000)
    def _as_written(self, word: str, is_number: bool) -> tuple[Analysis, ...]:
        """A word is said as it is spelt, so it is not corrected."""
        with suppress(SearchTooLong):
            if is_number and (readings := self.verbalizer.inflector.readings(word)):
                return (readings[0],)
            if self._is_word(word):
                paths = self._engine.analyser.paths(word, guess=True, correct=False)
                return tuple(Analysis(word, path, self._engine.views) for path in paths)
        return ()

    def _said(self, word: str, reading: Analysis | None, notation: Notation) -> str:
        """A token that is no word, such as ኤፍ.ቢ.አይ or በFacebook, is said in the parts that can be."""
        if reading or self._is_word(word):
            paths = [path_of(reading)] if reading else []
            return next(iter(self._engine.pronouncer.pronounce(word, paths, notation)), "")
        # Without a script of its own, a language cannot tell where the foreign part of liberté starts.
        is_foreign = False in map(self._is_own, word) and not self._engine.grammar.orthography.has_script
        if is_foreign or ADDRESS.fullmatch(word):
            return ""
        runs = [
            (kind, "".join(run)) for kind, run in itertools.groupby(word, self._is_own) if kind is not None
        ]
        said = [
            is_own
            and run != word
            and self._said(run, next(iter(self._as_written(run, False)), None), notation)
            for is_own, run in runs
        ]
        return " ".join(one or run for one, (_, run) in zip(said, runs, strict=True)) if any(said) else ""

    def _is_own(self, character: str) -> bool | None:
        """Whether it is a letter of the language. None if it is no letter at all."""
        if not (character.isalnum() or is_combining(character)):
            return None
        return self._engine.grammar.orthography.foreign_letter(character) is None
