"""`hornc check`."""

from __future__ import annotations

import argparse
from pathlib import Path

from hornc.cli.options import Commands, add_command, add_language
from hornc.errors import counted
from hornc.io.terminal import progress_bar


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "check",
        _run,
        "find idle rules, unreachable morphs and templates, duplicate entries, and what no spec tests",
        """hornc check my-grammar
        hornc check am specs/am --untested""",
    )
    add_language(parser)
    parser.add_argument(
        "specs",
        metavar="SPECS",
        nargs="*",
        type=Path,
        help="its spec files or folders (default: those in the grammar's folder, and in specs/ here)",
    )
    parser.add_argument("--untested", action="store_true", help="list all that no spec exercises")


def _run(options: argparse.Namespace) -> int:
    from hornc.explain.bench import Bench
    from hornc.spec.runner import claims_about
    from hornc.tools.check.entries import doubtful_entries
    from hornc.tools.check.exercise import Exercise
    from hornc.tools.check.exponents import silent_values
    from hornc.tools.check.idle import idle_rules
    from hornc.tools.check.open_features import lost_tags
    from hornc.tools.check.reach import Reach

    bench = Bench(options.language)
    with progress_bar("Checking") as progress:
        progress("features", 0.1)
        reach = Reach(bench)
        doubts = [*doubtful_entries(bench), *reach.doubts(), *silent_values(bench, reach.possible)]
        doubts += lost_tags(bench, reach.possible)
        progress("specs", 0.4)
        exercise = Exercise(bench, claims_about(bench.path, options.specs))
        progress("rules", 0.7)
        doubts = sorted({*doubts, *idle_rules(bench, exercise.untested_rules())})
    shares = exercise.shares()
    untested = sorted(doubt for share in shares for doubt in share.untested)
    for doubt in [*doubts, *(untested if options.untested else ())]:
        print(doubt)
    if shares:
        parts = (f"{s.total - len(s.untested):,} of {counted(s.total, s.noun)}" for s in shares)
        rest = "; --untested lists the rest" if untested and not options.untested else ""
        print(f"Specs exercise {', '.join(parts)}{rest}")
    print(counted(len(doubts), "warning"))
    return int(bool(doubts))
