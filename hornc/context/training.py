"""Training a tagger on a tagged corpus.

A hidden Markov model only needs counts. A CRF is fitted by python-crfsuite, and its weights are then copied
out, so that tagging does not need that library.
"""

from __future__ import annotations

import functools
import importlib
import itertools
import math
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from hornc.context.agreement import count_readings
from hornc.context.corpus import TaggedSentence
from hornc.context.crf import EDGE_WORD, features_by_offset, habit_features, joint_features, outline_of
from hornc.context.decoder import OFFSETS, features_in
from hornc.context.evidence import Evidence
from hornc.context.hmm import ORDERS, train_hmm
from hornc.context.model import LARGEST_WEIGHT, MOST_TAGS, TaggerModel
from hornc.context.tables import TagTable, count
from hornc.engine import Engine
from hornc.errors import HorncError, how_to_install
from hornc.io.terminal import Progress, progress_bar

_ITERATIONS = 60
_PENALTIES = {"c1": 0.3, "c2": 6.0}
_LARGE_CORPUS = 135_000  # Tokens. The settings were tuned on so many, and would drown far fewer.
_UNSTOPPED = 3  # One sentence in so many is learnt without its stop.
_SECTIONS = (5, 20, 80)  # Sentences.
_FEWEST_SECTIONS = 50  # What a few sections have in common is no habit, and must not be thrown away.
# A feature that is given a larger value needs a smaller weight, and so is penalised less.
_NEIGHBOUR_VALUE = 0.7
_HABIT_VALUE = 1.7
_PREPARING = 0.1  # Its share of the time.
_LEAST_WEIGHT = 4  # In hundredths. Most weights are smaller, and change almost no tag.
_SCALE = 100  # Weights are kept as whole hundredths.


def train(
    engine: Engine,
    sentences: Sequence[TaggedSentence],
    method: str = "crf",
    uses_morphology: bool = True,
    credit: str = "",
) -> TaggerModel:
    words: TagTable = {}
    for sentence in sentences:
        for word, tag in zip(sentence.words, sentence.tags, strict=True):
            count(words, [word], tag)
    tags = sorted({tag for row in words.values() for tag in row})
    if not 0 < len(tags) <= MOST_TAGS:
        raise HorncError(
            f"the corpus has {len(tags):,} different tags, and a model has from 1 to {MOST_TAGS:,}; "
            "does each word come before its tag?"
        )
    evidence = Evidence(engine, uses_morphology)
    with progress_bar("Training") as progress:
        if method == "crf":
            transitions, features = train_crf(sentences, tags, evidence, progress)
        else:
            transitions, features = train_hmm(sentences, words, evidence, ORDERS[method])
    code, readings = engine.grammar.description.code, count_readings(words, evidence)
    return TaggerModel(code, method, uses_morphology, credit, tags, words, readings, transitions, features)


def train_crf(
    sentences: Sequence[TaggedSentence], tags: list[str], evidence: Evidence, progress: Progress
) -> tuple[TagTable, TagTable]:
    """The weights of transitions, and of features."""
    crfsuite, steps = _crfsuite(), itertools.count()

    def on_message(_: object, message: str) -> None:
        if "Iteration #" in message:
            progress("fitting", _PREPARING + (1 - _PREPARING) * next(steps) / _ITERATIONS)

    trainer_class = type("Trainer", (crfsuite.BaseTrainer,), {"message": on_message})
    strength = math.sqrt(min(1, sum(len(sentence.words) for sentence in sentences) / _LARGE_CORPUS))
    penalties = {name: strength * penalty for name, penalty in _PENALTIES.items()}
    trainer = trainer_class("lbfgs", {**penalties, "max_iterations": _ITERATIONS})
    encoder = _FeatureEncoder(evidence, len(sentences), _NEIGHBOUR_VALUE**strength)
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
    features = encoder.lasting(weights.state_features)
    return _table(transitions, tags), _table(features, tags, _LEAST_WEIGHT * strength)


class _FeatureEncoder:
    """Numbers the features for python-crfsuite, which reads its weights back from text that a word could
    upset.

    Each section of a corpus has the habits of whoever tagged it. Extra features that hold in one section
    alone absorb those habits, so that the other weights need not, and are thrown away after training.
    """

    def __init__(self, evidence: Evidence, sentences: int, neighbour_value: float) -> None:
        self._sections = [size for size in _SECTIONS if sentences >= size * _FEWEST_SECTIONS]
        self._numbers: dict[object, str] = {}
        self._lasting: dict[str, tuple[str, float]] = {}
        self._word = functools.cache(evidence.word)
        self._features = functools.cache(
            lambda word: [
                self._valued(features, neighbour_value if offset else 1.0)
                for offset, features in zip(OFFSETS, features_by_offset(word), strict=True)
            ]
        )

    def items(self, texts: Sequence[str], sentence: int) -> list[dict[str, float]]:
        words = list(map(self._word, texts))
        items = [self._valued(features, 1.0) for features in joint_features(list(map(outline_of, words)))]
        for position, item in enumerate(items):
            for index, offset in enumerate(OFFSETS):
                neighbour = words[position + offset] if 0 <= position + offset < len(words) else EDGE_WORD
                item |= self._features(neighbour)[index]
            for size, feature in itertools.product(self._sections, habit_features(words[position])):
                item[self._number((size, sentence // size, feature))] = _HABIT_VALUE
        return items

    def lasting(self, weights: dict[tuple[str, str], float]) -> Iterator[tuple[str, str, float]]:
        for (number, tag), weight in weights.items():
            if number in self._lasting:
                feature, value = self._lasting[number]
                yield feature, tag, weight * value

    def _valued(self, features: str, value: float) -> dict[str, float]:
        item: dict[str, float] = {}
        for feature in features_in(features):
            number = self._number(feature)
            self._lasting[number] = feature, value
            item[number] = item.get(number, 0) + value
        return item

    def _number(self, feature: object) -> str:
        return self._numbers.get(feature) or self._numbers.setdefault(feature, str(len(self._numbers)))


def _without_stop(sentence: TaggedSentence) -> TaggedSentence:
    """A model that saw only whole sentences would take a headline's last word for punctuation."""
    if len(sentence.words) < 2 or any(map(str.isalnum, sentence.words[-1])):
        return sentence
    return TaggedSentence(sentence.words[:-1], sentence.tags[:-1])


def _crfsuite() -> Any:
    try:
        return importlib.import_module("pycrfsuite")
    except ImportError:
        advice = f"give --method trigram, or {how_to_install('python-crfsuite')}"
        raise HorncError(f"training a CRF needs python-crfsuite: {advice}") from None


def _table(weights: Iterable[tuple[str, str, float]], tags: list[str], least: float = 0) -> TagTable:
    table: TagTable = {}
    for key, tag, weight in weights:
        whole = max(-LARGEST_WEIGHT, min(LARGEST_WEIGHT, round(weight * _SCALE)))
        if whole and abs(whole) >= least:
            table.setdefault(key, {})[tags[int(tag)]] = whole
    return table
