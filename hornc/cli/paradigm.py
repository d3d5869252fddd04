"""`hornc paradigm`."""

from __future__ import annotations

import argparse
import sys

from hornc.cli.options import Commands, add_command, add_language, add_lexicons, language_of
from hornc.errors import HorncError
from hornc.runtime.language import engine_of


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "paradigm",
        _run,
        "print a table of a lexeme's forms over chosen features",
        """hornc paradigm am ሰበረ
        hornc paradigm am sbr "[+neg]" --rows sb --columns tm
        hornc paradigm am ቤት --rows poss --columns plr,acc --format spec > house.yaml""",
    )
    add_language(parser)
    parser.add_argument("lexeme", metavar="LEXEME", help="a root as the lexicon lists it, or a lemma")
    parser.add_argument(
        "features", metavar="FEATURES", nargs="?", default="", help="what all the cells share"
    )
    for side in ("rows", "columns"):
        parser.add_argument(
            f"--{side}",
            metavar="NAMES",
            type=lambda names: names.replace(",", " ").split(),
            default=[],
            help=f"the features of the {side}, with commas between",
        )
    parser.add_argument(
        "--format", choices=("text", "csv", "spec"), default="text", help="what to print (default: text)"
    )
    add_lexicons(parser)


def _run(options: argparse.Namespace) -> int:
    from hornc.workbench import paradigm_formats as formats
    from hornc.workbench.paradigm import Tabulator

    language = language_of(options)
    table = Tabulator(engine_of(language), options.lexeme, options.features).table(
        options.rows, options.columns
    )
    if not table.cells:
        raise HorncError(f"'{options.lexeme}' has no forms with these features; hornc trace says why")
    if options.format == "spec":
        sys.stdout.write(formats.as_spec(table, language.code))
    else:
        sys.stdout.write((formats.as_csv if options.format == "csv" else formats.as_text)(table))
    if table.unused and not (options.rows or options.columns):
        sys.stdout.flush()
        print(f"--rows and --columns can also take {', '.join(table.unused)}", file=sys.stderr)
    return 0
