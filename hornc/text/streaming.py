"""From batches of tokens to the bytes of a report, in bounded memory."""

from __future__ import annotations

from bisect import bisect_left
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, filterfalse

from hornc import files
from hornc.runtime.tokeniser import Batch
from hornc.text.reports import Report, Settings
from hornc.text.workers import in_order

_GENERATION_BYTES = 30_000_000
_ENTRY_BYTES = 200  # What a dictionary entry costs beside its lines.
_TOKENS_A_WRITE = 1000
_LARGEST_CHUNK = 1 << 21


def chunk_size(settings: Settings, jobs: int) -> int:
    """How many bytes to read at a time. The more words are looked up together, the more work they share."""
    is_quick = settings.command == "analyze" and not settings.needs_places
    return max(_LARGEST_CHUNK // jobs**2, files.CHUNK) if is_quick else files.CHUNK


def report_on(batches: Iterable[Batch], report: Report, jobs: int) -> Iterator[bytes]:
    if report.settings.format == "conllu":
        return in_order(report, Report.sentences, whole_sentences(batches), jobs)
    if report.settings.disambiguate:
        chosen = in_order(report, Report.chosen, whole_sentences(batches), jobs)
        return chain([report.settings.header], chosen)
    return _by_word(batches, report, jobs)


class _Memory:
    """The lines of recent words. Those that go unused for a generation are forgotten."""

    def __init__(self) -> None:
        self._older: dict[str, bytes] = {}
        self._lines: dict[str, bytes] = {}
        self._size = 0

    def request(self, words: list[str]) -> tuple[list[str], Callable[[list[bytes]], list[bytes]]]:
        """The new words, and a function from their lines to those of all. Answer requests in their order."""
        if self._size > _GENERATION_BYTES:
            self._older, self._lines, self._size = self._lines, {}, 0
        older, lines = self._older, self._lines
        unseen = dict.fromkeys(filterfalse(lines.__contains__, words) if lines else words, b"")
        lines.update(unseen)
        kept = list(filter(older.__contains__, unseen)) if older else []
        new = list(filterfalse(older.__contains__, unseen)) if kept else list(unseen)

        def answer(results: list[bytes]) -> list[bytes]:
            carried = list(map(older.__getitem__, kept))
            lines.update(zip(chain(new, kept), chain(results, carried), strict=True))
            if lines is self._lines:
                self._size += _ENTRY_BYTES * len(unseen) + sum(map(len, chain(results, carried)))
            return results if len(new) == len(words) else list(map(lines.__getitem__, words))

        return new, answer


def _by_word(batches: Iterable[Batch], report: Report, jobs: int) -> Iterator[bytes]:
    """Most tokens are words met before, so only the new ones go to the workers."""
    memory, header = _Memory(), report.settings.header
    waiting: deque[tuple[Batch, Callable[[list[bytes]], list[bytes]]]] = deque()

    def new_words() -> Iterator[list[str]]:
        for batch in batches:
            new, answer = memory.request(batch.words)
            waiting.append((batch, answer))
            yield new

    for results in in_order(report, Report.words, new_words(), jobs):
        batch, answer = waiting.popleft()
        if report.settings.format == "jsonl":
            parts = answer([lines.removesuffix(b"}\n") for lines in results])
            rows = zip(parts, batch.starts, batch.ends, batch.sentences, strict=True)
            parts = list(map(b'%b, "start": %d, "end": %d, "sentence": %d}\n'.__mod__, rows))
        else:
            parts = answer(results)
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
