"""Checking a grammar's rules, and writing out their sets and variables as cases.

`{t d} -> {c j} / __ i` is expanded to two cases, t to c and d to j.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import by_name
from hornc.compiler.declarations.patterns import Patterns, Variables, any_of, parts_of
from hornc.compiler.declarations.symbols import NO_FORM, NOTHING, form_of, is_mark
from hornc.compiler.declarations.variables import assignments, check_count, sides_of, strings_of
from hornc.compiler.rules.cases import OBLIGATORY, OPTIONAL, USUAL, Ban, Case, Example, Rule
from hornc.compiler.rules.pairing import Item, Pairing, items_of
from hornc.errors import Problems, mistake
from hornc.features.space import LENIENT, VARIANT, FeatureSpace
from hornc.features.weights import Weight, unify
from hornc.fst import regex
from hornc.fst.regex import Chain, Matcher, OneOf, Regex
from hornc.syntax import tree
from hornc.syntax.parser import Program
from hornc.syntax.tree import Pattern, Text

_MODES = (OPTIONAL, VARIANT, USUAL, LENIENT)

_Element = str | Regex
"""A symbol, "" for a place left empty, or an edge."""


def read_rules(
    program: Program, patterns: Patterns, space: FeatureSpace, problems: Problems
) -> tuple[Rule, ...]:
    rules = []
    for name, statement in by_name(program.all(tree.Rule), problems).items():
        modifiers = {modifier.value for modifier in statement.modifiers}
        cases: list[Case] = []
        bans: list[Ban] = []
        examples = []
        with problems.gathered():
            _check_heading(statement)
        is_leftward = "leftward" in modifiers
        is_spreading = "spreading" in modifiers and not is_leftward
        for change in statement.changes:
            with problems.gathered():
                expansion = _CaseBuilder(change, patterns, _condition(change, statement, space))
                if change.replacement is None:
                    bans += expansion.bans()
                else:
                    cases += expansion.cases(change.replacement, is_spreading)
        for case in (case for case in cases if is_leftward and len(case.target) > 1):
            message = "a leftward rule changes one symbol at a time; move the others to the context"
            problems.add(message, case.place)
        for example in statement.examples:
            with problems.gathered():
                examples.append(_example(example, patterns, space))
        rules.append(
            Rule(
                name,
                statement.name.place,
                cases=tuple(sorted(dict.fromkeys(cases), key=lambda case: -len(case.outputs))),
                bans=tuple(bans),
                mode=next((mode for mode in _MODES if mode in modifiers), OBLIGATORY),
                in_stem=statement.domain is not None,
                spreading=is_spreading,
                leftward=is_leftward,
                spoken="spoken" in modifiers,
                examples=tuple(examples),
            )
        )
    return tuple(rules)


def _condition(change: tree.Change, statement: tree.Rule, space: FeatureSpace) -> Weight:
    """A line's own `when`, and those of the blocks around its rule."""
    condition = weight_of(space, change.condition)
    for text in statement.conditions:
        if not (condition := unify(space, condition, weight_of(space, text))):
            message = f"this contradicts {text.value}, the condition of its block"
            raise mistake(message, (change.condition or statement.name).place)
    return condition


def _check_heading(statement: tree.Rule) -> None:
    modes = [modifier for modifier in statement.modifiers if modifier.value in _MODES]
    for i, modifier in enumerate(statement.modifiers):
        if modifier.value in (earlier.value for earlier in statement.modifiers[:i]):
            raise mistake(f"'{modifier.value}' is written twice", modifier.place)
    if len(modes) > 1:
        raise mistake(f"a rule cannot be both {modes[0].value} and {modes[1].value}", modes[1].place)
    if statement.domain and statement.domain.value != "stem":
        message = "a rule applies to the whole word, or 'in stem'; for one word class, add: when [word=verb]"
        raise mistake(message, statement.domain.place)
    if modes and modes[0].value == LENIENT:
        _check_lenient(statement)
    if not statement.changes:
        raise mistake("this rule changes nothing; add a line like: a -> b", statement.name.place)
    for modifier in statement.modifiers if statement.changes[0].replacement is None else ():
        if modifier.value != "spoken":
            raise mistake(f"a filter cannot be {modifier.value}", modifier.place)


def _check_lenient(statement: tree.Rule) -> None:
    sides = [side for change in statement.changes for side in sides_of(change.contexts)]
    parts = (
        part for pattern in (*(c.target for c in statement.changes), *sides) for part in parts_of(pattern)
    )
    unseen = [part.mark for part in parts if isinstance(part, tree.Edge) and part.mark.value != "#"]
    unseen += [statement.domain] if statement.domain else []
    unseen += [modifier for modifier in statement.modifiers if modifier.value == "spoken"]
    if unseen:
        raise mistake("a lenient rule sees only the written word, with no edges but #", unseen[0].place)


def _example(example: tree.Example, patterns: Patterns, space: FeatureSpace) -> Example:
    forms = [text for text in example.expected if not is_mark(text, NO_FORM)]
    given, *expected = (form_of(patterns.alphabet, text, "+<>") for text in (example.given, *forms))
    features = weight_of(space, example.features) if example.features else None
    return Example(given, tuple(expected), features, example.given.place)


class _CaseBuilder:
    """The cases of one line of a rule."""

    def __init__(self, change: tree.Change, patterns: Patterns, condition: Weight) -> None:
        self._change, self._patterns, self._condition = change, patterns, condition
        self._place = tree.first_text(change.target).place

    def bans(self) -> list[Ban]:
        bans = [
            Ban(self._patterns.regex(self._change.target, v), self._condition) for v in self._assignments()
        ]
        if any(regex.matches_empty(ban.pattern) for ban in bans):
            raise mistake("this pattern can match nothing at all, so it would forbid every word", self._place)
        return bans

    def cases(self, replacement: Pattern, spreading: bool) -> list[Case]:
        _check_replacement(replacement)
        target, cases = self._change.target, []
        targets = target.options if isinstance(target, tree.Alternation) else (target,)
        contexts = self._change.contexts or (tree.Context(None, None),)
        for variables, option in itertools.product(self._assignments(), targets):
            pairing = Pairing(self._patterns, variables)
            for line in (
                line for context in contexts for line in pairing.lines(option, replacement, context)
            ):
                left, right = self._regex(line.left, variables), self._regex(line.right, variables)
                output = _spread([self._output(item, variables) for item in line.replacement])
                for elements in self._targets(line.target, variables):
                    cases.append(self._case(elements, output, left, right, spreading))
                check_count(len(cases), self._place)
        return cases

    def _assignments(self) -> list[Variables]:
        return assignments(
            self._patterns, [self._change.target, *sides_of(self._change.contexts)], self._place
        )

    def _regex(self, items: Sequence[Item], variables: Variables) -> Regex:
        parts = [any_of(i) if isinstance(i, tuple) else self._patterns.regex(i, variables) for i in items]
        return parts[0] if len(parts) == 1 else Chain(tuple(parts))

    def _targets(self, items: Sequence[Item], variables: Variables) -> Iterator[list[_Element]]:
        options = [self._options(item, variables) for item in items]
        check_count(math.prod(map(len, options)), self._place)
        for elements in itertools.product(*options):
            if not any(isinstance(element, str) and element for element in elements) and not _is_nothing(
                items
            ):
                message = "this target can match nothing at all, so the rule could insert without end"
                raise mistake(f"{message}; an insertion is written 0 -> ...", self._place)
            yield [element for element in _spread(elements) if element != ""]

    def _output(self, item: Item, variables: Variables) -> _Element:
        values = self._options(item, variables)
        if len(values) != 1:
            place = self._place if isinstance(item, tuple) else tree.first_text(item).place
            raise mistake("a replacement must be one string; for a choice, use an optional rule", place)
        return values[0]

    def _options(self, item: Item, variables: Variables) -> Sequence[_Element]:
        if isinstance(item, tree.Edge):
            return [self._patterns.regex(item)]
        return item if isinstance(item, tuple) else strings_of(self._patterns, item, variables)

    def _case(
        self, target: list[_Element], output: list[_Element], left: Regex, right: Regex, spreading: bool
    ) -> Case:
        start = next((i for i, element in enumerate(target) if isinstance(element, str)), None)
        if start is None:
            inserted = "".join(element for element in output if isinstance(element, str))
            self._check_insertion(inserted, left, right, spreading)
            return Case("", (inserted,), left, right, self._condition, "", self._place)
        as_regex = [OneOf(frozenset(element)) if isinstance(element, str) else element for element in target]
        return Case(
            str(target[start]),
            self._aligned(target, output),
            Chain((left, *as_regex[:start])),
            Chain((*as_regex[start + 1 :], right)),
            self._condition,
            "".join(element for element in target if isinstance(element, str)),
            self._place,
        )

    def _check_insertion(self, inserted: str, left: Regex, right: Regex, spreading: bool) -> None:
        if regex.matches_empty(left) and regex.matches_empty(right):
            message = "this rule could insert without end, as its context matches anywhere"
            raise mistake(f"{message}; say where it applies, as in / a __ b", self._place)
        if spreading:
            matcher = Matcher()
            positions = start = matcher.start(left)
            for symbol in inserted * 10:
                positions = matcher.step(positions, symbol) | start
            if matcher.matched(positions):
                message = "this rule could insert without end, as what it inserts is its own left context"
                raise mistake(message, self._place)

    def _aligned(self, target: list[_Element], output: list[_Element]) -> tuple[str, ...]:
        """Deal the replacement out over the target's symbols, so that the edges keep their places."""
        targets, outputs = _between_edges(target), _between_edges(output)
        if len(outputs) == 1:
            targets = [[symbol for stretch in targets for symbol in stretch]]
        if len(outputs) != len(targets):
            message = "a rule cannot add or remove edges; give the replacement the target's edges, or none"
            raise mistake(message, self._place)
        aligned: list[str] = []
        carried = ""
        for symbols, written in zip(targets, outputs, strict=True):
            if not symbols:
                carried += "".join(written)
                continue
            dealt = [
                *(written + [""] * len(symbols))[: len(symbols) - 1],
                "".join(written[len(symbols) - 1 :]),
            ]
            aligned += [carried + dealt[0], *dealt[1:]]
            carried = ""
        return (*aligned[:-1], aligned[-1] + carried)


def _check_replacement(replacement: Pattern) -> None:
    for item in items_of(replacement):
        place = tree.first_text(item).place
        if isinstance(item, tree.Repetition) and item.unbounded:
            raise mistake("'*' in a replacement would insert without end", place)
        if isinstance(item, tree.Binding):
            raise mistake(f"in a replacement, write just the variable: {item.variable.value}", place)


def _is_nothing(items: Sequence[Item]) -> bool:
    return len(items) == 1 and isinstance(items[0], Text) and is_mark(items[0], NOTHING)


def _spread(elements: Sequence[_Element]) -> list[_Element]:
    """Split strings into their symbols."""
    return [
        part
        for element in elements
        for part in (element if isinstance(element, str) and element else [element])
    ]


def _between_edges(elements: list[_Element]) -> list[list[str]]:
    stretches: list[list[str]] = [[]]
    for element in elements:
        if isinstance(element, str):
            stretches[-1].append(element)
        else:
            stretches.append([])
    return stretches
