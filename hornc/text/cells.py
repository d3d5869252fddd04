"""The tokens in one column of a data set, and output that says which row each came from.

>>> from hornc.io.datasets import Record
>>> from hornc.loading import load_engine
>>> from hornc.text.tokeniser import tokeniser_for
>>> (batch,) = cell_batches([Record(7, "ልጁ መጣ", "")], tokeniser_for(load_engine("am")))
>>> with_row(b"word\\ttag\\n", "tsv", batch, sentence=1)
b'word\\ttag\\t7\\n'
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import repeat
from typing import TYPE_CHECKING

from hornc.text.tokeniser import TokenBatch, Tokeniser, whole_sentences

if TYPE_CHECKING:
    from hornc.io.datasets import Record

_BATCH = 1 << 16  # Characters of the rows.
_ROW_COST = 50  # So that short and empty rows also fill a batch.


class CellBatch(TokenBatch):
    """The tokens of whole cells. Offsets count from the start of the cell, and sentences run on."""

    def __init__(self) -> None:
        super().__init__()
        self.row_of: dict[int, int] = {}  # By sentence.
        self.records: list[Record] = []


def cell_batches(records: Iterable[Record], tokeniser: Tokeniser) -> Iterator[CellBatch]:
    batch, size, before = CellBatch(), 0, 0
    for record in records:
        last = before
        for part in tokeniser.batches([record.text]):
            if part.words:
                batch.words += part.words
                batch.starts += part.starts
                batch.ends += part.ends
                batch.sentences += [before + sentence for sentence in part.sentences]
                last = batch.sentences[-1]
        batch.row_of |= dict.fromkeys(range(before + 1, last + 1), record.row)
        batch.records.append(record)
        before, size = last, size + len(record.source) + _ROW_COST
        if size >= _BATCH:
            yield batch
            batch, size = CellBatch(), 0
    if batch.records:
        yield batch


def in_sentences(batches: Iterable[TokenBatch], has_rows: bool) -> Iterator[tuple[TokenBatch, int | None]]:
    """`whole_sentences`, which the batches of a data set are already."""
    return ((batch, None) for batch in batches) if has_rows else whole_sentences(batches)


def with_row(lines: bytes, layout: str, batch: TokenBatch, sentence: int) -> bytes:
    """The lines of a token or a sentence, with its row if it is from a data set."""
    if not isinstance(batch, CellBatch):
        return lines
    row = batch.row_of[sentence]
    if layout == "tsv":
        return re.sub(rb"(?<=[^\n])\n", b"\t%d\n" % row, lines)
    if layout == "jsonl":
        return lines.replace(b"}\n", b', "row": %d}\n' % row)
    return (b"# row = %d\n" if layout == "conllu" else b"%d\t") % row + lines


def placed(lines: Iterable[bytes], batch: TokenBatch, layout: str) -> Iterable[bytes]:
    """The lines of each token, with its row if it has one, and in JSON Lines with its place."""
    if layout == "jsonl":
        places = zip(batch.starts, batch.ends, batch.sentences, strict=True)
        endings = map(b', "start": %d, "end": %d, "sentence": %d}\n'.__mod__, places)
        lines = map(bytes.__add__, map(bytes.removesuffix, lines, repeat(b"}\n")), endings)
    if isinstance(batch, CellBatch):
        return map(with_row, lines, repeat(layout), repeat(batch), batch.sentences)
    return lines
