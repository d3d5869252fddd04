"""`hornc lexicon count`, `induce` and `import`."""

from __future__ import annotations

import argparse
import sys

from hornc import files
from hornc.cli.options import Commands, add_command, add_corpus, add_language
from hornc.errors import HorncError
from hornc.loading import draft_of, is_compiled
from hornc.progress import progress_bar
from hornc.sources import find_grammar


def add_commands(commands: Commands) -> None:
    summary = "grow a lexicon: count its entries in a corpus, induce new ones, or import them"
    group = commands.add_parser("lexicon", help=summary, description=f"{summary.capitalize()}.")
    actions = group.add_subparsers(title="commands", metavar="COMMAND", required=True)

    count = add_command(
        actions,
        "count",
        _count,
        "estimate from a corpus how common each lexeme and feature is, so that readings are ranked well",
        """hornc lexicon count am news.txt > counts.tsv
        hornc lexicon count my-grammar wordcounts.tsv --write""",
    )
    add_language(count)
    add_corpus(count)
    count.add_argument(
        "--write", action="store_true", help="update the grammar's count columns and its ranking table"
    )


def _count(options: argparse.Namespace) -> int:
    from hornc.workbench.lexicon import count_files
    from hornc.workbench.lexicon.corpus import distinct_words, read_corpus
    from hornc.workbench.lexicon.frequencies import estimate

    if options.write and is_compiled(find_grammar(options.language)):
        raise HorncError("--write changes a grammar's tables, so it needs the grammar, not a compiled file")
    draft = draft_of(options.language)
    ranking = count_files.ranking_path(draft) if options.write else None
    orthography = draft.lexicons.reader.orthography
    words = distinct_words(read_corpus(options.corpus, orthography), orthography)
    with progress_bar("Counting") as progress:
        found = estimate(draft, words, progress)
    if ranking is None:
        sys.stdout.writelines(count_files.counts_table(draft, found))
        return 0
    for path, data in count_files.counted_files(draft, found).items():
        files.write_bytes(path, data)
        print(f"wrote {files.display_name(path)}", file=sys.stderr)
    if draft.sources.key(ranking) not in draft.ranking_files:
        print(f'to use it, add this line to the grammar: ranking "{ranking.name}"', file=sys.stderr)
    return 0
