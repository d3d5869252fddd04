"""A test, ready to run, and what comes of it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable

import attrs

from hornc.errors import HorncError, Place, printable

PASSED, FAILED, KNOWN_GAP = "passed", "failed", "known gap"


@attrs.frozen
class Mismatch:
    action: str
    expected: str
    got: str
    trace: tuple[str, ...] = ()  # What to give `hornc trace`, after the language, to learn why.

    def __str__(self) -> str:
        return "\n".join(
            map(printable, (self.action, f"  expected  {self.expected}", f"  got       {self.got}"))
        )


@attrs.frozen
class Result:
    check: Check
    status: str
    detail: str = ""


@attrs.frozen
class Check:
    name: str
    place: Place
    compare: Callable[[], Iterable[Mismatch]]
    gap: str = ""
    language: str = ""  # As the command line would name it.

    def run(self) -> Result:
        try:
            mismatches = list(self.compare())
        except HorncError as error:  # A cell that cannot even be read is never a known gap.
            return Result(self, FAILED, str(error))
        detail = "\n".join(map(str, mismatches))
        if self.language and (trace := next((m.trace for m in mismatches if m.trace), None)):
            detail += f"\nto see why: {command_line('trace', self.language, *trace)}"
        if not self.gap:
            return Result(self, FAILED if detail else PASSED, detail)
        if detail:
            return Result(self, KNOWN_GAP, self.gap)
        return Result(self, FAILED, f"this is marked as a gap ({self.gap}), but now passes; remove the mark")


def command_line(*arguments: str) -> str:
    """A hornc command to copy. Double quotes are the only kind that every shell understands."""
    quoted = (text if re.fullmatch(r"[\w./-]+", text) else f'"{text}"' for text in arguments)
    return printable(" ".join(("hornc", *quoted)))


def listed(forms: Iterable[str]) -> str:
    return ", ".join(forms) or "nothing"
