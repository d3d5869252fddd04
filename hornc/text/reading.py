"""Reading a text file or standard input piece by piece."""

from __future__ import annotations

import codecs
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from hornc import files

_CHUNK = 1 << 16


def read_chunks(path: Path | None) -> Iterator[str]:
    """The text of a file, or of standard input, in pieces that may end in the middle of a word."""
    if path is None:
        yield from _decoded(sys.stdin.buffer, "standard input")
        return
    with files.reporting("read", path), path.open("rb") as stream:
        yield from _decoded(stream, files.display_name(path))


def _decoded(stream: Any, name: str) -> Iterator[str]:
    # read1 returns what has arrived, so that words typed at a terminal are answered at once.
    data = stream.read1(_CHUNK)
    decoder, lines = codecs.getincrementaldecoder(files.encoding_of(data[:1024], name))(), 0
    while True:
        try:
            text = decoder.decode(data, final=not data)
        except UnicodeDecodeError as error:
            raise files.undecodable(error, name, lines) from None
        yield text
        if not data:
            return
        lines += text.count("\n")
        data = stream.read1(_CHUNK)
