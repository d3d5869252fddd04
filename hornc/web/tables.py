"""A lexeme's table of forms, with a control for each other feature that can vary."""

from __future__ import annotations

from typing import Any

import attrs

from hornc.errors import HorncError, did_you_mean
from hornc.explain.inspector import Inspector
from hornc.features.notation import parse
from hornc.features.space import WORD
from hornc.features.weights import hull
from hornc.model.description import Notation
from hornc.morphology.generator import Base
from hornc.morphology.planner import Plan
from hornc.spec.claims import combined_request
from hornc.text.labels import FeatureLabels, notation_of
from hornc.tools.paradigm import Tabulator
from hornc.web.entries import usual_reading
from hornc.web.pronunciations import readable
from hornc.web.romanised import in_script

_MOST_CELLS = 1500
_NO_HEADING = "none"


@attrs.frozen
class _AxisValue:
    """One value of a feature: a heading, or an option of a control."""

    vector: int
    features: str
    label: str


def tabulate(
    inspector: Inspector,
    lexeme: str,
    gloss: str,
    features: str,
    rows: str,
    columns: str,
    notation: str,
    cell: str,
) -> dict[str, Any]:
    """With `cell`, the table is laid out as it would be without, and its other features are the cell's."""
    said_in = inspector.engine.pronouncer.notation(notation or None)
    base, fixed = _meant(inspector, lexeme, gloss, [features])
    base, given = _meant(inspector, lexeme, gloss, [features, cell]) if cell else (base, fixed)
    return _FormTable(inspector, base, given, said_in).over(rows, columns, fixed, marking=bool(cell))


def _meant(inspector: Inspector, lexeme: str, gloss: str, features: list[str]) -> tuple[Base, int]:
    """The lexeme, and what all its cells share: the features asked for, its class, and what a lemma shows."""
    requests, space = inspector.engine.requests, inspector.space
    name = lexeme if requests.references(lexeme, False) else in_script(inspector, lexeme)
    request, references = combined_request(inspector.engine, features), requests.references(name, False)
    if len(request.cells) != 1:
        raise HorncError("give each feature one value; rows and columns go over several")
    glossed = tuple(r for r in references if inspector.compiled.lexeme(r.base.lexeme).gloss == gloss)
    found = next(requests.plans(glossed or references, request), None)
    if found is None:
        raise HorncError(f"no forms: {requests.why_nothing(name, request, False)}")
    base, plan = found
    usual = plan.vector
    given = next(vector for vector in request.cells[0] if space.consistent(vector & usual))
    kept = hull(r.rule.kept for r in references if r.base == base and r.rule)
    for field in (space.fields[WORD], *(f for f in space.visible if f.mask & kept and not usual & f.default)):
        given = field.narrow(given, usual)
    return base, given


class _FormTable:
    def __init__(self, inspector: Inspector, base: Base, given: int, said_in: Notation) -> None:
        self._engine, self._space, self._plain = (
            inspector.engine,
            inspector.space,
            FeatureLabels(inspector.engine),
        )
        self._base, self._given, self._said_in = base, given, said_in
        self._root = "+".join(map(inspector.compiled.alphabet.name, base.roots))
        self._values = {name: self._values_of(name) for name in self._plain.features(given)}

    def over(self, rows: str, columns: str, fixed: int, marking: bool) -> dict[str, Any]:
        """A feature that `fixed` sets heads the table only if it is named."""
        varying = [name for name in self._values if len(self._possible(name, self._given)) > 1]
        rows, columns = self._axes(rows, columns, varying, fixed)
        shared = self._without(self._without(self._given, rows), columns)
        down, across = (self._possible(name, shared) for name in (rows, columns))
        if len(down) * len(across) > _MOST_CELLS:
            raise HorncError(f"this table would have more than {_MOST_CELLS:,} cells; choose other features")
        cells = {(a, b): self._forms(shared & a.vector & b.vector) for a in down for b in across}
        row, column = (self._narrowest(values, self._usual(self._given)) for values in (down, across))
        marked = (row, column) if marking and row and column else None
        if marked:  # Its headings may say less than the cell does, and so give other forms.
            cells[marked] += [form for form in self._forms(self._given) if form not in cells[marked]]
        down = [row for row in down if any(cells[row, column] for column in across)]
        across = [column for column in across if any(cells[row, column] for row in down)]
        generator, usual = (
            self._engine.generator,
            usual_reading(self._engine, self._base, shared) or shared,
        )
        others = [name for name in self._values if name not in (rows, columns)]
        controls = (self._control(name, shared, [a.vector & b.vector for a, b in cells]) for name in others)
        return {
            "lemma": generator.lemma(self._base, generator.citations(usual), ""),
            "root": self._root,
            "gloss": self._engine.grammar.lexeme(self._base.lexeme).gloss_for(
                usual, self._engine.grammar.description.gloss_notes
            ),
            "pos": self._engine.views.inflection(usual).pos,
            "rows": self._axis(rows, down),
            "columns": self._axis(columns, across),
            "cells": [[cells[row, column] for column in across] for row in down],
            "marked": [down.index(marked[0]), across.index(marked[1])] if marked and cells[marked] else None,
            "notations": [notation.name for notation in self._engine.grammar.description.notations],
            "classes": self._classes(),
            "controls": [control for control in controls if control],
            "axes": [
                {"feature": name, "name": self._plain.name(name)}
                for name in self._values
                if name in (*varying, rows, columns)
            ],
        }

    def _axes(self, rows: str, columns: str, varying: list[str], fixed: int) -> tuple[str, str]:
        for name in (rows, columns):
            if name not in ("", _NO_HEADING, *self._values):
                hint = did_you_mean(name, self._values) or f"; it has {', '.join(self._values) or 'none'}"
                raise HorncError(f"this word has no feature '{name}'{hint}")
        if rows == columns and rows in self._values:
            raise HorncError(f"'{rows}' cannot head both the rows and the columns")
        free = (n for n in varying if n not in (rows, columns) and not self._setting(n, fixed))
        return rows or next(free, _NO_HEADING), columns or next(free, _NO_HEADING)

    def _axis(self, name: str, values: list[_AxisValue]) -> dict[str, Any]:
        return {
            "feature": name,
            "name": self._plain.name(name) if name in self._values else "",
            "headings": [{"features": value.features, "label": value.label} for value in values],
        }

    def _control(self, name: str, shared: int, cells: list[int]) -> dict[str, Any] | None:
        possible, setting = self._possible(name, shared), self._setting(name, shared)
        if len(possible) < 2 and not setting and not self._possible_at_all(name):
            return None
        values, unset, is_flag = self._values[name], self._without(shared, name), self._plain.is_flag(name)
        default = self._narrowest(values, self._usual(unset))
        plans = filter(None, (self._plan(unset & cell) for cell in cells))
        if not is_flag and any(self._narrowest(values, plan.vector) != default for plan in plans):
            default = _AxisValue(self._space.top, "", "as usual")  # Left alone, it differs from cell to cell.
            values, possible = [default, *values], [default, *possible]
        chosen = self._narrowest(values, self._usual(shared)) if setting else default
        options = [
            {
                "features": value.features,
                "label": value.label,
                "possible": value in possible,
                "chosen": value == chosen,
                "default": value == default,
            }
            for value in values
        ]
        described = {"feature": name, "name": self._plain.name(name), "is_flag": is_flag}
        return described | {"setting": setting, "options": options}

    def _possible_at_all(self, name: str) -> bool:
        """A control that the present settings rule out stays in its place, so that the others do not move."""
        word_class = self._space.fields[WORD].narrow(self._space.top, self._given)
        return len(self._possible(name, word_class)) > 1

    def _classes(self) -> list[dict[str, Any]]:
        return [
            {
                "features": value.features,
                "label": value.label,
                "chosen": bool(self._plan(self._given & value.vector)),
            }
            for value in self._values_of(WORD)
            if self._plan(value.vector)
        ]

    def _values_of(self, name: str) -> list[_AxisValue]:
        space, fields = self._space, self._plain.fields(name)
        if name in space.fields:
            vectors = [space.only(name, value) for value in space.fields[name].bits]
        else:
            vectors = [label.condition[0] for label in self._plain.labels(name)] or self._combinations(name)
        return [
            _AxisValue(v, notation_of(v, fields), self._plain.value(name, v)) for v in dict.fromkeys(vectors)
        ]

    def _combinations(self, name: str) -> list[int]:
        """Those that make a difference, for a feature that holds others and has no labels."""
        word_class = f"[{notation_of(self._given, self._plain.fields(WORD))}]"
        headings = Tabulator(self._engine, self._root, word_class).table([name], []).rows
        return [parse(self._space, heading, scoped=False)[0] for heading in headings]

    def _possible(self, name: str, given: int) -> list[_AxisValue]:
        if name not in self._values:
            return [_AxisValue(self._space.top, "", "")]
        others = self._without(given, name)
        return [value for value in self._values[name] if self._plan(others & value.vector)]

    def _narrowest(self, values: list[_AxisValue], vector: int) -> _AxisValue | None:
        fitting = (value for value in values if self._space.consistent(value.vector & vector))
        return min(fitting, key=lambda value: value.vector.bit_count(), default=None)

    def _setting(self, name: str, given: int) -> str:
        return notation_of(given, (field for field in self._plain.fields(name) if not field.is_open(given)))

    def _without(self, vector: int, name: str) -> int:
        return vector | sum(field.mask for field in self._plain.fields(name) if name in self._values)

    def _plan(self, vector: int) -> Plan | None:
        return self._engine.generator.plan(self._base, vector) if self._space.consistent(vector) else None

    def _usual(self, vector: int) -> int:
        plan = self._plan(vector)
        return plan.vector if plan else vector

    def _forms(self, vector: int) -> list[dict[str, str]]:
        engine, plan = self._engine, self._plan(vector)
        if plan is None:
            return []
        forms, paths = engine.generator.forms(self._base, plan), engine.generator.paths(self._base, plan)
        orthography, pronouncer = engine.grammar.orthography, engine.pronouncer
        units = [orthography.units(path.text.decode("latin-1")).encode("latin-1") for path in paths]
        cell = []
        for form in forms:
            own = [path for path, tape in zip(paths, units, strict=True) if tape == orthography.read(form)]
            said = pronouncer.pronounce(form, own[:1], self._said_in)
            cell.append(
                {
                    "form": form,
                    "pronunciation": said[0] if said and engine.grammar.description.notations else "",
                    "readable": readable(engine, form, own[:1]),
                }
            )
        return cell
