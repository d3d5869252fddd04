"""The tokens of a text, each with the reading that suits its sentence."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator
from operator import attrgetter
from typing import Any

import attrs

from hornc.analysis import Analysis, marked_features, path_of
from hornc.context.tagging import choose_readings
from hornc.explain.inspector import Inspector
from hornc.features.space import unpack
from hornc.text.labels import FeatureLabels
from hornc.tokens import Token
from hornc.web.candidates import candidates_for
from hornc.web.readings import class_labels, glossed
from hornc.web.romanised import is_romanised, straightened

_MOST_SEARCHED = 200  # Distinct words in Latin letters. Any more are read as the grammar's symbols.


def read_text(inspector: Inspector, text: str) -> dict[str, Any]:
    romanised, end = is_romanised(inspector, text), 0
    typed = straightened(text) if romanised else text
    tokens = list(inspector.language.analyze_text(typed, roman_input=romanised))
    candidates, labels_of = _candidates(inspector, tokens), functools.cache(_telling_labels)
    if romanised:
        tokens = [_spelt(inspector, token, candidates.get(token.word, ())) for token in tokens]
    rows: list[dict[str, Any]] = []
    for token, reading, unit in _chosen(inspector, tokens):
        kind = _kind(reading)
        rows.append(
            {
                "word": token.word,
                "kind": kind if any(map(str.isalpha, token.word)) else "other",
                "gloss": reading.gloss if reading else "",
                "starts_line": bool(rows) and "\n" in text[end : token.start],
                "start": token.start,
                "end": token.end,
                "reading": next((i for i, one in enumerate(token.analyses) if one is reading), None),
                "origin": reading.origin if reading else None,
                "labels": labels_of(inspector, reading) if reading else [],
                "suggestions": glossed(inspector, candidates.get(typed[token.start : token.end], ())),
                "unit": unit,
            }
        )
        end = token.end
    return {"tokens": rows}


def _candidates(inspector: Inspector, tokens: list[Token]) -> dict[str, tuple[str, ...]]:
    """Among words in the script, one in Latin letters is left as it is, but it still gets its offers."""
    latin = dict.fromkeys(token.word for token in tokens if is_romanised(inspector, token.word))
    return {word: candidates_for(inspector, word) for word in itertools.islice(latin, _MOST_SEARCHED)}


def _spelt(inspector: Inspector, token: Token, candidates: tuple[str, ...]) -> Token:
    word = candidates[0] if candidates else inspector.engine.token_reader(True, True).spelt(token.word)
    return attrs.evolve(token, word=word, analyses=inspector.engine.token_reader(True, False).readings(word))


def _kind(reading: Analysis | None) -> str:
    return "unknown" if not reading else "guessed" if reading.guessed else "known"


def _chosen(
    inspector: Inspector, tokens: list[Token]
) -> Iterator[tuple[Token, Analysis | None, dict[str, Any] | None]]:
    """Each token with its reading, and with the unit that it starts."""
    for _, group in itertools.groupby(tokens, attrgetter("sentence")):
        chosen = choose_readings(inspector.engine, sentence := list(group))
        found = inspector.engine.units.as_tokens(sentence, chosen)
        units = {start: _unit(inspector, unit, end - start) for start, end, unit in found}
        yield from zip(sentence, chosen, map(units.get, range(len(sentence))), strict=True)


def _unit(inspector: Inspector, unit: Token, size: int) -> dict[str, Any]:
    (reading,), others = unit.analyses, inspector.engine.units.analyses(unit.word, guess=True)
    same = (
        i for i, one in enumerate(others) if (one.lemma, one.features) == (reading.lemma, reading.features)
    )
    return {
        "word": unit.word,
        "size": size,
        "kind": _kind(reading),
        "gloss": reading.gloss,
        "reading": next(same, None),
        "origin": reading.origin,
        "labels": [*class_labels(reading), *_telling_labels(inspector, reading)],
    }


def _telling_labels(inspector: Inspector, reading: Analysis) -> list[dict[str, Any]]:
    """What the gloss leaves out: the marked features, and those that hold others, as a subject does."""
    labels = FeatureLabels(inspector.engine).of_word(unpack(path_of(reading).vector))
    marked, plain = marked_features(reading), inspector.space.fields
    return [label for label in labels if label["feature"] in marked or label["feature"] not in plain]
