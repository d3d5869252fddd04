"""Finding lexemes by any of their forms, by their root, or by their gloss."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from typing import Any

from hornc.features.space import unpack
from hornc.runtime.generator import Subject
from hornc.web.entries import paradigm_of, usual_reading
from hornc.web.romanised import in_script, straightened
from hornc.workbench.bench import Bench

_MOST_RESULTS, _MOST_SUGGESTIONS = 20, 12


def search(bench: Bench, query: str) -> dict[str, Any]:
    """With no query, common lexemes, as something to start from."""
    candidates = _matching(bench, query) if query else _common(bench)
    found: dict[tuple[Subject, str], dict[str, Any]] = {}
    for subject, vector in candidates:
        engine, packed = bench.engine, bench.space.pack(vector)
        lemma = engine.generator.lemma(subject, engine.generator.citations(vector), "")
        paradigm = paradigm_of(engine, subject, vector)
        entry = {"lemma": lemma, "root": paradigm["lexeme"], "pos": engine.views.pos(packed)}
        found.setdefault((subject, lemma), entry | {"gloss": paradigm["gloss"], "paradigm": paradigm})
        if len(found) == (_MOST_RESULTS if query else _MOST_SUGGESTIONS):
            break
    return {"lexemes": list(found.values())}


def _matching(bench: Bench, query: str) -> Iterator[tuple[Subject, int]]:
    """A query in Latin letters may be a gloss or a spelling, so only a whole gloss beats a spelling."""
    engine, (whole, partial) = bench.engine, _by_gloss(bench, query)
    yield from _usual(bench, whole)
    for word in dict.fromkeys((query, in_script(bench, query))):
        for hit in engine.analyser.hits(word, guess=False):
            yield engine.generator.subject_of(hit), unpack(hit[3])
    root = bench.compiled.alphabet.code(query) or bench.compiled.alphabet.code(straightened(query))
    yield from _usual(bench, bench.compiled.lexemes_with_root(root, False) if root else [])
    yield from _usual(bench, partial)
    if not partial and " " in query:  # Glosses leave out the "to" of "to eat", and the "the" of "the house".
        yield from _usual(bench, _by_gloss(bench, query.partition(" ")[2])[0])


def _by_gloss(bench: Bench, query: str) -> tuple[list[int], list[int]]:
    """Those with the query as one of their senses, and those with a word that starts like it."""
    query = query.casefold()
    start = re.compile(rf"(?<!\w){re.escape(query)}")
    word = re.compile(rf"{start.pattern}(?!\w)")
    matches = [(number, gloss) for number, gloss in _glosses(bench) if start.search(gloss)]
    whole = [number for number, gloss in matches if query in map(str.strip, re.split("[,;]", gloss))]
    return whole, [number for number, gloss in sorted(matches, key=lambda match: not word.search(match[1]))]


@functools.lru_cache(maxsize=4)
def _glosses(bench: Bench) -> list[tuple[int, str]]:
    """The commonest first."""
    numbers = _by_count(bench, [number for numbers in bench.lexicons.values() for number in numbers])
    return [(number, bench.compiled.lexeme(number).gloss.casefold()) for number in numbers]


def _common(bench: Bench) -> Iterator[tuple[Subject, int]]:
    """In turn from the two largest lexicons."""
    names = sorted(bench.lexicons, key=lambda name: -len(bench.lexicons[name]))[:2]
    ranked = [
        (rank, number) for name in names for rank, number in enumerate(_by_count(bench, bench.lexicons[name]))
    ]
    return _usual(bench, [number for _, number in sorted(ranked)])


def _by_count(bench: Bench, numbers: list[int]) -> list[int]:
    return sorted(numbers, key=lambda number: -bench.compiled.lexeme(number).count)


def _usual(bench: Bench, numbers: list[int]) -> Iterator[tuple[Subject, int]]:
    """Each lexeme with its default features, unless it only ever stands inside a compound."""
    for number in numbers:
        subject = Subject(number, (bench.compiled.lexeme(number).root,))
        if vector := usual_reading(bench.engine, subject, bench.space.top):
            yield subject, vector
