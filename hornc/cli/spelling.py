"""`hornc spellcheck`, and `hornc verbalize`, which spells numbers out."""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from hornc.cli.options import Commands, add_command, add_language, add_lexicons, language_of
from hornc.cli.streams import add_encoding, add_files, add_output, protect, write_all
from hornc.cli.texts import TextInput, add_column
from hornc.errors import printable
from hornc.io import files
from hornc.language import engine_of

_SUGGESTIONS_SHOWN = 5


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "spellcheck",
        _spellcheck,
        "list the words that are not in standard spelling, with suggestions; likely names are left alone",
        "hornc spellcheck am article.txt",
    )
    add_language(parser)
    add_lexicons(parser)
    parser.add_argument("files", metavar="FILE", nargs="*", type=Path, help="standard input if not given")
    parser.add_argument(
        "--strict",
        action="store_true",
        help="also list a word for a letter that sounds like the standard one",
    )
    add_encoding(parser)
    add_output(parser)

    parser = add_command(
        commands,
        "verbalize",
        _verbalize,
        "write out numbers, signs and abbreviations as words, and leave all else as it is",
        """hornc verbalize om "Bara 2022tti"
        hornc verbalize am -i news.txt -o spoken.txt
        hornc verbalize am -i clips.csv --column text -o spoken.csv""",
    )
    parser.set_defaults(tokenized=False)
    add_language(parser)
    add_lexicons(parser)
    parser.add_argument("words", metavar="WORD", nargs="*", help="the text; standard input if not given")
    add_files(parser, "the text")
    add_column(parser)


def _verbalize(options: argparse.Namespace) -> int:
    text, language = TextInput(options), language_of(options)
    if options.column is not None:
        dataset = text.dataset()
        rows = (dataset.extended(record, language.verbalize(record.text)) for record in dataset.records())
        table = (row.encode("utf-8", "replace") for row in chain([dataset.head("verbalized")], rows))
        write_all(text.as_saved(table), options.output)
        return 0
    chunks = chain(text.chunks(engine_of(language)), ["\n"] if options.words else [])
    lines = map(language.verbalize, _lines(chunks))
    if options.output is None and sys.stdout.isatty():
        lines = map(_fit_for_terminal, lines)
    write_all((line.encode("utf-8", "replace") for line in lines), options.output)
    return 0


def _fit_for_terminal(line: str) -> str:
    return "".join(part if part in "\t\n" else printable(part) for part in re.split("([\t\n])", line))


def _spellcheck(options: argparse.Namespace) -> int:
    from hornc.text.reports import note
    from hornc.text.spelling import Speller
    from hornc.text.tokeniser import tokeniser_for

    protect(options, *options.files)
    engine = engine_of(language_of(options))
    speller, tokeniser, found = Speller(engine, options.strict), tokeniser_for(engine), 0

    def report(path: Path | None) -> Iterator[bytes]:
        nonlocal found
        for number, line in enumerate(_lines(files.read_chunks(path, options.encoding, note)), 1):
            for word, start, _, _ in (row for batch in tokeniser.batches([line]) for row in batch.rows()):
                if (suggestions := speller.verdict(word)) is not None:
                    found += 1
                    offered = ", ".join(suggestions[:_SUGGESTIONS_SHOWN]) or "(no suggestion)"
                    message = f"{files.name_of(path)}:{number}:{start + 1}: {word} -> {offered}"
                    yield f"{printable(message)}\n".encode()

    paths = [None if path == Path("-") else path for path in options.files] or [None]
    write_all((line for path in paths for line in report(path)), options.output)
    return int(found > 0)


def _lines(chunks: Iterable[str]) -> Iterator[str]:
    held: list[str] = []
    for chunk in chunks:
        *ended, rest = chunk.split("\n")
        for part in ended:
            yield "".join([*held, part, "\n"])
            held = []
        held.append(rest)
    yield "".join(held)
