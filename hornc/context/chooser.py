"""Choosing one reading for each word of a sentence, in the manner of Constraint Grammar (Karlsson 1990).

A reading's score starts from its rank out of context, and from how well it agrees with the word's tag if
there is a tagger. Then the context rules raise it, lower it or remove the reading. Words are decided from
left to right, so a rule sees the choices to its left, and the best readings so far to its right.

>>> from hornc.loading import load_engine
>>> engine, words = load_engine("om"), ["hin", "deemu"]
>>> chooser = Chooser(engine, rules_of(engine))
>>> chooser.choose(words, [engine.analyses(word, guess=True) for word in words])[1].features["neg"]
True
"""

from __future__ import annotations

import operator
from collections.abc import Sequence
from typing import NamedTuple

import attrs

from hornc.analysis import Analysis, path_of
from hornc.context.agreement import Agreement
from hornc.context.sets import SetMatcher
from hornc.engine import Engine
from hornc.features.space import unpack
from hornc.memo import Memo
from hornc.model import context_rules as model
from hornc.model.container import damaged, from_json
from hornc.model.context_rules import ContextRule, ContextRules, ContextTest
from hornc.morphology.fallbacks import MOST_GUESSES

FARTHEST = 40  # Words. A search stops there, so that text with no stops does not take quadratic time.
_MOST_REMEMBERED = 50_000
_score = operator.attrgetter("score")


def rules_of(engine: Engine) -> ContextRules:
    """The grammar's own rules. A file that was compiled before there were any has none."""
    try:
        return from_json(ContextRules, engine.grammar.sections.get(model.CONTEXT_SECTION, b"{}"))
    except (ValueError, TypeError):
        raise damaged(engine.source, "its context rules are unreadable") from None


class ScoredReading(NamedTuple):
    reading: Analysis | None  # None stands in for the readings of a word that has none.
    sets: int
    score: float


class Cohort(NamedTuple):
    """A word's readings before any rule, and the rules that could make a difference to them."""

    readings: tuple[ScoredReading, ...]
    best: ScoredReading
    guessing: tuple[ContextRule, ...]
    deciding: tuple[ContextRule, ...]
    marking: tuple[ContextRule, ...]


class RuleEffect(NamedTuple):
    rule: ContextRule
    readings: tuple[Analysis | None, ...]  # Those that it added, reweighted, removed or marked.


@attrs.frozen
class Decision:
    """How one word's reading was chosen."""

    word: str
    tag: str
    start: tuple[ScoredReading, ...]  # With the guesses that rules added.
    effects: tuple[RuleEffect, ...]
    chosen: Analysis | None


class Chooser:
    def __init__(self, engine: Engine, rules: ContextRules, agreement: Agreement | None = None) -> None:
        self._engine, self._sets, self._agreement = engine, rules.sets, agreement
        self._matcher = SetMatcher(engine, rules.sets)
        self._guessing = [rule for rule in rules.rules if rule.action == model.GUESS]
        self._deciding = [rule for rule in rules.rules if rule.action not in (model.GUESS, model.MARK)]
        self._marking = [rule for rule in rules.rules if rule.action == model.MARK]
        self._edge = ScoredReading(None, self._matcher.edge, 0)
        self._cohorts: Memo[object, Cohort] = Memo(limit=_MOST_REMEMBERED)
        self._rules_for = Memo(self._relevant_rules, limit=_MOST_REMEMBERED)

    def choose(
        self,
        words: Sequence[str],
        readings: Sequence[Sequence[Analysis]],
        tags: Sequence[str] = (),
        guess: bool = True,
        log: list[Decision] | None = None,
    ) -> list[Analysis | None]:
        """One reading for each word, or None for a word that has none. `log` is told how each was chosen."""
        tags = tags or [""] * len(words)
        cohorts = list(map(self._cohort, words, tags, readings))
        sentence = _Sentence(self._engine, self._edge, cohorts)
        for position, cohort in enumerate(cohorts):
            effects: list[RuleEffect] = []
            for rule in cohort.guessing if guess else ():
                if rule in cohort.guessing and sentence.passes(rule, position, cohort.best):
                    known = len(cohort.readings)
                    cohort = self._with_guesses(words[position], tags[position], cohort, rule)
                    sentence.keep(position, cohort.readings)
                    if added := cohort.readings[known:]:
                        effects.append(RuleEffect(rule, tuple(each.reading for each in added)))
            if cohort.deciding:
                sentence.decide(position, cohort.deciding, effects)
            for rule in cohort.marking:
                best = sentence.best[position]
                applies = best.sets >> rule.target & 1 and sentence.passes(rule, position, best)
                if applies and (marked := self._marked(best.reading, rule)):
                    sentence.keep(position, [self._scored(words[position], tags[position], marked)])
                    effects.append(RuleEffect(rule, (best.reading,)))
            if log is not None:
                chosen = sentence.best[position].reading
                log.append(Decision(words[position], tags[position], cohort.readings, tuple(effects), chosen))
        return [best.reading for best in sentence.best]

    def _cohort(self, word: str, tag: str, readings: Sequence[Analysis]) -> Cohort:
        key = (word, tag, *map(path_of, readings))
        if known := self._cohorts.get(key):
            return known
        scored = [self._scored(word, tag, reading) for reading in readings]
        return self._cohorts.keep(key, self._cohort_of(scored or [self._scored(word, tag, None)]))

    def _scored(self, word: str, tag: str, reading: Analysis | None) -> ScoredReading:
        score = 0.0
        if reading is not None:
            score = reading.score + (self._agreement.score(reading, tag) if self._agreement else 0)
        return ScoredReading(reading, self._matcher.sets_of(word, tag, reading), score)

    def _cohort_of(self, readings: list[ScoredReading]) -> Cohort:
        guessing, deciding, marking = self._rules_for[frozenset(each.sets for each in readings)]
        has_reading, is_ambiguous = readings[0].reading is not None, len(readings) > 1
        best = max(readings, key=_score)
        return Cohort(tuple(readings), best, guessing * has_reading, deciding * is_ambiguous, marking)

    def _relevant_rules(self, sets: frozenset[int]) -> tuple[tuple[ContextRule, ...], ...]:
        """A rule that treats all of a word's readings alike can be passed over, in any sentence."""
        some, every = 0, -1
        for each in sets:
            some, every = some | each, every & each
        return (
            tuple(rule for rule in self._guessing if not some >> rule.target & 1),
            tuple(
                rule
                for rule in self._deciding
                if some >> rule.target & 1 and (not every >> rule.target & 1 or _has_agreement(rule))
            ),
            tuple(rule for rule in self._marking if some >> rule.target & 1),
        )

    def _marked(self, reading: Analysis | None, rule: ContextRule) -> Analysis | None:
        """The reading with features that its form left open, unless it contradicts them."""
        if reading is None:
            return None
        space, path = self._engine.grammar.space, path_of(reading)
        for option in rule.marking:
            if space.consistent(vector := unpack(path.vector) & option):
                return attrs.evolve(reading, path=path._replace(vector=space.pack(vector)))
        return None

    def _with_guesses(self, word: str, tag: str, cohort: Cohort, rule: ContextRule) -> Cohort:
        """The best guess ties with the best reading, and loses unless a rule prefers it."""
        key = (word, tag, rule.target, *(each.reading and path_of(each.reading) for each in cohort.readings))
        if known := self._cohorts.get(key):
            return known
        engine, options = self._engine, self._sets[rule.target].features
        paths = {path for option in options for path in engine.analyser.guesses(word, option, MOST_GUESSES)}
        guesses = [self._scored(word, tag, Analysis(word, path, engine.views)) for path in sorted(paths)]
        top = max(map(_score, guesses), default=0)
        lifted = [each._replace(score=cohort.best.score - (top - each.score)) for each in guesses]
        return self._cohorts.keep(key, self._cohort_of([*cohort.readings, *lifted]))


def _has_agreement(rule: ContextRule) -> bool:
    return any(test.shared or test.shares_root for test in rule.tests)


class _Sentence:
    """The readings that each word still has, and the best of them."""

    def __init__(self, engine: Engine, edge: ScoredReading, cohorts: list[Cohort]) -> None:
        self._fields, self._edge = engine.grammar.space.fields, edge
        self._remaining: list[Sequence[ScoredReading]] = [cohort.readings for cohort in cohorts]
        self.best = [cohort.best for cohort in cohorts]

    def keep(self, position: int, readings: Sequence[ScoredReading]) -> None:
        self._remaining[position], self.best[position] = readings, max(readings, key=_score)

    def decide(self, position: int, rules: Sequence[ContextRule], effects: list[RuleEffect]) -> None:
        for rule in rules:
            readings = self._remaining[position]
            is_each_tested = _has_agreement(rule)
            if not (is_each_tested or self.passes(rule, position, readings[0])):
                continue
            hits = [
                each.sets >> rule.target & 1 == 1
                and (not is_each_tested or self.passes(rule, position, each))
                for each in readings
            ]
            if all(hits) or not any(hits):  # So the last reading is never removed.
                continue
            changed, kept = [], []
            for each, is_hit in zip(readings, hits, strict=True):
                if is_hit == (rule.action == model.SELECT):
                    kept.append(each)
                    continue
                changed.append(each.reading)
                if rule.action in (model.PREFER, model.AVOID):
                    kept.append(ScoredReading(each.reading, each.sets, each.score + rule.weight))
            self.keep(position, kept)
            effects.append(RuleEffect(rule, tuple(changed)))

    def passes(self, rule: ContextRule, position: int, own: ScoredReading) -> bool:
        for test in rule.tests:
            if test.directions:
                found = any(self._finds(test, position, step, own) for step in test.directions)
            else:
                found = self._fits(test, position + test.offset, own)
            if found == test.is_negated:
                return False
        return True

    def _finds(self, test: ContextTest, position: int, step: int, own: ScoredReading) -> bool:
        for other in range(position + step, position + step * (FARTHEST + 1), step):
            if self._fits(test, other, own):
                return True
            if not 0 <= other < len(self.best):
                break
            if test.barrier is not None and self.best[other].sets >> test.barrier & 1:
                break
        return False

    def _fits(self, test: ContextTest, position: int, own: ScoredReading) -> bool:
        if not 0 <= position < len(self.best):
            return self._matches(test, self._edge, own)
        if test.quantifier == model.BEST:
            return self._matches(test, self.best[position], own)
        matches = (self._matches(test, each, own) for each in self._remaining[position])
        return any(matches) if test.quantifier == model.SOME else all(matches)

    def _matches(self, test: ContextTest, other: ScoredReading, own: ScoredReading) -> bool:
        if not other.sets >> test.wanted & 1:
            return False
        if not (test.shared or test.shares_root):
            return True
        if own.reading is None or other.reading is None:
            return False
        if test.shares_root and own.reading.root != other.reading.root:
            return False
        fields, first, second = self._fields, path_of(own.reading).vector, path_of(other.reading).vector
        return all(
            set(fields[pair.own].values_in(unpack(first))) & set(fields[pair.other].values_in(unpack(second)))
            for pair in test.shared
        )
