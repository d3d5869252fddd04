"""Finding specs and grammars, and turning them into checks."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import attrs

from hornc.compiler.declarations.context import ContextGrammar
from hornc.compiler.grammar import read_grammar
from hornc.engine import Engine
from hornc.errors import GrammarError, HorncError, Place
from hornc.io import files
from hornc.io.sources import MAIN_FILE, Sources, bundled_folder, main_file
from hornc.language import Language, engine_of
from hornc.loading import is_compiled, load
from hornc.spec.checks import Check, Mismatch
from hornc.spec.claims import ClaimTester, Remembered
from hornc.spec.examples import example_checks
from hornc.spec.foreign import TABLE_SUFFIXES, is_giella, read_giella, read_unimorph
from hornc.spec.model import Claim, Spec, looks_like_spec, read_spec
from hornc.spec.sentences import context_checks

_NOT_THE_USERS = ("node_modules", "site-packages", "build", "__pycache__")


def discover(paths: Sequence[Path]) -> list[Path]:
    """The files named, and the specs and main grammar files in the folders named."""
    found: list[Path] = []
    for path in paths:
        with files.reporting("read", path):
            path.stat()
        if not path.is_dir():
            found.append(path)
            continue
        found += filter(None, [main_file(path)])
        for folder, subfolders, names in os.walk(path):
            subfolders[:] = sorted(n for n in subfolders if not n.startswith(".") and n not in _NOT_THE_USERS)
            candidates = (Path(folder, name) for name in sorted(names))
            found += [file for file in candidates if file.name == MAIN_FILE or looks_like_spec(file)]
    return list(dict.fromkeys(found))


def claims_about(grammar: Path, paths: Sequence[Path]) -> list[Claim]:
    """The claims of the specs named. With none, of those for this grammar in its folder and in specs/."""
    places = paths or [folder for folder in (grammar.parent, Path("specs")) if folder.is_dir()]
    found = dict.fromkeys(path.resolve() for path in discover(places) if path.suffix != ".horn")
    specs = (read_tests(path, grammar.resolve() if paths else None) for path in found)
    own = [spec for spec in specs if spec.grammar == grammar.resolve()]
    compiled = engine_of(load(grammar)).grammar
    return [claim for spec in own for claim in spec.claims_for(compiled)]


def read_tests(path: Path, grammar: Path | None = None) -> Spec:
    """A spec, or another tool's tests."""
    if path.suffix.lower() in TABLE_SUFFIXES:
        return read_unimorph(path, grammar)
    return (read_giella if is_giella(path) else read_spec)(path, grammar)


def sources_of(grammar: Path) -> Sources:
    """The files of a grammar, or those inside a compiled file."""
    return (
        engine_of(load(grammar)).grammar.sources(grammar.parent) if is_compiled(grammar) else Sources(grammar)
    )


@attrs.frozen
class _Loaded:
    engine: Engine
    examples: list[Check]
    context: ContextGrammar  # Its examples depend on the lexicon too, so they are not kept as checks.
    known: Remembered


class Collector:
    """Loads each grammar once, and adds its rules' examples to the first file that leads to it."""

    def __init__(
        self,
        grammar: Path | None = None,
        on_reading: Callable[[Iterable[Path]], None] = lambda paths: None,
        lexicons: Sequence[Path] = (),
    ) -> None:
        """A `grammar` takes the place of those that the specs name. `on_reading` is told of its files."""
        self._grammar, self._on_reading, self._lexicons = grammar, on_reading, lexicons
        self._languages: dict[Path, Language | None] = {}
        self._earlier: dict[Path, _Loaded] = {}
        self._specs: dict[Path, tuple[bytes, Spec]] = {}

    def start_again(self) -> None:
        """From now on, grammars are loaded afresh."""
        self._languages.clear()

    def checks(self, path: Path) -> list[Check]:
        """A file that cannot be read, or a grammar that does not compile, is one failing check."""
        try:
            if path.suffix == ".horn" or is_compiled(path):
                return self._of_grammar(path.resolve())
            spec = self._spec(path)
        except HorncError as error:
            return [_broken("read the spec", path, error)]
        checks = self._of_grammar(spec.grammar)
        if language := self._languages[spec.grammar]:
            options = [text for table in self._lexicons for text in ("--lexicon", files.display_name(table))]
            tester = ClaimTester(
                language, _short_name(spec.grammar), self._earlier[spec.grammar].known, options
            )
            checks += map(tester.check, spec.claims_for(engine_of(language).grammar))
        return checks

    def _spec(self, path: Path) -> Spec:
        content, (earlier, spec) = files.read_bytes(path), self._specs.get(path, (None, None))
        if spec is None or earlier != content:
            _, spec = self._specs[path] = (content, read_tests(path, self._grammar))
        return spec

    def _of_grammar(self, path: Path) -> list[Check]:
        if path in self._languages:
            return []
        self._languages[path] = None
        self._on_reading([path, *self._lexicons])
        try:
            language = load(path, lexicons=self._lexicons)
            loaded = self._earlier[path] = self._loaded(path, engine_of(language))
            self._languages[path] = language
        except HorncError as error:
            if isinstance(error, GrammarError):
                self._on_reading(Path(problem.place.file) for problem in error.problems if problem.place)
            return [_broken("compile the grammar", path, error)]
        return [*loaded.examples, *context_checks(loaded.context, language, _short_name(path))]

    def _loaded(self, path: Path, engine: Engine) -> _Loaded:
        """Keeps what an edit has left alone, since working it out again takes longer than the tests do."""
        grammar, earlier = engine.grammar, self._earlier.get(path)
        sources = grammar.sources(path.parent)
        self._on_reading(map(sources.path, sources.texts))
        known = Remembered()
        if earlier and _what_plans_depend_on(earlier.engine) == _what_plans_depend_on(engine):
            engine.generator.planner = earlier.engine.generator.planner
            known = Remembered(earlier.known.requests)
        if earlier and earlier.engine.grammar.sections["sources"] == grammar.sections["sources"]:
            return _Loaded(engine, earlier.examples, earlier.context, earlier.known)
        source = read_grammar(sources_of(path))
        return _Loaded(engine, example_checks(source), source.context, known)


def _what_plans_depend_on(engine: Engine) -> object:
    description = engine.grammar.description
    notation = description.features, description.bundles, description.unimorph
    return notation, description.defaults, description.choices, description.frames


def _short_name(grammar: Path) -> str:
    if grammar.name != MAIN_FILE:
        return files.display_name(grammar)
    return (
        grammar.parent.name
        if grammar.parent.parent == bundled_folder()
        else files.display_name(grammar.parent)
    )


class Broken(Check):
    """Stands for all the checks that an error prevented, so no filter may drop it."""


def _broken(name: str, path: Path, error: HorncError) -> Check:
    def compare() -> Iterator[Mismatch]:
        raise error

    return Broken(name, Place(files.display_name(path), 1), compare)
