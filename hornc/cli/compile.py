"""`hornc compile` and `hornc new`."""

from __future__ import annotations

import argparse
import sys
import time
from pathlib import Path

from hornc.cli.options import Commands, add_command, add_language
from hornc.errors import HorncError, counted
from hornc.io import files
from hornc.io.files import display_name
from hornc.loading import is_compiled, sections_of
from hornc.lookup.compiled import CompiledGrammar
from hornc.model import container


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "compile",
        _compile,
        "check and compile a grammar; the other commands do this by themselves when it has changed",
        """hornc compile my-grammar
        hornc compile am -o am.hornc""",
    )
    add_language(parser)
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, help="also write a compiled file to share"
    )
    parser.add_argument("--no-cache", action="store_true", help="neither read nor write the cache")
    _add_new(commands)


def _compile(options: argparse.Namespace) -> int:
    output, started = options.output, time.perf_counter()
    if output:
        _check_replaceable(output)
    sections = sections_of(options.language, use_cache=not options.no_cache)
    grammar = CompiledGrammar(sections, options.language)
    if output:
        files.write_bytes(output, container.pack(sections))
    first_arc = grammar.arrays.numbers("net.first_arc")
    listed = grammar.listed_count
    sizes = ", ".join(
        [counted(listed, "lexeme"), counted(len(first_arc) - 1, "state"), counted(first_arc[-1], "arc")]
    )
    print(f"{grammar.description.name}: {sizes} ({time.perf_counter() - started:.1f} s)", file=sys.stderr)
    return 0


def _check_replaceable(output: Path) -> None:
    """A slip of the hand must not overwrite a grammar or a lexicon."""
    with files.reporting("write", output):
        if output.is_file() and output.stat().st_size and not is_compiled(output):
            raise HorncError(
                f"{output} exists and is not a compiled grammar; choose another name, or delete it first"
            )


def _add_new(commands: Commands) -> None:
    parser = add_command(
        commands,
        "new",
        _new,
        "start a grammar from a small one with a lexicon and a spec",
        "hornc new my-grammar",
    )
    parser.add_argument("folder", metavar="DIR", type=Path, help="the folder to put it in")


def _new(options: argparse.Namespace) -> int:
    from hornc.spec.checks import command_line
    from hornc.tools.scaffold import create_grammar

    print(*map(display_name, create_grammar(options.folder)), sep="\n")
    print(f"Next: {command_line('test', display_name(options.folder))}", file=sys.stderr)
    return 0
