"""Units of several words in JSON Lines. The first token of each has it, under the key `unit`."""

from __future__ import annotations

from collections.abc import Sequence

from hornc.analysis import Analysis
from hornc.engine import Engine
from hornc.text.formats.lines import Display, encoded, json_line
from hornc.text.tokeniser import TokenBatch


def add_units(
    lines: list[bytes], engine: Engine, batch: TokenBatch, chosen: Sequence[Analysis | None], script: Display
) -> None:
    """`lines` has the record of each token of the batch, and `chosen` has its reading."""
    for sentence in batch.sentence_spans():
        for start, end, reading in engine.units.spans(batch.words[sentence], chosen[sentence]):
            first, last = sentence.start + start, sentence.start + end - 1
            word = script.word(reading.word)
            shown = {"word": word, "lemma": script.word(reading.lemma), "root": script.root(reading.root)}
            place = {"start": batch.starts[first], "end": batch.ends[last]}
            unit = json_line({"unit": {"word": word, "analyses": [reading.to_dict() | shown], **place}})
            lines[first] = lines[first].removesuffix(b"}\n") + b", " + encoded(unit.removeprefix("{"))
