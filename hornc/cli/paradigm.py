"""`hornc paradigm`."""

from __future__ import annotations

import argparse
import sys

from hornc.cli.options import Commands, add_command, add_language, add_lexicons, feature_names, language_of
from hornc.cli.streams import add_output, as_typed, protect, write_text
from hornc.errors import HorncError
from hornc.features.space import REPEATS
from hornc.language import engine_of

_FORMATS = {".csv": "csv", ".yaml": "spec", ".yml": "spec"}


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "paradigm",
        _run,
        "print a table of a lexeme's forms over chosen features",
        """hornc paradigm am ሰበረ
        hornc paradigm am sbr "[+neg]" --rows sb --columns tm
        hornc paradigm am ቤት --rows poss --columns plr,acc --format spec -o house.yaml""",
    )
    add_language(parser)
    parser.add_argument(
        "lexeme", metavar="LEXEME", type=as_typed, help="a root as the lexicon lists it, or a lemma"
    )
    parser.add_argument(
        "features", metavar="FEATURES", nargs="?", type=as_typed, default="", help="what all the cells share"
    )
    for side in ("rows", "columns"):
        parser.add_argument(
            f"--{side}",
            metavar="NAMES",
            type=feature_names,
            default=[],
            help=f"the features of the {side}, with commas between",
        )
    parser.add_argument(
        "--format",
        choices=("text", "csv", "spec"),
        help="what to print (default: as -o ends, or text)",
    )
    add_lexicons(parser)
    add_output(parser)


def _run(options: argparse.Namespace) -> int:
    from hornc.tools.paradigm import LOOP_NOTE, Tabulator, as_csv, as_spec, as_text

    protect(options)
    language = language_of(options)
    table = Tabulator(engine_of(language), options.lexeme, options.features).table(
        options.rows, options.columns
    )
    if not table.cells:
        raise HorncError(f"'{options.lexeme}' has no forms with these features; hornc trace says why")
    layout = options.format or _FORMATS.get(options.output.suffix.lower() if options.output else "")
    if layout == "spec":
        text = as_spec(table, language.code)
    else:
        text = (as_csv if layout == "csv" else as_text)(table)
    write_text([text], options.output)
    if table.unused and not (options.rows or options.columns):
        print(f"--rows and --columns can also take {', '.join(table.unused)}", file=sys.stderr)
    if REPEATS in engine_of(language).grammar.space.fields:
        print(LOOP_NOTE, file=sys.stderr)
    return 0
