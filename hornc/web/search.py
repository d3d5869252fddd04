"""Finding lexemes by any of their forms, by their root, or by their gloss."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from typing import Any

from hornc.explain.inspector import Inspector
from hornc.features.space import unpack
from hornc.morphology.generator import Base
from hornc.web.entries import paradigm_of, usual_reading
from hornc.web.romanised import in_script, straightened

_MOST_RESULTS, _MOST_SUGGESTIONS = 20, 12

_Sense = tuple[int, int]  # A lexeme's number, and the features with which it has a gloss.


def search(bench: Inspector, query: str) -> dict[str, Any]:
    """With no query, common lexemes, as something to start from."""
    candidates = _matching(bench, query) if query else _common(bench)
    found: dict[tuple[Base, str], dict[str, Any]] = {}
    for base, vector in candidates:
        engine, packed = bench.engine, bench.space.pack(vector)
        lemma = engine.generator.lemma(base, engine.generator.citations(vector), "")
        paradigm = paradigm_of(engine, base, vector)
        entry = {"lemma": lemma, "root": paradigm["lexeme"], "pos": engine.views.pos(packed)}
        gloss = bench.compiled.lexeme(base.lexeme).gloss_for(vector)
        found.setdefault((base, lemma), entry | {"gloss": gloss, "paradigm": paradigm})
        if len(found) == (_MOST_RESULTS if query else _MOST_SUGGESTIONS):
            break
    return {"lexemes": list(found.values())}


def _matching(bench: Inspector, query: str) -> Iterator[tuple[Base, int]]:
    """A query in Latin letters may be a gloss or a spelling, so only a whole gloss beats a spelling."""
    engine, (whole, partial) = bench.engine, _by_gloss(bench, query)
    yield from _readings(bench, whole)
    for word in dict.fromkeys((query, in_script(bench, query))):
        for path in engine.analyser.paths(word, guess=False):
            yield engine.generator.base_of(path), unpack(path.vector)
    root = bench.compiled.alphabet.code(query) or bench.compiled.alphabet.code(straightened(query))
    yield from _usual(bench, bench.compiled.lexemes_with_root(root, False) if root else [])
    yield from _readings(bench, partial)
    if not partial and " " in query:  # Glosses leave out the "to" of "to eat", and the "the" of "the house".
        yield from _readings(bench, _by_gloss(bench, query.partition(" ")[2])[0])


def _by_gloss(bench: Inspector, query: str) -> tuple[list[_Sense], list[_Sense]]:
    """The senses that have the query as one of their glosses, and those with a word that starts like it."""
    query = query.casefold()
    start = re.compile(rf"(?<!\w){re.escape(query)}")
    word = re.compile(rf"{start.pattern}(?!\w)")
    matches = [(sense, gloss) for sense, gloss in _glosses(bench) if start.search(gloss)]
    whole = [sense for sense, gloss in matches if query in map(str.strip, re.split("[,;]", gloss))]
    return whole, [sense for sense, gloss in sorted(matches, key=lambda match: not word.search(match[1]))]


@functools.lru_cache(maxsize=4)
def _glosses(bench: Inspector) -> list[tuple[_Sense, str]]:
    """The commonest lexeme first."""
    found = []
    for number in _by_count(bench, [number for numbers in bench.lexicons.values() for number in numbers]):
        lexeme = bench.compiled.lexeme(number)
        for weight, gloss in (((bench.space.top,), lexeme.gloss), *lexeme.glosses):
            found.append(((number, weight[0]), gloss.casefold()))
    return found


def _common(bench: Inspector) -> Iterator[tuple[Base, int]]:
    """In turn from the two largest lexicons."""
    names = sorted(bench.lexicons, key=lambda name: -len(bench.lexicons[name]))[:2]
    ranked = [
        (rank, number) for name in names for rank, number in enumerate(_by_count(bench, bench.lexicons[name]))
    ]
    return _usual(bench, [number for _, number in sorted(ranked)])


def _by_count(bench: Inspector, numbers: list[int]) -> list[int]:
    return sorted(numbers, key=lambda number: -bench.compiled.lexeme(number).count)


def _usual(bench: Inspector, numbers: list[int]) -> Iterator[tuple[Base, int]]:
    return _readings(bench, [(number, bench.space.top) for number in numbers])


def _readings(bench: Inspector, senses: list[_Sense]) -> Iterator[tuple[Base, int]]:
    """Each with its default features, unless it only ever stands inside a compound."""
    for number, given in senses:
        base = Base(number, (bench.compiled.lexeme(number).root,))
        if vector := usual_reading(bench.engine, base, given):
            yield base, vector
