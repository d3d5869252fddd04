"""Reading features and tags off a vector.

Nearly every word has a vector of its own, but a group of features has few combinations of values. So the
vector is read a group at a time, and each group's results are remembered.
"""

from __future__ import annotations

import functools
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

from hornc.features.space import FeatureSpace, Field
from hornc.features.structure import Features, structure_of
from hornc.features.tags import TagRule
from hornc.model.description import Description
from hornc.morphology.defaults import Defaults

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


class _Values(NamedTuple):
    """What a vector says of some features. Each text has a separator before each item, to join them by."""

    nested: dict[str, Any]
    notation: str
    json: str
    marks: tuple[str, ...]


class FeatureReader:
    def __init__(self, description: Description, space: FeatureSpace, defaults: Defaults) -> None:
        named: dict[str, list[Field]] = {}
        for field in space.visible:
            named.setdefault(field.name.partition(".")[0], []).append(field)
        conditions = space.tested_by(
            option for default in description.defaults for option in default.condition
        )
        self.mask = space.distinguishing | conditions  # The bits that the views depend on.
        self._whole_runs, self._marked_runs, groups = [], [], list(map(_group, named.values()))
        for start in range(0, len(groups), _GROUPS_AT_ONCE):
            run = groups[start : start + _GROUPS_AT_ONCE]
            mask = sum(group.mask for group in run)
            self._whole_runs.append((mask, _remembered(_joined, run, None)))
            mask |= conditions if any(field.mask & mask for field in defaults.conditional) else 0
            self._marked_runs.append((mask, _remembered(_joined, run, defaults)))

    def features(self, vector: int) -> Features:
        return _structure([read(vector & mask) for mask, read in self._whole_runs])

    def json_text(self, vector: int) -> str:
        return f"{{{''.join([read(vector & mask).json for mask, read in self._whole_runs])[2:]}}}"

    def marked(self, vector: int) -> Features:
        """The features that are not at their defaults."""
        return _structure([read(vector & mask) for mask, read in self._marked_runs])

    def marked_text(self, vector: int) -> str:
        return f"[{''.join([read(vector & mask).notation for mask, read in self._marked_runs])[1:]}]"

    def marks(self, vector: int) -> list[str]:
        """The same one by one, as in `+sb.plr`."""
        return [mark for mask, read in self._marked_runs for mark in read(vector & mask).marks]


class _Group(NamedTuple):
    """A feature with those that are nested in it."""

    mask: int
    read: Callable[[int, int], _Values]


def _group(fields: list[Field]) -> _Group:
    read = functools.lru_cache(maxsize=5_000)(functools.partial(_values_of, fields))
    return _Group(sum(field.mask for field in fields), read)


def _values_of(fields: list[Field], vector: int, left_out: int) -> _Values:
    part = structure_of(vector, (field for field in fields if not field.mask & left_out))
    if not part:
        return _Values({}, "", "", ())
    members = json.dumps(part.to_dict(), ensure_ascii=False)[1:-1]
    return _Values(dict(part), "," + str(part)[1:-1], ", " + members, tuple(_flattened(part)))


def _joined(groups: list[_Group], defaults: Defaults | None, vector: int) -> _Values:
    """With `defaults`, the features that have theirs are left out."""
    left_out = defaults.met_by(vector) if defaults else 0
    parts = [read(vector & mask, left_out & mask) for mask, read in groups]
    nested, notation, members, marks = zip(*parts, strict=True)
    values = {name: value for part in nested for name, value in part.items()}
    return _Values(values, "".join(notation), "".join(members), sum(marks, ()))


def _structure(parts: list[_Values]) -> Features:
    return Features({name: value for part in parts for name, value in part.nested.items()})


def _flattened(features: Features, path: str = "") -> Iterator[str]:
    for name, value in features.items():
        if isinstance(value, Features):
            yield from _flattened(value, f"{path}{name}.")
        elif isinstance(value, bool):
            yield f"{'+' if value else '-'}{path}{name}"
        else:
            yield f"{path}{name}={value}"
