"""Reading all of a grammar's lexicon and ranking tables, and those that a user adds."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath

import attrs

from hornc.errors import Problems, did_you_mean, mistake
from hornc.features.space import shared_space
from hornc.io.sheets import Row, is_total
from hornc.io.sources import Sources
from hornc.lexicon.entries import COLUMNS, LexemeReader
from hornc.lexicon.ranking import Ranking, read_ranking
from hornc.model.alphabet import Alphabet
from hornc.model.description import Description
from hornc.model.lexemes import Lexeme
from hornc.model.lexicon_plans import LexiconPlan, LexiconPlans, Sublexicon

_TableRows = list[tuple[Row, str]]  # Each with the features that its file gives it.


@attrs.frozen
class Lexicons:
    """What the tables say. Tools change it to try a lexicon that is in no file."""

    reader: LexemeReader
    plans: tuple[LexiconPlan, ...]
    lexemes: tuple[Lexeme, ...]
    ranking: Ranking
    sublexicons: tuple[Sublexicon, ...] = ()


def read_lexicons(
    description: Description, plans: LexiconPlans, sources: Sources, user_files: Sequence[str] = ()
) -> Lexicons:
    space, alphabet = shared_space(description.features, description.bundles), Alphabet(description.symbols)
    reader = LexemeReader(space, alphabet, description.writing, sources, bool(plans.sublexicons))
    problems = Problems()
    rows = {plan.name: list(_own_rows(plan, plans, reader, problems)) for plan in plans.lexicons}
    for key in user_files:
        with problems.gathered():
            _add_user_rows(rows, key, reader, problems)
    lexemes = [
        lexeme
        for number, plan in enumerate(plans.lexicons)
        for lexeme in reader.read(plan, number, rows[plan.name], problems)
    ]
    ranking = read_ranking(reader, plans.ranking_files, problems)
    problems.raise_any()
    return Lexicons(reader, plans.lexicons, tuple(lexemes), ranking, plans.sublexicons)


def _entries_in(key: str, reader: LexemeReader, problems: Problems) -> list[Row]:
    rows = reader.rows(key, COLUMNS, problems)
    if rows and (last := rows[-1].cells).keys() <= {"root", "count"} and last.get("count", "").isdecimal():
        above = [int(count) for row in rows[:-1] if (count := row.cells.get("count", "")).isdecimal()]
        if is_total(last.get("root", ""), int(last["count"]), above):
            message = (
                "this row is the sum of the counts above it; delete it, or give it a gloss if it is a word"
            )
            problems.add(message, reader.place(rows.pop(), "root"))
    return rows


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


def _add_user_rows(rows: dict[str, _TableRows], key: str, reader: LexemeReader, problems: Problems) -> None:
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
