"""Results for people, and as JUnit XML for build servers."""

from __future__ import annotations

import textwrap
from collections import Counter, defaultdict
from collections.abc import Sequence
from xml.etree import ElementTree

from hornc.errors import counted, printable
from hornc.spec.checks import FAILED, KNOWN_GAP, PASSED, Result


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
                outcome = ElementTree.SubElement(
                    case, "failure" if result.status == FAILED else "skipped", message=lines[0]
                )
                outcome.text = "\n".join(lines)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))


def _totals(results: Sequence[Result]) -> dict[str, str]:
    counts = Counter(result.status for result in results)
    return {"tests": str(len(results)), "failures": str(counts[FAILED]), "skipped": str(counts[KNOWN_GAP])}
