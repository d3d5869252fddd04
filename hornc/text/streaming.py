"""From a text to the bytes of a report, in bounded memory."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from hornc.io import files
from hornc.text.cells import in_sentences, placed
from hornc.text.reports import Report, Settings
from hornc.text.token_cache import Answer, TokenCache
from hornc.text.tokeniser import MultiwordTokeniser, TokenBatch, Tokeniser
from hornc.text.workers import in_order

_INNER_SPACE = "\ud801"  # Keeps a token whole in the cache. No decoded text has half of a surrogate pair.
_PARTS_A_WRITE = 500
_LARGEST_CHUNK = 1 << 21


def chunk_size(settings: Settings, jobs: int, size: int | None) -> int:
    """How many bytes to read at a time. The more words are looked up together, the more work they share."""
    if settings.command == "pronounce" or settings.format == "line":
        return files.CHUNK
    largest = _LARGEST_CHUNK // 4 if settings.needs_places else _LARGEST_CHUNK  # Each token then takes room.
    return min(max(size // (2 * jobs), files.CHUNK), largest) if size and jobs > 1 else largest


def report_on(chunks: Iterable[str], tokeniser: Tokeniser, report: Report, jobs: int) -> Iterator[bytes]:
    settings = report.settings
    if not (settings.needs_places or settings.tokenized or isinstance(tokeniser, MultiwordTokeniser)):
        return _by_whitespace_token(chunks, tokeniser, report, jobs)
    return report_on_tokens(tokeniser.batches(chunks), report, jobs)


def report_on_tokens(batches: Iterable[TokenBatch], report: Report, jobs: int) -> Iterator[bytes]:
    settings = report.settings
    if settings.format == "conllu" or settings.disambiguate:
        method = Report.sentences if settings.format == "conllu" else Report.chosen
        sentences = in_sentences(batches, settings.has_rows)
        return chain([settings.header], in_order(report, method, sentences, jobs))
    return _by_token(batches, report, jobs)


def _by_whitespace_token(
    chunks: Iterable[str], tokeniser: Tokeniser, report: Report, jobs: int
) -> Iterator[bytes]:
    """Most runs of text were met before, so only the new ones are cut into tokens and looked up."""
    cache, header = TokenCache(tokeniser.words_in), report.settings.header
    waiting: deque[Answer] = deque()

    def new_words() -> Iterator[list[str]]:
        for text in tokeniser.whole_runs(chunks):
            new, answer = cache.request(text)
            waiting.append(answer)
            yield new

    for results in in_order(report, Report.words, new_words(), jobs):
        yield header
        yield from _in_writes(waiting.popleft()(results))
        header = b""


def _by_token(batches: Iterable[TokenBatch], report: Report, jobs: int) -> Iterator[bytes]:
    """In JSON Lines, a word's remembered record gets the place of each of its tokens."""
    cache = TokenCache()
    waiting: deque[tuple[TokenBatch, Answer]] = deque()

    def new_words() -> Iterator[list[str]]:
        for batch in batches:
            new, answer = cache.request(
                " ".join([_INNER_SPACE.join(word.split()) or "_" for word in batch.words])
            )
            waiting.append((batch, answer))
            yield [word.replace(_INNER_SPACE, " ") for word in new]

    yield report.settings.header
    for results in in_order(report, Report.words, new_words(), jobs):
        batch, answer = waiting.popleft()
        yield from _in_writes(iter(placed(answer(results), batch, report.settings.format)))


def _in_writes(lines: Iterator[bytes]) -> Iterator[bytes]:
    while parts := list(islice(lines, _PARTS_A_WRITE)):
        yield b"".join(parts)
