"""The grammar that a file belongs to, read as far as it can be while someone is typing in it.

>>> from hornc.tools.scaffold import STARTER
>>> project = project_of(STARTER / "nouns.tsv", Buffers({}))
>>> project.main.name, [table.name for table in project.tables]
('main.horn', ['nouns.tsv', 'verbs.tsv'])
"""

from __future__ import annotations

import functools
from contextlib import suppress
from pathlib import Path

import attrs

from hornc.compiler.grammar import read_grammar
from hornc.errors import GrammarError, HorncError, Problem, Problems
from hornc.io.files import display_name
from hornc.io.sources import Sources, main_file
from hornc.loading import no_garbage_collection
from hornc.lsp.buffers import BufferedSources, Buffers
from hornc.lsp.problems import problems_of
from hornc.syntax import tree
from hornc.syntax.parser import Program, locate, parse

_FOLDERS_SEARCHED = 3  # The file's own, and those above it.


@attrs.frozen(eq=False)
class ParsedFile:
    source: tree.Source
    statements: tuple[tree.Statement, ...]  # Those that can be read.
    problems: tuple[Problem, ...]


@attrs.frozen(eq=False)
class Project:
    sources: Sources
    files: dict[Path, ParsedFile]  # The main file comes first.
    tables: tuple[Path, ...]  # Lexicons and rankings.
    program: Program

    @property
    def main(self) -> Path:
        return self.sources.main

    @property
    def syntax_errors(self) -> list[Problem]:
        return [problem for file in self.files.values() for problem in file.problems]

    @property
    def is_fragment(self) -> bool:
        """Whether it is only meant to be included, and so may use names that it does not declare."""
        return not self.program.all(tree.LanguageName) and self.main != main_file(self.main.parent)


@functools.lru_cache(maxsize=200)
def parsed_file(path: Path, text: str) -> ParsedFile:
    source, problems = tree.Source(path, display_name(path), text), Problems()
    statements = tuple(parse(source, problems))
    try:
        problems.raise_any()
    except GrammarError as error:
        return ParsedFile(source, statements, error.problems)
    return ParsedFile(source, statements, ())


def read_project(main: Path, buffers: Buffers) -> Project:
    """Unlike the compiler, this passes over all that it cannot read or find, except the main file."""
    sources = BufferedSources(main, buffers)
    files: dict[Path, ParsedFile] = {}
    statements: list[tree.Statement] = []
    tables: dict[Path, None] = {}

    def read(path: Path) -> None:
        file = files[path.resolve()] = parsed_file(path, sources.text(path))
        for statement in file.statements:
            statements.append(statement)
            if name := getattr(statement, "path", None):
                with suppress(HorncError):
                    named = locate(sources, name)
                    if not isinstance(statement, tree.Include):
                        tables[named.resolve()] = None
                    elif named.resolve() not in files:
                        read(named)

    read(sources.main)
    return Project(sources, files, tuple(tables), Program(files[sources.main].source, tuple(statements)))


def project_of(path: Path, buffers: Buffers) -> Project | None:
    """A nearby `main.horn` that leads to the file, or else the largest grammar in its folder that does."""

    def leading_to_it(main: Path | None) -> Project | None:
        with suppress(HorncError):
            if main and path in (*(project := read_project(main, buffers)).files, *project.tables):
                return project
        return None

    for folder in path.parents[:_FOLDERS_SEARCHED]:
        if project := leading_to_it(main_file(folder)):
            return project
    own = leading_to_it(path) if path.suffix == ".horn" else None
    if own and any(isinstance(statement, tree.LanguageName) for statement in own.files[path].statements):
        return own
    neighbours = filter(None, map(leading_to_it, sorted(path.parent.glob("*.horn"))))
    return max(neighbours, key=lambda project: len(project.files), default=own)


def errors_in_source(project: Project) -> list[Problem]:
    """The mistakes of syntax and of names, which can be found without compiling."""
    if project.syntax_errors or project.is_fragment:
        return project.syntax_errors
    try:
        with no_garbage_collection():
            read_grammar(project.sources)
    except HorncError as error:
        return problems_of(error, project.main)
    return []
