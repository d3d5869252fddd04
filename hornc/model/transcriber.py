"""Rewriting a string by a table, longest key first, as between letters and symbols."""

from __future__ import annotations

from collections.abc import Callable

from hornc.extension import usable_kernel


def transcriber(table: dict[str, str], unknown: str) -> Callable[[str], str]:
    """A character that starts no key becomes `unknown`."""
    kernel = usable_kernel()[0]
    made: PythonTranscriber = (kernel.Transcriber if kernel else PythonTranscriber)(table, unknown)
    return made.convert


class PythonTranscriber:
    def __init__(self, table: dict[str, str], unknown: str) -> None:
        self._table, self._unknown = table, unknown
        self._lengths = range(max(map(len, table), default=1), 0, -1)

    def convert(self, text: str) -> str:
        get, unknown = self._table.get, self._unknown
        if len(self._lengths) == 1:
            return "".join([get(character, unknown) for character in text])
        parts, start = [], 0
        while start < len(text):
            for length in self._lengths:
                if (part := get(text[start : start + length])) is not None:
                    break
            else:
                part, length = unknown, 1
            parts.append(part)
            start += length
        return "".join(parts)
