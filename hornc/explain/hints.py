"""The "did you mean" for a lexeme that is not listed.

It stands apart so that `hornc paradigm` can use it without importing the compiler.
"""

from __future__ import annotations

from hornc.engine import Engine
from hornc.errors import did_you_mean


def lexeme_hint(engine: Engine, text: str) -> str:
    if paths := engine.analyser.paths(text, guess=False):
        return f"; it is a form of {engine.views.headword(paths[0], text).lemma}"
    grammar = engine.grammar
    roots = (grammar.lexeme(number).root for number in range(grammar.lexeme_count))
    return did_you_mean(text, map(grammar.alphabet.name, filter(None, roots)))
