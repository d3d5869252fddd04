"""`hornc lsp` and `hornc format`, the commands that serve an editor."""

from __future__ import annotations

import argparse
import importlib.util
import sys
from pathlib import Path

from hornc.cli.options import Commands, add_command
from hornc.errors import GrammarError, HorncError
from hornc.io import files
from hornc.io.decoding import Decoder


def add_commands(commands: Commands) -> None:
    add_command(
        commands,
        "lsp",
        _serve,
        "run a language server for an editor, on standard input and output",
        "hornc lsp",
    )
    parser = add_command(
        commands,
        "format",
        _format,
        "align the columns of slots and template tables",
        """hornc format my-grammar
        hornc format verbs.horn --check""",
    )
    parser.add_argument(
        "paths", metavar="PATH", nargs="*", type=Path, help="grammar files or folders (default: this folder)"
    )
    parser.add_argument("--check", action="store_true", help="only list the files that are not aligned")


def _serve(options: argparse.Namespace) -> int:
    if importlib.util.find_spec("pygls") is None:
        raise HorncError(
            "hornc lsp needs pygls, the 'lsp' extra; in a clone of hornc, run: pip install \".[lsp]\""
        )
    from hornc.lsp.server import serve

    serve()
    return 0


def _format(options: argparse.Namespace) -> int:
    status = 0
    for path in dict.fromkeys(file for named in options.paths or [Path()] for file in _grammar_files(named)):
        try:
            if (aligned := _aligned(path)) is None:
                continue
            if options.check:
                status = 1
            else:
                files.write_bytes(path, aligned)
            print(f"{files.display_name(path)}: {'not aligned' if options.check else 'aligned'}")
        except HorncError as error:  # The other files are still done.
            print(error if isinstance(error, GrammarError) else f"hornc: {error}", file=sys.stderr)
            status = 1
    return status


def _grammar_files(path: Path) -> list[Path]:
    """Hidden folders and installed packages are left out, as they hold copies of other people's grammars."""
    with files.reporting("read", path):
        path.stat()
        found = sorted(
            file
            for file in path.rglob("*.horn")
            if not any(name[0] == "." or name == "site-packages" for name in file.relative_to(path).parts)
        )
    if path.is_dir() and not found:
        raise HorncError(f"the folder {files.display_name(path)} has no .horn files")
    if not path.is_dir() and path.suffix != ".horn":
        raise HorncError(f"{files.display_name(path)} is not a .horn file")
    return found or [path]


def _aligned(path: Path) -> bytes | None:
    """The new contents, with the file's own encoding and line ends. None if nothing would change."""
    from hornc.syntax.formatter import formatted

    data, decoder = files.read_bytes(path), Decoder(files.display_name(path))
    decoder.decode(data, final=True)
    text = data[len(decoder.mark) :].decode(decoder.encoding)
    aligned = formatted(text, path)
    return None if aligned == text else decoder.mark + aligned.encode(decoder.encoding)
