"""Reading tagged text: a word and its tag on each line, `word\\TAG` pairs, or CoNLL-U."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import attrs

from hornc.errors import HorncError, Place, Problems
from hornc.io import files

_CONLLU_ROW = re.compile(r"\d+(?:[-.]\d+)?(?:\t[^\t]*){9}")
_QUOTED = re.compile(r'"(?:[^"]|"")+"')
_GUARDED = re.compile(r"'[-+=@].")
_CONLLU_COLUMNS = {"upos": 3, "xpos": 4}
_HOST_TAGS = ("VERB", "NOUN", "PROPN", "ADJ", "NUM", "ADV", "AUX", "PRON")  # The likeliest host first.


class _TaggedWord(NamedTuple):
    place: Place
    word: str
    tag: str


@attrs.frozen
class TaggedSentence:
    words: tuple[str, ...]
    tags: tuple[str, ...]


def read_tagged_corpus(paths: Iterable[Path], column: str = "upos") -> list[TaggedSentence]:
    """`column` is where a CoNLL-U file has its tags."""
    return [
        sentence
        for path in paths
        for sentence in sentences_in(files.read_text(path), files.display_name(path), column)
    ]


def sentences_in(text: str, name: str, column: str = "upos") -> list[TaggedSentence]:
    lines = [Place(name, n, 1, line) for n, line in enumerate(text.split("\n"), 1)]
    first = next((line.text for line in lines if line.text.strip() and not _is_comment(line.text)), None)
    if first is None:
        raise HorncError(f"{name} has no tagged words")
    problems = Problems()
    if _CONLLU_ROW.fullmatch(first):
        groups = [list(_conllu_pairs(block, column, problems)) for block in _blocks(lines)]
    elif "\t" in first.strip() and "\\" not in first.split()[-1]:
        groups = [list(_column_pairs(block, problems)) for block in _blocks(lines)]
    else:
        groups = [list(_slashed_pairs(line, problems)) for block in _blocks(lines) for line in block]
    for place, _, tag in (pair for group in groups for pair in group):
        if not is_tag(tag):
            problems.add(f"'{tag}' cannot be a tag, which has no space or control character", place)
    problems.raise_any()
    return [
        TaggedSentence(tuple(w.word for w in group), tuple(w.tag for w in group)) for group in groups if group
    ]


def is_tag(text: str) -> bool:
    return bool(text) and text.isprintable() and " " not in text


def _is_comment(line: str) -> bool:
    """`#` may also be a token."""
    return line.startswith("#") and "\t" not in line and not line.startswith("#\\")


def _blocks(lines: list[Place]) -> list[list[Place]]:
    """The runs of lines between blank ones, without their comments."""
    runs = itertools.groupby(lines, lambda line: bool(line.text.strip()))
    return [[line for line in run if not _is_comment(line.text)] for has_text, run in runs if has_text]


def _column_pairs(block: list[Place], problems: Problems) -> Iterator[_TaggedWord]:
    for place in block:
        cells = [cell.strip() for cell in place.text.rstrip("\t ").split("\t")]
        if len(cells) == 2 and cells[0]:
            yield _TaggedWord(place, *map(_unguarded, cells))
        else:
            problems.add("expected a word, a tab and a tag", place.narrowed(0, len(place.text)))


def _unguarded(cell: str) -> str:
    """Without the marks that `hornc tag` or a spreadsheet adds to keep a cell as text."""
    if _QUOTED.fullmatch(cell):
        cell = cell[1:-1].replace('""', '"')
    return cell[1:] if _GUARDED.match(cell) else cell


def _slashed_pairs(place: Place, problems: Problems) -> Iterator[_TaggedWord]:
    for match in re.finditer(r"\S+", place.text):
        word, _, tag = match.group().rpartition("\\")
        if not (word and tag):
            message = "expected word\\TAG, or on each line a word, a tab and a tag, or CoNLL-U"
            problems.add(message, place.narrowed(match.start(), len(match.group())))
            return
        yield _TaggedWord(place, word, tag)


def _conllu_pairs(block: list[Place], column: str, problems: Problems) -> Iterator[_TaggedWord]:
    """Text is tagged as it is written, so a multiword token is one word, with its host's tag."""
    tokens: list[tuple[Place, str, list[list[str]]]] = []
    last_part = 0
    for place in block:
        cells = place.text.split("\t")
        if not _CONLLU_ROW.fullmatch(place.text) or len(cells[0]) > 20:
            problems.add("expected the ten columns of CoNLL-U", place.narrowed(0, len(place.text)))
        elif "-" in cells[0]:
            tokens.append((place, cells[1], []))
            last_part = int(cells[0].partition("-")[2])
        elif "." in cells[0]:  # An empty node is not in the text.
            continue
        elif tokens and int(cells[0]) <= last_part:
            _, _, parts = tokens[-1]
            parts.append(cells)
        else:
            tokens.append((place, cells[1], [cells]))
    for place, word, parts in tokens:
        tag = min(parts, key=_rank_as_host)[_CONLLU_COLUMNS[column]] if parts else "_"
        if tag == "_":
            problems.add(f"'{word}' has no {column.upper()} tag", place)
        else:
            yield _TaggedWord(place, word, tag)


def _rank_as_host(cells: list[str]) -> int:
    pos = cells[_CONLLU_COLUMNS["upos"]]
    return _HOST_TAGS.index(pos) if pos in _HOST_TAGS else len(_HOST_TAGS)
