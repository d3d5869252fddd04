"""attrs records to JSON and back, guided by their annotations."""

from __future__ import annotations

import functools
import json
import typing
from collections.abc import Callable
from typing import Any, TypeVar

import attrs

Record = TypeVar("Record")


def to_json(record: Any) -> bytes:
    return json.dumps(attrs.asdict(record), ensure_ascii=False, separators=(",", ":")).encode()


def from_json(kind: type[Record], data: bytes) -> Record:
    record: Record = _builder(typing.cast(Any, kind))(json.loads(data))
    return record


@functools.cache
def _builder(kind: Any) -> Callable[[Any], Any]:
    if attrs.has(kind):
        builders = {name: _builder(hint) for name, hint in typing.get_type_hints(kind).items()}
        make: Any = kind
        return lambda fields: make(**{name: builders[name](value) for name, value in fields.items()})
    if typing.get_origin(kind) is tuple:
        item = _builder(typing.get_args(kind)[0])
        return tuple if item is _unchanged else lambda values: tuple(map(item, values))
    return _unchanged


def _unchanged(value: Any) -> Any:
    return value
