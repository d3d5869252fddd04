"""Putting estimated frequencies into a grammar's lexicon tables and its ranking table."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from hornc.errors import HorncError
from hornc.induction.cells import notation_of
from hornc.induction.frequencies import Frequencies
from hornc.io import files
from hornc.io.sheets import is_blank_table, with_column
from hornc.io.sources import is_borrowed
from hornc.lexicon.ranking import COUNTED_MARK
from hornc.lexicon.tables import key_column
from hornc.lexicon.trie import UNSEEN_COUNT
from hornc.loading import Draft
from hornc.model.lexemes import Lexeme
from hornc.text.formats.lines import tsv_row

NEW_RANKING = "ranking.tsv"
_LEAST_COST = 0.05


class _CountedLexeme(NamedTuple):
    number: int
    lexeme: Lexeme
    tokens: int


def counts_table(draft: Draft, found: Frequencies) -> Iterator[str]:
    yield tsv_row(("lexicon", "root", "gloss", "count"))
    for _, lexeme, count in sorted(_listed(found), key=lambda listed: -listed.tokens):
        root = found.engine.grammar.alphabet.name(lexeme.root)
        yield tsv_row((draft.lexicons.plans[lexeme.lexicon].name, root, lexeme.gloss, str(count)))


def ranking_path(draft: Draft) -> Path:
    """The table that was written last time, or is empty. One that a person wrote is never replaced."""
    paths = [draft.sources.path(key) for key in (*draft.ranking_files, NEW_RANKING) if not is_borrowed(key)]
    for path in paths:
        text = files.read_text(path) if path.exists() else ""
        if text.startswith(COUNTED_MARK) or is_blank_table(text):
            return path
    raise HorncError(
        f"{files.display_name(paths[-1])} was not written by this command, and would be lost; "
        "name a second, empty table in another 'ranking' line"
    )


def counted_files(draft: Draft, found: Frequencies) -> dict[Path, bytes]:
    """The new contents of each file. A lexeme with no row of its own to hold a count is ranked instead."""
    tables = {file.file for plan in draft.lexicons.plans for file in plan.files if not is_borrowed(file.file)}
    by_line: dict[str, Counter[int]] = defaultdict(Counter)
    for _, lexeme, count in _listed(found):
        if lexeme.file in tables:
            by_line[lexeme.file][lexeme.line] += count
    contents = {}
    for key, counts in by_line.items():
        path = draft.sources.path(key)
        data, name = files.read_bytes(path), files.display_name(path)
        if files.decode(data, name) != draft.sources.texts[key]:
            raise HorncError(f"{name} changed while the words were being counted; nothing was written")
        contents[path] = with_column(
            data, name, key_column(draft.sources.texts[key]), "count", {n: str(c) for n, c in counts.items()}
        )
    return contents | {ranking_path(draft): "".join(_ranking(draft, found, tables)).encode()}


def _listed(found: Frequencies) -> Iterator[_CountedLexeme]:
    grammar = found.engine.grammar
    for number in range(grammar.lexeme_count):
        if (lexeme := grammar.lexeme(number)).root:
            yield _CountedLexeme(number, lexeme, round(found.counts.lexemes.get(number, 0)))


def _ranking(draft: Draft, found: Frequencies, tables: set[str]) -> Iterator[str]:
    space, name_of = found.cells.space, found.engine.grammar.alphabet.name
    yield f"{COUNTED_MARK}, which replaces it. Put rows of your own in a second ranking table.\n"
    yield "lexicon\troot\tgloss\tfeatures\tcost\n"
    for condition, cost in found.costs.items():
        if abs(cost) >= _LEAST_COST:
            yield f"\t\t\t{notation_of(space, condition)}\t{cost:.2f}\n"
    priors: dict[int, dict[int, float]] = defaultdict(dict)
    for (number, subparadigm), cost in found.priors.items():
        priors[number][found.cells.subparadigms[subparadigm]] = cost
    namesakes = Counter((lexeme.lexicon, lexeme.root) for lexeme in draft.lexicons.lexemes)
    kept_counts = {(lexeme.file, lexeme.line): lexeme.count for lexeme in draft.lexicons.lexemes}
    for number, lexeme, count in _listed(found):
        kept = count if lexeme.file in tables else kept_counts[lexeme.file, lexeme.line]
        shift = math.log((kept + UNSEEN_COUNT) / (count + UNSEEN_COUNT))
        gloss = lexeme.gloss if namesakes[lexeme.lexicon, lexeme.root] > 1 else ""
        owner = "\t".join(
            map(_quoted, (draft.lexicons.plans[lexeme.lexicon].name, name_of(lexeme.root), gloss))
        )
        # Only the first row that fits counts, so the narrowest come first.
        costs = priors[number]
        for vector in sorted(costs, key=lambda vector: (vector.bit_count(), costs[vector])):
            yield f"{owner}\t{notation_of(space, vector)}\t{costs[vector] + shift:.2f}\n"
        if abs(shift) >= _LEAST_COST:
            yield f"{owner}\t\t{shift:.2f}\n"


def _quoted(text: str) -> str:
    """Unlike `tsv_row`, this keeps the text exactly, because it must match the lexicon's."""
    return '"' + text.replace('"', '""') + '"' if '"' in text or "\t" in text else text
