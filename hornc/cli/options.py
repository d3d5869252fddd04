"""What the subcommands' argument parsers have in common."""

from __future__ import annotations

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

from hornc.cli.streams import add_encoding, as_typed
from hornc.io.codes import bundled_code
from hornc.language import Language
from hornc.loading import load

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_command(
    commands: Commands, name: str, run: Callable[[argparse.Namespace], int], summary: str, examples: str
) -> argparse.ArgumentParser:
    parser = commands.add_parser(
        name,
        help=summary,
        description=f"{summary[0].upper()}{summary[1:]}.",
        epilog="examples:\n" + "\n".join(f"  {line.strip()}" for line in examples.strip().split("\n")),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # Or every new option could break a script that shortened an old one.
    )
    parser.set_defaults(run=run, usage_error=parser.error)
    return parser


def add_group(commands: Commands, name: str, summary: str) -> Commands:
    """A command that has commands of its own."""
    group = commands.add_parser(
        name, help=summary, description=f"{summary.capitalize()}.", allow_abbrev=False
    )
    return group.add_subparsers(title="commands", metavar="COMMAND", required=True)


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "language",
        metavar="LANG",
        type=bundled_code,
        help="a bundled language's code, a grammar folder or file, or a compiled file",
    )


def add_lexicons(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--lexicon",
        metavar="FILE",
        dest="lexicons",
        type=Path,
        action="append",
        default=[],
        help="a table of further entries; may be given several times",
    )


def add_model(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--model", metavar="FILE", type=Path, help="a tagger's model instead of the language's own"
    )


def language_of(options: argparse.Namespace) -> Language:
    """What `add_language` and `add_lexicons` asked for."""
    return load(options.language, lexicons=options.lexicons)


def add_corpus(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "corpus",
        metavar="FILE",
        nargs="+",
        type=Path,
        help="running text, or a word and its count on each line; - is standard input",
    )
    add_encoding(parser)


def feature_names(text: str) -> list[str]:
    return as_typed(text).replace(",", " ").split()


def whole_number(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 16):
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number such as 0 or 20")
    return int(text)
