"""From a tagged corpus to a model."""

from __future__ import annotations

from collections.abc import Sequence

from hornc.context.agreement import count_readings
from hornc.context.corpus import Sentence
from hornc.context.counts import count
from hornc.context.crf_training import train_crf
from hornc.context.evidence import Evidence
from hornc.context.hmm import ORDERS, train_hmm
from hornc.context.model import MOST_TAGS, Model, Table
from hornc.engine import Engine
from hornc.errors import HorncError
from hornc.io.terminal import progress_bar


def train(
    engine: Engine,
    sentences: Sequence[Sentence],
    method: str = "crf",
    uses_morphology: bool = True,
    credit: str = "",
) -> Model:
    words: Table = {}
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
            transitions, clues = train_crf(sentences, tags, evidence, progress)
        else:
            transitions, clues = train_hmm(sentences, words, evidence, ORDERS[method])
    readings = count_readings(words, evidence)
    return Model(
        engine.grammar.description.code,
        method,
        uses_morphology,
        credit,
        tags,
        words,
        readings,
        transitions,
        clues,
    )
