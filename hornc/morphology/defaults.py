"""Giving one value to each feature that a request leaves open.

A feature takes its default if that is allowed, and otherwise the first value that is. What is allowed is the
planner's to say. `[tm=imf]` becomes third person singular masculine, as in ይሰብራል.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> ((request,),) = engine.requests.read("[tm=imf]").cells
>>> cell = engine.generator.planner.defaults.filled(request, "verb", allowed=request)
>>> features = engine.views.reader.features(cell.vector)
>>> features["sb"]["plr"], features["sb"]["fem"], features["neg"]
(False, False, False)
"""

from __future__ import annotations

import functools
from typing import NamedTuple

from hornc.features.space import WORD, FeatureSpace, Field
from hornc.model.description import Description


class FilledCell(NamedTuple):
    vector: int
    yielded: int  # How many defaults gave way.


class _ClassFeatures(NamedTuple):
    """Most defaults are the same in every word. They are filled in all at once, as bits."""

    fields: list[Field]
    conditional: list[Field]
    others: int  # The word class, with the plain features cleared.
    plain_defaults: int
    plain_guards: int


class Defaults:
    def __init__(self, description: Description, space: FeatureSpace) -> None:
        self._space, self._by_guard = space, {field.guard.bit_length(): field for field in space.visible}
        self._conditions = {
            field: [
                (condition, default.values & field.mask)
                for default in description.defaults
                for condition in default.condition
                if not field.is_open(default.values)
            ]
            for field in space.fields.values()
        }
        self.conditional = [field for field in space.visible if self._conditions[field]]
        """The features whose default depends on other features."""
        self._plain = sum(field.default for field in space.visible if field not in self.conditional)
        self._of_class = functools.cache(functools.partial(_features_of, space, self.conditional))

    def default_of(self, field: Field, vector: int) -> int:
        """The bit of the value that a feature takes unasked, in a word that has these other features."""
        for condition, bit in self._conditions[field]:
            if vector & condition == vector:
                return bit
        return field.default

    def met_by(self, vector: int) -> int:
        """The bits of a vector that are defaults."""
        return vector & sum([self.default_of(field, vector) for field in self.conditional], self._plain)

    def in_order(self, word_class: str) -> list[Field]:
        """A class's features. Where two defaults cannot both hold, the later one yields."""
        return self._of_class(word_class).fields

    def filled(self, request: int, word_class: str, allowed: int) -> FilledCell:
        """`allowed` is the request, less the values that are known to give no word."""
        _, conditional, others, plain_defaults, plain_guards = self._of_class(word_class)
        taken, yielded = allowed & plain_defaults, 0
        vector, lacking = request & others | taken, plain_guards & ~(taken + self._space.top)
        while lacking:
            field = self._by_guard[lacking.bit_length()]
            lacking ^= field.guard
            values = allowed & field.mask
            vector |= (bit := values & -values)
            yielded += request & field.mask != bit and not field.feature.lexical
        for field in conditional:
            default, values = self.default_of(field, vector), allowed & field.mask
            vector = field.narrow(vector, bit := values & default or values & -values)
            yielded += bit != default and request & field.mask != bit and not field.feature.lexical
        return FilledCell(vector, yielded)


def _features_of(space: FeatureSpace, all_conditional: list[Field], word_class: str) -> _ClassFeatures:
    own = [field for field in space.visible if word_class in (field.feature.word_classes or [word_class])]
    plain = [field for field in own if field not in all_conditional]
    conditional = [field for field in own if field in all_conditional]
    return _ClassFeatures(
        plain + conditional,
        conditional,
        space.only(WORD, word_class) & ~sum(field.mask for field in plain),
        sum(field.default for field in plain),
        sum(field.guard for field in plain),
    )
