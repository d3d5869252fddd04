"""Printing, and taking a whole file through one of the layouts."""

from __future__ import annotations

import functools
import itertools
import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

from hornc.errors import HorncError
from hornc.hm.languages import HmLanguage, HmWord
from hornc.io import files
from hornc.loading import PathLike
from hornc.text.scripts import script_mismatch

_SAMPLE = 200  # Tokens.


def show(text: str) -> None:
    try:
        print(text, end="")
    except UnicodeEncodeError:
        raise HorncError(
            f"standard output is in {sys.stdout.encoding}, which lacks these letters; "
            "start Python with -X utf8, or write to a file"
        ) from None


def convert_file(
    loaded: HmLanguage,
    input_file: PathLike,
    output_file: PathLike | None,
    layout: Callable[[HmWord], str],
    separator: str,
    guess: bool = True,
) -> None:
    source, target = checked_path(input_file), None if output_file is None else checked_path(output_file)
    if target:
        refuse_to_replace(source, target)
    words = _words(loaded, source, guess)
    pieces = _separated(map(functools.lru_cache(maxsize=20_000)(layout), words), separator)
    show(f"Analyzing words in {os.fspath(input_file)}\n")
    if target is None:
        for piece in pieces:
            show(piece)
        return
    with files.replacing(target) as stream:
        show(f"Writing analysis to {output_file}\n")
        stream.writelines(piece.encode() for piece in pieces)


def refuse_to_replace(source: Path, target: Path) -> None:
    with suppress(OSError):
        if source.samefile(target):
            raise HorncError(f"the output would replace {files.display_name(source)}, which is being read")


def checked_path(name: object) -> Path:
    if not isinstance(name, str | os.PathLike):
        raise HorncError(f"a file must be given by its name or path, not as {type(name).__name__}")
    return Path(name)


def _words(loaded: HmLanguage, source: Path, guess: bool) -> Iterator[HmWord]:
    """Reads the start at once, so that a bad file is refused before anything is printed."""
    words = (
        HmWord(token.word, token.analyses) for token in loaded.language.analyze_text(source, guess=guess)
    )
    start = list(itertools.islice(words, _SAMPLE))
    text = "".join(word.text for word in start)
    if mismatch := script_mismatch(loaded.engine.grammar, text, romanized=False):
        fault, _, _command_line_advice = mismatch.partition(";")
        warnings.warn(f"{files.display_name(source)}: {fault}", RuntimeWarning, stacklevel=4)
    return itertools.chain(start, words)


def _separated(entries: Iterator[str], separator: str) -> Iterator[str]:
    """The entries with the separator between them, ending in a line break."""
    entry = None
    for number, entry in enumerate(entries):
        yield separator + entry if number else entry
    if entry is not None and not entry.endswith("\n"):
        yield "\n"
