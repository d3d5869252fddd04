"""The two tables beside a tagger's model, whose rows put conditions on a word and its neighbours.

`context.tsv` gives readings a cost beside certain neighbours, for choices that a tag does not show.
`tagsets.tsv` maps the model's tags to other tag sets. A condition is tested on a word's facts:

>>> condition = Condition(_term(text, Place("context.tsv", 1), None) for text in ("tag:N|NP", "!+plr"))
>>> condition.fits(frozenset(["word:ቤት", "tag:N"])), condition.fits(frozenset(["word:ቤቶች", "tag:N", "+plr"]))
(True, False)
"""

from __future__ import annotations

import functools
import re
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import attrs

from hornc.context.corpus import is_tag
from hornc.errors import HorncError, Place, Problems, did_you_mean, mistake
from hornc.features.space import BOOLEAN, Feature
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.io import files
from hornc.io.sheets import Row, read_rows, rows_without_header
from hornc.lookup.compiled import CompiledGrammar

_OPEN_KINDS = ("word:", "root:")  # Any word may occur, and any root may be guessed.
COLUMNS = ("reading", "previous", "next")
Facts = frozenset[str]
"""All that a condition can name in one word."""
_EDGE_FACTS: Facts = frozenset(["edge"])
_KINDS = ("tag:", "word:", "root:", "slot:")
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


class ConditionTerm(NamedTuple):
    choices: Facts
    is_denied: bool


class Condition(tuple[ConditionTerm, ...]):
    def fits(self, facts: Facts) -> bool:
        return all(choices.isdisjoint(facts) == is_denied for choices, is_denied in self)


class ContextPattern(NamedTuple):
    reading: Condition
    previous: Condition
    next: Condition

    def fits_around(self, sentence: Sequence[Facts], position: int) -> bool:
        return self.previous.fits(sentence[position - 1] if position else _EDGE_FACTS) and self.next.fits(
            sentence[position + 1] if position + 1 < len(sentence) else _EDGE_FACTS
        )


def pattern_in(row: Row, file: str, vocabulary: ConditionNames | None) -> ContextPattern:
    """With no `vocabulary`, a name that the grammar lacks is let through, and never holds."""
    places = {column: Place(file, row.line, row.columns.get(column, 1)) for column in COLUMNS}
    return ContextPattern(
        *(
            Condition(_term(text, place, vocabulary) for text in _TERM.findall(row.cells.get(column, "")))
            for column, place in places.items()
        )
    )


def _term(text: str, place: Place, vocabulary: ConditionNames | None) -> ConditionTerm:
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
    return ConditionTerm(frozenset(facts), body != text)


class ContextCosts:
    def __init__(self, path: Path, vocabulary: ConditionNames | None) -> None:
        """There need be no such file."""
        self.rows = _read_costs(path, vocabulary) if path.is_file() else []
        self._rows_for = functools.lru_cache(maxsize=50_000)(
            lambda facts: [(pattern, cost) for pattern, cost in self.rows if pattern.reading.fits(facts)]
        )

    def cost(self, reading: Facts, sentence: Sequence[Facts], position: int) -> float:
        return sum(
            cost for pattern, cost in self._rows_for(reading) if pattern.fits_around(sentence, position)
        )


def _read_costs(path: Path, vocabulary: ConditionNames | None) -> list[tuple[ContextPattern, float]]:
    shown, problems, rows = files.display_name(path), Problems(), []
    for row in read_rows(files.read_text(path), shown, shown, (*COLUMNS, "cost"), problems):
        with problems.gathered():
            place = Place(shown, row.line, row.columns.get("cost", 1))
            rows.append((pattern_in(row, shown, vocabulary), _cost(row.cells.get("cost", ""), place)))
    problems.raise_any()
    return rows


def _cost(text: str, place: Place) -> float:
    try:
        if abs(cost := float(text.replace(",", "."))) <= _HIGHEST_COST:
            return cost
    except ValueError:
        pass
    raise mistake(f"the cost must be a number like 2 or -0.5, up to {_HIGHEST_COST:,}, not '{text}'", place)


class Tagset:
    def __init__(
        self, path: Path, name: str, tags: Collection[str], vocabulary: ConditionNames | None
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
        self._rows: dict[str, list[tuple[ContextPattern, str]]] = {}
        problems = Problems()
        for row in read_rows(text, shown, shown, (*_CONDITIONS, *names), problems):
            tag, result = row.cells.get("tag", ""), row.cells.get(column, "")
            if result and not is_tag(result):
                problems.add(f"'{result}' cannot be a tag", Place(shown, row.line, row.columns[column]))
            elif result:
                with problems.gathered():
                    self._rows.setdefault(tag, []).append((pattern_in(row, shown, vocabulary), result))
        problems.raise_any()
        if missing := [tag for tag in tags if all(any(pattern) for pattern, _ in self._rows.get(tag, ()))]:
            message = (
                f"each tag needs a row with no condition, and '{column}' has none for {', '.join(missing)}"
            )
            raise mistake(message, Place(shown, 1))

    def mapped(self, tags: Sequence[str], sentence: Sequence[Facts]) -> list[str]:
        """The first row that fits decides."""
        return [
            next(
                result
                for pattern, result in self._rows[tag]
                if pattern.reading.fits(sentence[position]) and pattern.fits_around(sentence, position)
            )
            for position, tag in enumerate(tags)
        ]


def _headings(text: str) -> list[str]:
    rows = (re.split("[,;]", ",".join(cells).lower()) for _, cells in rows_without_header(text))
    return next((row for row in rows if _CONDITIONS[0] in row), [])
