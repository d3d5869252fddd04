"""Reading the `word` and `part` statements, and spelling each word class out as its layouts."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Iterable, Iterator, Mapping

import attrs

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import built_in, by_name, declared_twice, undeclared
from hornc.compiler.morphotactics.embedding import as_base, as_member
from hornc.compiler.morphotactics.layouts import (
    Affixes,
    AffixLoop,
    Alternatives,
    InSequence,
    Layout,
    Required,
    Skipped,
    Stacked,
    StemLoop,
    StemPosition,
    WordClass,
    slots_in,
    stems_in,
)
from hornc.compiler.morphotactics.slots import Slot
from hornc.errors import Problems, mistake
from hornc.features.space import FeatureSpace
from hornc.model.description import COPY, HEAD, MEMBER
from hornc.syntax import tree
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

_COPY_KEYWORD = "copy"
_MOST_LAYOUTS = 500
_DEEPEST, _MOST_PARTS, _MOST_ITEMS = 40, 2000, 20_000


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
    reader = _LayoutReader(slots, statements, lexicons, tables, space, problems)
    words = []
    for key, statement in statements.items():
        with problems.gathered():
            faults, reader.steps = reader.faults, 0
            try:
                layouts = reader.layouts(statement.layout, (statement.name,))
            except _TooLarge as error:
                problems.add(str(error), statement.name.place)
                break  # Those that use it would only say the same.
            if not statement.is_part and reader.faults == faults:
                with_roles = dict.fromkeys(_with_roles(layout, statement.name) for layout in layouts)
                words.append(WordClass(key, statement.name.place, tuple(with_roles)))
    return tuple(words)


@attrs.define
class _LayoutReader:
    slots: Mapping[str, Slot]
    words: Mapping[str, tree.Word]  # The word classes and the parts.
    lexicons: Collection[str]
    tables: Collection[str]
    space: FeatureSpace
    problems: Problems
    faults: int = 0
    steps: int = 0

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
                layouts = _joined([self.layouts(item, within) for item in items], within[0])
                return [_with_free_loops(self.space, layout) for layout in layouts]
            case tree.AnyOf(options):
                layouts = [found for option in options for found in self.layouts(option, within)]
                affixes = [_as_affixes([found]) for found in layouts]
                return [(Alternatives(tuple(filter(None, affixes))),)] if all(affixes) else layouts
            case tree.Repeated(item, least, most):
                layouts = self.layouts(item, within)
                if most is not None:
                    return _within_limit(_repeated(layouts, least, most, within[0]))
                return (
                    _within_limit(_looped(layouts, least, tree.first_in(item)))
                    if layouts != [()]
                    else layouts
                )
            case tree.Member(item):
                layouts = self.layouts(item, within)
                return (
                    as_member(self.space, layouts, tree.first_in(item).place) if layouts != [()] else layouts
                )

    def _named(self, name: Text, within: tuple[Text, ...]) -> list[Layout]:
        if name.value in self.slots:
            return [(self.slots[name.value],)]
        if name.value in self.lexicons:
            return self._read(tree.StemUse(name), within)
        if name.value == _COPY_KEYWORD:
            return [(StemPosition("", None, COPY, name.place),)]
        if name.value in self.words:
            return self._inner(self.words[name.value], (*within, name))
        if name.value in self.tables:
            raise mistake(
                f"a table needs a lexicon to take its roots from, as in {name.value}(verbs)", name.place
            )
        raise undeclared(
            name, "slot, part, lexicon or word class", [*self.slots, *self.words, *self.lexicons]
        )

    def _inner(self, word: tree.Word, within: tuple[Text, ...]) -> list[Layout]:
        """A part, or a word class that another is built on. Its name is the last of `within`."""
        *outer, name = within
        if name.value in [other.value for other in outer]:
            kind, advice = "part" if word.is_part else "word class", "to repeat something, put * after it"
            raise mistake(f"the {kind} '{name.value}' is defined in terms of itself; {advice}", name.place)
        if len(outer) > _DEEPEST:
            raise _TooLarge(f"parts can be nested only {_DEEPEST} deep")
        self.steps += 1
        if self.steps > _MOST_PARTS:
            raise _TooLarge(f"written out, this has more than {_MOST_PARTS:,} parts")
        layouts = self.layouts(word.layout, within)
        built = [self.words[other.value] for other in outer if not self.words[other.value].is_part]
        if word.is_part or not built:
            return layouts
        parts = {key: other for key, other in self.words.items() if other.is_part}
        return as_base(self.space, layouts, word, built[-1], parts)


class _TooLarge(Exception):
    """It is reported at the statement being read, wherever inside it the limit was passed."""


def _within_limit(layouts: list[Layout]) -> list[Layout]:
    """Repetitions inside repetitions multiply."""
    if any(itertools.islice(_written_out(itertools.chain(*layouts)), _MOST_ITEMS, None)):
        raise _TooLarge(f"written out, this has more than {_MOST_ITEMS:,} slots and stems")
    return layouts


def _written_out(items: Iterable[Affixes | StemPosition | StemLoop]) -> Iterator[object]:
    for item in items:
        match item:
            case InSequence(inner) | Alternatives(inner):
                yield from _written_out(inner)
            case AffixLoop(body) | Skipped(body):
                yield from _written_out([body])
            case StemLoop(options):
                yield from _written_out(itertools.chain(*options))
            case _:
                yield item


def _as_affixes(layouts: list[Layout]) -> Affixes | None:
    """The layouts as one run of affixes, if they have no stem."""
    items = tuple(item for item in layouts[0] if not isinstance(item, StemPosition | StemLoop))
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


def _looped(layouts: list[Layout], least: int, start: Text) -> list[Layout]:
    once = _as_affixes(layouts)
    if isinstance(once, Slot):
        return [(Stacked(once, least, None),)]
    if _may_be_empty(once) if once else not all(map(stems_in, layouts)):
        raise mistake("this can be empty, so it could repeat without end", start.place)
    if once:
        return [(AffixLoop(once) if least else Alternatives((Skipped(once), AffixLoop(once))),)]
    for stem in (stem for layout in layouts for stem in stems_in(layout)):
        if stem.role != MEMBER or stem.table:
            raise mistake("a stem that repeats cannot be the head, a copy, or take templates", stem.place)
    # The last time round stands outside the loop, where its stem can be the head.
    return [*[()] * (not least), *layouts, *((StemLoop(tuple(layouts)), *last) for last in layouts)]


def _with_free_loops(space: FeatureSpace, layout: Layout) -> Layout:
    """A loop may be skipped if the word has its features already: `voice voice*` or `case (ki case)*`."""
    items: list[Affixes | StemPosition | StemLoop] = []
    for item in layout:
        match item:
            case Stacked(slot, 0, None) if items[-1:] == [slot]:
                items[-1] = Stacked(slot, 1, None)
                continue
            case Alternatives((Skipped(), AffixLoop() as loop)):
                marking = (s for s in slots_in(loop) if any(m.features != (space.top,) for m in s.morphs))
                if all(slot in items for slot in marking):
                    item = Alternatives((Required((space.top,), "[]"), loop))
        items.append(item)
    return tuple(items)


def _may_be_empty(affixes: Affixes) -> bool:
    match affixes:
        case Slot(morphs=morphs):
            return not all(morph.name for morph in morphs)
        case Stacked(slot, least):
            return not least or _may_be_empty(slot)
        case InSequence(items):
            return all(map(_may_be_empty, items))
        case Alternatives(options):
            return any(map(_may_be_empty, options))
    return not isinstance(affixes, AffixLoop)


def _with_roles(layout: Layout, word: Text) -> Layout:
    """Make the last stem the head unless one is marked, and tie each copy to the stem before it."""
    items, stems = list(layout), {i: item for i, item in enumerate(layout) if isinstance(item, StemPosition)}
    if not stems:
        message = "every form of a word needs a stem: name a lexicon in it, and not as optional"
        raise mistake(message, word.place)
    previous = stems[min(stems)]
    if previous.role == COPY:
        raise mistake("'copy' repeats the stem before it, and here there is none", previous.place)
    marked, members = (
        [i for i, s in stems.items() if s.role == role and s.condition is None] for role in (HEAD, MEMBER)
    )
    if not marked + members:
        raise mistake("a word needs a head, which is a stem outside < >", word.place)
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
