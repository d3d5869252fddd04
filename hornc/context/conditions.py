"""What a row of the tagger's tables asks of a word and of its neighbours."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from hornc.context.vocabulary import Vocabulary
from hornc.errors import Place, did_you_mean, mistake
from hornc.io.sheets import Row

COLUMNS = ("reading", "previous", "next")
Facts = frozenset[str]
"""All that a condition can name in one word."""
EDGE: Facts = frozenset(["edge"])

_KINDS = ("tag:", "word:", "root:", "slot:")
_TERM = re.compile(r"!?(?:word|root):\S+|[^\s,;\[\]]+")
_NAME = re.compile(r"[\w.]+[:=]|")


class Term(NamedTuple):
    choices: Facts
    is_denied: bool


class Condition(tuple[Term, ...]):
    def fits(self, facts: Facts) -> bool:
        return all(choices.isdisjoint(facts) == is_denied for choices, is_denied in self)


class Pattern(NamedTuple):
    reading: Condition
    previous: Condition
    next: Condition

    def fits_around(self, sentence: Sequence[Facts], position: int) -> bool:
        return self.previous.fits(sentence[position - 1] if position else EDGE) and self.next.fits(
            sentence[position + 1] if position + 1 < len(sentence) else EDGE
        )


def pattern_in(row: Row, file: str, vocabulary: Vocabulary | None) -> Pattern:
    """With no `vocabulary`, a name that the grammar lacks is let through, and never holds."""
    places = {column: Place(file, row.line, row.columns.get(column, 1)) for column in COLUMNS}
    return Pattern(
        *(
            Condition(_term(text, place, vocabulary) for text in _TERM.findall(row.cells.get(column, "")))
            for column, place in places.items()
        )
    )


def _term(text: str, place: Place, vocabulary: Vocabulary | None) -> Term:
    """In `tag:N|NC` and `cj1=s|b`, the name holds for each choice."""
    body = text.removeprefix("!")
    name = _NAME.findall(body)[0]
    if name.endswith(":") and name not in _KINDS:
        hint = did_you_mean(name, _KINDS) or f"; write one of {' '.join(_KINDS)}"
        raise mistake(f"a word has no '{name}'{hint}", place)
    choices = re.split(r"(?<!\\)\|", body.removeprefix(name))
    if not all(choices):
        raise mistake(f"'{text}' is incomplete", place)
    facts = [name + choice.replace("\\|", "|") for choice in choices]
    if vocabulary and (objection := next(filter(None, map(vocabulary.objection, facts)), "")):
        raise mistake(objection, place)
    return Term(frozenset(facts), body != text)
