"""Noticing that a text is not in its language's script."""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Iterable

from hornc.lookup.compiled import CompiledGrammar

_SAMPLE = 5000  # Characters.


def script_mismatch(grammar: CompiledGrammar, text: str, romanized: bool) -> str | None:
    """What to tell the user, if hardly any of the text is in the script expected."""
    found = _scripts(text.lstrip()[:_SAMPLE])
    own, roman = _scripts("".join(grammar.orthography.readings)), _scripts("".join(grammar.alphabet.codes))
    expected = roman if romanized else own
    if not found or not expected or 10 * sum(found[script] for script in expected) > found.total():
        return None
    script, name = _commonest(found), grammar.description.name
    if romanized:
        return f"this text is in the {script} script, so it is not romanised {name}; leave out --roman-input"
    hint = f"; if it is romanised {name}, add --roman-input" if script in roman else ""
    return f"this text is in the {script} script, but {name} is written in the {_commonest(own)} script{hint}"


def _scripts(letters: Iterable[str]) -> Counter[str]:
    scripts: Counter[str] = Counter()
    for letter, count in Counter(letters).items():
        if letter.isalpha():
            scripts[unicodedata.name(letter, "unknown").split()[0].title()] += count
    return scripts


def _commonest(scripts: Counter[str]) -> str:
    return scripts.most_common(1)[0][0]
