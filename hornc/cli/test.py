"""`hornc test`."""

from __future__ import annotations

import argparse
import gc
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

from hornc.cli.options import Commands, add_command, add_lexicons
from hornc.errors import HorncError
from hornc.io import files
from hornc.io.codes import bundled_code
from hornc.io.sources import find_grammar
from hornc.io.terminal import progress_bar

if TYPE_CHECKING:
    from hornc.spec.checks import Check, Result
    from hornc.spec.runner import Collector


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "test",
        _run,
        "run paradigm specs in both directions, and the examples under rules",
        """hornc test my-grammar --watch
        hornc test amh.tsv --language am
        hornc test specs/am -k imf --junit results.xml""",
    )
    parser.add_argument(
        "paths",
        metavar="PATH",
        nargs="*",
        type=Path,
        help="specs, UniMorph tables, GiellaLT tests, grammars or folders (default: this folder)",
    )
    parser.add_argument(
        "-k", metavar="TEXT", default="", help="run only tests whose file or name has all these words"
    )
    parser.add_argument("-v", "--verbose", action="store_true", help="list every test, not only the failures")
    parser.add_argument("--junit", metavar="FILE", type=Path, help="also write the results as JUnit XML")
    parser.add_argument("--watch", action="store_true", help="run them again whenever a file is saved")
    parser.add_argument(
        "--language", metavar="LANG", type=bundled_code, help="test this grammar, whichever the files name"
    )
    add_lexicons(parser)


def _run(options: argparse.Namespace) -> int:
    from hornc.spec.runner import Collector, discover

    if options.junit and options.junit.suffix.lower() in (".yaml", ".yml", ".horn", ".tsv"):
        options.usage_error(f"--junit would overwrite {options.junit}; name the XML file to write")
    grammar = find_grammar(options.language).resolve() if options.language else None
    paths = options.paths or [Path()]
    if options.watch:
        _watch(options, grammar, paths)
    return _run_once(options, Collector(grammar, lexicons=options.lexicons), discover(paths))


def _watch(options: argparse.Namespace, grammar: Path | None, paths: list[Path]) -> NoReturn:
    from hornc.spec.runner import Collector, discover
    from hornc.spec.watch import Watcher

    watcher = Watcher()
    collector = Collector(grammar, watcher.add, options.lexicons)
    watcher.add([*paths, *discover(paths)])  # A path that is wrong from the start is an error.
    while True:
        started = time.perf_counter()
        gc.disable()  # Collecting can wait until the results are out.
        try:
            watcher.add(found := discover(paths))
            _run_once(options, collector, found)
        except HorncError as error:
            print(f"hornc: {error}", file=sys.stderr)
        finally:
            gc.enable()
        sys.stdout.flush()
        print(f"({time.perf_counter() - started:.1f} s) Waiting for a change; Ctrl+C stops.", file=sys.stderr)
        gc.collect()
        watcher.wait()
        print(f"\n--- {time.strftime('%H:%M:%S')} ---", file=sys.stderr)
        collector.start_again()


def _run_once(options: argparse.Namespace, collector: Collector, paths: list[Path]) -> int:
    from hornc.spec.checks import FAILED, junit, summary
    from hornc.spec.runner import Broken

    results = []
    for path in paths:
        checks = [
            check
            for check in collector.checks(path)
            if isinstance(check, Broken)
            or all(word in f"{check.place.file} {check.name}" for word in options.k.split())
        ]
        for check in checks:
            if not check.cell:
                results.append(result := check.run())
                _show(result, options.verbose)
        results += _run_table([check for check in checks if check.cell], options.verbose)
    if not results:
        raise HorncError(
            f"no test matches '{options.k}'" if options.k else "found no specs, and no rules with examples"
        )
    if options.junit:
        files.write_bytes(options.junit, junit(results))
    print(summary(results))
    return int(any(result.status == FAILED for result in results))


def _show(result: Result, verbose: bool) -> None:
    from hornc.spec.checks import FAILED, describe

    if result.status == FAILED or verbose:
        print(describe(result), end="\n\n" if result.detail else "\n")


def _run_table(checks: list[Check], verbose: bool) -> list[Result]:
    from hornc.spec.table_report import is_large, table_report

    if not checks:
        return []
    results: list[Result] = []
    with progress_bar("Testing") as progress:
        for check in checks:
            progress("", len(results) / len(checks))
            results.append(check.run())
    if is_large(results) and not verbose:
        print(*table_report(results), sep="\n")
    else:
        for result in results:
            _show(result, verbose)
    return results
