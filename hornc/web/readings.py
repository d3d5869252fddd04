"""The tokens of a text, and all the readings of one word."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from hornc.analysis import Analysis, path_of
from hornc.explain.inspector import Inspector
from hornc.features.space import unpack
from hornc.text.labels import FeatureLabels
from hornc.web.entries import paradigm_of
from hornc.web.romanised import in_script, is_romanised, straightened

_MOST_READINGS = 100


def read_text(inspector: Inspector, text: str) -> dict[str, Any]:
    romanised, end = is_romanised(inspector, text), 0
    text = straightened(text) if romanised else text
    tokens: list[dict[str, Any]] = []
    for token in inspector.language.analyze_text(text, roman_input=romanised):
        is_word = any(map(str.isalpha, token.word))
        tokens.append(
            {
                "word": inspector.language.spell(token.word) if romanised and is_word else token.word,
                "kind": _kind(token.analyses) if is_word else "other",
                "gloss": token.analyses[0].gloss if token.analyses else "",
                "starts_line": bool(tokens) and "\n" in text[end : token.start],
            }
        )
        end = token.end
    return {"tokens": tokens}


def read_word(inspector: Inspector, word: str) -> dict[str, Any]:
    word = in_script(inspector, word)
    analyses = inspector.engine.token_reader(True, False).analyses(word)
    return {"word": word, "analyses": [_reading(inspector, one) for one in analyses[:_MOST_READINGS]]}


def _kind(analyses: Sequence[Analysis]) -> str:
    return "unknown" if not analyses else "guessed" if analyses[0].guessed else "known"


def _reading(inspector: Inspector, analysis: Analysis) -> dict[str, Any]:
    engine, path = inspector.engine, path_of(analysis)
    vector, is_listed = unpack(path.vector), bool(engine.views.lexeme(path).root)
    is_number = any(map(str.isnumeric, analysis.word))  # Its path is that of a numeral that stood in for it.
    notations = () if is_number else inspector.compiled.description.notations
    said = {n.name: engine.pronouncer.pronounce(analysis.word, [path], n) for n in notations}
    has_table = is_listed and not is_number
    return analysis.to_dict() | {
        "standard": analysis.word if is_number else analysis.standard,
        "labels": FeatureLabels(engine).of_word(vector),
        "pronunciations": {name: forms[0] for name, forms in said.items() if forms},
        "paradigm": paradigm_of(engine, engine.generator.base_of(path), vector) if has_table else None,
    }
