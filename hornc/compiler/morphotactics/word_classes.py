"""Word classes, each spelt out as the sequences of affixes and stems that it allows.

Such a sequence is a layout. `(nouns link)? nouns plural?` has two: one with one stem, and one with two.
Choices that involve only affixes stay inside a layout.
"""

from __future__ import annotations

import itertools
from collections.abc import Collection, Mapping
from typing import TypeAlias

import attrs

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import built_in, by_name, declared_twice, undeclared
from hornc.compiler.morphotactics.slots import Slot, elsewhere
from hornc.errors import Place, Problems, mistake
from hornc.features.space import FeatureSpace
from hornc.features.weights import Weight, unify, union
from hornc.model.description import COPY, HEAD, MEMBER
from hornc.syntax import tree
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

_COPY_KEYWORD = "copy"
_MOST_LAYOUTS = 500
_DEEPEST = 40


@attrs.frozen
class Required:
    weight: Weight
    text: str


@attrs.frozen
class InSequence:
    items: tuple[Affixes, ...]


@attrs.frozen
class Alternatives:
    options: tuple[Affixes, ...]


@attrs.frozen
class Skipped:
    """Stands in the place of something optional, for the words that it is not for."""

    instead_of: Affixes


@attrs.frozen
class Stacked:
    slot: Slot
    least: int
    most: int


Affixes: TypeAlias = Slot | Required | InSequence | Alternatives | Skipped | Stacked
"""A part of a word with no stem in it."""


@attrs.frozen
class StemPosition:
    lexicon: str
    table: str | None
    role: str
    place: Place = attrs.field(eq=False)
    guessable: bool = False


Layout: TypeAlias = tuple[Affixes | StemPosition, ...]


@attrs.frozen
class WordClass:
    name: str
    place: Place
    layouts: tuple[Layout, ...]


def slots_in(item: Affixes | StemPosition) -> list[Slot]:
    """In the order written, with those of every alternative."""
    match item:
        case Slot():
            return [item]
        case Stacked(slot):
            return [slot]
        case InSequence(inner) | Alternatives(inner):
            return [slot for part in inner for slot in slots_in(part)]
    return []


def skipping_weight(space: FeatureSpace, skipped: Skipped) -> Weight:
    return elsewhere(space, _marks(space, skipped.instead_of))


def _marks(space: FeatureSpace, affixes: Affixes) -> list[Weight]:
    """The features of each way to fill these affixes."""
    match affixes:
        case Slot(morphs=morphs) | Stacked(Slot(morphs=morphs)):
            return [morph.features for morph in morphs]
        case Required(weight):
            return [weight]
        case Alternatives(options):
            return [weight for option in options for weight in _marks(space, option)]
        case InSequence(items):
            weight = (space.top,)
            for item in items:
                if not (isinstance(item, Stacked) and item.least == 0):
                    weight = unify(space, weight, union(space, *_marks(space, item)))
            return [weight]
        case Skipped():
            return [(space.top,)]


def read_words(
    program: Program,
    slots: Mapping[str, Slot],
    tables: Collection[str],
    space: FeatureSpace,
    problems: Problems,
) -> tuple[WordClass, ...]:
    statements = by_name(program.all(tree.Word), problems)
    lexicons = {statement.name.value: statement.name for statement in program.all(tree.Lexicon)}
    parts = {name: statement for name, statement in statements.items() if statement.is_part}
    names = [*lexicons.values(), *(s.name for s in program.all(tree.Slot)), *(p.name for p in parts.values())]
    for name in names:
        with problems.gathered():
            if name.value in (_COPY_KEYWORD, "head"):
                raise built_in(name)
            if (first := next(other for other in names if other.value == name.value)) is not name:
                raise declared_twice(name, first)
    reader = _LayoutReader(slots, parts, lexicons, tables, space, problems)
    words = []
    for key, statement in statements.items():
        with problems.gathered():
            faults = reader.faults
            layouts = reader.layouts(statement.layout, (statement.name,))
            if not statement.is_part and reader.faults == faults:
                with_roles = dict.fromkeys(_with_roles(layout, statement.name) for layout in layouts)
                words.append(WordClass(key, statement.name.place, tuple(with_roles)))
    return tuple(words)


@attrs.define
class _LayoutReader:
    slots: Mapping[str, Slot]
    parts: Mapping[str, tree.Word]
    lexicons: Collection[str]
    tables: Collection[str]
    space: FeatureSpace
    problems: Problems
    faults: int = 0

    def layouts(self, layout: tree.Layout, within: tuple[Text, ...]) -> list[Layout]:
        """The alternatives, which are kept apart only where they differ in their stems."""
        with self.problems.gathered():
            return self._read(layout, within)
        self.faults += 1
        return [()]

    def _read(self, layout: tree.Layout, within: tuple[Text, ...]) -> list[Layout]:
        match layout:
            case Text():
                return self._named(layout, within)
            case tree.Requirement(text):
                return [(Required(weight_of(self.space, text), text.value),)]
            case tree.StemUse(lexicon, table, head):
                if lexicon.value not in self.lexicons:
                    raise undeclared(lexicon, "lexicon", self.lexicons)
                if table and table.value not in self.tables:
                    raise undeclared(table, "table of templates", self.tables)
                role = HEAD if head else MEMBER
                return [(StemPosition(lexicon.value, table.value if table else None, role, lexicon.place),)]
            case tree.InOrder(items):
                return _joined([self.layouts(item, within) for item in items], within[0])
            case tree.AnyOf(options):
                layouts = [found for option in options for found in self.layouts(option, within)]
                affixes = [_as_affixes([found]) for found in layouts]
                return [(Alternatives(tuple(filter(None, affixes))),)] if all(affixes) else layouts
            case tree.Repeated(item, least, most):
                return _repeated(self.layouts(item, within), least, most, within[0])

    def _named(self, name: Text, within: tuple[Text, ...]) -> list[Layout]:
        if name.value in self.slots:
            return [(self.slots[name.value],)]
        if name.value in self.lexicons:
            return self._read(tree.StemUse(name), within)
        if name.value == _COPY_KEYWORD:
            return [(StemPosition("", None, COPY, name.place),)]
        if name.value in self.parts:
            if name.value in [outer.value for outer in within] or len(within) > _DEEPEST:
                raise mistake(f"the part '{name.value}' is defined in terms of itself", name.place)
            return self.layouts(self.parts[name.value].layout, (*within, name))
        if name.value in self.tables:
            raise mistake(
                f"a table needs a lexicon to take its roots from, as in {name.value}(verbs)", name.place
            )
        raise undeclared(name, "slot, part or lexicon", [*self.slots, *self.parts, *self.lexicons])


def _as_affixes(layouts: list[Layout]) -> Affixes | None:
    """The layouts as one run of affixes, if they have no stem."""
    items = tuple(item for item in layouts[0] if not isinstance(item, StemPosition))
    if len(layouts) > 1 or len(items) < len(layouts[0]):
        return None
    return items[0] if len(items) == 1 else InSequence(items)


def _joined(choices: list[list[Layout]], word: Text) -> list[Layout]:
    layouts: list[Layout] = [()]
    for options in choices:
        layouts = [start + end for start, end in itertools.product(layouts, options)]
        if len(layouts) > _MOST_LAYOUTS:
            raise mistake(f"this word can arrange its stems in more than {_MOST_LAYOUTS} ways", word.place)
    return layouts


def _repeated(layouts: list[Layout], least: int, most: int, word: Text) -> list[Layout]:
    once = _as_affixes(layouts)
    if once is None:
        return [found for count in range(least, most + 1) for found in _joined([layouts] * count, word)]
    if isinstance(once, Slot) and most > 1:
        return [(Stacked(once, least, most),)]
    runs = [InSequence((once,) * count) if count else Skipped(once) for count in range(least, most + 1)]
    return [(Alternatives(tuple(runs)),)]


def _with_roles(layout: Layout, word: Text) -> Layout:
    """Make the last stem the head unless one is marked, and tie each copy to the stem before it."""
    items, stems = list(layout), {i: item for i, item in enumerate(layout) if isinstance(item, StemPosition)}
    if not stems:
        message = "every form of a word needs a stem: name a lexicon in it, and not as optional"
        raise mistake(message, word.place)
    previous = stems[min(stems)]
    if previous.role == COPY:
        raise mistake("'copy' repeats the stem before it, and here there is none", previous.place)
    marked, members = ([i for i in stems if stems[i].role == role] for role in (HEAD, MEMBER))
    head, *others = marked or members[-1:]
    if others:
        raise mistake("a word has only one head", stems[others[0]].place)
    for i, stem in stems.items():
        if i == head:
            stem = attrs.evolve(stem, role=HEAD, guessable=True)
        elif stem.role == COPY:
            stem = attrs.evolve(previous, role=COPY)
        elif stem.table:
            raise mistake("in a compound, only the head can take templates; mark it with 'head'", stem.place)
        items[i] = previous = stem
    return tuple(items)
