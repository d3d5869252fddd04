"""A lexeme: its stems, and the features that each stem is good for."""

from __future__ import annotations

from collections.abc import Sequence

import attrs

from hornc.features.space import entails
from hornc.features.weights import Weight, hull


@attrs.frozen
class GlossNote:
    """What is added to a gloss that a derived word only inherits: 'know (causative)'."""

    condition: Weight
    text: str
    masks: tuple[int, ...]  # The bits of each feature that the condition names.
    defaults: int

    def fits(self, vector: int) -> bool:
        return any(entails(vector, option) for option in self.condition)

    def fits_plainest(self, allowed: int) -> bool:
        """Whether it fits the first values that an entry allows, as for a verb that has no simple stem."""
        for mask in self.masks:
            own = allowed & mask
            allowed = allowed & ~mask | (own & self.defaults or own & -own)
        return self.fits(allowed)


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

    def gloss_for(self, vector: int, notes: Sequence[GlossNote] = ()) -> str:
        """With the notes that fit the vector, less those that the gloss already takes into account."""
        allowed = hull([option for stem in self.stems for option in stem.weight]) if notes else 0
        notes = [note for note in notes if note.fits(vector) and not note.fits_plainest(allowed)]
        for weight, gloss in self.glosses:
            for condition in weight:
                if entails(vector, condition):
                    return _noted(gloss, [note for note in notes if entails(sum(note.masks), condition)])
        return _noted(self.gloss, notes)


def _noted(gloss: str, notes: list[GlossNote]) -> str:
    return f"{gloss} ({', '.join(dict.fromkeys(note.text for note in notes))})" if gloss and notes else gloss
