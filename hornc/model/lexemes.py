"""A lexeme: its stems, and the features that each stem is good for."""

from __future__ import annotations

import attrs

from hornc.features.space import entails
from hornc.features.weights import Weight


@attrs.frozen
class Stem:
    symbols: str
    weight: Weight
    preferred: bool = True
    is_whole: bool = False  # Whether it is a finished word, which takes no affix and undergoes no rule.


@attrs.frozen
class Lexeme:
    root: str  # Symbols. Empty for a guess, whose root is whatever was walked.
    lexicon: int
    stems: tuple[Stem, ...]
    gloss: str = ""
    spelling: str = ""
    count: float = 0
    status: str = ""
    file: str = ""
    line: int = 0
    glosses: tuple[tuple[Weight, str], ...] = ()  # What it means with certain features.

    def gloss_for(self, vector: int) -> str:
        for weight, gloss in self.glosses:
            if any(entails(vector, condition) for condition in weight):
                return gloss
        return self.gloss
