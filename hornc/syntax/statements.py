"""Cutting a file into statements, so that a mistake in one does not hide mistakes in the others.

>>> list(statements("symbols a b\\n  c\\nword noun = nouns"))
[(0, 'symbols a b   c'), (16, 'word noun = nouns')]
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator

from hornc.syntax.advice import MODELS

KEYWORDS = frozenset(MODELS)
_STRING_OR_COMMENT = re.compile(r'"[^"\n]*"|//.*')
_FIRST_WORD = re.compile(r"\s*(\w+)(?=[\s{\[\"]|$)")
_STRUCTURE = re.compile(r'"[^"\n]*"|[{}\[\]()\n]')
_BLOCK_HEADING = re.compile(r"[^{:=]*\{")
_UNMISTAKABLE = re.compile(r'[\w\s,-]*(?:[:="]|\s\{)|\s*(?:constraint|lemma|default|rules\s+when)\s+\[')
_CONTINUATION = re.compile(r"\s*(?:[|/](?!\*)|when\b)")
_CONTINUED_ROW = re.compile(r"\s*(?:/|\|(?!\w))")  # Outside rules, `when` and `|Xam` may be forms.
_OPENS_BLOCK = r"\s*\{\s*$"
# A class or a slot may have one of these names, so inside a statement it is a keyword only before this.
_REST_OF_HEADING = {
    "abstract": r"(?!)",  # Its symbols cannot be told from more of the statement above.
    "context": rf"\s+[\w-]+{_OPENS_BLOCK}",
    "leftward": r"\s+(?:\w+\s+)*rule\s",
    "rules": r"\s+when\s+\[.*\{",
    "set": r"\s+[\w-]+\s*=",
    "unit": rf"\s+[\w-]+[^{{}}]*{_OPENS_BLOCK}",
    **dict.fromkeys(("feats", "glosses", "misspellings"), _OPENS_BLOCK),
    **dict.fromkeys(("numbers", "paradigm", "romanization"), rf"(?:\s+[\w-]+)?{_OPENS_BLOCK}"),
}
_CONTINUED_UNIT = re.compile(r"\s*(?:[|+]|(?:agreeing|carrying)\b)")
_CONTINUED_TEST = re.compile(r"\s*(?:\||(?:if|unless|and|or|barrier|agreeing)\b)")
_RULE_HEADING = re.compile(r"(?:\w+\s+)*rule\s")


def statements(text: str) -> Iterator[tuple[int, str]]:
    """Each statement's offset and text, on one line but with every character still in its place.

    A statement goes on over indented lines, and to the end of its braces.
    """
    text = _STRING_OR_COMMENT.sub(_blank_comment, text)
    lines = text.split("\n")
    changes = [sum((m == "{") - (m == "}") for m in _STRUCTURE.findall(line)) for line in lines]
    # For each line, the most open braces that it and the lines after it close.
    closing = list(
        itertools.accumulate(reversed(changes), lambda later, change: max(0, later - change), initial=0)
    )
    start, offset, depth, margin = None, 0, 0, 0
    for line, change, closed in zip(lines, changes, reversed(closing), strict=False):
        if line.strip():
            indent = len(line) - len(line.lstrip())
            if start is None or (not 0 < depth <= closed and _begins_statement(line, depth, indent > margin)):
                if start is not None:
                    yield start, _on_one_line(text[start:offset])
                start, depth, margin = offset + indent, 0, indent
            depth += change
        offset += len(line) + 1
    if start is not None:
        yield start, _on_one_line(text[start:])


def _blank_comment(match: re.Match[str]) -> str:
    return match.group() if match.group().startswith('"') else " " * len(match.group())


def _begins_statement(line: str, depth: int, indented: bool) -> bool:
    word = _FIRST_WORD.match(line)
    has_keyword = word is not None and word.group(1) in KEYWORDS
    if word and (rest := _REST_OF_HEADING.get(word.group(1))):
        has_keyword = re.match(rest, line[word.end() :]) is not None
    if indented:  # It may be by accident.
        return depth == 0 and has_keyword and _UNMISTAKABLE.match(line) is not None
    if depth > 0:  # Only a keyword ends a block whose brace was never closed.
        return has_keyword
    return not line.lstrip().startswith(("{", "example ")) and not _CONTINUATION.match(line)


def _on_one_line(statement: str) -> str:
    statement = statement.rstrip()
    has_rows = _BLOCK_HEADING.match(statement) is not None
    continuation = _CONTINUATION if _RULE_HEADING.match(statement) else _CONTINUED_ROW
    if statement.startswith("context"):
        continuation = _CONTINUED_TEST
    if statement.startswith("unit"):
        has_rows, continuation = True, _CONTINUED_UNIT
    depth = 0

    def replace(match: re.Match[str]) -> str:
        nonlocal depth
        mark = match.group()
        if mark != "\n":
            depth += (mark in ("{", "[", "(")) - (mark in ("}", "]", ")"))
            return mark
        return ";" if has_rows and depth == 1 and not continuation.match(statement, match.end()) else " "

    return _STRUCTURE.sub(replace, statement)
