"""The ways to print a token's analyses. Each function returns whole lines."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence

import attrs

from hornc.errors import printable
from hornc.runtime.analysis import Analysis, marked_features

ANALYSIS_COLUMNS = ("word", "lemma", "root", "pos", "unimorph", "features", "gloss", "guessed")
SEGMENT_COLUMNS = ("word", "segments", "glosses", "guessed")


def tsv_row(cells: Iterable[str]) -> str:
    return "\t".join(map(_cell, cells)) + "\n"


def _cell(text: str) -> str:
    text = printable(text)
    if len(text) > 1 and text[0] in "=+-@":  # A spreadsheet would run it as a formula.
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if '"' in text else text


def _json_line(record: object) -> str:
    return json.dumps(record, ensure_ascii=False) + "\n"


def _block(word: str, lines: Sequence[str]) -> str:
    if not lines and any(map(str.isalpha, word)):
        lines = ["(no analysis)"]
    return "\n  ".join(map(printable, (word, *lines))) + "\n"


def _yes_or_no(value: bool) -> str:
    return "yes" if value else "no"


def analyses_as_text(word: str, analyses: Sequence[Analysis]) -> str:
    def line(a: Analysis) -> str:
        gloss, features = f"'{a.gloss}'" if a.gloss else "", marked_features(a)
        parts = (
            a.lemma,
            f"<{a.root}>",
            gloss,
            a.pos,
            a.unimorph,
            str(features or ""),
            "(guessed)" * a.guessed,
        )
        return "  ".join(filter(None, parts))

    return _block(word, [line(analysis) for analysis in analyses])


def analyses_as_tsv(word: str, analyses: Sequence[Analysis]) -> str:
    rows: list[tuple[str, ...]] = [
        (word, a.lemma, a.root, a.pos, a.unimorph, str(marked_features(a)), a.gloss, _yes_or_no(a.guessed))
        for a in analyses
    ]
    return "".join(map(tsv_row, rows or [(word, *[""] * (len(ANALYSIS_COLUMNS) - 1))]))


def analyses_as_jsonl(word: str, analyses: Sequence[Analysis]) -> str:
    return _json_line({"word": word, "analyses": [analysis.to_dict() for analysis in analyses]})


def _segmentations(analyses: Sequence[Analysis]) -> list[tuple[str, str, bool]]:
    found = []
    for analysis in analyses:
        segments = analysis.segments
        glosses = (segment.gloss or ("?" if segment.is_stem else segment.slot) for segment in segments)
        found.append(("-".join(map(str, segments)), "-".join(glosses), analysis.guessed))
    return list(dict.fromkeys(found))


def segments_as_text(word: str, analyses: Sequence[Analysis]) -> str:
    found = _segmentations(analyses)
    return _block(word, [f"{forms}  {glosses}{'  (guessed)' * guessed}" for forms, glosses, guessed in found])


def segments_as_tsv(word: str, analyses: Sequence[Analysis]) -> str:
    rows = [
        (word, forms, glosses, _yes_or_no(guessed)) for forms, glosses, guessed in _segmentations(analyses)
    ]
    return "".join(map(tsv_row, rows or [(word, "", "", "")]))


def segments_as_jsonl(word: str, analyses: Sequence[Analysis]) -> str:
    distinct = dict.fromkeys((analysis.segments, analysis.guessed) for analysis in analyses)
    records = [
        {"segments": list(map(attrs.asdict, segments)), "guessed": guessed} for segments, guessed in distinct
    ]
    return _json_line({"word": word, "analyses": records})
