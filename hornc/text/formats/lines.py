"""The ways to print one token. Each function returns whole lines."""

from __future__ import annotations

import functools
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence

import attrs

from hornc.analysis import Analysis, features_as_json, marked_text
from hornc.errors import printable
from hornc.io.terminal import as_text_cell
from hornc.morphology.segments import Segment

ANALYSIS_COLUMNS = ("word", "lemma", "root", "pos", "unimorph", "features", "gloss", "guessed")
SEGMENT_COLUMNS = ("word", "segments", "glosses", "guessed")
PRONUNCIATION_COLUMNS = ("word", "pronunciation", "guessed")

_NO_ANALYSIS = "(no analysis)"
_FORMULA = re.compile("\t[=+@-]")
_LEFT_BARE = re.compile("[\x7f-\x9f\u2028\u2029]")  # By JSON, though terminals and line readers obey them.
_to_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def tsv_row(cells: Iterable[str]) -> str:
    return "\t".join(_cells(tuple(cells))) + "\n"


def _cells(cells: Sequence[str]) -> Iterable[str]:
    if not "".join(cells).isprintable():
        return map(_cell, cells)
    line = "\t" + "\t".join(cells)
    if '"' in line or _FORMULA.search(line):
        return [_cell(cell) if cell[:1] in "=+-@" or '"' in cell else cell for cell in cells]
    return cells


def _cell(text: str) -> str:
    text = as_text_cell(printable(text))
    return '"' + text.replace('"', '""') + '"' if '"' in text else text


@attrs.frozen(eq=False, repr=False)
class Display:
    """How to show words and lemmas, and how to show roots."""

    word: Callable[[str], str] = str
    root: Callable[[str], str] = str


def json_line(record: object) -> str:
    return _json(record) + "\n"


def _json(value: object) -> str:
    return _LEFT_BARE.sub(lambda match: f"\\u{ord(match.group()):04x}", _to_json(value))


def _json_string(text: str) -> str:
    return json.encoder.encode_basestring(text) if text.isprintable() else _json(text)


@functools.lru_cache(maxsize=50_000)
def _json_segment(segment: Segment) -> str:
    form, surface, gloss, slot = map(
        _json_string, (segment.form, segment.surface, segment.gloss, segment.slot)
    )
    return (
        f'{{"form": {form}, "surface": {surface}, "gloss": {gloss}, "slot": {slot}, '
        f'"is_stem": {"true" if segment.is_stem else "false"}, "template": {_json_string(segment.template)}}}'
    )


def _block(word: str, lines: Sequence[str]) -> str:
    if not lines and any(map(str.isalpha, word)):
        lines = [_NO_ANALYSIS]
    return "\n  ".join(map(printable, (word, *lines))) + "\n"


def _yes_or_no(value: bool) -> str:
    return "yes" if value else "no"


@attrs.frozen(eq=False, repr=False)
class RowLayout:
    """A reading's line in three parts, so that those which many readings share can be remembered."""

    word: Callable[[str], str]  # Makes any word safe to print.
    cells: Callable[[Sequence[str]], Iterable[str]]  # The same for what the next two take.
    around: Callable[[str, str, str, bool], tuple[str, str]]  # From lemma, root, gloss and guessed.
    middle: Callable[[str, str, str], str]  # From part of speech, UniMorph tags and features.
    unknown: str  # What follows a word that has no reading.
    repeats_word: bool

    def rows(self, analyses: Sequence[Analysis], script: Display) -> Iterator[str]:
        for a in analyses:
            texts = script.word(a.lemma), script.root(a.root), a.gloss, a.pos, a.unimorph, marked_text(a)
            lemma, root, gloss, *features = self.cells(texts)
            before, after = self.around(lemma, root, gloss, a.guessed)
            yield before + self.middle(*features) + after


def _printable_cells(cells: Sequence[str]) -> Iterable[str]:
    return cells if "".join(cells).isprintable() else map(printable, cells)


def _around_in_text(lemma: str, root: str, gloss: str, guessed: bool) -> tuple[str, str]:
    names = f"  {lemma}  <{root}>  '{gloss}'" if gloss else f"  {lemma}  <{root}>"
    return names, "  (guessed)\n" if guessed else "\n"


def _middle_in_text(pos: str, unimorph: str, features: str) -> str:
    return "  " + "  ".join(filter(None, (pos, unimorph, features.removeprefix("[]"))))


def _around_in_tsv(lemma: str, root: str, gloss: str, guessed: bool) -> tuple[str, str]:
    return f"\t{lemma}\t{root}\t", f"\t{gloss}\t{_yes_or_no(guessed)}\n"


def _middle_in_tsv(pos: str, unimorph: str, features: str) -> str:
    return f"{pos}\t{unimorph}\t{features}"


TEXT_ROWS = RowLayout(
    printable, _printable_cells, _around_in_text, _middle_in_text, f"\n  {_NO_ANALYSIS}\n", repeats_word=False
)
TSV_ROWS = RowLayout(
    _cell,
    _cells,
    _around_in_tsv,
    _middle_in_tsv,
    "\t" * (len(ANALYSIS_COLUMNS) - 1) + "\n",
    repeats_word=True,
)


def analyses_as_text(word: str, analyses: Sequence[Analysis], script: Display) -> str:
    return (
        printable(word) + "\n" + "".join(TEXT_ROWS.rows(analyses, script)) if analyses else _block(word, [])
    )


def analyses_as_tsv(word: str, analyses: Sequence[Analysis], script: Display) -> str:
    cell = _cell(word)
    rows = [cell + row for row in TSV_ROWS.rows(analyses, script)]
    return "".join(rows) or cell + TSV_ROWS.unknown


def analyses_as_jsonl(word: str, analyses: Sequence[Analysis], script: Display) -> str:
    """Each reading as its `to_dict` has it, but written in parts that many share."""
    text = _json_string
    start = f'{{"word": {text(word)}'
    records = [
        f'{start}, "lemma": {text(script.word(a.lemma))}, "root": {text(script.root(a.root))}, '
        f'"pos": {text(a.pos)}, "features": {features_as_json(a)}, "unimorph": {text(a.unimorph)}, '
        f'"segments": [{", ".join(map(_json_segment, a.segments))}], "gloss": {text(a.gloss)}, '
        f'"guessed": {"true" if a.guessed else "false"}, "score": {a.score!r}, "origin": "{a.origin}"}}'
        for a in analyses
    ]
    return f'{start}, "analyses": [{", ".join(records)}]}}\n'


def _segments(analysis: Analysis, script: Display) -> tuple[Segment, ...]:
    if script.root is str:
        return analysis.segments
    return tuple(attrs.evolve(s, form=script.root(s.form)) if s.is_stem else s for s in analysis.segments)


def _segmentations(analyses: Sequence[Analysis], script: Display) -> list[tuple[str, str, bool]]:
    found = []
    for analysis in analyses:
        segments = _segments(analysis, script)
        glosses = (segment.gloss or ("?" if segment.is_stem else segment.slot) for segment in segments)
        found.append(("-".join(map(str, segments)), "-".join(glosses), analysis.guessed))
    return list(dict.fromkeys(found))


def segments_as_text(word: str, analyses: Sequence[Analysis], script: Display) -> str:
    found = _segmentations(analyses, script)
    return _block(word, [f"{forms}  {glosses}{'  (guessed)' * guessed}" for forms, glosses, guessed in found])


def segments_as_tsv(word: str, analyses: Sequence[Analysis], script: Display) -> str:
    found = _segmentations(analyses, script)
    rows = [(word, forms, glosses, _yes_or_no(guessed)) for forms, glosses, guessed in found]
    return "".join(map(tsv_row, rows or [(word, "", "", "")]))


def segments_as_jsonl(word: str, analyses: Sequence[Analysis], script: Display) -> str:
    distinct = dict.fromkeys((_segments(analysis, script), analysis.guessed) for analysis in analyses)
    records = [
        {"segments": list(map(attrs.asdict, segments)), "guessed": guessed} for segments, guessed in distinct
    ]
    return json_line({"word": word, "analyses": records})


def pronunciations_as_text(word: str, said: Sequence[str], guessed: bool) -> str:
    return tsv_row([word, " ".join(one + "?" * guessed for one in said)])


def pronunciations_as_tsv(word: str, said: Sequence[str], guessed: bool) -> str:
    return "".join(map(tsv_row, [(word, one, _yes_or_no(guessed)) for one in said] or [(word, "", "")]))


def pronunciations_as_jsonl(word: str, said: Sequence[str], guessed: bool) -> str:
    return json_line({"word": word, "pronunciations": said, "guessed": guessed and bool(said)})


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "replace")
