"""The output of `hornc analyze`: a row for each reading, as text, TSV or JSON.

A row is joined from parts that many readings share. Its middle is made from the reading's inflection, and
what stands around that from its headword.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> TsvRows(engine.views, Display()).of("ልጆች", engine.analyses("ልጆች", guess=False)).decode().split()[:5]
['ልጆች', 'ልጅ', 'lj', 'NOUN', 'N;PL']
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence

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

    @abstractmethod
    def of(self, word: str, analyses: Sequence[Analysis]) -> bytes:
        """The whole lines of one token."""

    @abstractmethod
    def _middle(self, inflection: Inflection) -> bytes: ...

    @abstractmethod
    def _surround(self, headword: Headword) -> tuple[bytes, bytes]:
        """What goes before the middle, and what goes after."""

    def _rows(self, analyses: Sequence[Analysis]) -> list[bytes]:
        middles, surrounds = self.middles, self.surrounds
        return [middles[inflection_of(a)].join(surrounds[headword_of(a)]) for a in analyses]

    def _headword_texts(self, headword: Headword) -> tuple[str, str, str]:
        return self._script.word(headword.lemma), self._script.root(headword.root), headword.gloss

    def _inflection_texts(self, inflection: Inflection) -> tuple[str, str, str]:
        return inflection.pos, inflection.unimorph, self._reader.marked_text(inflection.vector)


class TextRows(Rows):
    def of(self, word: str, analyses: Sequence[Analysis]) -> bytes:
        if not analyses:
            return encoded(text_block(word, []))
        return encoded(printable(word) + "\n") + b"".join(self._rows(analyses))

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

    def of(self, word: str, analyses: Sequence[Analysis]) -> bytes:
        cell = encoded(word if word.isalpha() else tsv_cell(word))
        return cell + (cell.join(self._rows(analyses)) or self._UNKNOWN)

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

    def of(self, word: str, analyses: Sequence[Analysis]) -> bytes:
        start, segments, records = encoded('{"word": ' + json_string(word)), self._segments.__getitem__, []
        for analysis in analyses:
            before, after = self.surrounds[headword_of(analysis)]
            rest = after % (b", ".join(map(segments, analysis.segments)), analysis.score)
            records.append(b"".join((start, before, self.middles[inflection_of(analysis)], rest)))
        return b'%b, "analyses": [%b]}\n' % (start, b", ".join(records))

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
