"""A trace as plain data: texts and lines only, so that a terminal or a web page can show it."""

from __future__ import annotations

from typing import Any

import attrs

from hornc.explain.findings import Note
from hornc.explain.pieces import Line


@attrs.frozen
class Part:
    kind: str  # "entry", "template" or "morph".
    owner: str  # Its lexicon, table or slot.
    form: str
    gloss: str
    line: Line | None


@attrs.frozen
class Step:
    rule: str
    before: str
    after: str
    lines: tuple[Line, ...]


@attrs.frozen
class Account:
    """How one word is made."""

    word: str | None  # None if the script cannot spell it.
    root: str
    features: str
    parts: tuple[Part, ...]
    underlying: str
    steps: tuple[Step, ...]


@attrs.frozen
class Miss:
    kind: str  # One of those in findings.py.
    message: str
    notes: tuple[Note, ...]
    account: Account | None


@attrs.frozen
class Trace:
    succeeded: bool
    summary: str
    accounts: tuple[Account, ...] = ()
    misses: tuple[Miss, ...] = ()  # The nearest first.

    def to_dict(self) -> dict[str, Any]:
        return attrs.asdict(self)
