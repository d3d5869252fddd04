"""Lets pytest collect specs: one test for each cell, rejection and rule example."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from hornc.spec.checks import FAILED, KNOWN_GAP, Check

_COLLECTOR = pytest.StashKey[Any]()


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> SpecFile | None:
    if file_path.suffix.lower() not in (".yaml", ".yml"):  # Every pytest run comes here, so import late.
        return None
    from hornc.spec.model import has_a_grammar, looks_like_spec

    # Wherever hornc is installed, this sees the YAML of projects that have nothing to do with it.
    is_ours = looks_like_spec(file_path) and has_a_grammar(file_path)
    return SpecFile.from_parent(parent, path=file_path) if is_ours else None


class SpecFile(pytest.File):
    def collect(self) -> Iterator[SpecItem]:
        from hornc.spec.runner import Collector

        for check in self.config.stash.setdefault(_COLLECTOR, Collector()).checks(self.path):
            yield SpecItem.from_parent(self, name=check.name, check=check)


class SpecItem(pytest.Item):
    def __init__(self, *, check: Check, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._check = check

    def runtest(self) -> None:
        from hornc.spec.checks import describe

        result = self._check.run()
        if result.status == KNOWN_GAP:
            pytest.xfail(result.detail)
        if result.status == FAILED:
            pytest.fail(describe(result), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return Path(self._check.place.file).absolute(), self._check.place.line - 1, self.name
