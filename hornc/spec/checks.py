"""A test that is ready to run, its result, and results as text and as JUnit XML."""

from __future__ import annotations

import re
import textwrap
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from xml.etree import ElementTree

import attrs

from hornc.errors import HorncError, Place, counted, printable

PASSED, FAILED, KNOWN_GAP = "passed", "failed", "known gap"


@attrs.frozen
class Mismatch:
    action: str
    expected: str
    got: str
    trace: tuple[str, ...] = ()  # What to give `hornc trace`, after the language, to learn why.
    is_unlisted: bool = False  # Whether the lexicon lacks the lexeme.

    def __str__(self) -> str:
        return "\n".join(
            map(printable, (self.action, f"  expected  {self.expected}", f"  got       {self.got}"))
        )


@attrs.frozen
class Result:
    check: Check
    status: str
    detail: str = ""
    is_error: bool = False  # Whether it failed because it could not be run.
    is_unlisted: bool = False


@attrs.frozen
class TableCell:
    """What a test from a UniMorph table is about."""

    lemma: str
    tags: str


@attrs.frozen
class Check:
    name: str
    place: Place
    compare: Callable[[], Iterable[Mismatch]]
    gap: str = ""
    language: str = ""  # As the command line would name it.
    options: tuple[str, ...] = ()  # That `hornc trace` needs to load it alike.
    cell: TableCell | None = None

    def run(self) -> Result:
        try:
            mismatches = list(self.compare())
        except HorncError as error:  # A cell that cannot even be read is never a known gap.
            return Result(self, FAILED, str(error), is_error=True)
        detail = "\n".join(map(str, mismatches))
        if self.language and (trace := next((m.trace for m in mismatches if m.trace), None)):
            detail += f"\nto see why: {command_line('trace', self.language, *trace, *self.options)}"
        if not self.gap:
            is_unlisted = any(mismatch.is_unlisted for mismatch in mismatches)
            return Result(self, FAILED if detail else PASSED, detail, is_unlisted=is_unlisted)
        if detail:
            return Result(self, KNOWN_GAP, self.gap)
        return Result(self, FAILED, f"this is marked as a gap ({self.gap}), but now passes; remove the mark")


def command_line(*arguments: str) -> str:
    """A hornc command to copy. Double quotes are the only kind that every shell understands."""
    quoted = (text if re.fullmatch(r"[\w./-]+", text) else f'"{text}"' for text in arguments)
    return printable(" ".join(("hornc", *quoted)))


def listed(forms: Iterable[str]) -> str:
    return ", ".join(forms) or "nothing"


def describe(result: Result) -> str:
    place = result.check.place
    heading = printable(f"{place.file}:{place.line}: {result.status.upper()} {result.check.name}")
    return f"{heading}\n{textwrap.indent(result.detail, '  ')}" if result.detail else heading


def summary(results: Sequence[Result]) -> str:
    counts = Counter(result.status for result in results)
    gaps = f", {counted(counts[KNOWN_GAP], KNOWN_GAP)}" if counts[KNOWN_GAP] else ""
    return f"{counts[PASSED]} passed, {counts[FAILED]} failed{gaps}"


def junit(results: Sequence[Result]) -> bytes:
    by_file = defaultdict(list)
    for result in results:
        by_file[printable(result.check.place.file)].append(result)
    root = ElementTree.Element("testsuites", _totals(results), name="hornc")
    for file, of_file in by_file.items():
        suite = ElementTree.SubElement(root, "testsuite", _totals(of_file), name=file)
        for result in of_file:
            name, line = printable(result.check.name), str(result.check.place.line)
            case = ElementTree.SubElement(suite, "testcase", classname=file, name=name, file=file, line=line)
            if result.status != PASSED:
                lines = [printable(text) for text in result.detail.split("\n")]
                outcome = ElementTree.SubElement(case, _element(result), message=lines[0])
                outcome.text = "\n".join(lines)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))


def _element(result: Result) -> str:
    return "error" if result.is_error else "failure" if result.status == FAILED else "skipped"


def _totals(results: Sequence[Result]) -> dict[str, str]:
    counts = Counter(_element(result) for result in results if result.status != PASSED)
    totals = {"failures": counts["failure"], "errors": counts["error"], "skipped": counts["skipped"]}
    return {name: str(total) for name, total in ({"tests": len(results)} | totals).items()}
