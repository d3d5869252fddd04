"""Tests written for other tools: UniMorph tables, and the YAML of GiellaLT's morph-test."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path

import attrs
import yaml

from hornc.errors import Place, Problems, mistake
from hornc.features.tags import known_tags, split_tags, without_undeclared
from hornc.io import files
from hornc.lookup.compiled import CompiledGrammar
from hornc.model.orthography import Orthography
from hornc.spec.document import Document
from hornc.spec.model import Cell, Claim, Spec, grammar_for

TABLE_SUFFIXES = ("", ".tsv", ".tab", ".txt")  # UniMorph names its files by a bare language code.
_GIELLA_KEY = re.compile(r"^Tests\s*:", re.MULTILINE)
_FORBIDDEN = "~"


def is_giella(path: Path) -> bool:
    return _GIELLA_KEY.search(files.read_text(path)) is not None


@attrs.frozen
class UnimorphRow:
    place: Place
    lemma: str
    form: str
    tags: str


def unimorph_rows(path: Path, problems: Problems) -> Iterator[UnimorphRow]:
    name = files.display_name(path)
    for number, line in enumerate(unicodedata.normalize("NFC", files.read_text(path)).split("\n"), 1):
        row, place = [cell.strip() for cell in line.split("\t")[:3]], Place(name, number, 1, line, len(line))
        if not line.strip() or line.startswith("#"):
            continue
        if len(row) < 3 or not all(row):
            problems.add("a UniMorph row is a lemma, a form and tags, with tabs between", place)
        else:
            yield UnimorphRow(place, *row)


def without_punctuation(form: str, orthography: Orthography) -> str:
    """Tables put `?` after a question and `!` after a command, which most grammars leave out."""
    marks = "".join(c for c in form if unicodedata.category(c)[0] == "P" and orthography.foreign_letter(c))
    return form.strip(marks + " ") or form


@attrs.frozen
class _UnimorphTable(Spec):
    rows: tuple[UnimorphRow, ...]

    def claims_for(self, grammar: CompiledGrammar) -> Sequence[Claim]:
        """Rows with the same lemma and tags are one cell. Such tables seldom list every form of a cell."""
        declared = functools.cache(functools.partial(without_undeclared, grammar.description.unimorph))
        cells: dict[tuple[str, frozenset[str]], Cell] = {}
        for row in self.rows:
            tags, form = declared(row.tags), without_punctuation(row.form, grammar.orthography)
            key = (row.lemma, frozenset(split_tags(tags)))
            cell = cells.get(key) or Cell(row.place, "", row.lemma, (tags,), (), (), (), complete=False)
            cells[key] = attrs.evolve(cell, generated=(*(cell.generated or ()), form))
        return list(cells.values())


def read_unimorph(path: Path, grammar: Path | None) -> Spec:
    problems = Problems()
    rows = tuple(unimorph_rows(path, problems))
    problems.raise_any()
    return _UnimorphTable(grammar or grammar_for(path, None, Place(files.display_name(path), 1)), (), rows)


@attrs.frozen
class _GiellaTests(Spec):
    cells: tuple[Cell, ...]  # Each with its whole key as its lexeme.
    renamed: dict[str, str]

    def claims_for(self, grammar: CompiledGrammar) -> Sequence[Claim]:
        """The lemma is the first part of a key that is not a tag, as in `Pst+walk+V`."""
        known, claims = known_tags(grammar.description.unimorph), []
        for cell in self.cells:
            parts = cell.lexeme.split("+")
            words = (
                i for i, part in enumerate(parts) if part not in self.renamed and part.upper() not in known
            )
            # The lemma may be spelt like a tag, but tags have a capital.
            place = 0 if parts[0].islower() and parts[0] not in self.renamed else next(words, 0)
            lemma = parts.pop(place)
            features = ";".join(filter(None, (self.renamed.get(tag, tag) for tag in parts)))
            claims.append(attrs.evolve(cell, lexeme=lemma, features=(features,) if features else ()))
        return claims


def read_giella(path: Path, grammar: Path | None) -> Spec:
    """Of `Config`, only a section `hornc` is read: the others name transducers of other toolkits."""
    document, problems = Document(path), Problems()
    top = _by_key(document, document.root)
    own = _by_key(document, top.get("Config")).get("hornc")
    settings = document.fields(own, ("language", "tags")) if own else {}
    renamed = {tag: document.text(node) for tag, node in _by_key(document, settings.get("tags")).items()}
    cells: dict[str, Cell] = {}
    for _, tests in document.pairs(top.get("Tests"), may_repeat=True):
        for key, value in document.pairs(tests, may_repeat=True):
            with problems.gathered():
                cell = _cell(document, key, value)
                cells[cell.lexeme] = _merged(cells[cell.lexeme], cell) if cell.lexeme in cells else cell
    problems.raise_any()
    named = settings.get("language")
    place = document.place(named or document.root)
    grammar = grammar or grammar_for(path, document.text(named) if named else None, place)
    return _GiellaTests(grammar, (), tuple(cells.values()), renamed)


def _by_key(document: Document, node: yaml.Node | None) -> dict[str, yaml.Node]:
    return {document.text(key): value for key, value in document.pairs(node)}


def _cell(document: Document, key: yaml.Node, value: yaml.Node) -> Cell:
    analysis, place = document.text(key), document.place(key)
    if not analysis.removeprefix(_FORBIDDEN).partition("+")[0]:
        raise mistake("a key is a lemma and its tags, as in cat+N+Pl", place)
    forms = [form for form in document.texts(value) if form != _FORBIDDEN]  # Alone, it is YAML's nothing.
    rejected = tuple(f.removeprefix(_FORBIDDEN) for f in forms if _FORBIDDEN in (f[:1], analysis[:1]))
    wanted = tuple(form for form in forms if _FORBIDDEN not in (form[:1], analysis[:1]))
    generated = None if rejected and not wanted else wanted
    return Cell(place, "", analysis.removeprefix(_FORBIDDEN), (), generated, (), rejected)


def _merged(first: Cell, second: Cell) -> Cell:
    """A key that is repeated has the forms of all its lines."""
    listed = [cell.generated for cell in (first, second) if cell.generated is not None]
    generated = tuple({form: None for forms in listed for form in forms}) if listed else None
    return attrs.evolve(first, generated=generated, rejected=first.rejected + second.rejected)
