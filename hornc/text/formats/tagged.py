"""Running text with a tag for each token, as `hornc tag` prints it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hornc.context.tagging import RuleTagger, Tagger
from hornc.engine import Engine, scheme_of
from hornc.errors import printable
from hornc.text.cells import in_sentences, with_row
from hornc.text.formats.lines import encoded, json_line, tsv_row
from hornc.text.tokeniser import TokenBatch


class _TaggedToken(NamedTuple):
    word: str
    tag: str
    start: int
    end: int
    sentence: int


class TaggedText:
    def __init__(
        self,
        engine: Engine,
        tagger: Tagger | RuleTagger,
        tagset: str | None,
        roman_input: bool | str,
        roman_output: bool | str,
    ) -> None:
        self._tagger, self._tagset = tagger, tagset
        self._spelt = engine.token_reader(True, roman_input).spelt
        is_converted = roman_output is True or (roman_output and not roman_input)
        self._shown = engine.romanizer.writer(scheme_of(roman_output)) if is_converted else str

    def lines(self, batches: Iterable[TokenBatch], layout: str, has_rows: bool = False) -> Iterator[bytes]:
        for batch, _ in in_sentences(batches, has_rows):
            yield b"".join(
                with_row(encoded(_LAYOUTS[layout](sentence)), layout, batch, sentence[0].sentence)
                for sentence in self._sentences(batch)
            )

    def _sentences(self, batch: TokenBatch) -> Iterator[list[_TaggedToken]]:
        spans = batch.sentence_spans()
        tags = self._tagger.tag(list(map(self._spelt, batch.words)), self._tagset, spans)
        tokens = list(
            map(_TaggedToken, map(self._shown, batch.words), tags, batch.starts, batch.ends, batch.sentences)
        )
        return (tokens[span] for span in spans)


def _as_text(sentence: list[_TaggedToken]) -> str:
    return printable(" ".join(f"{row.word}\\{row.tag}" for row in sentence)) + "\n"


def _as_tsv(sentence: list[_TaggedToken]) -> str:
    return "".join(tsv_row((row.word, row.tag)) for row in sentence) + "\n"


def _as_jsonl(sentence: list[_TaggedToken]) -> str:
    return "".join(json_line(row._asdict()) for row in sentence)


_LAYOUTS = {"text": _as_text, "tsv": _as_tsv, "jsonl": _as_jsonl}
