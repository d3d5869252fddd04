"""Turns lark's parse tree of one statement into the syntax tree. Methods follow grammar.lark."""

from __future__ import annotations

import math
from typing import Any

import attrs
from lark import Token, Transformer, v_args

from hornc.errors import DOTTED_CIRCLE, is_combining, mistake
from hornc.syntax import tree
from hornc.syntax.tree import Layout, Pattern, Readings, Source, Text

_MOST_REPEATS, _FEWEST_ARCS = 10, 100
_IDLE_BRACKETS = "round brackets only group; put ? after what is optional, or else leave them out"


@attrs.frozen
class _Bracketed:
    """A layout in round brackets, until it is known what they are for."""

    layout: Layout


def _ungrouped(item: Layout | _Bracketed) -> Layout:
    return item.layout if isinstance(item, _Bracketed) else item


def _check_groups(pattern: Pattern | None, is_option: bool = False) -> None:
    """Linguists put what is optional in round brackets, so brackets that do nothing are refused."""
    match pattern:
        case tree.Concatenation(items):
            for item in items:
                if isinstance(item, tree.Concatenation) and not (is_option and len(items) == 1):
                    raise mistake(_IDLE_BRACKETS, tree.first_text(item).place)
                _check_groups(item)
        case tree.Alternation(options):
            for option in options:
                _check_groups(option, is_option=True)
        case tree.Repetition(item) | tree.Negation(item) | tree.Binding(item):
            _check_groups(item)


def _check_beyond_the_word(side: Pattern | None, outwards: int) -> None:
    items = side.items[::outwards] if isinstance(side, tree.Concatenation) else ()
    for item in items[:-1]:
        if isinstance(item, tree.Edge) and item.mark.value == "#":
            message = "nothing lies beyond '#', the edge of the word; a comment starts with '//'"
            raise mistake(message, item.mark.place)


def _without_dotted_circles(text: Text) -> Text:
    """A combining mark may be shown on a dotted circle, as in ◌́, which is then not part of the form."""
    pairs = zip(text.value, text.value[1:] + " ", strict=True)
    kept = "".join(a for a, b in pairs if not (a == DOTTED_CIRCLE and is_combining(b)))
    return attrs.evolve(text, value=kept)


def _present(rows: tuple[Any, ...]) -> tuple[Any, ...]:
    """A block's rows, less the blank ones."""
    return tuple(row for row in rows if row is not None)


def _whole_number(text: Text) -> int:
    if not (text.value.isascii() and text.value.isdigit() and len(text.value) < 12):
        raise mistake(f"expected a whole number, but found '{text.value}'", text.place)
    return int(text.value)


def cost_in(text: Text) -> float:
    try:
        cost = float(text.value)
    except ValueError:
        cost = math.nan
    if not 0 <= cost <= 1000:
        raise mistake(f"a cost is a number from 0 to 1000, not '{text.value}'", text.place)
    return cost


@v_args(inline=True)
class TreeBuilder(Transformer[Token, Any]):
    def __init__(self, source: Source, offset: int) -> None:
        super().__init__()
        self._source, self._offset = source, offset

    def __default_token__(self, token: Token) -> Any:
        text = Text(str(token), self._source, self._offset + (token.start_pos or 0))
        match token.type:
            case "WORD" | "FORM" if DOTTED_CIRCLE in token:
                return _without_dotted_circles(text)
            case "STRING":
                return attrs.evolve(text.part(1, len(token) - 2), quoted=True)
            case "EDGE":
                return tree.Edge(text)
            case "BRACKETS":
                return tree.Requirement(text)
        return text

    def _gather(self, *items: Any) -> tuple[Any, ...]:
        return items

    names = cells = members = domain = nested = tag_row = table_row = modifiers = contexts = _gather
    conditions = exceptions = agreement = gloss_note = unit_tags = unit_words = agreed = carried = _gather

    def language(self, code: Text, name: Text | None) -> tree.LanguageName:
        return tree.LanguageName(code, name)

    def include(self, path: Text) -> tree.Include:
        return tree.Include(path)

    def limit(self, arcs: Text) -> tree.Limit:
        if _whole_number(arcs) < _FEWEST_ARCS:
            raise mistake(f"a limit is at least {_FEWEST_ARCS} arcs", arcs.place)
        return tree.Limit(_whole_number(arcs))

    def symbols(self, *names: Text) -> tree.Symbols:
        return tree.Symbols(names, "symbols")

    def unwritten(self, *names: Text) -> tree.Symbols:
        return tree.Symbols(names, "unwritten")

    def abstract(self, *names: Text) -> tree.Symbols:
        return tree.Symbols(names, "abstract")

    def same(self, *letters: Text) -> tree.SameLetters:
        if len(letters) < 2:
            raise mistake("after this letter, list those that are read as it", letters[0].place)
        return tree.SameLetters(letters)

    def ignore(self, marks: tuple[Text, ...], *rows: Any) -> tree.Ignore:
        return tree.Ignore(marks, _present(rows))

    def script(self, *rows: Any) -> tree.Script:
        if len(_present(rows)) < 2:
            message = "a script has a row of headings for its columns, and then rows of letters"
            raise mistake(message, self._source.place(self._offset, len("script")))
        return tree.Script(_present(rows))

    def text(self, *rows: Any) -> tree.RunningText:
        return tree.RunningText(_present(rows))

    def table(self, keyword: Text, name: Text | None, *rows: Any) -> tree.Table:
        return tree.Table(keyword, name, _present(rows))

    def as_typed(self) -> bool:
        return True

    most_specific = is_head = as_typed

    def notation(self, name: Text, as_typed: bool | None, *rows: Any) -> tree.Notation:
        return tree.Notation(name, bool(as_typed), _present(rows))

    def pattern_definition(self, name: Text, pattern: Pattern) -> tree.PatternDefinition:
        _check_groups(pattern)
        return tree.PatternDefinition(name, pattern)

    class_definition = pattern_definition

    def set(self, *parts: Any) -> tree.SymbolSet:
        return tree.SymbolSet(parts[::2], tuple(operator.value for operator in parts[1::2]))

    def pattern(self, *options: Pattern) -> tree.Alternation:
        return tree.Alternation(options)

    def sequence(self, *items: Pattern) -> tree.Concatenation:
        return tree.Concatenation(items)

    def binding(self, item: Pattern, variable: Text) -> tree.Binding:
        return tree.Binding(item, variable)

    def optional(self, item: Pattern) -> tree.Repetition:
        return tree.Repetition(item, unbounded=False)

    def star(self, item: Pattern) -> tree.Repetition:
        return tree.Repetition(item, unbounded=True)

    def negation(self, item: Pattern) -> tree.Negation:
        return tree.Negation(item)

    def features(self, word_classes: tuple[Text, ...] | None, *rows: Any) -> tree.FeatureBlock:
        return tree.FeatureBlock(word_classes or (), _present(rows))

    def feature(self, words: tuple[Text, ...], domain: Any, default: Text | None) -> tree.FeatureDefinition:
        values = tuple(item for item in domain or () if isinstance(item, Text))
        nested = tuple(item for item in domain or () if not isinstance(item, Text))
        if [value.value for value in values] == ["bool"]:
            values = ()
        return tree.FeatureDefinition(words[-1], words[:-1], values, nested, default)

    def bundle(self, name: Text, features: Text) -> tree.Bundle:
        return tree.Bundle(name, features)

    def constraint(self, condition: Text, arrow: Text, consequence: Text) -> tree.Constraint:
        return tree.Constraint(condition, consequence, both_ways=arrow.value == "<=>")

    def never(self, condition: Text) -> tree.Constraint:
        return tree.Constraint(condition, None, both_ways=False)

    def default(self, features: Text, condition: Text) -> tree.Default:
        return tree.Default(features, condition)

    def tags(self, scheme: Text, *rows: Any) -> tree.TagBlock:
        return tree.TagBlock(scheme.value, _present(rows))

    def lemma(self, condition: Text, citation: Text, kept: tuple[Text, ...] | None) -> tree.Lemma:
        return tree.Lemma(condition, citation, kept or ())

    def labels(self, *rows: Any) -> tree.Labels:
        return tree.Labels(_present(rows))

    def label(self, subject: Text, words: Text) -> tuple[Text, Text]:
        return subject, words

    def glosses(self, *rows: Any) -> tree.Glosses:
        return tree.Glosses(_present(rows))

    def shape(self, name: Text, root: tree.Concatenation, *comparisons: tree.Comparison) -> tree.Shape:
        return tree.Shape(name, root.items, comparisons)

    def comparison(self, first: Text, operator: Text, second: Text) -> tree.Comparison:
        if first.value == second.value:
            raise mistake("compare two different radicals", second.place)
        return tree.Comparison(first, operator.value == "=", second)

    def templates(self, name: Text, shapes: Any, like: Text | None, *rows: Any) -> tree.Templates:
        return tree.Templates(name, shapes, like, _present(rows))

    def slot(self, name: Text, most_specific: bool | None, *rows: Any) -> tree.Slot:
        return tree.Slot(name, _present(rows), bool(most_specific))

    def morph(self, forms: Text, gloss: Text | None, features: Text | None, contexts: Any) -> tree.Morph:
        return tree.Morph(forms, gloss, features, contexts)

    def word(self, kind: Text, name: Text, layout: Layout) -> tree.Word:
        return tree.Word(name, layout, is_part=kind.value == "part")

    def layout(self, *options: Layout) -> tree.AnyOf:
        return tree.AnyOf(options)

    def layout_sequence(self, *items: Layout | _Bracketed) -> Layout:
        for item in items if len(items) > 1 else ():
            if isinstance(item, _Bracketed) and not isinstance(item.layout, tree.AnyOf):
                raise mistake(_IDLE_BRACKETS, tree.first_in(item.layout).place)
        return tree.InOrder(tuple(map(_ungrouped, items))) if len(items) > 1 else _ungrouped(items[0])

    def group(self, layout: Layout) -> _Bracketed:
        return _Bracketed(layout)

    def skippable(self, item: Layout | _Bracketed) -> tree.Repeated:
        return tree.Repeated(_ungrouped(item), 0, 1)

    def repeated(self, item: Layout | _Bracketed, least: Text, most: Text) -> tree.Repeated:
        if not max(1, _whole_number(least)) <= _whole_number(most) <= _MOST_REPEATS:
            message = f"write the fewest repeats, then the most, which is from 1 to {_MOST_REPEATS}"
            raise mistake(f"{message}; * means any number", most.place)
        return tree.Repeated(_ungrouped(item), _whole_number(least), _whole_number(most))

    def any_number(self, item: Layout | _Bracketed) -> tree.Repeated:
        return tree.Repeated(_ungrouped(item), 0, None)

    def at_least_once(self, item: Layout | _Bracketed) -> tree.Repeated:
        return tree.Repeated(_ungrouped(item), 1, None)

    def member(self, _: Text, layout: Layout) -> tree.Member:
        return tree.Member(layout)

    def templated(self, call: Text, lexicon: Text) -> tree.StemUse:
        return tree.StemUse(lexicon, call.part(0, len(call.value) - 1))

    def head(self, stem: Layout) -> tree.StemUse:
        if isinstance(stem, Text):
            return tree.StemUse(stem, head=True)
        if isinstance(stem, tree.StemUse):
            return attrs.evolve(stem, head=True)
        raise mistake("'head' goes straight before a stem", self._source.place(self._offset))

    def lexicon_file(self, name: Text, path: Text, features: Text | None) -> tree.Lexicon:
        return tree.Lexicon(name, path, features)

    def lexicon_rows(self, name: Text, *rows: Any) -> tree.Lexicon:
        return tree.Lexicon(name, entries=_present(rows))

    def entry(
        self, root: Text, stem: Text | None, gloss: Text | None, features: Text | None, use: Text | None
    ) -> tree.Entry:
        if stem and not (gloss or features):
            message = "a second form is an irregular stem, and needs features; a gloss goes in double quotes"
            raise mistake(message, stem.place)
        return tree.Entry(root, stem, gloss, features, use)

    def guess(
        self, name: Text, features: Text | None, like: Text | None, cost: Text | None, pattern: Any
    ) -> tree.Guess:
        _check_groups(pattern)
        return tree.Guess(name, features, like, cost_in(cost) if cost else 0.0, pattern)

    def misspellings(self, *rows: Any) -> tree.Misspellings:
        return tree.Misspellings(_present(rows))

    def ranking(self, path: Text) -> tree.Ranking:
        return tree.Ranking(path)

    def rule(self, modifiers: Any, name: Text, domain: Text | None, *rows: Any) -> tree.Rule:
        changes = tuple(row for row in rows if isinstance(row, tree.Change))
        examples = tuple(row for row in rows if isinstance(row, tree.Example))
        return tree.Rule(name, modifiers, domain, changes, examples)

    def rules(self, condition: Text) -> Text:
        return condition

    def forbid(
        self, modifiers: Any, name: Text, domain: Text | None, target: Pattern, when: Any, *examples: Any
    ) -> tree.Rule:
        _check_groups(target)
        return tree.Rule(name, modifiers, domain, (tree.Change(target, None, (), when),), examples)

    def change(self, target: Pattern, replacement: Pattern, contexts: Any, when: Text | None) -> tree.Change:
        _check_groups(target)
        _check_groups(replacement)
        return tree.Change(target, replacement, contexts, when)

    def context(self, left: Pattern | None, right: Pattern | None) -> tree.Context:
        for side, outwards in ((left, -1), (right, 1)):
            _check_groups(side)
            _check_beyond_the_word(side, outwards)
        return tree.Context(left, right)

    def example(self, given: Text, expected: tuple[Text, ...], features: Text | None) -> tree.Example:
        return tree.Example(given, expected, features)

    def set_definition(self, name: Text, readings: Readings) -> tree.SetDefinition:
        return tree.SetDefinition(name, readings)

    def context_block(self, name: Text, *rows: Any) -> tree.ContextBlock:
        operations = tuple(row for row in rows if isinstance(row, tree.Operation))
        examples = tuple(row for row in rows if isinstance(row, tree.SentenceExample))
        return tree.ContextBlock(name, operations, examples)

    def operation(
        self, action: Text, target: Readings, weight: Any, marking: Any, conditions: Any, exceptions: Any
    ) -> tree.Operation:
        return tree.Operation(action, target, weight, marking, conditions or (), exceptions or ())

    def word_test(
        self, position: Text, quantifier: Text | None, wanted: Readings, barrier: Any, agreement: Any
    ) -> tree.WordTest:
        return tree.WordTest(position, quantifier, wanted, barrier, agreement or ())

    def feature_pair(self, own: Text, other: Text | None) -> tree.FeaturePair:
        return tree.FeaturePair(own, other or own)

    def sentence_example(self, sentence: Text, expected: Readings) -> tree.SentenceExample:
        return tree.SentenceExample(sentence, expected)

    def feats(self, *rows: Any) -> tree.Feats:
        return tree.Feats(_present(rows))

    def feats_row(self, readings: Readings, *features: Text) -> tree.FeatsRow:
        return tree.FeatsRow(readings, features)

    def readings(self, *members: Readings) -> tree.Combination:
        return tree.Combination(members, is_union=True)

    def all_readings(self, *members: Readings) -> tree.Combination:
        return tree.Combination(members, is_union=False)

    def listing(self, kind: Text, *names: Text) -> tree.Listing:
        return tree.Listing(kind, names)

    def complement(self, member: Readings) -> tree.Complement:
        return tree.Complement(member)

    def unit(self, name: Text, features: Text | None, tags: tuple[Text, ...], *rows: Any) -> tree.Unit:
        entries = tuple(row for row in rows if isinstance(row, tree.UnitEntry))
        return tree.Unit(name, features, tags, tuple(row for row in rows if isinstance(row, tuple)), entries)

    def unit_word(self, is_head: bool | None, form: Any, features: Any, agreed: Any, carried: Any) -> Any:
        return tree.UnitWord(form or features, form, features, bool(is_head), agreed or (), carried or ())

    def any_word(self, is_head: bool | None, *rest: Any) -> Any:
        return self.unit_word(is_head, None, *rest)

    def unit_entry(self, words: Text, gloss: Text | None) -> tree.UnitEntry:
        return tree.UnitEntry(words, gloss)
