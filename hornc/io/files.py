"""Reading text files as people save them, and writing files without ever leaving half of one."""

from __future__ import annotations

import os
import stat
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO, TypeAlias

from hornc.errors import HorncError
from hornc.io.arguments import wrong_type
from hornc.io.decoding import Decoder

TextSource: TypeAlias = "str | os.PathLike[str] | Iterable[str]"

CHUNK = 1 << 16
_BUSY_PIPE = 4096
_TEXT_SOURCES = "a string, a Path, a file opened as text, or a list of lines"


def decode(data: bytes, name: str) -> str:
    """A whole file as NFC text with Unix line ends."""
    return unicodedata.normalize("NFC", Decoder(name).decode(data, final=True))


def chunks_in(stream: Any, decoder: Decoder, size: int = CHUNK) -> Iterator[str]:
    # read1 returns what has arrived, so that words typed at a terminal are answered at once.
    while data := stream.read1(size):
        while (
            _BUSY_PIPE <= len(data) < size and _has_more(stream) and (more := stream.read1(size - len(data)))
        ):
            data += more
        yield decoder.decode(data, final=False)
    yield decoder.decode(b"", final=True)


def _has_more(stream: Any) -> bool:
    """A pipe holds little, so a large chunk takes several reads."""
    import select

    try:
        return bool(select.select([stream], [], [], 0.002)[0])
    except (OSError, ValueError):  # Windows can wait only for sockets.
        return False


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
        if isinstance(error, PermissionError) and sys.platform == "win32":  # Open files are locked there.
            reason += "; if it is open in another program, such as Excel, close it"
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
            with suppress(OSError):
                draft.chmod(stat.S_IMODE(real.stat().st_mode))
            draft.replace(real)
        finally:
            draft.unlink(missing_ok=True)


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as stream:
        stream.write(data)


def name_of(path: Path | None) -> str:
    return "standard input" if path is None else display_name(path)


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
    size: int = CHUNK,
) -> Iterator[str]:
    """The text of a file, or of standard input, in pieces that may end in the middle of a word."""
    return decoded_chunks(path, Decoder(name_of(path), encoding, note), size)


def decoded_chunks(path: Path | None, decoder: Decoder, size: int = CHUNK) -> Iterator[str]:
    if path is not None:
        return _chunks_of_file(path, decoder, size)
    if sys.stdin is None:
        raise HorncError("standard input is closed; name a file")
    return chunks_in(sys.stdin.buffer, decoder, size)


def _chunks_of_file(path: Path, decoder: Decoder, size: int) -> Iterator[str]:
    with reporting("read", path), path.open("rb") as stream:
        yield from chunks_in(stream, decoder, size)


def chunks_of(text: TextSource, encoding: str | None) -> Iterator[str]:
    """A value of the wrong type is refused at once, and not when the first chunk is asked for."""
    if isinstance(text, bytes) or not (isinstance(text, os.PathLike | Iterable) or hasattr(text, "read")):
        raise wrong_type(text, "text", _TEXT_SOURCES)
    return _chunks_of(text, encoding)


def _chunks_of(text: TextSource, encoding: str | None) -> Iterator[str]:
    if isinstance(text, os.PathLike):
        yield from read_chunks(Path(text), encoding)
        return
    read = getattr(text, "read", None)  # An open file may be all one line.
    pieces = iter(lambda: read(CHUNK) or None, None) if read else [text] if isinstance(text, str) else text
    for piece in pieces:
        if not isinstance(piece, str):
            raise wrong_type(piece, "text", _TEXT_SOURCES)
        yield from (piece[start : start + CHUNK] for start in range(0, len(piece), CHUNK))
        if not read and not piece.endswith("\n"):
            yield "\n"
