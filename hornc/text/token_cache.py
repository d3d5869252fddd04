"""A cache of the output for each whitespace token of a text, so that each is looked up once.

>>> cache = TokenCache()
>>> new, answer = cache.request("mana guddaa mana")
>>> new, list(answer([b"house", b"big"]))
(['mana', 'guddaa'], [b'house', b'big', b'house'])

Tokens are numbered in bulk, so they cannot be forgotten one by one, and emptying the whole cache would lose
the common words. Instead there are two generations, and a token that goes unused for a generation is
forgotten.
"""

from __future__ import annotations

import itertools
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from hornc.extension import usable_kernel
from hornc.model.arrays import numbers_in, pack_numbers

_GENERATION_BYTES = 32_000_000  # More is quicker, but memory would not level off within a million tokens.
_ENTRY_BYTES = 170  # What an entry costs beside its lines.
# Sets a token with marks in it apart from a run of the same characters, which may be several tokens.
# It is half of a surrogate pair, so no decoded text has it.
_TOKEN = "\ud800"

Answer = Callable[[list[bytes]], Iterator[bytes]]


class PythonNumbering:
    """Gives each whitespace token a number, counting from 0."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = defaultdict(itertools.count().__next__)

    def number(self, text: str, /) -> tuple[bytes, list[str]]:
        """The packed numbers of a text's runs, and the runs that are new."""
        numbers, known = self._numbers, len(self._numbers)
        packed = pack_numbers(map(numbers.__getitem__, text.split()))
        return packed, list(itertools.islice(reversed(numbers), len(numbers) - known))[::-1]


class _Generation:
    def __init__(self) -> None:
        kernel = usable_kernel()[0]
        self._runs: PythonNumbering = kernel.TokenNumbering() if kernel else PythonNumbering()
        self.keys: list[str] = []
        self.lines: list[bytes] = []  # Of the keys that have been answered.
        self.size = 0

    def numbers(self, text: str) -> Sequence[int]:
        packed, new = self._runs.number(text)
        self.keys += new
        return numbers_in(packed)


class TokenCache:
    """`words_in` cuts a run into words. Without it, each run is a word."""

    def __init__(self, words_in: Callable[[str], list[str]] | None = None) -> None:
        self._words_in, self._newer = words_in, _Generation()
        self._older: tuple[dict[str, int], list[bytes]] = ({}, [])

    def request(self, text: str) -> tuple[list[str], Answer]:
        """The new words, and a function from their lines to those of each run. Answer requests in order."""
        if self._newer.size > _GENERATION_BYTES:
            self._older = dict(zip(self._newer.keys, itertools.count())), self._newer.lines
            self._newer = _Generation()
        newer, (older, old_lines) = self._newer, self._older
        first, lines, wanted = len(newer.keys), newer.lines, newer.numbers(text)
        asked = new = newer.keys[first:]
        if (runs := self._cut(new, first)) or older:
            new = newer.keys[first:]
            asked = [key for number, key in enumerate(new, first) if number not in runs and key not in older]

        def answer(results: list[bytes]) -> Iterator[bytes]:
            if asked is new:
                lines.extend(results)
            else:
                found = dict(zip(asked, results, strict=True))
                lines.extend([old_lines[older[key]] if key in older else found.get(key, b"") for key in new])
                for number, words in runs.items():
                    lines[number] = b"".join(map(lines.__getitem__, words))
            newer.size += _ENTRY_BYTES * len(new) + sum(map(len, results if asked is new else lines[first:]))
            return map(lines.__getitem__, wanted)

        return [key.removeprefix(_TOKEN) for key in asked] if runs else asked, answer

    def _cut(self, new: list[str], first: int) -> dict[int, Sequence[int]]:
        """For each new run that is not simply a word, the numbers of its words."""
        older = self._older[0]
        if self._words_in is None or _is_word("".join(new)):
            return {}
        return {
            number: self._newer.numbers(
                " ".join([w if _is_word(w) else _TOKEN + w for w in self._words_in(run)])
            )
            for number, run in enumerate(new, first)
            if not _is_word(run) and run not in older
        }


def _is_word(run: str) -> bool:
    return run.isalpha() and unicodedata.is_normalized("NFC", run)
