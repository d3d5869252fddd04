"""Which rules, morphs and templates the specs exercise."""

from __future__ import annotations

from collections.abc import Iterable

import attrs

from hornc.compiler.rules.cases import Rule
from hornc.explain.bench import Bench
from hornc.explain.cascade import Derivation
from hornc.explain.pieces import MORPH, TEMPLATE, Line, Piece, line_of
from hornc.features.space import LENIENT
from hornc.spec.claims import ClaimTester
from hornc.spec.model import Claim
from hornc.tools.check.doubts import Doubt


@attrs.frozen
class Share:
    """Of one kind of thing in the grammar."""

    noun: str
    total: int
    untested: tuple[Doubt, ...]


class Exercise:
    def __init__(self, bench: Bench, claims: Iterable[Claim]) -> None:
        self._bench = bench
        self._lines: set[Line] = set()  # Of the rules that applied.
        self._pieces: set[tuple[Line | None, str]] = set()
        tester = ClaimTester(bench.language)
        readings = dict.fromkeys(reading for claim in claims for reading in tester.readings_behind(claim))
        for path, spoken in readings:
            if derivation := bench.of_path(path):
                self._pieces.update((piece.line, piece.form) for piece in derivation.pieces)
                self._lines.update(self._applied(derivation, spoken))

    def untested_rules(self) -> list[Rule]:
        """Lenient rules are left out, as they are meant for words that the grammar does not make."""
        rules = dict.fromkeys(self._rule_lines().values())
        return [rule for rule in rules if self._lines.isdisjoint(_lines_of(rule))]

    def shares(self) -> list[Share]:
        bench, rules = self._bench, self._rule_lines()
        untested = (
            Doubt(line, f"no spec applies {rule.name}")
            for line, rule in rules.items()
            if line not in self._lines
        )
        templates = [
            Piece(TEMPLATE, name, cell.text.value, cell.weight, line_of(cell.text.place))
            for name, table in bench.grammar.tables.items()
            for cells in table.values()
            for cell in cells
        ]
        shares = [Share("rule line", len(rules), tuple(untested))]
        shares += [self._share(MORPH, bench.routes.morphs.values()), self._share(TEMPLATE, templates)]
        return [share for share in shares if share.total]

    def _share(self, noun: str, pieces: Iterable[Piece]) -> Share:
        distinct = {(piece.line, piece.form): piece for piece in pieces}
        untested = (piece for key, piece in distinct.items() if key not in self._pieces)
        return Share(
            noun, len(distinct), tuple(Doubt(p.line, f"no spec has {p}") for p in untested if p.line)
        )

    def _rule_lines(self) -> dict[Line, Rule]:
        rules = (rule for rule in self._bench.grammar.rules if rule.mode != LENIENT)
        return {line: rule for rule in rules for line in _lines_of(rule)}

    def _applied(self, derivation: Derivation, spoken: bool) -> list[Line]:
        said = self._bench.cascade.run(derivation, self._bench.grammar.spoken_rules) if spoken else []
        return [line for d in (derivation, *said) for change in d.changes for line in change.lines]


def _lines_of(rule: Rule) -> list[Line]:
    return sorted({line_of(case.place or rule.place) for case in rule.cases})
