"""Waiting for a file to be saved."""

from __future__ import annotations

import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

_INTERVAL = 0.025  # Seconds.
_SUFFIXES = (".horn", ".yaml", ".yml", ".tsv", ".csv")

_Stamps = dict[Path, tuple[int, int]]


class Watcher:
    """Watches files, and the grammars, tables and specs that lie or appear beside them."""

    def __init__(self) -> None:
        self._files: set[Path] = set()
        self._folders: set[Path] = set()
        self._seen: _Stamps = {}

    def add(self, paths: Iterable[Path]) -> None:
        """Add each before it is read, so that an edit made while the tests run is not missed."""
        if new := {path.resolve() for path in paths} - self._files - self._folders:
            self._files |= {path for path in new if not path.is_dir()}
            self._folders |= {path if path.is_dir() else path.parent for path in new}
            self._seen = self._stamps() | self._seen

    def has_changed(self) -> bool:
        return self._stamps() != self._seen

    def wait(self) -> None:
        """Returns once something has changed and then kept still, as some editors save in several steps."""
        while not self.has_changed():
            time.sleep(_INTERVAL)
        while self.has_changed():
            self._seen = self._stamps()
            time.sleep(_INTERVAL)

    def _stamps(self) -> _Stamps:
        paths, stamps = set(self._files), {}
        for folder in self._folders:
            with suppress(OSError):
                # Editors keep their own hidden files and locks beside those that are open.
                paths.update(p for p in folder.iterdir() if p.suffix in _SUFFIXES and p.name[0] not in ".~")
        for path in paths:
            with suppress(OSError):
                status = path.stat()
                stamps[path] = (status.st_mtime_ns, status.st_size)
        return stamps
