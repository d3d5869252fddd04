"""The rules that come before a grammar's own: they fill in copies, check contexts and place infixes.

A morph with contexts leaves a marker in its slot, and a word survives only if these rules remove it.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Sequence

import attrs

from hornc.compiler.morphotactics.layouts import (
    Affixes,
    AffixLoop,
    Alternatives,
    InSequence,
    Stacked,
    StemPosition,
    WordClass,
    slots_in,
    unrolled,
)
from hornc.compiler.morphotactics.slots import AFFIX, INFIX, REDUPLICANT, Environment, Morph, Slot
from hornc.compiler.rules.cases import Ban, Case, Rule
from hornc.errors import Place, Problems, is_combining, mistake
from hornc.features.space import WORD, FeatureSpace
from hornc.features.weights import Weight
from hornc.fst.regex import NOTHING, Chain, Either, OneOf, Regex, Star, literal
from hornc.model.alphabet import JOIN, Alphabet, without_edges

_SITE = 0x100000  # It and the marks of batches lie beyond every marker.
_BATCH = 100
_MARK_PASSES = 2  # Each swaps neighbours, so a mark can move past two others.


@attrs.frozen
class PlacingStep:
    """What one word class does with one infix or copy."""

    marker: str
    word_class: Weight
    rules: Sequence[Rule]


@attrs.frozen
class Placing:
    copies: tuple[PlacingStep, ...]
    contexts: Rule
    infixes: tuple[PlacingStep, ...]

    @property
    def rules(self) -> list[Rule]:
        copying, infixing = (
            [r for step in steps for r in step.rules] for steps in (self.copies, self.infixes)
        )
        return [*copying, self.contexts, *infixing]


def read_placing(
    slots: Iterable[Slot],
    words: Sequence[WordClass],
    alphabet: Alphabet,
    space: FeatureSpace,
    place: Place,
    problems: Problems,
) -> Placing:
    marked = [morph for slot in slots for morph in slot.morphs if morph.marker]
    markers = "".join(morph.marker for morph in marked)
    copies, infixes = [], []
    for word in words:
        word_class = (space.only(WORD, word.name),)
        with problems.gathered():
            for slot, is_prefix in _from_the_stem_outwards(word).items():
                for morph in slot.morphs:
                    others = markers.replace(morph.marker, "")
                    blank = Rule(f"{morph.kind} {morph.name}", morph.place, passed=others)
                    if morph.kind == REDUPLICANT:
                        copies.append(
                            PlacingStep(morph.marker, word_class, _copying(morph, word_class, blank))
                        )
                    elif morph.kind == INFIX:
                        rules = _infixing(morph, word_class, blank, is_prefix, alphabet)
                        infixes.append(PlacingStep(morph.marker, word_class, rules))
    cases = tuple(
        Case(m.marker, ("",), s.left, Chain((literal(without_edges(m.form)), s.right)), (space.top,))
        for m in marked
        if m.kind == AFFIX
        for s in m.environments
    )
    affixes, waiting = ("".join(m.marker for m in marked if m.kind == kind) for kind in (AFFIX, INFIX))
    bans = tuple(
        Ban(Chain((e.left, literal(m.marker + without_edges(m.form)), e.right)), rival.weight)
        for m in marked
        for rival in m.rivals
        for e in rival.environments
    )
    contexts = Rule("contexts of morphs", place, cases, bans, markers=affixes, passed=waiting)
    return Placing(tuple(copies), contexts, tuple(infixes))


def ordering_marks(alphabet: Alphabet, space: FeatureSpace, place: Place) -> tuple[Rule, ...]:
    """The rules that come last: they put a letter's marks in the order in which words are read."""
    marks = {code: name for name, code in alphabet.codes.items() if all(map(is_combining, name))}
    cases = tuple(
        Case(a, (b, a), NOTHING, literal(b), (space.top,), a + b)
        for a, b in itertools.permutations(marks, 2)
        if alphabet.code(marks[a] + marks[b]) == b + a
    )
    return (Rule("order of marks", place, cases),) * _MARK_PASSES if cases else ()


def _from_the_stem_outwards(word: WordClass) -> dict[Slot, bool]:
    """The slots after the last stem and then the others, each with whether a stem follows it."""
    order: list[tuple[Slot, bool]] = []
    for layout in map(unrolled, word.layouts):
        last = max(i for i, item in enumerate(layout) if isinstance(item, StemPosition))
        before, after = (
            [s for item in side for s in slots_in(item)] for side in (layout[:last], layout[last:])
        )
        found = [*((slot, False) for slot in after), *((slot, True) for slot in reversed(before))]
        at = len(order)
        for pair in reversed(dict.fromkeys(found)):  # A slot that is new goes before the one outside it.
            if pair in order:
                at = order.index(pair)
            else:
                order.insert(at, pair)
        for slot in dict(found):
            if any(morph.kind == INFIX for morph in slot.morphs) and (
                sum(_most_uses(slot, item) for item in layout) > 1
                or {(slot, True), (slot, False)} <= {*order}
            ):
                message = f"the slot '{slot.name}' has an infix, so it can come only once in a word"
                raise mistake(f"{message}, and on one side of the stem", word.place)
    return dict(order)


def _most_uses(slot: Slot, item: Affixes | StemPosition) -> int:
    match item:
        case Stacked(repeated, _, most):
            return (most or 2) * (repeated is slot)
        case AffixLoop(body):
            return 2 * _most_uses(slot, body)
        case InSequence(items):
            return sum(_most_uses(slot, inner) for inner in items)
        case Alternatives(options):
            return max(_most_uses(slot, option) for option in options)
    return int(item is slot)


def _copying(morph: Morph, word_class: Weight, blank: Rule, edge: str = "") -> list[Rule]:
    """A case must rule out every earlier one, so among many, a first rule picks a batch of them."""
    batches = [morph.environments[i : i + _BATCH] for i in range(0, len(morph.environments), _BATCH)]
    marks = "".join(chr(_SITE + 1 + i) for i in range(len(batches))) if len(batches) > 1 else morph.marker
    choosing, writing = [], []
    for mark, batch in zip(marks, batches, strict=True):
        choosing += [Case(morph.marker, (mark,), *sides, word_class) for sides in _merged(batch)]
        writing += [Case(mark, (edge + s.form + edge,), s.left, s.right, word_class) for s in batch]
    rule = attrs.evolve(blank, markers=morph.marker)
    if len(batches) == 1:
        return [attrs.evolve(rule, cases=tuple(writing))]
    # If the morph comes twice, the context of one has the other's mark in it.
    return [
        attrs.evolve(rule, cases=tuple(choosing)),
        attrs.evolve(rule, cases=tuple(writing), passed=rule.passed + marks),
    ]


def _infixing(
    morph: Morph, word_class: Weight, blank: Rule, is_prefix: bool, alphabet: Alphabet
) -> list[Rule]:
    """Mark every site that has the context, move the marker to the nearest, and write the morph there."""
    site = chr(_SITE)
    between = Star(OneOf(frozenset(alphabet.codes.values())))  # Any symbols, and so no other site.

    def beside(neighbour: str, on_the_left: bool) -> tuple[Regex, Regex]:
        if on_the_left:
            return Chain((literal(neighbour), between)), NOTHING
        return NOTHING, Chain((between, literal(neighbour)))

    marking = tuple(Case("", (site,), *sides, word_class) for sides in _merged(morph.environments))
    moving = (
        Case(site, (morph.marker,), *beside(morph.marker, is_prefix), word_class),
        Case(site, ("",), NOTHING, NOTHING, word_class),
        Case(morph.marker, ("",), *beside(site, not is_prefix), word_class),
    )
    return [
        attrs.evolve(blank, cases=marking, passed=blank.passed + morph.marker),
        attrs.evolve(blank, cases=moving, markers=morph.marker),
        *_copying(morph, word_class, blank, JOIN),
    ]


def _merged(environments: Iterable[Environment]) -> list[tuple[Regex, Regex]]:
    """Their contexts, with those that share a side made one."""
    rights: dict[Regex, list[Regex]] = defaultdict(list)
    for environment in environments:
        rights[environment.left].append(environment.right)
    lefts: dict[Regex, list[Regex]] = defaultdict(list)
    for left, options in rights.items():
        lefts[Either(tuple(options))].append(left)
    return [(Either(tuple(options)), right) for right, options in lefts.items()]
