"""Fitting a conditional random field with python-crfsuite, and taking its weights out."""

from __future__ import annotations

import functools
import itertools
import math
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from hornc.errors import HorncError
from hornc.tagger.clues import EDGE, OFFSETS, clues_by_offset, joint_clues
from hornc.tagger.corpus import Sentence
from hornc.tagger.evidence import Evidence
from hornc.tagger.model import LARGEST_WEIGHT, Table

_ITERATIONS = 60
_PENALTIES = {"c1": 0.3, "c2": 6.0}
_LARGE_CORPUS = 135_000  # Tokens. The penalties were tuned on so many, and would drown far fewer.
_UNSTOPPED = 3  # One sentence in so many is learnt without its stop.
_PREPARING = 0.1  # Its share of the time.
_SCALE = 100  # Weights are kept as whole hundredths.


def train_crf(
    sentences: Sequence[Sentence], tags: list[str], evidence: Evidence, progress: Callable[[str, float], None]
) -> tuple[Table, Table]:
    """The weights of transitions, and of clues."""
    crfsuite, steps = _crfsuite(), itertools.count()

    def on_message(_: object, message: str) -> None:
        if "Iteration #" in message:
            progress("fitting", _PREPARING + (1 - _PREPARING) * next(steps) / _ITERATIONS)

    trainer_class = type("Trainer", (crfsuite.BaseTrainer,), {"message": on_message})
    strength = math.sqrt(min(1, sum(len(sentence.words) for sentence in sentences) / _LARGE_CORPUS))
    penalties = {name: strength * penalty for name, penalty in _PENALTIES.items()}
    trainer = trainer_class("lbfgs", {**penalties, "max_iterations": _ITERATIONS})
    encoder, tag_numbers = _Encoder(evidence), {tag: str(number) for number, tag in enumerate(tags)}
    for done, whole in enumerate(sentences):
        progress("analysing", _PREPARING * done / len(sentences))
        sentence = _without_stop(whole) if done % _UNSTOPPED == _UNSTOPPED - 1 else whole
        trainer.append(encoder.items(sentence.words), [tag_numbers[tag] for tag in sentence.tags])
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "weights")
        trainer.train(path)
        fitted = crfsuite.Tagger()
        with fitted.open(path):
            weights = fitted.info()
    return _table(weights.transitions, tags, tags), _table(weights.state_features, [*encoder.numbers], tags)


class _Encoder:
    """The library gets numbers for clues, as it reads its weights back from text that a word could upset."""

    def __init__(self, evidence: Evidence) -> None:
        self.numbers: dict[str, str] = {}
        self._word = functools.cache(evidence.word)
        self._clues = functools.cache(lambda word: list(map(self._numbered, clues_by_offset(word))))

    def items(self, texts: Sequence[str]) -> list[list[str]]:
        words = list(map(self._word, texts))
        items = list(map(self._numbered, joint_clues(words)))
        for position, item in enumerate(items):
            for index, offset in enumerate(OFFSETS):
                neighbour = words[position + offset] if 0 <= position + offset < len(words) else EDGE
                item += self._clues(neighbour)[index]
        return items

    def _numbered(self, clues: list[str]) -> list[str]:
        numbers = self.numbers
        return [numbers.get(clue) or numbers.setdefault(clue, str(len(numbers))) for clue in clues]


def _without_stop(sentence: Sentence) -> Sentence:
    """A model that saw only whole sentences would take a headline's last word for punctuation."""
    if len(sentence.words) < 2 or any(map(str.isalnum, sentence.words[-1])):
        return sentence
    return Sentence(sentence.words[:-1], sentence.tags[:-1])


def _crfsuite() -> Any:
    import importlib

    try:
        return importlib.import_module("pycrfsuite")
    except ImportError:
        raise HorncError(
            'training a CRF needs python-crfsuite: pip install "hornc[train]", or give --method trigram'
        ) from None


def _table(weights: dict[tuple[str, str], float], keys: list[str], tags: list[str]) -> Table:
    table: Table = {}
    for (key, tag), weight in weights.items():
        if whole := max(-LARGEST_WEIGHT, min(LARGEST_WEIGHT, round(weight * _SCALE))):
            table.setdefault(keys[int(key)], {})[tags[int(tag)]] = whole
    return table
