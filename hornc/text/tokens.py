"""Cutting text into words and punctuation."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator

from hornc.runtime.orthography import Orthography

_LONGEST_TOKEN = 10_000
_WORD, _INNER, _SPACE, _OTHER = "w", "i", " ", "o"
_TOKEN = re.compile(f"{_WORD}+(?:{_INNER}{_WORD}+)*|[{_INNER}{_OTHER}]")


class _Kinds(dict[int, str]):
    """What each character can be. Punctuation that the language spells with may lie inside a word."""

    def __init__(self, orthography: Orthography) -> None:
        self._orthography = orthography

    def __missing__(self, code_point: int) -> str:
        character = chr(code_point)
        category = unicodedata.category(character)
        if character.isspace() or category == "Cc":
            kind = _SPACE
        elif category[0] in "LMN" or category == "Cf":
            kind = _WORD
        else:
            kind = _OTHER if self._orthography.foreign_letter(character) else _INNER
        self[code_point] = kind
        return kind


def tokens_of(chunks: Iterable[str], orthography: Orthography) -> Iterator[list[str]]:
    """The tokens of a text, a batch for each piece of it."""
    kinds, held = _Kinds(orthography), ""
    for chunk in chunks:
        text = held + chunk
        outline = text.translate(kinds)
        end = len(outline.rstrip(_WORD + _INNER))  # The last word may go on in the next piece.
        end = end if len(text) - end < _LONGEST_TOKEN else len(text)
        held = text[end:]
        yield [text[match.start() : match.end()] for match in _TOKEN.finditer(outline, 0, end)]
    yield [held[match.start() : match.end()] for match in _TOKEN.finditer(held.translate(kinds))]
