"""`hornc generate`."""

from __future__ import annotations

import argparse
from collections.abc import Iterator

from hornc.cli.options import Commands, add_command, add_language, add_lexicons, language_of
from hornc.cli.streams import add_streams, as_typed, input_of, write_all
from hornc.engine import scheme_of
from hornc.errors import FeatureError, HorncError, Place
from hornc.language import Language, engine_of


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "generate",
        _run,
        "inflect a root or lemma, and print one form a line",
        """hornc generate am sbr "[tm=imf,sb=[+fem]]"
        hornc generate am ሰበረ "V;IPFV;3;SG;FEM"
        hornc generate om sirb "[sb=[+fem],tm=prs]"
        hornc generate am -i cells.tsv -o forms.tsv""",
    )
    add_language(parser)
    add_lexicons(parser)
    parser.add_argument(
        "lexeme", metavar="LEXEME", nargs="?", help="a root as the lexicon lists it, or a lemma"
    )
    parser.add_argument(
        "features",
        metavar="FEATURES",
        nargs="?",
        default="",
        help="features in brackets, or UniMorph tags; what is left out takes its default",
    )
    add_streams(parser, "a table of lexemes and features")
    parser.add_argument("--guess", action="store_true", help="inflect a lexeme that is not in the lexicon")
    parser.add_argument("--variants", action="store_true", help="also print spellings that are only accepted")


def _run(options: argparse.Namespace) -> int:
    if (options.lexeme is None) == (options.input is None):
        options.usage_error("give either a LEXEME or -i FILE")
    path, language = input_of(options), language_of(options)
    if options.roman_input:  # A scheme that cannot be used fails once, and not for each row.
        language.spell("", scheme=scheme_of(options.roman_input))
    if options.roman_output:
        language.romanize("", scheme=scheme_of(options.roman_output))
    if options.input is None:
        forms = _forms(language, as_typed(options.lexeme), as_typed(options.features), options)
        write_all([f"{form}\n".encode() for form in forms], options.output)
        return 0
    from hornc.io.files import name_of, read_chunks
    from hornc.text.formats.lines import tsv_row
    from hornc.text.reports import note
    from hornc.text.requests import read_requests

    failures = 0

    def rows() -> Iterator[tuple[str, str, str]]:
        nonlocal failures
        requests = read_requests(read_chunks(path, options.encoding, note), name_of(path))
        yield "lexeme", "features", "form"
        for line, lexeme, features in requests:
            try:
                forms = _forms(language, lexeme, features, options)
            except HorncError as error:
                note(f"{name_of(path)}:{line}: {str(error).splitlines()[0]}")
                forms, failures = [""], failures + 1
            yield from ((lexeme, features, form) for form in forms)

    write_all((tsv_row(row).encode() for row in rows()), options.output)
    return 1 if failures else 0


def _forms(language: Language, lexeme: str, features: str, options: argparse.Namespace) -> list[str]:
    """Raises with the reason if there are none."""
    requests, units = engine_of(language).requests, engine_of(language).unit_generator
    if options.roman_input and not requests.references(lexeme, False):  # A root is romanised already.
        spelt = language.spell(lexeme, scheme=scheme_of(options.roman_input))
        is_known = requests.references(spelt, False) or units.lexemes(spelt)
        lexeme = spelt if is_known or not requests.references(lexeme, True) else lexeme
    try:
        forms = language.generate(lexeme, features, guess=options.guess, variants=options.variants)
    except FeatureError as error:
        raise HorncError(
            f"{error}\n{Place('', 1, error.offset + 1, features, error.width).excerpt()}"
        ) from None
    if not forms:
        reason = units.why_nothing(lexeme, features, options.guess)
        if not requests.references(lexeme, False) and requests.references(language.spell(lexeme), False):
            reason += "; if it is a romanised lemma, add --roman-input"
        raise HorncError(f"no form: {reason}")
    if options.roman_output:
        forms = [language.romanize(form, scheme=scheme_of(options.roman_output)) for form in forms]
    return list(dict.fromkeys(forms))
