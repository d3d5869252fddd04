"""The public face of a compiled grammar."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from hornc.features.structure import Features
from hornc.runtime.analyser import Analyser
from hornc.runtime.analysis import Analysis, Views
from hornc.runtime.compiled import Compiled
from hornc.runtime.generator import Generator
from hornc.runtime.pronouncer import Pronouncer
from hornc.runtime.requests import Requests


class Engine:
    """The working parts behind a `Language`, for hornc's own tools."""

    def __init__(self, grammar: Compiled) -> None:
        self.grammar = grammar
        self.analyser, self.generator = Analyser(grammar), Generator(grammar)
        self.requests = Requests(grammar, self.analyser, self.generator)
        self.views = Views(grammar, self.generator)
        self.pronouncer = Pronouncer(grammar)


class Language:
    """Analyses and generates the words of one language. `hornc.load` makes one."""

    def __init__(self, grammar: Compiled) -> None:
        self._engine = Engine(grammar)

    @property
    def code(self) -> str:
        return self._engine.grammar.description.code

    @property
    def name(self) -> str:
        return self._engine.grammar.description.name

    def analyze(self, word: str, guess: bool = True) -> list[Analysis]:
        """The readings of a word, best first. The guesser runs only if the lexicon gives none."""
        engine = self._engine
        return [Analysis(word, hit, engine.views) for hit in engine.analyser.hits(word, guess)]

    def generate(
        self,
        lexeme: str,
        features: str | Mapping[str, Any] = "",
        guess: bool = False,
        *,
        variants: bool = False,
    ) -> list[str]:
        """The forms of a root or lemma, preferred spelling first.

        `features` is bracket notation, UniMorph tags, or a mapping such as `Analysis.features`.
        With `variants`, spellings that are accepted but not normally generated come too.
        """
        requests = self._engine.requests
        text = features if isinstance(features, str) else str(Features(features))
        return requests.generate(lexeme, requests.read(text), guess, variants)

    def pronounce(self, word: str, notation: str | None = None) -> list[str]:
        """How a word is said, likeliest first, in the grammar's first notation unless another is named."""
        engine = self._engine
        chosen = engine.pronouncer.notation(notation)
        return engine.pronouncer.pronounce(word, engine.analyser.hits(word, guess=True), chosen)

    def __repr__(self) -> str:
        return f"<Language {self.code}: {self.name}>"


def engine_of(language: Language) -> Engine:
    return language._engine
