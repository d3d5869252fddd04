"""Problems in a text that is being edited: where they are now, and how to correct them.

>>> moved(Place("en.horn", 1, 6, "slot plural {"), ["// Number", "slot plural {"]).line
2
>>> corrected("[tm=prff]", "'prff' is not a value of 'tm'; did you mean 'prf'?")
'[tm=prf]'
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

import attrs

from hornc.errors import GrammarError, HorncError, Place, Problem


def problems_of(error: HorncError, path: Path) -> list[Problem]:
    """A problem that has no place is put at the start of `path`."""
    problems = error.problems if isinstance(error, GrammarError) else (Problem(str(error)),)
    return [Problem(problem.message, problem.place or Place(str(path), 1)) for problem in problems]


def whole_line(file: str, number: int, text: str) -> Place:
    return Place(file, number, len(text) - len(text.lstrip()) + 1, text, len(text.strip()))


def moved(place: Place, lines: Sequence[str]) -> Place | None:
    """The nearest line that has the same text. None if the line has been changed."""
    words = place.text.split()  # Some readers change the kinds of space.
    if not words or [line.split() for line in lines[place.line - 1 : place.line]] == [words]:
        return place
    same = [number for number, line in enumerate(lines, 1) if line == place.text]
    return attrs.evolve(place, line=min(same, key=lambda number: abs(number - place.line))) if same else None


def corrected(marked: str, message: str) -> str | None:
    """The marked text with the message's "did you mean" put in. None if the fault lies somewhere else."""
    found = re.match(r"(.*); did you mean '(.+)'(?:, with spaces)?\?", message)
    if not found or "in the bundle '" in message:
        return None
    complaint, suggestion = found.groups()
    if "there is no file" in complaint:  # The suggestion has no folder.
        return marked[: max(marked.rfind("/"), marked.rfind("\\")) + 1] + suggestion
    if f"'{marked}'" in complaint or marked.isalnum():
        return suggestion
    for culprit in re.findall(r"'(\w+)'", complaint)[:1]:
        if part := re.search(rf"\b{culprit}\b", marked):
            return marked[: part.start()] + suggestion + marked[part.end() :]
    return None
