"""A language that the server offers: loaded when first asked for, and again whenever its grammar is saved."""

from __future__ import annotations

import itertools
import re
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import attrs

from hornc.errors import GrammarError, HorncError, Problem
from hornc.explain.inspector import Inspector
from hornc.io import files
from hornc.io.sources import MAIN_FILE, bundled_codes, find_grammar
from hornc.loading import is_compiled, load
from hornc.spec.watch import Watcher
from hornc.web.spec_results import SpecResults, run_specs

IDLE, COMPILING, TESTING, READY, FAILED = "idle", "compiling", "testing", "ready", "failed"

_MOST_PROBLEMS = 30
_NAME = re.compile(r'^language\s+\S+\s+"(.+?)"', re.MULTILINE)


class NotCompiled(HorncError):
    """A grammar has mistakes, and there is no earlier version of it to answer with."""


@attrs.frozen
class _Status:
    state: str = IDLE
    version: int = 0  # How many times it has been loaded.
    problems: tuple[Problem, ...] = ()
    specs: SpecResults | None = None


class Hosted:
    def __init__(self, language: str, lexicons: Sequence[Path] = ()) -> None:
        self.path, self._lexicons = find_grammar(language).resolve(), lexicons
        self.bundled = language in bundled_codes()
        self.watched = not self.bundled and not is_compiled(self.path)
        self.name = _name_in(self.path)
        self._bench: Inspector | None = None
        self._status, self._watcher = _Status(), Watcher()
        self._tried = threading.Event()
        self._starting = threading.Lock()  # Taken once, and never given back.
        self._turn = threading.Lock()  # Lookup keeps caches that two threads must not share.

    def start(self) -> None:
        if self._starting.acquire(blocking=False):
            threading.Thread(target=self._keep_loaded, daemon=True).start()

    @contextmanager
    def inspector(self) -> Iterator[Inspector]:
        """The last version that compiled. The first call waits for the compiler."""
        if not self._tried.is_set():
            self.start()
            self._tried.wait()
        if self._bench is None:
            raise NotCompiled(f"the grammar does not compile:\n{GrammarError(*self._status.problems)}")
        with self._turn:
            yield self._bench

    def status(self) -> dict[str, Any]:
        status = self._status
        return {
            "name": self.name,
            "state": status.state,
            "version": status.version,
            "errors": [str(problem) for problem in status.problems[:_MOST_PROBLEMS]],
            "specs": status.specs and attrs.asdict(status.specs),
        }

    def refresh(self) -> None:
        self._status = attrs.evolve(self._status, state=COMPILING)
        try:
            self._load()
        except Exception as error:  # Whatever it is, the page must hear of it, and the next save must count.
            problems = error.problems if isinstance(error, GrammarError) else (Problem(_told(error)),)
            self._watch(Path(problem.place.file) for problem in problems if problem.place)
            self._status = _Status(FAILED, self._status.version, problems)
        finally:
            self._tried.set()

    def _keep_loaded(self) -> None:
        self.refresh()
        while self.watched:
            self._watcher.wait()
            self.refresh()

    def _load(self) -> None:
        self._watch([self.path, *self._lexicons])
        self._bench = inspector = Inspector(self.path, self._lexicons)
        self.name, version = inspector.language.name, self._status.version + 1
        self._status = _Status(TESTING if self.watched else READY, version)
        self._tried.set()
        if self.watched:
            sources = inspector.compiled.sources(self.path.parent)
            self._watch(map(sources.path, sources.texts))
            self._status = _Status(READY, version, specs=run_specs(inspector, self._turn, self._watch))

    def _watch(self, paths: Iterable[Path]) -> None:
        if self.watched:
            self._watcher.add(paths)


def host_all(languages: Sequence[str], lexicons: Sequence[Path] = ()) -> dict[str, Hosted]:
    """By the names that requests use, which come from those of the folders or files."""
    for table in lexicons:
        files.read_text(table)  # A path that is wrong from the start is an error.
    hosted: dict[str, Hosted] = {}
    for language in dict.fromkeys(languages):
        one = Hosted(language, lexicons)
        stem = re.sub(r"\W+", "-", one.path.parent.name if one.path.name == MAIN_FILE else one.path.stem)
        names = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
        hosted[next(name for name in names if name and name not in hosted)] = one
    return hosted


def _name_in(path: Path) -> str:
    """The language's name, found without compiling, so that a menu can be shown at once."""
    if is_compiled(path):
        return load(path).name
    with suppress(HorncError):
        if match := _NAME.search(files.read_text(path)):
            return match[1]
    return path.parent.name


def _told(error: Exception) -> str:
    return str(error) if isinstance(error, HorncError) else f"hornc failed, which is a bug: {error!r}"
