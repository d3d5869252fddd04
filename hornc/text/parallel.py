"""Output that stays in step with its input: a line for each line, or a new cell for each row.

>>> from hornc.loading import load_engine
>>> from hornc.text.reports import Settings
>>> from hornc.text.tokeniser import tokeniser_for
>>> engine = load_engine("am")
>>> report = Report(engine, Settings("lemmatize", "line"))
>>> b"".join(line_by_line(["ልጆቹ መጡ\\n\\nቤቱ"], tokeniser_for(engine), report, jobs=1)).decode()
'ልጅ መጣ\\n\\nቤት\\n'
"""

from __future__ import annotations

import re
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator
from typing import TypeVar

from hornc.io.datasets import Dataset
from hornc.text.cells import CellBatch
from hornc.text.formats.lines import encoded
from hornc.text.reports import Report
from hornc.text.tokeniser import TokenBatch, Tokeniser, whole_sentences
from hornc.text.workers import in_order

_Batch = TypeVar("_Batch", bound=TokenBatch)
_NEW_COLUMNS = {"lemmatize": "lemmas", "segment": "morphs"}


def line_by_line(chunks: Iterable[str], tokeniser: Tokeniser, report: Report, jobs: int) -> Iterator[bytes]:
    """Only the offsets of the line ends are kept, so a line may be of any length."""
    ends: deque[int] = deque()

    def noted() -> Iterator[str]:
        position, last = 0, "\n"
        for chunk in chunks:
            ends.extend(position + match.start() for match in re.finditer("\n", chunk))
            position, last = position + len(chunk), chunk[-1:] or last
            yield chunk
        if last != "\n":
            ends.append(position)

    space = ""
    sentences = (batch for batch, _ in whole_sentences(tokeniser.batches(noted())))
    for batch, forms in _with_forms(sentences, report, jobs):
        parts = []
        for form, start in zip(forms, batch.starts, strict=True):
            while ends and ends[0] < start:
                ends.popleft()
                parts.append("\n")
                space = ""
            parts.append(space + form)
            space = " "
        if ends and ends[0] == batch.ends[-1]:  # Someone may be waiting for this line.
            ends.popleft()
            parts.append("\n")
            space = ""
        yield encoded("".join(parts))
    yield b"\n" * len(ends)


def row_by_row(dataset: Dataset, batches: Iterable[CellBatch], report: Report, jobs: int) -> Iterator[bytes]:
    yield encoded(dataset.head(_NEW_COLUMNS[report.settings.command]))
    for batch, forms in _with_forms(batches, report, jobs):
        cells = defaultdict(list)
        for form, sentence in zip(forms, batch.sentences, strict=True):
            cells[batch.row_of[sentence]].append(form)
        yield encoded("".join([dataset.extended(each, " ".join(cells[each.row])) for each in batch.records]))


def _with_forms(batches: Iterable[_Batch], report: Report, jobs: int) -> Iterator[tuple[_Batch, list[str]]]:
    waiting: deque[_Batch] = deque()

    def tokens() -> Iterator[TokenBatch]:
        for batch in batches:
            waiting.append(batch)
            yield TokenBatch(batch.words, batch.starts, batch.ends, batch.sentences)  # Workers need no more.

    for forms in in_order(report, Report.forms, tokens(), jobs):
        yield waiting.popleft(), forms
