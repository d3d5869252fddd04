"""The examples written under rules, as tests. Each tries its rule alone, in the interpreter.

`example city+s => cities` passes if the rule above it turns `city+s` into `cities` and into nothing else.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator

from hornc.compiler.grammar import Grammar
from hornc.compiler.rules.cases import OBLIGATORY, Example, Rule
from hornc.compiler.rules.interpreter import Form, apply
from hornc.model.alphabet import STEM_END, STEM_START, WORD_END, WORD_START, without_edges
from hornc.spec.checks import Check, Mismatch, listed


def example_checks(grammar: Grammar) -> list[Check]:
    return [
        Check(
            f"rule {rule.name}: {grammar.alphabet.name(example.given)}",
            example.place,
            functools.partial(_compare, grammar, rule, example),
        )
        for rule in grammar.rules
        for example in rule.examples
    ]


def _compare(grammar: Grammar, rule: Rule, example: Example) -> Iterator[Mismatch]:
    given = example.given
    if STEM_END in given and STEM_START not in given:
        given = STEM_START + given
    elif STEM_START in given and STEM_END not in given:
        given += STEM_END
    elif rule.in_stem and STEM_START not in given:
        given = STEM_START + given + STEM_END
    # Unless it says otherwise, an example is of a word that meets the rule's condition.
    conditions = [*(case.condition for case in rule.cases), *(ban.condition for ban in rule.bans)]
    weight = example.features or next(
        (c for c in conditions if c != (grammar.space.top,)), (grammar.space.top,)
    )
    forms = apply(grammar.space, rule, Form(WORD_START + given + WORD_END, weight))
    got, expected = {without_edges(form.symbols) for form in forms}, set(map(without_edges, example.expected))
    if (
        rule.mode != OBLIGATORY and got != expected and expected
    ):  # Leaving the form alone goes without saying.
        got = got - {without_edges(given)} or got
    if got != expected:
        name = grammar.alphabet.name
        yield Mismatch(
            f"apply to {name(example.given)}",
            listed(sorted(map(name, expected))),
            listed(sorted(map(name, got))),
        )
