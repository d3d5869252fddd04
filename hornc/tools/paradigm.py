"""`hornc paradigm`: a lexeme's forms in a table, written as text, as CSV, or as a spec to review.

>>> from hornc.loading import load_engine
>>> from hornc.tools.scaffold import STARTER
>>> table = Tabulator(load_engine(STARTER), "city", "").table(rows=["number"], columns=[])
>>> print(as_text(table), end="")
number=sg  city
number=pl  cities
"""

from __future__ import annotations

import csv
import io
import itertools
import json
import math
import re
from collections.abc import Sequence

import attrs

from hornc.engine import Engine
from hornc.errors import FeatureError, HorncError, did_you_mean
from hornc.explain.hints import lexeme_hint
from hornc.features import notation
from hornc.features.space import WORD, Field
from hornc.features.structure import structure_of
from hornc.features.weights import unify
from hornc.io.terminal import aligned
from hornc.morphology.requests import Request
from hornc.spec.claims import combined_request
from hornc.spec.units import unit_of
from hornc.text.formats.lines import tsv_row
from hornc.units.generator import WordForm

LOOP_NOTE = "an affix in a loop is repeated only while it adds a feature, as in hornc generate"
_MOST_CELLS = 5000


@attrs.frozen
class ParadigmHeading:
    label: str  # Features without their outer brackets, such as "tm=imf,+neg".
    vector: int
    in_bundles: str | None  # The same, if each of its nested features has a bundle's value.


@attrs.frozen
class Paradigm:
    lexeme: str
    features: str  # What all the cells share.
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    cells: tuple[tuple[tuple[str, ...], ...], ...]  # The forms, by row and column.
    unused: tuple[str, ...]  # Other features that the table could have been over.


class Tabulator:
    def __init__(self, engine: Engine, lexeme: str, features: str) -> None:
        self._engine, self._space = engine, engine.grammar.space
        self._lexeme, self._features = lexeme, features
        unit = unit_of(engine, lexeme, [features])
        self._unit = unit[0] if unit else None  # The name of its class, or "" if the unit is a lexeme.
        self._request = combined_request(engine, unit[1] if unit else [features])
        if self._unit is not None:
            if forms := self._unit_forms(self._request):
                self._usual = forms[0].vector
                return
            if not engine.unit_generator.generate(lexeme, features, guess=False, variants=False):
                raise HorncError(f"no forms: {engine.unit_generator.why_nothing(lexeme, features, False)}")
            self._unit, self._request = None, combined_request(engine, [features])  # It is a single word.
        references = engine.requests.references(lexeme, False)
        plans = list(engine.requests.plans(references, self._request))
        if not plans:
            hint = "" if references else lexeme_hint(engine, lexeme)
            raise HorncError(f"no forms: {engine.requests.why_nothing(lexeme, self._request, False)}{hint}")
        self._base, plan = plans[0]
        self._usual = plan.vector

    def table(self, rows: Sequence[str], columns: Sequence[str]) -> Paradigm:
        """With no features named, the first two that vary. Rows and columns with no form are left out."""
        varying = self._varying()
        if not rows and not columns:
            nested = [name for name in varying if name not in self._space.fields]
            rows = (nested or varying)[:1]
            columns = [name for name in varying if name not in rows][:1]
        if twice := next((name for name in rows if name in columns), None):
            raise HorncError(f"'{twice}' cannot head both the rows and the columns")
        size = math.prod(len(field.bits) for name in (*rows, *columns) for field in self._fields(name))
        if size > _MOST_CELLS:
            raise HorncError(f"this table would have more than {_MOST_CELLS:,} cells; name fewer features")
        down, across = self._headings(rows), self._headings(columns)
        lines = {row: [self._forms(row.vector & column.vector) for column in across] for row in down}
        down = self._distinct(lines, rows)
        lines = {column: [lines[row][i] for row in down] for i, column in enumerate(across)}
        across = self._distinct(lines, columns)
        return Paradigm(
            self._lexeme,
            self._features,
            _labels(down),
            _labels(across),
            tuple(zip(*(lines[column] for column in across), strict=True)),
            tuple(name for name in varying if name not in (*rows, *columns)),
        )

    def _varying(self) -> list[str]:
        """The features of the lexeme's word class that can have another value than in its usual cell."""
        space = self._space
        word_class = self._usual & space.fields[WORD].mask | space.top & ~space.fields[WORD].mask
        given = [vector & word_class for cell in self._request.cells for vector in cell]
        names = (
            field.name.partition(".")[0]
            for field in space.visible
            if not field.is_open(self._usual)
            and any(self._is_possible(field.narrow(vector, ~self._usual)) for vector in given)
        )
        return list(dict.fromkeys(names))

    def _is_possible(self, vector: int) -> bool:
        if self._unit is None:
            return bool(self._engine.generator.plan(self._base, vector))
        return bool(self._unit_forms(Request(((vector,),), self._request.from_tags)))

    def _unit_forms(self, request: Request) -> list[WordForm]:
        generator = self._engine.unit_generator
        return generator.forms(self._lexeme, self._unit or "", request, guess=False, variants=False)

    def _fields(self, name: str) -> list[Field]:
        fields = [field for field in self._space.under(name) if not field.feature.hidden]
        if not fields:
            known = dict.fromkeys(field.name.partition(".")[0] for field in self._space.visible)
            hint = did_you_mean(name, known) or f"; the features are {', '.join(known) or 'none'}"
            raise HorncError(f"unknown feature '{name}'{hint}")
        return fields

    def _headings(self, names: Sequence[str]) -> list[ParadigmHeading]:
        headings = []
        for choice in itertools.product(*map(self._values, dict.fromkeys(names))):
            vector = self._space.top
            for value in choice:
                vector &= value.vector
            short = [value.in_bundles for value in choice if value.in_bundles]
            in_bundles = ",".join(short) if len(short) == len(choice) else None
            headings.append(ParadigmHeading(",".join(value.label for value in choice), vector, in_bundles))
        return headings

    def _values(self, name: str) -> list[ParadigmHeading]:
        fields, values = self._fields(name), []
        others = self._space.top & ~sum(field.mask for field in fields)
        bundles = self._bundles(name)
        for bits in itertools.product(*(field.bits.values() for field in fields)):
            vector = others | sum(bits)
            marked = [field for field in fields if not vector & field.default]
            label = str(structure_of(vector, marked or fields[:1]))[1:-1]
            values.append(
                ParadigmHeading(label, vector, label if name in self._space.fields else bundles.get(vector))
            )
        order = list(bundles)
        return sorted(values, key=lambda value: [*order, value.vector].index(value.vector))

    def _bundles(self, name: str) -> dict[int, str]:
        """The values of a nested feature that bundles stand for, in the grammar's order."""
        named: dict[int, str] = {}
        for bundle in self._space.bundles if name not in self._space.fields else ():
            try:
                vector, *alternatives = notation.parse(self._space, f"{name}={bundle}", scoped=False)
            except FeatureError:  # It is a bundle of some other feature.
                continue
            for field in self._fields(name):
                vector = field.narrow(vector, field.default) if field.is_open(vector) else vector
            if not alternatives:
                named.setdefault(vector, f"{name}={bundle}")
        return named

    def _forms(self, vector: int) -> tuple[str, ...]:
        space = self._space
        cells = tuple(unify(space, cell, (vector & space.scope(vector),)) for cell in self._request.cells)
        request = Request(cells, self._request.from_tags)
        if self._unit is not None:
            return tuple(dict.fromkeys(form.text for form in self._unit_forms(request)))
        return tuple(self._engine.requests.generate(self._lexeme, request, guess=False, variants=False))

    def _distinct(
        self, lines: dict[ParadigmHeading, list[tuple[str, ...]]], names: Sequence[str]
    ) -> list[ParadigmHeading]:
        """Also leaves out a line that repeats one with a nested feature fewer, as 'I' in the feminine."""
        leaves = [field for name in names if name not in self._space.fields for field in self._fields(name)]
        by_vector = {heading.vector: forms for heading, forms in lines.items()}

        def repeats(heading: ParadigmHeading) -> bool:
            plainer = (heading.vector & ~f.mask | f.default for f in leaves if not heading.vector & f.default)
            return any(by_vector.get(vector) == lines[heading] for vector in plainer)

        return [heading for heading, forms in lines.items() if any(forms) and not repeats(heading)]


def _labels(headings: list[ParadigmHeading]) -> tuple[str, ...]:
    """Bundles that name only some of the lines were meant for another feature, and would mislead."""
    short = tuple(heading.in_bundles for heading in headings if heading.in_bundles is not None)
    return short if len(short) == len(headings) else tuple(heading.label for heading in headings)


def as_text(paradigm: Paradigm) -> str:
    return "".join(f"{line}\n" for line in aligned(_grid(paradigm, "{}", "-")))


def as_csv(paradigm: Paradigm) -> str:
    """The byte-order mark is how a spreadsheet knows UTF-8."""
    stream = io.StringIO()
    rows = csv.reader(map(tsv_row, _grid(paradigm, "[{}]", "")), delimiter="\t")  # Now safe from formulas.
    csv.writer(stream, lineterminator="\n").writerows(rows)
    return "\ufeff" + stream.getvalue()


def as_spec(paradigm: Paradigm, language: str) -> str:
    lines = [
        "# These forms are the grammar's own. Correct each one, then say in 'source' where they come from.",
        f"language: {_scalar(language)}",
        "source: generated, not reviewed",
        "paradigms:",
        f"  - lexeme: {_scalar(paradigm.lexeme)}",
        *([f"    features: {_scalar(paradigm.features)}"] if paradigm.features else []),
        "    forms:",
    ]
    for index, column in enumerate(paradigm.columns):
        for row, cells in zip(paradigm.rows, paradigm.cells, strict=True):
            key, forms = f"[{','.join(filter(None, (column, row)))}]", ", ".join(map(_scalar, cells[index]))
            lines.append(f"      {_scalar(key)}: {forms if len(cells[index]) == 1 else f'[{forms}]'}")
    return "\n".join(lines) + "\n"


def _grid(paradigm: Paradigm, heading: str, no_form: str) -> list[list[str]]:
    columns, rows = (
        [label and heading.format(label) for label in side] for side in (paradigm.columns, paradigm.rows)
    )
    grid = [["", *columns]] if any(columns) else []
    for label, cells in zip(rows, paradigm.cells, strict=True):
        grid.append([label, *(", ".join(forms) or no_form for forms in cells)])
    return grid


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"\w+", text) else json.dumps(text, ensure_ascii=False)
