"""What `hornc check` reports."""

from __future__ import annotations

import attrs

from hornc.errors import printable
from hornc.explain.pieces import Line


@attrs.frozen(order=True)
class Doubt:
    line: Line
    message: str

    def __str__(self) -> str:
        return printable(f"{self.line}: {self.message}")
