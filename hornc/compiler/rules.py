"""Rewrite rules and filters, spelt out as cases with no variables or sets left in them."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

import attrs

from hornc.compiler.feature_system import weight_of
from hornc.compiler.names import by_name
from hornc.compiler.patterns import Patterns, Variables, parts_of
from hornc.compiler.spelling import NO_FORM, NOTHING, form_of, is_mark
from hornc.errors import Place, Problems, counted, mistake
from hornc.features.space import LENIENT, USAGE, USAGES, VARIANT, FeatureSpace
from hornc.features.weights import Weight
from hornc.fst import regex
from hornc.fst.regex import Chain, Matcher, OneOf, Regex
from hornc.runtime.alphabet import EDGES, JOIN, MORPH_EDGES
from hornc.runtime.tables import LENIENT_COST
from hornc.syntax import tree
from hornc.syntax.includes import Program
from hornc.syntax.tree import Pattern, Text

OBLIGATORY, OPTIONAL, USUAL = "obligatory", "optional", "usual"
_MODES = (OPTIONAL, VARIANT, USUAL, LENIENT)
_MOST_CASES = 20_000
_COSTS = {OPTIONAL: 1, VARIANT: 1, LENIENT: LENIENT_COST}

_Piece = str | Regex
"""A symbol, "" for a place left empty, or an edge."""


@attrs.frozen
class Case:
    """One concrete change. `after` is what must follow the first symbol, or an insertion's place."""

    first: str  # Empty for an insertion.
    outputs: tuple[str, ...]  # One for each symbol of the target, or what is inserted.
    left: Regex
    after: Regex
    condition: Weight
    # These two only serve to explain a change.
    target: str = attrs.field(default="", eq=False, repr=False)
    place: Place | None = attrs.field(default=None, eq=False, repr=False)


@attrs.frozen
class Ban:
    pattern: Regex
    condition: Weight


@attrs.frozen
class Example:
    given: str
    expected: tuple[str, ...]
    features: Weight | None
    place: Place


@attrs.frozen(eq=False)
class Rule:
    name: str
    place: Place
    cases: tuple[Case, ...] = ()  # In order of priority.
    bans: tuple[Ban, ...] = ()
    mode: str = OBLIGATORY
    in_stem: bool = False
    spreading: bool = False
    spoken: bool = False
    markers: str = ""  # Symbols that contexts pass over, and that some case must rewrite.
    examples: tuple[Example, ...] = ()

    @property
    def skipped(self) -> str:
        """What a match may pass over without naming it."""
        return (JOIN if self.in_stem else MORPH_EDGES) + self.markers

    @property
    def cost(self) -> int:
        """Of one application. It makes the unchanged form the preferred one."""
        return _COSTS.get(self.mode, 0)

    def may_apply(self, space: FeatureSpace) -> Weight:
        """The usages in which a match may be rewritten."""
        usages = {VARIANT: (VARIANT, LENIENT), LENIENT: (LENIENT,)}.get(self.mode, USAGES)
        return (space.only(USAGE, *usages),)

    def may_skip(self, space: FeatureSpace) -> Weight:
        """The usages in which a match may be left as it is."""
        if self.mode == OBLIGATORY:
            return ()
        return (space.only(USAGE, VARIANT, LENIENT) if self.mode == USUAL else space.top,)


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
        for change in statement.changes:
            with problems.gathered():
                expansion = _Expansion(change, patterns, weight_of(space, change.condition))
                if change.replacement is None:
                    bans += expansion.bans()
                else:
                    cases += expansion.cases(change.replacement, "spreading" in modifiers)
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
                in_stem=statement.domain is not None and statement.domain.value == "stem",
                spreading="spreading" in modifiers,
                spoken="spoken" in modifiers,
                examples=tuple(examples),
            )
        )
    return tuple(rules)


def _check_heading(statement: tree.Rule) -> None:
    modes = [modifier for modifier in statement.modifiers if modifier.value in _MODES]
    if len(modes) > 1:
        raise mistake(f"a rule cannot be both {modes[0].value} and {modes[1].value}", modes[1].place)
    if statement.domain and statement.domain.value not in ("stem", "word"):
        raise mistake("a rule applies 'in stem' or 'in word'", statement.domain.place)
    if modes and modes[0].value == LENIENT:
        _check_lenient(statement)
    if not statement.changes:
        raise mistake("this rule changes nothing; add a line like: a -> b", statement.name.place)
    for modifier in statement.modifiers if statement.changes[0].replacement is None else ():
        if modifier.value != "spoken":
            raise mistake(f"a filter cannot be {modifier.value}", modifier.place)


def _check_lenient(statement: tree.Rule) -> None:
    sides = [side for c in statement.changes for x in c.contexts for side in (x.left, x.right)]
    parts = (
        part for pattern in (*(c.target for c in statement.changes), *sides) for part in parts_of(pattern)
    )
    unseen = [part.mark for part in parts if isinstance(part, tree.Edge) and part.mark.value != "#"]
    unseen += [statement.domain] if statement.domain and statement.domain.value == "stem" else []
    unseen += [modifier for modifier in statement.modifiers if modifier.value == "spoken"]
    if unseen:
        raise mistake("a lenient rule sees only the written word, with no edges but #", unseen[0].place)


def _example(example: tree.Example, patterns: Patterns, space: FeatureSpace) -> Example:
    forms = [text for text in example.expected if not is_mark(text, NO_FORM)]
    given, *expected = (form_of(patterns.alphabet, text, "+<>") for text in (example.given, *forms))
    features = weight_of(space, example.features) if example.features else None
    return Example(given, tuple(expected), features, example.given.place)


class _Expansion:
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
        cases: list[Case] = []
        for variables in self._assignments():
            contexts = [
                (
                    self._patterns.regex(context.left, variables),
                    self._patterns.regex(context.right, variables),
                )
                for context in self._change.contexts or (tree.Context(None, None),)
            ]
            for target, output in self._pairs(replacement, variables):
                cases += [self._case(target, output, left, right, spreading) for left, right in contexts]
                self._check_count(len(cases))
        return cases

    def _assignments(self) -> list[Variables]:
        sides = (side for context in self._change.contexts for side in (context.left, context.right))
        ranges: dict[str, list[str]] = {}
        for part in (part for pattern in (self._change.target, *sides) for part in parts_of(pattern)):
            if isinstance(part, tree.Binding):
                values = self._strings(part.item, {})
                name = part.variable.value
                ranges[name] = [value for value in ranges.get(name, values) if value in values]
                if not ranges[name]:
                    raise mistake(
                        f"nothing belongs to every class that '{name}' is tied to", part.variable.place
                    )
        self._check_count(math.prod(map(len, ranges.values())))
        return [dict(zip(ranges, values, strict=True)) for values in itertools.product(*ranges.values())]

    def _pairs(
        self, replacement: Pattern, variables: Variables
    ) -> Iterator[tuple[list[_Piece], list[_Piece]]]:
        """Each concrete target, with its replacement."""
        if isinstance(self._change.target, tree.Alternation):
            targets = self._change.target.options
        else:
            targets = (self._change.target,)
        for target in targets:
            items = _items(target)
            options = [self._options(item, variables) for item in items]
            self._check_count(math.prod(map(len, options)))
            sources = self._sources(items, options, _items(replacement), variables)
            for choice in itertools.product(*(range(len(option)) for option in options)):
                pieces = [option[i] for option, i in zip(options, choice, strict=True)]
                if not any(isinstance(p, str) and p for p in pieces) and not _is_nothing(items):
                    message = "this target can match nothing at all, so the rule could insert without end"
                    raise mistake(f"{message}; an insertion is written 0 -> ...", self._place)
                output = [values[0 if partner is None else choice[partner]] for values, partner in sources]
                yield [piece for piece in _spread(pieces) if piece != ""], _spread(output)

    def _sources(
        self,
        targets: Sequence[Pattern],
        options: list[list[_Piece]],
        items: Sequence[Pattern],
        variables: Variables,
    ) -> list[tuple[list[_Piece], int | None]]:
        """For each item of a replacement, its values, and the set in the target that picks among them."""
        sets = [i for i, item in enumerate(targets) if self._is_set(item, variables)]
        sources: list[tuple[list[_Piece], int | None]] = []
        for item in items:
            place = tree.first_text(item).place
            if isinstance(item, tree.Repetition) and item.unbounded:
                raise mistake("'*' in a replacement would insert without end", place)
            if isinstance(item, tree.Binding):
                raise mistake(f"in a replacement, write just the variable: {item.variable.value}", place)
            values, partner = self._options(item, variables), None
            if self._is_set(item, variables) and len(values) > 1:
                partner = next((i for i in sets if options[i] == values), sets[0] if sets else None)
                if partner is None:
                    raise mistake("a set in a replacement needs a set in the target to go with it", place)
                if len(options[partner]) != len(values):
                    wanted = len(options[partner])
                    raise mistake(
                        f"this set has {counted(len(values), 'member')}, but its partner has {wanted}",
                        place,
                    )
                sets.remove(partner)
            elif len(values) > 1:
                raise mistake("a replacement must be one string; for a choice, use an optional rule", place)
            sources.append((values, partner))
        return sources

    def _is_set(self, item: Pattern, variables: Variables) -> bool:
        return self._patterns.is_set(item) and not (isinstance(item, Text) and item.value in variables)

    def _options(self, item: Pattern, variables: Variables) -> list[_Piece]:
        if isinstance(item, tree.Edge):
            return [self._patterns.regex(item)]
        return list(self._strings(item, variables))

    def _strings(self, item: Pattern, variables: Variables) -> list[str]:
        if isinstance(item, Text | tree.SymbolSet) and self._patterns.is_set(item):
            return self._patterns.members(item, variables)
        strings = regex.strings_of(self._patterns.regex(item, variables or None), _MOST_CASES)
        place = tree.first_text(item).place
        if strings is None:
            raise mistake("this matches too many strings; '*' can be used only in a context", place)
        if any(symbol in EDGES for string in strings for symbol in string):
            raise mistake(
                "here an edge can only stand on its own, outside brackets; or move this to the context", place
            )
        return strings

    def _case(
        self, target: list[_Piece], output: list[_Piece], left: Regex, right: Regex, spreading: bool
    ) -> Case:
        start = next((i for i, piece in enumerate(target) if isinstance(piece, str)), None)
        if start is None:
            inserted = "".join(piece for piece in output if isinstance(piece, str))
            self._check_insertion(inserted, left, right, spreading)
            return Case("", (inserted,), left, right, self._condition, "", self._place)
        as_regex = [OneOf(frozenset(piece)) if isinstance(piece, str) else piece for piece in target]
        return Case(
            str(target[start]),
            self._aligned(target, output),
            Chain((left, *as_regex[:start])),
            Chain((*as_regex[start + 1 :], right)),
            self._condition,
            "".join(piece for piece in target if isinstance(piece, str)),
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

    def _aligned(self, target: list[_Piece], output: list[_Piece]) -> tuple[str, ...]:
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

    def _check_count(self, cases: int) -> None:
        if cases > _MOST_CASES:
            message = f"this rule stands for more than {_MOST_CASES:,} cases; shorten its target"
            raise mistake(message, self._place)


def _items(pattern: Pattern) -> Sequence[Pattern]:
    return pattern.items if isinstance(pattern, tree.Concatenation) else (pattern,)


def _is_nothing(items: Sequence[Pattern]) -> bool:
    return len(items) == 1 and isinstance(items[0], Text) and is_mark(items[0], NOTHING)


def _spread(pieces: list[_Piece]) -> list[_Piece]:
    """Split strings into their symbols."""
    return [part for piece in pieces for part in (piece if isinstance(piece, str) and piece else [piece])]


def _between_edges(pieces: list[_Piece]) -> list[list[str]]:
    stretches: list[list[str]] = [[]]
    for piece in pieces:
        if isinstance(piece, str):
            stretches[-1].append(piece)
        else:
            stretches.append([])
    return stretches
