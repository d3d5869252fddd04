"""Telling a new root from a common slip of the pen."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from hornc.runtime.orthography import Orthography
from hornc.workbench.lexicon.corpus import Word

_MOST_FORMS_TRIED = 40
_LEAST_MODEL_COUNT = 4
_LEAST_SHARE = 0.6  # Of a root's forms, that must show the same slip for a form of one other lexeme.
_LONG_ROOT = 8  # Symbols. Roots this long are seldom a letter apart by chance.
_RATIO_IF_LONG, _RATIO_IF_SHORT = 3, 40

_Slip = tuple[int, frozenset[int], frozenset[int]]  # The lexeme meant, and the units added and dropped.


class Misspellings:
    """Finds the lexeme whose much commoner forms are each one letter away from a root's."""

    def __init__(self, orthography: Orthography, words: Sequence[Word], owners: Mapping[int, int]) -> None:
        self._orthography, self._words, self._owners = orthography, words, owners
        self._models: dict[str, list[int]] = defaultdict(list)
        for number in owners:
            if words[number].count >= _LEAST_MODEL_COUNT:
                for key in set(self._shortenings(words[number])):
                    self._models[key].append(number)

    def model_of(self, lexeme: int, root: str, forms: Sequence[int]) -> Word | None:
        """The word that the commonest of the misspelt forms was meant to be."""
        ratio = _RATIO_IF_LONG if len(root) >= _LONG_ROOT else _RATIO_IF_SHORT
        words = [self._words[form] for form in forms[:_MOST_FORMS_TRIED]]
        slips: dict[_Slip, list[tuple[Word, Word]]] = defaultdict(list)
        for word in words:
            for slip, model in self._slips(word, lexeme).items():
                slips[slip].append((word, model))
        whole, own = sum(math.sqrt(word.count) for word in words), sum(word.count for word in words)
        for pairs in slips.values():
            is_regular = sum(math.sqrt(word.count) for word, _ in pairs) >= _LEAST_SHARE * whole
            if is_regular and sum(model.count for _, model in pairs) >= ratio * own:
                return pairs[0][1]
        return None

    def _slips(self, word: Word, lexeme: int) -> dict[_Slip, Word]:
        slips: dict[_Slip, Word] = {}
        for number in sorted(
            {model for key in self._shortenings(word) for model in self._models.get(key, ())}
        ):
            model = self._words[number]
            if self._owners[number] != lexeme and model.count > word.count:
                written, meant = Counter(word.tape), Counter(model.tape)
                slip = (self._owners[number], frozenset(written - meant), frozenset(meant - written))
                slips.setdefault(slip, model)
        return slips

    def _shortenings(self, word: Word) -> Iterator[str]:
        """Words that share one of these differ by a letter added, dropped, changed or moved."""
        letters = [units for _, units in self._orthography.letters_of(word.text)]
        yield "".join(letters)
        for gap in range(len(letters)):
            yield "".join(letters[:gap] + letters[gap + 1 :])
