"""Carrying HornMorpho 3 `.lex` files over into rows of a lexicon table.

A line is `FORM`, or `FORM ROOT FEATURES`, where an empty root is written `''` and either of the last
two may be missing.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

import attrs

from hornc.errors import GrammarError, Place, Problem, Problems, mistake
from hornc.io import files
from hornc.io.sheets import Row
from hornc.loading import Draft
from hornc.text.formats.lines import tsv_row

_LINE = re.compile(
    r"""\s*(?P<form>[^\s\[]+)"""
    r"""(?:\s+(?:['‘’]\s?['‘’]|["“”]{2}|(?P<root>[^\s\[]+)))?"""
    r"""(?:\s*(?P<features>\[.*\]))?[\s;]*"""
)
_COLUMNS = ("lexicon", "root", "features", "stem", "use")


@attrs.define
class LexImporter:
    draft: Draft
    lexicon: str
    replacements: Mapping[str, str]  # For symbols that the two romanisations write differently.
    keep_listed: bool
    carried: int = 0
    left: list[Problem] = attrs.Factory(list)
    _features: dict[tuple[str, str], list[str]] = attrs.Factory(dict)  # By root and stem.

    def read(self, path: Path) -> None:
        key, text = path.absolute().as_posix(), files.read_text(path)
        self.draft.sources.texts[key] = text
        number = [plan.name for plan in self.draft.lexicons.plans].index(self.lexicon)
        listed = {
            (x.root, s.symbols) for x in self.draft.lexicons.lexemes if x.lexicon == number for s in x.stems
        }
        for line_number, line in enumerate(text.split("\n"), 1):
            if content := line.partition("#")[0].rstrip():
                try:
                    row = self._row(key, Place(files.display_name(path), line_number, 1, content))
                    self._add(row, number, listed)
                except GrammarError as error:
                    self.left.append(error.problems[0])

    def table(self) -> Iterator[str]:
        """Lines about one form are one row. HornMorpho tries an irregular stem beside the regular one."""
        yield tsv_row(_COLUMNS)
        for (root, stem), options in self._features.items():
            features = " | ".join(dict.fromkeys(options)) if all(options) else ""
            yield tsv_row((self.lexicon, root, features, stem, "also" if stem else ""))

    def _row(self, key: str, place: Place) -> Row:
        match = _LINE.fullmatch(place.text)
        if match is None:
            raise mistake("this is not a form, then perhaps a root, then perhaps features in brackets", place)
        is_irregular = match["root"] not in (None, match["form"])
        groups = {"root": "root", "stem": "form"} if is_irregular else {"root": "form"}
        cells = {column: self._respelt(match[group]) for column, group in groups.items()}
        if not all(cells.values()):
            raise mistake("the replacements leave nothing of this form", place)
        if match["features"]:
            cells["features"], groups["features"] = match["features"], "features"
        return Row(key, place.line, cells, {column: match.start(g) + 1 for column, g in groups.items()})

    def _respelt(self, text: str) -> str:
        olds = "|".join(map(re.escape, sorted(self.replacements, key=len, reverse=True)))
        return re.sub(olds, lambda match: self.replacements[match.group()], text) if olds else text

    def _add(self, row: Row, number: int, listed: set[tuple[str, str]]) -> None:
        lexicons, problems = self.draft.lexicons, Problems()
        lexemes = lexicons.reader.read(lexicons.plans[number], number, [(row, "")], problems)
        problems.raise_any()
        if not self.keep_listed and (lexemes[0].root, lexemes[0].stems[0].symbols) in listed:
            place = attrs.evolve(lexicons.reader.place(row, "root"), text="")
            raise mistake(f"<{row.cells['root']}> is already in the lexicon", place)
        features = re.sub(r"\]\s*;\s*\[", "] | [", row.cells.get("features", ""))
        self._features.setdefault((row.cells["root"], row.cells.get("stem", "")), []).append(features)
        self.carried += 1
