"""Warnings about two traps of optional slots. A word skips such a slot when none of its morphs fits.

- A value goes unmarked. If the only plural morph is for masculine nouns, a feminine noun is plural with
  no morph at all.
- A tag is lost. A constraint applies only to a word that is known to meet its left side. So the constraints
  may leave a feature of the skipped slot only one value, and yet analysis does not fill that value in.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterator

from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.compiler.morphotactics.slots import Slot
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import END, MORPH, START, Formative, line_of, written
from hornc.explain.sampling import Sampler
from hornc.features.space import SHAPE, WORD, Field, entails, unpack
from hornc.features.weights import Weight, hull, meet, most_general
from hornc.lookup.paths import AcceptingPath
from hornc.model.description import HEAD
from hornc.tools.check import LintWarning

_MOST_STEPS, _DRAWS = 3000, 300

_StemOptions = Callable[[StemPosition], list[int]]
_Possible = Callable[[int], bool]
"""Whether any word can have a structure."""


def unmarked_values(inspector: Inspector, possible: _Possible) -> Iterator[LintWarning]:
    """Feature values that a word can have with no morph to mark them."""
    space = inspector.space
    stem_options = functools.cache(functools.partial(_stem_options, inspector))
    shown = [f for f in space.fields.values() if f in space.visible or _is_tagged(inspector, f)]
    for slot in inspector.graph.optional_slots():
        for field in (f for f in shown if not f.feature.lexical and f.name not in (WORD, SHAPE)):
            silent = []
            for bit in field.bits.values() if len(field.bits) > 1 else ():
                value = field.narrow(space.top, bit)
                if _marks(slot, value):
                    search = _UnmarkedWordSearch(inspector, slot, field, value, stem_options)
                    if word := search.bare_word(possible):
                        silent.append(word)
            if silent:
                yield LintWarning(line_of(slot.place), _message(inspector, slot, field, silent))


def _marks(slot: Slot, value: int) -> bool:
    return any(entails(vector, value) for morph in slot.morphs for vector in morph.features)


def _message(inspector: Inspector, slot: Slot, field: Field, words: list[int]) -> str:
    space, word = inspector.space, words[0]
    morphs = [v for morph in slot.morphs for v in morph.features if v & field.mask == word & field.mask]
    deciding = hull(f.mask for f in space.fields.values() for v in morphs if not v & word & f.mask)
    return (
        f"{written(space, tuple(words), field.mask)} can come out with no morph, as the optional slot "
        f"{slot.name} has none for {written(space, (word,), field.mask | deciding)}; "
        "add a constraint, or a morph (0 if none is wanted)"
    )


def _stem_options(inspector: Inspector, use: StemPosition) -> list[int]:
    """The features that the entries, and their templates, can give a word."""
    space = inspector.space
    if use.role != HEAD:
        return [space.top]
    lexemes = map(inspector.compiled.lexeme, inspector.lexicons[use.lexicon])
    kinds = {tuple((stem.weight, stem.is_whole) for stem in lexeme.stems): lexeme for lexeme in lexemes}
    fillings = (f for lexeme in kinds.values() for f in inspector.stems.fillings(use, lexeme, lexeme.root))
    pairs = {(filling.entry.weight, filling.overt.weight) for filling in fillings}
    return most_general(sorted({vector for pair in pairs for vector in meet(space, *pair)}))


class _UnmarkedWordSearch:
    """For a word that skips the slot, has nothing else that could mark the value, and may have it or not."""

    def __init__(
        self, inspector: Inspector, slot: Slot, field: Field, value: int, stem_options: _StemOptions
    ) -> None:
        self._inspector, self._space, self._slot = inspector, inspector.space, slot
        self._field, self._value, self._stem_options = field, value, stem_options
        self._marking = {name for name, other in inspector.grammar.slots.items() if _marks(other, value)}
        self._options, self._ahead = functools.cache(self._find_options), functools.cache(self._find_ahead)

    def bare_word(self, possible: _Possible) -> int | None:
        pending = [(START, False, self._space.top)]
        seen = set(pending)
        for _ in itertools.takewhile(lambda _: pending, range(_MOST_STEPS)):
            node, skipped, vector = pending.pop()
            if node == END and (word := self._if_ambiguous(vector, possible)):
                return word
            for weight, skips, target in self._options(node):
                ahead = self._ahead(target, skipped or skips) & self._value
                for both in meet(self._space, (vector,), weight):
                    state = (target, skipped or skips, both)
                    if state not in seen and self._constrained(both & ahead):
                        seen.add(state)
                        pending.append(state)
        return None

    def _if_ambiguous(self, vector: int, possible: _Possible) -> int | None:
        for word in self._constrained(vector & self._value):
            others = self._field.narrow(vector, ~self._value)
            belongs = self._space.consistent(word & self._space.scope(self._value))
            if belongs and self._space.consistent(others) and possible(word) and possible(others):
                return word
        return None

    def _constrained(self, vector: int) -> Weight:
        return self._inspector.resolved((vector,)) if self._space.consistent(vector) else ()

    def _find_options(self, node: int) -> list[tuple[Weight, bool, int]]:
        """The arcs that leave the value unmarked, each with whether it skips the slot. Bare ones last."""
        options: dict[bool, list[tuple[Weight, bool, int]]] = {False: [], True: []}
        for item, target in self._inspector.graph.arcs[node]:
            if isinstance(item, StemPosition):
                weight, skips = tuple(self._stem_options(item)), False
            elif item.kind == MORPH and item.owner in self._marking:
                continue
            else:
                weight, skips = item.weight, self._slot in self._inspector.graph.left_out.get(item, ())
            bare = not (isinstance(item, Formative) and item.form)
            weight = tuple(
                v for v in weight if v & self._value & self._field.mask and not entails(v, self._value)
            )
            options[bare].append((weight, skips, target))
        return options[False] + options[True]

    def _find_ahead(self, node: int, skipped: bool) -> int:
        """What all the ways to finish the word agree on, or 0 if there is none."""
        if node == END:
            return self._space.top if skipped else 0
        return hull(
            vector
            for weight, skips, target in self._options(node)
            for vector in meet(self._space, weight, (self._ahead(target, skipped or skips) & self._value,))
        )


def lost_tags(inspector: Inspector, sampler: Sampler, possible: _Possible) -> Iterator[LintWarning]:
    """Tags that analysis loses because a skipped slot leaves a feature open. Each comes with a word."""
    marking: dict[Field, list[Slot]] = {}
    for slot in inspector.graph.optional_slots():
        fields = (f for morph in slot.morphs for v in morph.features for f in inspector.space.restricted(v))
        for field in dict.fromkeys(fields):
            if _is_tagged(inspector, field):
                marking.setdefault(field, []).append(slot)
    if not marking:
        return
    reported = set()
    for word in dict.fromkeys(sampler.words(itertools.islice(sampler.lexemes(), _DRAWS))):
        for path in inspector.paths(word):
            for field, slots in marking.items():
                found = None if field in reported else _lost(inspector, unpack(path.vector), field, possible)
                if found and (skipped := _skipped(inspector, path, slots)):
                    reported.add(field)
                    tags, value = found
                    cause = f"the optional slot {skipped.name} leaves {field.name} open"
                    message = f"{word} lacks {tags}, as {cause}; write ({skipped.name} | {value})"
                    yield LintWarning(line_of(skipped.place), message)


def _is_tagged(inspector: Inspector, field: Field) -> bool:
    rows = (*inspector.grammar.unimorph, *inspector.grammar.upos)
    return any(vector & field.mask != field.mask for row in rows for vector in row.condition)


def _lost(inspector: Inspector, reading: int, field: Field, possible: _Possible) -> tuple[str, str] | None:
    """The tags that the feature's only possible value would add, and that value."""
    space, views = inspector.space, inspector.engine.views

    def tags(vector: int) -> list[str]:
        return [views.inflection(vector).pos, *views.inflection(vector).unimorph.split(";")]

    values = [field.narrow(reading, bit) for bit in field.bits.values() if reading & bit]
    gains = {v: [tag for tag in tags(v) if tag and tag not in tags(reading)] for v in values if v != reading}
    only = list(filter(possible, values)) if any(gains.values()) else []
    if len(only) != 1 or not gains[only[0]]:
        return None
    return f"the tag {';'.join(dict.fromkeys(gains[only[0]]))}", written(space, (only[0],), field.mask)


def _skipped(inspector: Inspector, path: AcceptingPath, slots: list[Slot]) -> Slot | None:
    derivation = inspector.derivation_of(path)
    absent = (inspector.graph.left_out.get(f, ()) for f in (derivation.formatives if derivation else ()))
    return next((slot for left_out in absent for slot in left_out if slot in slots), None)
