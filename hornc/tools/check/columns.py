"""Warnings about the columns of a lexicon's table.

A column that hornc does not know is for the writer's own notes. But whoever heads one `gender` expects it to
set that feature, and every noun would silently take the default instead.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import SourceLine
from hornc.features.space import SHAPE, USAGE, WORD
from hornc.io.files import display_name
from hornc.io.sheets import has_header
from hornc.lexicon.entries import COLUMNS
from hornc.tools.check import LintWarning


def columns_named_for_features(inspector: Inspector) -> Iterator[LintWarning]:
    sources = inspector.grammar.sources
    features = {
        name.lower(): name for name in inspector.space.fields if name not in (*COLUMNS, WORD, SHAPE, USAGE)
    }
    for key in {table.file for plan in inspector.grammar.lexicons.lexicons for table in plan.files}:
        text = sources.text(path := sources.path(key))
        lines = enumerate(text.split("\n"), 1)
        headers = ((n, line) for n, line in lines if has_header(line, "root") or has_header(line, "lemma"))
        number, header = next(headers, (0, ""))
        for heading in re.split("[\t,;]", header.lower()):
            name = features.get(heading.strip('" '))
            if name and not re.search(rf"[+-]{re.escape(name)}\b|\b{re.escape(name)} *=", text):
                message = f"the column '{name}' is ignored; to set that feature, write it in brackets"
                yield LintWarning(SourceLine(display_name(path), number), f"{message} in a column 'features'")
