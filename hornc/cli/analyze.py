"""`hornc analyze`, `segment`, `pronounce` and `lemmatize`: a report on each token of a text."""

from __future__ import annotations

import argparse
import gc
from collections.abc import Iterator
from contextlib import contextmanager

from hornc.cli.options import (
    Commands,
    add_command,
    add_language,
    add_lexicons,
    add_model,
    language_of,
    whole_number,
)
from hornc.cli.streams import protect, write_all
from hornc.cli.texts import TextInput, add_text
from hornc.language import engine_of

_FORMATS = ("text", "tsv", "jsonl")
_MOST_JOBS = 61  # All that Windows allows.


def add_own_command(commands: Commands) -> None:
    """`analyze` alone, so that it starts quickly."""
    analyze = _add_report(
        commands,
        "analyze",
        "give each word's lemma, root, part of speech and features",
        """hornc analyze om sirbiti
        hornc analyze am -i news.txt --format conllu -o news.conllu
        hornc analyze am -i posts.csv --column text --disambiguate --format tsv
        hornc analyze am --roman-input --roman-output seberec""",
        (*_FORMATS, "conllu"),
    )
    _add_reading_options(analyze)
    analyze.add_argument(
        "--disambiguate", action="store_true", help="print only the reading that suits each word's sentence"
    )


def add_commands(commands: Commands) -> None:
    add_own_command(commands)
    segment = _add_report(
        commands,
        "segment",
        "cut each word into morphs, with their glosses",
        """hornc segment om dubbanne
        hornc segment am -i train.am --format line -o morphs.am""",
        (*_FORMATS, "line"),
    )
    pronounce = _add_report(
        commands,
        "pronounce",
        "say how each word is pronounced, likeliest first; ? marks a word that is not in the lexicon",
        "hornc pronounce am -i news.txt --notation ipa",
        _FORMATS,
    )
    lemmatize = _add_report(
        commands,
        "lemmatize",
        "replace each word by its lemma, with one line out for each line in",
        """hornc lemmatize om "Namoonni dhufan"
        hornc lemmatize am -i news.txt -o lemmas.txt
        hornc lemmatize am -i posts.csv --column text -o lemmas.csv""",
    )
    lemmatize.set_defaults(format="line")
    _add_reading_options(lemmatize, has_roots=False)
    _add_reading_options(segment)
    pronounce.add_argument(
        "--notation", metavar="NAME", help="one of the grammar's notations (default: its first)"
    )


def _add_reading_options(parser: argparse.ArgumentParser, has_roots: bool = True) -> None:
    parser.add_argument("--no-guess", action="store_true", help="use the lexicon only")
    add_model(parser)
    if has_roots:
        parser.add_argument("--spell-roots", action="store_true", help="print roots in the language's script")


def _add_report(
    commands: Commands, name: str, summary: str, examples: str, formats: tuple[str, ...] = ()
) -> argparse.ArgumentParser:
    parser = add_command(commands, name, _run, summary, examples)
    parser.set_defaults(
        command=name, no_guess=False, spell_roots=False, notation=None, disambiguate=False, model=None
    )
    add_language(parser)
    add_lexicons(parser)
    add_text(parser)
    if formats:
        parser.add_argument("--format", choices=formats, default="text", help="what to print (default: text)")
    parser.add_argument(
        "--jobs",
        metavar="N",
        type=whole_number,
        help="how many processes look words up (default: up to 4 for a large file, otherwise 1)",
    )
    return parser


@contextmanager
def _little_garbage_collection() -> Iterator[None]:
    """Or the collector spends its time on the grammar and on remembered words, which have no cycles."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        gc.freeze()  # With the next line, this spares them a last look.
        gc.unfreeze()
        gc.set_threshold(*thresholds)


@_little_garbage_collection()
def _run(options: argparse.Namespace) -> int:
    from hornc.text.reports import Report, Settings, note
    from hornc.text.streaming import chunk_size, report_on, report_on_tokens
    from hornc.text.workers import default_jobs

    if options.jobs is not None and not 1 <= options.jobs <= _MOST_JOBS:
        options.usage_error(f"--jobs is from 1 to {_MOST_JOBS}")
    uses_context = options.disambiguate or options.format in ("conllu", "line")
    if options.model and not uses_context:
        needed = "--disambiguate or --format conllu" if options.command == "analyze" else "--format line"
        options.usage_error(f"--model chooses readings in context, so it needs {needed}")
    text, language = TextInput(options), language_of(options)
    protect(options, options.model)
    language.pronounce("", notation=options.notation)  # An unknown one fails before any input is awaited.
    settings = Settings(
        command=options.command,
        format=options.format,
        guess=not options.no_guess,
        roman_input=options.roman_input,
        roman_output=options.roman_output,
        spell_roots=options.spell_roots,
        notation=options.notation,
        disambiguate=options.disambiguate,
        model=options.model,
        tokenized=options.tokenized,
        has_rows=options.column is not None,
    )
    engine = engine_of(language)
    if uses_context:
        from hornc.context.tagging import can_use_context

        if not can_use_context(engine, options.model) and options.format != "line":
            note(f"{language.name} has no tagger's model, so each word gets its top-ranked reading")
    jobs = 1 if text.is_typed else options.jobs or default_jobs(text.size)
    report, tokeniser = Report(engine, settings), text.tokeniser(engine)
    if settings.has_rows:
        from hornc.text.parallel import row_by_row

        dataset, batches = text.cells(engine)
        if options.format == "line":
            output = text.as_saved(row_by_row(dataset, batches, report, jobs))
        else:
            output = report_on_tokens(batches, report, jobs)
    elif options.format == "line":
        from hornc.text.parallel import line_by_line

        output = line_by_line(text.chunks(engine), tokeniser, report, jobs)
    else:
        output = report_on(
            text.chunks(engine, chunk_size(settings, jobs, text.size)), tokeniser, report, jobs
        )
    write_all(output, options.output)
    return 0
