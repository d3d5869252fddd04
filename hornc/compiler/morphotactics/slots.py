"""Affix slots and their morphs. A row with several forms, such as `ku/~hu`, gives a morph for each.

>>> from hornc.compiler.grammar import read_grammar
>>> from hornc.io.sources import Sources, find_grammar
>>> grammar = read_grammar(Sources(find_grammar("am")))
>>> "oc_" in [morph.name for slot in grammar.slots.values() for morph in slot.morphs]
True
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator

import attrs

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import by_name
from hornc.compiler.declarations.patterns import Patterns, Variables
from hornc.compiler.declarations.symbols import alternatives_in, form_of
from hornc.compiler.declarations.variables import assignments, bindings_in, sides_of
from hornc.errors import Place, Problems, mistake
from hornc.features.space import FeatureSpace
from hornc.features.weights import Weight, complement, subtract, unify
from hornc.fst.regex import NOTHING, Regex
from hornc.model.alphabet import JOIN, Alphabet
from hornc.syntax import tree
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

AFFIX, REDUPLICANT, INFIX = "affix", "reduplicant", "infix"

_FIRST_MARKER = 0x1000
_MOST_COPIES = 10_000
_MOST_STACKS = 2000


@attrs.frozen
class Environment:
    """A context in which a morph can stand, and its symbols there."""

    form: str
    left: Regex
    right: Regex


@attrs.frozen(eq=False)
class Morph:
    name: str  # Its form as listed. Empty for a zero morph.
    form: str  # Empty too for an infix or a copy, whose symbols come from its settings.
    gloss: str
    features: Weight
    weight: Weight  # The features, and who may use this form.
    cost: int
    environments: tuple[Environment, ...]
    marker: str  # Stands in the place of a morph that has contexts, until they have been looked for.
    place: Place
    kind: str = AFFIX
    rivals: tuple[Morph, ...] = ()  # The more specific morphs that win over it in their contexts.

    @property
    def underlying(self) -> str:
        return (JOIN if self.name and self.kind != INFIX else "") + self.marker + self.form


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
    repeats: list[Morph]  # In a slot with no limit, the morphs that add nothing and so lead back here.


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
        if statement.most_specific:
            morphs = [_as_elsewhere_case(morph, morphs, count + i, space) for i, morph in enumerate(morphs)]
        slots[name] = Slot(name, statement.name.place, tuple(morphs))
        count += len(morphs)
    return slots


def _as_elsewhere_case(morph: Morph, others: list[Morph], number: int, space: FeatureSpace) -> Morph:
    """The morph, less the words of more specific ones: `s [+pl]` gives way to `en [+pl, decl=en]`."""
    weight, rivals = morph.weight, []
    for other in (other for other in others if not subtract(space, other.features, morph.features)):
        is_narrower = bool(subtract(space, morph.features, other.features))
        if other.kind == AFFIX and other.environments:
            if morph.kind == AFFIX and (is_narrower or not morph.environments):
                rivals.append(other)
        elif is_narrower:
            weight = subtract(space, weight, other.weight)
    if rivals and not morph.environments:
        anywhere = Environment(morph.form, NOTHING, NOTHING)
        morph = attrs.evolve(morph, environments=(anywhere,), marker=chr(_FIRST_MARKER + number))
    # A rival that fits all this morph's words needs no features, so it wins inside a compound's member too.
    rivals = [
        r if subtract(space, weight, r.weight) else attrs.evolve(r, weight=(space.top,)) for r in rivals
    ]
    return attrs.evolve(morph, weight=weight, rivals=tuple(rivals))


def _morphs(row: tree.Morph, number: int, patterns: Patterns, space: FeatureSpace) -> Iterator[Morph]:
    features, gloss = weight_of(space, row.features), row.gloss.value if row.gloss else ""
    variables = {binding.variable.value for binding in bindings_in(sides_of(row.contexts))}
    for i, listed in enumerate(alternatives_in(row.forms, space)):
        is_infix = listed.text.value.startswith("<") and listed.text.value.endswith(">")
        text = listed.text.part(1, len(listed.text.value) - 2) if is_infix else listed.text
        parts = _parts(text, variables, patterns.alphabet)
        if is_infix and not (any(parts) and row.contexts):
            message = "an infix has a form, and a context that says where it goes, as in: <um> / __ Vowel"
            raise mistake(message, listed.text.place)
        kind = INFIX if is_infix else AFFIX if all(isinstance(p, str) for p in parts) else REDUPLICANT
        form = _filled(parts, {}) if kind == AFFIX else ""
        environments = [
            s for context in row.contexts for s in _environments(parts, context, patterns, text.place)
        ]
        yield Morph(
            name=patterns.alphabet.name(form) if kind == AFFIX else listed.text.value,
            form=form,
            gloss=gloss,
            features=features,
            weight=unify(space, features, (listed.usage,)),
            cost=listed.cost,
            environments=tuple(
                sorted(dict.fromkeys(environments), key=lambda environment: -len(environment.form))
            ),
            marker=chr(_FIRST_MARKER + number + i) if environments else "",
            place=listed.text.place,
            kind=kind,
        )


def _parts(form: Text, variables: Collection[str], alphabet: Alphabet) -> list[str | Text]:
    """A form as symbols, and the variables among them. Both are read longest first."""
    names = sorted({*variables, *alphabet.codes}, key=len, reverse=True) if variables else []
    parts: list[str | Text] = []
    start = 0
    for match in re.finditer("|".join(map(re.escape, names)), form.value):
        if match.group() in variables:
            before = form.part(start, match.start() - start)
            parts += [form_of(alphabet, before, "+"), form.part(match.start(), len(match.group()))]
            start = match.end()
    return [*parts, form_of(alphabet, form.part(start, len(form.value)), "+")]


def _filled(parts: list[str | Text], variables: Variables) -> str:
    for part in parts:
        if isinstance(part, Text) and part.value not in variables:
            raise mistake(f"each context of this morph must say what '{part.value}' copies", part.place)
    return "".join(variables[part.value] if isinstance(part, Text) else part for part in parts)


def _environments(
    parts: list[str | Text], context: tree.Context, patterns: Patterns, place: Place
) -> list[Environment]:
    ways = assignments(patterns, sides_of([context]), place)
    if len(ways) > _MOST_COPIES:
        message = f"this morph could copy more than {_MOST_COPIES:,} strings; copy fewer symbols"
        raise mistake(f"{message}, or put 'copy' in the word to repeat the whole stem", place)
    return [
        Environment(
            _filled(parts, way), patterns.regex(context.left, way), patterns.regex(context.right, way)
        )
        for way in ways
    ]


def elsewhere(space: FeatureSpace, weights: Iterable[Weight]) -> Weight:
    """The words that none of these options is for. An option with no features is free, and binds nobody."""
    return complement(space, tuple(v for weight in weights if weight != (space.top,) for v in weight))


def stacks(slot: Slot, least: int, most: int | None, space: FeatureSpace) -> list[Stack]:
    """A slot used several times. Each morph must add a feature, and no morph that fits may be left out.

    With no `most`, morphs that add nothing may come too, any number of times.
    """
    keys: list[tuple[int, Weight]] = [(0, (space.top,))]
    found = []
    for count, used in keys:
        is_free = most is not None or count < least
        adding = [
            m
            for m in slot.morphs
            if (is_free and m.features == (space.top,)) or subtract(space, used, m.features)
        ]
        stop = unify(space, used, elsewhere(space, (m.features for m in adding))) if count >= least else ()
        moves = []
        for morph in adding if most is None or count < most else ():
            if after := unify(space, used, morph.features):
                if (key := (least if most is None else count + 1, after)) not in keys:
                    keys.append(key)
                moves.append((morph, keys.index(key)))
        repeats = [morph for morph in slot.morphs if most is None and morph.name and morph not in adding]
        found.append(Stack(used, stop, moves, repeats))
        if len(keys) > _MOST_STACKS:
            raise mistake(f"this slot's morphs can be stacked in more than {_MOST_STACKS:,} ways", slot.place)
    return found
