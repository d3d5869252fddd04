"""Word classes reduced to clauses over features, from which the planner tells what a request implies.

In `word noun = nouns plural case`, each slot is a clause: the word has the features of one of its morphs.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator
from pathlib import Path

from hornc.compiler.grammar import Grammar
from hornc.compiler.morphotactics.layouts import (
    Affixes,
    AffixLoop,
    Alternatives,
    InSequence,
    Required,
    Skipped,
    Stacked,
    StemLoop,
    StemPosition,
    WordClass,
    skipping_weight,
    slots_in,
    whole_word_features,
)
from hornc.compiler.morphotactics.slots import Slot, stacks
from hornc.errors import Place, mistake
from hornc.features.space import LISTED, SHAPE, WORD
from hornc.features.weights import Weight, complement, simplify, unify, union
from hornc.model.description import HEAD, MEMBERS, Choice, Frame

_MOST_FRAMES = 2000
_MOST_MULTIPLIED = 120

_Ways = list[tuple[Choice, ...]]
"""Alternatives, each a list of choices that must all be made."""


class FrameBuilder:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._space = grammar, grammar.space
        self._numbers: dict[Choice, int] = {}
        self._ways = functools.cache(self._ways_through)
        self._table = functools.cache(self._table_choice)
        self.frames = tuple(dict.fromkeys(frame for word in grammar.words for frame in self._of_word(word)))
        self.whole_frames = tuple(frame for word in grammar.words for frame in self._of_whole_words(word))
        self.choices = tuple(self._numbers)

    def _of_word(self, word: WordClass) -> Iterator[Frame]:
        constraints = self._constraints(self._space.only(WORD, word.name))
        for layout in word.layouts:
            stems = [item for item in layout if isinstance(item, StemPosition | StemLoop)]
            roles = "".join(MEMBERS if isinstance(stem, StemLoop) else stem.role for stem in stems)
            head = next(stem for stem in stems if isinstance(stem, StemPosition) and stem.role == HEAD)
            affixes = InSequence(
                tuple(item for item in layout if not isinstance(item, StemPosition | StemLoop))
            )
            for way in self._ways(affixes, word.place):
                table = [self._table(head.table, head)] if head.table else []
                yield self._frame(word, head.lexicon, roles, (*constraints, *way, *table))

    def _of_whole_words(self, word: WordClass) -> Iterator[Frame]:
        constraints = self._constraints(self._space.only(WORD, word.name))
        for lexicon, weight in whole_word_features(self._space, word).items():
            yield self._frame(word, lexicon, HEAD, (*constraints, Choice(weight, "")))

    def _frame(self, word: WordClass, lexicon: str, roles: str, choices: tuple[Choice, ...]) -> Frame:
        numbers = tuple(self._numbers.setdefault(choice, len(self._numbers)) for choice in choices)
        return Frame(word.name, self._grammar.lexicons.trie_of(lexicon), roles, numbers)

    def _constraints(self, word_class: int) -> list[Choice]:
        return [
            Choice(
                (*complement(self._space, (implication.condition,)), *implication.consequence),
                f"the constraint {constraint.text} forbids it ({_where(constraint.place)})",
            )
            for constraint in self._grammar.constraints
            for implication in constraint.implications
            if self._space.consistent(implication.condition & word_class)
        ]

    def _table_choice(self, name: str, stem: StemPosition) -> Choice:
        options = [self._space.only(SHAPE, LISTED)]
        for shape, cells in self._grammar.tables[name].items():
            of_shape = self._space.only(SHAPE, shape.name)
            options += simplify(
                self._space,
                (vector & of_shape for cell in cells for vector in stem.seen(self._space, cell.weight)),
            )
        return Choice(tuple(options), f"the table '{name}' has no cell for these features")

    def _ways_through(self, affixes: Affixes, place: Place) -> _Ways:
        match affixes:
            case Slot(morphs=morphs):
                return [(self._slot(affixes, [morph.weight for morph in morphs]),)]
            case Stacked(slot, least, most):
                return [(self._slot(slot, [stack.stop for stack in stacks(slot, least, most, self._space)]),)]
            case Required(weight, text):
                return [(Choice(weight, f"the word class requires {text}"),)]
            case AffixLoop(body):
                return self._ways(body, place)
            case Skipped():
                return [(Choice(skipping_weight(self._space, affixes), ""),)]
            case InSequence(items):
                ways: _Ways = [()]
                for item in items:
                    ways = [a + b for a, b in itertools.product(ways, self._ways(item, place))]
                    if len(ways) > _MOST_FRAMES:
                        raise mistake(
                            f"this word can arrange its slots in more than {_MOST_FRAMES:,} ways", place
                        )
                return ways
            case Alternatives(options):
                return self._merged([way for option in options for way in self._ways(option, place)], affixes)

    def _merged(self, ways: _Ways, affixes: Affixes) -> _Ways:
        """Make one choice of all the ways that are small when multiplied out, or frames would multiply."""
        products = [self._product(way) for way in ways]
        small = [product for product in products if product is not None]
        if len(small) < 2:
            return ways
        slots = list(dict.fromkeys(slots_in(affixes)))
        objection = "the word class does not allow these features"
        if slots:
            names = " or ".join(f"'{slot.name}'" for slot in slots)
            objection = f"no morph of the slot {names} fits these features"
            objection += f" ({_where(slots[0].place)})" if len(slots) == 1 else ""
        merged = Choice(union(self._space, *small), objection)
        return [(merged,), *(way for way, product in zip(ways, products, strict=True) if product is None)]

    def _product(self, way: tuple[Choice, ...]) -> Weight | None:
        weight = way[0].options if way else (self._space.top,)
        for choice in way[1:]:
            if len(weight) * len(choice.options) > _MOST_MULTIPLIED:
                return None
            weight = unify(self._space, weight, choice.options)
        return weight

    def _slot(self, slot: Slot, weights: list[Weight]) -> Choice:
        objection = f"no morph of the slot '{slot.name}' fits these features ({_where(slot.place)})"
        return Choice(union(self._space, *weights), objection)


def _where(place: Place) -> str:
    """The file by its bare name, so that the compiled file does not depend on where it was made."""
    return f"{Path(place.file).name}:{place.line}"
