"""Affix slots and their morphs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import attrs

from hornc.compiler.feature_system import weight_of
from hornc.compiler.forms import alternatives_in
from hornc.compiler.names import by_name
from hornc.compiler.patterns import Patterns
from hornc.compiler.rules import Case, Rule
from hornc.errors import Place, Problems, mistake
from hornc.features.space import FeatureSpace
from hornc.features.weights import Weight, complement, subtract, unify
from hornc.fst import regex
from hornc.fst.regex import Chain, Regex
from hornc.runtime.alphabet import JOIN, without_edges
from hornc.syntax import tree
from hornc.syntax.includes import Program

_FIRST_MARKER = 0x1000
_MOST_STACKS = 2000


@attrs.frozen(eq=False)
class Morph:
    form: str
    gloss: str
    features: Weight
    weight: Weight  # The features, and who may use this form.
    cost: int
    contexts: tuple[tuple[Regex, Regex], ...]
    marker: str  # Stands before a morph that has contexts, until they have been checked.
    place: Place

    @property
    def underlying(self) -> str:
        return (JOIN if self.form else "") + self.marker + self.form


@attrs.frozen(eq=False)
class Slot:
    name: str
    place: Place
    morphs: tuple[Morph, ...]


@attrs.frozen
class Stack:
    """A state of a repeated slot: what has been used so far, what may follow, and who may stop here."""

    used: Weight
    stop: Weight
    moves: list[tuple[Morph, int]]


def read_slots(
    program: Program, patterns: Patterns, space: FeatureSpace, problems: Problems
) -> dict[str, Slot]:
    slots, count = {}, 0
    for name, statement in by_name(program.all(tree.Slot), problems).items():
        morphs: list[Morph] = []
        if not statement.morphs:
            problems.add("this slot has no morphs", statement.name.place)
        for row in statement.morphs:
            with problems.gathered():
                morphs += list(_morphs(row, count + len(morphs), patterns, space))
        slots[name] = Slot(name, statement.name.place, tuple(morphs))
        count += len(morphs)
    return slots


def _morphs(row: tree.Morph, number: int, patterns: Patterns, space: FeatureSpace) -> Iterator[Morph]:
    features = weight_of(space, row.features)
    contexts = tuple(
        (patterns.regex(context.left), patterns.regex(context.right)) for context in row.contexts
    )
    for i, form in enumerate(alternatives_in(row.forms, patterns.alphabet, space, "+")):
        marker = chr(_FIRST_MARKER + number + i) if contexts else ""
        weight = unify(space, features, (form.usage,))
        gloss = row.gloss.value if row.gloss else ""
        yield Morph(form.symbols, gloss, features, weight, form.cost, contexts, marker, form.text.place)


def context_rule(slots: Iterable[Slot], space: FeatureSpace, place: Place) -> Rule:
    """The first rule of every cascade: it removes each marker whose morph is in one of its contexts."""
    morphs = [morph for slot in slots for morph in slot.morphs if morph.marker]
    cases = [
        Case(
            morph.marker, ("",), left, Chain((regex.literal(without_edges(morph.form)), right)), (space.top,)
        )
        for morph in morphs
        for left, right in morph.contexts
    ]
    return Rule("contexts of morphs", place, tuple(cases), markers="".join(morph.marker for morph in morphs))


def elsewhere(space: FeatureSpace, weights: Iterable[Weight]) -> Weight:
    """The words that none of these options is for. An option with no features is free, and binds nobody."""
    return complement(space, tuple(v for weight in weights if weight != (space.top,) for v in weight))


def stacks(slot: Slot, least: int, most: int, space: FeatureSpace) -> list[Stack]:
    """A slot used several times. Each morph must add a feature, and no morph that fits may be left out."""
    keys: list[tuple[int, Weight]] = [(0, (space.top,))]
    found = []
    for count, used in keys:
        adding = [m for m in slot.morphs if m.features == (space.top,) or subtract(space, used, m.features)]
        stop = (
            unify(space, used, elsewhere(space, (morph.features for morph in adding)))
            if count >= least
            else ()
        )
        moves = []
        for morph in adding if count < most else ():
            if after := unify(space, used, morph.features):
                if (count + 1, after) not in keys:
                    keys.append((count + 1, after))
                moves.append((morph, keys.index((count + 1, after))))
        found.append(Stack(used, stop, moves))
        if len(keys) > _MOST_STACKS:
            raise mistake(f"this slot's morphs can be stacked in more than {_MOST_STACKS:,} ways", slot.place)
    return found
