"""The working parts behind a `Language`, which hornc's own tools use directly."""

from __future__ import annotations

import functools
import threading
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import attrs

from hornc.analysis import Analysis
from hornc.errors import HorncError
from hornc.lookup.compiled import CompiledGrammar
from hornc.memo import remembered
from hornc.model.description import Notation
from hornc.morphology.analyser import Analyser
from hornc.morphology.generator import Generator
from hornc.morphology.pronouncer import Pronouncer
from hornc.morphology.views import Views
from hornc.tokens import TokenReader

if TYPE_CHECKING:
    from hornc.morphology.requests import Requests
    from hornc.morphology.romanizer import Romanizer
    from hornc.units.finder import UnitFinder
    from hornc.units.generator import UnitGenerator

_reopening = threading.Lock()


@attrs.frozen
class Recipe:
    """How to load a language again in another process."""

    load: Callable[[str, tuple[str, ...]], Engine]
    source: str
    lexicons: tuple[str, ...]


class Engine:
    def __init__(self, grammar: CompiledGrammar, recipe: Recipe | None = None) -> None:
        self.grammar, self.source = grammar, recipe.source if recipe else ""
        self._handle = _Handle(grammar, recipe)
        self.taggers: dict[Path | None, Any] = {}  # By the file of the model. `hornc.context` fills it.
        self.analyser, self.generator = Analyser(grammar), Generator(grammar)
        self.views = Views(grammar, self.generator, self._handle)
        self.pronouncer = Pronouncer(grammar)
        grammar.orthography.scheme_marks = grammar.description.standards.word_marks

    @remembered()
    def token_reader(self, guess: bool, romanized: bool | str) -> TokenReader:
        """`romanized` is True for text in the grammar's symbols, or else the name of its scheme."""
        spell = self.romanizer.token_speller(scheme_of(romanized)) if romanized else None
        return TokenReader(self.analyser, self.views, guess, spell)

    @functools.cached_property
    def requests(self) -> Requests:
        from hornc.morphology.requests import Requests  # Only generating needs it.

        return Requests(self.grammar, self.analyser, self.generator)

    @functools.cached_property
    def romanizer(self) -> Romanizer:
        from hornc.morphology.romanizer import Romanizer

        return Romanizer(self.grammar, functools.partial(_pronounced, self.analyser, self.pronouncer))

    @functools.cached_property
    def units(self) -> UnitFinder:
        from hornc.units.finder import UnitFinder

        return UnitFinder(self.analyser, self.views)

    @functools.cached_property
    def unit_generator(self) -> UnitGenerator:
        from hornc.units.generator import UnitGenerator

        return UnitGenerator(self.units, self.requests)

    def analyses(self, word: str, guess: bool) -> list[Analysis]:
        return [Analysis(word, path, self.views) for path in self.analyser.paths(word, guess)]

    def pronunciations(self, word: str, notation: str | None) -> list[str]:
        return _pronounced(self.analyser, self.pronouncer, word, self.pronouncer.notation(notation))

    def __reduce__(self) -> tuple[Callable[..., Engine], tuple[Any, ...]]:
        return self._handle.__reduce__()


class _Handle:
    """An engine as it is pickled: by where it came from, so that each worker process loads it once."""

    def __init__(self, grammar: CompiledGrammar, recipe: Recipe | None) -> None:
        self._grammar, self._recipe = grammar, recipe

    def __reduce__(self) -> tuple[Callable[..., Engine], tuple[Any, ...]]:
        if self._recipe is None:
            return _from_sections, (self._grammar.sections, self._grammar.description.code)
        return _reopened, (self._recipe, self.fingerprint)

    @functools.cached_property
    def fingerprint(self) -> int:
        """Leaves out the stored sources, whose paths differ between machines."""
        sections, checksum = self._grammar.sections, 0
        for name in sorted(sections):
            if name.startswith(("net.", "lex.", "description")) and name != "lex.sources":
                checksum = zlib.crc32(sections[name], checksum)
        return checksum


def _pronounced(analyser: Analyser, pronouncer: Pronouncer, word: str, notation: Notation) -> list[str]:
    return pronouncer.pronounce(word, analyser.paths(word, guess=True, correct=False), notation)


def scheme_of(romanized: bool | str) -> str | None:
    return romanized if isinstance(romanized, str) else None


def _from_sections(sections: dict[str, bytes], name: str) -> Engine:
    return Engine(CompiledGrammar(sections, name))


def _reopened(recipe: Recipe, fingerprint: int) -> Engine:
    with _reopening:  # A worker's threads would otherwise all compile at once.
        return _loaded(recipe, fingerprint)


@functools.lru_cache(maxsize=8)
def _loaded(recipe: Recipe, fingerprint: int) -> Engine:
    engine = recipe.load(recipe.source, recipe.lexicons)
    if engine._handle.fingerprint != fingerprint:
        raise HorncError(
            f"{recipe.source} is not the same here as where it was pickled: its grammar, its lexicons or "
            "the version of hornc differs; load it again"
        )
    return engine
