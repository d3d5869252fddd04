"""From batches of tokens to the bytes of a report, in bounded memory."""

from __future__ import annotations

from bisect import bisect_left
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain

from hornc.runtime.tokeniser import Batch
from hornc.text.reports import Report
from hornc.text.workers import in_order

_GENERATION_WORDS, _GENERATION_BYTES = 45_000, 45_000_000
_ENTRY_BYTES = 200  # What a dictionary entry costs beside its lines.
_TOKENS_A_WRITE = 1000

_Entry = list[bytes]
"""Holds a word's lines once they have been worked out."""


def report_on(batches: Iterable[Batch], report: Report, jobs: int) -> Iterator[bytes]:
    if report.settings.format == "conllu":
        return in_order(report, Report.sentences, whole_sentences(batches), jobs)
    if report.settings.disambiguate:
        chosen = in_order(report, Report.chosen, whole_sentences(batches), jobs)
        return chain([report.settings.header], chosen)
    return _by_word(batches, report, jobs)


class _Memory(dict[str, _Entry]):
    """The lines of recent words. Those that go unused for a generation are forgotten."""

    def __init__(self) -> None:
        self._older: dict[str, _Entry] = {}
        self._new: dict[str, _Entry] = {}
        self.size = 0

    def __missing__(self, word: str) -> _Entry:
        entry = self._older.pop(word, None)
        if entry is None:
            entry = self._new[word] = []
        self.size += _ENTRY_BYTES + sum(map(len, entry))
        self[word] = entry
        return entry

    def entries(self, words: list[str]) -> tuple[list[_Entry], dict[str, _Entry]]:
        """An entry for each word, and the entries that the caller must fill."""
        if len(self) > _GENERATION_WORDS or self.size > _GENERATION_BYTES:
            self._older, self.size = dict(self), 0
            self.clear()
        self._new = {}
        return list(map(self.__getitem__, words)), self._new


def _by_word(batches: Iterable[Batch], report: Report, jobs: int) -> Iterator[bytes]:
    """Most tokens are words met before, so only the new ones go to the workers."""
    memory, has_offsets = _Memory(), report.settings.format == "jsonl"
    waiting: deque[tuple[Batch, list[_Entry], dict[str, _Entry]]] = deque()

    def new_words() -> Iterator[list[str]]:
        for batch in batches:
            entries, new = memory.entries(batch.words)
            waiting.append((batch, entries, new))
            yield list(new)

    header = report.settings.header
    for results in in_order(report, Report.words, new_words(), jobs):
        batch, entries, new = waiting.popleft()
        for entry, lines in zip(new.values(), results, strict=True):
            entry.append(lines.removesuffix(b"}\n") if has_offsets else lines)
            memory.size += len(lines)
        if has_offsets:
            rows = zip(entries, batch.starts, batch.ends, batch.sentences, strict=True)
            layout = b'%b, "start": %d, "end": %d, "sentence": %d}\n'
            parts = [layout % (entry[0], start, end, sentence) for entry, start, end, sentence in rows]
        else:
            parts = [entry[0] for entry in entries]
        yield header
        for start in range(0, len(parts), _TOKENS_A_WRITE):
            yield b"".join(parts[start : start + _TOKENS_A_WRITE])
        header = b""


def whole_sentences(batches: Iterable[Batch]) -> Iterator[tuple[Batch, int | None]]:
    """Batches that end where a sentence does, each with the start of the next token if it is adjacent."""
    held = Batch()
    for batch in batches:
        columns = (held.words + batch.words, held.starts + batch.starts, held.ends + batch.ends)
        sentences = held.sentences + batch.sentences
        if not sentences:
            continue
        cut = len(sentences) if batch.is_closed else bisect_left(sentences, sentences[-1])
        held = Batch(columns[0][cut:], columns[1][cut:], columns[2][cut:], sentences[cut:])
        if cut:
            whole = Batch(columns[0][:cut], columns[1][:cut], columns[2][:cut], sentences[:cut])
            yield whole, held.starts[0] if held.starts else None
