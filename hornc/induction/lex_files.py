"""Carrying HornMorpho 3 `.lex` files over into rows of a lexicon table.

A line is `FORM`, or `FORM ROOT FEATURES`, where either of the last two may be missing or be written `''`.
A table beside the grammar gives its own features for HornMorpho's, such as `[cat=adj]` for `pos=adj`.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

import attrs

from hornc.engine import Engine
from hornc.errors import GrammarError, Place, Problem, Problems, mistake
from hornc.features.space import WORD
from hornc.io import files
from hornc.io.sheets import Row, read_rows
from hornc.language import engine_of
from hornc.loading import Draft
from hornc.lookup.compiled import SearchTooLong
from hornc.model.lexemes import Lexeme
from hornc.morphology.generator import Base
from hornc.text.formats.lines import tsv_row

_LINE = re.compile(
    r"""\s*(?P<form>[^\s\[]+)"""
    r"""(?:\s+(?:['‘’]\s?['‘’]|["“”]{2}|(?P<root>[^\s\[]+)))?"""
    r"""(?:\s*(?P<features>\[.*\])|\s+(?:['‘’]{2}|["“”]{2}))?[\s;]*"""
)
_ITEM = re.compile(r"[+-]?\w+(?:\s*=\s*[\w|]+)?")
_STRAY_COMMA = re.compile(r"(?<=\[)[\s,]*,\s*|,\s*(?=[],])")  # Left by a feature that the table drops.
_TABLE = "lex_import.tsv"
_COLUMNS = ("lexicon", "root", "features", "stem", "use")


@attrs.frozen
class _CarriedLine:
    row: Row
    lexeme: Lexeme


@attrs.define
class LexImporter:
    draft: Draft
    lexicon: str
    replacements: Mapping[str, str]  # For symbols that the two romanisations write differently.
    keep_listed: bool
    left: list[Problem] = attrs.Factory(list)
    _lines: list[_CarriedLine] = attrs.Factory(list)
    _translations: dict[str, str] = attrs.field(init=False)

    @property
    def carried(self) -> int:
        return len(self._lines)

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

    def drop_wordless(self) -> None:
        """Leave behind the lines that are well formed, but that the grammar makes no word of."""
        lexicons = self.draft.lexicons
        lexemes = (*(line.lexeme for line in self._lines), *lexicons.lexemes)
        engine = engine_of(self.draft.language(attrs.evolve(lexicons, lexemes=lexemes)))
        lexeme_of = engine.grammar.lexeme
        numbers = {(lexeme_of(n).file, lexeme_of(n).line): n for n in range(engine.grammar.lexeme_count)}
        lines, self._lines = self._lines, []
        for line in lines:
            if _has_a_word(engine, numbers[line.row.file, line.row.line]):
                self._lines.append(line)
            else:
                fault = "its features, a filter or the script rules them all out"
                message = f"the lexicon '{self.lexicon}' makes no word of <{line.row.cells['root']}>: {fault}"
                self.left.append(Problem(message, lexicons.reader.place(line.row, "root")))
        self.left.sort(
            key=lambda problem: (problem.place.file, problem.place.line) if problem.place else ("", 0)
        )

    def table(self) -> Iterator[str]:
        """Lines about one form are one row. HornMorpho tries an irregular stem beside the regular one."""
        yield tsv_row(_COLUMNS)
        by_form: dict[tuple[str, str], list[str]] = defaultdict(list)
        for cells in (line.row.cells for line in self._lines):
            by_form[cells["root"], cells.get("stem", "")].append(
                re.sub(r"\]\s*;\s*\[", "] | [", cells.get("features", ""))
            )
        for (root, stem), options in by_form.items():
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
            cells["features"], groups["features"] = self._in_own_terms(match["features"]), "features"
        return Row(key, place.line, cells, {column: match.start(g) + 1 for column, g in groups.items()})

    @_translations.default
    def _read_translations(self) -> dict[str, str]:
        path = self.draft.sources.main.with_name(_TABLE)
        if not path.is_file():
            return {}
        name, problems = files.display_name(path), Problems()
        rows = list(read_rows(files.read_text(path), name, name, ("lex", "features"), problems))
        problems.raise_any()
        return {"".join(row.cells.get("lex", "").split()): row.cells.get("features", "[]") for row in rows}

    def _in_own_terms(self, features: str) -> str:
        return _STRAY_COMMA.sub("", _ITEM.sub(self._translated, features))

    def _translated(self, item: re.Match[str]) -> str:
        features = self._translations.get("".join(item.group().split()))
        return item.group() if features is None else features.removeprefix("[").removesuffix("]")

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
        self._lines.append(_CarriedLine(row, lexemes[0]))


def _has_a_word(engine: Engine, number: int) -> bool:
    """The plainest cell is tried first, and then those that differ from it in one feature."""
    lexeme, space, generator = engine.grammar.lexeme(number), engine.grammar.space, engine.generator
    base, fields = Base(number, (lexeme.root,)), (space.fields[WORD], *space.visible)
    changes = (space.top, *(field.narrow(space.top, bit) for field in fields for bit in field.bits.values()))
    requests = (vector & change for change in changes for vector in lexeme.stems[0].weight)
    with suppress(SearchTooLong):
        for request in filter(space.consistent, requests):
            words = generator.written(base, generator.realised(base, request)[1], "")
            paths = (path for word in words for path in engine.analyser.paths(word, guess=False))
            if any(engine.grammar.arrays.lexeme_of(path.entry) == number for path in paths):
                return True
    return False
