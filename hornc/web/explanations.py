"""A trace for the page, with the text of each line that it cites."""

from __future__ import annotations

import functools
from typing import Any

from hornc.explain.inspector import Inspector
from hornc.explain.trace import trace_cell, trace_word
from hornc.io.files import display_name
from hornc.text.labels import FeatureLabels
from hornc.web.romanised import in_script

_Files = dict[str, tuple[str, list[str]]]


def explain(inspector: Inspector, word: str, features: str, expect: str) -> dict[str, Any]:
    if features or expect:
        lexeme = word if inspector.engine.requests.references(word, False) else in_script(inspector, word)
        parts = [part.strip() for part in features.split("&") if part.strip()]
        trace = trace_cell(inspector, lexeme, parts, in_script(inspector, expect) or None)
    else:
        trace = trace_word(inspector, in_script(inspector, word))
    explained: dict[str, Any] = _quoting(trace.to_dict(), _files(inspector))
    for account in explained["accounts"]:
        account["labels"] = FeatureLabels(inspector.engine).of_marked(account["features"])
    return explained


@functools.lru_cache(maxsize=4)
def _files(inspector: Inspector) -> _Files:
    """The files as they were compiled, so that nothing is read from disk for a request."""
    sources = inspector.compiled.sources(inspector.path.parent)
    return {
        display_name(sources.path(key)): (key.removeprefix("bundled:"), text.split("\n"))
        for key, text in sources.texts.items()
    }


def _quoting(data: Any, files: _Files) -> Any:
    if isinstance(data, list | tuple):
        return [_quoting(item, files) for item in data]
    if not isinstance(data, dict):
        return data
    if data.keys() != {"file", "number"}:
        return {key: _quoting(value, files) for key, value in data.items()}
    name, lines = files.get(data["file"], (data["file"], []))
    number = data["number"]
    return {
        "file": name,
        "number": number,
        "text": lines[number - 1].strip() if 0 < number <= len(lines) else "",
    }
