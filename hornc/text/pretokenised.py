"""Text that the user has cut into tokens already: spaced lines, a token on each line, or CoNLL-U.

>>> from hornc.loading import load_engine
>>> tokeniser = GivenTokens(load_engine("am").grammar.orthography)
>>> (batch,) = tokeniser.batches(["ልጁ\\tN\\nመጣ።\\tV\\n\\nሄደ\\tV\\n"])
>>> batch.words, batch.sentences
(['ልጁ', 'መጣ።', 'ሄደ'], [1, 1, 2])
"""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Iterable, Iterator

from hornc.errors import Place, mistake
from hornc.io.datasets import lines_in
from hornc.model.orthography import Orthography
from hornc.text.tokeniser import LONGEST_SENTENCE, TokenBatch, Tokeniser

_SAMPLE = 100  # Lines that tell the layout.
_BATCH = 2000  # Tokens.
_SPACED = re.compile(r"\S+")
_FIRST_CELL = re.compile(r"[^\S\t]*([^\t]*[^\s])")
_CONLLU = re.compile(r"(\d{1,9})(?:([-.])(\d{1,9}))?\t([^\t]+)(?:\t[^\t]*){8}")
_COMMENT = re.compile(r"# \S[^\t]*")

_Line = tuple[list[tuple[int, int]], bool]
"""The start and end of each token of a line, and whether a sentence ends with the line."""


class GivenTokens(Tokeniser):
    def __init__(self, orthography: Orthography, name: str = "", is_spaced: bool = False) -> None:
        """Unless `is_spaced`, the first lines tell the layout. `name` is the file as messages show it."""
        super().__init__(orthography)
        self._name, self._is_spaced = name, is_spaced

    def batches(self, chunks: Iterable[str]) -> Iterator[TokenBatch]:
        lines = lines_in(chunks)
        first = [] if self._is_spaced else list(itertools.islice(lines, _SAMPLE))
        lines, again = itertools.tee(itertools.chain(first, lines))
        batch, position, sentence, length = TokenBatch(), 0, 1, 0
        for line, (spans, closes) in zip(lines, self._layout(first, again), strict=True):
            for start, end in spans:
                batch.words.append(unicodedata.normalize("NFC", line[start:end]))
                batch.starts.append(position + start)
                batch.ends.append(position + end)
                batch.sentences.append(sentence)
                length += 1
                if length == LONGEST_SENTENCE:
                    sentence, length = sentence + 1, 0
            if closes and length:
                sentence, length = sentence + 1, 0
            position += len(line)
            if batch.words and not length and (self._is_spaced or len(batch.words) >= _BATCH):
                yield batch
                batch = TokenBatch()
        if batch.words:
            yield batch

    def _layout(self, first: list[str], lines: Iterator[str]) -> Iterator[_Line]:
        filled = [line.rstrip() for line in first if line.strip() and not _COMMENT.fullmatch(line)]
        if filled and _CONLLU.fullmatch(filled[0]):
            return self._conllu(lines)
        # A few tokens of a corpus may have a space in them.
        if 10 * sum(" " in line.partition("\t")[0].strip() for line in filled) < len(filled):
            return map(_token_on_line, lines)
        return (([match.span() for match in _SPACED.finditer(line)], True) for line in lines)

    def _conllu(self, lines: Iterator[str]) -> Iterator[_Line]:
        """A multiword token is taken as it is written. Its parts, and empty nodes, are passed over."""
        last_part = 0
        for number, line in enumerate(lines, 1):
            if not line.strip() or line.startswith("#"):
                last_part = last_part if line.strip() else 0
                yield [], not line.strip()
                continue
            if not (row := _CONLLU.fullmatch(line)):
                raise mistake("expected the ten columns of CoNLL-U", Place(self._name, number))
            is_token = row[2] != "." and int(row[1]) > last_part
            last_part = int(row[3]) if row[2] == "-" else last_part
            yield [row.span(4)] * is_token, False


def _token_on_line(line: str) -> _Line:
    """Labels may follow it after a tab."""
    token = None if _COMMENT.fullmatch(line) else _FIRST_CELL.match(line)
    return [token.span(1)] if token else [], not line.strip()
