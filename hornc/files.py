"""Reading text files as people save them, and writing files without ever leaving half of one."""

from __future__ import annotations

import codecs
import os
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from hornc.errors import HorncError, Place, mistake

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = (
    (b"%PDF", "a PDF file"),
    (b"PK\x03\x04", "a Word, Excel or zip file"),
    (b"\xd0\xcf\x11\xe0", "an old Word or Excel file"),
    (b"{\\rtf", "a rich text (RTF) file"),
    (b"\x1f\x8b", "a gzip file"),
)


def encoding_of(start: bytes, name: str) -> str:
    """The encoding that a file's first bytes declare; UTF-8 if they declare none."""
    for signature, kind in _NOT_TEXT:
        if start.startswith(signature):
            raise HorncError(f"{name} is {kind}, not plain text; save it as UTF-8 text")
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if b"\0" in start:
        raise HorncError(f"{name} is not plain text, or is UTF-16 with no byte-order mark; save it as UTF-8")
    return "utf-8-sig"


def undecodable(error: UnicodeDecodeError, name: str, lines_before: int = 0) -> HorncError:
    line = lines_before + error.object[: error.start].count(b"\n") + 1
    byte = error.object[error.start]
    return mistake(
        f"this line is not valid {error.encoding.upper()} (byte 0x{byte:02X}); save the file as UTF-8",
        Place(name, line),
    )


def decode(data: bytes, name: str) -> str:
    """A whole file as NFC text with Unix line ends."""
    try:
        text = data.decode(encoding_of(data[:1024], name))
    except UnicodeDecodeError as error:
        raise undecodable(error, name) from None
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def read_bytes(path: Path) -> bytes:
    with reporting("read", path):
        return path.read_bytes()


def read_text(path: Path) -> str:
    return decode(read_bytes(path), display_name(path))


def display_name(path: Path) -> str:
    """The path as a message shows it: from the working folder, if it lies inside it."""
    absolute = Path(os.path.normpath(path.absolute()))
    with suppress(ValueError):
        return str(absolute.relative_to(Path.cwd()))
    return str(absolute)


@contextmanager
def reporting(verb: str, path: Path) -> Iterator[None]:
    """Turn the system's refusal to read or write a file into a plain message."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        reason = (error.strerror or str(error)).lower()
        raise HorncError(f"cannot {verb} {display_name(path)}: {reason}") from None


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream whose bytes take the place of the file only once all of them are written."""
    with reporting("write", path):
        if path.exists() and not path.is_file():  # A device or a pipe cannot be replaced.
            with path.open("wb") as stream:
                yield stream
            return
        real = path.resolve()
        draft = real.with_name(f".{real.name}.{os.urandom(6).hex()}.tmp")
        try:
            with draft.open("xb") as stream:
                yield stream
            draft.replace(real)
        finally:
            draft.unlink(missing_ok=True)


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as stream:
        stream.write(data)
