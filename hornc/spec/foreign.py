"""Tests written for other tools: UniMorph tables, and the YAML of GiellaLT's morph-test."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

import attrs
import yaml

from hornc.errors import Place, Problems, mistake
from hornc.io import files
from hornc.spec.document import Document
from hornc.spec.model import Cell, Spec, grammar_for

TABLE_SUFFIXES = ("", ".tsv", ".tab", ".txt")  # UniMorph names its files by a bare language code.
_GIELLA_KEY = re.compile(r"^Tests\s*:", re.MULTILINE)
_OWN_TAG = re.compile(r"LGSPEC\d*")  # It means what the maker of one table meant by it.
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


def read_unimorph(path: Path, grammar: Path | None) -> Spec:
    """Rows with the same lemma and tags are one cell. Such tables seldom list every form of a cell."""
    problems = Problems()
    cells: dict[tuple[str, frozenset[str]], Cell] = {}
    for row in unimorph_rows(path, problems):
        tags = ";".join(tag for tag in row.tags.split(";") if not _OWN_TAG.fullmatch(tag)) or row.tags
        key = (row.lemma, frozenset(tags.split(";")))
        cell = cells.get(key) or Cell(row.place, "", row.lemma, (tags,), (), (), (), complete=False)
        cells[key] = attrs.evolve(cell, generated=(*(cell.generated or ()), row.form))
    problems.raise_any()
    return Spec(grammar or grammar_for(path, None, Place(files.display_name(path), 1)), tuple(cells.values()))


def read_giella(path: Path, grammar: Path | None) -> Spec:
    """Of `Config`, only a section `hornc` is read: the others name transducers of other toolkits."""
    document, problems = Document(path), Problems()
    top = _by_key(document, document.root)
    own = _by_key(document, top.get("Config")).get("hornc")
    settings = document.fields(own, ("language", "tags")) if own else {}
    renamed = {tag: document.text(node) for tag, node in _by_key(document, settings.get("tags")).items()}
    cells = []
    for _, tests in document.pairs(top.get("Tests")):
        for key, value in document.pairs(tests):
            with problems.gathered():
                cells.append(_cell(document, key, value, renamed))
    problems.raise_any()
    named = settings.get("language")
    place = document.place(named or document.root)
    return Spec(grammar or grammar_for(path, document.text(named) if named else None, place), tuple(cells))


def _by_key(document: Document, node: yaml.Node | None) -> dict[str, yaml.Node]:
    return {document.text(key): value for key, value in document.pairs(node)}


def _cell(document: Document, key: yaml.Node, value: yaml.Node, renamed: dict[str, str]) -> Cell:
    analysis, place = document.text(key), document.place(key)
    lemma, *tags = analysis.removeprefix(_FORBIDDEN).split("+")
    if not lemma:
        raise mistake("a key is a lemma and its tags, as in cat+N+Pl", place)
    features = ";".join(filter(None, (renamed.get(tag, tag) for tag in tags)))
    forms = [form for form in document.texts(value) if form != _FORBIDDEN]  # Alone, it is YAML's nothing.
    rejected = tuple(f.removeprefix(_FORBIDDEN) for f in forms if _FORBIDDEN in (f[:1], analysis[:1]))
    wanted = tuple(form for form in forms if _FORBIDDEN not in (form[:1], analysis[:1]))
    generated = None if rejected and not wanted else wanted
    return Cell(place, "", lemma, (features,) if features else (), generated, (), rejected)
