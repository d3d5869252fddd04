"""The pronunciation that the page shows first, which is one that needs no key."""

from __future__ import annotations

import functools

from hornc.engine import Engine
from hornc.lookup.paths import AcceptingPath
from hornc.model.description import Notation
from hornc.model.standard_tables import tables_of


@functools.lru_cache(maxsize=4)
def spoken_schemes(engine: Engine) -> list[Notation]:
    """The romanisations that follow the sound. A grammar declares them for readers."""
    schemes = tables_of(engine.grammar.description.standards).schemes
    return [Notation(one.name, as_typed=False, spellings=one.sounds) for one in schemes if one.sounds]


def readable(engine: Engine, word: str, paths: list[AcceptingPath]) -> str:
    """In the first of those, or else in the first notation. Empty if the grammar has neither."""
    for notation in (*spoken_schemes(engine), *engine.grammar.description.notations):
        return next(iter(engine.pronouncer.pronounce(word, paths, notation)), "")
    return ""
