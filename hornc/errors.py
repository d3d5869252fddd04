"""The errors that hornc raises on purpose, and how they point into a file."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import attrs

_MOST_PROBLEMS_SHOWN = 30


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
        """The line, with carets under the stretch."""
        text = printable(self.text.replace("\t", " "))
        start = self.column - 1
        carets = max(1, _columns(text[start : start + self.width]))
        return f"    {text}\n    {' ' * _columns(text[:start])}{'^' * carets}"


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
        lines = [str(problem) for problem in self.problems[:_MOST_PROBLEMS_SHOWN]]
        if len(self.problems) > _MOST_PROBLEMS_SHOWN:
            lines.append(f"... and {len(self.problems) - _MOST_PROBLEMS_SHOWN} more")
        return "\n".join(lines)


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

    def raise_any(self) -> None:
        if self._found:
            raise GrammarError(*sorted(self._found, key=_reading_order))


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """The end of a message that suggests the nearest known name, or "" if none is near."""
    import difflib

    by_lower_case = {option.lower(): option for option in known if option != name}
    nearest = difflib.get_close_matches(name.lower(), by_lower_case, n=1)
    return f"; did you mean '{by_lower_case[nearest[0]]}'?" if nearest else ""


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def printable(text: str) -> str:
    """The text without control characters, which a terminal would obey instead of showing."""
    if text.isprintable():
        return text
    return "".join("\ufffd" if unicodedata.category(c) in ("Cc", "Cs") else c for c in text)


def _reading_order(problem: Problem) -> tuple[str, int, int]:
    place = problem.place
    return (place.file, place.line, place.column) if place else ("", 0, 0)


def _columns(text: str) -> int:
    return sum(not unicodedata.combining(character) for character in text)
