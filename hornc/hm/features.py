"""Features as HornMorpho programs give them and list them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from hornc.errors import HorncError
from hornc.features.space import BOOLEAN, WORD
from hornc.features.structure import Features
from hornc.features.weights import hull
from hornc.hm.languages import HmLanguage
from hornc.io.arguments import checked_text

_NAME = re.compile(r"""(['"]?)(\w+)\1""")


def request_of(loaded: HmLanguage, features: str | Mapping[str, Any]) -> str:
    """With the grammar's names for HornMorpho's, and no quotation marks around values."""
    given = str(Features(features)) if isinstance(features, Mapping) else features
    text = checked_text(given, "feature structure")
    return _NAME.sub(lambda name: loaded.table.replacement("alias", name[2]), text)


def inventory(loaded: HmLanguage, part_of_speech: str) -> dict[str, Any]:
    space = loaded.engine.grammar.space
    classes = {row.name: hull(row.condition) for row in loaded.table.entries("class")}
    classes |= {name: space.only(WORD, name) for name in space.fields[WORD].bits if name not in classes}
    vector = classes.get(checked_text(part_of_speech, "part of speech"))
    if vector is None:
        raise HorncError(
            f"{loaded.language.name} has no part of speech '{part_of_speech}'; it has {', '.join(classes)}"
        )
    word_classes = set(space.fields[WORD].values_in(vector))
    tree: dict[str, Any] = {}
    for field in space.visible:
        if word_classes.intersection(field.feature.word_classes or word_classes):
            *parents, leaf = field.name.split(".")
            branch = tree
            for parent in parents:
                branch = branch.setdefault(parent, {})
            values = [value for value in field.values_in(vector) if value != "none"]
            branch[leaf] = [True, False] if field.feature.values == BOOLEAN else values
    return tree
