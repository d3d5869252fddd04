"""The `set` and `context` statements, which choose among a word's readings, and `feats`, which uses sets too.

>>> from hornc.compiler.grammar import read_grammar
>>> from hornc.io.sources import Sources, find_grammar
>>> examples = read_grammar(Sources(find_grammar("om"))).context.examples
>>> next(example.sentence for example in examples if example.rule == "negative_after_hin")
StarredSentence(text='Inni hin deemu.', spans=((9, 14),))
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator

import attrs

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import built_in, by_name, undeclared
from hornc.errors import Place, Problems, did_you_mean, mistake
from hornc.features.space import FeatureSpace
from hornc.features.tags import UNIVERSAL_TAGS, TagRule
from hornc.model import context_rules as model
from hornc.model.context_rules import ContextRule, ContextRules, ContextTest, SetTable, SharedFeature
from hornc.syntax import tree
from hornc.syntax.builder import cost_in
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

_USUAL_WEIGHT = 3.0
_DEEPEST = 40
_DIRECTIONS = {"left": (-1,), "right": (1,), "anywhere": (-1, 1)}
_UNIVERSAL_FEATURE = re.compile(r"([A-Z][A-Za-z0-9]*)=([A-Z0-9][A-Za-z0-9]*)")
_STARRED = re.compile(r"\*([^*]+)\*")


@attrs.frozen
class StarredSentence:
    text: str  # Without the stars.
    spans: tuple[tuple[int, int], ...]  # Where each starred word starts and ends.


def starred(text: str, place: Place) -> StarredSentence:
    spans = tuple(
        (word.start() - 2 * earlier, word.end() - 2 * (earlier + 1))
        for earlier, word in enumerate(_STARRED.finditer(text))
    )
    if not spans or text.count("*") != 2 * len(spans):
        raise mistake('put stars around the word that is tested, as in "we *fish* here"', place)
    return StarredSentence(text.replace("*", ""), spans)


@attrs.frozen
class ContextExample:
    rule: str
    place: Place
    sentence: StarredSentence
    expected: int  # A set that the chosen reading of each starred word must be in.
    written: str  # That set as the grammar has it.


@attrs.frozen
class ContextGrammar:
    rules: ContextRules
    examples: tuple[ContextExample, ...]


def read_context(
    program: Program, space: FeatureSpace, unimorph: Iterable[TagRule], problems: Problems
) -> ContextGrammar:
    slots = {slot.name.value for slot in program.all(tree.Slot)}
    slots.update(lexicon.name.value for lexicon in program.all(tree.Lexicon))
    definitions = by_name(program.all(tree.SetDefinition), problems)
    reader = _ContextReader(space, definitions, {tag for rule in unimorph for tag in rule.tags}, slots)
    for definition in definitions.values():
        with problems.gathered():
            if definition.name.value in (*UNIVERSAL_TAGS, *model.PROPERTIES, *model.LISTS):
                raise built_in(definition.name)
            reader.number_of(definition.name)
    rules, examples, feats = [], [], list[model.UniversalFeature]()
    for name, block in by_name(program.all(tree.ContextBlock), problems).items():
        if not block.operations:
            problems.add(
                "this rule does nothing; give it a row like: prefer NOUN if -1 DET", block.name.place
            )
        for operation in block.operations:
            with problems.gathered():
                rules.append(reader.rule(name, operation, bool(program.all(tree.Guess))))
        for example in block.examples:
            with problems.gathered():
                examples.append(reader.example(name, example))
    for row in (row for block in program.all(tree.Feats) for row in block.rows):
        with problems.gathered():
            feats += (_universal(reader.number_of(row.readings), text) for text in row.features)
    return ContextGrammar(ContextRules(reader.table.sets, tuple(rules), tuple(feats)), tuple(examples))


def _universal(readings: int, text: Text) -> model.UniversalFeature:
    if not (parts := _UNIVERSAL_FEATURE.fullmatch(text.value)):
        raise mistake("a feature of Universal Dependencies is written like Voice=Pass", text.place)
    return model.UniversalFeature(readings, *parts.groups())


class _ContextReader:
    def __init__(
        self,
        space: FeatureSpace,
        definitions: dict[str, tree.SetDefinition],
        unimorph: Collection[str],
        slots: Collection[str],
    ) -> None:
        self.table = SetTable()
        self._space, self._definitions, self._unimorph = space, definitions, unimorph
        self._closed_lists = {model.SLOT: slots, model.ORIGIN: model.ORIGINS}
        self._defined: dict[str, int] = {}

    def rule(self, name: str, operation: tree.Operation, can_guess: bool) -> ContextRule:
        action, place = operation.action.value, operation.action.place
        if operation.weight and action not in (model.PREFER, model.AVOID):
            raise mistake(f"'{action}' has no weight; only 'prefer' and 'avoid' do", operation.weight.place)
        if action == model.GUESS and not isinstance(operation.target, tree.Requirement):
            raise mistake("'guess' takes features and nothing else, as in: guess [+name] if -1 Title", place)
        if action == model.GUESS and not can_guess:
            raise mistake("this grammar cannot guess; add a statement like: guess nouns: Letter*", place)
        if (action == model.MARK) != (operation.marking is not None):
            raise mistake("'mark' and 'as' go together, as in: mark VERB as [+auxiliary] if +1 VERB", place)
        weight = cost_in(operation.weight) if operation.weight else _USUAL_WEIGHT
        return ContextRule(
            name,
            f"{operation.action.source.path.name}:{place.line}",
            action,
            self.number_of(operation.target),
            {model.PREFER: weight, model.AVOID: -weight}.get(action, 0),
            (
                *(self._test(test, is_negated=False) for test in operation.conditions),
                *(self._test(test, is_negated=True) for test in operation.exceptions),
            ),
            weight_of(self._space, operation.marking.features) if operation.marking else (),
        )

    def example(self, rule: str, example: tree.SentenceExample) -> ContextExample:
        place = example.sentence.place
        written = place.text.partition("=>")[2].partition("//")[0].strip(" ;}")
        sentence = starred(example.sentence.value, place)
        return ContextExample(rule, place, sentence, self.number_of(example.expected), written)

    def number_of(self, readings: tree.Readings, within: tuple[str, ...] = ()) -> int:
        """`within` has the names of the sets that are being defined."""
        match readings:
            case tree.Requirement(features):
                return self.table.with_features(weight_of(self._space, features))
            case tree.Listing(kind, names):
                return self._listed(kind, names)
            case tree.Complement(member):
                return self.table.complement(self.number_of(member, within))
            case tree.Combination(members, is_union):
                numbers = [self.number_of(member, within) for member in members]
                return self.table.joined(model.ANY_OF if is_union else model.ALL_OF, numbers)
            case _:
                return self._named(readings, within)

    def _named(self, text: Text, within: tuple[str, ...]) -> int:
        name = text.value
        if text.quoted:
            return self.table.named(model.FORM, [name])
        if name in within:
            raise mistake(f"the set '{name}' is defined in terms of itself", text.place)
        if len(within) > _DEEPEST:
            raise mistake(f"sets can be nested only {_DEEPEST} deep", text.place)
        if name in self._definitions:
            if name not in self._defined:
                self._defined[name] = self.number_of(self._definitions[name].readings, (*within, name))
            return self._defined[name]
        known = {model.POS: UNIVERSAL_TAGS, model.UNIMORPH: self._unimorph, model.PROPERTY: model.PROPERTIES}
        for kind, names in known.items():
            if name in names:
                return self.table.named(kind, [name])
        hint = did_you_mean(name, sorted([*self._definitions, *(n for each in known.values() for n in each)]))
        hint = hint or "; a word form goes in double quotes, and features go in brackets"
        raise mistake(f"'{name}' is not a set, a part of speech or a UniMorph tag{hint}", text.place)

    def _listed(self, kind: Text, names: tuple[Text, ...]) -> int:
        if kind.value not in model.LISTS:
            hint = did_you_mean(kind.value, model.LISTS) or f"; write one of {', '.join(model.LISTS)}"
            raise mistake(f"a reading has no '{kind.value}'{hint}", kind.place)
        known = self._closed_lists.get(kind.value)
        for name in names:
            if known is not None and name.value not in known:
                raise undeclared(name, kind.value, known)
        return self.table.named(kind.value, (name.value for name in names))

    def _test(self, test: tree.WordTest, is_negated: bool) -> ContextTest:
        directions = _DIRECTIONS.get(test.position.value, ())
        if test.barrier and not directions:
            message = "only a search has a barrier; write left, right or anywhere for the position"
            raise mistake(message, test.position.place)
        features = [
            pair for pair in test.agreement if pair.own.value != model.ROOT or self._space.under(model.ROOT)
        ]
        return ContextTest(
            self.number_of(test.wanted),
            0 if directions else int(test.position.value),
            directions,
            self.number_of(test.barrier) if test.barrier else None,
            test.quantifier.value if test.quantifier else model.BEST,
            tuple(shared for pair in features for shared in self._shared(pair)),
            len(features) < len(test.agreement),
            is_negated,
        )

    def _shared(self, pair: tree.FeaturePair) -> Iterator[SharedFeature]:
        """Features that hold others agree in the inner features that they both have."""
        own, other = self._inner(pair.own), self._inner(pair.other)
        if not own.keys() & other.keys():
            message = f"'{pair.own.value}' and '{pair.other.value}' hold no feature in common"
            raise mistake(message, pair.other.place)
        for first, second in ((own[key], other[key]) for key in own if key in other):
            if self._space.fields[first].bits.keys().isdisjoint(self._space.fields[second].bits):
                raise mistake(f"'{first}' and '{second}' have no value in common", pair.other.place)
            yield SharedFeature(first, second)

    def _inner(self, name: Text) -> dict[str, str]:
        if not (fields := self._space.under(name.value)):
            raise undeclared(name, "feature", self._space.fields)
        return {field.name.removeprefix(name.value): field.name for field in fields}
