"""`hornc new`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from hornc.cli.options import Commands, add_command
from hornc.io.files import display_name


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "new",
        _run,
        "start a grammar from a small one with a lexicon and a spec",
        "hornc new my-grammar",
    )
    parser.add_argument("folder", metavar="DIR", type=Path, help="the folder to put it in")


def _run(options: argparse.Namespace) -> int:
    from hornc.spec.checks import command_line
    from hornc.tools.scaffold import create_grammar

    print(*map(display_name, create_grammar(options.folder)), sep="\n")
    print(f"Next: {command_line('test', display_name(options.folder))}", file=sys.stderr)
    return 0
