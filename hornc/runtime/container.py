"""The layout of a compiled file: a header, a directory, and named sections of bytes.

All numbers are little-endian. The file holds data only, never code or pickles.
"""

from __future__ import annotations

import json
import struct
import zlib
from collections.abc import Mapping

from hornc.errors import HorncError

FORMAT_VERSION = 1
MAGIC = b"\x89hornc\r\n"
_HEADER = struct.Struct("<8sIII")  # Magic, version, CRC-32 of all that follows, size of the directory.

Sections = dict[str, bytes]


def pack(sections: Mapping[str, bytes]) -> bytes:
    names = sorted(sections)
    directory = json.dumps({name: len(sections[name]) for name in names}).encode()
    body = b"".join([directory, *(sections[name] for name in names)])
    return _HEADER.pack(MAGIC, FORMAT_VERSION, zlib.crc32(body), len(directory)) + body


def unpack(data: bytes, name: str) -> Sections:
    if len(data) < _HEADER.size or not data.startswith(MAGIC):
        raise damaged(name, "its header is missing")
    _, version, checksum, directory_size = _HEADER.unpack_from(data)
    if version > FORMAT_VERSION:
        raise HorncError(
            f"{name} has format {version}, and this hornc reads up to format {FORMAT_VERSION}; upgrade hornc"
        )
    if zlib.crc32(memoryview(data)[_HEADER.size :]) != checksum:
        raise damaged(name, "its checksum is wrong")
    position = _HEADER.size + directory_size
    sections = {}
    try:
        for section, size in json.loads(data[_HEADER.size : position]).items():
            sections[section] = data[position : position + size]
            position += size
    except (ValueError, TypeError, AttributeError):
        raise damaged(name, "its directory is unreadable") from None
    if position != len(data):
        raise damaged(name, "its length is wrong")
    return sections


def damaged(name: str, reason: str) -> HorncError:
    return HorncError(f"{name} is damaged ({reason}); compile it again")
