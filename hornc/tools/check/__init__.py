"""`hornc check`: lint warnings for a grammar that compiles, and what its specs leave untested."""

from __future__ import annotations

import attrs

from hornc.errors import printable
from hornc.explain.morphotactics import SourceLine


@attrs.frozen(order=True)
class LintWarning:
    line: SourceLine
    message: str

    def __str__(self) -> str:
        return printable(f"{self.line}: {self.message}")
