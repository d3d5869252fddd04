"""The layout of a compiled file: a header, a directory, and named sections of bytes.

All numbers are little-endian. The file holds data only, never code or pickles. Some sections are attrs
records, stored as JSON.

>>> pack({"net.finals": b"\\x01"})[_HEADER.size :]
b'{"net.finals": 1}\\x01'
"""

from __future__ import annotations

import functools
import json
import os
import struct
import typing
import zlib
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

import attrs

from hornc.errors import HorncError
from hornc.io import files

FORMAT_VERSION = 2
MAGIC = b"\x89hornc\r\n"
_HEADER = struct.Struct("<8sIII")  # Magic, version, CRC-32 of all that follows, size of the directory.

Sections = dict[str, bytes]


def pack(sections: Mapping[str, bytes]) -> bytes:
    names = sorted(sections)
    directory = json.dumps({name: len(sections[name]) for name in names}).encode()
    body = b"".join([directory, *(sections[name] for name in names)])
    return _HEADER.pack(MAGIC, FORMAT_VERSION, zlib.crc32(body), len(directory)) + body


def read(path: Path) -> Sections:
    """Each section is read by itself, as cutting up the whole file would take twice the memory."""
    name = files.display_name(path)
    with files.reporting("read", path), path.open("rb") as stream:
        header, length = stream.read(_HEADER.size), os.fstat(stream.fileno()).st_size
        if len(header) < _HEADER.size or not header.startswith(MAGIC):
            raise damaged(name, "its header is missing")
        _, version, checksum, directory_size = _HEADER.unpack(header)
        if version > FORMAT_VERSION:
            raise HorncError(
                f"{name} has format {version}, and this hornc reads up to format {FORMAT_VERSION}; "
                "upgrade hornc"
            )
        directory = stream.read(min(directory_size, length))
        try:
            sizes = json.loads(directory)
            if min(sizes.values()) < 0 or _HEADER.size + directory_size + sum(sizes.values()) != length:
                raise damaged(name, "its length is wrong")
            sections = {section: stream.read(size) for section, size in sizes.items()}
        except (ValueError, TypeError, AttributeError, RecursionError):
            raise damaged(name, "its directory is unreadable") from None
    found = zlib.crc32(directory)
    for data in sections.values():
        found = zlib.crc32(data, found)
    if found != checksum:
        raise damaged(name, "its checksum is wrong")
    return sections


def damaged(name: str, reason: str) -> HorncError:
    return HorncError(f"{name} is damaged ({reason}); compile it again")


Record = TypeVar("Record")


def to_json(record: Any) -> bytes:
    return json.dumps(attrs.asdict(record), ensure_ascii=False, separators=(",", ":")).encode()


def from_json(kind: type[Record], data: bytes) -> Record:
    record: Record = _reader_for(typing.cast(Any, kind))(json.loads(data))
    return record


@functools.cache
def _reader_for(kind: Any) -> Callable[[Any], Any]:
    if attrs.has(kind):
        hints = typing.get_type_hints(kind).items()
        nested = [(name, build) for name, hint in hints if (build := _reader_for(hint)) is not _unchanged]

        def record(fields: dict[str, Any]) -> Any:
            for name, build in nested:
                if name in fields:
                    fields[name] = build(fields[name])
            return kind(**fields)

        return record
    if typing.get_origin(kind) is tuple:
        item = _reader_for(typing.get_args(kind)[0])
        return tuple if item is _unchanged else lambda values: tuple(map(item, values))
    return _unchanged


def _unchanged(value: Any) -> Any:
    return value
