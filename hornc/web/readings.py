"""All the readings of one word, and the words that may have been meant by it."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from hornc.analysis import Analysis, path_of
from hornc.explain.inspector import Inspector
from hornc.features.space import unpack
from hornc.model.units import UNIT
from hornc.morphology.segments import Segment
from hornc.morphology.views import CORRECTION
from hornc.text.labels import FeatureLabels
from hornc.units.readings import UnitAnalysis, cell_of, class_name_of, parts_of
from hornc.web.candidates import candidates_for
from hornc.web.entries import paradigm_of
from hornc.web.pronunciations import readable
from hornc.web.romanised import in_script, is_all_romanised

_MOST_READINGS, _MOST_CORRECTIONS = 100, 5


def read_word(inspector: Inspector, word: str) -> dict[str, Any]:
    read, meant = inspector.engine.token_reader(True, False).analyses, list(candidates_for(inspector, word))
    if is_all_romanised(inspector, word) or not read(word):
        word = in_script(inspector, word)
    analyses = inspector.engine.units.analyses(word, guess=True) or read(word)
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


def class_labels(reading: Analysis) -> list[dict[str, Any]]:
    """The name of a compound tense, as a label like those of features."""
    name = class_name_of(reading)
    return [{"feature": UNIT, "name": "form", "value": name.replace("_", " ")}] if name else []


def _reading(inspector: Inspector, analysis: Analysis) -> dict[str, Any]:
    engine, path = inspector.engine, path_of(analysis)
    vector, is_listed = unpack(path.vector), bool(engine.views.lexeme(path).root)
    is_unit = isinstance(analysis, UnitAnalysis)
    # For digits or foreign letters, the path is that of a listed word that stood in for them.
    is_own = is_unit or analysis.root == engine.views.root_of(path)
    standard = analysis.standard if is_own else analysis.word
    words = parts_of(analysis)
    is_spoken = is_own and not any(isinstance(word, str) for word in words)
    spoken = [(word.word, [path_of(word)]) for word in words if is_spoken and isinstance(word, Analysis)]
    said = {
        notation.name: [engine.pronouncer.pronounce(*word, notation) for word in spoken]
        for notation in (inspector.compiled.description.notations if spoken else ())
    }
    data = analysis.to_dict()
    for segment, entry in zip(analysis.segments, data["segments"], strict=True):
        is_stand_in = segment.is_stem and not (is_own and segment.slot)
        entry["written"] = segment.surface if is_stand_in else _written(inspector, segment, standard)
    has_table = is_listed and is_own and not is_unit
    return data | {
        "standard": standard,
        "origin": analysis.origin,
        "labels": [*class_labels(analysis), *FeatureLabels(engine).of_word(vector)],
        "readable": " ".join(readable(engine, *word) for word in spoken),
        "pronunciations": {name: " ".join(f[0] for f in forms) for name, forms in said.items() if all(forms)},
        "paradigm": paradigm_of(engine, engine.generator.base_of(path), vector) if has_table else None,
        "cell": cell_of(analysis),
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
        for text in (inspector.language.code, analysis.root, cell_of(analysis), word)
    )
    return (
        f"language: {code}\nparadigms:\n  - lexeme: {root}\n    forms:\n      {cell}: {{accept: [{form}]}}\n"
    )
