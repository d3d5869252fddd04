"""The input, output and script options that the commands share."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from hornc.errors import HorncError, printable
from hornc.io import files
from hornc.io.decoding import checked_encoding
from hornc.io.sources import find_grammar
from hornc.loading import draft_of, is_compiled


def add_files(parser: argparse.ArgumentParser, what: str) -> None:
    add = parser.add_argument
    add("-i", "--input", metavar="FILE", type=Path, help=f"read {what} from a file; - is standard input")
    add_output(parser)
    add_encoding(parser)


def add_streams(parser: argparse.ArgumentParser, what: str) -> None:
    add = parser.add_argument
    add_files(parser, what)
    flag: dict[str, Any] = {"action": _Romanisation, "nargs": 0, "default": False}
    add("--roman-input", **flag, help="the input is in the grammar's romanisation")
    add("--roman-output", **flag, help="print words and lemmas in the grammar's romanisation")
    add("--scheme", metavar="NAME", action=_Romanisation, help="another romanisation for those, such as sera")


class _Romanisation(argparse.Action):
    """Leaves each of the two flags False, True, or the name of its scheme, in whatever order they come."""

    def __call__(
        self, parser: object, options: argparse.Namespace, value: object, flag: object = None
    ) -> None:
        setattr(options, self.dest, True if self.nargs == 0 else value)
        if scheme := getattr(options, "scheme", None):
            options.roman_input = options.roman_input and scheme
            options.roman_output = options.roman_output and scheme


def add_output(
    parser: argparse.ArgumentParser, purpose: str = "write to a file instead of standard output"
) -> None:
    """Every table needs it, as PowerShell's `>` re-encodes what passes through it."""
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=lambda name: None if name == "-" else Path(name), help=purpose
    )


def add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--encoding", metavar="NAME", type=_encoding, help="that of the input, such as windows-1252"
    )


def protect(options: argparse.Namespace, *inputs: Path | None) -> None:
    """Refuse an output that would replace one of these, an added lexicon, or a file of the grammar."""
    output = options.output
    if output is None or not os.path.isfile(output):  # noqa: PTH113 (Path.is_file can raise)
        return
    lexicons = getattr(options, "lexicons", [])
    for read in filter(None, [*inputs, *lexicons, *_grammar_files(options.language, output)]):
        with suppress(OSError):
            if read.samefile(output):
                name = printable(files.display_name(read))
                options.usage_error(f"the output would replace {name}, which is being read")


def _grammar_files(language: str, output: Path) -> list[Path]:
    main = find_grammar(language).resolve()
    if is_compiled(main) or not output.resolve().is_relative_to(main.parent):  # Spares loading it twice.
        return [main]
    draft = draft_of(language)
    return [draft.sources.path(key) for key in (*draft.sources.texts, *draft.ranking_files)]


def input_of(options: argparse.Namespace) -> Path | None:
    """None is standard input."""
    path: Path | None = None if options.input == Path("-") else options.input
    protect(options, path)
    if getattr(options, "scheme", None) and not (options.roman_input or options.roman_output):
        options.usage_error("--scheme needs --roman-input or --roman-output")
    for word in getattr(options, "words", ())[:1]:
        if "." in word and os.path.isfile(word):  # noqa: PTH113
            print(f"hornc: to read the file {printable(word)}, put -i before its name", file=sys.stderr)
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
    if path is not None:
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


def write_text(pieces: Iterable[str], path: Path | None) -> None:
    write_all(["".join(pieces).encode("utf-8", "replace")], path)


def _encoding(name: str) -> str:
    try:
        return checked_encoding(name)
    except HorncError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
