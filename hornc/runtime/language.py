"""The public face of a compiled grammar."""

from __future__ import annotations

import functools
import os
import threading
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import attrs

from hornc.errors import HorncError
from hornc.features.structure import Features
from hornc.runtime.analyser import Analyser
from hornc.runtime.analysis import Analysis, Views
from hornc.runtime.compiled import Compiled
from hornc.runtime.generator import Generator
from hornc.runtime.pronouncer import Pronouncer
from hornc.runtime.tokeniser import Tokeniser
from hornc.runtime.tokens import TextSource, Token, TokenReader, chunks_of

if TYPE_CHECKING:
    from hornc.runtime.requests import Requests

_reopening = threading.Lock()


@attrs.frozen
class Recipe:
    """How to load a language again in another process."""

    load: Callable[..., Language]
    source: str
    lexicons: tuple[str, ...]


class Engine:
    """The working parts behind a `Language`, for hornc's own tools."""

    def __init__(self, grammar: Compiled, source: str = "") -> None:
        self.grammar, self.source = grammar, source
        self.taggers: dict[Path | None, Any] = {}  # By the file of the model. `hornc.tagger` fills it.
        self.analyser, self.generator = Analyser(grammar), Generator(grammar)
        self.views = Views(grammar, self.generator)
        self.pronouncer = Pronouncer(grammar)
        self.tokeniser = functools.cache(functools.partial(Tokeniser, grammar.orthography))
        self.token_reader = functools.cache(functools.partial(TokenReader, self.analyser, self.views))

    @functools.cached_property
    def requests(self) -> Requests:
        from hornc.runtime.requests import Requests  # Only generating needs it.

        return Requests(self.grammar, self.analyser, self.generator)


class Language:
    """Analyses and generates the words of one language. `hornc.load` makes one."""

    def __init__(self, grammar: Compiled, recipe: Recipe | None = None) -> None:
        self._engine, self._recipe = Engine(grammar, recipe.source if recipe else ""), recipe
        self._engine.views.owner = self

    @property
    def code(self) -> str:
        return self._engine.grammar.description.code

    @property
    def name(self) -> str:
        return self._engine.grammar.description.name

    def analyze(self, word: str, *, guess: bool = True) -> list[Analysis]:
        """The readings of a word, best first. The guesser runs only if the lexicon gives none."""
        engine = self._engine
        return [Analysis(word, hit, engine.views) for hit in engine.analyser.hits(word, guess)]

    def analyze_text(
        self, text: TextSource, *, guess: bool = True, roman_input: bool = False, encoding: str | None = None
    ) -> Iterator[Token]:
        """The tokens of a string, a `Path`, an open file or a list of lines, read as they are asked for."""
        reader = self._engine.token_reader(guess, roman_input)
        for batch in self._engine.tokeniser(roman_input).batches(chunks_of(text, encoding)):
            yield from reader.tokens(batch)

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
        requests = self._engine.requests
        text = features if isinstance(features, str) else str(Features(features))
        return requests.generate(lexeme, requests.read(text), guess, variants)

    def pronounce(self, word: str, *, notation: str | None = None) -> list[str]:
        """How a word is said, likeliest first, in the grammar's first notation unless another is named."""
        engine = self._engine
        chosen = engine.pronouncer.notation(notation)
        return engine.pronouncer.pronounce(word, engine.analyser.hits(word, guess=True), chosen)

    def tag(
        self, words: Iterable[str], *, tagset: str | None = None, model: str | os.PathLike[str] | None = None
    ) -> list[str]:
        """A tag for each token of a sentence, in the model's own tag set unless another is named.

        `model` is a file that `hornc tagger train` made, to use instead of the language's own.
        """
        from hornc.tagger.tagging import tagger_of  # It builds on this module.

        tokens = list(words)
        if isinstance(words, str) or not all(isinstance(token, str) for token in tokens):
            raise HorncError("tag takes the tokens of one sentence, as a list of strings")
        return tagger_of(self, None if model is None else Path(model)).tag(tokens, tagset)

    def romanize(self, text: str) -> str:
        """Text in the language's script, rewritten in the grammar's symbols."""
        return self._engine.grammar.orthography.to_roman(text)

    def spell(self, text: str) -> str:
        """Romanised text, or a root, rewritten in the language's script."""
        return self._engine.grammar.orthography.from_roman(text)

    def __reduce__(self) -> tuple[Callable[..., Language], tuple[Any, ...]]:
        """Pickles as where it came from, so that each worker process loads it once."""
        grammar = self._engine.grammar
        if self._recipe is None:
            return _from_sections, (grammar.sections, self.code)
        return _reopened, (self._recipe, self._fingerprint)

    @functools.cached_property
    def _fingerprint(self) -> int:
        """Leaves out the stored sources, whose paths differ between machines."""
        sections, checksum = self._engine.grammar.sections, 0
        for name in sorted(
            name for name in sections if name.startswith(("net.", "lex.")) and name != "lex.sources"
        ):
            checksum = zlib.crc32(sections[name], checksum)
        return checksum

    def __repr__(self) -> str:
        return f"<Language {self.code}: {self.name}>"


def _from_sections(sections: dict[str, bytes], name: str) -> Language:
    return Language(Compiled(sections, name))


def _reopened(recipe: Recipe, fingerprint: int) -> Language:
    with _reopening:  # A worker's threads would otherwise all compile at once.
        return _loaded(recipe, fingerprint)


@functools.lru_cache(maxsize=8)
def _loaded(recipe: Recipe, fingerprint: int) -> Language:
    language = recipe.load(recipe.source, lexicons=recipe.lexicons)
    if language._fingerprint != fingerprint:
        raise HorncError(
            f"{recipe.source} is not the same here as where it was pickled: its grammar, its lexicons or "
            "the version of hornc differs; load it again"
        )
    return language


def engine_of(language: Language) -> Engine:
    return language._engine
