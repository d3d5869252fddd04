"""Renaming a name in a grammar's files, in its tables and in its specs.

>>> from hornc.lsp.project import project_of
>>> from hornc.tools.scaffold import STARTER
>>> project = project_of(STARTER / "main.horn", Buffers({}))
>>> past = Name("value", "past", "tense")
>>> places = places_to_rename(project, past, "pst", [STARTER / "spec.yaml"], Buffers({}))
>>> sorted({Path(place.file).name for place in places})
['main.horn', 'spec.yaml', 'verbs.tsv']
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import attrs
import yaml

from hornc.errors import HorncError, Place, Problems
from hornc.io.files import display_name
from hornc.io.sheets import read_rows
from hornc.io.sources import is_borrowed
from hornc.lsp.buffers import Buffers, file_of
from hornc.lsp.index import LEXICON, Mention, Name, NameIndex, mentions_in_features
from hornc.lsp.project import Project, errors_in_source, read_project
from hornc.syntax.tree import Source, Text


def places_to_rename(
    project: Project, name: Name, new: str, specs: Sequence[Path], buffers: Buffers
) -> list[Place]:
    """Raises `HorncError` if some use might be missed, or if the grammar would not mean the same."""
    if errors := project.syntax_errors:
        raise HorncError(f"first correct the mistake at {errors[0].place}, as it may hide a use of this name")
    if project.is_fragment:
        raise HorncError(
            "no grammar that includes this file was found, so the uses of this name are not known"
        )
    index = NameIndex(project.files.values())
    if attrs.evolve(name, text=new) in index.declarations:
        raise HorncError(f"'{new}' is already declared")
    texts = [mention.text for mention in index.mentions(name)]
    _check_renamed(project, name, new, texts, buffers)
    for path in (*project.tables, *specs):
        if name.text in buffers.text(path):
            source = Source(path, display_name(path), buffers.text(path))
            mentions = (_in_spec if path in specs else _in_table)(source, name.text)
            texts += (m.text for m in mentions if m.text.value == name.text and index.meaning(m) == name)
    for path in {text.source.path for text in texts}:
        if is_borrowed(project.sources.key(path)):
            raise HorncError(f"'{name.text}' is also in {path.name}, a bundled file that other grammars use")
    return [text.place for text in texts]


def _check_renamed(project: Project, name: Name, new: str, texts: list[Text], buffers: Buffers) -> None:
    """The compiler judges the new name, and the index sees whether it hides another or is hidden."""
    edited = {path: file.source.text for path, file in project.files.items()}
    for text in sorted(texts, key=lambda text: -text.offset):
        old = edited[path := file_of(text.place)]
        edited[path] = old[: text.offset] + new + old[text.offset + len(text.value) :]
    renamed = read_project(project.main, Buffers(buffers.texts | edited))
    if (errors := errors_in_source(renamed)) and not errors_in_source(project):
        raise HorncError(f"'{new}' cannot be used: {errors[0].message}")
    if len(NameIndex(renamed.files.values()).mentions(attrs.evolve(name, text=new))) != len(texts):
        raise HorncError(f"'{new}' cannot be used: it would be read as something else")


def _line_starts(source: Source) -> list[int]:
    return [0, *(match.end() for match in re.finditer("\n", source.text))]


def _in_table(source: Source, word: str) -> Iterator[Mention]:
    """Those in the cells that hold the word."""
    starts = _line_starts(source)
    for first in ("root", "cost"):  # A lexicon has the one column, and a ranking has the other.
        with suppress(HorncError):
            for row in read_rows(source.text, "", source.name, (first, "features", "lexicon"), Problems()):
                for column, cell in row.cells.items():
                    if column != first and word in cell:
                        near = starts[row.line - 1] + row.columns[column] - 1  # It may be in quotes.
                        if (start := source.text.find(cell, near, near + len(cell) + 2)) >= 0:
                            text = Text(cell, source, start)
                            named = [Mention(text, (Name(LEXICON, cell),))]
                            yield from named if column == "lexicon" else mentions_in_features(text)
            return


def _in_spec(source: Source, word: str) -> Iterator[Mention]:
    """Only brackets inside a text are features. The others are lists of words."""
    starts = _line_starts(source)
    try:
        tokens = list(yaml.scan(source.text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    except yaml.YAMLError:
        raise HorncError(f"first correct {source.name}, which is not valid YAML") from None
    for token in tokens:
        if isinstance(token, yaml.ScalarToken) and word in token.value:
            start, end = (starts[mark.line] + mark.column for mark in (token.start_mark, token.end_mark))
            if found := re.compile(r"\[.*\]").search(source.text, start, end):
                yield from mentions_in_features(Text(found.group(), source, found.start()))
