"""Reading features and tags off a vector.

Nearly every word has a vector of its own, but a group of features has few combinations of values. So the
vector is read a group at a time, and each group's results are remembered.
"""

from __future__ import annotations

import functools
import json
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from hornc.features.space import FeatureSpace, Field
from hornc.features.structure import Features, structure_of
from hornc.features.tags import TagRule
from hornc.model.description import Description
from hornc.morphology.planner import Planner

_Part = TypeVar("_Part")
_RULES_AT_ONCE, _GROUPS_AT_ONCE = 24, 8


def _remembered(read: Callable[..., _Part], *arguments: object) -> Callable[[int], _Part]:
    return functools.lru_cache(maxsize=20_000)(functools.partial(read, *arguments))


class TagReader:
    """A quicker `tags_of`, for one set of rules. A run of rules tests few features, so it is remembered."""

    def __init__(self, rules: Sequence[TagRule], space: FeatureSpace) -> None:
        self._runs, self.mask = [], 0
        for start in range(0, len(rules), _RULES_AT_ONCE):
            run = rules[start : start + _RULES_AT_ONCE]
            excluded = [(space.top & ~option, rule.tags) for rule in run for option in rule.condition]
            mask = space.tested_by(option for rule in run for option in rule.condition)
            self._runs.append((mask, _remembered(_tags, excluded)))
            self.mask |= mask

    def tags(self, vector: int) -> Iterable[str]:
        tags: dict[str, None] = {}
        for mask, read in self._runs:
            tags |= read(vector & mask)
        return tags


def _tags(rules: list[tuple[int, tuple[str, ...]]], vector: int) -> dict[str, None]:
    return {tag: None for excluded, tags in rules if not vector & excluded for tag in tags}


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
        self._default_of = planner.default_of
        conditions = space.tested_by(
            option for default in description.defaults for option in default.condition
        )
        self.mask = space.distinguishing | conditions  # The bits that the views depend on.
        self._part = functools.lru_cache(maxsize=20_000)(self._read_part)
        self._runs, self._whole_runs = [], []
        for start in range(0, len(groups), _GROUPS_AT_ONCE):
            run = self._masks[start : start + _GROUPS_AT_ONCE]
            mask = sum(mask for _, mask in run)
            self._whole_runs.append((mask, _remembered(self._all_in, run)))
            mask |= conditions if any(field.mask & mask for field in self._conditional) else 0
            self._runs.append((mask, _remembered(self._marked_in, run)))

    def features(self, vector: int) -> Features:
        values: dict[str, Any] = {}
        for mask, read in self._whole_runs:
            values |= read(vector & mask)[0]
        return Features(values)

    def json_text(self, vector: int) -> str:
        return f"{{{''.join([read(vector & mask)[1] for mask, read in self._whole_runs])[2:]}}}"

    def _all_in(self, groups: list[tuple[int, int]], vector: int) -> tuple[dict[str, Any], str]:
        parts = [self._part(group, vector & mask, 0)[0] for group, mask in groups]
        values = {name: value for part in parts for name, value in part.items()}
        members = json.dumps(Features(values).to_dict(), ensure_ascii=False)[1:-1]
        return values, members and ", " + members

    def marked(self, vector: int) -> Features:
        """The features that are not at their defaults."""
        left_out = self._defaults_in(vector)
        parts = [self._part(group, vector & mask, left_out & mask) for group, mask in self._masks]
        return Features({name: value for part, _ in parts for name, value in part.items()})

    def marked_text(self, vector: int) -> str:
        return f"[{''.join([read(vector & mask) for mask, read in self._runs])[1:]}]"

    def _marked_in(self, groups: list[tuple[int, int]], vector: int) -> str:
        left_out = self._defaults_in(vector)
        texts = [self._part(group, vector & mask, left_out & mask)[1] for group, mask in groups]
        return "".join(["," + text for text in texts if text])

    def _defaults_in(self, vector: int) -> int:
        return vector & sum([self._default_of(field, vector) for field in self._conditional], self._defaults)

    def _read_part(self, group: int, vector: int, left_out: int) -> tuple[dict[str, Any], str]:
        part = structure_of(vector, (field for field in self._groups[group] if not field.mask & left_out))
        return dict(part), str(part)[1:-1]
