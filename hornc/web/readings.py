"""All the readings of one word, and the words that may have been meant by it."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from hornc.analysis import Analysis, marked_text, path_of
from hornc.explain.inspector import Inspector
from hornc.features.space import unpack
from hornc.morphology.segments import Segment
from hornc.morphology.views import CORRECTION
from hornc.text.labels import FeatureLabels
from hornc.web.candidates import candidates_for
from hornc.web.entries import paradigm_of
from hornc.web.pronunciations import readable
from hornc.web.romanised import in_script, is_all_romanised

_MOST_READINGS, _MOST_CORRECTIONS = 100, 5


def read_word(inspector: Inspector, word: str) -> dict[str, Any]:
    read, meant = inspector.engine.token_reader(True, False).analyses, list(candidates_for(inspector, word))
    if is_all_romanised(inspector, word) or not read(word):
        word = in_script(inspector, word)
    analyses = read(word)
    if not meant and all(analysis.guessed for analysis in analyses):
        meant = inspector.corrections(word)[:_MOST_CORRECTIONS]
    return {
        "word": word,
        "analyses": [_reading(inspector, one) for one in analyses[:_MOST_READINGS]],
        "suggestions": glossed(inspector, (other for other in meant if other != word)),
    }


def glossed(inspector: Inspector, words: Iterable[str]) -> list[dict[str, str]]:
    readings = inspector.engine.token_reader(True, False).readings
    return [{"word": word, "gloss": next((one.gloss for one in readings(word)), "")} for word in words]


def _reading(inspector: Inspector, analysis: Analysis) -> dict[str, Any]:
    engine, path = inspector.engine, path_of(analysis)
    vector, is_listed = unpack(path.vector), bool(engine.views.lexeme(path).root)
    # For digits or foreign letters, the path is that of a listed word that stood in for them.
    is_own = analysis.root == engine.views.root_of(path)
    standard = analysis.standard if is_own else analysis.word
    notations = inspector.compiled.description.notations if is_own else ()
    said = {n.name: engine.pronouncer.pronounce(analysis.word, [path], n) for n in notations}
    data = analysis.to_dict()
    for segment, entry in zip(analysis.segments, data["segments"], strict=True):
        is_stand_in = segment.is_stem and not is_own
        entry["written"] = segment.surface if is_stand_in else _written(inspector, segment, standard)
    has_table = is_listed and is_own
    return data | {
        "standard": standard,
        "origin": analysis.origin,
        "labels": FeatureLabels(engine).of_word(vector),
        "readable": readable(engine, analysis.word, [path]) if is_own else "",
        "pronunciations": {name: forms[0] for name, forms in said.items() if forms},
        "paradigm": paradigm_of(engine, engine.generator.base_of(path), vector) if has_table else None,
        "cell": marked_text(analysis),
        "spec": _spec(inspector, analysis) if is_own else None,
    }


def _written(inspector: Inspector, segment: Segment, word: str) -> str:
    """A morph in the script. Of letters that sound the same, a stem has those of its word."""
    orthography = inspector.compiled.orthography
    if not orthography.has_script:
        return segment.surface
    # The rules may leave less than a letter, such as rounding. Then the listed form stands for it.
    spellings = map(inspector.language.spell, (segment.surface, segment.form))
    spelt = next((text for text in spellings if not orthography.foreign_letter(text)), segment.surface)
    symbols = orthography.symbols_of(spelt) if segment.is_stem else None
    return (symbols and orthography.write(symbols, [(0, len(symbols), word)])) or spelt


def _spec(inspector: Inspector, analysis: Analysis) -> str:
    """A whole spec file that claims this one reading. A JSON string is also one in YAML."""
    word = analysis.standard if analysis.origin == CORRECTION else analysis.word
    code, root, cell, form = (
        json.dumps(text, ensure_ascii=False)
        for text in (inspector.language.code, analysis.root, marked_text(analysis), word)
    )
    return (
        f"language: {code}\nparadigms:\n  - lexeme: {root}\n    forms:\n      {cell}: {{accept: [{form}]}}\n"
    )
