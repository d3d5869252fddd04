"""Lexicon entries that are listed twice, or that no word can be made from."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from hornc.explain.bench import Bench
from hornc.explain.pieces import meet
from hornc.features.weights import Weight
from hornc.model.description import COPY, HEAD
from hornc.model.lexemes import Lexeme
from hornc.tools.check.doubts import Doubt


def doubtful_entries(bench: Bench) -> Iterator[Doubt]:
    for lexicon, numbers in bench.lexicons.items():
        heads_only = {use.role for use in bench.routes.stems() if use.lexicon == lexicon} - {COPY} == {HEAD}
        by_root: dict[str, list[Lexeme]] = defaultdict(list)
        for lexeme in map(bench.compiled.lexeme, numbers):
            earlier = by_root[lexeme.root]
            if twin := next((other for other in earlier if _same_word(bench, lexeme, other)), None):
                yield _doubt(bench, lexeme, f"is already listed, at {bench.stems.line(twin, twin.root)}")
            elif heads_only and not _has_a_word(bench, lexeme):
                yield _doubt(bench, lexeme, "has no forms: no word class allows its features")
            earlier.append(lexeme)


def _same_word(bench: Bench, first: Lexeme, second: Lexeme) -> bool:
    """Homonyms are told apart by their glosses, their spellings or their features."""
    glosses = {lexeme.gloss.lower() for lexeme in (first, second) if lexeme.gloss}
    alike = len(glosses) < 2 and first.spelling == second.spelling
    return alike and bool(meet(bench.space, _weight(first), _weight(second)))


def _has_a_word(bench: Bench, lexeme: Lexeme) -> bool:
    counts = {len(frame.stems.replace(COPY, "")) for frame in bench.compiled.description.frames}
    plan = bench.engine.generator.planner.plan
    return any(plan(bench.space.top, lexeme.lexicon, _weight(lexeme), roots) for roots in counts)


def _weight(lexeme: Lexeme) -> Weight:
    return sum((stem.weight for stem in lexeme.stems), ())


def _doubt(bench: Bench, lexeme: Lexeme, fault: str) -> Doubt:
    line = bench.stems.line(lexeme, lexeme.root)
    assert line  # Only guesses have none.
    return Doubt(line, f"the entry <{bench.grammar.alphabet.name(lexeme.root)}> {fault}")
