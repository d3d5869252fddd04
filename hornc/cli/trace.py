"""`hornc trace`."""

from __future__ import annotations

import argparse
import json

from hornc.cli.options import Commands, add_command, add_language, add_lexicons, language_of
from hornc.cli.streams import as_typed


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "trace",
        _run,
        "show how a word or a cell is made, line by line, or what stops it; or how a sentence is read",
        """hornc trace am ሰበረች
        hornc trace om "Inni hin deemu."
        hornc trace am sbr "[tm=imf,sb=2sf]"
        hornc trace am sbr "[tm=imf,sb=2sf]" --expect ትሰብሪያለሽ""",
    )
    add_language(parser)
    add_lexicons(parser)
    parser.add_argument(
        "word",
        metavar="WORD",
        type=as_typed,
        help="a word or a sentence; or a root or lemma, if features follow",
    )
    parser.add_argument(
        "features",
        metavar="FEATURES",
        nargs="*",
        default=[],
        type=as_typed,
        help="features in brackets, or UniMorph tags",
    )
    parser.add_argument(
        "--expect", metavar="FORM", type=as_typed, help="say why the cell does not have this form"
    )
    parser.add_argument("-v", "--verbose", action="store_true", help="show each near miss in full")
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help="what to print (default: text)"
    )


def _run(options: argparse.Namespace) -> int:
    from hornc.explain.inspector import Inspector
    from hornc.explain.trace import trace_as_text, trace_cell, trace_word

    if not options.features and options.expect is None and len(options.word.split()) > 1:
        from hornc.explain.sentences import is_sentence, sentence_as_json, sentence_as_text, trace_sentence

        if is_sentence(language := language_of(options), options.word):
            show = sentence_as_json if options.format == "json" else sentence_as_text
            print(show(trace_sentence(language, options.word)))
            return 0
    inspector = Inspector(options.language, options.lexicons)
    if options.features or options.expect is not None:
        trace = trace_cell(inspector, options.word, options.features, options.expect)
    else:
        trace = trace_word(inspector, options.word)
    if options.format == "json":
        print(json.dumps(trace.to_dict(), ensure_ascii=False))
    else:
        print(trace_as_text(trace, options.verbose))
    return int(not trace.succeeded)
