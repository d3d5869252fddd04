"""Fitting a conditional random field with python-crfsuite, and taking its weights out."""

from __future__ import annotations

import functools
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
_PENALTIES = {"c1": 0.4, "c2": 0.6}
_UNSTOPPED = 3  # One sentence in so many is learnt without its stop.
_SCALE = 100  # Weights are kept as whole hundredths.


def train_crf(
    sentences: Sequence[Sentence], tags: list[str], evidence: Evidence, progress: Callable[[str, float], None]
) -> tuple[Table, Table]:
    """The weights of transitions, and of clues."""
    crfsuite = _crfsuite()
    trainer = crfsuite.Trainer("lbfgs", {**_PENALTIES, "max_iterations": _ITERATIONS}, verbose=False)
    # The library gets numbers for names, as it reads its weights back from text that a name could upset.
    numbers: dict[str, str] = {}
    tag_numbers = {tag: str(number) for number, tag in enumerate(tags)}

    def numbered(clues: list[str]) -> list[str]:
        return [numbers.get(clue) or numbers.setdefault(clue, str(len(numbers))) for clue in clues]

    word_of = functools.cache(evidence.word)
    clues_of = functools.cache(lambda word: list(map(numbered, clues_by_offset(word))))
    for done, whole in enumerate(sentences):
        sentence = _without_stop(whole) if done % _UNSTOPPED == _UNSTOPPED - 1 else whole
        progress("analysing", 0.2 * done / len(sentences))
        words = list(map(word_of, sentence.words))
        items = list(map(numbered, joint_clues(words)))
        for position, item in enumerate(items):
            for index, offset in enumerate(OFFSETS):
                item += clues_of(words[position + offset] if 0 <= position + offset < len(words) else EDGE)[
                    index
                ]
        trainer.append(items, [tag_numbers[tag] for tag in sentence.tags])
    progress("fitting", 0.2)
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "weights")
        trainer.train(path)
        fitted = crfsuite.Tagger()
        with fitted.open(path):
            weights = fitted.info()
    return _table(weights.transitions, tags, tags), _table(weights.state_features, list(numbers), tags)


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
