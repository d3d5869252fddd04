"""Which context rules are worth trying on a word. An answer has a bit for each rule.

A rule is passed over if it treats all of the word's readings alike, or if the word just before or after
already fails one of its tests. This one, for set 0 after set 1, is tried only after a word in set 1:

>>> index = RuleIndex([ContextRule("rule", "", model.PREFER, 0, tests=(ContextTest(1, offset=-1),))])
>>> index.beside(0b10), index.beside(0b01)
((1, 1), (0, 1))
"""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import NamedTuple

from hornc.memo import Memo
from hornc.model import context_rules as model
from hornc.model.context_rules import ContextRule, ContextTest

_MOST_REMEMBERED = 20_000


class RuleStages(NamedTuple):
    """Rules in the order in which they apply."""

    guessing: tuple[ContextRule, ...]
    deciding: tuple[ContextRule, ...]
    marking: tuple[ContextRule, ...]


class RuleIndex:
    def __init__(self, rules: Sequence[ContextRule]) -> None:
        self.rules = Memo(functools.partial(_stages, rules), _MOST_REMEMBERED)
        self._targets = sum({1 << rule.target for rule in rules})
        self._relevant = functools.lru_cache(_MOST_REMEMBERED)(functools.partial(_relevant, rules))
        tests = [
            (1 << bit, test) for bit, rule in enumerate(rules) for test in rule.tests if _is_adjacent(test)
        ]
        self._tested = sum({1 << test.wanted for _, test in tests})
        self._beside = Memo(functools.partial(_allowed, tests, (1 << len(rules)) - 1), _MOST_REMEMBERED)

    def relevant(self, some: int, every: int, readings: int) -> int:
        """For a word with so many readings, given the sets that some of them are in, and that all are in."""
        return self._relevant(some & self._targets, every & self._targets, readings > 1)

    def beside(self, sets: int) -> tuple[int, int]:
        """The rules that a word whose best reading is in these sets allows after it, and before it."""
        return self._beside[sets & self._tested]


def has_agreement(rule: ContextRule) -> bool:
    return any(test.shared or test.shares_root for test in rule.tests)


def _stages(rules: Sequence[ContextRule], bits: int) -> RuleStages:
    chosen = [rule for bit, rule in enumerate(rules) if bits >> bit & 1]
    return RuleStages(
        tuple(rule for rule in chosen if rule.action == model.GUESS),
        tuple(rule for rule in chosen if rule.action not in (model.GUESS, model.MARK)),
        tuple(rule for rule in chosen if rule.action == model.MARK),
    )


def _relevant(rules: Sequence[ContextRule], some: int, every: int, is_ambiguous: bool) -> int:
    bits = 0
    for bit, rule in enumerate(rules):
        if not some >> rule.target & 1:
            bits |= (rule.action == model.GUESS) << bit
        elif rule.action == model.MARK:
            bits |= 1 << bit
        elif rule.action != model.GUESS and is_ambiguous:
            bits |= (not every >> rule.target & 1 or has_agreement(rule)) << bit
    return bits


def _is_adjacent(test: ContextTest) -> bool:
    """Whether the sets of a neighbour's best reading are enough to fail a test."""
    if test.directions or abs(test.offset) != 1:
        return False
    if test.is_negated:
        return test.quantifier != model.EVERY and not (test.shared or test.shares_root)
    return test.quantifier != model.SOME


def _allowed(tests: list[tuple[int, ContextTest]], every_rule: int, sets: int) -> tuple[int, int]:
    allowed = {-1: every_rule, 1: every_rule}
    for bit, test in tests:
        if sets >> test.wanted & 1 == test.is_negated:
            allowed[test.offset] &= ~bit
    return allowed[-1], allowed[1]
