"""The `hornc` command.

Each module here that has `add_commands` adds subcommands. A command with a module of its name imports only
that one. Any other imports them all, so they import what is slow only when they run.
"""

from hornc.cli.main import main

__all__ = ["main"]
