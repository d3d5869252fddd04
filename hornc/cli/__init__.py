"""The `hornc` command.

Each module here that has `add_commands` adds subcommands. All are imported at every start, so they
import what is slow only when they run.
"""

from hornc.cli.main import main

__all__ = ["main"]
