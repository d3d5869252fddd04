"""Parsing one file, and saying in plain words what is wrong with it."""

from __future__ import annotations

import functools
import re
from pathlib import Path
from typing import Any

from lark import Lark, UnexpectedInput, UnexpectedToken
from lark.exceptions import VisitError

from hornc.errors import GrammarError, Problems, did_you_mean, mistake
from hornc.syntax.builder import Builder
from hornc.syntax.statements import KEYWORDS, statements
from hornc.syntax.tree import Source, Statement

_IN_WORDS = {
    "WORD": "a name or a symbol",
    "FORM": "a form",
    "STRING": "text in double quotes",
    "FEATURES": "features in brackets",
    "BRACKETS": "features in brackets",
    "ARROW": "'=>'",
    "COMPARISON": "'=' or '!='",
    "SEMICOLON": "the end of the line",
    "$END": "the end of the statement",
}
_CLOSERS = {"{": "}", "[": "]", "(": ")"}
_DEEPEST = 30


@functools.cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", maybe_placeholders=True)


def parse(source: Source, problems: Problems) -> list[Statement]:
    """The statements that can be read. The others are reported to `problems`."""
    parsed = []
    for offset, text in statements(source.text):
        with problems.gathered():
            parsed.append(_statement(source, offset, text))
    return parsed


def _statement(source: Source, offset: int, text: str) -> Statement:
    _check_keyword(source, offset, text)
    _check_pairs(source, offset, text)
    try:
        statement: Statement = Builder(source, offset).transform(_parser().parse(text))
    except UnexpectedInput as error:
        raise _explained(error, source, offset, text) from None
    except VisitError as error:
        raise error.orig_exc from None
    return statement


def _check_keyword(source: Source, offset: int, text: str) -> None:
    word = re.split(r'(?<=.)[\s{\["]', text, maxsplit=1)[0]
    if word.startswith("#"):
        raise mistake("a comment starts with '//'; '#' is the edge of a word", source.place(offset))
    if word not in KEYWORDS:
        hint = did_you_mean(word, KEYWORDS) or "; indent the line if it continues the one above"
        raise mistake(f"no statement starts with '{word}'{hint}", source.place(offset, len(word)))


def _check_pairs(source: Source, offset: int, text: str) -> None:
    opened: list[re.Match[str]] = []
    for match in re.finditer(r'"[^"]*"|["“”{}\[\]()]', text):
        mark, place = match.group(), source.place(offset + match.start())
        if mark in ("“", "”"):
            raise mistake('this is a curly quotation mark; type a straight one (")', place)
        if mark == '"' or "\n" in source.text[offset + match.start() : offset + match.end()]:
            raise mistake("this quotation mark is never closed", place)
        if mark in _CLOSERS:
            opened.append(match)
            if len(opened) > _DEEPEST:
                raise mistake("these brackets are nested too deeply", place)
        elif mark in _CLOSERS.values():
            if not any(_CLOSERS[opener.group()] == mark for opener in opened):
                raise mistake(f"this '{mark}' closes nothing", place)
            if _CLOSERS[opened[-1].group()] != mark:
                break
            opened.pop()
    if opened:
        raise mistake(
            f"this '{opened[-1].group()}' is never closed", source.place(offset + opened[-1].start())
        )


def _explained(error: UnexpectedInput, source: Source, offset: int, text: str) -> GrammarError:
    at_end = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    start = len(text) if at_end else error.pos_in_stream or 0
    word = re.match(r"\w+|[-=<>]+|\S|", text[start:])
    found = word.group() if word else ""
    at_line_end = source.text[offset + start : offset + start + 1] in ("\n", "")
    described = "the end of the line" if at_end or at_line_end else f"'{found}'"
    parser: Any = error.interactive_parser
    accepted = parser.accepts()
    message = f"expected {_listed(accepted)}, but found {described}{_hint(found, accepted)}"
    return mistake(message, source.place(offset + start, len(found)))


def _listed(terminals: set[str]) -> str:
    names = set()
    for name in terminals:
        if name in _IN_WORDS:
            names.add(_IN_WORDS[name])
        elif (pattern := _parser().get_terminal(name).pattern).type == "str":
            names.add(f"'{pattern.value}'")
    if len(names) > 5:  # Within a pattern, its own operators are seldom what is missing.
        names -= {"'('", "'{'", "'!'", "'?'", "'*'", "':'", "'|'", _IN_WORDS["STRING"]}
    *others, last = sorted(names)
    return f"{', '.join(others)} or {last}" if others else last


def _hint(found: str, accepted: set[str]) -> str:
    literals = {_parser().get_terminal(name).pattern.value for name in accepted if name != "$END"}
    if "__" in literals:
        return "; a context has two underscores (__) where the change takes place"
    if "->" in literals and found in ("=>", "=", "-", "-->"):
        return "; a rule's arrow is '->'"
    if found == "#":
        return "; a comment starts with '//'"
    return did_you_mean(found, [word for word in literals if word.isalpha()])
