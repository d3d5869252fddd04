"""Choosing one reading for each token."""

from __future__ import annotations

from collections.abc import Sequence

from hornc.runtime.analysis import Analysis
from hornc.runtime.language import Language
from hornc.runtime.tokens import Token


def choose_readings(language: Language, sentence: Sequence[Token]) -> list[Analysis | None]:
    """The likeliest reading of each word on its own, or None for a token that has none."""
    return [token.analyses[0] if token.analyses else None for token in sentence]
