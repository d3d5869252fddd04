"""The syntax tree: statements as they are written. The compiler looks their names up.

Its classes are used as `tree.Rule`, `tree.Slot` and so on, since the compiler has a checked `Rule` and `Slot`
of its own.
"""

from __future__ import annotations

from bisect import bisect_right
from pathlib import Path
from typing import TypeAlias

import attrs

from hornc.errors import Place


@attrs.frozen(eq=False)
class Source:
    """One file of a grammar."""

    path: Path
    name: str
    text: str = attrs.field(repr=False)
    _line_starts: list[int] = attrs.field(init=False, repr=False)

    @_line_starts.default
    def _find_line_starts(self) -> list[int]:
        return [0, *(i + 1 for i, character in enumerate(self.text) if character == "\n")]

    def place(self, offset: int, width: int = 1) -> Place:
        line = bisect_right(self._line_starts, offset)
        start = self._line_starts[line - 1]
        end = self._line_starts[line] - 1 if line < len(self._line_starts) else len(self.text)
        return Place(self.name, line, offset - start + 1, self.text[start:end], width)


@attrs.frozen
class Text:
    """A name, a form or a feature structure as written, without the quotes around it if it had any."""

    value: str
    source: Source = attrs.field(repr=False)
    offset: int
    quoted: bool = False

    @property
    def place(self) -> Place:
        return self.source.place(self.offset, len(self.value))

    def part(self, start: int, width: int) -> Text:
        return attrs.evolve(self, value=self.value[start : start + width], offset=self.offset + start)


# Patterns


@attrs.frozen
class SymbolSet:
    """Groups of members joined by operators: `a b - c & d` has three groups and two operators."""

    groups: tuple[tuple[Text | SymbolSet, ...], ...]
    operators: tuple[str, ...]


@attrs.frozen
class Edge:
    mark: Text


@attrs.frozen
class Concatenation:
    items: tuple[Pattern, ...]


@attrs.frozen
class Alternation:
    options: tuple[Pattern, ...]


@attrs.frozen
class Repetition:
    item: Pattern
    unbounded: bool  # `*` if so, otherwise `?`.


@attrs.frozen
class Negation:
    item: Pattern


@attrs.frozen
class Binding:
    item: Pattern
    variable: Text


Pattern: TypeAlias = Text | SymbolSet | Edge | Concatenation | Alternation | Repetition | Negation | Binding


def first_text(pattern: Pattern) -> Text:
    """Where a pattern starts, for messages about it."""
    match pattern:
        case Text():
            return pattern
        case Edge(mark):
            return mark
        case SymbolSet(groups):
            return first_text(groups[0][0])
        case Concatenation(items) | Alternation(items):
            return first_text(items[0])
        case _:
            return first_text(pattern.item)


@attrs.frozen
class Context:
    left: Pattern | None
    right: Pattern | None


# The order of slots in a word


@attrs.frozen
class Requirement:
    features: Text


@attrs.frozen
class StemUse:
    lexicon: Text
    table: Text | None = None
    head: bool = False


@attrs.frozen
class InOrder:
    items: tuple[Layout, ...]


@attrs.frozen
class AnyOf:
    options: tuple[Layout, ...]


@attrs.frozen
class Repeated:
    item: Layout
    least: int
    most: int | None  # None for no limit.


@attrs.frozen
class Member:
    """A member of a compound that has features of its own."""

    item: Layout


Layout: TypeAlias = Text | Requirement | StemUse | InOrder | AnyOf | Repeated | Member


def first_in(layout: Layout) -> Text:
    """Where a layout starts, for messages about it."""
    match layout:
        case Text():
            return layout
        case Requirement(text) | StemUse(text):
            return text
        case InOrder(items) | AnyOf(items):
            return first_in(items[0])
        case Repeated(item) | Member(item):
            return first_in(item)


def has_loop(layout: Layout) -> bool:
    match layout:
        case InOrder(items) | AnyOf(items):
            return any(map(has_loop, items))
        case Repeated(item, _, most):
            return most is None or has_loop(item)
    return False


# Sets of readings


@attrs.frozen
class Listing:
    """Readings that have one of some lemmas, roots or the like: `lemma {be have}`."""

    kind: Text
    names: tuple[Text, ...]


@attrs.frozen
class Complement:
    member: Readings


@attrs.frozen
class Combination:
    members: tuple[Readings, ...]
    is_union: bool


Readings: TypeAlias = Text | Requirement | Listing | Complement | Combination


# Statements


class Statement:
    __slots__ = ()


@attrs.frozen
class LanguageName(Statement):
    code: Text
    name: Text | None


@attrs.frozen
class Include(Statement):
    path: Text


@attrs.frozen
class Limit(Statement):
    arcs: int


@attrs.frozen
class Symbols(Statement):
    names: tuple[Text, ...]
    kind: str  # The keyword: symbols, unwritten or abstract.


@attrs.frozen
class SameLetters(Statement):
    letters: tuple[Text, ...]


@attrs.frozen
class Ignore(Statement):
    """Marks to pass over when reading a word. The bare word `case` stands for capitals."""

    marks: tuple[Text, ...]
    case_pairs: tuple[tuple[Text, ...], ...]


@attrs.frozen
class Script(Statement):
    rows: tuple[tuple[Text, ...], ...]


@attrs.frozen
class RunningText(Statement):
    rows: tuple[tuple[Text, ...], ...]


@attrs.frozen
class Table(Statement):
    """`numbers`, `romanization` or `paradigm`, whose rows are read by the compiler."""

    keyword: Text
    name: Text | None
    rows: tuple[tuple[Text, ...], ...]


@attrs.frozen
class Notation(Statement):
    name: Text
    as_typed: bool
    rows: tuple[tuple[Text, ...], ...]


@attrs.frozen
class PatternDefinition(Statement):
    """A `class`, whose pattern is a set, or a `pattern`."""

    name: Text
    pattern: Pattern


@attrs.frozen
class FeatureDefinition:
    name: Text
    modifiers: tuple[Text, ...]
    values: tuple[Text, ...]  # Empty for a +/- feature and for one that holds others.
    nested: tuple[FeatureDefinition, ...]
    default: Text | None


@attrs.frozen
class FeatureBlock(Statement):
    word_classes: tuple[Text, ...]
    definitions: tuple[FeatureDefinition, ...]


@attrs.frozen
class Bundle(Statement):
    name: Text
    features: Text


@attrs.frozen
class Constraint(Statement):
    condition: Text
    consequence: Text | None  # None for `never`.
    both_ways: bool


@attrs.frozen
class Default(Statement):
    features: Text
    condition: Text


@attrs.frozen
class TagBlock(Statement):
    scheme: str
    rows: tuple[tuple[Text, ...], ...]  # A condition, then its tags.


@attrs.frozen
class Labels(Statement):
    rows: tuple[tuple[Text, Text], ...]  # A feature's name or a structure, and its label.


@attrs.frozen
class Glosses(Statement):
    rows: tuple[tuple[Text, Text], ...]  # A structure, and the note that it adds to an inherited gloss.


@attrs.frozen
class Lemma(Statement):
    condition: Text
    citation: Text
    kept: tuple[Text, ...]


@attrs.frozen
class Comparison:
    first: Text
    equal: bool
    second: Text


@attrs.frozen
class Shape(Statement):
    name: Text
    items: tuple[Pattern, ...]
    comparisons: tuple[Comparison, ...]


@attrs.frozen
class Templates(Statement):
    name: Text
    shapes: tuple[Text, ...]
    like: Text | None
    rows: tuple[tuple[Text, ...], ...]


@attrs.frozen
class Morph:
    forms: Text
    gloss: Text | None
    features: Text | None
    contexts: tuple[Context, ...]


@attrs.frozen
class Slot(Statement):
    name: Text
    morphs: tuple[Morph, ...]
    most_specific: bool


@attrs.frozen
class Word(Statement):
    """A `word` class, or a `part` that word classes share."""

    name: Text
    layout: Layout
    is_part: bool


@attrs.frozen
class Entry:
    root: Text
    stem: Text | None
    gloss: Text | None
    features: Text | None
    use: Text | None


@attrs.frozen
class Lexicon(Statement):
    name: Text
    path: Text | None = None
    features: Text | None = None
    entries: tuple[Entry, ...] = ()


@attrs.frozen
class Guess(Statement):
    lexicon: Text
    features: Text | None
    like: Text | None
    cost: float
    pattern: Pattern | None


@attrs.frozen
class Misspellings(Statement):
    rows: tuple[tuple[Text, ...], ...]


@attrs.frozen
class Ranking(Statement):
    path: Text


@attrs.frozen
class Change:
    target: Pattern
    replacement: Pattern | None  # None in a filter, which forbids its target.
    contexts: tuple[Context, ...]
    condition: Text | None


@attrs.frozen
class Example:
    given: Text
    expected: tuple[Text, ...]
    features: Text | None


@attrs.frozen
class Rule(Statement):
    name: Text
    modifiers: tuple[Text, ...]
    domain: Text | None
    changes: tuple[Change, ...]
    examples: tuple[Example, ...]
    conditions: tuple[Text, ...] = ()  # Those of the blocks around it.


@attrs.frozen
class SetDefinition(Statement):
    name: Text
    readings: Readings


@attrs.frozen
class FeaturePair:
    own: Text
    other: Text


@attrs.frozen
class WordTest:
    position: Text
    quantifier: Text | None
    wanted: Readings
    barrier: Readings | None
    agreement: tuple[FeaturePair, ...]


@attrs.frozen
class Operation:
    action: Text
    target: Readings
    weight: Text | None
    marking: Requirement | None
    conditions: tuple[WordTest, ...]
    exceptions: tuple[WordTest, ...]


@attrs.frozen
class SentenceExample:
    sentence: Text
    expected: Readings


@attrs.frozen
class ContextBlock(Statement):
    name: Text
    operations: tuple[Operation, ...]
    examples: tuple[SentenceExample, ...]


@attrs.frozen
class FeatsRow:
    readings: Readings
    features: tuple[Text, ...]


@attrs.frozen
class Feats(Statement):
    rows: tuple[FeatsRow, ...]


@attrs.frozen
class UnitWord:
    start: Text  # Its form, or else its features.
    form: Text | None  # A word if it is quoted, and otherwise the name of a lexicon.
    features: Text | None
    is_head: bool
    agreed: tuple[Text, ...]
    carried: tuple[Text, ...]


@attrs.frozen
class UnitEntry:
    words: Text
    gloss: Text | None


@attrs.frozen
class Unit(Statement):
    name: Text
    features: Text | None
    tags: tuple[Text, ...]
    rows: tuple[tuple[UnitWord, ...], ...]
    entries: tuple[UnitEntry, ...]
