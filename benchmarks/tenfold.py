"""Made-up entries that bring a grammar's lexicon to ten times its size."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Iterator

from hornc.errors import Problems
from hornc.lexicon.entries import COLUMNS
from hornc.loading import draft_of
from hornc.model.lexicon_plans import LexiconPlan

HEADING = "root\tlexicon\tfeatures"
_TRIES_FOR_EACH = 100


def further_rows(name: str) -> Iterator[str]:
    """Each is a real row, with the end of its root taken from another that is as long."""
    lexicons, chance = draft_of(name).lexicons, random.Random(0)
    alphabet = lexicons.reader.alphabet
    models, ends = [], defaultdict(list)
    for plan in lexicons.plans:
        for file in plan.files:
            for row in lexicons.reader.rows(file.file, COLUMNS, Problems()):
                cells = row.cells
                root = alphabet.code(cells["root"]) or lexicons.reader.orthography.symbols_of(cells["root"])
                if root and "stem" not in cells and cells.get("lexicon", plan.name) == plan.name:
                    models.append((plan, root, cells.get("features") or file.features))
                    ends[plan.name, len(root)].append(root)
    taken, wanted = {lexeme.root for lexeme in lexicons.lexemes}, 9 * len(lexicons.lexemes)
    for _ in range(wanted * _TRIES_FOR_EACH if models else 0):
        plan, model, features = chance.choice(models)
        cut = chance.randint(1, len(model))
        root = model[:cut] + chance.choice(ends[plan.name, len(model)])[cut:]
        fits = _shapes(plan, root) == _shapes(plan, model) and alphabet.code(alphabet.name(root)) == root
        if fits and root not in taken:
            taken.add(root)
            yield f"{alphabet.name(root)}\t{plan.name}\t{features}"
            if not (wanted := wanted - 1):
                return
    raise SystemExit(f"the tables of {name} have too few roots to make ten times as many from")


def _shapes(plan: LexiconPlan, root: str) -> tuple[str, ...]:
    state = 0
    for symbol in root:
        if symbol not in plan.shape_moves[state]:
            return ()
        state = plan.shape_moves[state][symbol]
    return plan.shapes[state]
