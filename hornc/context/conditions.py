"""The two tables beside a tagger's model, whose rows put conditions on a word and its neighbours.

`context.tsv` gives readings a cost beside certain neighbours, for choices that a tag does not show.
`tagsets.tsv` maps the model's tags to other tag sets. Their conditions are read as the sets and tests of a
grammar's context rules:

>>> table = SetTable()
>>> number = _term("tag:N|NP", Place("context.tsv", 1), None, table)
>>> table.sets[number]
ReadingSet(kind='tag', names=('N', 'NP'), features=(), members=())
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

import attrs

from hornc.analysis import Analysis
from hornc.context.corpus import is_tag
from hornc.context.sets import SetMatcher
from hornc.errors import HorncError, Place, Problems, did_you_mean, mistake
from hornc.features.space import BOOLEAN, Feature
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.io import files
from hornc.io.sheets import Row, read_rows, rows_without_header
from hornc.lookup.compiled import CompiledGrammar
from hornc.model import context_rules as model
from hornc.model.context_rules import ContextRule, ContextRules, ContextTest, SetTable
from hornc.morphology.views import Views

_OPEN_KINDS = ("word:", "root:")  # Any word may occur, and any root may be guessed.
COLUMNS = ("reading", "previous", "next")
_OFFSETS = (0, -1, 1)
_KINDS = {"tag:": model.MODEL_TAG, "word:": model.EXACT_FORM, "root:": model.ROOT, "slot:": model.SLOT}
_TERM = re.compile(r"!?(?:word|root):\S+|[^\s,;\[\]]+")
_NAME = re.compile(r"[\w.]+[:=]|")
_HIGHEST_COST = 1000
_CONDITIONS = ("tag", *COLUMNS)


@attrs.frozen
class ConditionNames:
    """The names that conditions can use, so that a mistyped one is an error."""

    names: frozenset[str]
    defaults: frozenset[str]

    def objection(self, name: str) -> str:
        """Why no word can ever have this, if none can."""
        if name in self.names or name.startswith(_OPEN_KINDS):
            return ""
        if name in self.defaults:
            return f"'{name}' is a default, which a reading does not show; deny the other values with '!'"
        owner = "the model" if name.startswith("tag:") else "the grammar"
        return f"{owner} has no '{name}'{did_you_mean(name, sorted(self.names))}"


def condition_names(grammar: CompiledGrammar, tags: Iterable[str]) -> ConditionNames:
    """`tags` are those of the model."""
    description = grammar.description
    names = {"edge", "guessed", *UNIVERSAL_TAGS, *(f"tag:{tag}" for tag in tags)}
    names.update(tag for rule in (*description.upos, *description.unimorph) for tag in rule.tags)
    slots = (tag.slot for tag in description.tags if not tag.is_template)
    names.update(f"slot:{slot}" for slot in (*slots, *description.lexicons))
    shown = [field.feature for field in grammar.space.visible]
    defaults = {
        _written(field.feature, field.feature.default)
        for field in grammar.space.visible
        if all(field.is_open(conditional.values) for conditional in description.defaults)
    }
    names.update({_written(feature, value) for feature in shown for value in feature.values} - defaults)
    return ConditionNames(frozenset(names), frozenset(defaults))


def _written(feature: Feature, value: str) -> str:
    is_boolean = feature.values == BOOLEAN
    return "-+"[BOOLEAN.index(value)] + feature.name if is_boolean else f"{feature.name}={value}"


def _tests_in(row: Row, file: str, vocabulary: ConditionNames | None, table: SetTable) -> list[ContextTest]:
    """With no `vocabulary`, a name that the grammar lacks is let through, and never holds."""
    tests = []
    for column, offset in zip(COLUMNS, _OFFSETS, strict=True):
        place = Place(file, row.line, row.columns.get(column, 1))
        terms = [_term(text, place, vocabulary, table) for text in _TERM.findall(row.cells.get(column, ""))]
        if terms:
            tests.append(ContextTest(table.joined(model.ALL_OF, terms), offset))
    return tests


def _term(text: str, place: Place, vocabulary: ConditionNames | None, table: SetTable) -> int:
    """In `tag:N|NC` and `cj1=s|b`, the name holds for each choice."""
    body = text.removeprefix("!")
    name = _NAME.findall(body)[0]
    if name.endswith(":") and name not in _KINDS:
        hint = did_you_mean(name, _KINDS) or f"; write one of {' '.join(_KINDS)}"
        raise mistake(f"a word has no '{name}'{hint}", place)
    choices = re.split(r"(?<!\\)\|", body.removeprefix(name))
    if not all(choices):
        raise mistake(f"'{text}' is incomplete", place)
    facts = [name + choice.replace("\\|", "|") for choice in choices]
    if vocabulary and (objection := next(filter(None, map(vocabulary.objection, facts)), "")):
        raise mistake(objection, place)
    if name in _KINDS:
        number = table.named(_KINDS[name], (fact.removeprefix(name) for fact in facts))
    else:
        kinds = (model.PROPERTY if fact in (model.EDGE, model.GUESSED) else model.MARKED for fact in facts)
        number = table.joined(model.ANY_OF, map(table.named, kinds, ([fact] for fact in facts)))
    return number if body == text else table.complement(number)


def with_table(rules: ContextRules, path: Path, vocabulary: ConditionNames | None) -> ContextRules:
    """A grammar's rules, and after them the rows of a `context.tsv`, if there is such a file."""
    if not path.is_file():
        return rules
    shown, problems, table, rows = files.display_name(path), Problems(), SetTable(rules.sets), []
    for row in read_rows(files.read_text(path), shown, shown, (*COLUMNS, "cost"), problems):
        with problems.gathered():
            tests = _tests_in(row, shown, vocabulary, table)
            cost = _cost(row.cells.get("cost", ""), Place(shown, row.line, row.columns.get("cost", 1)))
            if tests and tests[0].offset == 0:  # Or else all of a word's readings would cost the same.
                action, place = model.AVOID if cost > 0 else model.PREFER, f"{path.name}:{row.line}"
                rows.append(ContextRule("row", place, action, tests[0].wanted, -cost, tuple(tests[1:])))
    problems.raise_any()
    return ContextRules(table.sets, (*rules.rules, *rows))


def _cost(text: str, place: Place) -> float:
    try:
        if abs(cost := float(text.replace(",", "."))) <= _HIGHEST_COST:
            return cost
    except ValueError:
        pass
    raise mistake(f"the cost must be a number like 2 or -0.5, up to {_HIGHEST_COST:,}, not '{text}'", place)


class Tagset:
    def __init__(
        self, views: Views, path: Path, name: str, tags: Collection[str], vocabulary: ConditionNames | None
    ) -> None:
        """`name` is a column of the table, which must map all of `tags`."""
        shown = files.display_name(path)
        if not path.is_file():
            raise HorncError(f"there is no tag set '{name}', as the model has no {path.name} beside it")
        text = files.read_text(path)
        names = [heading for heading in _headings(text) if heading not in ("", *_CONDITIONS)]
        column = name.lower()
        if column not in names:
            listed = ", ".join(names) or "none"
            raise HorncError(f"there is no tag set '{name}'; {shown} has {listed}{did_you_mean(name, names)}")
        self._rows: dict[str, list[tuple[list[ContextTest], str]]] = {}
        problems, table = Problems(), SetTable()
        for row in read_rows(text, shown, shown, (*_CONDITIONS, *names), problems):
            tag, result = row.cells.get("tag", ""), row.cells.get(column, "")
            if result and not is_tag(result):
                problems.add(f"'{result}' cannot be a tag", Place(shown, row.line, row.columns[column]))
            elif result:
                with problems.gathered():
                    self._rows.setdefault(tag, []).append((_tests_in(row, shown, vocabulary, table), result))
        problems.raise_any()
        if missing := [tag for tag in tags if all(tests for tests, _ in self._rows.get(tag, ()))]:
            message = (
                f"each tag needs a row with no condition, and '{column}' has none for {', '.join(missing)}"
            )
            raise mistake(message, Place(shown, 1))
        self._matcher = SetMatcher(views, table.sets)

    def mapped(
        self, words: Sequence[str], tags: Sequence[str], chosen: Sequence[Analysis | None]
    ) -> list[str]:
        """The first row that fits decides."""
        sets = [self._matcher.edge, *map(self._matcher.sets_of, words, tags, chosen), self._matcher.edge]
        return [
            next(
                result
                for tests, result in self._rows[tag]
                if all(sets[position + test.offset] >> test.wanted & 1 for test in tests)
            )
            for position, tag in enumerate(tags, start=1)
        ]


def _headings(text: str) -> list[str]:
    rows = (re.split("[,;]", ",".join(cells).lower()) for _, cells in rows_without_header(text))
    return next((row for row in rows if _CONDITIONS[0] in row), [])
