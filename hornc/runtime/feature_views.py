"""Reading features and tags off a vector. Nearly every word has its own, so the parts are remembered."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any

from hornc.features.space import WORD, FeatureSpace, Field
from hornc.features.structure import Features, structure_of
from hornc.features.tags import TagRule
from hornc.runtime.description import Description
from hornc.runtime.planner import Planner


class TagReader:
    """A quicker `tags_of`, for one set of rules."""

    def __init__(self, rules: Sequence[TagRule], space: FeatureSpace) -> None:
        self._excluded = [(space.top & ~option, rule.tags) for rule in rules for option in rule.condition]
        self.mask = space.tested_by(option for rule in rules for option in rule.condition)
        self._remembered = functools.lru_cache(maxsize=20_000)(self._tags)
        self._class_bits = space.fields[WORD].mask
        self._of_class = functools.cache(lambda bits: [rule for rule in self._excluded if not rule[0] & bits])

    def tags(self, vector: int) -> tuple[str, ...]:
        return self._remembered(vector & self.mask)

    def _tags(self, vector: int) -> tuple[str, ...]:
        rules = self._of_class(vector & self._class_bits)
        return (*{tag: None for excluded, tags in rules if not vector & excluded for tag in tags},)


class FeatureReader:
    def __init__(self, description: Description, space: FeatureSpace, planner: Planner) -> None:
        groups: dict[str, list[Field]] = {}
        for field in space.visible:
            groups.setdefault(field.name.partition(".")[0], []).append(field)
        self._groups = list(groups.values())
        self._masks = list(enumerate(sum(field.mask for field in group) for group in self._groups))
        self._conditional = [
            field for field in space.visible if not all(field.is_open(d.values) for d in description.defaults)
        ]
        self._defaults = sum(field.default for field in space.visible if field not in self._conditional)
        self._default_of, self._top = planner.default_of, space.top
        guards = [sum(field.guard for field in group) for group in self._groups]
        self._guards = sum(guards)
        self._by_guard = {
            field.guard.bit_length(): (number, mask, ~guards[number])
            for number, mask in self._masks
            for field in self._groups[number]
        }
        conditions = (option for default in description.defaults for option in default.condition)
        self.mask = space.distinguishing | space.tested_by(conditions)  # The bits that the views depend on.
        self._part = functools.lru_cache(maxsize=20_000)(self._read_part)

    def features(self, vector: int) -> Features:
        return Features({name: value for part, _ in self._parts(vector, 0) for name, value in part.items()})

    def marked(self, vector: int) -> Features:
        """The features that are not at their defaults."""
        parts = self._parts(vector, self._defaults_in(vector))
        return Features({name: value for part, _ in parts for name, value in part.items()})

    def marked_text(self, vector: int) -> str:
        left_out, texts = self._defaults_in(vector), {}
        marked = self._guards & ~(left_out + self._top)
        while marked:
            group, mask, others = self._by_guard[marked.bit_length()]
            texts[group] = self._part(group, vector & mask, left_out & mask)[1]
            marked &= others
        return f"[{','.join([texts[group] for group in sorted(texts)])}]"

    def plain(self, vector: int) -> dict[str, Any]:
        """The same as `features(vector).to_dict()`."""
        return {
            name: value.to_dict() if type(value) is Features else value
            for part, _ in self._parts(vector, 0)
            for name, value in part.items()
        }

    def _defaults_in(self, vector: int) -> int:
        return vector & sum([self._default_of(field, vector) for field in self._conditional], self._defaults)

    def _parts(self, vector: int, left_out: int) -> list[tuple[dict[str, Any], str]]:
        part = self._part
        return [part(group, vector & mask, left_out & mask) for group, mask in self._masks]

    def _read_part(self, group: int, vector: int, left_out: int) -> tuple[dict[str, Any], str]:
        part = structure_of(vector, (field for field in self._groups[group] if not field.mask & left_out))
        return dict(part), str(part)[1:-1]
