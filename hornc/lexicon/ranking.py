"""The ranking table: what features cost, in all readings and in those of one lexeme."""

from __future__ import annotations

from collections.abc import Sequence

import attrs

from hornc.errors import GrammarError, Problems
from hornc.features.weights import Weight
from hornc.lexicon.entries import LexemeReader
from hornc.model.arrays import COST_SCALE
from hornc.model.lexemes import Lexeme

RANKING_COLUMNS = ("features", "cost", "lexicon", "root", "gloss")
COUNTED_MARK = "# Written by hornc lexicon count"
_HIGHEST_COST = 1000

Cost = tuple[Weight, int]


@attrs.frozen
class _Preference:
    lexicon: str
    gloss: str
    cost: Cost


@attrs.frozen
class Ranking:
    costs: list[Cost] = attrs.Factory(list)
    _by_root: dict[str, list[_Preference]] = attrs.Factory(dict)

    def costs_of(self, lexeme: Lexeme, root: str, lexicon: str) -> list[Cost]:
        """A lexeme's own rows. Those of a root that is no longer listed are never asked for."""
        return [
            row.cost
            for row in self._by_root.get(root, ())
            if row.lexicon in ("", lexicon) and row.gloss in ("", lexeme.gloss)
        ]


def read_ranking(reader: LexemeReader, files: Sequence[str], problems: Problems) -> Ranking:
    if not files:  # Without figures, the reading with the fewest marked features comes first.
        space = reader.space
        marked = (field for field in space.visible if not field.feature.lexical and len(field.bits) > 1)
        return Ranking([((field.narrow(space.top, ~field.default),), COST_SCALE) for field in marked])
    costs: list[Cost] = []
    by_root: dict[str, list[_Preference]] = {}
    for key in files:
        for row in reader.rows(key, RANKING_COLUMNS, problems):
            try:
                weight, number = reader.features_in(row), reader.number_in(row, "cost", signed=True)
            except GrammarError as error:
                if reader.text(key).startswith(COUNTED_MARK):  # The grammar has changed since.
                    advice = "; run 'hornc lexicon count --write' again, or empty this file"
                    problems.add(error.problems[0].message + advice, error.problems[0].place)
                    break
                problems.add(error.problems[0].message, error.problems[0].place)
                continue
            cost = (weight, round(COST_SCALE * max(-_HIGHEST_COST, min(number, _HIGHEST_COST))))
            if root := row.cells.get("root"):
                preference = _Preference(row.cells.get("lexicon", ""), row.cells.get("gloss", ""), cost)
                by_root.setdefault(reader.root_name(root), []).append(preference)
            else:
                costs.append(cost)
    return Ranking(costs, by_root)
