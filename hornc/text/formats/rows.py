"""The output of `hornc analyze`: a row for each reading, as text, TSV or JSON.

A row is joined from parts that many readings share. Its middle is made from the reading's inflection, and
what stands around that from its headword.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> (lines,) = TsvRows(engine.views, Display()).of(["ልጆች"], [engine.analyses("ልጆች", guess=False)])
>>> lines.decode().split()[:5]
['ልጆች', 'ልጅ', 'lj', 'NOUN', 'N;PL']
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from itertools import islice

from hornc.analysis import Analysis, headword_of, inflection_of
from hornc.errors import printable
from hornc.memo import Memo, weakly
from hornc.morphology.segments import Segment
from hornc.morphology.views import LISTED_WORD, Headword, Inflection, Views
from hornc.text.formats.lines import (
    ANALYSIS_COLUMNS,
    Display,
    encoded,
    json_string,
    text_block,
    tsv_cell,
    tsv_cells,
    yes_or_no,
)

MOST_REMEMBERED = 60_000


class Rows(ABC):
    def __init__(self, views: Views, script: Display) -> None:
        self._reader, self._script = views.reader, script
        self.middles = Memo(weakly(self._middle), MOST_REMEMBERED)
        self.surrounds = Memo(weakly(self._surround), MOST_REMEMBERED)

    def of(self, words: Iterable[str], readings: Sequence[Sequence[Analysis]]) -> list[bytes]:
        """The whole lines of each token."""
        rows = iter(self._rows([analysis for own in readings for analysis in own]))
        return [
            self._lines(word, list(islice(rows, len(own)))) for word, own in zip(words, readings, strict=True)
        ]

    @abstractmethod
    def _lines(self, word: str, rows: list[bytes]) -> bytes: ...

    @abstractmethod
    def _middle(self, inflection: Inflection) -> bytes: ...

    @abstractmethod
    def _surround(self, headword: Headword) -> tuple[bytes, bytes]:
        """What goes before the middle, and what goes after."""

    def _rows(self, analyses: list[Analysis]) -> Iterable[bytes]:
        return map(bytes.join, *self._parts(analyses))

    def _parts(self, analyses: list[Analysis]) -> tuple[list[bytes], list[tuple[bytes, bytes]]]:
        """One stage at a time, so that its tables stay in the processor's cache."""
        inflections, headwords = list(map(inflection_of, analyses)), list(map(headword_of, analyses))
        return list(map(self.middles.__getitem__, inflections)), list(
            map(self.surrounds.__getitem__, headwords)
        )

    def _headword_texts(self, headword: Headword) -> tuple[str, str, str]:
        return self._script.word(headword.lemma), self._script.root(headword.root), headword.gloss

    def _inflection_texts(self, inflection: Inflection) -> tuple[str, str, str]:
        return inflection.pos, inflection.unimorph, self._reader.marked_text(inflection.vector)


class TextRows(Rows):
    def _lines(self, word: str, rows: list[bytes]) -> bytes:
        return encoded(printable(word) + "\n") + b"".join(rows) if rows else encoded(text_block(word, []))

    def _middle(self, inflection: Inflection) -> bytes:
        pos, unimorph, features = self._inflection_texts(inflection)
        return encoded(
            printable("  " + "  ".join(filter(None, (pos, unimorph, features.removeprefix("[]")))))
        )

    def _surround(self, headword: Headword) -> tuple[bytes, bytes]:
        lemma, root, gloss = self._headword_texts(headword)
        names = f"  {lemma}  <{root}>  '{gloss}'" if gloss else f"  {lemma}  <{root}>"
        return encoded(printable(names)), b"\n" if headword.origin == LISTED_WORD else b"  (guessed)\n"


class TsvRows(Rows):
    _UNKNOWN = b"\t" * (len(ANALYSIS_COLUMNS) - 1) + b"\n"

    def _lines(self, word: str, rows: list[bytes]) -> bytes:
        cell = encoded(word if word.isalpha() else tsv_cell(word))
        return cell + (cell.join(rows) or self._UNKNOWN)

    def _middle(self, inflection: Inflection) -> bytes:
        return encoded("\t".join(tsv_cells(self._inflection_texts(inflection))))

    def _surround(self, headword: Headword) -> tuple[bytes, bytes]:
        lemma, root, gloss = tsv_cells(self._headword_texts(headword))
        guessed = yes_or_no(headword.origin != LISTED_WORD)
        return encoded(f"\t{lemma}\t{root}\t"), encoded(f"\t{gloss}\t{guessed}\n")


class JsonRows(Rows):
    """Each reading as its `to_dict` has it. What follows the middle has places for segments and a score."""

    def __init__(self, views: Views, script: Display) -> None:
        super().__init__(views, script)
        self._segments = Memo(_segment_as_json, MOST_REMEMBERED)

    def _lines(self, word: str, rows: list[bytes]) -> bytes:
        start = encoded('{"word": ' + json_string(word))
        records = start + (b", " + start).join(rows) if rows else b""
        return b'%b, "analyses": [%b]}\n' % (start, records)

    def _rows(self, analyses: list[Analysis]) -> Iterable[bytes]:
        middles, surrounds = self._parts(analyses)
        segments = [
            b", ".join(map(self._segments.__getitem__, own)) for own in [a.segments for a in analyses]
        ]
        return (
            before + middle + after % (own, analysis.score)
            for analysis, middle, (before, after), own in zip(
                analyses, middles, surrounds, segments, strict=True
            )
        )

    def _middle(self, inflection: Inflection) -> bytes:
        pos, unimorph = json_string(inflection.pos), json_string(inflection.unimorph)
        features = self._reader.json_text(inflection.vector)
        return encoded(f', "pos": {pos}, "features": {features}, "unimorph": {unimorph}')

    def _surround(self, headword: Headword) -> tuple[bytes, bytes]:
        lemma, root, gloss = map(json_string, self._headword_texts(headword))
        guessed = "false" if headword.origin == LISTED_WORD else "true"
        return encoded(f', "lemma": {lemma}, "root": {root}'), encoded(
            f', "segments": [%b], "gloss": {gloss.replace("%", "%%")}, '
            f'"guessed": {guessed}, "score": %r, "origin": "{headword.origin}"}}'
        )


def _segment_as_json(segment: Segment) -> bytes:
    texts = segment.form, segment.surface, segment.gloss, segment.slot, segment.template
    form, surface, gloss, slot, template = map(json_string, texts)
    return encoded(
        f'{{"form": {form}, "surface": {surface}, "gloss": {gloss}, "slot": {slot}, '
        f'"is_stem": {"true" if segment.is_stem else "false"}, "template": {template}}}'
    )
