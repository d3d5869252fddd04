"""The lines of recent words, so that each is looked up once. Those unused for a generation are forgotten."""

from __future__ import annotations

import itertools
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

_GENERATION_BYTES = 48_000_000
_ENTRY_BYTES = 200  # What an entry costs beside its lines.
_TOKEN = " "  # Sets a token with marks in it apart from a run of the same characters, which may be several.

Answer = Callable[[list[bytes]], Iterator[bytes]]


class _Generation:
    def __init__(self) -> None:
        self.numbers: dict[str, int] = defaultdict(itertools.count().__next__)
        self.lines: list[bytes] = []
        self.size = 0

    def since(self, number: int) -> list[str]:
        return list(itertools.islice(reversed(self.numbers), len(self.numbers) - number))[::-1]


class Memory:
    """With `words_in`, it is asked for runs of text, which that function cuts into words."""

    def __init__(self, words_in: Callable[[str], list[str]] | None = None) -> None:
        self._words_in, self._older, self._newer = words_in, _Generation(), _Generation()

    def request(self, keys: Iterable[str]) -> tuple[list[str], Answer]:
        """The new words, and a function from their lines to those of each key. Answer requests in order."""
        if self._newer.size > _GENERATION_BYTES:
            self._older, self._newer = self._newer, _Generation()
        older, newer = self._older, self._newer
        numbers, lines, first = newer.numbers, newer.lines, len(newer.numbers)
        wanted = list(map(numbers.__getitem__, keys))
        asked = new = newer.since(first)
        if runs := self._cut(new):
            new = newer.since(first)
        if runs or older.numbers:
            asked = [key for key in new if key not in runs and key not in older.numbers]

        def answer(results: list[bytes]) -> Iterator[bytes]:
            if asked is new:
                lines.extend(results)
            else:
                found, was = dict(zip(asked, results, strict=True)), older.numbers
                lines.extend([older.lines[was[key]] if key in was else found.get(key, b"") for key in new])
                for run, words in runs.items():
                    lines[numbers[run]] = b"".join([lines[word] for word in words])
            newer.size += _ENTRY_BYTES * len(new) + sum(map(len, lines[first:]))
            return map(lines.__getitem__, wanted)

        return [key.removeprefix(_TOKEN) for key in asked] if runs else asked, answer

    def _cut(self, runs: list[str]) -> dict[str, list[int]]:
        """The numbers of the words in each run that is not simply a word."""
        if self._words_in is None or _is_word("".join(runs)):
            return {}
        numbers, older = self._newer.numbers, self._older.numbers
        return {
            run: [numbers[word if _is_word(word) else _TOKEN + word] for word in self._words_in(run)]
            for run in runs
            if not _is_word(run) and run not in older
        }


def _is_word(run: str) -> bool:
    return run.isalpha() and unicodedata.is_normalized("NFC", run)
