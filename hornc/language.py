"""The public face of a compiled grammar."""

from __future__ import annotations

import functools
import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hornc.analysis import Analysis
from hornc.engine import Engine
from hornc.features.structure import Features
from hornc.io.arguments import checked_text, checked_words, wrong_type
from hornc.io.files import TextSource, chunks_of
from hornc.lookup.compiled import SearchTooLong
from hornc.text.tokeniser import tokeniser_for, whole_sentences
from hornc.tokens import Token

if TYPE_CHECKING:
    from hornc.text.speech.speaker import Speaker
    from hornc.text.spelling import Speller

_has_space = re.compile(r"\s").search


class Language:
    """Analyses and generates the words of one language. `hornc.load` makes one."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    @property
    def code(self) -> str:
        return self._engine.grammar.description.code

    @property
    def name(self) -> str:
        return self._engine.grammar.description.name

    def analyze(self, word: str, *, guess: bool = True) -> list[Analysis]:
        """The readings of a word, best first. The guesser runs only if the lexicon gives none."""
        word = checked_text(word, "word").strip()
        as_unit = _has_space(word) and self._engine.units.analyses(word, guess)
        return as_unit or self._engine.analyses(word, guess)

    def analyze_many(self, words: Iterable[str], *, guess: bool = True) -> list[list[Analysis]]:
        """What `analyze` gives for each word. It is quicker, as words that start alike share their search."""
        stripped = [word.strip() for word in checked_words(words)]
        distinct, views, found = list(dict.fromkeys(stripped)), self._engine.views, {}
        for places, batch in self._engine.analyser.in_batches(distinct, guess):
            for word, paths in zip(map(distinct.__getitem__, places), batch, strict=True):
                if paths is None:
                    raise SearchTooLong(word)
                found[word] = [Analysis(word, path, views) for path in paths]
        found |= {word: self.analyze(word, guess=guess) for word in filter(_has_space, distinct)}
        return [found[word].copy() for word in stripped]

    def analyze_text(
        self,
        text: TextSource,
        *,
        guess: bool = True,
        roman_input: bool = False,
        encoding: str | None = None,
        disambiguate: bool = False,
    ) -> Iterator[Token]:
        """The tokens of a string, a `Path`, an open file or a list of lines, read as they are asked for.

        With `disambiguate`, each has at most one reading, which is chosen to suit its sentence.
        """
        reader = self._engine.token_reader(guess, roman_input)
        batches = tokeniser_for(self._engine, roman_input).batches(chunks_of(text, encoding))
        if not disambiguate:
            return (token for batch in batches for token in reader.tokens(batch.rows()))
        from hornc.context.tagging import disambiguated  # Most programs never need it.

        chosen = (
            disambiguated(self._engine, reader.tokens(batch.rows()), guess)
            for batch, _ in whole_sentences(batches)
        )
        return (token for tokens in chosen for token in self._engine.units.marked(tokens))

    def lemmatize(self, text: str, *, guess: bool = True) -> list[str]:
        """The lemma of each token, chosen in context. A token with no reading stands for itself."""
        from hornc.context.tagging import choose_readings

        reader, lemmas = self._engine.token_reader(guess, False), []
        batches = tokeniser_for(self._engine).batches(chunks_of(checked_text(text, "text"), None))
        for batch, _ in whole_sentences(batches):
            chosen = choose_readings(self._engine, list(reader.tokens(batch.rows())), None, guess)
            lemmas += [one.lemma if one else word for word, one in zip(batch.words, chosen, strict=True)]
        return lemmas

    def terms(self, text: str) -> list[str]:
        """Index terms for search. Use the same call for documents and for queries."""
        return self._terms(checked_text(text, "text"))

    @functools.cached_property
    def _terms(self) -> Callable[[str], list[str]]:
        from hornc.text.terms import IndexTerms

        return IndexTerms(self._engine).of_text

    def generate(
        self,
        lexeme: str,
        features: str | Mapping[str, Any] = "",
        *,
        guess: bool = False,
        variants: bool = False,
    ) -> list[str]:
        """The forms of a root or lemma, preferred spelling first.

        `features` is bracket notation, UniMorph tags, or a mapping such as `Analysis.features`.
        With `variants`, spellings that are accepted but not normally generated come too.
        """
        lexeme = checked_text(lexeme, "lexeme").strip()
        if not isinstance(features, str | Mapping):
            raise wrong_type(features, "features", "a string or a mapping")
        text = features if isinstance(features, str) else str(Features(features))
        return self._engine.unit_generator.generate(lexeme, text, guess, variants)

    def pronounce(self, word: str, *, notation: str | None = None) -> list[str]:
        """How a word is said, likeliest first, in the grammar's first notation unless another is named.

        A number or a phrase has one pronunciation, in which each word is said as its sentence suggests.
        """
        word, notation = checked_text(word, "word").strip(), _name(notation, "notation")
        # Every command checks its notation with no word, and must not wait for the speaker to load.
        return (self._speaker if word else self._engine).pronunciations(word, notation)

    def verbalize(self, text: str) -> str:
        """The text with its numbers, signs and abbreviations written out. All else stays as it is."""
        return self._speaker.verbalizer.text(checked_text(text, "text"))

    @functools.cached_property
    def _speaker(self) -> Speaker:
        from hornc.text.speech.speaker import Speaker

        return Speaker(self._engine)

    def tag(
        self, words: Iterable[str], *, tagset: str | None = None, model: str | os.PathLike[str] | None = None
    ) -> list[str]:
        """A tag for each token of a sentence, in the model's own tag set unless another is named.

        `model` is a file that `hornc tagger train` made, to use instead of the language's own.
        """
        from hornc.context.tagging import tagger_of  # Most programs never need it.

        tokens = checked_words(words)
        if not isinstance(model, str | os.PathLike | None):
            raise wrong_type(model, "model", "a path")
        return tagger_of(self._engine, None if model is None else Path(model)).tag(
            tokens, _name(tagset, "tag set")
        )

    def suggest(self, word: str) -> list[str]:
        """What may have been meant by a word, best first. There is nothing for a standard spelling."""
        return self._speller.suggestions(checked_text(word, "word").strip())

    def normalize(self, text: str) -> str:
        """The text with variant spellings and sure misspellings put right. All else stays as it is."""
        return self._speller.normalized(checked_text(text, "text"))

    @functools.cached_property
    def _speller(self) -> Speller:
        from hornc.text.spelling import Speller

        return Speller(self._engine)

    def romanize(self, text: str, *, scheme: str | None = None) -> str:
        """Text in the language's script, rewritten in the grammar's symbols or in the scheme named."""
        return self._engine.romanizer.writer(_name(scheme, "scheme"))(checked_text(text, "text"))

    def spell(self, text: str, *, scheme: str | None = None) -> str:
        """Romanised text, or a root, rewritten in the language's script."""
        return self._engine.romanizer.reader(_name(scheme, "scheme"))(checked_text(text, "text"))

    def __reduce__(self) -> tuple[Callable[[Engine], Language], tuple[Engine]]:
        return _unpickled, (self._engine,)

    def __repr__(self) -> str:
        return f"<Language {self.code}: {self.name}>"


def _name(value: str | None, what: str) -> str | None:
    return None if value is None else checked_text(value, what)


@functools.lru_cache(maxsize=8)
def _unpickled(engine: Engine) -> Language:
    return Language(engine)


def engine_of(language: Language) -> Engine:
    return language._engine
