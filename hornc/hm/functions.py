"""The public functions, which `hornc.hm` offers."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from typing import Any

from hornc.errors import printable
from hornc.hm.analyses import AnalysisLayout
from hornc.hm.features import inventory, request_of
from hornc.hm.languages import HmLanguage, HmWord, loaded
from hornc.hm.output import convert_file, show
from hornc.hm.pronunciations import Transcriber
from hornc.hm.segmentations import segmentations
from hornc.io.arguments import checked_text
from hornc.loading import PathLike
from hornc.text.formats.lines import tsv_row


def anal(
    language: PathLike,
    word: str,
    *,
    root: bool = True,
    citation: bool = True,
    gram: bool = True,
    roman: bool = False,
    nbest: int | None = None,
    raw: bool = False,
    guess: bool = True,
) -> Any:
    """Print the analyses of a word, or with `raw` return a list with the root and the features of each."""
    grammar = loaded(language)
    layout, found = (
        AnalysisLayout(grammar, root, citation, gram, roman, nbest=nbest),
        grammar.word(word, roman, guess),
    )
    if not raw:
        show(layout.of_word(found))
        return None
    return _raw(grammar, found, nbest)


def anal_file(
    language: PathLike,
    input_file: PathLike,
    output_file: PathLike | None = None,
    *,
    root: bool = True,
    citation: bool = True,
    gram: bool = True,
    nbest: int | None = None,
    raw: bool = False,
    guess: bool = True,
) -> None:
    """Print the analyses of each word in a file, or write them to another. `raw` gives roots and features."""
    grammar = loaded(language)
    layout = AnalysisLayout(grammar, root, citation, gram, nbest=nbest)

    def raw_entry(word: HmWord) -> str:
        rows = ([word.text, *map(str, reading)] for reading in _raw(grammar, word, nbest) or [()])
        return "".join(map(tsv_row, rows))

    convert_file(
        grammar, input_file, output_file, raw_entry if raw else layout.of_word, "" if raw else "\n", guess
    )


def seg(
    language: PathLike,
    word: str,
    *,
    gram: bool = False,
    roman: bool = False,
    nbest: int | None = None,
    guess: bool = True,
) -> None:
    """Print the ways in which a word divides into morphs."""
    grammar = loaded(language)
    layout = AnalysisLayout(grammar, root=False, citation=False, segmented=True, nbest=nbest)
    found = grammar.word(word, roman, guess)
    show(layout.of_word(found) if gram else segmentations(grammar, found, nbest))


def seg_file(
    language: PathLike,
    input_file: PathLike,
    output_file: PathLike | None = None,
    *,
    gram: bool = False,
    nbest: int | None = None,
    guess: bool = True,
) -> None:
    """Print the segmentations of each word in a file, or write them to another."""
    grammar = loaded(language)
    layout = AnalysisLayout(grammar, root=False, citation=False, segmented=True, nbest=nbest)
    entry = layout.of_word if gram else functools.partial(segmentations, grammar, nbest=nbest)
    convert_file(grammar, input_file, output_file, entry, "\n" if gram else "", guess)


def phon(language: PathLike, word: str, *, gram: bool = False, nbest: int | None = None) -> None:
    """Print the pronunciations of a word, likeliest first."""
    transcriber, found = _transcriber(language, nbest), loaded(language).word(word, guess=False)
    if gram:
        show(transcriber.with_grammar(found))
    else:
        show(" ".join(str(p) if p.readings else p.form for p in transcriber.pronunciations(found)) + "\n")


def phon_file(
    language: PathLike,
    input_file: PathLike,
    output_file: PathLike | None = None,
    *,
    gram: bool = False,
    print_ortho: bool = True,
    word_sep: str = "\n",
    anal_sep: str = " ",
    nbest: int | None = None,
) -> None:
    """Print the pronunciations of each word in a file, or write them to another."""
    transcriber = _transcriber(language, nbest)
    checked_text(word_sep, "word_sep")
    checked_text(anal_sep, "anal_sep")

    def entry(word: HmWord) -> str:
        written = printable(word.text) + ("\n" if gram else " ") if print_ortho else ""
        if gram:
            return written + transcriber.with_grammar(word)
        return written + anal_sep.join(map(str, transcriber.pronunciations(word)))

    convert_file(loaded(language), input_file, output_file, entry, word_sep, guess=False)


def gen(
    language: PathLike,
    root: str,
    features: str | Mapping[str, Any] = "",
    *,
    guess: bool = False,
    roman: bool = False,
) -> None:
    """Print the form of a root or stem that has these features, and the defaults for all others."""
    grammar = loaded(language)
    lexeme, request = checked_text(root, "root").strip(), request_of(grammar, features)
    lexeme = grammar.lexeme_from_roman(lexeme) if roman else lexeme
    forms = grammar.language.generate(lexeme, request, guess=guess)
    show(f"{grammar.shown(forms[0], roman)}\n" if forms else "This word can't be generated!\n")


def get_features(language: PathLike, part_of_speech: str) -> dict[str, Any]:
    """Each feature of a part of speech with a list of its values, or a dictionary of those it holds."""
    return inventory(loaded(language), part_of_speech)


anal_word, seg_word, phon_word = anal, seg, phon


def _raw(grammar: HmLanguage, word: HmWord, nbest: int | None) -> list[tuple[Any, ...]]:
    width = 3 if grammar.table.entries("scored") else 2
    weighted = zip(word.readings[:nbest], word.weights(), strict=False)
    return [(reading.root, reading.features, weight)[:width] for reading, weight in weighted]


def _transcriber(language: PathLike, nbest: int | None) -> Transcriber:
    grammar = loaded(language)
    return Transcriber(grammar, AnalysisLayout(grammar, citation=False, roman=True, nbest=nbest))
