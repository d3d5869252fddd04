"""The statements about features: declarations, bundles, constraints, defaults, tags and lemmas."""

from __future__ import annotations

import re
from collections.abc import Iterator

import attrs

from hornc.compiler.declarations.names import built_in, by_name, declared_twice, undeclared
from hornc.errors import FeatureError, Place, Problems, did_you_mean, mistake
from hornc.features import notation
from hornc.features.space import (
    BOOLEAN,
    LISTED,
    NO_SHAPE,
    REPEATS,
    SHAPE,
    USAGE,
    USAGES,
    WORD,
    Feature,
    FeatureSpace,
    shared_space,
)
from hornc.features.tags import UNIVERSAL_TAGS, TagRule
from hornc.features.weights import Weight, hull
from hornc.model.description import ConditionalDefault, Implication, Label, LemmaRule
from hornc.model.lexemes import GlossNote
from hornc.syntax import tree
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

_MODIFIERS = ("hidden", "lexical")
_MOST_BITS = 8192


@attrs.frozen
class Constraint:
    text: str
    place: Place
    implications: tuple[Implication, ...]


def weight_of(space: FeatureSpace, text: Text | None, *, scoped: bool = True) -> Weight:
    if text is None:
        return (space.top,)
    try:
        return notation.parse(space, text.value, scoped=scoped)
    except FeatureError as error:
        raise mistake(str(error), text.part(error.offset, error.width).place) from None


def read_space(program: Program, problems: Problems) -> FeatureSpace:
    word_names = [word.name for word in program.all(tree.Word) if not word.is_part]
    shape_names = [shape.name for shape in program.all(tree.Shape)]
    for name in (*word_names, *shape_names):
        _check_name(name, problems, (NO_SHAPE, LISTED))
    if not word_names:
        problems.add(
            "this grammar has no word class; add a line like: word noun = nouns suffix?",
            program.main.place(0),
        )
    classes = tuple(dict.fromkeys(name.value for name in word_names)) or ("",)
    shapes = tuple(dict.fromkeys([NO_SHAPE, LISTED, *(name.value for name in shape_names)]))
    features = [
        Feature(name, values, values[0], hidden=True)
        for name, values in ((WORD, classes), (SHAPE, shapes), (USAGE, USAGES))
    ]
    if any(tree.has_loop(word.layout) for word in program.all(tree.Word)):
        features.append(Feature(REPEATS, BOOLEAN, "false", hidden=True))
    blocks = program.all(tree.FeatureBlock)
    declared = by_name((definition for block in blocks for definition in block.definitions), problems)
    for block in blocks:
        for name in block.word_classes:
            if name.value not in classes:
                with problems.gathered():
                    raise undeclared(name, "word class", classes)
        owners = tuple(name.value for name in block.word_classes if name.value in classes)
        for definition in block.definitions:
            if declared[definition.name.value] is definition:
                _check_name(definition.name, problems, (WORD, SHAPE))
                features += _leaves(definition, Feature("", (), "", word_classes=owners), problems)
    if sum(len(feature.values) + 1 for feature in features) > _MOST_BITS:
        problems.add(f"the features have more than {_MOST_BITS:,} values in all", program.main.place(0))
    bundles = by_name(program.all(tree.Bundle), problems)
    for key, bundle in bundles.items():
        _check_name(bundle.name, problems, ())
        if key in declared:
            with problems.gathered():
                raise declared_twice(bundle.name, declared[key].name)
    return shared_space(features, {key: bundle.features.value for key, bundle in bundles.items()})


def _check_name(name: Text, problems: Problems, reserved: tuple[str, ...]) -> None:
    if name.value in reserved:
        with problems.gathered():
            raise built_in(name)
    elif not re.fullmatch(r"\w+", name.value):
        problems.add(
            "this name is used inside brackets, so it can hold only letters, digits and _", name.place
        )


def _leaves(definition: tree.FeatureDefinition, parent: Feature, problems: Problems) -> Iterator[Feature]:
    modifiers = [modifier.value for modifier in definition.modifiers]
    for modifier in definition.modifiers:
        if modifier.value not in _MODIFIERS:
            hint = did_you_mean(modifier.value, _MODIFIERS) or "; declare one feature a line"
            problems.add(
                f"only 'hidden' and 'lexical' can stand before a feature's name{hint}", modifier.place
            )
    for value in definition.values:
        _check_name(value, problems, ())
        if (first := next(v for v in definition.values if v.value == value.value)) is not value:
            with problems.gathered():
                raise declared_twice(value, first)
    values = tuple(dict.fromkeys(value.value for value in definition.values)) or BOOLEAN
    feature = attrs.evolve(
        parent,
        name=f"{parent.name}.{definition.name.value}".lstrip("."),
        values=values,
        default=definition.default.value if definition.default else values[0],
        hidden=parent.hidden or "hidden" in modifiers,
        lexical=parent.lexical or "lexical" in modifiers,
    )
    if definition.default and (definition.nested or feature.default not in values):
        hint = did_you_mean(feature.default, values)
        problems.add(
            f"'{feature.default}' is not a value of '{feature.name}'{hint}", definition.default.place
        )
        feature = attrs.evolve(feature, default=values[0])
    for inner in by_name(definition.nested, problems).values():
        _check_name(inner.name, problems, ())
        yield from _leaves(inner, feature, problems)
    if not definition.nested:
        yield feature


def broken_bundles(program: Program, space: FeatureSpace, problems: Problems) -> Iterator[str]:
    """A bundle must make sense at the top of a structure or inside one of the nested features."""
    holders = {name[:i] for name in space.fields for i, character in enumerate(name) if character == "."}
    for bundle in program.all(tree.Bundle):
        if not any(_parses(space, f"{holder}={bundle.name.value}") for holder in holders):
            with problems.gathered():
                weight_of(space, bundle.features)
                continue
            yield bundle.name.value


def _parses(space: FeatureSpace, text: str) -> bool:
    try:
        notation.parse(space, text)
    except FeatureError:
        return False
    return True


def read_constraints(program: Program, space: FeatureSpace, problems: Problems) -> tuple[Constraint, ...]:
    constraints = []
    for statement in program.all(tree.Constraint):
        with problems.gathered():
            left = weight_of(space, statement.condition, scoped=False)
            right = weight_of(space, statement.consequence, scoped=False) if statement.consequence else ()
            if left == (space.top,) and not right:
                raise mistake("this would forbid every word", statement.condition.place)
            scope = space.top
            for vector in (*left, *right):
                scope &= space.scope(vector)
            if not space.consistent(scope):
                raise mistake(
                    "no word class has all the features of this constraint", statement.condition.place
                )
            directions = [(left, right), (right, left)][: 1 + statement.both_ways]
            implications = [
                Implication(vector & scope, then)
                for given, then in directions
                for vector in given
                if space.consistent(vector & scope)
            ]
            text = f"never {statement.condition.value}"
            if statement.consequence:
                text = (
                    f"{statement.condition.value} {'<' * statement.both_ways}=> {statement.consequence.value}"
                )
            constraints.append(
                Constraint(" ".join(text.split()), statement.condition.place, tuple(implications))
            )
    return tuple(constraints)


def read_defaults(
    program: Program, space: FeatureSpace, problems: Problems
) -> tuple[ConditionalDefault, ...]:
    defaults = []
    for statement in program.all(tree.Default):
        with problems.gathered():
            values, *others = weight_of(space, statement.features, scoped=False)
            if others or any(len(field.values_in(values)) > 1 for field in space.restricted(values)):
                raise mistake("a default gives each of its features one value", statement.features.place)
            defaults.append(ConditionalDefault(weight_of(space, statement.condition), values))
    return tuple(defaults)


def read_tags(program: Program, scheme: str, space: FeatureSpace, problems: Problems) -> tuple[TagRule, ...]:
    rules = []
    for block in program.all(tree.TagBlock):
        for condition, *tags in block.rows if block.scheme == scheme else ():
            with problems.gathered():
                if scheme == "upos" and (len(tags) > 1 or tags[0].value not in UNIVERSAL_TAGS):
                    message = f"expected one of {', '.join(sorted(UNIVERSAL_TAGS))}"
                    raise mistake(message + did_you_mean(tags[-1].value, UNIVERSAL_TAGS), tags[-1].place)
                rules.append(TagRule(weight_of(space, condition), tuple(tag.value for tag in tags)))
    return tuple(rules)


def read_lemmas(program: Program, space: FeatureSpace, problems: Problems) -> tuple[LemmaRule, ...]:
    rules = []
    for statement in program.all(tree.Lemma):
        with problems.gathered():
            for name in statement.kept:
                if not space.under(name.value):
                    raise undeclared(name, "feature", space.fields)
            kept = hull(field.mask for name in statement.kept for field in space.under(name.value))
            rules.append(
                LemmaRule(weight_of(space, statement.condition), weight_of(space, statement.citation), kept)
            )
    return tuple(rules)


def read_labels(program: Program, space: FeatureSpace, problems: Problems) -> tuple[Label, ...]:
    labels = []
    for block in program.all(tree.Labels):
        for subject, words in block.rows:
            with problems.gathered():
                labels.append(_label(subject, words, space))
    return tuple(labels)


def read_gloss_notes(program: Program, space: FeatureSpace, problems: Problems) -> tuple[GlossNote, ...]:
    notes = []
    for features, words in (row for block in program.all(tree.Glosses) for row in block.rows):
        with problems.gathered():
            condition = weight_of(space, features, scoped=False)
            if not (tested := space.tested_by(condition)):
                raise mistake("every word has these features; name those of a derived word", features.place)
            if not words.value.strip():
                raise mistake("a note cannot be empty", words.place)
            fields = [field for field in space.fields.values() if field.mask & tested]
            masks, defaults = tuple(field.mask for field in fields), sum(field.default for field in fields)
            notes.append(GlossNote(condition, words.value, masks, defaults))
    return tuple(notes)


def _label(subject: Text, words: Text, space: FeatureSpace) -> Label:
    if not words.value.strip():
        raise mistake("a label cannot be empty", words.place)
    if not subject.value.startswith("["):
        known = dict.fromkeys(name.partition(".")[0] for name in space.fields)
        if subject.value not in known:
            raise undeclared(subject, "feature", known)
        return Label(subject.value, (), words.value)
    condition = weight_of(space, subject, scoped=False)
    named = {field.name.partition(".")[0] for vector in condition for field in space.restricted(vector)}
    if len(named) != 1:
        found = " and ".join(sorted(named)) or "none"
        raise mistake(f"a label is for values of one feature, but this narrows {found}", subject.place)
    return Label(named.pop(), condition, words.value)
