"""Finding the root for a row of a lexicon that gives only a lemma: `gelmek` stands for `gel`."""

from __future__ import annotations

from collections.abc import Iterator

import attrs

from hornc.errors import GrammarError, Problems, mistake
from hornc.features import notation
from hornc.features.structure import structure_of
from hornc.features.weights import unify
from hornc.io.sheets import Row
from hornc.lexicon.entries import LEMMA
from hornc.lexicon.tables import Lexicons, TableRows
from hornc.model.container import Sections
from hornc.morphology.root_search import PossibleEntry, RootSearch

_MOST_SHOWN = 5


def with_roots(
    network: Sections, lexicons: Lexicons, rows: list[TableRows], problems: Problems
) -> list[TableRows]:
    """The rows of each lexicon, with a root in each. Those whose root cannot be decided are left out."""
    lemmas = [row.cells[LEMMA] for table in rows for row, _ in table if row.cells.get(LEMMA)]
    search = RootSearch(network, lexicons, lemmas)
    return [list(_resolved(search, number, table, problems)) for number, table in enumerate(rows)]


def _resolved(
    search: RootSearch, lexicon: int, rows: TableRows, problems: Problems
) -> Iterator[tuple[Row, str]]:
    """A row with a stem or a further gloss has the root of the regular row with its lemma, above it."""
    roots: dict[str, str] = {}
    for row, shared in rows:
        cells, lemma = row.cells, row.cells.get(LEMMA, "")
        is_regular = "stem" not in cells and cells.get("use", "").lower() != "gloss"
        with problems.gathered():
            if lemma and "root" not in cells:
                if is_regular or lemma not in roots:
                    added, shared = _found(search, lexicon, row, shared, is_regular)
                else:
                    added = {"root": roots[lemma]}
                row = attrs.evolve(row, cells=added | cells)
            if lemma:
                roots[lemma] = row.cells["root"]
            yield row, shared


def _found(
    search: RootSearch, lexicon: int, row: Row, shared: str, is_regular: bool
) -> tuple[dict[str, str], str]:
    """The cells that a lemma stands for, and the file's features with those that the lemma shows."""
    reader, lemma = search.lexicons.reader, row.cells[LEMMA]
    features = notation.parse(search.space, shared)
    if is_regular:
        features = unify(search.space, features, reader.features_in(row))
    found = search.for_lemma(lemma, lexicon, features)
    if len(found) != 1:
        raise _undecided(search, lexicon, row, found)
    cells = {"root": reader.alphabet.name(found[0].root), "spelling": reader.orthography.as_model(lemma)}
    if needed := search.features_of(found[0], with_kept=False):
        options = unify(
            search.space, notation.parse(search.space, shared), notation.parse(search.space, needed)
        )
        shared = " | ".join(str(structure_of(vector, search.space.restricted(vector))) for vector in options)
    return cells, shared


def _undecided(search: RootSearch, lexicon: int, row: Row, found: list[PossibleEntry]) -> GrammarError:
    reader, lemma = search.lexicons.reader, row.cells[LEMMA]
    if found:
        options = ", ".join(map(search.described, found[:_MOST_SHOWN]))
        message = f"several roots give the lemma '{lemma}': {options}; put one in a 'root' column"
    elif letter := reader.orthography.foreign_letter(lemma):
        message = f"'{letter}' is not a letter of this language"
    else:
        name, limit = search.lexicons.plans[lexicon].name, " with these features" * ("features" in row.cells)
        message = f"no root of the lexicon '{name}' gives the lemma '{lemma}'{limit}"
    return mistake(message, reader.place(row, LEMMA))
