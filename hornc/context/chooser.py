"""Choosing one reading for each word of a sentence, in the manner of Constraint Grammar (Karlsson 1990).

A reading's score starts from its rank out of context, and from how well it agrees with the word's tag if
there is a tagger. Then the context rules raise it, lower it or remove the reading. Words are decided from
left to right, so a rule sees the choices to its left, and the best readings so far to its right.

>>> from hornc.loading import load_engine
>>> engine, words = load_engine("om"), ["hin", "deemu"]
>>> chooser = Chooser(engine.analyser, engine.views, rules_of(engine))
>>> readings = [engine.analyses(word, guess=True) for word in words]
>>> chooser.choose(words, readings, [slice(0, 2)], ["", ""])[1].features["neg"]
True
"""

from __future__ import annotations

import operator
from collections.abc import Sequence
from typing import NamedTuple

import attrs

from hornc.analysis import Analysis, inflection_of, path_of
from hornc.context.agreement import Agreement
from hornc.context.rule_index import RuleIndex, has_agreement
from hornc.context.sets import SetMatcher
from hornc.engine import Engine
from hornc.features.space import FeatureSpace, unpack
from hornc.memo import Memo
from hornc.model import context_rules as model
from hornc.model.container import damaged, from_json
from hornc.model.context_rules import ContextRule, ContextRules, ContextTest
from hornc.morphology.analyser import Analyser
from hornc.morphology.fallbacks import MOST_GUESSES
from hornc.morphology.views import Views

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
    """A word's readings before any rule."""

    word: str
    tag: str
    source: Sequence[Analysis]
    readings: tuple[ScoredReading, ...]
    best: ScoredReading
    rules: int  # Those that could make a difference to them, as in `RuleIndex`.
    as_previous: int  # The rules that the best reading allows for the word after it.
    as_next: int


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
    def __init__(
        self, analyser: Analyser, views: Views, rules: ContextRules, agreement: Agreement | None = None
    ) -> None:
        self._analyser = analyser
        self._views = views
        self._sets = rules.sets
        self._agreement = agreement
        self._matcher, self._index = SetMatcher(views, rules.sets), RuleIndex(rules.rules)
        self._edge = self._cohort("", "", (), [ScoredReading(None, self._matcher.edge, 0)])
        self._cohorts = Memo[tuple[str, str, int], Cohort](limit=_MOST_REMEMBERED)
        self._with_rule = Memo[object, Cohort](limit=_MOST_REMEMBERED)

    def choose(
        self,
        words: Sequence[str],
        readings: Sequence[Sequence[Analysis]],
        sentences: Sequence[slice],
        tags: Sequence[str],
        guess: bool = True,
        log: list[Decision] | None = None,
    ) -> list[Analysis | None]:
        """One reading for each word, or None for a word that has none. `log` is told how each was chosen."""
        # A cohort holds its source, so no other readings can have that identity while it is remembered.
        keys = list(zip(words, tags, map(id, readings), strict=True))
        sources = dict(zip(keys, readings, strict=True))
        cohorts = self._cohorts.for_all(
            keys, lambda new: self._new_cohorts(new, [sources[key] for key in new])
        )
        return [best.reading for span in sentences for best in self._decided(cohorts[span], guess, log)]

    def _decided(self, cohorts: list[Cohort], guess: bool, log: list[Decision] | None) -> list[ScoredReading]:
        sentence = _Sentence(self._views.grammar.space, self._edge.best, cohorts)
        allowed = self._edge.as_previous
        neighbours = zip(cohorts, [*cohorts[1:], self._edge], strict=False)
        for position, (cohort, following) in enumerate(neighbours):
            allowed &= following.as_next
            if not cohort.rules & allowed and log is None:  # As for most words.
                allowed = cohort.as_previous
                continue
            effects: list[RuleEffect] = []
            for rule in self._index.rules[cohort.rules & allowed].guessing if guess else ():
                is_still_wanted = rule in self._index.rules[cohort.rules].guessing
                if is_still_wanted and sentence.passes(rule, position, cohort.best):
                    before, cohort = len(cohort.readings), self._with_guesses(cohort, rule)
                    sentence.keep(position, cohort.readings)
                    if added := cohort.readings[before:]:
                        effects.append(RuleEffect(rule, tuple(each.reading for each in added)))
            _, deciding, marking = self._index.rules[cohort.rules & allowed]
            sentence.decide(position, deciding, effects)
            for rule in marking:
                best = sentence.best[position]
                applies = best.sets >> rule.target & 1 and sentence.passes(rule, position, best)
                if applies and (marked := self._marked(best.reading, rule)):
                    sentence.keep(position, self._scored(cohort.word, cohort.tag, [marked]))
                    effects.append(RuleEffect(rule, (best.reading,)))
            chosen = sentence.best[position]
            allowed, _ = self._index.beside(chosen.sets)
            if log is not None:
                log.append(Decision(cohort.word, cohort.tag, cohort.readings, tuple(effects), chosen.reading))
        return sentence.best

    def _new_cohorts(
        self, keys: list[tuple[str, str, int]], sources: list[Sequence[Analysis]]
    ) -> list[Cohort]:
        words, tags, _ = zip(*keys, strict=True)
        return list(map(self._cohort, words, tags, sources, list(map(self._scored, words, tags, sources))))

    def _scored(self, word: str, tag: str, readings: Sequence[Analysis]) -> list[ScoredReading]:
        sets, agreement = self._matcher.sets_of_each(word, tag, readings), self._agreement
        return [
            ScoredReading(
                one, own, one.score + (agreement.score(inflection_of(one), tag) if agreement else 0)
            )
            for one, own in zip(readings, sets, strict=True)
        ]

    def _cohort(
        self, word: str, tag: str, source: Sequence[Analysis], readings: list[ScoredReading]
    ) -> Cohort:
        readings = readings or [ScoredReading(None, self._matcher.sets_of(word, tag, None), 0)]
        best = readings[0]
        some = every = best.sets
        for each in readings[1:]:
            some, every, best = some | each.sets, every & each.sets, each if each.score > best.score else best
        rules = self._index.relevant(some, every, len(readings)) if source else 0
        return Cohort(word, tag, source, tuple(readings), best, rules, *self._index.beside(best.sets))

    def _marked(self, reading: Analysis | None, rule: ContextRule) -> Analysis | None:
        """The reading with features that its form left open, unless it contradicts them."""
        if reading is None:
            return None
        space, path = self._views.grammar.space, path_of(reading)
        for option in rule.marking:
            if space.consistent(vector := unpack(path.vector) & option):
                return attrs.evolve(reading, path=path._replace(vector=space.pack(vector)))
        return None

    def _with_guesses(self, cohort: Cohort, rule: ContextRule) -> Cohort:
        """The best guess ties with the best reading, and loses unless a rule prefers it."""
        word, tag = cohort.word, cohort.tag
        key = (word, tag, rule.target, *(each.reading and path_of(each.reading) for each in cohort.readings))
        if known := self._with_rule.get(key):
            return known
        options = self._sets[rule.target].features
        paths = {path for option in options for path in self._analyser.guesses(word, option, MOST_GUESSES)}
        guesses = self._scored(word, tag, [Analysis(word, path, self._views) for path in sorted(paths)])
        top = max(map(_score, guesses), default=0)
        lifted = [each._replace(score=cohort.best.score - (top - each.score)) for each in guesses]
        return self._with_rule.keep(key, self._cohort(word, tag, cohort.source, [*cohort.readings, *lifted]))


class _Sentence:
    """The readings that each word still has, and the best of them."""

    def __init__(self, space: FeatureSpace, edge: ScoredReading, cohorts: list[Cohort]) -> None:
        self._fields, self._edge = space.fields, edge
        self._remaining: list[Sequence[ScoredReading]] = [cohort.readings for cohort in cohorts]
        self.best = [cohort.best for cohort in cohorts]

    def keep(self, position: int, readings: Sequence[ScoredReading]) -> None:
        self._remaining[position], self.best[position] = readings, max(readings, key=_score)

    def decide(self, position: int, rules: Sequence[ContextRule], effects: list[RuleEffect]) -> None:
        for rule in rules:
            readings = self._remaining[position]
            is_each_tested = has_agreement(rule)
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
