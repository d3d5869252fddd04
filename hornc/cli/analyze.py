"""`hornc analyze`, `hornc segment` and `hornc pronounce`: a report on each token of a text."""

from __future__ import annotations

import argparse
import functools
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from hornc.cli.options import Commands, add_command, add_language, add_lexicons, language_of
from hornc.runtime.analysis import Analysis
from hornc.runtime.compiled import SearchTooLong
from hornc.runtime.language import Language, engine_of
from hornc.text import formats
from hornc.text.reading import read_chunks
from hornc.text.tokens import tokens_of

_Format = Callable[[str, Sequence[Analysis]], str]
_ANALYSES = {
    "text": formats.analyses_as_text,
    "tsv": formats.analyses_as_tsv,
    "jsonl": formats.analyses_as_jsonl,
}
_SEGMENTS = {
    "text": formats.segments_as_text,
    "tsv": formats.segments_as_tsv,
    "jsonl": formats.segments_as_jsonl,
}


def add_commands(commands: Commands) -> None:
    analyze = add_command(
        commands,
        "analyze",
        functools.partial(_report, dict(_ANALYSES), formats.ANALYSIS_COLUMNS),
        "give each word's lemma, root, part of speech and features",
        """hornc analyze om sirbiti
        hornc analyze am -i news.txt --format tsv > news.tsv""",
    )
    segment = add_command(
        commands,
        "segment",
        functools.partial(_report, dict(_SEGMENTS), formats.SEGMENT_COLUMNS),
        "cut each word into morphs, with their glosses",
        "hornc segment om dubbanne",
    )
    pronounce = add_command(
        commands,
        "pronounce",
        _pronounce,
        "say how each word is pronounced, likeliest first; ? marks a word that is not in the lexicon",
        "hornc pronounce am -i news.txt --notation ipa",
    )
    for parser in (analyze, segment, pronounce):
        add_language(parser)
        add_lexicons(parser)
        parser.add_argument("words", metavar="WORD", nargs="*", help="the text; standard input if not given")
        parser.add_argument("-i", "--input", metavar="FILE", type=Path, help="read the text from a file")
    for parser in (analyze, segment):
        parser.add_argument(
            "--format", choices=_ANALYSES, default="text", help="what to print (default: text)"
        )
        parser.add_argument("--no-guess", action="store_true", help="use the lexicon only")
    pronounce.add_argument(
        "--notation", metavar="NAME", help="one of the grammar's notations (default: its first)"
    )


def _report(layouts: dict[str, _Format], columns: Sequence[str], options: argparse.Namespace) -> int:
    language, layout = _language(options), layouts[options.format]

    def describe(token: str) -> str:
        try:
            return layout(token, language.analyze(token, guess=not options.no_guess))
        except SearchTooLong as error:
            print(f"hornc: {error}", file=sys.stderr)
            return layout(token, [])

    return _print_each_token(
        options, language, describe, formats.tsv_row(columns) * (options.format == "tsv")
    )


def _pronounce(options: argparse.Namespace) -> int:
    language = _language(options)
    language.pronounce("", options.notation)  # An unknown notation fails before any input is awaited.

    def describe(token: str) -> str:
        mark = "" if language.analyze(token, guess=False) else "?"
        return formats.tsv_row(
            [token, " ".join(said + mark for said in language.pronounce(token, options.notation))]
        )

    return _print_each_token(options, language, describe)


def _language(options: argparse.Namespace) -> Language:
    if options.words and options.input:
        options.usage_error("give words or -i FILE, not both")
    return language_of(options)


def _print_each_token(
    options: argparse.Namespace, language: Language, describe: Callable[[str], str], header: str = ""
) -> int:
    path = None if options.input == Path("-") else options.input
    chunks = [" ".join(options.words)] if options.words else read_chunks(path)
    remembered = functools.lru_cache(maxsize=100_000)(describe)
    for batch in tokens_of(chunks, engine_of(language).grammar.orthography):
        sys.stdout.write(header + "".join(map(remembered, batch)))
        sys.stdout.flush()
        header = ""
    return 0
