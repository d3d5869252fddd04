"""Finding specs and grammars, and turning them into checks."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from hornc import files
from hornc.compiler.grammar import read_grammar
from hornc.errors import HorncError, Place
from hornc.loading import is_compiled, load
from hornc.runtime.language import Language, engine_of
from hornc.sources import MAIN_FILE, Sources, bundled_folder, main_file
from hornc.spec.checks import Check, Mismatch
from hornc.spec.claims import ClaimTester
from hornc.spec.examples import example_checks
from hornc.spec.model import SUFFIXES, Claim, looks_like_spec, read_spec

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


def claims_about(grammar: Path | None, paths: Sequence[Path]) -> list[Claim]:
    """The claims of the specs in these places that test a grammar, or of all of them."""
    found = dict.fromkeys(path.resolve() for path in discover(paths) if path.suffix.lower() in SUFFIXES)
    specs = (spec for spec in map(read_spec, found) if grammar is None or spec.grammar == grammar.resolve())
    return [claim for spec in specs for claim in spec.claims]


class Collector:
    """Loads each grammar once, and adds its rules' examples to the first file that leads to it."""

    def __init__(self) -> None:
        self._languages: dict[Path, Language | None] = {}

    def checks(self, path: Path) -> list[Check]:
        """A file that cannot be read, or a grammar that does not compile, is one failing check."""
        try:
            if path.suffix == ".horn" or is_compiled(path):
                return self._of_grammar(path.resolve())
            spec = read_spec(path)
        except HorncError as error:
            return [_broken("read the spec", path, error)]
        checks = self._of_grammar(spec.grammar)
        if language := self._languages[spec.grammar]:
            checks += map(ClaimTester(language, _short_name(spec.grammar)).check, spec.claims)
        return checks

    def _of_grammar(self, path: Path) -> list[Check]:
        if path in self._languages:
            return []
        self._languages[path] = None
        try:
            language = self._languages[path] = load(path)
            sources = engine_of(language).grammar.sources(path.parent) if is_compiled(path) else Sources(path)
            return example_checks(read_grammar(sources))
        except HorncError as error:
            return [_broken("compile the grammar", path, error)]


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
