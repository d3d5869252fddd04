"""A cell or a morph's forms: `ku/~hu` is `ku`, and also `hu` as a variant."""

from __future__ import annotations

import re

import attrs

from hornc.errors import mistake
from hornc.features.space import LENIENT, USAGE, VARIANT, FeatureSpace
from hornc.syntax.tree import Text

_LONGEST = 60


@attrs.frozen
class Alternative:
    text: Text
    usage: int  # The structure that says who may use it.
    cost: int


def alternatives_in(cell: Text, space: FeatureSpace) -> list[Alternative]:
    """The forms in a cell, the preferred one first."""
    alternatives = []
    for rank, match in enumerate(re.finditer(r"(?:^|/)(~?)([^/]*)", cell.value)):
        text = cell.part(match.start(2), len(match.group(2)))
        if not 0 < len(text.value) <= _LONGEST:
            raise mistake(
                f"a form has 1 to {_LONGEST} symbols; write 0 for none, and no space around /", text.place
            )
        usage = space.only(USAGE, VARIANT, LENIENT) if match.group(1) else space.top
        alternatives.append(Alternative(text, usage, rank))
    return alternatives
