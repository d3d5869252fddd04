"""Choosing the subcommand, and turning errors into messages and exit codes."""

from __future__ import annotations

import argparse
import atexit
import errno
import gc
import importlib
import io
import os
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from hornc.errors import GrammarError, HorncError, did_you_mean, printable
from hornc.lookup.compiled import chosen_walker
from hornc.version import VERSION

_INTERRUPTED, _PIPE_CLOSED = 130, 141
_TAKE_FEATURES = ("generate", "paradigm", "trace")


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Whatever the locale, and for files on Windows too.
            stream.reconfigure(encoding="utf-8", errors="replace")
    atexit.register(gc.freeze)  # Or Python takes the loaded grammar apart before it exits.
    options = _parse(list(sys.argv[1:] if arguments is None else arguments))
    try:
        with _cleaning_up_if_terminated():
            status: int = options.run(options)
        sys.stdout.flush()
    except HorncError as error:
        print(error if isinstance(error, GrammarError) else f"hornc: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Or flushing at exit fails again.
        is_closed_on_windows = os.name == "nt" and error.errno == errno.EINVAL and error.filename is None
        if isinstance(error, BrokenPipeError) or is_closed_on_windows:
            return _PIPE_CLOSED
        print(f"hornc: {error}", file=sys.stderr)
        return 1
    return status


@contextmanager
def _cleaning_up_if_terminated() -> Iterator[None]:
    """SIGTERM would end Python at once, and leave the temporary file of any output behind."""
    try:
        before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    except ValueError:  # This is not the main thread.
        yield
        return
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def _parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="hornc",
        description="Analyse and generate words, and compile and test the grammars that describe them.",
        epilog="'hornc COMMAND --help' describes a command, with examples.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"hornc {VERSION} ({chosen_walker()[1]})")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    names = sorted(
        {path.stem for path in Path(__file__).parent.glob("[a-z]*.py*")}
    )  # An install may have only .pyc files.
    asked = arguments[0] if arguments else ""
    for name in sorted(names, key=lambda name: name != asked):
        if asked in names and asked in commands.choices:  # The other commands would only slow the start.
            break
        module = importlib.import_module(f"hornc.cli.{name}")
        if name == asked and hasattr(module, "add_own_command"):
            module.add_own_command(commands)
        elif hasattr(module, "add_commands"):
            module.add_commands(commands)
    command = commands.choices.get(asked)
    if not arguments:
        parser.exit(2, parser.format_help())
    if command is None and (hint := did_you_mean(asked, commands.choices)) and not asked.startswith("-"):
        parser.error(printable(f"there is no command '{asked}'{hint}"))
    if command is None or command.get_default("run") is None:
        return parser.parse_args(arguments)
    if asked in _TAKE_FEATURES and any(map(_is_cut_short, arguments)):
        command.error('put features in double quotes, as in "[tense=past, +neg]"')
    # This lets options stand between the words, which argparse cannot do through a subcommand.
    return command.parse_intermixed_args(arguments[1:])


def _is_cut_short(argument: str) -> bool:
    """Whether it looks like features that the shell has split after a comma."""
    return argument.endswith(",") and argument.count("[") > argument.count("]")
