"""How much of a corpus the lexicon knows, in tokens and in types, and which words it lacks.

>>> import hornc
>>> coverage = measure(hornc.load("am"), Counter({"ቤቶች": 3, "house": 1}), lambda stage, share: None)
>>> coverage.known, coverage.foreign
(Tally(tokens=3, types=1), Tally(tokens=1, types=1))
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import attrs

from hornc.analysis import marked_features
from hornc.errors import printable
from hornc.induction.frequencies import known_paths
from hornc.io.terminal import Progress
from hornc.language import Language, engine_of
from hornc.lookup.compiled import SearchTooLong
from hornc.text.formats.lines import tsv_row

_MANY_READINGS = 6


@attrs.define
class Tally:
    tokens: int = 0
    types: int = 0

    def add(self, tokens: int, types: int = 1) -> None:
        self.tokens += tokens
        self.types += types


@attrs.frozen
class Coverage:
    words: Tally = attrs.Factory(Tally)
    known: Tally = attrs.Factory(Tally)
    foreign: Tally = attrs.Factory(Tally)
    ambiguous: Tally = attrs.Factory(Tally)
    very_ambiguous: Tally = attrs.Factory(Tally)
    readings: Tally = attrs.Factory(Tally)
    unknown: Counter[str] = attrs.Factory(Counter)  # Those that are written in the language's letters.


def measure(language: Language, counts: Counter[str], progress: Progress) -> Coverage:
    engine, coverage = engine_of(language), Coverage()
    for done, (word, count) in enumerate(counts.items()):
        if not done % 1000:
            progress("analysing", done / len(counts))
        readings = len(known_paths(engine, word))
        coverage.words.add(count)
        coverage.readings.add(count * readings, readings)
        if readings > _MANY_READINGS:
            coverage.very_ambiguous.add(count)
        if readings > 1:
            coverage.ambiguous.add(count)
        if readings:
            coverage.known.add(count)
        elif engine.grammar.orthography.foreign_letter(word):
            coverage.foreign.add(count)
        else:
            coverage.unknown[word] = count
    return coverage


def summary(coverage: Coverage) -> str:
    words, known = coverage.words, coverage.known
    unknown = Tally(coverage.unknown.total(), len(coverage.unknown))

    def ratios(label: str, part: Tally, whole: Tally, layout: str = ".1%") -> tuple[str, str, str]:
        tokens, types = part.tokens / (whole.tokens or 1), part.types / (whole.types or 1)
        return label, format(tokens, layout), format(types, layout)

    rows = [
        ("", "tokens", "types"),
        ("words", f"{words.tokens:,}", f"{words.types:,}"),
        ratios("  known", known, words),
        ratios("  unknown", unknown, words),
        ratios("  in other letters", coverage.foreign, words),
        ratios("readings of a known word", coverage.readings, known, ".2f"),
        ratios("  more than 1", coverage.ambiguous, known),
        ratios(f"  more than {_MANY_READINGS}", coverage.very_ambiguous, known),
    ]
    return "".join(f"{label:<24} {tokens:>11} {types:>9}\n" for label, tokens, types in rows)


def unknown_as_text(language: Language, coverage: Coverage, most: int) -> Iterator[str]:
    for done, (word, count, root, pos, features) in enumerate(_unknown_words(language, coverage, most)):
        if not done:
            can_guess = engine_of(language).grammar.can_guess
            yield f"\ncommonest unknown words{', each with its best guess' * can_guess}:\n"
        guess = f"<{root}>  {pos}  {features}" if root else ""
        yield printable(f"{count:>8}  {word}  {guess}").rstrip() + "\n"


def unknown_as_tsv(language: Language, coverage: Coverage, most: int) -> Iterator[str]:
    yield tsv_row(("word", "count", "root", "pos", "features"))
    yield from map(tsv_row, _unknown_words(language, coverage, most))


def _unknown_words(language: Language, coverage: Coverage, most: int) -> Iterator[tuple[str, ...]]:
    for word, count in coverage.unknown.most_common(most):
        try:
            best = language.analyze(word)[0]
        except (IndexError, SearchTooLong):
            yield word, str(count), "", "", ""
        else:
            yield word, str(count), best.root, best.pos, str(marked_features(best) or "")
