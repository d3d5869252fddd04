"""Cutting a file into statements, so that a mistake in one does not hide mistakes in the others."""

from __future__ import annotations

import re
from collections.abc import Iterator

KEYWORDS = frozenset(
    "language include limit symbols unwritten same ignore script notation class pattern features bundle "  # noqa: SIM905
    "constraint default unimorph upos lemma labels shape templates slot word part lexicon guess ranking "
    "text rule forbid optional variant usual lenient spreading spoken".split()
)
_STRING_OR_COMMENT = re.compile(r'"[^"\n]*"|//.*')
_FIRST_WORD = re.compile(r"\s*(\w+)(?=[\s{\[\"]|$)")
_STRUCTURE = re.compile(r'"[^"\n]*"|[{}\[\]()\n]')
_BLOCK_HEADING = re.compile(r"[^{:=]*\{")
_UNMISTAKABLE = re.compile(r'[\w\s,-]*(?:[:="]|\s\{)|\s*(?:constraint|lemma|default)\s+\[')
_CONTINUATION = re.compile(r"\s*(?:[|/]|when\b)")


def statements(text: str) -> Iterator[tuple[int, str]]:
    """Each statement's offset and text, on one line but with every character still in its place.

    A statement goes on over indented lines, and to the end of its braces.
    """
    text = _STRING_OR_COMMENT.sub(_blank_comment, text)
    start, offset, depth, margin = None, 0, 0, 0
    for line in text.split("\n"):
        if line.strip():
            indent = len(line) - len(line.lstrip())
            if start is None or _begins_statement(line, depth, indent > margin):
                if start is not None:
                    yield start, _on_one_line(text[start:offset])
                start, depth, margin = offset + indent, 0, indent
            for mark in _STRUCTURE.findall(line):
                depth += (mark == "{") - (mark == "}")
        offset += len(line) + 1
    if start is not None:
        yield start, _on_one_line(text[start:])


def _blank_comment(match: re.Match[str]) -> str:
    return match.group() if match.group().startswith('"') else " " * len(match.group())


def _begins_statement(line: str, depth: int, indented: bool) -> bool:
    word = _FIRST_WORD.match(line)
    has_keyword = word is not None and word.group(1) in KEYWORDS
    if indented:  # It may be by accident.
        return depth == 0 and has_keyword and _UNMISTAKABLE.match(line) is not None
    if depth > 0:  # Only a keyword ends a block whose brace was never closed.
        return has_keyword
    return not line.lstrip().startswith(("{", "example ")) and not _CONTINUATION.match(line)


def _on_one_line(statement: str) -> str:
    statement = statement.rstrip()
    has_rows = _BLOCK_HEADING.match(statement) is not None
    depth = 0

    def replace(match: re.Match[str]) -> str:
        nonlocal depth
        mark = match.group()
        if mark != "\n":
            depth += (mark in ("{", "[", "(")) - (mark in ("}", "]", ")"))
            return mark
        return ";" if has_rows and depth == 1 and not _CONTINUATION.match(statement, match.end()) else " "

    return _STRUCTURE.sub(replace, statement)
