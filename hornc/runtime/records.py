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
        hints = typing.get_type_hints(kind).items()
        nested = [(name, build) for name, hint in hints if (build := _builder(hint)) is not _unchanged]

        def record(fields: dict[str, Any]) -> Any:
            for name, build in nested:
                if name in fields:
                    fields[name] = build(fields[name])
            return kind(**fields)

        return record
    if typing.get_origin(kind) is tuple:
        item = _builder(typing.get_args(kind)[0])
        return tuple if item is _unchanged else lambda values: tuple(map(item, values))
    return _unchanged


def _unchanged(value: Any) -> Any:
    return value
