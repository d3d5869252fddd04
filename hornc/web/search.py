"""Finding lexemes by any of their forms, by their root, or by their gloss."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from typing import Any

from hornc.explain.inspector import Inspector
from hornc.features.space import unpack
from hornc.morphology.generator import Base
from hornc.web.candidates import candidates_for
from hornc.web.entries import paradigm_of, usual_reading
from hornc.web.romanised import in_script, straightened

_MOST_RESULTS, _MOST_SUGGESTIONS = 20, 12

_Sense = tuple[int, int]  # A lexeme's number, and the features with which it has a gloss.


def search(inspector: Inspector, query: str) -> dict[str, Any]:
    """With no query, common lexemes, as something to start from."""
    candidates = _matching(inspector, query) if query else _common(inspector)
    found: dict[tuple[Base, str], dict[str, Any]] = {}
    for base, vector in candidates:
        engine, packed = inspector.engine, inspector.space.pack(vector)
        lemma = engine.generator.lemma(base, engine.generator.citations(vector), "")
        paradigm = paradigm_of(engine, base, vector)
        entry = {"lemma": lemma, "root": paradigm["lexeme"], "pos": engine.views.inflections[packed].pos}
        gloss = engine.grammar.lexeme(base.lexeme).gloss_for(vector, engine.grammar.description.gloss_notes)
        found.setdefault((base, lemma), entry | {"gloss": gloss, "paradigm": paradigm})
        if len(found) == (_MOST_RESULTS if query else _MOST_SUGGESTIONS):
            break
    return {"lexemes": list(found.values())}


def _matching(inspector: Inspector, query: str) -> Iterator[tuple[Base, int]]:
    """A query in Latin letters may be a gloss or a spelling, so only a whole gloss beats a spelling."""
    (whole, partial), candidates = _by_gloss(inspector, query), candidates_for(inspector, query)
    yield from _readings(inspector, whole)
    yield from _forms(inspector, (query, *candidates[:1], in_script(inspector, query)))
    root = inspector.compiled.alphabet.code(query) or inspector.compiled.alphabet.code(straightened(query))
    yield from _usual(inspector, inspector.compiled.lexemes_with_root(root, False) if root else [])
    yield from _readings(inspector, partial)
    yield from _forms(inspector, candidates[1:])
    if not partial and " " in query:  # Glosses leave out the "to" of "to eat", and the "the" of "the house".
        yield from _readings(inspector, _by_gloss(inspector, query.partition(" ")[2])[0])


def _forms(inspector: Inspector, words: tuple[str, ...]) -> Iterator[tuple[Base, int]]:
    for word in dict.fromkeys(words):
        for path in inspector.engine.analyser.paths(word, guess=False):
            yield inspector.engine.generator.base_of(path), unpack(path.vector)


def _by_gloss(inspector: Inspector, query: str) -> tuple[list[_Sense], list[_Sense]]:
    """The senses that have the query as one of their glosses, and those with a word that starts like it."""
    query = query.casefold()
    start = re.compile(rf"(?<!\w){re.escape(query)}")
    word = re.compile(rf"{start.pattern}(?!\w)")
    matches = [(sense, gloss) for sense, gloss in _glosses(inspector) if start.search(gloss)]
    whole = [sense for sense, gloss in matches if query in map(str.strip, re.split("[,;]", gloss))]
    return whole, [sense for sense, gloss in sorted(matches, key=lambda match: not word.search(match[1]))]


@functools.lru_cache(maxsize=4)
def _glosses(inspector: Inspector) -> list[tuple[_Sense, str]]:
    """The commonest lexeme first."""
    found = []
    for number in _by_count(
        inspector, [number for numbers in inspector.lexicons.values() for number in numbers]
    ):
        lexeme = inspector.compiled.lexeme(number)
        for weight, gloss in (((inspector.space.top,), lexeme.gloss), *lexeme.glosses):
            found.append(((number, weight[0]), gloss.casefold()))
    return found


def _common(inspector: Inspector) -> Iterator[tuple[Base, int]]:
    """In turn from the two largest lexicons."""
    names = sorted(inspector.lexicons, key=lambda name: -len(inspector.lexicons[name]))[:2]
    ranked = [
        (rank, number)
        for name in names
        for rank, number in enumerate(_by_count(inspector, inspector.lexicons[name]))
    ]
    return _usual(inspector, [number for _, number in sorted(ranked)])


def _by_count(inspector: Inspector, numbers: list[int]) -> list[int]:
    return sorted(numbers, key=lambda number: -inspector.compiled.lexeme(number).count)


def _usual(inspector: Inspector, numbers: list[int]) -> Iterator[tuple[Base, int]]:
    return _readings(inspector, [(number, inspector.space.top) for number in numbers])


def _readings(inspector: Inspector, senses: list[_Sense]) -> Iterator[tuple[Base, int]]:
    """Each with its default features, unless it only ever stands inside a compound."""
    for number, given in senses:
        base = Base(number, (inspector.compiled.lexeme(number).root,))
        if vector := usual_reading(inspector.engine, base, given):
            yield base, vector
