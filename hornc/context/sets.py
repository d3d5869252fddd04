"""Finding which of the numbered sets of readings a reading is in. The answer has one bit for each set.

>>> from hornc.loading import load_engine
>>> engine, table = load_engine("am"), model.SetTable()
>>> table.named(model.POS, ["VERB"]), table.named(model.LEMMA, ["ቤት"]), table.named(model.UNIMORPH, ["PL"])
(0, 1, 2)
>>> bin(SetMatcher(engine.views, table.sets).sets_of("ቤቶች", "", engine.analyses("ቤቶች", guess=False)[0]))
'0b110'
"""

from __future__ import annotations

import functools
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence

from hornc.analysis import Analysis, headword_of, path_of
from hornc.features.space import unpack
from hornc.features.weights import hull
from hornc.memo import Memo, weakly
from hornc.model import context_rules as model
from hornc.model.alphabet import STEM_END_BYTE
from hornc.morphology.views import LISTED_WORD, Headword, Inflection, Views

_MOST_REMEMBERED = 50_000
_AT_ONCE = 20


def pos_by_characters(word: str) -> str:
    """The Universal Dependencies tag of a token that the grammar cannot read."""
    if not word or any(map(str.isalpha, word)):
        return "X"
    return {"N": "NUM", "P": "PUNCT", "S": "SYM"}.get(unicodedata.category(word[0])[0], "X")


class SetMatcher:
    """A set is tested on as little as decides it: the inflection, the headword or the spelling."""

    def __init__(self, views: Views, sets: Sequence[model.ReadingSet]) -> None:
        self._views, self._grammar = views, views.grammar
        self._named: dict[str, dict[str | bytes, int]] = defaultdict(dict)
        self._featured, combinations = [], []
        for number, each in enumerate(sets):
            if each.members:
                combinations.append((1 << number, each.kind, sum(1 << n for n in set(each.members))))
            elif each.kind == model.FEATURES:
                self._featured += [(1 << number, ~option) for option in each.features]
            for name in each.names:
                bits = self._named[each.kind]
                key = self._spelling(name) if each.kind in (model.FORM, model.LEMMA) else name
                bits[key] = bits.get(key, 0) | 1 << number
        tags = views.grammar.description.tags
        self._tests_affixes = any(tag.slot in self._named[model.SLOT] for tag in tags if not tag.is_template)
        self._tested = views.grammar.space.tested_by(~barred for _, barred in self._featured)
        self._by_vector = Memo(weakly(self._of_vector), _MOST_REMEMBERED)
        self._by_features = Memo(weakly(self._of_features), _MOST_REMEMBERED)
        self._by_inflection = Memo(weakly(self._of_inflection), _MOST_REMEMBERED)
        self._by_headword = Memo(weakly(self._of_headword), _MOST_REMEMBERED)
        # A run of combinations has few members, so its results are seldom new.
        runs = [combinations[start : start + _AT_ONCE] for start in range(0, len(combinations), _AT_ONCE)]
        self._runs = [
            (
                hull(members for *_, members in run),
                Memo(functools.partial(_combined, run), _MOST_REMEMBERED),
            )
            for run in runs
        ]
        self._completed = Memo(weakly(self._with_combinations), _MOST_REMEMBERED)
        self.edge = self._completed[self._bits(model.PROPERTY, [model.EDGE])]

    def sets_of(self, word: str, tag: str, reading: Analysis | None) -> int:
        """`tag` is the one that a tagger's model gave the word, if there is a model."""
        if reading is None:
            return self._completed[
                self._of_token(word, tag) | self._bits(model.POS, [pos_by_characters(word)])
            ]
        return self.sets_of_each(word, tag, [reading])[0]

    def sets_of_each(self, word: str, tag: str, readings: Sequence[Analysis]) -> list[int]:
        shared, found = self._of_token(word, tag), []
        for reading in readings:
            _, entry, text, vector, _ = path_of(reading)
            bits = shared | self._by_vector[vector] | self._by_headword[headword_of(reading), entry]
            if self._tests_affixes or text.count(STEM_END_BYTE) > 1:
                bits |= self._bits(model.SLOT, [segment.slot for segment in reading.segments])
            found.append(self._completed[bits])
        return found

    def _of_token(self, word: str, tag: str) -> int:
        """The sets that do not depend on the reading."""
        named = self._named
        bits = named[model.FORM].get(self._spelling(word), 0) | named[model.EXACT_FORM].get(word, 0)
        if word[:1].isupper():
            bits |= named[model.PROPERTY].get(model.CAPITAL, 0)
        if any(map(str.isnumeric, word)):
            bits |= named[model.PROPERTY].get(model.DIGITS, 0)
        if word and not word[0].isalpha() and all(map(_is_quotation_mark, word)):
            bits |= named[model.PROPERTY].get(model.QUOTE, 0)
        return bits | named[model.MODEL_TAG].get(tag, 0)

    def _bits(self, kind: str, names: Iterable[str]) -> int:
        bits = 0
        if known := self._named[kind]:
            for name in names:
                bits |= known.get(name, 0)
        return bits

    def _spelling(self, text: str) -> str | bytes:
        """The same for all the ways to write a word with letters that the grammar reads alike."""
        folded = text.casefold()
        return (any(map(str.isalpha, text)) and self._grammar.orthography.read(folded)) or folded

    def _of_inflection(self, inflection: Inflection) -> int:
        vector, pos = inflection.vector, inflection.pos
        tags = inflection.unimorph.split(";")
        bits = self._bits(model.POS, [pos]) | self._bits(model.UNIMORPH, tags)
        if self._named[model.MARKED]:
            bits |= self._bits(model.MARKED, [pos, *filter(None, tags), *self._views.reader.marks(vector)])
        return bits

    def _of_vector(self, packed: bytes) -> int:
        """An inflection lacks the hidden features, which a set may test."""
        return (
            self._by_inflection[self._views.inflections[packed]]
            | self._by_features[unpack(packed) & self._tested]
        )

    def _of_features(self, vector: int) -> int:
        return hull([bit for bit, barred in self._featured if not vector & barred])

    def _of_headword(self, key: tuple[Headword, int]) -> int:
        """With its entry, as a stem's slot is its lexicon."""
        (lemma, root, _, origin), entry = key
        named = self._named
        lexicon = self._grammar.description.lexicons[self._grammar.lexeme_at(entry).lexicon]
        bits = (
            named[model.ROOT].get(root, 0)
            | named[model.ORIGIN].get(origin, 0)
            | named[model.SLOT].get(lexicon, 0)
        )
        if origin != LISTED_WORD:
            bits |= named[model.PROPERTY].get(model.GUESSED, 0)
        return bits | named[model.LEMMA].get(self._spelling(lemma), 0)

    def _with_combinations(self, bits: int) -> int:
        for members, run in self._runs:
            bits |= run[bits & members]
        return bits


def _is_quotation_mark(character: str) -> bool:
    return character in "\"'" or unicodedata.category(character) in ("Pi", "Pf")


def _combined(combinations: list[tuple[int, str, int]], bits: int) -> int:
    for bit, kind, members in combinations:
        found = bits & members
        if found == members if kind == model.ALL_OF else bool(found) == (kind == model.ANY_OF):
            bits |= bit
    return bits
