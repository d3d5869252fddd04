"""`hornc generate`."""

from __future__ import annotations

import argparse

from hornc.cli.options import Commands, add_command, add_language, add_lexicons, language_of
from hornc.errors import FeatureError, HorncError, Place
from hornc.runtime.language import engine_of


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "generate",
        _run,
        "inflect a root or lemma, and print one form a line",
        """hornc generate am sbr "[tm=imf,sb=[+fem]]"
        hornc generate am ሰበረ "V;IPFV;3;SG;FEM"
        hornc generate om sirb "[sb=[+fem],tm=prs]" """,
    )
    add_language(parser)
    add_lexicons(parser)
    parser.add_argument("lexeme", metavar="LEXEME", help="a root as the lexicon lists it, or a lemma")
    parser.add_argument(
        "features",
        metavar="FEATURES",
        nargs="?",
        default="",
        help="features in brackets, or UniMorph tags; what is left out takes its default",
    )
    parser.add_argument("--guess", action="store_true", help="inflect a lexeme that is not in the lexicon")
    parser.add_argument("--variants", action="store_true", help="also print spellings that are only accepted")


def _run(options: argparse.Namespace) -> int:
    language = language_of(options)
    try:
        forms = language.generate(options.lexeme, options.features, options.guess, variants=options.variants)
    except FeatureError as error:
        raise HorncError(
            f"{error}\n{Place('', 1, error.offset + 1, options.features, error.width).excerpt()}"
        ) from None
    if not forms:
        requests = engine_of(language).requests
        raise HorncError(
            f"no form: {requests.why_nothing(options.lexeme, requests.read(options.features), options.guess)}"
        )
    print(*forms, sep="\n")
    return 0
