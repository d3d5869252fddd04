"""Reading a grammar's main file together with all that it includes."""

from __future__ import annotations

import functools
from pathlib import Path
from typing import TypeVar

import attrs

from hornc.errors import HorncError, Problems, mistake
from hornc.files import display_name
from hornc.sources import Sources
from hornc.syntax.parser import parse
from hornc.syntax.tree import Include, Source, Statement, Text

Kind = TypeVar("Kind", bound=Statement)


@attrs.frozen
class Program:
    """All the statements of a grammar, each included file's in the place of its `include`."""

    main: Source
    statements: tuple[Statement, ...]

    def all(self, kind: type[Kind]) -> list[Kind]:
        return [statement for statement in self.statements if isinstance(statement, kind)]


def read_program(sources: Sources) -> Program:
    problems = Problems()
    statements: list[Statement] = []
    done: set[Path] = set()

    def read(source: Source, ancestors: tuple[Source, ...]) -> None:
        done.add(source.path)
        chain = (*ancestors, source)
        parsed, faults = _parsed(source)
        problems.extend(faults)
        for statement in parsed:
            if not isinstance(statement, Include):
                statements.append(statement)
                continue
            with problems.gathered():
                path = locate(sources, statement.path)
                paths = [link.path for link in chain]
                if path in paths:
                    cycle = " -> ".join(link.name for link in [*paths[paths.index(path) :], path])
                    raise mistake(f"these files include each other: {cycle}", statement.path.place)
                if path not in done:
                    read(_source(sources, path), chain)

    main = _source(sources, sources.main)
    read(main, ())
    problems.raise_any()
    return Program(main, tuple(statements))


def locate(sources: Sources, name: Text) -> Path:
    """The file that a statement names."""
    try:
        return sources.locate(name.value, name.source.path)
    except HorncError as error:
        raise mistake(str(error), name.place) from None


def _source(sources: Sources, path: Path) -> Source:
    return _shared_source(path, display_name(path), sources.text(path))


# After an edit, the files that did not change are not parsed again.
_shared_source = functools.lru_cache(maxsize=200)(Source)


@functools.lru_cache(maxsize=200)
def _parsed(source: Source) -> tuple[list[Statement], Problems]:
    problems = Problems()
    return parse(source, problems), problems
