"""A grammar's symbols. Each is coded as one character, so a string of symbols is a plain `str`.

>>> alphabet = Alphabet(["a", "d", "h", "dh", "u", "f"])
>>> symbols = alphabet.code("dhuf")
>>> [alphabet.name(symbol) for symbol in symbols]
['dh', 'u', 'f']
"""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Iterator, Sequence

from hornc.errors import Place, mistake

# The edges come first. Code 0 marks the end of a tape, and 255 a letter that is not in the alphabet.
JOIN, STEM_START, STEM_END, WORD_START, WORD_END = EDGES = "\x01\x02\x03\x04\x05"
STEM_END_BYTE = ord(STEM_END)  # As a tape or a path has it.
MORPH_EDGES = JOIN + STEM_START + STEM_END
EDGE_NAMES = dict(zip(EDGES, "+<>##", strict=True))
MOST_SYMBOLS = 254 - len(EDGES)

_WITHOUT_EDGES = dict.fromkeys(map(ord, EDGES))


def without_edges(symbols: str) -> str:
    return symbols.translate(_WITHOUT_EDGES)


class Alphabet:
    def __init__(self, names: Sequence[str]) -> None:
        self.codes = {name: chr(len(EDGES) + 1 + i) for i, name in enumerate(names)}
        self._names = {ord(code): name for code, name in EDGE_NAMES.items()}
        self._names |= {ord(code): name for name, code in self.codes.items()}
        longest_first = sorted(names, key=len, reverse=True)
        self._token = re.compile("|".join([*map(re.escape, longest_first), "."]), re.DOTALL)

    def name(self, symbols: str) -> str:
        return symbols.translate(self._names)

    def code(self, text: str) -> str | None:
        """Split text into symbols, longest first. None if that fails."""
        try:
            return "".join([self.codes[token] for token in self._token.findall(text)])
        except KeyError:
            return None

    def spans(self, text: str) -> Iterator[tuple[str, str | None]]:
        """Each stretch of text with its symbols, or with None if it is not made of symbols."""
        for is_known, tokens in itertools.groupby(self._token.findall(text), self.codes.__contains__):
            names = list(tokens)
            yield "".join(names), "".join(map(self.codes.__getitem__, names)) if is_known else None

    def split(self, text: str, place: Place, also: str = "") -> str:
        """Like `code`, but names the offending character. The marks in `also` may appear too.

        An edge mark is coded as that edge. A digit in `also` is coded by `radical_code`.
        """
        symbols = []
        for match in self._token.finditer(text):
            token = match.group()
            if token in also and token.isdigit():
                symbols.append(radical_code(int(token)))
            elif token in also and token not in self.codes:
                symbols.append(next(code for code, name in EDGE_NAMES.items() if name == token))
            elif token in self.codes:
                symbols.append(self.codes[token])
            else:
                raise mistake(*self._undeclared(text, match.start(), place))
        return "".join(symbols)

    def _undeclared(self, text: str, start: int, place: Place) -> tuple[str, Place]:
        end = start + 1
        while start and unicodedata.combining(text[start]):
            start -= 1
        token = text[start:end]
        near = [name for name in self.codes if name.lower() == token.lower()]
        hint = f"did you mean '{near[0]}'?" if near else "add it to a 'symbols' line"
        if token == "-":
            hint = f"write it with no hyphens, or {hint}"
        shown = f"'{token}'" if token.isprintable() and token.strip() else f"U+{ord(token[0]):04X}"
        return f"{shown} is not a declared symbol; {hint}", place.narrowed(start, end - start)


def radical_code(number: int) -> str:
    """What stands for a radical in a template, above the range of symbols."""
    return chr(0x100 + number)


def radical_number(code: str) -> int | None:
    return ord(code) - 0x100 if ord(code) >= 0x100 else None
