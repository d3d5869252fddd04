"""Reading all of a grammar's lexicon and ranking tables, and those that a user adds."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import PurePosixPath

import attrs

from hornc.errors import GrammarError, Problems, did_you_mean, mistake
from hornc.features.space import shared_space
from hornc.io.sheets import Row, has_header
from hornc.io.sources import Sources
from hornc.lexicon.entries import COLUMNS, LEMMA, LexemeReader
from hornc.lexicon.ranking import Ranking, read_ranking
from hornc.lexicon.totals import total_among
from hornc.model.alphabet import Alphabet
from hornc.model.description import Description
from hornc.model.lexemes import Lexeme
from hornc.model.lexicon_plans import LexiconPlan, LexiconPlans, Sublexicon

_HEADER_WITHIN = 20_000  # Characters.

TableRows = list[tuple[Row, str]]  # Each with the features that its file gives it.


@attrs.frozen
class Lexicons:
    """What the tables say. Tools change it to try a lexicon that is in no file."""

    reader: LexemeReader
    plans: tuple[LexiconPlan, ...]
    lexemes: tuple[Lexeme, ...]
    ranking: Ranking
    sublexicons: tuple[Sublexicon, ...] = ()


RootFinder = Callable[[Lexicons, list[TableRows], Problems], list[TableRows]]
"""Gives a root to each row that has only a lemma. That takes lookup, which stands above this package."""


def read_lexicons(
    description: Description,
    plans: LexiconPlans,
    sources: Sources,
    user_files: Sequence[str],
    find_roots: RootFinder,
) -> Lexicons:
    space, alphabet = shared_space(description.features, description.bundles), Alphabet(description.symbols)
    reader = LexemeReader(space, alphabet, description.writing, sources, bool(plans.sublexicons))
    problems = Problems()
    rows = {plan.name: list(_own_rows(plan, plans, reader, problems)) for plan in plans.lexicons}
    for key in user_files:
        with problems.gathered():
            _add_user_rows(rows, key, reader, problems)

    def lexemes_in(tables: list[TableRows], problems: Problems) -> tuple[Lexeme, ...]:
        numbered = enumerate(zip(plans.lexicons, tables, strict=True))
        return tuple(
            x for number, (plan, table) in numbered for x in reader.read(plan, number, table, problems)
        )

    tables = list(rows.values())
    if any("root" not in row.cells and LEMMA in row.cells for table in tables for row, _ in table):
        rooted = lexemes_in(
            [[pair for pair in table if "root" in pair[0].cells] for table in tables], Problems()
        )
        tables = find_roots(
            Lexicons(reader, plans.lexicons, rooted, Ranking(), plans.sublexicons), tables, problems
        )
    lexemes = lexemes_in(tables, problems)
    ranking = read_ranking(reader, plans.ranking_files, problems)
    problems.raise_any()
    return Lexicons(reader, plans.lexicons, lexemes, ranking, plans.sublexicons)


def key_column(text: str) -> str:
    """The column by which a table's header is known."""
    return LEMMA if not has_header(text, COLUMNS[0]) and has_header(text, LEMMA) else COLUMNS[0]


def _entries_in(key: str, reader: LexemeReader, problems: Problems) -> list[Row]:
    first = COLUMNS[0]
    with suppress(GrammarError):  # Reading the rows reports it.
        first = key_column(reader.text(key)[:_HEADER_WITHIN])
    rows = reader.rows(key, list(dict.fromkeys((first, *COLUMNS))), problems)
    if first != LEMMA and not all(first in row.cells for row in rows):
        rows = reader.rows(key, (*COLUMNS, LEMMA), problems)
    if (total := _total_in(rows, reader)) is not None:
        message = "this row is the sum of the counts above it; delete it, or give it a gloss if it is a word"
        problems.add(
            message.replace("above", "above" if total else "below"), reader.place(rows.pop(total), "root")
        )
    return rows


def _total_in(rows: list[Row], reader: LexemeReader) -> int | None:
    def count_in(row: Row) -> float:
        try:
            return reader.number_in(row, "count")
        except GrammarError:  # Reading the entry reports it.
            return 0

    def label_of(row: Row) -> str | None:
        is_bare = "count" in row.cells and row.cells.keys() <= {"root", LEMMA, "count", "lexicon"}
        return row.cells.get("root", row.cells.get(LEMMA, "")) if is_bare else None

    return total_among(rows, label_of, count_in)


def _own_rows(
    plan: LexiconPlan, plans: LexiconPlans, reader: LexemeReader, problems: Problems
) -> Iterator[tuple[Row, str]]:
    yield from ((row, "") for row in plan.rows)
    for file in plan.files:
        owners = [other.name for other in plans.lexicons if any(f.file == file.file for f in other.files)]
        for row in _entries_in(file.file, reader, problems):
            name = row.cells.get("lexicon", plan.name)
            if name == plan.name:
                yield row, file.features
            elif name not in owners:
                message = f"this row is for '{name}', but the grammar reads this table as '{owners[0]}'"
                problems.add(message, reader.place(row, "lexicon"))


def _add_user_rows(rows: dict[str, TableRows], key: str, reader: LexemeReader, problems: Problems) -> None:
    """A row joins the lexicon that it names, or else the one that its file is named after."""
    implied = next(iter(rows)) if len(rows) == 1 else PurePosixPath(key).stem
    choice = f"the lexicons are {', '.join(rows)}"
    for row in _entries_in(key, reader, problems):
        name = row.cells.get("lexicon", implied)
        if name in rows:
            rows[name].append((row, ""))
        elif "lexicon" in row.cells:
            hint = did_you_mean(name, rows) or f"; {choice}"
            problems.add(f"there is no lexicon '{name}'{hint}", reader.place(row, "lexicon"))
        else:
            advice = "name it in a 'lexicon' column, or name the file after it"
            raise mistake(f"which lexicon does this row join? {advice}; {choice}", reader.place(row, "root"))
