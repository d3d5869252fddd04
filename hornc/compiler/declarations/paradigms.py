"""The `paradigm` statement. A row gives some cells of a word class's default table: `[tm=prf|imf] sb neg`."""

from __future__ import annotations

from collections.abc import Sequence

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import look_up, undeclared
from hornc.errors import Problems, mistake
from hornc.features.space import WORD, FeatureSpace
from hornc.features.weights import hull
from hornc.model.standard_tables import Subparadigm
from hornc.syntax import tree
from hornc.syntax.tree import Text


def read_paradigms(
    blocks: Sequence[tree.Table], space: FeatureSpace, problems: Problems
) -> tuple[Subparadigm, ...]:
    found = []
    for block in blocks:
        with problems.gathered():
            if block.name is None or not block.rows:
                message = "name a word class and the features to vary: paradigm verb { tense person }"
                raise mistake(message, block.keyword.place)
            look_up(block.name, "word class", space.fields[WORD].bits)
            for row in block.rows:
                with problems.gathered():
                    found.append(_subparadigm(block.name.value, row, space))
    return tuple(found)


def _subparadigm(word_class: str, row: Sequence[Text], space: FeatureSpace) -> Subparadigm:
    given = row[0] if row[0].value.startswith("[") else None
    options = (option & space.only(WORD, word_class) for option in weight_of(space, given))
    condition = tuple(filter(space.consistent, options))
    if not condition:
        raise mistake(f"no '{word_class}' has these features", row[0].place)
    varied = space.tested_by(condition)
    for name in row[given is not None :]:
        if name.value.startswith("["):
            raise mistake("a row has one feature structure, before the names of features", name.place)
        if not (fields := space.under(name.value)):
            raise undeclared(name, "feature", space.fields)
        if word_class not in (fields[0].feature.word_classes or [word_class]):
            raise mistake(f"'{name.value}' is not a feature of '{word_class}'", name.place)
        varied |= hull(field.mask for field in fields)
    return Subparadigm(word_class, condition, varied)
