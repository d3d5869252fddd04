"""A grammar's symbols. Each is coded as one character, so a string of symbols is a plain `str`.

>>> alphabet = Alphabet(["a", "d", "h", "dh", "u", "f"])
>>> symbols = alphabet.code("dhuf")
>>> [alphabet.name(symbol) for symbol in symbols]
['dh', 'u', 'f']
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence

from hornc.errors import DOTTED_CIRCLE, Place, is_combining, mistake
from hornc.model.marks import MarkOrder, composed, has_marks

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
    def __init__(self, names: Sequence[str], letters: Mapping[str, str] | None = None) -> None:
        """`letters` are those of a script, with their symbols. A grammar's forms may be written in them."""
        self.codes = {name: chr(len(EDGES) + 1 + i) for i, name in enumerate(names)}
        self._names = {ord(code): name for code, name in EDGE_NAMES.items()}
        self._names |= {ord(code): name for name, code in self.codes.items()}
        texts = [*names, *(letters or ())]
        self.marks = MarkOrder(texts) if has_marks(texts) else None
        self._symbols = _Splitter(self.codes, self.marks)
        self._with_letters = _Splitter({**letters, **self.codes}, self.marks) if letters else self._symbols

    def name(self, symbols: str) -> str:
        text = symbols.translate(self._names)
        return composed(text) if self.marks else text

    def code(self, text: str) -> str | None:
        """Split text into symbols, longest first. None if that fails."""
        return self._symbols.code(text)

    def spelt(self, text: str) -> str | None:
        """The symbols of what is written as letters: those of the script, or one with its marks."""
        if self.code(text) is None:
            return self._with_letters.code(text)
        is_one_letter = self.marks and all(map(is_combining, self.marks.decomposed(text)[1:]))
        return self.code(text) if is_one_letter else None

    def spans(self, text: str) -> Iterator[tuple[str, str | None]]:
        """Each span of text with its symbols, or with None if it is not made of symbols."""
        known = self._symbols.codes
        for is_known, group in itertools.groupby(self._symbols.tokens(text), known.__contains__):
            names = list(group)
            yield "".join(names), "".join(map(known.__getitem__, names)) if is_known else None

    def split(self, text: str, place: Place, also: str = "") -> str:
        """Like `code`, but it takes letters too, and names the offending character.

        The marks in `also` may appear as well. An edge mark is coded as that edge, and a digit by
        `radical_code`.
        """
        edges = {name: code for code, name in reversed(EDGE_NAMES.items()) if name in also}
        radicals = {digit: radical_code(int(digit)) for digit in also if digit.isdigit()}
        for splitter in (self._symbols, self._with_letters):
            codes, tokens = edges | splitter.codes | radicals, splitter.tokens(text)
            if all(token in codes for token in tokens):
                return "".join(map(codes.__getitem__, tokens))
        count = next(i for i, token in enumerate(tokens) if token not in codes)
        start = (
            len(composed("".join(tokens[: count + 1])) if self.marks else "".join(tokens[: count + 1])) - 1
        )
        raise mistake(self._undeclared(tokens[count]), place.narrowed(start, 1))

    def _undeclared(self, token: str) -> str:
        near = [name for name in self.codes if name.lower() == token.lower()]
        hint = f"did you mean '{near[0]}'?" if near else "add it to a 'symbols' line"
        if token == "-":
            hint = f"write it with no hyphens, or {hint}"
        shown = f"'{token}'" if token.isprintable() and token.strip() else f"U+{ord(token):04X}"
        if is_combining(token):
            shown = f"the mark '{DOTTED_CIRCLE}{token}' (U+{ord(token):04X})"
        return f"{shown} is not a declared symbol; {hint}"


class _Splitter:
    """Cuts text into the longest names that it knows, and single characters where it knows none."""

    def __init__(self, codes: Mapping[str, str], marks: MarkOrder | None) -> None:
        self._decomposed = marks.decomposed if marks else str
        self.codes = {self._decomposed(name): code for name, code in codes.items()}
        names = "|".join(map(re.escape, sorted(self.codes, key=len, reverse=True))) or "(?!)"
        keeping_its_marks = f"(?![{re.escape(marks.bound)}])" if marks and marks.bound else ""
        self._token = re.compile(f"(?:{names}){keeping_its_marks}|.", re.DOTALL)

    def tokens(self, text: str) -> list[str]:
        return self._token.findall(self._decomposed(text))

    def code(self, text: str) -> str | None:
        try:
            return "".join([self.codes[token] for token in self.tokens(text)])
        except KeyError:
            return None


def radical_code(number: int) -> str:
    """What stands for a radical in a template, above the range of symbols."""
    return chr(0x100 + number)


def radical_number(code: str) -> int | None:
    return ord(code) - 0x100 if ord(code) >= 0x100 else None
