"""Running text with a tag for each token, as `hornc tag` prints it."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from operator import itemgetter

from hornc.context.tagging import Tagger
from hornc.engine import Engine
from hornc.errors import printable
from hornc.text.formats.lines import encoded, json_line, tsv_row
from hornc.text.streaming import whole_sentences
from hornc.text.tokeniser import TokenBatch

_Row = tuple[str, str, int, int, int]
_KEYS = ("word", "tag", "start", "end", "sentence")


class TaggedText:
    def __init__(
        self, engine: Engine, tagger: Tagger, tagset: str | None, roman_input: bool, roman_output: bool
    ) -> None:
        self._tagger, self._tagset = tagger, tagset
        self._spelt = engine.token_reader(True, roman_input).spelt
        self._shown = engine.grammar.orthography.to_roman if roman_output else str

    def lines(self, batches: Iterable[TokenBatch], layout: str) -> Iterator[bytes]:
        for batch, _ in whole_sentences(batches):
            yield encoded("".join(map(_LAYOUTS[layout], self._sentences(batch))))

    def _sentences(self, batch: TokenBatch) -> Iterator[list[_Row]]:
        for _, group in itertools.groupby(batch.rows(), itemgetter(3)):
            rows = list(group)
            tags = self._tagger.tag([self._spelt(row[0]) for row in rows], self._tagset)
            yield [(self._shown(row[0]), tag, *row[1:]) for row, tag in zip(rows, tags, strict=True)]


def _as_text(sentence: list[_Row]) -> str:
    return printable(" ".join(f"{row[0]}\\{row[1]}" for row in sentence)) + "\n"


def _as_tsv(sentence: list[_Row]) -> str:
    return "".join(tsv_row(row[:2]) for row in sentence) + "\n"


def _as_jsonl(sentence: list[_Row]) -> str:
    return "".join(json_line(dict(zip(_KEYS, row, strict=True))) for row in sentence)


_LAYOUTS = {"text": _as_text, "tsv": _as_tsv, "jsonl": _as_jsonl}
