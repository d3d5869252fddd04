"""Reading a corpus as word types with counts, and finding the types that are spelt nearly alike.

A file may be running text or a list of word counts. Spellings that the grammar reads alike are one type:

>>> from hornc.loading import load_engine
>>> orthography = load_engine("am").grammar.orthography
>>> [(word.text, word.count) for word in distinct_words(Counter({"ሰላም": 5, "ሠላም": 2}), orthography)]
[('ሰላም', 7)]
"""

from __future__ import annotations

import bisect
import itertools
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import attrs

from hornc.errors import HorncError, Place, mistake
from hornc.io.files import display_name, read_chunks
from hornc.io.sheets import is_total
from hornc.model.orthography import Orthography
from hornc.text.reports import note
from hornc.text.tokeniser import tokens_of

_SAMPLE = 20_000  # Characters that decide what kind of file it is.
_LINE_END = re.compile(r"\r\n?|\n")
_MOST_TITLES = 3  # Lines above the first count.
_PLAIN = r"[0-9]{1,15}(?:\.[0-9]{1,15})?"
_GROUPED = r"[0-9]{1,3}(?:[, \xa0\u202f][0-9]{3}){1,4}"
_LAYOUTS = (
    re.compile(rf'(?:[0-9]+\t)?(?P<word>[^\t]*)\t *"?(?P<count>{_PLAIN}|{_GROUPED})"? *(?:\t.*)?'),
    re.compile(rf'\s*(?P<word>"[^"]*"|\S*?)[,;] *"?(?P<count>(?<="){_GROUPED}|{_PLAIN})"?(?:[,;]\S*)?\s*'),
    re.compile(rf"\s*(?P<word>\S+) +(?P<count>{_PLAIN})\s*"),
    re.compile(rf"\s*(?P<count>{_PLAIN})[ \t,;]+(?P<word>\S*)\s*"),  # As `uniq -c` prints.
)
_WHOLE = re.compile(r"([0-9]+)(?:\.00?)?")
_SEPARATORS = re.compile(r"[,\s]")
_LEAST_COUNT = 3  # A rarer word is unlikely to be what a writer meant.


@attrs.frozen
class WordType:
    """All the spellings that the grammar reads alike, under the commonest of them."""

    text: str
    tape: bytes
    count: int


def read_corpus(paths: Sequence[Path], orthography: Orthography, encoding: str | None = None) -> Counter[str]:
    """How often each word occurs. Punctuation and numbers are not words. `-` is standard input."""
    counts: Counter[str] = Counter()
    for path in paths:
        is_piped = path == Path("-")
        chunks = read_chunks(None if is_piped else path, encoding, note)
        counts += _tokens_in(chunks, "standard input" if is_piped else display_name(path), orthography)
    words: Counter[str] = Counter()
    for token, count in counts.items():
        if token.isalpha() or (any(map(str.isalpha, token)) and not any(map(str.isnumeric, token))):
            words[unicodedata.normalize("NFC", token)] += count
    if not words:
        raise HorncError(f"there are no words in {', '.join(map(str, paths))}")
    return words


def distinct_words(counts: Counter[str], orthography: Orthography) -> list[WordType]:
    """The words that are written in the language's letters, commonest first."""
    spellings: dict[bytes, str] = {}
    totals: Counter[bytes] = Counter()
    for text, count in counts.most_common():
        if tape := orthography.read(text):
            spellings.setdefault(tape, text)
            totals[tape] += count
    if not totals:
        raise HorncError("no word of the corpus is written in this language's letters")
    return [WordType(spellings[tape], tape, count) for tape, count in totals.most_common()]


def _tokens_in(chunks: Iterator[str], name: str, orthography: Orthography) -> Counter[str]:
    start = ""
    for chunk in chunks:
        start += chunk
        if len(start) > _SAMPLE:
            break
    whole = itertools.chain([start], chunks)
    layout = _layout_of(start)
    if layout is None:
        return Counter(itertools.chain.from_iterable(tokens_of(whole, orthography)))
    counts: Counter[str] = Counter()
    for entry, count in _entries("".join(whole), layout, name):
        for token in [entry] if entry.isalpha() else itertools.chain(*tokens_of([entry], orthography)):
            counts[token] += count
    return counts


def _layout_of(start: str) -> re.Pattern[str] | None:
    """The layout of most lines, if they are word counts."""
    lines = [line for line in _LINE_END.split(start[:_SAMPLE]) if _has_content(line)]
    for layout in _LAYOUTS:
        fitting = [bool(len(line) < 1000 and layout.fullmatch(line)) for line in lines]
        if any(fitting) and 2 * sum(fitting) >= len(lines):
            return layout
    return None


def _entries(text: str, layout: re.Pattern[str], name: str) -> list[tuple[str, int]]:
    """Titles above the counts are passed over, and so is a spreadsheet's total below them."""
    entries, titles = [], 0
    for number, line in enumerate(_LINE_END.split(text), 1):
        match = layout.fullmatch(line)
        if match and (whole := _WHOLE.fullmatch(_SEPARATORS.sub("", match["count"]))):
            entries.append((match["word"].strip('"'), int(whole[1])))
        elif _has_content(line) and (match or entries or (titles := titles + 1) > _MOST_TITLES):
            message = "this file lists word counts, but this line is not a word and a whole number"
            raise mistake(message, Place(name, number, 1, line[:200], len(line)))
    has_total = entries and is_total(*entries[-1], [count for _, count in entries[:-1]])
    return entries[:-1] if has_total else entries


def _has_content(line: str) -> bool:
    return bool(line.strip().strip(",;")) and not line.startswith("#")


class Neighbours:
    """An index of the words of a corpus by their spelling, whether or not the grammar knows them."""

    def __init__(self, orthography: Orthography, words: Sequence[WordType]) -> None:
        self._orthography = orthography
        self._tapes = sorted(word.tape for word in words)
        self._by_shortening: dict[str, list[int]] = defaultdict(list)
        for number, word in enumerate(words):
            if word.count >= _LEAST_COUNT:
                for key in set(self._shortenings(word)):
                    self._by_shortening[key].append(number)

    def of(self, word: WordType) -> set[int]:
        """The words, rare ones aside, that differ by at most a letter added, dropped, changed or moved."""
        return {near for key in self._shortenings(word) for near in self._by_shortening.get(key, ())}

    def starting_with(self, tape: bytes) -> int:
        """How many words start with these units."""
        tapes = self._tapes
        return bisect.bisect(tapes, tape, key=lambda t: t[: len(tape)]) - bisect.bisect_left(tapes, tape)

    def _shortenings(self, word: WordType) -> Iterator[str]:
        letters = [units for _, units in self._orthography.letters_of(word.text)]
        yield "".join(letters)
        for gap in range(len(letters)):
            yield "".join(letters[:gap] + letters[gap + 1 :])
