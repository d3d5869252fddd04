"""`hornc coverage`."""

from __future__ import annotations

import argparse
import sys

from hornc.cli.options import (
    Commands,
    add_command,
    add_corpus,
    add_language,
    add_lexicons,
    language_of,
    whole_number,
)
from hornc.cli.streams import add_output, protect, write_text
from hornc.io.terminal import progress_bar
from hornc.language import engine_of


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "coverage",
        _run,
        "measure how much of a corpus the lexicon knows, and list the commonest unknown words",
        """hornc coverage am news.txt
        hornc coverage my-grammar wordcounts.tsv --top 500 --format tsv -o unknown.tsv""",
    )
    add_language(parser)
    add_lexicons(parser)
    add_corpus_and_kind(parser)
    add_output(parser)
    parser.add_argument(
        "--top", metavar="N", type=whole_number, default=20, help="unknown words to list (default: 20)"
    )
    parser.add_argument(
        "--format",
        choices=("text", "tsv"),
        default="text",
        help="tsv prints the unknown words as a table, and the figures to standard error",
    )


def add_corpus_and_kind(parser: argparse.ArgumentParser) -> None:
    add_corpus(parser)
    parser.add_argument(
        "--read-as",
        choices=("auto", "text", "counts"),
        default="auto",
        help="whether the files are text, which may have labels, or word counts (default: auto)",
    )


def _run(options: argparse.Namespace) -> int:
    from hornc.induction import coverage
    from hornc.induction.corpus import read_corpus

    protect(options, *options.corpus)
    language = language_of(options)
    counts = read_corpus(
        options.corpus, engine_of(language).grammar.orthography, options.encoding, options.read_as
    )
    with progress_bar("Measuring coverage") as progress:
        measured = coverage.measure(language, counts, progress)
    summary = coverage.summary(measured)
    if options.format == "tsv":
        print(summary, end="", file=sys.stderr)
        write_text(coverage.unknown_as_tsv(language, measured, options.top), options.output)
    else:
        write_text([summary, *coverage.unknown_as_text(language, measured, options.top)], options.output)
    return 0
