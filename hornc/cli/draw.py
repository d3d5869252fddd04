"""`hornc draw`."""

from __future__ import annotations

import argparse
import sys

from hornc.cli.options import Commands, add_command, add_language
from hornc.cli.streams import add_output, as_typed
from hornc.io import files

_SUFFIXES = (".svg", ".dot", ".gv")


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "draw",
        _run,
        "draw a rule, or the slots of a word class, as Graphviz DOT or as SVG",
        """hornc draw am verb -o verb.svg
        hornc draw am palatalise -o palatalise.dot""",
    )
    add_language(parser)
    parser.add_argument("name", metavar="NAME", type=as_typed, help="a rule, a word class or a part")
    add_output(parser, "write a .dot file, or an .svg file if Graphviz is installed")


def _run(options: argparse.Namespace) -> int:
    from hornc.compiler.grammar import read_grammar
    from hornc.io.sources import find_grammar
    from hornc.spec.runner import sources_of
    from hornc.syntax.parser import read_program
    from hornc.tools.drawing import dot_of, svg_of

    output = options.output
    if output and output.suffix.lower() not in _SUFFIXES:
        options.usage_error(f"the name of the output must end in one of {', '.join(_SUFFIXES)}")
    checked = read_grammar(sources_of(find_grammar(options.language)))
    dot = dot_of(read_program(checked.sources), options.name)
    if output:
        files.write_bytes(output, svg_of(dot) if output.suffix.lower() == ".svg" else dot.encode())
    else:
        sys.stdout.write(dot)
    return 0
