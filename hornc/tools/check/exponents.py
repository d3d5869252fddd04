"""Feature values that come out with nothing to show for them.

An optional slot is skipped by every word that none of its morphs fits. So where a morph marks a value
only in some combinations, the other combinations have that value with no morph at all.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterator

from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.compiler.morphotactics.slots import Slot
from hornc.explain.bench import Bench
from hornc.explain.pieces import MORPH, Piece, constrained, line_of, meet, written
from hornc.explain.routes import END, START
from hornc.features.space import SHAPE, WORD, Field, entails
from hornc.features.weights import Weight, hull, most_general
from hornc.model.description import HEAD
from hornc.tools.check.doubts import Doubt
from hornc.tools.check.open_features import is_tagged

_MOST_STEPS = 3000


def silent_values(bench: Bench, possible: Callable[[int], bool]) -> Iterator[Doubt]:
    """`possible` says whether any word can have a structure."""
    space = bench.space
    stem_options = functools.cache(functools.partial(_stem_options, bench))
    shown = [f for f in space.fields.values() if f in space.visible or is_tagged(bench, f)]
    for slot in bench.routes.optional_slots():
        for field in (f for f in shown if not f.feature.lexical and f.name not in (WORD, SHAPE)):
            silent = []
            for bit in field.bits.values() if len(field.bits) > 1 else ():
                value = field.narrow(space.top, bit)
                if _marks(slot, value):
                    search = _Search(bench, slot, field, value, possible, stem_options)
                    if word := search.bare_word():
                        silent.append(word)
            if silent:
                yield Doubt(line_of(slot.place), _message(bench, slot, field, silent))


def _marks(slot: Slot, value: int) -> bool:
    return any(entails(vector, value) for morph in slot.morphs for vector in morph.features)


def _message(bench: Bench, slot: Slot, field: Field, words: list[int]) -> str:
    space, word = bench.space, words[0]
    morphs = [v for morph in slot.morphs for v in morph.features if v & field.mask == word & field.mask]
    deciding = hull(f.mask for f in space.fields.values() for v in morphs if not v & word & f.mask)
    return (
        f"{written(space, tuple(words), field.mask)} can come out with no morph, as the optional slot "
        f"{slot.name} has none for {written(space, (word,), field.mask | deciding)}; "
        "add a constraint, or a morph (0 if none is wanted)"
    )


def _stem_options(bench: Bench, use: StemPosition) -> list[int]:
    """The features that the entries, and their templates, can give a word."""
    space = bench.space
    if use.role != HEAD:
        return [space.top]
    lexemes = map(bench.compiled.lexeme, bench.lexicons[use.lexicon])
    kinds = {tuple(stem.weight for stem in lexeme.stems): lexeme for lexeme in lexemes}
    fillings = (f for lexeme in kinds.values() for f in bench.stems.fillings(use, lexeme, lexeme.root))
    pairs = {(filling[0].weight, filling[-1].weight) for filling in fillings}
    return most_general(sorted({vector for pair in pairs for vector in meet(space, *pair)}))


class _Search:
    """For a word that skips the slot, has nothing else that could mark the value, and may have it or not."""

    def __init__(
        self,
        bench: Bench,
        slot: Slot,
        field: Field,
        value: int,
        possible: Callable[[int], bool],
        stem_options: Callable[[StemPosition], list[int]],
    ) -> None:
        self._bench, self._space, self._slot = bench, bench.space, slot
        self._field, self._value, self._possible, self._stem_options = field, value, possible, stem_options
        self._marking = {name for name, other in bench.grammar.slots.items() if _marks(other, value)}
        self._options = functools.cache(self._find_options)
        self._ahead = functools.cache(self._find_ahead)

    def bare_word(self) -> int | None:
        pending = [(START, False, self._space.top)]
        seen = set(pending)
        for _ in itertools.takewhile(lambda _: pending, range(_MOST_STEPS)):
            node, skipped, vector = pending.pop()
            if node == END and (word := self._if_ambiguous(vector)):
                return word
            for weight, skips, target in self._options(node):
                ahead = self._ahead(target, skipped or skips) & self._value
                for both in meet(self._space, (vector,), weight):
                    state = (target, skipped or skips, both)
                    if state not in seen and self._constrained(both & ahead):
                        seen.add(state)
                        pending.append(state)
        return None

    def _if_ambiguous(self, vector: int) -> int | None:
        for word in self._constrained(vector & self._value):
            others = self._field.narrow(vector, ~self._value)
            belongs = self._space.consistent(word & self._space.scope(self._value))
            if belongs and self._space.consistent(others) and self._possible(word) and self._possible(others):
                return word
        return None

    def _constrained(self, vector: int) -> Weight:
        space = self._space
        return (
            constrained(space, (vector,), self._bench.grammar.constraints) if space.consistent(vector) else ()
        )

    def _find_options(self, node: int) -> list[tuple[Weight, bool, int]]:
        """The moves that leave the value unmarked, each with whether it skips the slot. Bare ones last."""
        options = []
        for item, target in self._bench.routes.moves[node]:
            if isinstance(item, StemPosition):
                weight, skips = tuple(self._stem_options(item)), False
            elif item.kind == MORPH and item.owner in self._marking:
                continue
            else:
                weight, skips = item.weight, self._slot in self._bench.routes.left_out.get(item, ())
            bare = not (isinstance(item, Piece) and item.form)
            weight = tuple(
                v for v in weight if v & self._value & self._field.mask and not entails(v, self._value)
            )
            options.append((bare, (weight, skips, target)))
        return [option for _, option in sorted(options, key=lambda pair: pair[0])]

    def _find_ahead(self, node: int, skipped: bool) -> int:
        """What all the ways to finish the word agree on, or 0 if there is none."""
        if node == END:
            return self._space.top if skipped else 0
        return hull(
            vector
            for weight, skips, target in self._options(node)
            for vector in meet(self._space, weight, (self._ahead(target, skipped or skips) & self._value,))
        )
