"""Rewrite rules and filters, spelt out as cases with no variables or sets left in them.

`{t d} -> {c j} / __ i` has two cases, t to c and d to j. Both the transducer and the interpreter work from
cases.
"""

from __future__ import annotations

import attrs

from hornc.errors import Place
from hornc.features.space import LENIENT, USAGE, USAGES, VARIANT, FeatureSpace
from hornc.features.weights import Weight
from hornc.fst.regex import Regex
from hornc.model.alphabet import JOIN, MORPH_EDGES
from hornc.model.arrays import LENIENT_COST

OBLIGATORY, OPTIONAL, USUAL = "obligatory", "optional", "usual"
_COSTS = {OPTIONAL: 1, VARIANT: 1, LENIENT: LENIENT_COST}


@attrs.frozen
class Case:
    """One concrete change. `after` is what must follow the first symbol, or an insertion's place."""

    first: str  # Empty for an insertion.
    outputs: tuple[str, ...]  # One for each symbol of the target, or what is inserted.
    left: Regex
    after: Regex
    condition: Weight
    # These two only serve to explain a change.
    target: str = attrs.field(default="", eq=False, repr=False)
    place: Place | None = attrs.field(default=None, eq=False, repr=False)


@attrs.frozen
class Ban:
    pattern: Regex
    condition: Weight


@attrs.frozen
class Example:
    given: str
    expected: tuple[str, ...]
    features: Weight | None
    place: Place


@attrs.frozen(eq=False)
class Rule:
    name: str
    place: Place
    cases: tuple[Case, ...] = ()  # In order of priority.
    bans: tuple[Ban, ...] = ()
    mode: str = OBLIGATORY
    in_stem: bool = False
    spreading: bool = False
    leftward: bool = False
    spoken: bool = False
    markers: str = ""  # Symbols that contexts pass over, and that some case must rewrite.
    passed: str = ""  # Symbols that contexts pass over, and that are left for a later rule.
    examples: tuple[Example, ...] = ()

    @property
    def skipped(self) -> str:
        """What a match may pass over without naming it."""
        return (JOIN if self.in_stem else MORPH_EDGES) + self.markers + self.passed

    @property
    def cost(self) -> int:
        """Of one application. It makes the unchanged form the preferred one."""
        return _COSTS.get(self.mode, 0)

    def may_apply(self, space: FeatureSpace) -> Weight:
        """The usages in which a match may be rewritten."""
        usages = {VARIANT: (VARIANT, LENIENT), LENIENT: (LENIENT,)}.get(self.mode, USAGES)
        return (space.only(USAGE, *usages),)

    def may_skip(self, space: FeatureSpace) -> Weight:
        """The usages in which a match may be left as it is."""
        if self.mode == OBLIGATORY:
            return ()
        return (space.only(USAGE, VARIANT, LENIENT) if self.mode == USUAL else space.top,)
