"""Test coverage for a grammar: which rules, morphs and templates its specs use."""

from __future__ import annotations

import functools
from collections.abc import Iterable

import attrs

from hornc.compiler.rules.cases import Rule
from hornc.explain.derivation import Derivation
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import MORPH, TEMPLATE, Formative, SourceLine, case_line, line_of
from hornc.features.space import LENIENT
from hornc.lookup.paths import AcceptingPath
from hornc.spec.claims import ClaimTester
from hornc.spec.model import Cell, Claim
from hornc.tools.check import LintWarning


@attrs.frozen
class CoverageShare:
    """Of one kind of thing in the grammar."""

    noun: str
    total: int
    untested: tuple[LintWarning, ...]


class SpecCoverage:
    def __init__(self, inspector: Inspector, claims: Iterable[Claim]) -> None:
        self._inspector = inspector
        self._lines: set[SourceLine] = set()  # Of the rules that applied.
        self._formatives: set[tuple[SourceLine | None, str]] = set()
        tester = ClaimTester(inspector.language)
        self.varying: set[str] = set()  # The slots that have several rows in the forms that one cell expects.
        derived = functools.cache(self._derived)
        for claim in claims:
            derivations = [derived(*reading) for reading in tester.readings_behind(claim)]
            if isinstance(claim, Cell) and len(claim.generated or ()) > 1:
                made = (d for d in derivations if d and inspector.is_standard(d))
                rows = [{f for f in d.formatives if f.morph and not f.morph.cost} for d in made]
                self.varying.update(f.owner for own in rows for f in own - rows[0])

    def _derived(self, path: AcceptingPath, spoken: bool) -> Derivation | None:
        if derivation := self._inspector.derivation_of(path):
            self._formatives.update((f.line, f.form) for f in derivation.formatives)
            self._lines.update(self._applied(derivation, spoken))
        return derivation

    def untested_rules(self) -> list[Rule]:
        """Lenient rules are left out, as they are meant for words that the grammar does not make."""
        rules = dict.fromkeys(self._rule_lines().values())
        return [rule for rule in rules if self._lines.isdisjoint(_lines_of(rule))]

    def shares(self) -> list[CoverageShare]:
        inspector, rules = self._inspector, self._rule_lines()
        untested = (LintWarning(x, f"no spec applies {rules[x].name}") for x in rules if x not in self._lines)
        templates = [
            Formative(TEMPLATE, name, cell.text.value, cell.weight, line_of(cell.text.place))
            for name, table in inspector.grammar.tables.items()
            for cells in table.values()
            for cell in cells
        ]
        shares = [CoverageShare("rule line", len(rules), tuple(untested))]
        shares += [self._share(MORPH, inspector.graph.morphs.values()), self._share(TEMPLATE, templates)]
        return [share for share in shares if share.total]

    def _share(self, noun: str, formatives: Iterable[Formative]) -> CoverageShare:
        distinct = {(formative.line, formative.form): formative for formative in formatives}
        untested = (formative for key, formative in distinct.items() if key not in self._formatives)
        warnings = tuple(LintWarning(f.line, f"no spec has {f}") for f in untested if f.line)
        return CoverageShare(noun, len(distinct), warnings)

    def _rule_lines(self) -> dict[SourceLine, Rule]:
        rules = (rule for rule in self._inspector.grammar.rules if rule.mode != LENIENT)
        return {line: rule for rule in rules for line in _lines_of(rule)}

    def _applied(self, derivation: Derivation, spoken: bool) -> list[SourceLine]:
        said = self._inspector.deriver.run(derivation, self._inspector.grammar.spoken_rules) if spoken else []
        return [line for d in (derivation, *said) for change in d.changes for line in change.lines]


def _lines_of(rule: Rule) -> list[SourceLine]:
    return sorted({case_line(rule, case) for case in rule.cases})
