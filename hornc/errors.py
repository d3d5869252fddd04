"""The errors that hornc raises on purpose, and how they point into a file."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import attrs

DOTTED_CIRCLE = "◌"  # Grammars print a combining mark on it.

_MOST_PROBLEMS_SHOWN = 30
_LONGEST_LINE, _CONTEXT = 120, 36
_LEFT_TO_RIGHT_MARK = "\u200e"


class HorncError(Exception):
    """The root of every error that hornc raises on purpose."""


class FeatureError(HorncError):
    """A feature structure or a string of tags that the grammar cannot read."""

    def __init__(self, message: str, offset: int = 0, width: int = 1) -> None:
        super().__init__(message)
        self.offset = offset
        self.width = width


@attrs.frozen
class Place:
    """A stretch of one line of a file. Lines and columns count from 1."""

    file: str
    line: int
    column: int = 1
    text: str = ""
    width: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"

    def narrowed(self, offset: int, width: int = 1) -> Place:
        return attrs.evolve(self, column=self.column + offset, width=width)

    def excerpt(self) -> str:
        """The line, or the part of a long one that matters, with carets under the stretch."""
        text = printable(self.text.replace("\t", " "))
        start, end = self.column - 1, self.column - 1 + self.width
        while 0 < start < len(text) and is_combining(text[start]):
            start -= 1
        while end < len(text) and is_combining(text[end]):
            end += 1
        before, culprit, after = text[:start], text[start:end], text[end:]
        if len(text) > _LONGEST_LINE:
            before = "..." + before[-_CONTEXT:] if len(before) > _CONTEXT else before
            after = after[:_CONTEXT] + "..." if len(after) > _CONTEXT else after
            culprit, after = (
                (culprit[: 2 * _CONTEXT], "...") if len(culprit) > 2 * _CONTEXT else (culprit, after)
            )
        line = "".join(map(in_place, (before, culprit, after)))
        return f"    {line}\n    {' ' * width_of(before)}{'^' * max(1, width_of(culprit))}"


@attrs.frozen
class Problem:
    message: str
    place: Place | None = None

    def __str__(self) -> str:
        if self.place is None:
            return self.message
        heading = f"{self.place}: {printable(self.message)}"
        return f"{heading}\n{self.place.excerpt()}" if self.place.text.strip() else heading


class GrammarError(HorncError):
    """One or more mistakes in a grammar, a lexicon or a spec."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        """One mistake often shows in many places, such as each use of an undeclared name. It is told once."""
        by_message: dict[str, list[Problem]] = {}
        for problem in self.problems:
            by_message.setdefault(problem.message, []).append(problem)
        lines = [f"{first}{_also_at(others)}" for first, *others in by_message.values()]
        if len(lines) > _MOST_PROBLEMS_SHOWN:
            lines[_MOST_PROBLEMS_SHOWN:] = [f"... and {len(lines) - _MOST_PROBLEMS_SHOWN} more"]
        return "\n".join(lines)


def _also_at(problems: list[Problem]) -> str:
    if not problems:
        return ""
    more = f" and {counted(len(problems) - 3, 'other place')}" if problems[3:] else ""
    return f"\n    the same at {', '.join(str(problem.place) for problem in problems[:3])}{more}"


def mistake(message: str, place: Place | None = None) -> GrammarError:
    return GrammarError(Problem(message, place))


class Problems:
    """Gathers mistakes, so that one run reports several."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def add(self, message: str, place: Place | None = None) -> None:
        self._found[Problem(message, place)] = None

    def extend(self, other: Problems) -> None:
        self._found |= other._found

    @contextmanager
    def gathered(self) -> Iterator[None]:
        """Note the mistakes that the block raises, and carry on after it."""
        try:
            yield
        except GrammarError as error:
            self._found.update(dict.fromkeys(error.problems))

    def forget(self, beginning: str) -> None:
        """Drop the problems that start so, as they only follow from another."""
        self._found = {problem: None for problem in self._found if not problem.message.startswith(beginning)}

    def raise_any(self) -> None:
        if self._found:
            raise GrammarError(*sorted(self._found, key=_reading_order))


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """The end of a message that suggests the nearest known name, or "" if none is near."""
    import difflib

    by_lower_case = {option.lower(): option for option in known if option != name}
    nearest = difflib.get_close_matches(name.lower(), by_lower_case, n=1)
    return f"; did you mean '{by_lower_case[nearest[0]]}'?" if nearest else ""


def how_to_install(*packages: str) -> str:
    """Advice about an extra. It names the packages, so that it fits however hornc was installed."""
    names = " ".join(packages)
    with_uv = " ".join(f"--with {package}" for package in packages)
    return f"run: pip install {names} (or: pipx inject hornc {names}; or add {with_uv} to uv tool install)"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def printable(text: str) -> str:
    """The text without control characters, which a terminal would obey instead of showing."""
    if text.isprintable():
        return text
    return "".join("\ufffd" if unicodedata.category(c) in ("Cc", "Cs") else c for c in text)


def is_combining(character: str) -> bool:
    """Whether it is written on the letter before it: an accent, a vowel sign, or a Hangul vowel or final."""
    return unicodedata.category(character)[0] == "M" or _is_jamo(character)


def _is_jamo(character: str) -> bool:
    return "\u1160" <= character <= "\u11ff"


def width_of(text: str) -> int:
    """How many columns a terminal gives it."""
    spacing = (c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf") and not _is_jamo(c))
    return sum(1 + (unicodedata.east_asian_width(character) in "WF") for character in spacing)


def in_place(text: str) -> str:
    """Right-to-left text with marks around it, so that a terminal does not swap it with its neighbours."""
    if text.isascii() or not any(unicodedata.bidirectional(c) in ("R", "AL") for c in text):
        return text
    return _LEFT_TO_RIGHT_MARK + text + _LEFT_TO_RIGHT_MARK


def _reading_order(problem: Problem) -> tuple[str, int, int]:
    place = problem.place
    return (place.file, place.line, place.column) if place else ("", 0, 0)
