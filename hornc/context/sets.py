"""Finding which of the numbered sets of readings a reading is in. The answer has one bit for each set.

>>> from hornc.loading import load_engine
>>> engine, table = load_engine("am"), model.SetTable()
>>> table.named(model.POS, ["VERB"]), table.named(model.LEMMA, ["ቤት"]), table.named(model.UNIMORPH, ["PL"])
(0, 1, 2)
>>> bin(SetMatcher(engine, table.sets).sets_of("ቤቶች", "", engine.analyses("ቤቶች", guess=False)[0]))
'0b110'
"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Sequence

from hornc.analysis import LISTED_WORD, Analysis, path_of
from hornc.context.evidence import Evidence
from hornc.engine import Engine
from hornc.features.space import entails, unpack
from hornc.memo import Memo
from hornc.model import context_rules as model

_MOST_REMEMBERED = 50_000


def pos_by_characters(word: str) -> str:
    """The Universal Dependencies tag of a token that the grammar cannot read."""
    if not word or any(map(str.isalpha, word)):
        return "X"
    return {"N": "NUM", "P": "PUNCT", "S": "SYM"}.get(unicodedata.category(word[0])[0], "X")


class SetMatcher:
    """A set is tested on as little as decides it: the features, the lexeme or the spelling."""

    def __init__(self, engine: Engine, sets: Sequence[model.ReadingSet]) -> None:
        self._read, self._evidence = engine.grammar.orthography.read, Evidence(engine)
        self._named: dict[str, dict[str | bytes, int]] = {}
        self._featured, self._combined = [], []
        for number, each in enumerate(sets):
            if each.members:
                self._combined.append((1 << number, each.kind, sum(1 << n for n in set(each.members))))
            elif each.kind == model.FEATURES:
                self._featured.append((1 << number, each.features))
            for name in each.names:
                bits = self._named.setdefault(each.kind, {})
                key = self._spelling(name) if each.kind in (model.FORM, model.LEMMA) else name
                bits[key] = bits.get(key, 0) | 1 << number
        self._by_features: Memo[bytes, int] = Memo(limit=_MOST_REMEMBERED)
        self._by_word = Memo(self._of_word, limit=_MOST_REMEMBERED)
        self._completed = Memo(self._with_combinations, limit=_MOST_REMEMBERED)
        self.edge = self._completed[self._bits(model.PROPERTY, [model.EDGE])]

    def sets_of(self, word: str, tag: str, reading: Analysis | None) -> int:
        """`tag` is the one that a tagger's model gave the word, if there is a model."""
        bits = self._by_word[word] | self._bits(model.MODEL_TAG, [tag])
        if reading is None:
            return self._completed[bits | self._bits(model.POS, [pos_by_characters(word)])]
        origin = reading.origin
        bits |= self._of_features(reading) | self._bits(model.ORIGIN, [origin])
        if origin != LISTED_WORD:
            bits |= self._bits(model.PROPERTY, [model.GUESSED])
        if model.ROOT in self._named:
            bits |= self._bits(model.ROOT, [reading.root])
        if model.LEMMA in self._named:
            bits |= self._bits(model.LEMMA, [self._spelling(reading.lemma)])
        if model.SLOT in self._named:
            bits |= self._bits(model.SLOT, [segment.slot for segment in reading.segments])
        return self._completed[bits]

    def _bits(self, kind: str, names: Iterable[str | bytes]) -> int:
        bits = 0
        if known := self._named.get(kind):
            for name in names:
                bits |= known.get(name, 0)
        return bits

    def _spelling(self, text: str) -> str | bytes:
        """The same for all the ways to write a word with letters that the grammar reads alike."""
        folded = text.casefold()
        return (any(map(str.isalpha, text)) and self._read(folded)) or folded

    def _of_word(self, word: str) -> int:
        properties = {
            model.CAPITAL: word[:1].isupper(),
            model.DIGITS: any(map(str.isnumeric, word)),
            model.QUOTE: word != "" and all(map(_is_quotation_mark, word)),
        }
        return (
            self._bits(model.PROPERTY, [name for name, holds in properties.items() if holds])
            | self._bits(model.FORM, [self._spelling(word)])
            | self._bits(model.EXACT_FORM, [word])
        )

    def _of_features(self, reading: Analysis) -> int:
        packed = path_of(reading).vector
        if (bits := self._by_features.get(packed)) is not None:
            return bits
        vector = unpack(packed)
        bits = self._bits(model.POS, [reading.pos]) | self._bits(model.UNIMORPH, reading.unimorph.split(";"))
        if model.MARKED in self._named:
            bits |= self._bits(model.MARKED, [reading.pos, *self._evidence.reading_class(reading).marks])
        for bit, options in self._featured:
            for option in options:
                if entails(vector, option):
                    bits |= bit
        return self._by_features.keep(packed, bits)

    def _with_combinations(self, bits: int) -> int:
        for bit, kind, members in self._combined:
            found = bits & members
            if found == members if kind == model.ALL_OF else bool(found) == (kind == model.ANY_OF):
                bits |= bit
        return bits


def _is_quotation_mark(character: str) -> bool:
    return character in "\"'" or unicodedata.category(character) in ("Pi", "Pf")
