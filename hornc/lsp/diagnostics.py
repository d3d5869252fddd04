"""Checking a grammar after each edit, in stages from the quickest to the slowest, and showing what is found.

The stages are the source (syntax and names), compiling, the tests (only after a save), and `hornc check`. An
edit stops the stage that is running. A mistake in the source or in compiling makes the later stages wait.
"""

from __future__ import annotations

import asyncio
import os
import re
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import attrs
from lsprotocol import types
from pygls.lsp.server import LanguageServer

from hornc.errors import HorncError, Place, Problem
from hornc.lsp import jobs
from hornc.lsp.buffers import Buffers, file_of, path_of
from hornc.lsp.copies import GrammarCopy, copy_of
from hornc.lsp.problems import moved, problems_of, whole_line
from hornc.lsp.processes import STARTING_FOLDER, Returned, call, output_of
from hornc.lsp.project import Project, errors_in_source, read_project

# Each is shown beside its diagnostics, as their source.
_SOURCE, _COMPILE, _TEST, _CHECK = "hornc", "hornc compile", "hornc test", "hornc check"
_PAUSE, _LONG_PAUSE = 0.05, 0.5  # Seconds with no edit, before reading the source and before compiling.
_WARNING = re.compile(r"^(\S.*?\.\w+)(?::(\d+))?: (.*(?:\n .*)*)", re.MULTILINE)

_WordsByRule = dict[str, list[jobs.ChangedWord]] | None  # None if the grammar does not compile.


@attrs.define
class _Checked:
    """What is known of one grammar."""

    problems: dict[str, list[Problem]] = attrs.Factory(dict)  # By stage.
    needs_testing: bool = True
    checking: asyncio.Task[None] | None = None
    words: asyncio.Task[_WordsByRule] | None = None
    files: set[Path] = attrs.Factory(set)  # With its tables and specs.
    texts: dict[Path, str] = attrs.Factory(dict)  # Of its grammar files, as last read.

    def stop(self) -> None:
        for task in filter(None, (self.checking, self.words)):
            task.cancel()
        self.checking = self.words = None


class Checker:
    def __init__(self, server: LanguageServer) -> None:
        self._server = server
        self._grammars: dict[Path, _Checked] = {}  # By main file.
        self._shown: dict[str, list[types.Diagnostic]] = {}
        self._thread = ThreadPoolExecutor(1)  # The compiler's memos are not made for several.

    async def in_thread(self, function: Callable[[], Returned]) -> Returned:
        return await asyncio.get_running_loop().run_in_executor(self._thread, function)

    def knows(self, path: Path) -> bool:
        """Whether the file was checked just as it is now, so that opening or closing it changes nothing."""
        with suppress(HorncError):
            text = Buffers.of(self._server.workspace).text(path)
            return any(grammar.texts.get(path) == text for grammar in self._grammars.values())
        return False

    def changed(self, path: Path, main: Path | None, is_saved: bool) -> None:
        """Check again each grammar that has this file. `main` is the one that it chiefly belongs to."""
        if main != path and path in self._grammars and main:  # It stood alone until another included it.
            self._grammars.pop(path).stop()
        if main:
            self._grammars.setdefault(main, _Checked()).files.add(path)
        for key, grammar in self._grammars.items():
            if path in grammar.files:
                grammar.stop()
                grammar.needs_testing |= is_saved
                grammar.checking = asyncio.create_task(self._check(key, grammar))

    def forget_closed(self) -> None:
        """Stop checking the grammars that have no open file."""
        open_files = Buffers.of(self._server.workspace).texts
        for main in [
            main for main, grammar in self._grammars.items() if grammar.files.isdisjoint(open_files)
        ]:
            self._grammars.pop(main).stop()
        self._publish()

    def places_of_specs(self) -> list[Path]:
        """Where to look besides a grammar's own folder: `specs` in the workspace, and the open files."""
        workspace = self._server.workspace
        uris = [workspace.root_uri or "", *(folder.uri for folder in workspace.folders.values())]
        return [*(root / "specs" for root in filter(None, map(path_of, uris))), *Buffers.of(workspace).texts]

    def words_changed(self, project: Project) -> asyncio.Task[_WordsByRule]:
        """They are sought only when asked for, and kept until the next edit."""

        async def find() -> _WordsByRule:
            with suppress(HorncError), copy_of(project, Buffers.of(self._server.workspace)) as copy:
                others = self.places_of_specs()
                return await call(copy.main.parent, jobs.words_changed, copy.main, project.main, others)
            return None

        grammar = self._grammars.setdefault(project.main, _Checked())
        grammar.words = grammar.words or asyncio.create_task(find())
        return grammar.words

    async def _check(self, main: Path, grammar: _Checked) -> None:
        await asyncio.sleep(_PAUSE)
        buffers = Buffers.of(self._server.workspace)
        try:
            project = read_project(main, buffers)
            grammar.files |= {*project.files, *project.tables}
            grammar.texts = {path: file.source.text for path, file in project.files.items()}
            errors = await self.in_thread(lambda: errors_in_source(project))
            self._show(grammar, _SOURCE, errors)
            if not errors and not project.is_fragment:
                await asyncio.sleep(_LONG_PAUSE)
                with copy_of(project, buffers) as copy:
                    await self._check_compiled(project, copy, grammar, buffers)
        except HorncError as error:
            self._show(grammar, _SOURCE, problems_of(error, main))

    async def _check_compiled(
        self, project: Project, copy: GrammarCopy, grammar: _Checked, buffers: Buffers
    ) -> None:
        folder = copy.main.parent

        def original(problems: list[Problem]) -> list[Problem]:
            return [Problem(p.message, copy.original(p.place, folder)) for p in problems if p.place]

        others, with_tests = self.places_of_specs(), grammar.needs_testing
        found = await call(folder, jobs.examine, copy.main, project.main, others, with_tests)
        self._show(grammar, _COMPILE, original(found.errors))
        if found.errors:
            return
        grammar.files.update(found.specs)
        if with_tests:
            self._show(grammar, _TEST, original(found.failures))
            grammar.needs_testing = False
        try:  # The main file among the specs keeps the command from looking for others.
            printed = await output_of("hornc", "check", *map(str, (copy.main, copy.main, *found.specs)))
        except HorncError:
            if not grammar.problems.get(_TEST):  # A spec that cannot be read is shown already.
                raise
            printed = b""
        warnings = []
        for file, line, message in _WARNING.findall(printed.decode().replace("\r", "")):
            place = copy.original(Place(file, int(line or 1)), STARTING_FOLDER)
            text = buffers.text(file_of(place)).split("\n")[place.line - 1]
            warnings.append(
                Problem(message.replace(f"{folder}{os.sep}", ""), whole_line(place.file, place.line, text))
            )
        self._show(grammar, _CHECK, warnings)

    def _show(self, grammar: _Checked, stage: str, problems: list[Problem]) -> None:
        grammar.problems[stage] = problems
        self._publish()

    def _publish(self) -> None:
        buffers = Buffers.of(self._server.workspace)
        by_file: dict[Path, dict[tuple[str, Problem], None]] = {}
        for grammar in self._grammars.values():
            for stage, problems in grammar.problems.items():
                for problem in problems:
                    if problem.place:
                        by_file.setdefault(file_of(problem.place), {})[stage, problem] = None
        shown = {buffers.uri_of(path): _diagnostics(path, found, buffers) for path, found in by_file.items()}
        for uri in {**self._shown, **shown}:
            if shown.get(uri, []) != self._shown.get(uri, []):
                parameters = types.PublishDiagnosticsParams(uri, shown.get(uri, []))
                self._server.text_document_publish_diagnostics(parameters)
        self._shown = shown


def _diagnostics(
    path: Path, found: Iterable[tuple[str, Problem]], buffers: Buffers
) -> list[types.Diagnostic]:
    try:
        lines = buffers.text(path).split("\n")
    except HorncError:
        lines = []
    diagnostics = []
    for stage, problem in found:
        if problem.place and (place := moved(problem.place, lines)):
            severity = types.DiagnosticSeverity.Warning if stage == _CHECK else types.DiagnosticSeverity.Error
            diagnostics.append(
                types.Diagnostic(buffers.range_of(place), problem.message, severity, source=stage)
            )
    return diagnostics
