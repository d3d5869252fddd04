"""The input, output and script options of the commands that take text."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from hornc import files
from hornc.decoding import checked_encoding
from hornc.errors import HorncError


def add_streams(parser: argparse.ArgumentParser, what: str) -> None:
    add = parser.add_argument
    add("-i", "--input", metavar="FILE", type=Path, help=f"read {what} from a file; - is standard input")
    add("-o", "--output", metavar="FILE", type=Path, help="write to a file instead of standard output")
    add("--encoding", metavar="NAME", type=_encoding, help="that of the input, such as windows-1252")
    add("--roman-input", action="store_true", help="the input is in the grammar's romanisation")
    add("--roman-output", action="store_true", help="print words and lemmas in the grammar's romanisation")


def input_of(options: argparse.Namespace) -> Path | None:
    """None is standard input."""
    path: Path | None = None if options.input == Path("-") else options.input
    for read in filter(None, [path, Path(options.language), *options.lexicons]):
        with suppress(OSError):
            if options.output and read.is_file() and read.samefile(options.output):
                options.usage_error(
                    f"the output would replace {files.display_name(read)}, which is being read"
                )
    with suppress(OSError, ValueError):
        if path and path.is_file() and os.path.samestat(path.stat(), os.fstat(sys.stdout.fileno())):
            options.usage_error(f"standard output goes to {files.display_name(path)}, which is being read")
    return path


def as_typed(argument: str) -> str:
    """An argument that the locale could not decode was most likely typed in UTF-8."""
    return (
        argument
        if argument.isprintable()
        else argument.encode("utf-8", sys.getfilesystemencodeerrors()).decode("utf-8", "replace")
    )


def write_all(pieces: Iterable[bytes], path: Path | None) -> None:
    if path is not None and path != Path("-"):
        with files.replacing(path) as stream:
            stream.writelines(pieces)
        return
    binary = getattr(sys.stdout, "buffer", None)  # A notebook has none.
    for piece in pieces:
        if binary is None:
            sys.stdout.write(piece.decode())
        else:
            binary.write(piece)
            binary.flush()


def _encoding(name: str) -> str:
    try:
        return checked_encoding(name)
    except HorncError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
