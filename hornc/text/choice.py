"""Choosing one reading for each token."""

from __future__ import annotations

from collections.abc import Sequence

from hornc.runtime.analysis import Analysis
from hornc.runtime.language import Language
from hornc.runtime.tokens import Token
from hornc.tagger.tagging import find_tagger


def choose_readings(language: Language, sentence: Sequence[Token]) -> list[Analysis | None]:
    """Each token's likeliest reading in its sentence, or on its own if the language has no tagger."""
    if tagger := find_tagger(language):
        # A reading has the word in the language's script, even if it was typed in romanisation.
        words = [token.analyses[0].word if token.analyses else token.word for token in sentence]
        return tagger.choose(words, [token.analyses for token in sentence])
    return [token.analyses[0] if token.analyses else None for token in sentence]
