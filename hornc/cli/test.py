"""`hornc test`."""

from __future__ import annotations

import argparse
from pathlib import Path

from hornc import files
from hornc.cli.options import Commands, add_command
from hornc.errors import HorncError


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "test",
        _run,
        "run paradigm specs in both directions, and the examples under rules",
        """hornc test my-grammar
        hornc test specs/am -k imf --junit results.xml""",
    )
    parser.add_argument(
        "paths",
        metavar="PATH",
        nargs="*",
        type=Path,
        help="specs, grammars or folders (default: this folder)",
    )
    parser.add_argument(
        "-k", metavar="TEXT", default="", help="run only tests whose file or name has all these words"
    )
    parser.add_argument("-v", "--verbose", action="store_true", help="list every test, not only the failures")
    parser.add_argument("--junit", metavar="FILE", type=Path, help="also write the results as JUnit XML")


def _run(options: argparse.Namespace) -> int:
    from hornc.spec import report
    from hornc.spec.checks import FAILED
    from hornc.spec.runner import Broken, Collector, discover

    if options.junit and options.junit.suffix.lower() in (".yaml", ".yml", ".horn", ".tsv"):
        options.usage_error(f"--junit would overwrite {options.junit}; name the XML file to write")
    collector, results = Collector(), []
    for path in discover(options.paths or [Path()]):
        for check in collector.checks(path):
            title = f"{check.place.file} {check.name}"
            if isinstance(check, Broken) or all(word in title for word in options.k.split()):
                results.append(result := check.run())
                if result.status == FAILED or options.verbose:
                    print(report.describe(result), end="\n\n" if result.detail else "\n")
    if not results:
        raise HorncError(
            f"no test matches '{options.k}'" if options.k else "found no specs, and no rules with examples"
        )
    if options.junit:
        files.write_bytes(options.junit, report.junit(results))
    print(report.summary(results))
    return int(any(result.status == FAILED for result in results))
