"""The ways to print one token. Each function returns whole lines."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Sequence

import attrs

from hornc.errors import printable
from hornc.runtime.analysis import Analysis, marked_text
from hornc.runtime.segments import Segment

ANALYSIS_COLUMNS = ("word", "lemma", "root", "pos", "unimorph", "features", "gloss", "guessed")
SEGMENT_COLUMNS = ("word", "segments", "glosses", "guessed")
PRONUNCIATION_COLUMNS = ("word", "pronunciation", "guessed")

_NEEDS_CARE = re.compile('\t[=+@-]|"')
_LEFT_BARE = re.compile("[\x7f-\x9f\u2028\u2029]")  # By JSON, though terminals and line readers obey them.
_to_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def tsv_row(cells: Iterable[str]) -> str:
    cells = tuple(cells)
    line = "\t".join(cells)
    if "".join(cells).isprintable() and not _NEEDS_CARE.search("\t" + line):
        return line + "\n"
    return "\t".join(map(_cell, cells)) + "\n"


def _cell(text: str) -> str:
    text = printable(text)
    if len(text) > 1 and text[0] in "=+-@":  # A spreadsheet would run it as a formula.
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if '"' in text else text


@attrs.frozen
class Script:
    """How to show words and lemmas, and how to show roots."""

    word: Callable[[str], str] = str
    root: Callable[[str], str] = str


def json_line(record: object) -> str:
    line = _to_json(record)
    return _LEFT_BARE.sub(lambda match: f"\\u{ord(match.group()):04x}", line) + "\n"


def _block(word: str, lines: Sequence[str]) -> str:
    if not lines and any(map(str.isalpha, word)):
        lines = ["(no analysis)"]
    return "\n  ".join(map(printable, (word, *lines))) + "\n"


def _yes_or_no(value: bool) -> str:
    return "yes" if value else "no"


def analyses_as_text(word: str, analyses: Sequence[Analysis], script: Script) -> str:
    def line(a: Analysis) -> str:
        gloss, features = f"'{a.gloss}'" if a.gloss else "", marked_text(a).removeprefix("[]")
        names = (script.word(a.lemma), f"<{script.root(a.root)}>", gloss)
        return "  ".join(filter(None, (*names, a.pos, a.unimorph, features, "(guessed)" * a.guessed)))

    return _block(word, [line(analysis) for analysis in analyses])


def analyses_as_tsv(word: str, analyses: Sequence[Analysis], script: Script) -> str:
    def row(a: Analysis) -> tuple[str, ...]:
        names = (word, script.word(a.lemma), script.root(a.root))
        return (*names, a.pos, a.unimorph, marked_text(a), a.gloss, _yes_or_no(a.guessed))

    return "".join(map(tsv_row, [*map(row, analyses)] or [(word, *[""] * (len(ANALYSIS_COLUMNS) - 1))]))


def analyses_as_jsonl(word: str, analyses: Sequence[Analysis], script: Script) -> str:
    records = [analysis.to_dict() for analysis in analyses]
    for record in records:
        record.update(word=word, lemma=script.word(record["lemma"]), root=script.root(record["root"]))
    return json_line({"word": word, "analyses": records})


def _segments(analysis: Analysis, script: Script) -> tuple[Segment, ...]:
    return tuple(attrs.evolve(s, form=script.root(s.form)) if s.is_stem else s for s in analysis.segments)


def _segmentations(analyses: Sequence[Analysis], script: Script) -> list[tuple[str, str, bool]]:
    found = []
    for analysis in analyses:
        segments = _segments(analysis, script)
        glosses = (segment.gloss or ("?" if segment.is_stem else segment.slot) for segment in segments)
        found.append(("-".join(map(str, segments)), "-".join(glosses), analysis.guessed))
    return list(dict.fromkeys(found))


def segments_as_text(word: str, analyses: Sequence[Analysis], script: Script) -> str:
    found = _segmentations(analyses, script)
    return _block(word, [f"{forms}  {glosses}{'  (guessed)' * guessed}" for forms, glosses, guessed in found])


def segments_as_tsv(word: str, analyses: Sequence[Analysis], script: Script) -> str:
    found = _segmentations(analyses, script)
    rows = [(word, forms, glosses, _yes_or_no(guessed)) for forms, glosses, guessed in found]
    return "".join(map(tsv_row, rows or [(word, "", "", "")]))


def segments_as_jsonl(word: str, analyses: Sequence[Analysis], script: Script) -> str:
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
