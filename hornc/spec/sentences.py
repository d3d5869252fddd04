"""Testing the readings that are chosen in a sentence: the examples under context rules, and those of specs.

`example "we *fish*" => VERB` passes if all the rules together, and the tagger, choose a verb for *fish*.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Sequence

from hornc.analysis import Analysis, marked_text
from hornc.compiler.declarations.context import ContextExample, ContextGrammar, StarredSentence
from hornc.context.chooser import Decision
from hornc.context.sets import SetMatcher
from hornc.context.tagging import decisions
from hornc.language import Language, engine_of
from hornc.spec.checks import Check, Mismatch

Expectation = tuple[str, Callable[[Decision], bool]]
"""A reading as the test writes it, and whether a choice is that reading."""


def sentence_mismatches(
    language: Language, sentence: StarredSentence, expectations: Sequence[Expectation]
) -> Iterator[Mismatch]:
    """There is one expectation for each starred word."""
    tokens = decisions(engine_of(language), language.analyze_text(sentence.text))
    found = {(token.start, token.end): decision for token, decision in tokens}
    for (start, end), (expected, is_met) in zip(sentence.spans, expectations, strict=True):
        action, decision = f"choose a reading of {sentence.text[start:end]}", found.get((start, end))
        if decision is None:
            yield Mismatch(action, expected, "nothing, as the stars are not around one token")
        elif not is_met(decision):
            yield Mismatch(action, expected, _described(decision.chosen), (sentence.text,))


def context_checks(context: ContextGrammar, language: Language, name: str) -> list[Check]:
    """`name` is what the command line knows the language by."""
    matcher = SetMatcher(engine_of(language).views, context.rules.sets)

    def compare(example: ContextExample) -> Iterator[Mismatch]:
        def is_met(decision: Decision) -> bool:
            return bool(matcher.sets_of(decision.word, decision.tag, decision.chosen) >> example.expected & 1)

        expectations = [(example.written, is_met)] * len(example.sentence.spans)
        return sentence_mismatches(language, example.sentence, expectations)

    return [
        Check(f"context {e.rule}: {e.sentence.text}", e.place, functools.partial(compare, e), language=name)
        for e in context.examples
    ]


def _described(reading: Analysis | None) -> str:
    return f"{reading.lemma} {reading.pos} {marked_text(reading)}" if reading else "nothing"
