"""`hornc serve`."""

from __future__ import annotations

import argparse
import importlib.util
import sys

from hornc.cli.options import Commands, add_command, add_lexicons, whole_number
from hornc.errors import HorncError, how_to_install
from hornc.io.codes import bundled_code
from hornc.io.sources import bundled_codes

_HIGHEST_PORT = 65535


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "serve",
        _run,
        "read, conjugate and explain words in a web page on this computer",
        """hornc serve
        hornc serve my-grammar --port 9000""",
    )
    parser.add_argument(
        "languages",
        metavar="LANG",
        nargs="*",
        type=bundled_code,
        help="bundled codes, compiled files, or grammars to reload on save (default: the bundled languages)",
    )
    parser.add_argument(
        "--port",
        metavar="N",
        type=whole_number,
        default=8420,
        help="0 takes any that is free (default: 8420)",
    )
    parser.add_argument(
        "--host", metavar="ADDRESS", default="127.0.0.1", help="where to listen (default: 127.0.0.1)"
    )
    add_lexicons(parser)


def _run(options: argparse.Namespace) -> int:
    if options.port > _HIGHEST_PORT:
        options.usage_error(f"--port is a number from 0 to {_HIGHEST_PORT}")
    if options.lexicons and len(options.languages) != 1:
        options.usage_error("--lexicon adds to one language; name it")
    if not all(map(importlib.util.find_spec, ("flask", "waitress"))):
        raise HorncError(
            "hornc serve needs Flask and Waitress, the 'web' extra; " + how_to_install("flask", "waitress")
        )
    from hornc.web.hosted import host_all
    from hornc.web.server import Server

    hosted = host_all(options.languages or bundled_codes(), options.lexicons)
    server = Server(hosted, options.host, options.port)
    print(server.url, flush=True)
    print("Open this address in a browser. Ctrl+C stops the server.", file=sys.stderr)
    if not server.is_private:
        print("Anyone who can reach this computer can use the page, and see the grammar.", file=sys.stderr)
    server.run()
    return 0
