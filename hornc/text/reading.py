"""Reading a text file or standard input piece by piece."""

from __future__ import annotations

import os
import stat
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from hornc import files
from hornc.decoding import Decoder
from hornc.errors import HorncError


def name_of(path: Path | None) -> str:
    return "standard input" if path is None else files.display_name(path)


def size_of(path: Path | None) -> int | None:
    """In bytes. None for a pipe or a terminal."""
    try:
        status = os.fstat(sys.stdin.fileno()) if path is None else path.stat()
    except (OSError, ValueError, AttributeError):
        return None
    return status.st_size if stat.S_ISREG(status.st_mode) else None


def read_chunks(
    path: Path | None,
    encoding: str | None = None,
    note: Callable[[str], None] | None = None,
    size: int = files.CHUNK,
) -> Iterator[str]:
    """The text of a file, or of standard input, in pieces that may end in the middle of a word."""
    decoder = Decoder(name_of(path), encoding, note)
    if path is not None:
        return files.read_chunks(path, decoder, size)
    if sys.stdin is None:
        raise HorncError("standard input is closed; name a file")
    return files.chunks_in(sys.stdin.buffer, decoder, size)
