"""A language with its words, and the files that the benchmarks read."""

from __future__ import annotations

import random
import sys
from collections.abc import Iterable
from pathlib import Path

import hornc
from hornc.analysis import marked_features
from hornc.induction.corpus import read_corpus
from hornc.io.files import read_chunks
from hornc.language import engine_of
from hornc.text.tokeniser import tokens_of

_TOKENS_FOR_EACH_WORD, _TOKENS_ON_A_LINE = 10, 20


class Workload:
    def __init__(self, name: str, corpus: Path, most_words: int, folder: Path) -> None:
        self.name, self.folder, self.language = name, folder, hornc.load(name)
        self._orthography = orthography = engine_of(self.language).grammar.orthography
        counts = read_corpus([corpus], orthography).most_common()
        self._counts = {word: count for word, count in counts if orthography.read(word)}
        self.words = list(self._counts)[:most_words]
        if not self.words:
            sys.exit(f"{corpus} has no words in the letters of {name}")
        folder.mkdir()

    def file(self, name: str, lines: Iterable[str]) -> Path:
        path = self.folder / name
        path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        return path

    def running_text(self) -> Path:
        """Words drawn from the whole list, as often as it counts them."""
        size = _TOKENS_FOR_EACH_WORD * len(self.words)
        tokens = random.Random(0).choices(list(self._counts), list(self._counts.values()), k=size)
        lines = (" ".join(tokens[i : i + _TOKENS_ON_A_LINE]) for i in range(0, size, _TOKENS_ON_A_LINE))
        return self.file("text.txt", lines)

    def tokens_in(self, text: Path) -> int:
        return sum(map(len, tokens_of(read_chunks(text), self._orthography)))

    def cells(self) -> list[str]:
        """The root and the features of each known word's best reading."""
        best = (reading for word in self.words for reading in self.language.analyze(word, guess=False)[:1])
        return list(dict.fromkeys(f"{reading.root}\t{marked_features(reading)}" for reading in best))
