"""Running a grammar's specs and rule examples for the page."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from pathlib import Path

import attrs

from hornc.errors import GrammarError, HorncError
from hornc.explain.inspector import Inspector
from hornc.spec.checks import FAILED, KNOWN_GAP, PASSED, Check
from hornc.spec.claims import ClaimTester
from hornc.spec.examples import example_checks
from hornc.spec.runner import claims_about

_MOST_FAILURES = 50


@attrs.frozen
class Failure:
    name: str
    place: str
    detail: str
    trace: dict[str, str] | None = None  # The parameters of the trace that says why.


@attrs.frozen
class SpecResults:
    passed: int
    failed: int
    gaps: int
    failures: tuple[Failure, ...]


def run_specs(
    inspector: Inspector, turn: AbstractContextManager[object], watch: Callable[[Iterable[Path]], None]
) -> SpecResults:
    """Each test takes its `turn` with the inspector, so that the page is answered meanwhile."""
    checks, failures = example_checks(inspector.grammar), []
    try:
        claims = claims_about(inspector.path, [])
    except HorncError as error:
        if isinstance(error, GrammarError):
            watch(Path(problem.place.file) for problem in error.problems if problem.place)
        claims, failures = [], [Failure("read the specs", "", str(error))]
    checks += map(ClaimTester(inspector.language, "").check, claims)
    watch(map(Path, {check.place.file for check in checks}))
    counts = Counter({FAILED: len(failures)})
    for check in checks:
        with turn:
            result = check.run()
            counts[result.status] += 1
            if result.status == FAILED and len(failures) < _MOST_FAILURES:
                place = f"{check.place.file}:{check.place.line}"
                failures.append(Failure(check.name, place, result.detail, _trace_of(check)))
    return SpecResults(counts[PASSED], counts[FAILED], counts[KNOWN_GAP], tuple(failures))


def _trace_of(check: Check) -> dict[str, str] | None:
    try:
        arguments = next((list(mismatch.trace) for mismatch in check.compare() if mismatch.trace), None)
    except HorncError:
        return None
    if arguments is None:
        return None
    expected = ""
    if "--expect" in arguments:
        *arguments, _, expected = arguments
    return {"word": arguments[0], "features": " & ".join(arguments[1:]), "expect": expected}
