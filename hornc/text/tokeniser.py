"""Cutting text into sentences and tokens. Every character but white space belongs to one token.

Text is first cut at white space, into runs. Most runs are one word. The others are cut further, as the
grammar's `text` statement says.

>>> from hornc.loading import load_engine
>>> batch, *_ = tokeniser_for(load_engine("am")).batches(["ዶ/ር አበበ መጡ። ሄዱ\\n"])
>>> batch.words, batch.sentences
(['ዶ/ር', 'አበበ', 'መጡ', '።', 'ሄዱ'], [1, 1, 1, 1, 2])
"""

from __future__ import annotations

import functools
import re
import unicodedata
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator

import attrs

from hornc.engine import Engine
from hornc.model.orthography import Orthography
from hornc.tokens import ADDRESS, sentence_spans

LONGEST_SENTENCE = 1000  # In tokens. Text with no stops must not pile up in memory.
_LONGEST_RUN = 100_000
_LONGEST_REMEMBERED = 40
_GAP = re.compile(r"(\s+)")
_MARKS = re.compile(r"(\W+)")
_LINE_END = re.compile("[\n\r\v\f\x85\u2028\u2029]")
_QUOTES = "\"'"
_TAG = re.compile(r"[@#](?=\w*[^\W\d_])\w")  # The start of a user's name or of a hashtag, which has a letter.
_EMOJI_PART = (
    "[\ufe0e\ufe0f\u20e3\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]"  # Styles, skin tones and regions.
)
_EMOJI = re.compile(
    "[\U0001f1e6-\U0001f1ff]{2}"  # A flag.
    f"|[0-9#*]\ufe0f?\u20e3|\\W(?:{_EMOJI_PART}|\u200d[\u2190-\u2bff\U0001f000-\U0001faff])+"
)
# Whether a sentence ends with a token. With a quoted question it does if a capital or a quote follows.
_GOES_ON, _ENDS, _MAY_END = range(3)

_Span = tuple[str, int, int, int]
"""A token of a run of text with no space: its word, start and end, and whether a sentence ends with it."""


@attrs.define
class TokenBatch:
    """Consecutive tokens, as columns, because an object for each would halve the speed."""

    words: list[str] = attrs.Factory(list)
    starts: list[int] = attrs.Factory(list)
    ends: list[int] = attrs.Factory(list)
    sentences: list[int] = attrs.Factory(list)
    is_closed: bool = True  # Whether the last sentence is over, and white space follows it.

    def rows(self) -> Iterator[tuple[str, int, int, int]]:
        return zip(self.words, self.starts, self.ends, self.sentences, strict=True)

    def sentence_spans(self) -> list[slice]:
        return sentence_spans(self.sentences)


class Tokeniser:
    def __init__(self, orthography: Orthography, romanized: bool = False) -> None:
        self._orthography, self._conventions = orthography, orthography.conventions
        self._long_stops = sorted(
            (stop for stop in self._conventions.stops if len(stop) > 1), key=len, reverse=True
        )
        self._letter_marks = orthography.romanizing_marks() if romanized else frozenset()
        self._abbreviations = frozenset(text.lower() for text in self._conventions.abbreviations)
        self._remembered = functools.lru_cache(maxsize=20_000)(self._spans)
        self._parts_words = functools.lru_cache(maxsize=5_000)(self._always_parts_words)
        self._in_word = functools.lru_cache(maxsize=5_000)(self._is_word_character)

    def batches(self, chunks: Iterable[str]) -> Iterator[TokenBatch]:
        """The tokens of a text that comes in pieces. Offsets count from its start, and sentences from 1."""
        position, sentence, length, may_end = 0, 1, 0, False
        for text in self.whole_runs(chunks):
            batch, parts = TokenBatch(), _GAP.split(text)
            parts = [*parts, ""] if parts[-1] else parts[:-1]
            add_word, add_start, add_end = batch.words.append, batch.starts.append, batch.ends.append
            add_sentence, is_normal = batch.sentences.append, unicodedata.is_normalized("NFC", text)
            for run, gap in zip(parts[::2], parts[1::2], strict=True):
                size = len(run)
                if may_end and run:
                    if length and (
                        run[0].isupper() or run[0] in _QUOTES or unicodedata.category(run[0]) in ("Pi", "Ps")
                    ):
                        sentence, length = sentence + 1, 0
                    may_end = False
                if is_normal and run.isalpha():
                    spans: Iterable[_Span] = ((run, 0, size, _GOES_ON),)
                else:
                    spans = self._recalled(run)
                for word, start, end, closes in spans:
                    add_word(word)
                    add_start(position + start)
                    add_end(position + end)
                    add_sentence(sentence)
                    length += 1
                    if closes or length == LONGEST_SENTENCE:
                        may_end = closes == _MAY_END and length < LONGEST_SENTENCE
                        sentence, length = (sentence, length) if may_end else (sentence + 1, 0)
                if gap != " " and length and _LINE_END.search(gap):
                    sentence, length = sentence + 1, 0
                position += size + len(gap)
            batch.is_closed = not length and bool(parts and parts[-1])
            yield batch

    def words_in(self, run: str) -> list[str]:
        """The tokens of a run of text with no space."""
        parts = _MARKS.split(run)  # Words and the marks between them, by turns.
        is_usual = "".join(parts[::2]).isalpha() and all(map(self._parts_words, parts[1::2]))
        if is_usual and unicodedata.is_normalized("NFC", run) and not any(map(str.isnumeric, run)):
            return list(filter(None, parts))
        return [word for word, *_ in self._spans(run)]

    def _always_parts_words(self, marks: str) -> bool:
        """Whether this is one mark, and between letters is a token by itself."""
        conventions = self._conventions
        joining = (*conventions.in_abbreviations, *conventions.in_words, ".", "@", "#")
        if len(marks) > 1 or self._in_word(marks) or marks in joining or marks in self._orthography.readings:
            return False
        return not any(stop[0] == marks and stop[1].isalpha() for stop in self._long_stops)

    def whole_runs(self, chunks: Iterable[str]) -> Iterator[str]:
        """The text again, cut after white space. A run that may go on waits for the next chunk."""
        held = ""
        for chunk in chunks:
            text = held + chunk
            held = "" if not text or text[-1].isspace() else text.rsplit(maxsplit=1)[-1]
            if len(held) > _LONGEST_RUN:  # Words are set apart by a mark, or not at all.
                starts = (start for word, start, _, _ in reversed(self._spans(held)) if word[0].isalpha())
                cut = next(starts, 0)
                held = held[cut:] if len(held) - cut <= _LONGEST_RUN else ""
            yield text[: len(text) - len(held)]
        yield held + "\n"

    def _recalled(self, run: str) -> list[_Span]:
        return self._remembered(run) if len(run) <= _LONGEST_REMEMBERED else self._spans(run)

    def _spans(self, run: str) -> list[_Span]:
        spans: list[_Span] = []
        start, stopped = 0, _GOES_ON
        may_have_address = "." in run or "://" in run
        while start < len(run):
            address = ADDRESS.match(run, start) if may_have_address else None
            end = address.end() if address else self._end_of_token(run, start)
            word = unicodedata.normalize("NFC", run[start:end])
            is_stop = self._is_stop(word)
            if stopped and (is_stop or _may_close(word[0])):  # The sentence takes in its closing marks.
                before, first, last, _ = spans.pop()
                spans.append((before, first, last, _GOES_ON))
                if is_stop or _is_question(before):
                    stopped = _ENDS if is_stop else _MAY_END
            else:
                stopped = _ENDS if is_stop else _GOES_ON
            spans.append((word, start, end, stopped))
            start = end
        return spans

    def _is_stop(self, token: str) -> bool:
        """A stop may be repeated, but a row of dots only makes a pause."""
        return token.startswith(self._conventions.stops) and not token.startswith("..")

    def _end_of_token(self, run: str, start: int) -> int:
        if emoji := _EMOJI.match(run, start):
            return emoji.end()
        if self._in_word(run[start]):
            return self._end_of_word(run, start)
        if _TAG.match(run, start) and not (start and self._in_word(run[start - 1])):
            end = start
            while end == start or run[end : end + 1] == "_":
                end = self._end_of_part(run, end + 1)
            return end
        stop = next((stop for stop in self._long_stops if run.startswith(stop, start)), "")
        end = start + (len(stop) or 1)
        while end < len(run) and ((run[end] == run[start] and not stop) or _is_attached(run[end])):
            if _EMOJI.match(run, end):
                break
            end += 1
        return end

    def _end_of_word(self, run: str, start: int) -> int:
        part, end, is_dotted = start, self._end_of_part(run, start), False
        while end < len(run):
            mark, after = run[end], self._end_of_part(run, end + 1)
            left, right = run[part:end], run[end + 1 : after]
            if mark in self._conventions.in_abbreviations and left[-1].isalpha():
                if not right:
                    return end + self._takes_final_mark(run[start:end], mark, is_dotted)
                if not self._is_abbreviation(left, mark, right):
                    return end + ((run[start:end] + mark).lower() in self._abbreviations)
                is_dotted = mark == "."
            elif not (right and self._joins(left[-1], mark, right[0])):
                break
            part, end = end + 1, after
        return end

    def _end_of_part(self, run: str, position: int) -> int:
        in_word, size = self._in_word, len(run)
        while position < size and in_word(run[position]):
            position += 1
        return position

    def _is_word_character(self, character: str) -> bool:
        return character.isalnum() or _is_attached(character) or character in self._letter_marks

    def _joins(self, before: str, mark: str, after: str) -> bool:
        conventions = self._conventions
        if before.isnumeric() and after.isnumeric() and mark in conventions.in_numbers:
            return True
        is_spelt = mark in self._orthography.readings and mark not in conventions.in_abbreviations
        return is_spelt or mark in conventions.in_words

    def _is_abbreviation(self, left: str, mark: str, right: str) -> bool:
        if not right[0].isalpha():
            return False
        if len(left) == 1 or len(right) == 1 or len(left) == len(right) == 2:
            return True
        listed = (text.partition(mark) for text in self._abbreviations)
        return any(
            tail and left.lower().endswith(head) and right.lower().startswith(tail)
            for head, _, tail in listed
        )

    def _takes_final_mark(self, word: str, mark: str, is_dotted: bool) -> bool:
        is_initial = len(word) == 1 and word.isupper()
        return (mark == "." and (is_dotted or is_initial)) or (word + mark).lower() in self._abbreviations


def _is_attached(character: str) -> bool:
    """Accents, and invisible characters such as joiners, go with what they follow."""
    return unicodedata.category(character) in ("Mn", "Mc", "Me", "Cf")


def _is_question(stop: str) -> bool:
    """Or an exclamation."""
    return any(kind in unicodedata.name(stop[0], "") for kind in ("QUESTION", "EXCLAMATION"))


def _may_close(mark: str) -> bool:
    return mark in _QUOTES or unicodedata.category(mark) in ("Pe", "Pf")


def whole_sentences(batches: Iterable[TokenBatch]) -> Iterator[tuple[TokenBatch, int | None]]:
    """Batches that end where a sentence does, each with the start of the next token if it is adjacent."""
    held = TokenBatch()
    for batch in batches:
        words, starts, ends = held.words + batch.words, held.starts + batch.starts, held.ends + batch.ends
        sentences = held.sentences + batch.sentences
        if not sentences:
            continue
        cut = len(sentences) if batch.is_closed else bisect_left(sentences, sentences[-1])
        held = TokenBatch(words[cut:], starts[cut:], ends[cut:], sentences[cut:])
        if cut:
            yield (
                TokenBatch(words[:cut], starts[:cut], ends[:cut], sentences[:cut]),
                held.starts[0] if held.starts else None,
            )


class MultiwordTokeniser(Tokeniser):
    """Also finds the forms that have spaces, such as `will go`. The longest that starts at a word wins."""

    def __init__(
        self, orthography: Orthography, romanized: bool, most: int, is_form: Callable[[str], object]
    ) -> None:
        super().__init__(orthography, romanized)
        self._most, self._is_form = most, is_form

    def batches(self, chunks: Iterable[str]) -> Iterator[TokenBatch]:
        for single, next_start in whole_sentences(super().batches(chunks)):
            batch, first = TokenBatch(is_closed=next_start is None), 0
            while first < len(single.words):
                last = self._last_word(single, first)
                batch.words.append(" ".join(single.words[first : last + 1]))
                batch.starts.append(single.starts[first])
                batch.ends.append(single.ends[last])
                batch.sentences.append(single.sentences[first])
                first = last + 1
            yield batch

    def _last_word(self, batch: TokenBatch, first: int) -> int:
        last = first
        for other in range(first + 1, min(first + self._most, len(batch.words))):
            if (
                batch.sentences[other] != batch.sentences[first]
                or batch.starts[other] == batch.ends[other - 1]
            ):
                break
            if self._is_form(" ".join(batch.words[first : other + 1])):
                last = other
        return last


def tokeniser_for(engine: Engine, romanized: bool = False) -> Tokeniser:
    orthography = engine.grammar.orthography
    if (most := orthography.conventions.multiword) <= 1:
        return _tokeniser(orthography, romanized)
    return MultiwordTokeniser(orthography, romanized, most, engine.token_reader(False, romanized).readings)


_tokeniser = functools.lru_cache(maxsize=8)(Tokeniser)


def tokens_of(chunks: Iterable[str], orthography: Orthography) -> Iterator[list[str]]:
    """The tokens of a text, a list for each piece of it."""
    return (batch.words for batch in _tokeniser(orthography).batches(chunks))
