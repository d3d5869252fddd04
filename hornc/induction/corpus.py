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
from decimal import Decimal
from pathlib import Path

import attrs

from hornc.errors import HorncError, Place, mistake
from hornc.io.files import display_name, read_chunks
from hornc.lexicon.totals import total_among
from hornc.model.orthography import Orthography
from hornc.text.reports import note
from hornc.text.tokeniser import tokens_of

_SAMPLE = 20_000  # Characters that decide what kind of file it is.
_LINE_END = re.compile(r"\r\n?|\n")
_MOST_TITLES = 3  # Lines above the first count.
_MOST_LABELS = 20
_PLAIN = (
    r"[0-9]{1,15}(?:\.[0-9]{1,15})?(?:[eE]\+?(?:0?[0-9]|1[0-4]))?"  # A spreadsheet writes 1200 as 1.2E+03.
)
_GROUPED = r"[0-9]{1,3}(?:[, \xa0\u202f][0-9]{3}){1,4}"
_LAYOUTS = (
    re.compile(rf'(?:[0-9]+\t)?(?P<word>[^\t]*)\t *"?(?P<count>{_PLAIN}|{_GROUPED})"? *(?:\t.*)?'),
    re.compile(rf'\s*(?P<word>"[^"]*"|\S*?)[,;] *"?(?P<count>(?<="){_GROUPED}|{_PLAIN})"?(?:[,;]\S*)?\s*'),
    re.compile(rf"\s*(?P<word>\S+) +(?P<count>{_PLAIN})\s*"),
    re.compile(rf"\s*(?P<count>{_PLAIN})[ \t,;]+(?P<word>\S*)\s*"),  # As `uniq -c` prints.
)
_THOUSANDS = re.compile(r"[0-9]+\.[0-9]{3}")  # 1.000 could be either of two numbers.
_SEPARATORS = re.compile(r"[,\s]")
_LEAST_COUNT = 3  # A rarer word is unlikely to be what a writer meant.


@attrs.frozen
class WordType:
    """All the spellings that the grammar reads alike, under the commonest of them."""

    text: str
    tape: bytes
    count: int


def read_corpus(
    paths: Sequence[Path], orthography: Orthography, encoding: str | None = None, kind: str | None = None
) -> Counter[str]:
    """How often each word occurs. Punctuation and numbers are not words. `-` is standard input.

    `kind` is what the user gave `--read-as`, or None for a command that has no such option.
    """
    counts: Counter[str] = Counter()
    for path in paths:
        is_piped = path == Path("-")
        chunks = read_chunks(None if is_piped else path, encoding, note)
        counts += _tokens_in(chunks, "standard input" if is_piped else display_name(path), orthography, kind)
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


def _tokens_in(chunks: Iterator[str], name: str, orthography: Orthography, kind: str | None) -> Counter[str]:
    start = ""
    for chunk in chunks:
        start += chunk
        if len(start) > _SAMPLE:
            break
    whole = itertools.chain([start], chunks)
    layout = _chosen_layout(start, name, kind)
    if layout is None:
        return Counter(itertools.chain.from_iterable(tokens_of(whole, orthography)))
    counts: Counter[str] = Counter()
    for entry, count in _entries("".join(whole), layout, name):
        for token in [entry] if entry.isalpha() else itertools.chain(*tokens_of([entry], orthography)):
            counts[token] += count
    return counts


def _chosen_layout(start: str, name: str, kind: str | None) -> re.Pattern[str] | None:
    """None for running text. A file that could be read in two ways gets a note."""
    if kind == "text":
        return None
    lines = [line for line in _LINE_END.split(start[:_SAMPLE]) if _has_content(line)]
    for layout in _LAYOUTS:
        matches = [match for line in lines if len(line) < 1000 and (match := layout.fullmatch(line))]
        if not matches or 2 * len(matches) < len(lines):
            continue
        if kind != "counts" and _are_labelled(matches):
            advice = "; if they are counts, give --read-as counts" if kind else ""
            note(f"{name} is read as text, as its numbers look like labels{advice}")
            return None
        if kind == "auto":
            note(f"{name} is read as word counts; if its numbers are labels, give --read-as text")
        return layout
    return _LAYOUTS[0] if kind == "counts" else None


def _are_labelled(rows: list[re.Match[str]]) -> bool:
    """A data set has sentences and a few labels. A list of counts has words, and hardly any zeros."""
    numbers = Counter(row["count"] for row in rows)
    phrases = sum(" " in row["word"].strip() for row in rows)
    has_zeros = 5 * numbers["0"] >= len(rows) and all(len(number) == 1 for number in numbers)
    is_enough = len(numbers) <= 2 or len(rows) >= 3 * len(numbers)  # One unseen word of a few proves nothing.
    return (has_zeros and is_enough) or (2 * phrases > len(rows) and len(numbers) <= _MOST_LABELS)


def _entries(text: str, layout: re.Pattern[str], name: str) -> list[tuple[str, int]]:
    """Titles above the counts are passed over, and so is a spreadsheet's total."""
    entries: list[tuple[str, int]] = []
    titles: list[Place] = []
    for number, line in enumerate(_LINE_END.split(text), 1):
        match = layout.fullmatch(line)
        if match and (count := _whole_number(match["count"])) is not None:
            entries.append((match["word"].strip('"'), count))
        elif _has_content(line):
            titles.append(Place(name, number, 1, line[:200], len(line)))
            if match or entries or len(titles) > _MOST_TITLES:
                break
    else:
        if entries or not titles:
            for title in titles:
                shown = " ".join(title.text.split())
                note(f"{name}:{title.line}: '{shown}' has no count, so it is taken for a heading")
            if (total := total_among(entries, lambda entry: entry[0], lambda entry: entry[1])) is not None:
                label, _ = entries.pop(total)
                note(f"{name}: '{label}' is taken for the total of the other rows")
            return entries
    raise mistake("this file lists word counts, but this line is not a word and a whole number", titles[-1])


def _whole_number(text: str) -> int | None:
    if text.isdecimal():
        return int(text)
    number = Decimal(_SEPARATORS.sub("", text))
    return int(number) if number == int(number) and not _THOUSANDS.fullmatch(text) else None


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
