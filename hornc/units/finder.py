"""Finding units: all the readings of a few words, or the units among the chosen readings of a sentence.

Each lexeme has a bit for each pattern whose first word it could be, and likewise for the second word. So one
AND rules out nearly every pair of neighbours.

>>> from hornc.loading import load_engine
>>> engine, words = load_engine("am"), ["ወደ", "አዲስ", "አበባ", "ሄዶ", "ነበር"]
>>> spans = engine.units.spans(words, [engine.analyses(word, guess=False)[0] for word in words])
>>> [(span.start, span.end, span.reading.gloss) for span in spans]
[(1, 3, 'Addis Ababa'), (3, 5, 'go')]
"""

from __future__ import annotations

import functools
import itertools
import operator
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import attrs

from hornc.analysis import Analysis, path_of
from hornc.features.weights import hull
from hornc.memo import Memo, weakly
from hornc.model.container import damaged, from_json
from hornc.model.units import UNITS_SECTION, UnitClasses
from hornc.morphology.analyser import Analyser
from hornc.morphology.views import Views
from hornc.tokens import Token, in_script, sentence_spans
from hornc.units.patterns import Member, Pattern, Vocabulary, fields_in, vector_of
from hornc.units.readings import class_name_of, with_gloss

_NO_READING = -1


class UnitSpan(NamedTuple):
    start: int  # The position of its first word.
    end: int  # That after its last.
    reading: Analysis


class _PatternBits(Memo[int, int]):
    """For an entry of the lexicon, the patterns in which it could be the word at one position."""

    def __init__(self, vocabulary: Vocabulary, members: Iterable[Member]) -> None:
        super().__init__(weakly(self._of_entry))
        self._vocabulary, self._of_all = vocabulary, 0
        self._named: dict[int | str, int] = defaultdict(int)  # By lexeme, or by the name of a lexicon.
        heads = []
        for number, member in enumerate(members):
            listed = vocabulary.listed[member.written] if member.written else []
            for key in [member.word.lexicon] if member.word.lexicon else map(vocabulary.lexeme, listed):
                self._named[key] |= 1 << number
            if not (listed or member.word.lexicon) and (member.is_fixed or not member.written):
                self._of_all |= 1 << number
            if not (member.written or member.word.lexicon):
                heads.append((1 << number, member.options))
        self[_NO_READING] = self._of_all
        self._heads, self._by_features = heads, Memo(weakly(self._of_features))
        space = vocabulary.grammar.space
        tested = fields_in(space, space.tested_by(option for _, options in heads for option in options))
        self._tested = sum(field.mask for field in tested)

    def of_any(self, readings: Iterable[Analysis]) -> int:
        return self._of_all | hull(self[path_of(reading).entry] for reading in readings)

    def allowed_by(self, reading: Analysis | None) -> int:
        """A head that can be any word is ruled out by its features instead."""
        return self._by_features[0 if reading is None else vector_of(reading) & self._tested]

    def _of_features(self, tested: int) -> int:
        space = self._vocabulary.grammar.space
        vector = tested | space.top & ~self._tested
        return ~sum(
            bit for bit, options in self._heads if not any(space.consistent(vector & x) for x in options)
        )

    def _of_entry(self, entry: int) -> int:
        named, number = self._named, self._vocabulary.grammar.arrays.lexeme_of(entry)
        return self._of_all | named.get(number, 0) | named.get(self._vocabulary.lexicon(entry), 0)


class UnitFinder:
    def __init__(self, analyser: Analyser, views: Views) -> None:
        self.vocabulary, grammar = Vocabulary(analyser, views), views.grammar
        try:  # A file that was compiled before there were units has none.
            self.classes = from_json(UnitClasses, grammar.sections.get(UNITS_SECTION, b"{}")).classes
        except (ValueError, TypeError):
            raise damaged(grammar.description.name, "its units are unreadable") from None

    @functools.cached_property
    def patterns(self) -> list[Pattern]:
        return [
            Pattern(self.vocabulary, unit, row, entry)
            for unit in self.classes
            for entry in unit.entries or [None]
            for row in unit.rows
            if entry is None or len(entry.words) == sum(not word.written for word in row.words)
        ]

    @functools.cached_property
    def _bits(self) -> list[_PatternBits]:
        return [_PatternBits(self.vocabulary, (each.members[i] for each in self.patterns)) for i in (0, 1)]

    @functools.cached_property
    def _longest(self) -> int:
        """The most words in a unit, which may have another inside it."""
        return 2 * max(len(row.words) for unit in self.classes for row in unit.rows) - 1

    @functools.cached_property
    def _outer(self) -> int:
        """The patterns whose head can itself be a unit, as when a compound verb is in a compound tense."""
        return sum(1 << i for i, pattern in enumerate(self.patterns) if pattern.name and pattern.head == 0)

    def analyses(self, text: str, guess: bool) -> list[Analysis]:
        """The readings of some words as one unit, best first."""
        if not (self.classes and 1 < len(words := text.split()) <= self._longest):
            return []
        readings, (first, second) = [self.vocabulary.readings(word, guess) for word in words], self._bits
        starting = self._starting(words, readings, first.of_any(readings[0]) & second.of_any(readings[1]))
        found = [unit for size, unit in starting if size == len(words)]
        mask, distinct = self.vocabulary.grammar.space.distinguishing, dict[object, Analysis]()
        for unit in sorted(found, key=lambda unit: -unit.score):
            key = (class_name_of(unit), unit.lemma, path_of(unit).entry, vector_of(unit) & mask)
            distinct.setdefault(key, attrs.evolve(unit, word=text))
        # If the network has the form too, its readings stand, and the unit adds only its meaning.
        glosses = {unit.lemma: unit.gloss for unit in found if not class_name_of(unit)}
        forms = self.vocabulary.readings(text, guess=False) if glosses else []
        return [with_gloss(form, glosses.get(form.lemma, "")) for form in forms] or list(distinct.values())

    def spans(self, words: Sequence[str], chosen: Sequence[Analysis | None]) -> list[UnitSpan]:
        """The units of a sentence. Of two that overlap, the earlier wins, and then the longer."""
        if not self.classes:
            return []
        first, second = self._bits
        entries = [_NO_READING if reading is None else reading._path.entry for reading in chosen]
        pairs = list(
            map(operator.and_, map(first.__getitem__, entries), map(second.__getitem__, entries[1:]))
        )
        spans, end = [], 0
        for start in itertools.compress(itertools.count(), pairs):
            bits = pairs[start] & first.allowed_by(chosen[start]) & second.allowed_by(chosen[start + 1])
            if bits and start >= end:
                near = slice(start, start + self._longest)
                readings = [() if reading is None else (reading,) for reading in chosen[near]]
                spelt = in_script(words[near], readings)
                if found := list(self._starting(spelt, readings, bits)):
                    size, unit = max(found, key=operator.itemgetter(0))
                    spans.append(UnitSpan(start, end := start + size, unit))
        return spans

    def marked(self, tokens: list[Token]) -> list[Token]:
        """Whole sentences whose tokens have at most one reading, with a `unit` for those that are in one."""
        chosen = [token.analyses[0] if token.analyses else None for token in tokens]
        for span in sentence_spans([token.sentence for token in tokens]):
            for start, end, unit in self.as_tokens(tokens[span], chosen[span]):
                covered = slice(span.start + start, span.start + end)
                tokens[covered] = (attrs.evolve(token, unit=unit) for token in tokens[covered])
        return tokens

    def as_tokens(
        self, tokens: Sequence[Token], chosen: Sequence[Analysis | None]
    ) -> Iterator[tuple[int, int, Token]]:
        """The start and the end of each unit, with a token that covers it."""
        for start, end, reading in self.spans([token.word for token in tokens], chosen):
            first, text = tokens[start], " ".join(token.word for token in tokens[start:end])
            yield start, end, Token(text, first.start, tokens[end - 1].end, first.sentence, (reading,))

    def _starting(
        self, words: Sequence[str], readings: Sequence[Sequence[Analysis]], bits: int
    ) -> Iterator[tuple[int, Analysis]]:
        """The units that start at the first word, each after its number of words. `bits` are the patterns."""
        while bits:
            pattern = self.patterns[(bits & -bits).bit_length() - 1]
            bits &= bits - 1  # Clears the lowest, which is this pattern's.
            size = len(pattern.members)
            for unit in pattern.readings(words[:size], readings[:size]) if size <= len(words) else ():
                yield size, unit
                if not pattern.name and size < len(words):
                    outer = self._outer & self._bits[1].of_any(readings[size])
                    around = self._starting([unit.word, *words[size:]], [[unit], *readings[size:]], outer)
                    yield from ((size + more - 1, whole) for more, whole in around)
