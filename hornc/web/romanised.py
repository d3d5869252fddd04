"""Taking romanised input from people whose keyboards lack a language's script."""

from __future__ import annotations

import itertools
from typing import Any

from hornc.explain.inspector import Inspector


def is_romanised(inspector: Inspector, text: str) -> bool:
    """Whether most of its letters are foreign to the script. A few Latin words in a text stay as they are."""
    orthography = inspector.compiled.orthography
    in_its_script = [letter in orthography.readings for letter in text if letter.isalpha()]
    return orthography.has_script and 2 * sum(in_its_script) < len(in_its_script)


def is_all_romanised(inspector: Inspector, word: str) -> bool:
    """Unlike a foreign name with an affix in the script, or a number with one in Latin letters."""
    is_mixed = any(
        c.isnumeric() or (c.isalpha() and c in inspector.compiled.orthography.readings) for c in word
    )
    return is_romanised(inspector, word) and not is_mixed


def straightened(romanised: str) -> str:
    """Phones and word processors curl the apostrophe, which a romanisation may use as a letter."""
    return romanised.replace("’", "'").replace("‘", "'")


def in_script(inspector: Inspector, word: str) -> str:
    return inspector.language.spell(straightened(word)) if is_romanised(inspector, word) else word


def keyboard(inspector: Inspector) -> dict[str, Any]:
    """The rows of the script's tables, each letter with what to type for it."""
    letters = (letter for letter in inspector.compiled.description.writing.letters if letter.text.isalpha())
    name = inspector.compiled.alphabet.name
    rows = itertools.groupby(letters, key=lambda letter: letter.series)
    return {"rows": [[{"letter": x.text, "typed": name(x.symbols)} for x in row] for _, row in rows]}
