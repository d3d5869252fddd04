"""`hornc analyze`, `hornc segment` and `hornc pronounce`: a report on each token of a text."""

from __future__ import annotations

import argparse
import gc
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from hornc.cli.options import Commands, add_command, add_language, add_lexicons, language_of, whole_number
from hornc.cli.streams import add_streams, as_typed, input_of, write_all
from hornc.language import Language, engine_of
from hornc.text.tokeniser import MultiwordTokeniser, Tokeniser, tokeniser_for

_FORMATS = ("text", "tsv", "jsonl")
_MOST_JOBS = 61  # All that Windows allows.


def add_commands(commands: Commands) -> None:
    analyze = add_command(
        commands,
        "analyze",
        _run,
        "give each word's lemma, root, part of speech and features",
        """hornc analyze om sirbiti
        hornc analyze am -i news.txt --format conllu -o news.conllu
        hornc analyze am --roman-input --roman-output seberec""",
    )
    segment = add_command(
        commands,
        "segment",
        _run,
        "cut each word into morphs, with their glosses",
        "hornc segment om dubbanne",
    )
    pronounce = add_command(
        commands,
        "pronounce",
        _run,
        "say how each word is pronounced, likeliest first; ? marks a word that is not in the lexicon",
        "hornc pronounce am -i news.txt --notation ipa",
    )
    for name, parser in {"analyze": analyze, "segment": segment, "pronounce": pronounce}.items():
        parser.set_defaults(
            command=name, no_guess=False, spell_roots=False, notation=None, disambiguate=False
        )
        add_language(parser)
        add_lexicons(parser)
        parser.add_argument("words", metavar="WORD", nargs="*", help="the text; standard input if not given")
        add_streams(parser, "the text")
        choices = (*_FORMATS, "conllu") if parser is analyze else _FORMATS
        parser.add_argument("--format", choices=choices, default="text", help="what to print (default: text)")
        parser.add_argument(
            "--jobs",
            metavar="N",
            type=whole_number,
            help="how many processes look words up (default: up to 4 for a large file, otherwise 1)",
        )
    for parser in (analyze, segment):
        parser.add_argument("--no-guess", action="store_true", help="use the lexicon only")
        parser.add_argument("--spell-roots", action="store_true", help="print roots in the language's script")
    analyze.add_argument(
        "--disambiguate", action="store_true", help="print only the reading that suits each word's sentence"
    )
    pronounce.add_argument(
        "--notation", metavar="NAME", help="one of the grammar's notations (default: its first)"
    )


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
    from hornc.io.files import read_chunks, size_of
    from hornc.text.reports import Report, Settings, note
    from hornc.text.streaming import chunk_size, default_jobs, report_on

    if options.words and options.input:
        options.usage_error("give words or -i FILE, not both")
    if options.jobs is not None and not 1 <= options.jobs <= _MOST_JOBS:
        options.usage_error(f"--jobs is from 1 to {_MOST_JOBS}")
    path, language = input_of(options), language_of(options)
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
    )
    if options.disambiguate or options.format == "conllu":
        from hornc.context.tagging import find_tagger

        if find_tagger(engine_of(language)) is None:
            note(f"{language.name} has no tagger's model, so each word gets its top-ranked reading")
    if options.words:
        chunks: Iterable[str] = [" ".join(map(as_typed, options.words))]
        jobs = 1
    else:
        size = size_of(path)
        is_typed = path is None and sys.stdin.isatty()  # Each line must then be answered at once.
        jobs = 1 if is_typed else options.jobs or default_jobs(size)
        chunks = read_chunks(path, options.encoding, note, chunk_size(settings, jobs, size))
        chunks = _with_progress(chunks, size, options.output is not None)
    checked = _with_script_check(iter(chunks), language, options.roman_input)
    write_all(
        report_on(checked, _tokeniser(language, options), Report(engine_of(language), settings), jobs),
        options.output,
    )
    return 0


def _tokeniser(language: Language, options: argparse.Namespace) -> Tokeniser:
    """An argument such as "will go" is one token, if it is a form and some word of it is not."""
    engine, spaced = engine_of(language), (as_typed(word).split() for word in options.words)
    orthography, known = engine.grammar.orthography, engine.token_reader(False, options.roman_input).readings
    forms = {
        " ".join(words): len(words)
        for words in spaced
        if words[1:] and known(" ".join(words)) and not all(map(known, words))
    }
    if forms and not orthography.conventions.multiword:
        return MultiwordTokeniser(orthography, options.roman_input, max(forms.values()), forms.__contains__)
    return tokeniser_for(engine, options.roman_input)


def _with_script_check(chunks: Iterator[str], language: Language, romanized: bool) -> Iterator[str]:
    from hornc.text.reports import note
    from hornc.text.scripts import script_mismatch

    for chunk in chunks:
        if message := script_mismatch(engine_of(language).grammar, chunk, romanized):
            note(message)
        yield chunk
        if chunk and not chunk.isspace():
            break
    yield from chunks


def _with_progress(chunks: Iterator[str], size: int | None, writes_file: bool) -> Iterator[str]:
    """A bar on a terminal, unless the results are going there too."""
    if not sys.stderr.isatty() or (sys.stdout.isatty() and not writes_file):
        yield from chunks
        return
    from tqdm import tqdm

    with tqdm(total=size, unit="B", unit_scale=True, leave=False, delay=0.5) as bar:
        for chunk in chunks:
            yield chunk
            bar.update(min(len(chunk.encode()), size - bar.n) if size else len(chunk.encode()))
