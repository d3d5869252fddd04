"""Warnings about slots that give other words than their writer is likely to expect.

With `en [+pl, decl=en]` and `s [+pl]` in an ordinary slot, "ox" has both "oxen" and "oxs". Two morphs are
reported only with such a pair of words, since a context or a filter may well keep them apart.
"""

from __future__ import annotations

import itertools
import random
from collections.abc import Iterator

from hornc.compiler.morphotactics.layouts import Stacked, StemPosition, slots_in, unrolled
from hornc.compiler.morphotactics.slots import Morph, Slot, stacks
from hornc.errors import counted
from hornc.explain.diagnosis import swamping_slots
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import Formative, line_of, meet_all, unbounded, weight_of_lexeme
from hornc.explain.sampling import Sampler
from hornc.features.space import STANDARD, USAGE, Field
from hornc.features.weights import Weight, hull, meet, subtract
from hornc.model.description import MEMBER
from hornc.syntax import tree
from hornc.tools.check import LintWarning

_DRAWS = 60  # Random words, for each pair of morphs.


def links_that_follow_the_head(inspector: Inspector) -> Iterator[LintWarning]:
    """Affixes between two stems that test a lexical feature, which the member beside them seems to give."""
    for word in inspector.grammar.words:
        for layout in map(unrolled, word.layouts):
            stems = [(i, item) for i, item in enumerate(layout) if isinstance(item, StemPosition)]
            for (start, before), (end, after) in itertools.pairwise(stems):
                member = before if before.role == MEMBER else after
                if member.role != MEMBER or member.condition is not None:
                    continue
                for slot in (slot for item in layout[start + 1 : end] for slot in slots_in(item)):
                    if field := _lexical_feature(inspector, slot, member.lexicon):
                        message = (
                            f"the slot {slot.name} takes {field.name} from the head of the compound, "
                            "and not from the member beside it; put that member and its affixes in < >"
                        )
                        yield LintWarning(line_of(member.place), message)


def _lexical_feature(inspector: Inspector, slot: Slot, lexicon: str) -> Field | None:
    """One that a morph tests, and that some entry of the lexicon sets."""
    tested = (
        f for m in slot.morphs for v in m.features for f in inspector.space.restricted(v) if f.feature.lexical
    )
    for field in dict.fromkeys(tested):
        lexemes = map(inspector.compiled.lexeme, inspector.lexicons[lexicon])
        if any(hull(weight_of_lexeme(lexeme)) & field.mask != field.default for lexeme in lexemes):
            return field
    return None


def bounded_slots(inspector: Inspector) -> Iterator[LintWarning]:
    """Repeated slots that multiply the forms of every cell, or that cannot reach their bound."""
    yield from (LintWarning(note.line, note.text) for note in swamping_slots(inspector) if note.line)
    for item, word in inspector.graph.stacks.items():
        if item.most is not None and (longest := _longest_stack(inspector, item)) < item.most:
            message = (
                f"the slot {item.slot.name} stops at {counted(longest, 'morph')}, not {item.most}, "
                f"as no morph can come twice; write {unbounded(item)} to allow that, or lower the bound"
            )
            yield LintWarning(line_of(word.place), message)


def _longest_stack(inspector: Inspector, item: Stacked) -> int:
    depths = {0: 0}
    for number, stack in enumerate(stacks(item.slot, item.least, item.most, inspector.space)):
        depths |= {following: depths[number] + 1 for _, following in stack.moves}
    return max(depths.values())


def competing_morphs(inspector: Inspector, sampler: Sampler, varying: set[str]) -> Iterator[LintWarning]:
    """Two morphs that both give a form of one cell, where one of them was probably meant to win.

    `varying` has the slots whose free variation a spec expects.
    """
    exempt = varying | {item.slot.name for item in inspector.graph.stacks}
    for statement in (s for s in inspector.program.all(tree.Slot) if s.name.value not in exempt):
        slot = inspector.grammar.slots[statement.name.value]
        # A morph with a cost is the second form of its row, and so is meant to come beside the first.
        morphs = [morph for morph in slot.morphs if not morph.cost and morph in inspector.graph.morphs]
        for first, second in (itertools.combinations if statement.most_specific else itertools.permutations)(
            morphs, 2
        ):
            if not (statement.most_specific or _is_special_case(inspector, first, second)):
                continue
            one, other = inspector.graph.morphs[first], inspector.graph.morphs[second]
            if words := _doublet(inspector, sampler, one, other):
                both = f"{one} and '{other.form or '0'}' give both {words[0]} and {words[1]}"
                cure = f"write 'slot {slot.name} most specific' to let the first win"
                if statement.most_specific:
                    cure = "neither is more specific, so narrow one"
                yield LintWarning(line_of(second.place), f"{both}; {cure}, or list both in a spec")


def _is_special_case(inspector: Inspector, special: Morph, general: Morph) -> bool:
    space = inspector.space
    if subtract(space, special.features, general.features):
        return False
    is_narrower = bool(subtract(space, general.features, special.features))
    return is_narrower or bool(special.environments and not general.environments)


def _doublet(inspector: Inspector, sampler: Sampler, one: Formative, other: Formative) -> list[str] | None:
    """Two words with the same features, which differ only in having one morph or the other."""
    space = inspector.space
    both = meet(space, meet(space, one.weight, other.weight), (space.only(USAGE, STANDARD),))
    for start in sampler.underlying(_lexemes_for(inspector, sampler, both), both):
        if {one, other}.isdisjoint(start.formatives):
            continue
        pair = [tuple(x if f in (one, other) else f for f in start.formatives) for x in (one, other)]
        weight = inspector.resolved(
            meet(space, meet(space, start.start.weight, both), meet_all(space, pair[0]))
        )
        words = []
        for formatives in pair if weight else ():
            outcomes = inspector.deriver.run(inspector.deriver.underlying(formatives, weight), most_cost=0)
            words += [inspector.spelt(d) for d in outcomes if not d.obstacles and inspector.is_standard(d)][
                :1
            ]
        if len(set(filter(None, words))) == 2:
            return list(filter(None, words))
    return None


def _lexemes_for(inspector: Inspector, sampler: Sampler, weight: Weight) -> list[int]:
    fitting = [
        number
        for lexicon, numbers in inspector.lexicons.items()
        if sampler.can_draw(lexicon, weight)
        for number in numbers
        if meet(inspector.space, weight_of_lexeme(inspector.compiled.lexeme(number)), weight)
    ]
    return random.Random(0).choices(fitting, k=_DRAWS) if fitting else []
