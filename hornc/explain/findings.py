"""One reason why a word or a cell does not come out."""

from __future__ import annotations

import attrs

from hornc.explain.cascade import Derivation
from hornc.explain.pieces import Line

LETTER, ROOT, CLASH, CONTEXT, FILTER, SCRIPT = "letter", "root", "clash", "context", "filter", "script"
RULE, ORDER, VARIANT_ONLY, SPELLING, NO_CELL = "rule", "order", "variant", "spelling", "cell"
SLIP = "slip"


@attrs.frozen
class Note:
    text: str
    line: Line | None = None


@attrs.frozen
class Finding:
    kind: str
    message: str
    notes: tuple[Note, ...] = ()
    derivation: Derivation | None = None
    distance: float = 0  # How far-fetched it is.
