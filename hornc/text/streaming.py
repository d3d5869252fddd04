"""From a text to the bytes of a report, in bounded memory."""

from __future__ import annotations

from bisect import bisect_left
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from hornc import files
from hornc.runtime.language import engine_of
from hornc.runtime.tokeniser import Batch, Tokeniser
from hornc.text.memory import Answer, Memory
from hornc.text.reports import Report, Settings
from hornc.text.workers import in_order

_PARTS_A_WRITE = 500
_LARGEST_CHUNK = 1 << 21


def chunk_size(settings: Settings, jobs: int, size: int | None) -> int:
    """How many bytes to read at a time. The more words are looked up together, the more work they share."""
    if settings.command == "pronounce" or settings.format == "conllu" or settings.disambiguate:
        return files.CHUNK
    largest = _LARGEST_CHUNK // 4 if settings.format == "jsonl" else _LARGEST_CHUNK  # Its lines are long.
    return min(max(size // (2 * jobs), files.CHUNK), largest) if size and jobs > 1 else largest


def report_on(chunks: Iterable[str], report: Report, jobs: int) -> Iterator[bytes]:
    settings = report.settings
    tokeniser = engine_of(report.language).tokeniser(settings.roman_input)
    if not settings.needs_places:
        return _by_run(chunks, tokeniser, report, jobs)
    batches = tokeniser.batches(chunks)
    if settings.format == "conllu":
        return in_order(report, Report.sentences, whole_sentences(batches), jobs)
    if settings.disambiguate:
        return chain([settings.header], in_order(report, Report.chosen, whole_sentences(batches), jobs))
    return _with_places(batches, report, jobs)


def _by_run(chunks: Iterable[str], tokeniser: Tokeniser, report: Report, jobs: int) -> Iterator[bytes]:
    """Most runs of text were met before, so only the new ones are cut into tokens and looked up."""
    memory, header = Memory(tokeniser.words_in), report.settings.header
    waiting: deque[Answer] = deque()

    def new_words() -> Iterator[list[str]]:
        for text in tokeniser.whole_runs(chunks):
            new, answer = memory.request(text)
            waiting.append(answer)
            yield new

    for results in in_order(report, Report.words, new_words(), jobs):
        yield header
        yield from _in_writes(waiting.popleft()(results))
        header = b""


def _with_places(batches: Iterable[Batch], report: Report, jobs: int) -> Iterator[bytes]:
    """JSON Lines, in which a word's remembered record gets the place of each of its tokens."""
    memory = Memory()
    waiting: deque[tuple[Batch, Answer]] = deque()

    def new_words() -> Iterator[list[str]]:
        for batch in batches:
            new, answer = memory.request(" ".join(batch.words))
            waiting.append((batch, answer))
            yield new

    for results in in_order(report, Report.words, new_words(), jobs):
        batch, answer = waiting.popleft()
        records = answer([lines.removesuffix(b"}\n") for lines in results])
        places = zip(batch.starts, batch.ends, batch.sentences, strict=True)
        endings = map(b', "start": %d, "end": %d, "sentence": %d}\n'.__mod__, places)
        yield from _in_writes(chain.from_iterable(zip(records, endings, strict=True)))


def _in_writes(lines: Iterator[bytes]) -> Iterator[bytes]:
    while parts := list(islice(lines, _PARTS_A_WRITE)):
        yield b"".join(parts)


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
