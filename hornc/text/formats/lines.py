"""The ways to print one token. Each function returns whole lines."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Sequence

import attrs

from hornc.analysis import Analysis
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
    return "\t".join(tsv_cells(tuple(cells))) + "\n"


def tsv_cells(cells: Sequence[str]) -> Iterable[str]:
    if not "".join(cells).isprintable():
        return map(tsv_cell, cells)
    line = "\t" + "\t".join(cells)
    if '"' in line or _FORMULA.search(line):
        return [tsv_cell(cell) if cell[:1] in "=+-@" or '"' in cell else cell for cell in cells]
    return cells


def tsv_cell(text: str) -> str:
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


def json_string(text: str) -> str:
    return json.encoder.encode_basestring(text) if text.isprintable() else _json(text)


def text_block(word: str, lines: Sequence[str]) -> str:
    if not lines and any(map(str.isalpha, word)):
        lines = [_NO_ANALYSIS]
    return "\n  ".join(map(printable, (word, *lines))) + "\n"


def yes_or_no(value: bool) -> str:
    return "yes" if value else "no"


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
    return text_block(
        word, [f"{forms}  {glosses}{'  (guessed)' * guessed}" for forms, glosses, guessed in found]
    )


def segments_as_tsv(word: str, analyses: Sequence[Analysis], script: Display) -> str:
    found = _segmentations(analyses, script)
    rows = [(word, forms, glosses, yes_or_no(guessed)) for forms, glosses, guessed in found]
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
    return "".join(map(tsv_row, [(word, one, yes_or_no(guessed)) for one in said] or [(word, "", "")]))


def pronunciations_as_jsonl(word: str, said: Sequence[str], guessed: bool) -> str:
    return json_line({"word": word, "pronunciations": said, "guessed": guessed and bool(said)})


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "replace")
