"""`hornc trace` on a sentence: which rule, tag or ranking decided each word's reading.

>>> import hornc
>>> [word.decided_by for word in trace_sentence(hornc.load("om"), "Inni haa deemu")][1:]
['its only reading', 'jussive_after_haa']
"""

from __future__ import annotations

import json
from collections.abc import Sequence

import attrs

from hornc.analysis import Analysis, marked_text, path_of
from hornc.context.chooser import Decision, RuleEffect, ScoredReading
from hornc.context.tagging import decisions
from hornc.errors import printable
from hornc.language import Language, engine_of
from hornc.model.context_rules import AVOID, GUESS, MARK, PREFER, REMOVE, SELECT

_PAST = {GUESS: "guessed", MARK: "marked", REMOVE: "removed", SELECT: "removed"}


@attrs.frozen
class RuleTrace:
    rule: str
    place: str
    effect: str  # A weight with its sign, or what was done.


@attrs.frozen
class ReadingTrace:
    lemma: str
    pos: str
    features: str
    is_chosen: bool
    ranking: float | None  # None for a guess that a rule added.
    tag: float | None  # How well it agrees with the word's tag, if there is a tagger.
    rules: tuple[RuleTrace, ...]


@attrs.frozen
class TokenTrace:
    word: str
    tag: str
    decided_by: str
    readings: tuple[ReadingTrace, ...]


def is_sentence(language: Language, text: str) -> bool:
    """Text with spaces may also be one form of several words, such as `will go`, or a near miss of one."""
    if engine_of(language).analyses(text.strip(), guess=False):
        return False
    most = engine_of(language).grammar.orthography.conventions.multiword
    tokens = list(language.analyze_text(text))
    return not 1 < len(tokens) <= most or all(t.analyses or not t.word.isalpha() for t in tokens)


def trace_sentence(language: Language, text: str) -> list[TokenTrace]:
    return [
        TokenTrace(token.word, each.tag, _cause(each), tuple(_readings(each)))
        for token, each in decisions(engine_of(language), language.analyze_text(text))
    ]


def sentence_as_json(tokens: Sequence[TokenTrace]) -> str:
    return json.dumps({"tokens": list(map(attrs.asdict, tokens))}, ensure_ascii=False)


def sentence_as_text(tokens: Sequence[TokenTrace]) -> str:
    lines = []
    for token in tokens:
        lines.append(f"{token.word}: {token.decided_by}")
        for reading in token.readings:
            scores = [f"ranking {reading.ranking:.1f}"] if reading.ranking is not None else []
            scores += [f"tag {token.tag} {reading.tag:.1f}"] if reading.tag is not None else []
            shown = f"  {' *'[reading.is_chosen]} {reading.lemma}  {reading.pos}  {reading.features}"
            lines.append(f"{shown}  {', '.join(scores) * (len(token.readings) > 1)}".rstrip())
            lines += (f"      {rule.effect}  {rule.rule}  {rule.place}" for rule in reading.rules)
    return "\n".join(map(printable, lines))


def _readings(decision: Decision) -> list[ReadingTrace]:
    winner, traces = _winner(decision, decision.effects), []
    for reading, _, score in decision.start:
        if reading is None:
            continue
        rules = [effect.rule for effect in decision.effects if _touches(effect, reading)]
        is_added = any(rule.action == GUESS for rule in rules)
        shown = decision.chosen if reading is winner and decision.chosen else reading
        traces.append(
            ReadingTrace(
                shown.lemma,
                shown.pos,
                marked_text(shown),
                reading is winner,
                None if is_added else reading.score,
                score - reading.score if decision.tag and not is_added else None,
                tuple(RuleTrace(r.name, r.place, _PAST.get(r.action, f"{r.weight:+g}")) for r in rules),
            )
        )
    return traces


def _cause(decision: Decision) -> str:
    """The rules that the choice depends on. If there are none, the tag or the ranking made it."""
    readings = [each.reading for each in decision.start if each.reading]
    winner, effects = _winner(decision, decision.effects), decision.effects
    names = [effect.rule.name for effect in effects if effect.rule.action == MARK]
    if winner is not _winner(decision, ()):
        rules = dict.fromkeys(effect.rule.name for effect in effects if effect.rule.action != MARK)
        needed = [
            n for n in rules if winner is not _winner(decision, [e for e in effects if e.rule.name != n])
        ]
        names = (needed or list(rules)) + names
    if names:
        return ", ".join(dict.fromkeys(names))
    if len(readings) < 2:
        return "its only reading" if readings else "no reading"
    return "the ranking" if winner is readings[0] else f"the tag {decision.tag}"


def _winner(decision: Decision, effects: Sequence[RuleEffect]) -> Analysis | None:
    """The reading that would be chosen with only these effects."""

    def total(each: ScoredReading) -> tuple[bool, float]:
        rules = [effect.rule for effect in effects if each.reading and _touches(effect, each.reading)]
        weights = (rule.weight for rule in rules if rule.action in (PREFER, AVOID))
        return not any(rule.action in (REMOVE, SELECT) for rule in rules), sum(weights, each.score)

    return max(decision.start, key=total).reading


def _touches(effect: RuleEffect, reading: Analysis) -> bool:
    return any(other and path_of(other) == path_of(reading) for other in effect.readings)
