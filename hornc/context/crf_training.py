"""Fitting a conditional random field with python-crfsuite, and taking its weights out."""

from __future__ import annotations

import functools
import itertools
import math
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from hornc.context.clues import EDGE, OFFSETS, clues_by_offset, habit_clues, joint_clues, outline_of
from hornc.context.corpus import Sentence
from hornc.context.evidence import Evidence
from hornc.context.model import LARGEST_WEIGHT, Table
from hornc.errors import HorncError

_ITERATIONS = 60
_PENALTIES = {"c1": 0.3, "c2": 6.0}
_LARGE_CORPUS = 135_000  # Tokens. The settings were tuned on so many, and would drown far fewer.
_UNSTOPPED = 3  # One sentence in so many is learnt without its stop.
_STRETCHES = (5, 20, 80)  # Sentences.
_FEWEST_STRETCHES = 50  # What a few stretches have in common is no habit, and must not be thrown away.
# A clue that is given a larger value needs a smaller weight, and so is penalised less.
_NEIGHBOUR_VALUE = 0.7
_HABIT_VALUE = 1.7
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
    encoder = _Encoder(evidence, len(sentences), _NEIGHBOUR_VALUE**strength)
    tag_numbers = {tag: str(number) for number, tag in enumerate(tags)}
    for done, whole in enumerate(sentences):
        progress("analysing", _PREPARING * done / len(sentences))
        sentence = _without_stop(whole) if done % _UNSTOPPED == _UNSTOPPED - 1 else whole
        trainer.append(encoder.items(sentence.words, done), [tag_numbers[tag] for tag in sentence.tags])
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "weights")
        trainer.train(path)
        fitted = crfsuite.Tagger()
        with fitted.open(path):
            weights = fitted.info()
    transitions = ((tags[int(before)], tag, weight) for (before, tag), weight in weights.transitions.items())
    return _table(transitions, tags), _table(encoder.lasting(weights.state_features), tags)


class _Encoder:
    """The library gets numbers for clues, as it reads its weights back from text that a word could upset.

    A stretch of a corpus has the habits of whoever tagged it. Clues that hold in one stretch alone take
    those up, so that the other weights need not, and are then thrown away.
    """

    def __init__(self, evidence: Evidence, sentences: int, neighbour_value: float) -> None:
        self._stretches = [size for size in _STRETCHES if sentences >= size * _FEWEST_STRETCHES]
        self._numbers: dict[object, str] = {}
        self._lasting: dict[str, tuple[str, float]] = {}
        self._word = functools.cache(evidence.word)
        self._clues = functools.cache(
            lambda word: [
                self._valued(clues, neighbour_value if offset else 1.0)
                for offset, clues in zip(OFFSETS, clues_by_offset(word), strict=True)
            ]
        )

    def items(self, texts: Sequence[str], sentence: int) -> list[dict[str, float]]:
        words = list(map(self._word, texts))
        items = [self._valued(clues, 1.0) for clues in joint_clues(list(map(outline_of, words)))]
        for position, item in enumerate(items):
            for index, offset in enumerate(OFFSETS):
                neighbour = words[position + offset] if 0 <= position + offset < len(words) else EDGE
                item |= self._clues(neighbour)[index]
            for size, clue in itertools.product(self._stretches, habit_clues(words[position])):
                item[self._number((size, sentence // size, clue))] = _HABIT_VALUE
        return items

    def lasting(self, weights: dict[tuple[str, str], float]) -> Iterator[tuple[str, str, float]]:
        for (number, tag), weight in weights.items():
            if number in self._lasting:
                clue, value = self._lasting[number]
                yield clue, tag, weight * value

    def _valued(self, clues: list[str], value: float) -> dict[str, float]:
        item: dict[str, float] = {}
        for clue in clues:
            number = self._number(clue)
            self._lasting[number] = clue, value
            item[number] = item.get(number, 0) + value
        return item

    def _number(self, clue: object) -> str:
        return self._numbers.get(clue) or self._numbers.setdefault(clue, str(len(self._numbers)))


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


def _table(weights: Iterable[tuple[str, str, float]], tags: list[str]) -> Table:
    table: Table = {}
    for key, tag, weight in weights:
        if whole := max(-LARGEST_WEIGHT, min(LARGEST_WEIGHT, round(weight * _SCALE))):
            table.setdefault(key, {})[tags[int(tag)]] = whole
    return table
