"""Reading `hornmorpho.tsv`, in which a grammar says how HornMorpho 3 and 5 showed its language."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path

import attrs

from hornc.errors import FeatureError, Place, Problems, did_you_mean, mistake
from hornc.features import notation
from hornc.features.space import entails
from hornc.features.weights import Weight
from hornc.io import files
from hornc.io.sheets import Row, read_rows
from hornc.lookup.compiled import CompiledGrammar

FILE_NAME = "hornmorpho.tsv"
PLACEHOLDER = re.compile(r"\{([^{}]*)\}")

_COLUMNS = ("kind", "name", "features", "text")
_NAMED_KINDS = (
    "pos",
    "inside",
    "affix",
    "radical",
    "mark",
    "alias",
    "class",
    "class5",
    "letter5",
    "geminate5",
)
_KINDS = (*_NAMED_KINDS, "line", "morph", "unanalysed", "scored", "pos5")
_HEADING_PARTS = ("root", "stem", "citation")


@attrs.frozen
class TableEntry:
    name: str
    condition: Weight
    text: str

    def fits(self, vector: int) -> bool:
        return any(entails(vector, option) for option in self.condition)


@attrs.frozen
class HmTable:
    """The rows of each kind, in the order written. A grammar with no file has none."""

    _entries: dict[str, list[TableEntry]]
    mentioned: frozenset[str]  # The top-level features that a heading or a line depends on.

    def entries(self, kind: str) -> list[TableEntry]:
        return self._entries.get(kind, [])

    def fitting(self, kind: str, vector: int) -> list[TableEntry]:
        return [entry for entry in self.entries(kind) if entry.fits(vector)]

    def replacement(self, kind: str, name: str) -> str:
        """The text of the row with this name, or else the name itself."""
        return next((entry.text for entry in self.entries(kind) if entry.name == name), name)


def read_table(folder: Path, grammar: CompiledGrammar) -> HmTable:
    path, problems = folder / FILE_NAME, Problems()
    entries: dict[str, list[TableEntry]] = {}
    if path.is_file():
        text, name = files.read_text(path), files.display_name(path)
        lines = text.split("\n")
        for row in read_rows(text, name, name, _COLUMNS, problems):
            with problems.gathered():
                entry = _RowReader(grammar, row, lines[row.line - 1]).entry()
                entries.setdefault(row.cells["kind"], []).append(entry)
        problems.raise_any()
    shown = [*entries.get("pos", []), *entries.get("line", [])]
    fields = (
        field for entry in shown for each in entry.condition for field in grammar.space.restricted(each)
    )
    return HmTable(entries, frozenset(field.name.partition(".")[0] for field in fields))


@attrs.frozen
class _RowReader:
    _grammar: CompiledGrammar
    _row: Row
    _line: str

    def entry(self) -> TableEntry:
        kind, name, features, text = (self._row.cells.get(column, "") for column in _COLUMNS)
        space, description = self._grammar.space, self._grammar.description
        self._check("kind", "kind", [kind], _KINDS)
        if kind in _NAMED_KINDS and not name:
            raise mistake(f"a row of the kind '{kind}' needs a name", self._place("kind"))
        if kind == "pos":
            self._check("text", "part of a heading", text.split(), _HEADING_PARTS)
        if kind == "class5":
            try:
                re.compile(name)
            except re.error as error:
                raise mistake(f"this is not a regular expression: {error}", self._place("name")) from None
        if kind == "line":
            self._check("text", "feature", PLACEHOLDER.findall(text), space.fields)
        if kind == "morph":
            self._check("text", "feature", PLACEHOLDER.findall(text), [*space.fields, "gloss"])
        if kind in ("morph", "inside") and name:
            slots = {*description.lexicons, *(tag.slot for tag in description.tags if not tag.is_template)}
            self._check("name", "slot or lexicon", [name], slots)
        try:
            return TableEntry(name, notation.parse(space, features), text)
        except FeatureError as error:
            raise mistake(str(error), self._place("features").narrowed(error.offset, error.width)) from None

    def _check(self, column: str, what: str, names: list[str], known: Collection[str]) -> None:
        for name in names:
            if name not in known:
                raise mistake(f"unknown {what} '{name}'{did_you_mean(name, known)}", self._place(column))

    def _place(self, column: str) -> Place:
        row = self._row
        return Place(
            row.file, row.line, row.columns.get(column, 1), self._line, len(row.cells.get(column, ""))
        )
