"""A feature structure as users see it: a read-only nested mapping that prints in bracket notation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeAlias

from hornc.features.space import BOOLEAN, Field

# A bool, a str or a Features. A union would make `features["sb"]["fem"]` a type error.
Value: TypeAlias = Any


class Features(Mapping[str, Value]):
    """Feature names with their values. `str()` gives notation that `Language.generate` accepts."""

    __slots__ = ("_values",)

    def __init__(self, values: Mapping[str, Any]) -> None:
        self._values: dict[str, Value] = {
            name: value if type(value) in _READY or not isinstance(value, Mapping) else Features(value)
            for name, value in values.items()
        }

    def __getitem__(self, name: str) -> Value:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __hash__(self) -> int:
        return hash(frozenset(self._values.items()))

    def __str__(self) -> str:
        items = (
            f"{'+' if value else '-'}{name}" if isinstance(value, bool) else f"{name}={value}"
            for name, value in self._values.items()
        )
        return f"[{','.join(items)}]"

    def __repr__(self) -> str:
        return f"<Features {self}>"

    def to_dict(self) -> dict[str, Any]:
        """The same names and values as plain dictionaries."""
        return {
            name: value.to_dict() if type(value) is Features else value
            for name, value in self._values.items()
        }


_READY = (bool, str, Features)  # Asking whether each is a mapping takes five times as long.


def structure_of(vector: int, fields: Iterable[Field]) -> Features:
    """What a vector says about these features. Those that it leaves open are left out."""
    tree: dict[str, Any] = {}
    for field in fields:
        if field.is_open(vector) and len(field.bits) > 1:
            continue
        *parents, leaf = field.name.split(".")
        branch = tree
        for parent in parents:
            branch = branch.setdefault(parent, {})
        values = field.values_in(vector)
        branch[leaf] = values == ["true"] if field.feature.values == BOOLEAN else "|".join(values)
    return Features(tree)
