"""Parsing a grammar's files, and saying in plain words what is wrong with them.

>>> (statement,) = parse(Source(Path("en.horn"), "en.horn", 'slot plural { s "PL" [+plr] }'), Problems())
>>> statement.name.value, statement.morphs[0].forms.value, str(statement.morphs[0].forms.place)
('plural', 's', 'en.horn:1:15')
"""

from __future__ import annotations

import functools
import re
from pathlib import Path
from typing import Any, TypeVar

import attrs
from lark import Lark, UnexpectedInput, UnexpectedToken
from lark.exceptions import VisitError

from hornc.errors import GrammarError, HorncError, Problems, did_you_mean, mistake
from hornc.io.files import display_name
from hornc.io.sources import Sources
from hornc.syntax.advice import MODELS, habit_in
from hornc.syntax.builder import TreeBuilder
from hornc.syntax.statements import KEYWORDS, statements
from hornc.syntax.tree import Include, Rule, Source, Statement, Text

_IN_WORDS = {
    "WORD": "a name or a symbol",
    "FORM": "a form",
    "STRING": "text in double quotes",
    "FEATURES": "features in brackets",
    "BRACKETS": "features in brackets",
    "ARROW": "'=>'",
    "COMPARISON": "'=' or '!='",
    "ACTION": "an action such as 'prefer'",
    "POSITION": "a position such as -1",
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
    return _between(source, 0, len(source.text), problems)


def _between(source: Source, start: int, end: int, problems: Problems) -> list[Statement]:
    parsed: list[Statement] = []
    for offset, text in statements(source.text[start:end]):
        with problems.gathered():
            keyword = _keyword(source, start + offset, text)
            _check_pairs(source, start + offset, text)
            if keyword == "rules":
                parsed += _block_of_rules(source, start + offset, text, problems)
            else:
                parsed.append(_statement(source, start + offset, text, keyword))
    return parsed


def _block_of_rules(source: Source, offset: int, text: str, problems: Problems) -> list[Statement]:
    """`rules when [...] { ... }` stands for the rules in it, each with that condition."""
    heading, brace, _ = text.partition("{")
    if not (brace and text.endswith("}")):
        raise mistake(
            f"a block of rules is written like: {MODELS['rules']}", source.place(offset, len("rules"))
        )
    condition, rules = _statement(source, offset, heading.rstrip(), "rules"), list[Statement]()
    for inner in _between(source, offset + len(heading) + 1, offset + len(text) - 1, problems):
        if not isinstance(inner, Rule):
            raise mistake("this block can hold only rules and filters", source.place(offset, len("rules")))
        rules.append(attrs.evolve(inner, conditions=(condition, *inner.conditions)))
    return rules


def _statement(source: Source, offset: int, text: str, keyword: str) -> Any:
    try:
        return TreeBuilder(source, offset).transform(_parser().parse(text))
    except UnexpectedInput as error:
        if habit := habit_in(keyword, text, _failed_at(error, text)):
            advice, start, end = habit
            raise mistake(advice, source.place(offset + start, end - start)) from None
        raise _explained(error, source, offset, text, MODELS[keyword]) from None
    except VisitError as error:
        raise error.orig_exc from None


def _keyword(source: Source, offset: int, text: str) -> str:
    word = re.split(r'(?<=.)[\s{\[":=]', text, maxsplit=1)[0]
    if word.startswith("#"):
        raise mistake("a comment starts with '//'; '#' is the edge of a word", source.place(offset))
    if mark := re.match(r"%|--|/\*", word):
        raise mistake("a comment starts with '//'", source.place(offset, mark.end()))
    if word not in KEYWORDS:
        hint = did_you_mean(word, KEYWORDS) or _lacking_keyword(text)
        raise mistake(f"no statement starts with '{word}'{hint}", source.place(offset, len(word)))
    if text[len(word) :].startswith(":"):
        message = f"no ':' follows '{word}'; write it like: {MODELS[word]}"
        raise mistake(message, source.place(offset + len(word)))
    return word


def _lacking_keyword(text: str) -> str:
    for sign, keyword in (("->", "rule"), ("{", "slot"), ("=", "word")):
        if re.match(rf"[^\[]*{sign}", text):
            return f"; a {keyword} is written like: {MODELS[keyword]}"
    return "; indent the line if it continues the one above"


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


def _failed_at(error: UnexpectedInput, text: str) -> int:
    at_end = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    return len(text) if at_end else error.pos_in_stream or 0


def _explained(error: UnexpectedInput, source: Source, offset: int, text: str, model: str) -> GrammarError:
    start = _failed_at(error, text)
    word = re.match(r"\w+|[-=<>]+|\S|", text[start:])
    found = word.group() if word else ""
    at_line_end = source.text[offset + start : offset + start + 1] in ("\n", "")
    described = "the end of the line" if start == len(text) or at_line_end else f"'{found}'"
    described = {'"': "text in double quotes", "'": "an apostrophe"}.get(found, described)
    parser: Any = error.interactive_parser
    accepted = parser.accepts()
    if re.search(r"\bexample\b[^;]*$", text[:start], re.IGNORECASE):
        in_context = text.startswith("context")
        model = 'example "we *fish* here" => VERB' if in_context else "example city+s => cities"
    hint = _hint(found, accepted) or f"; write it like: {model}"
    message = f"expected {_listed(accepted)}, but found {described}{hint}"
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
    if "->" in literals and found in ("=>", "=", "-", "-->"):
        return "; a rule's arrow is '->'"
    if found == "#":
        return "; a comment starts with '//'"
    return did_you_mean(found, [word for word in literals if word.isalpha()]) if len(found) > 1 else ""


Kind = TypeVar("Kind", bound=Statement)


@attrs.frozen
class Program:
    """All the statements of a grammar, each included file's in the place of its `include`."""

    main: Source
    statements: tuple[Statement, ...]

    def all(self, kind: type[Kind]) -> list[Kind]:
        return [statement for statement in self.statements if isinstance(statement, kind)]


def read_program(sources: Sources) -> Program:
    problems = Problems()
    statements: list[Statement] = []
    done: set[Path] = set()

    def read(source: Source, ancestors: tuple[Source, ...]) -> None:
        done.add(source.path)
        chain = (*ancestors, source)
        parsed, faults = _parsed(source)
        problems.extend(faults)
        for statement in parsed:
            if not isinstance(statement, Include):
                statements.append(statement)
                continue
            with problems.gathered():
                path = locate(sources, statement.path)
                paths = [link.path for link in chain]
                if path in paths:
                    cycle = " -> ".join(link.name for link in [*paths[paths.index(path) :], path])
                    raise mistake(f"these files include each other: {cycle}", statement.path.place)
                if path not in done:
                    read(_source(sources, path), chain)

    main = _source(sources, sources.main)
    read(main, ())
    problems.raise_any()
    return Program(main, tuple(statements))


def locate(sources: Sources, name: Text) -> Path:
    """The file that a statement names."""
    try:
        return sources.locate(name.value, name.source.path)
    except HorncError as error:
        raise mistake(str(error), name.place) from None


def _source(sources: Sources, path: Path) -> Source:
    return _shared_source(path, display_name(path), sources.text(path))


# After an edit, the files that did not change are not parsed again.
_shared_source = functools.lru_cache(maxsize=200)(Source)


@functools.lru_cache(maxsize=200)
def _parsed(source: Source) -> tuple[list[Statement], Problems]:
    problems = Problems()
    return parse(source, problems), problems
