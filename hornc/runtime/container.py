"""The layout of a compiled file: a header, a directory, and named sections of bytes.

All numbers are little-endian. The file holds data only, never code or pickles.
"""

from __future__ import annotations

import json
import os
import struct
import zlib
from collections.abc import Mapping
from pathlib import Path

from hornc import files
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
