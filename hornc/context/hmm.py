"""The hidden Markov model of Mesfin Getachew (2001), with the analyser's help for unknown words."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence

from hornc.context.corpus import TaggedSentence
from hornc.context.evidence import Evidence, ReadingClass, WordEvidence
from hornc.context.model import TaggerModel
from hornc.context.tables import TagTable, count, smoothed
from hornc.context.viterbi import ONE_SENTENCE, TagScores, best_path
from hornc.memo import remembered

ORDERS = {"bigram": 1, "trigram": 2}
_START = ""
_RARE = 3  # Words seen no more often than this stand in for unknown ones.
_CAUTION = 3.0
_LEAST_SHARE = 0.01  # Of that of an unknown word's likeliest tag.


def train_hmm(
    sentences: Sequence[TaggedSentence], words: TagTable, evidence: Evidence, order: int
) -> tuple[TagTable, TagTable]:
    """The counts of transitions, and of the features of rare words."""
    transitions: TagTable = {}
    for sentence in sentences:
        padded = [_START] * order + [*sentence.tags]
        for position, tag in enumerate(sentence.tags):
            count(transitions, _histories(padded[position : position + order]), tag)
    features: TagTable = {}
    for text, row in words.items():
        if sum(row.values()) <= _RARE:
            word = evidence.word(text)
            keys = _features(word, word.best)
            for tag, times in row.items():
                count(features, keys, tag, times)
    return transitions, features


class Hmm:
    def __init__(self, model: TaggerModel, evidence: Evidence) -> None:
        self._model, self._evidence, self._order = model, evidence, ORDERS[model.method]
        self._numbers = {tag: number for number, tag in enumerate(model.tags)}
        self._totals: Counter[str] = Counter()
        for row in model.words.values():
            self._totals.update(row)

    def tag(self, words: Sequence[str], sentences: Sequence[slice] = ONE_SENTENCE) -> list[str]:
        return [tag for span in sentences for tag in self.likeliest(words[span])[0]]

    def likeliest(self, words: Sequence[str]) -> tuple[list[str], float]:
        """The best tags, and the logarithm of the probability of these words with them."""
        tags = self._model.tags
        path, score = best_path(map(self._column, words), self._after, len(tags), self._order)
        return [tags[number] for number in path], score

    @remembered()
    def _after(self, history: int) -> list[float]:
        names = [*self._model.tags, _START]
        before = [names[history // len(names) ** back % len(names)] for back in reversed(range(self._order))]
        return list(map(math.log, smoothed(self._model.transitions, _histories(before), self._model.tags)))

    @remembered(50_000)
    def _column(self, word: str) -> TagScores:
        """P(word | tag). An unknown word counts as seen once, shared among the tags of words like it."""
        row: Mapping[str, float] = self._model.words.get(word) or self._guessed(self._evidence.word(word))
        return [(self._numbers[tag], math.log(row[tag] / (self._totals[tag] or 1))) for tag in sorted(row)]

    def _guessed(self, word: WordEvidence) -> dict[str, float]:
        """Each reading has a say in proportion to its share."""
        tags = self._model.tags
        shares = [0.0] * len(tags)
        for reading_class, weight in word.classes or [(None, 1.0)]:
            given_class = smoothed(self._model.features, _features(word, reading_class), tags, _CAUTION)
            shares = [share + weight * more for share, more in zip(shares, given_class, strict=True)]
        least = _LEAST_SHARE * max(shares)
        return {tag: share for tag, share in zip(tags, shares, strict=True) if share >= least}


def _histories(before: Sequence[str]) -> list[str]:
    return ["".join(f"{tag} " for tag in before[start:]) for start in range(len(before), -1, -1)]


def _features(word: WordEvidence, reading_class: ReadingClass | None) -> list[str]:
    """From the widest to the narrowest."""
    letters = word.letters
    if reading_class:
        steps = [
            reading_class.pos,
            reading_class.name,
            "?" * word.is_guessed + letters[:2],
            letters[-2:],
            word.root,
        ]
    else:
        steps = [letters[:2], letters[-2:], letters[:4], letters[-4:]]
    return ["\t".join([word.shape, *steps][:length]) for length in range(len(steps) + 2)]
