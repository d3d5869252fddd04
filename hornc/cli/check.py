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
        "find lost words, idle rules, unreachable morphs, duplicate entries, and what no spec tests",
        """hornc check my-grammar
        hornc check am specs/am --untested""",
    )
    add_language(parser)
    parser.add_argument(
        "specs",
        metavar="SPECS",
        nargs="*",
        default=[],
        type=Path,
        help="its spec files or folders (default: those in the grammar's folder, and in specs/ here)",
    )
    parser.add_argument("--untested", action="store_true", help="list all that no spec exercises")


def _run(options: argparse.Namespace) -> int:
    from hornc.explain.inspector import Inspector
    from hornc.explain.sampling import Sampler
    from hornc.spec.runner import claims_about
    from hornc.tools.check import columns, patterns, slots, units, writing
    from hornc.tools.check.coverage import SpecCoverage
    from hornc.tools.check.optional_slots import lost_tags, unmarked_values
    from hornc.tools.check.unused import Reachability, unused_rules

    inspector = Inspector(options.language)
    with progress_bar("Checking") as progress:
        progress("features", 0.1)
        reach, sampler = Reachability(inspector), Sampler(inspector)
        warnings = [
            *reach.warnings(),
            *columns.columns_named_for_features(inspector),
            *unmarked_values(inspector, reach.possible),
            *lost_tags(inspector, sampler, reach.possible),
            *slots.links_that_follow_the_head(inspector),
            *slots.bounded_slots(inspector),
            *patterns.spreading_the_wrong_way(inspector),
            *patterns.idle_guesses(inspector),
            *writing.unwritable_forms(inspector, sampler),
            *writing.capitals(inspector),
            *writing.idle_stop_words(inspector),
            *writing.forms_with_spaces(inspector),
            *units.unreadable_units(inspector),
        ]
        progress("specs", 0.4)
        coverage = SpecCoverage(inspector, claims_about(inspector.path, options.specs))
        warnings += slots.competing_morphs(inspector, sampler, coverage.varying)
        progress("rules", 0.7)
        warnings = sorted({*warnings, *unused_rules(inspector, coverage.untested_rules())})
    shares = coverage.shares()
    untested = sorted(warning for share in shares for warning in share.untested)
    for warning in [*warnings, *(untested if options.untested else ())]:
        print(warning)
    if shares:
        parts = (f"{s.total - len(s.untested):,} of {counted(s.total, s.noun)}" for s in shares)
        rest = "; --untested lists the rest" if untested and not options.untested else ""
        print(f"Specs exercise {', '.join(parts)}{rest}")
    print(counted(len(warnings), "warning"))
    return int(bool(warnings))
