"""The printed analysis of a word: for each reading, a heading and its lines of grammar."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import attrs

from hornc.analysis import Analysis, marked_features
from hornc.errors import HorncError, printable
from hornc.hm.languages import HmLanguage, HmWord, vector_of
from hornc.hm.segmentations import segmentation
from hornc.text.labels import FeatureLabels


@attrs.frozen
class AnalysisLayout:
    """What to show of a word's readings."""

    _loaded: HmLanguage
    root: bool = True
    citation: bool = True
    gram: bool = True
    roman: bool = False
    segmented: bool = False
    nbest: int | None = None

    def __attrs_post_init__(self) -> None:
        if self.nbest is not None and (not isinstance(self.nbest, int) or self.nbest < 1):
            raise HorncError(f"nbest must be a whole number from 1 up, not {self.nbest!r}")

    def of_word(self, word: HmWord) -> str:
        unknown = word.has_letters and not word.readings
        blocks = [] if self._is_unanalysed(word) else self.blocks(word.readings)
        return f"{'?' * unknown}word: {printable(word.text)}\n{''.join(blocks)}"

    def blocks(self, readings: Iterable[Analysis]) -> list[str]:
        """Readings that would print the same are shown once."""
        return list(dict.fromkeys(map(self._block, readings)))[: self.nbest]

    def _is_unanalysed(self, word: HmWord) -> bool:
        if not word.has_letters or not word.readings:
            return True
        best = word.readings[0]
        listed_whole = not best.guessed and sum(bool(segment.form) for segment in best.segments) == 1
        return listed_whole and bool(self._loaded.table.fitting("unanalysed", vector_of(best)))

    def _block(self, reading: Analysis) -> str:
        lines = self._grammar_lines(reading) if self.gram else []
        heading = "?" * reading.guessed + ", ".join(self._heading(reading))
        return (
            heading + "\n" + "".join(f" {name}: {text}\n" if name else f" {text}\n" for name, text in lines)
        )

    def _heading(self, reading: Analysis) -> Iterator[str]:
        loaded = self._loaded
        rows = loaded.table.fitting("pos", vector_of(reading))
        name, parts = (
            (rows[0].name, rows[0].text.split()) if rows else (reading.pos.lower(), ["root", "citation"])
        )
        yield f"POS: {name}"
        if self.segmented:
            yield f"segmentation: {segmentation(loaded, reading)}"
        if self.root and "root" in parts:
            yield f"root: <{reading.root}>"
        if self.root and "stem" in parts:
            yield f"stem: {reading.root if self.roman else loaded.language.spell(reading.root)}"
        if self.citation and "citation" in parts:
            yield f"citation: {loaded.shown(reading.lemma, self.roman)}"

    def _grammar_lines(self, reading: Analysis) -> Iterator[tuple[str, str]]:
        """The table's lines, then in the grammar's own labels whatever the table does not mention."""
        loaded, vector = self._loaded, vector_of(reading)
        lines: dict[str, list[str]] = {row.name: [] for row in loaded.table.entries("line")}
        for row in loaded.table.fitting("line", vector):
            lines[row.name] += [loaded.filled(row.text, vector)] if row.text else []
        yield from ((name, ", ".join(texts)) for name, texts in lines.items() if texts)
        if not lines or marked_features(reading).keys() - loaded.table.mentioned:
            for label in FeatureLabels(loaded.engine).of_word(vector):
                if label["feature"] not in loaded.table.mentioned:
                    yield label["name"], label["value"]
