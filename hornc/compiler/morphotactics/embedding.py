"""Words inside words, whose features are not those of the whole.

A word has one feature structure. So where an inner word needs its own, the compiler works its features out
beforehand, and leaves morphs that carry none.

In `<nouns link?> nouns`, the member has two forms. One has the link, and only entries that allow the link's
features can stand before it: German Arbeit-s-zeit. The other has no link, and takes the other entries:
Haus-boot.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping

import attrs

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.morphotactics.layouts import (
    Affixes,
    AffixLoop,
    Alternatives,
    InSequence,
    Layout,
    Projection,
    Required,
    Skipped,
    Stacked,
    StemLoop,
    StemPosition,
    skipping_weight,
    stems_in,
)
from hornc.compiler.morphotactics.slots import Slot
from hornc.errors import Place, mistake
from hornc.features.space import USAGE, WORD, FeatureSpace
from hornc.features.weights import Weight, hull, simplify, unify
from hornc.model.description import MEMBER
from hornc.syntax import tree

_MOST_MEMBER_FORMS = 100

_Choices = list[tuple[Layout, Weight]]
"""Each way to choose a member's morphs, with the features that they give it."""


def as_member(space: FeatureSpace, layouts: list[Layout], place: Place) -> list[Layout]:
    """A layout for each choice of morphs, in which only the stem knows the features."""
    found: list[Layout] = []
    for layout in layouts:
        stems = stems_in(layout)
        if len(stems) != 1 or stems[0].role != MEMBER or stems[0].table or stems[0].condition is not None:
            raise mistake(
                "between < and > goes one lexicon with its affixes, and no head or templates", place
            )
        for items, weight in _in_sequence(space, layout, place):
            found.append(
                tuple(attrs.evolve(stems[0], condition=weight) if i is stems[0] else i for i in items)
            )
    return found


def _in_sequence(space: FeatureSpace, items: Layout, place: Place) -> _Choices:
    choices: _Choices = [((), (space.top,))]
    for item in items:
        choices = [
            (start + end, both)
            for start, first in choices
            for end, second in _choices(space, item, place)
            if (both := unify(space, first, second))
        ]
        if len(choices) > _MOST_MEMBER_FORMS:
            raise mistake(f"this member has more than {_MOST_MEMBER_FORMS} forms", place)
    return choices


def _choices(space: FeatureSpace, item: Affixes | StemPosition | StemLoop, place: Place) -> _Choices:
    usage = space.fields[USAGE]
    match item:
        case Slot(morphs=morphs):
            _check_rivals(item, lambda weight: all(v | usage.mask == space.top for v in weight))
            bare = [
                attrs.evolve(m, features=(space.top,), weight=(usage.narrow(space.top, hull(m.weight)),))
                for m in morphs
            ]
            features = (simplify(space, (vector | usage.mask for vector in m.weight)) for m in morphs)
            return [
                ((attrs.evolve(item, morphs=(m,)),), weight) for m, weight in zip(bare, features, strict=True)
            ]
        case Required(weight):
            return [((), weight)]
        case Skipped():
            return [((), skipping_weight(space, item))]
        case InSequence(items):
            return _in_sequence(space, items, place)
        case Alternatives(options):
            return [choice for option in options for choice in _choices(space, option, place)]
        case StemPosition():
            return [((item,), (space.top,))]
    raise mistake("nothing between < and > can be repeated; put * after the >", place)


def _check_rivals(slot: Slot, is_visible: Callable[[Weight], bool]) -> None:
    """A morph that wins in a context is judged by the features of the whole word."""
    for rival in (rival for morph in slot.morphs for rival in morph.rivals if not is_visible(rival.weight)):
        raise mistake(
            f"the slot '{slot.name}' is used inside another word, where a morph cannot win by both its "
            "features and its context; give the other morphs contexts or features that exclude this one",
            rival.place,
        )


def as_base(
    space: FeatureSpace,
    layouts: list[Layout],
    inner: tree.Word,
    outer: tree.Word,
    parts: Mapping[str, tree.Word],
) -> list[Layout]:
    """A word class as the base of another, as `adj` is in `word verb = adj ize`.

    The features that only the inner class has take their defaults, and are forgotten. So are those that both
    classes give a value in brackets, such as the part of speech.
    """
    fixed, forgotten = space.only(WORD, inner.name.value), space.fields[WORD].mask
    replaced = _stated_by(space, inner, parts) & _stated_by(space, outer, parts)
    for field in (field for field in space.fields.values() if not field.feature.lexical):
        owners = field.feature.word_classes
        if field.name in replaced:
            forgotten |= field.mask
        elif inner.name.value in owners and outer.name.value not in owners:
            fixed = fixed if field.feature.hidden else field.narrow(fixed, field.default)
            forgotten = forgotten | field.mask
    projector = _Projector(space, Projection(fixed, forgotten))
    return list(map(projector.layout, layouts))


def _stated_by(space: FeatureSpace, word: tree.Word, parts: Mapping[str, tree.Word]) -> set[str]:
    """The features in the brackets of a word's own line, and of the parts that stand in it."""
    items: list[tree.Layout] = (
        [*word.layout.options] if isinstance(word.layout, tree.AnyOf) else [word.layout]
    )
    unread = dict(parts)
    for item in items:
        if isinstance(item, tree.InOrder):
            items += item.items
        elif isinstance(item, tree.Text) and item.value in unread:
            items.append(unread.pop(item.value).layout)
    weights = (weight_of(space, item.features) for item in items if isinstance(item, tree.Requirement))
    return {field.name for weight in weights for vector in weight for field in space.restricted(vector)}


@attrs.define
class _Projector:
    space: FeatureSpace
    projection: Projection
    slots: dict[Slot, Slot] = attrs.Factory(dict)

    def layout(self, layout: Layout) -> Layout:
        return tuple(map(self._item, layout))

    def _item(self, item: Affixes | StemPosition | StemLoop) -> Affixes | StemPosition | StemLoop:
        match item:
            case StemPosition():
                return attrs.evolve(item, projections=(*item.projections, self.projection))
            case StemLoop(options):
                return StemLoop(tuple(map(self.layout, options)))
        return self._affixes(item)

    def _affixes(self, affixes: Affixes) -> Affixes:
        match affixes:
            case Slot():
                return self._slot(affixes)
            case Required(weight, text):
                return Required(self._weight(weight), text)
            case Skipped():
                return Required(self._weight(skipping_weight(self.space, affixes)), "what its base has")
            case Stacked(slot, least, most):
                return Stacked(self._slot(slot), least, most)
            case AffixLoop(body):
                return AffixLoop(self._affixes(body))
            case InSequence(items):
                return InSequence(tuple(map(self._affixes, items)))
            case Alternatives(options):
                return Alternatives(tuple(map(self._affixes, options)))

    def _slot(self, slot: Slot) -> Slot:
        _check_rivals(slot, lambda weight: self._weight(weight) in ((), weight))
        morphs = (
            attrs.evolve(morph, features=self._weight(morph.features), weight=weight)
            for morph in slot.morphs
            if (weight := self._weight(morph.weight))
        )
        return self.slots.setdefault(slot, attrs.evolve(slot, morphs=tuple(morphs)))

    def _weight(self, weight: Weight) -> Weight:
        return self.projection.of(self.space, weight)
