"""Features in the plain words of a grammar's `labels`, or as declared where it has none."""

from __future__ import annotations

import functools
import operator
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from hornc.engine import Engine
from hornc.features import notation
from hornc.features.space import BOOLEAN, WORD, Field, entails
from hornc.features.structure import structure_of
from hornc.features.weights import hull
from hornc.model.description import Label


def notation_of(vector: int, fields: Iterable[Field]) -> str:
    """Without the outer brackets, so that several can be joined."""
    return str(structure_of(vector, fields))[1:-1]


class FeatureLabels:
    """A feature here is a top-level one: `sb`, with all that it holds, and never `sb.plr`."""

    def __init__(self, engine: Engine) -> None:
        self._space, self._description = engine.grammar.space, engine.grammar.description
        self._default_of = engine.generator.planner.defaults.default_of

    def features(self, vector: int) -> list[str]:
        """Those of a word's class: first the labelled ones in their order, then any that hold others."""
        (word_class, *_) = self._space.fields[WORD].values_in(vector)
        names = dict.fromkeys(
            field.name.partition(".")[0]
            for field in self._space.visible
            if word_class in (field.feature.word_classes or [word_class])
        )
        labelled = [label.feature for label in self._description.labels if label.feature in names]
        return list(dict.fromkeys([*labelled, *sorted(names, key=self._space.fields.__contains__)]))

    def fields(self, feature: str) -> list[Field]:
        return [field for field in self._space.under(feature) if feature == WORD or not field.feature.hidden]

    def is_flag(self, feature: str) -> bool:
        return feature in self._space.fields and self._space.fields[feature].feature.values == BOOLEAN

    def labels(self, feature: str) -> list[Label]:
        """Those of its values."""
        return [label for label in self._description.labels if label.feature == feature and label.condition]

    def name(self, feature: str) -> str:
        named = (label for label in self._description.labels if label.feature == feature)
        return next((label.text for label in named if not label.condition), feature)

    def value(self, feature: str, vector: int) -> str:
        """The narrowest label that fits, followed by anything unusual that it does not cover."""
        fields = self.fields(feature)
        fitting = [
            (c, label) for label in self.labels(feature) for c in label.condition if entails(vector, c)
        ]
        if not fitting:
            bare = notation_of(vector, fields).removeprefix(f"{feature}=")
            return {f"+{feature}": "yes", f"-{feature}": "no"}.get(bare, bare)
        condition, label = min(fitting, key=lambda pair: pair[0].bit_count())
        rest = [field for field in fields if field.is_open(condition) and not vector & field.default]
        return f"{label.text} {notation_of(vector, rest).removeprefix(f'{feature}=')}".strip()

    def of_word(self, vector: int) -> list[dict[str, Any]]:
        """What is worth saying of a word: all that is unusual, and the defaults that earn a tag alone."""
        met = (c for rule in self._description.unimorph for c in rule.condition if entails(vector, c))
        tagged = [{f.name.partition(".")[0] for f in self._space.restricted(c)} - {WORD} for c in met]
        return [
            {"feature": feature, "name": self.name(feature), "value": self.value(feature, vector)}
            for feature in self.features(vector)
            if {feature} in tagged
            or any(not vector & self._default_of(f, vector) for f in self.fields(feature))
            if self.labels(feature) or not self._restates_class(feature, vector)
        ]

    def of_marked(self, features: str) -> list[dict[str, Any]]:
        """The same for bracket notation that leaves the defaults out."""
        vector = hull(notation.parse(self._space, features))
        named = {field.name.partition(".")[0] for field in self._space.restricted(vector)}
        for field in filter(lambda field: field.is_open(vector), self._space.visible):
            vector = field.narrow(vector, field.default)
        return [label for label in self.of_word(vector) if label["feature"] in named]

    def _restates_class(self, feature: str, vector: int) -> bool:
        """Whether some word class has only this value of it, and the word may be of that class."""
        classes, choices = self._space.fields[WORD].values_in(vector), self._description.choices
        mask = sum(field.mask for field in self.fields(feature))
        allowed: dict[str, int] = defaultdict(int)
        for frame in self._description.frames:
            if frame.word_class in classes:
                hulls = (hull(choices[number].options) for number in frame.choices)
                allowed[frame.word_class] |= functools.reduce(operator.and_, hulls, mask)
        return vector & mask in allowed.values()
