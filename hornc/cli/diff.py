"""`hornc diff`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from hornc.cli.options import Commands, add_command, whole_number
from hornc.cli.streams import add_encoding
from hornc.io.codes import bundled_code
from hornc.io.sources import main_file
from hornc.io.terminal import progress_bar

_MOST_TRACED = 600


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "diff",
        _run,
        "list the forms that a change gained, lost and changed, by the line responsible",
        """hornc diff HEAD my-grammar
        hornc diff yesterday.hornc my-grammar -i news.txt
        hornc diff v1:my-grammar v2:my-grammar""",
    )
    parser.add_argument(
        "old",
        metavar="OLD",
        type=bundled_code,
        help="a grammar or compiled file, a git revision of NEW, or REVISION:PATH",
    )
    parser.add_argument(
        "new", metavar="NEW", nargs="?", type=bundled_code, help="likewise (default: this folder)"
    )
    parser.add_argument(
        "-i", "--input", metavar="FILE", type=Path, help="compare the words of this text or list of counts"
    )
    add_encoding(parser)
    parser.add_argument(
        "--sample",
        metavar="N",
        type=whole_number,
        default=5000,
        help="with no corpus, the cells to draw from each grammar (default: 5000)",
    )
    parser.add_argument("--all", action="store_true", help="trace and list every difference")


def _run(options: argparse.Namespace) -> int:
    from hornc.explain.sampling import REPETITIONS
    from hornc.induction.corpus import read_corpus
    from hornc.tools.diff.compare import compare, report, sample_of
    from hornc.tools.diff.versions import opened

    if options.new is None and main_file(Path()) is None:
        options.usage_error("no grammar is here, so name two versions, as in: hornc diff HEAD my-grammar")
    newer = options.new or "."
    with opened(options.old, newer) as old, opened(newer, options.old) as new:
        if options.input:
            counts = read_corpus([options.input], new.inspector.compiled.orthography, options.encoding)
        else:
            counts = sample_of(old, new, options.sample)
            if old.inspector.graph.returns or new.inspector.graph.returns:
                print(f"the sample goes round a loop at most {REPETITIONS} more times", file=sys.stderr)
        with progress_bar("Comparing") as progress:
            groups = compare(old, new, counts, sys.maxsize if options.all else _MOST_TRACED, progress)
    print(*report(groups, len(counts), bool(options.input), options.all), sep="\n")
    return 0
