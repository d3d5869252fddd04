"""`hornc lexicon count`, `induce` and `import`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from hornc.cli.coverage import add_corpus_and_kind
from hornc.cli.options import (
    Commands,
    add_command,
    add_group,
    add_language,
    add_lexicons,
    whole_number,
)
from hornc.cli.streams import add_output, as_typed, protect, write_text
from hornc.errors import GrammarError, HorncError, Problems, counted, printable
from hornc.io import files
from hornc.io.sources import find_grammar
from hornc.io.terminal import progress_bar
from hornc.loading import Draft, draft_of, is_compiled

if TYPE_CHECKING:
    from hornc.induction.corpus import WordType


def add_commands(commands: Commands) -> None:
    summary = "grow a lexicon: count its entries in a corpus, induce new ones, or import them"
    actions = add_group(commands, "lexicon", summary)
    _add_count(actions)
    _add_induce(actions)
    _add_import(actions)


def _add_count(actions: Commands) -> None:
    count = add_command(
        actions,
        "count",
        _count,
        "estimate from a corpus how common each lexeme and feature is, so that readings are ranked well",
        """hornc lexicon count am news.txt -o counts.tsv
        hornc lexicon count my-grammar wordcounts.tsv --write""",
    )
    add_language(count)
    add_corpus_and_kind(count)
    add_output(count)
    count.add_argument(
        "--write", action="store_true", help="update the grammar's count columns and its ranking table"
    )


def _add_induce(actions: Commands) -> None:
    induce = add_command(
        actions,
        "induce",
        _induce,
        "propose the roots and stems that best explain a corpus's unknown words, as rows to review",
        """hornc lexicon induce am wordcounts.tsv -o proposals.tsv
        hornc lexicon induce my-grammar news.txt --only verbs --top 200""",
    )
    add_language(induce)
    add_corpus_and_kind(induce)
    add_lexicons(induce)
    add_output(induce)
    induce.add_argument("--only", metavar="NAME", help="print the proposals for this lexicon only")
    induce.add_argument("--top", metavar="N", type=whole_number, help="print at most this many")
    induce.add_argument(
        "--min-forms",
        metavar="N",
        type=whole_number,
        default=3,
        help="how many forms with different features a root needs (default: 3)",
    )
    induce.add_argument(
        "--doubted",
        action="store_true",
        help="print instead the roots that were set aside, and why: misspelt, inflected or already listed",
    )


def _add_import(actions: Commands) -> None:
    parser = add_command(
        actions,
        "import",
        _import,
        "make a lexicon table from UniMorph tables or HornMorpho 3 .lex files, and list what is left over",
        """hornc lexicon import my-grammar forms.tsv --from unimorph -o imported.tsv
        hornc lexicon import am vb_root.lex irr_stem.lex --into verbs -o my-verbs.tsv
        hornc lexicon import am n_stem.lex --into nouns --replace "^s=s" --replace H=h""",
    )
    add_language(parser)
    parser.add_argument(
        "paths", metavar="FILE", nargs="+", type=Path, help="a .lex file, or a table of forms"
    )
    parser.add_argument(
        "--from",
        dest="source",
        choices=("hornmorpho", "unimorph"),
        default="hornmorpho",
        help="the kind of file; unimorph has a lemma, a form and tags on each line (default: hornmorpho)",
    )
    add_output(parser)
    parser.add_argument(
        "--into", metavar="NAME", help="the lexicon that the rows are for; a .lex file needs it"
    )
    parser.add_argument(
        "--replace",
        metavar="OLD=NEW",
        type=_replacement,
        action="append",
        default=[],
        help="respell a symbol that the grammar writes differently; may be given several times",
    )
    parser.add_argument("--keep-listed", action="store_true", help="also carry over what the lexicon has")


def _replacement(text: str) -> tuple[str, str]:
    old, equals, new = as_typed(text).partition("=")
    if not (old and equals):
        raise argparse.ArgumentTypeError(f"'{text}' is not of the form OLD=NEW")
    return old, new


def _words(options: argparse.Namespace, draft: Draft) -> list[WordType]:
    from hornc.induction.corpus import distinct_words, read_corpus

    orthography = draft.lexicons.reader.orthography
    return distinct_words(
        read_corpus(options.corpus, orthography, options.encoding, options.read_as), orthography
    )


def _check_lexicon(options: argparse.Namespace, draft: Draft, name: str | None) -> None:
    names = [plan.name for plan in draft.lexicons.plans]
    if name is not None and name not in names:
        options.usage_error(f"there is no lexicon '{printable(name)}'; the lexicons are {', '.join(names)}")


def _induce(options: argparse.Namespace) -> int:
    from hornc.induction.induction import induce
    from hornc.induction.proposals import table_of

    protect(options, *options.corpus)
    draft = draft_of(options.language, options.lexicons)
    _check_lexicon(options, draft, options.only)
    words = _words(options, draft)
    with progress_bar("Inducing") as progress:
        induced = induce(draft, words, max(1, options.min_forms), progress)
    plans = draft.lexicons.plans
    wanted = [p for p in induced.proposals if options.only in (None, plans[p.candidate.lexicon].name)]
    shown = [proposal for proposal in wanted if bool(proposal.rejection) == options.doubted]
    write_text(table_of(induced.engine, words, shown[: options.top], options.doubted), options.output)
    doubted = sum(bool(proposal.rejection) for proposal in wanted)
    hint = "; --min-forms 2 asks for less evidence" if not wanted and options.min_forms > 2 else ""
    print(f"{counted(len(wanted) - doubted, 'root')} proposed, {doubted:,} doubted{hint}", file=sys.stderr)
    return 0


def _import(options: argparse.Namespace) -> int:
    if options.source == "unimorph" and options.replace:
        options.usage_error("--replace is for .lex files, so it cannot go with --from unimorph")
    if options.source == "hornmorpho" and options.into is None:
        options.usage_error("name the lexicon with --into, or give --from unimorph for a table of forms")
    protect(options, *options.paths)
    draft = draft_of(options.language)
    _check_lexicon(options, draft, options.into)
    return (_import_forms if options.source == "unimorph" else _import_lex)(options, draft)


def _import_forms(options: argparse.Namespace, draft: Draft) -> int:
    from hornc.induction.form_tables import FormImporter
    from hornc.spec.foreign import unimorph_rows

    problems = Problems()
    rows = [row for path in options.paths for row in unimorph_rows(path, problems)]
    try:
        problems.raise_any()
    except GrammarError as error:
        if not rows:
            raise
        print(error, file=sys.stderr)
    importer = FormImporter(draft, options.into, options.keep_listed)
    with progress_bar("Importing") as progress:
        importer.read(rows, progress)
    if importer.has_entries:  # Or an empty table would replace the last good one.
        write_text(importer.table(), options.output)
    print(*importer.report(), sep="\n", file=sys.stderr)
    return int(not importer.has_entries)


def _import_lex(options: argparse.Namespace, draft: Draft) -> int:
    from hornc.induction.lex_files import LexImporter

    importer = LexImporter(draft, options.into, dict(options.replace), options.keep_listed)
    for path in options.paths:
        importer.read(path)
    importer.drop_wordless()
    write_text(importer.table(), options.output)
    summary = f"{counted(importer.carried, 'line')} carried over, {len(importer.left):,} left behind"
    print(*importer.left, summary, sep="\n", file=sys.stderr)
    return int(not importer.carried)


def _count(options: argparse.Namespace) -> int:
    from hornc.induction import count_files
    from hornc.induction.frequencies import estimate

    if options.write and options.output:
        options.usage_error("--write updates the grammar's own tables, so it cannot go with -o")
    protect(options, *options.corpus)
    if options.write and is_compiled(find_grammar(options.language)):
        raise HorncError("--write changes a grammar's tables, so it needs the grammar, not a compiled file")
    draft = draft_of(options.language)
    ranking = count_files.ranking_path(draft) if options.write else None
    words = _words(options, draft)
    with progress_bar("Counting") as progress:
        found = estimate(draft, words, progress)
    if ranking is None:
        write_text(count_files.counts_table(draft, found), options.output)
        return 0
    for path, data in count_files.counted_files(draft, found).items():
        files.write_bytes(path, data)
        print(f"wrote {files.display_name(path)}", file=sys.stderr)
    if draft.sources.key(ranking) not in draft.ranking_files:
        print(f'to use it, add this line to the grammar: ranking "{ranking.name}"', file=sys.stderr)
    return 0
