"""The slow work: compiling, running the tests, and finding words that each rule changes.

`processes.call` runs each job in a process of its own. Nothing here imports pygls, which is slow to load.

>>> from hornc.tools.scaffold import STARTER
>>> words_changed(STARTER / "main.horn", STARTER / "main.horn", [])["y_to_i"][0]
ChangedWord(word='cities', before='<city>s', after='<citi>s')
"""

from __future__ import annotations

import itertools
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import attrs

from hornc.errors import HorncError, Problem
from hornc.explain.derivation import Derivation
from hornc.explain.inspector import Inspector
from hornc.explain.sampling import Sampler
from hornc.explain.trace import trace_as_text, trace_cell, trace_word
from hornc.lsp.problems import problems_of
from hornc.spec.checks import FAILED, Check
from hornc.spec.claims import ClaimTester
from hornc.spec.examples import example_checks
from hornc.spec.model import Claim, looks_like_spec
from hornc.spec.runner import discover, read_tests

_SECONDS_OF_TRACING = 5
_WORDS_FOR_A_RULE, _DRAWS = 4, 400


@attrs.frozen
class Examination:
    errors: list[Problem] = attrs.Factory(list)  # Those that only compiling shows.
    specs: list[Path] = attrs.Factory(list)
    failures: list[Problem] = attrs.Factory(list)


@attrs.frozen
class ChangedWord:
    word: str
    before: str
    after: str


def specs_of(main: Path, others: Iterable[Path]) -> list[Path]:
    """A grammar's specs, from its folder and from the other files and folders given.

    A spec that cannot be read may be its own, so that is listed too.
    """
    found = []
    for path in discover([path for path in (main.parent, *others) if path.exists()]):
        try:
            if looks_like_spec(path) and read_tests(path).grammar == main:
                found.append(path.resolve())
        except HorncError:
            found.append(path.resolve())
    return list(dict.fromkeys(found))


def examine(copy: Path, main: Path, others: Sequence[Path], with_tests: bool) -> Examination:
    """Compile the copy of a grammar, and test it with the specs of the original, `main`."""
    try:
        inspector = Inspector(copy)
    except HorncError as error:
        return Examination(errors=problems_of(error, copy))
    specs = specs_of(main, others)
    return Examination(specs=specs, failures=_failures(inspector, specs) if with_tests else [])


def _failures(inspector: Inspector, specs: Sequence[Path]) -> list[Problem]:
    """The examples and the claims of specs that fail, and the specs that cannot be read."""
    problems: list[Problem] = []
    checks, tester = example_checks(inspector.grammar), ClaimTester(inspector.language)
    for path in specs:
        try:
            checks += map(tester.check, read_tests(path).claims)
        except HorncError as error:
            problems += problems_of(error, path)
    failed = [result for check in checks if (result := check.run()).status == FAILED]
    deadline = time.monotonic() + _SECONDS_OF_TRACING  # One edit can break hundreds of cells.
    for result in failed:
        why = _traced(inspector, result.check) if time.monotonic() < deadline else ""
        problems.append(Problem(f"{result.check.name}: {result.detail}\n\n{why}".strip(), result.check.place))
    return problems


def _traced(inspector: Inspector, check: Check) -> str:
    with suppress(HorncError):  # The failure says the same.
        match next((mismatch.trace for mismatch in check.compare() if mismatch.trace), ()):
            case (word,):
                return trace_as_text(trace_word(inspector, word))
            case (lexeme, *features, "--expect", form):
                return trace_as_text(trace_cell(inspector, lexeme, features, form))
            case (lexeme, *features):
                return trace_as_text(trace_cell(inspector, lexeme, features))
    return ""


def words_changed(copy: Path, main: Path, others: Sequence[Path]) -> dict[str, list[ChangedWord]]:
    """By the name of the rule. The words of the specs come first, as someone has vouched for them.

    Of the random words the shortest come first, as the longest have affixes that nobody would combine.
    """
    inspector, claims = Inspector(copy), list[Claim]()
    for path in specs_of(main, others):
        with suppress(HorncError):
            claims += read_tests(path).claims
    found: dict[str, dict[str, ChangedWord]] = {}
    for derivation in _derivations(inspector, claims):
        word = inspector.spelt(derivation)
        spoken = inspector.deriver.run(derivation, inspector.grammar.spoken_rules)[0]
        for change in spoken.changes:
            words = found.setdefault(change.rule.name, {})
            if word and change.before != change.after and len(words) < _WORDS_FOR_A_RULE:
                changed = ChangedWord(word, inspector.shown(change.before), inspector.shown(change.after))
                words.setdefault(derivation.entries[0].form, changed)  # One for each root shows more.
    return {rule: list(words.values()) for rule, words in found.items()}


def _derivations(inspector: Inspector, claims: Iterable[Claim]) -> Iterator[Derivation]:
    tester, sampler = ClaimTester(inspector.language), Sampler(inspector)
    vouched = (path for claim in claims for path, _ in tester.readings_behind(claim))
    drawn = dict.fromkeys(sampler.words(itertools.islice(sampler.lexemes(), _DRAWS)))
    paths = itertools.chain(
        vouched, (path for word in sorted(drawn, key=len) for path in inspector.paths(word)[:1])
    )
    return filter(None, map(inspector.derivation_of, dict.fromkeys(paths)))
