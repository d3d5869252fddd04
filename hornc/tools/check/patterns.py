"""Warnings about patterns that do less than they seem to: a rule's right context, and a `guess` line.

`spreading rule: E -> e / __ C e` changes only the last `E` of "kEtEle", as it reads from the left.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from hornc.compiler.declarations.patterns import Patterns
from hornc.compiler.rules.cases import Rule
from hornc.errors import Problems
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import line_of
from hornc.features.weights import subtract
from hornc.fst.regex import Chain, OneOf, Regex, Star, determinise, sets_in
from hornc.lexicon.entries import LexemeReader
from hornc.syntax import tree
from hornc.tools.check import LintWarning


def spreading_the_wrong_way(inspector: Inspector) -> Iterator[LintWarning]:
    for rule in (rule for rule in inspector.grammar.rules if rule.spreading or rule.leftward):
        left = _feeds(rule, {case.left for case in rule.cases})
        right = _feeds(rule, {case.after for case in rule.cases})
        seen, unseen = (right, left) if rule.leftward else (left, right)
        if unseen and not seen:
            side, cure = ("left", "spreading") if rule.leftward else ("right", "leftward")
            cause = f"the rule {rule.name} writes what its {side} context needs, but that sees only the input"
            yield LintWarning(line_of(rule.place), f"{cause}; make it a '{cure} rule'")


def _feeds(rule: Rule, contexts: set[Regex]) -> bool:
    """Whether a context names a symbol that the rule writes, and not the symbol that it replaces."""
    sets = {symbols for context in contexts for symbols in sets_in(context)}
    changes = {(case.first, symbol) for case in rule.cases for symbol in case.outputs[0]}
    return any(new in symbols and old not in symbols for old, new in changes for symbols in sets)


def idle_guesses(inspector: Inspector) -> Iterator[LintWarning]:
    """Lines that add nothing, as another gives all their roots and features at no higher cost."""
    grammar, space = inspector.grammar, inspector.space
    patterns, symbols = (
        Patterns(inspector.program, grammar.alphabet, Problems()),
        grammar.alphabet.codes.values(),
    )
    letter = OneOf(frozenset(symbols).difference(grammar.writing.unwritten, grammar.writing.abstract))
    reader = LexemeReader(space, grammar.alphabet, grammar.writing, grammar.sources)
    idle: set[int] = set()
    for guess, other in itertools.permutations(reversed(inspector.program.all(tree.Guess)), 2):
        if (
            guess.lexicon.value != other.lexicon.value
            or guess.cost < other.cost
            or {id(guess), id(other)} & idle
        ):
            continue
        if subtract(
            space, *(reader.weight((g.features.value if g.features else "",)) for g in (guess, other))
        ):
            continue
        if guess.like or other.like:  # It has its own model of roots, so the costs cannot be compared.
            continue
        regexes = [
            patterns.regex(g.pattern) if g.pattern else Chain((letter, Star(letter))) for g in (guess, other)
        ]
        automaton = determinise(regexes, symbols)
        if automaton and all(1 in matched for matched in automaton.matched if 0 in matched):
            idle.add(id(guess))
            cause = f"this guess adds nothing to the one at {line_of(other.lexicon.place)}"
            yield LintWarning(line_of(guess.lexicon.place), f"{cause}; give it a lower cost, or remove it")
