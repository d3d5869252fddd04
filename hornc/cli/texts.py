"""The text that a command reads: its arguments, a file, or one column of a data set."""

from __future__ import annotations

import argparse
import codecs
import itertools
import sys
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, TypeVar

from hornc.cli.streams import add_streams, as_typed, input_of
from hornc.engine import Engine
from hornc.errors import printable
from hornc.extension import usable_kernel
from hornc.io import files
from hornc.io.decoding import Decoder
from hornc.text.tokeniser import MultiwordTokeniser, Tokeniser, tokeniser_for

if TYPE_CHECKING:
    from hornc.io.datasets import Dataset
    from hornc.text.cells import CellBatch

_Part = TypeVar("_Part")


def add_text(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("words", metavar="WORD", nargs="*", help="the text; standard input if not given")
    add_streams(parser, "the text")
    add_column(parser)
    add(
        "--tokenized",
        action="store_true",
        help="keep the input's tokens: spaced lines, a token on each line, or CoNLL-U",
    )


def add_column(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--column", metavar="NAME", type=as_typed, help="read this column of a CSV, TSV or JSON Lines file"
    )


_SLOW_WITHOUT_KERNEL = 500_000  # Bytes of text.


class TextInput:
    """What the options of `add_text` ask for."""

    def __init__(self, options: argparse.Namespace) -> None:
        from hornc.text.reports import note

        if options.words and options.input:
            options.usage_error("give words or -i FILE, not both")
        if options.words and options.column is not None:
            options.usage_error("--column reads a file; give it with -i FILE")
        self._options, self._path, self._note = options, input_of(options), note
        self._name = files.name_of(self._path)
        self._decoder = Decoder(self._name, options.encoding, note, options.column is not None)
        self.size = None if options.words else files.size_of(self._path)
        # Each line must then be answered at once.
        self.is_typed = bool(options.words or (self._path is None and sys.stdin and sys.stdin.isatty()))

    def tokeniser(self, engine: Engine) -> Tokeniser:
        """An argument such as "will go" is one token, if it is a form and some word of it is not."""
        options, orthography = self._options, engine.grammar.orthography
        if options.tokenized:
            from hornc.text.pretokenised import GivenTokens

            return GivenTokens(orthography, self._name, self.is_typed or options.column is not None)
        known = engine.token_reader(False, options.roman_input).readings
        forms = {
            " ".join(words): len(words)
            for words in (as_typed(word).split() for word in options.words)
            if words[1:] and known(" ".join(words)) and not all(map(known, words))
        }
        if forms and not orthography.conventions.multiword:
            return MultiwordTokeniser(
                orthography, options.roman_input, max(forms.values()), forms.__contains__
            )
        return tokeniser_for(engine, options.roman_input)

    def chunks(self, engine: Engine, size: int = files.CHUNK) -> Iterator[str]:
        words = self._options.words
        chunks = iter([" ".join(map(as_typed, words))]) if words else self._read(size)
        return self._with_notes(engine, chunks, str)

    def dataset(self) -> Dataset:
        from hornc.io.datasets import open_dataset

        return open_dataset(self._read(files.CHUNK), self._name, self._options.column)

    def cells(self, engine: Engine) -> tuple[Dataset, Iterator[CellBatch]]:
        from hornc.text.cells import cell_batches

        dataset = self.dataset()
        batches = cell_batches(dataset.records(), self.tokeniser(engine))
        return dataset, self._with_notes(engine, batches, lambda batch: " ".join(batch.words))

    def as_saved(self, rows: Iterator[bytes]) -> Iterator[bytes]:
        """The rows of a data set, made fit for where they are going."""
        if self._options.output is None and sys.stdout.isatty():
            lines = (piece.decode().split("\n") for piece in rows)
            return (
                "\n".join("\t".join(map(printable, x.split("\t"))) for x in some).encode() for some in lines
            )
        head = next(rows)
        # Excel needs the mark to tell UTF-8. JSON Lines, which have no head, must not have one.
        is_marked = head and self._options.output and self._decoder.mark
        return itertools.chain([codecs.BOM_UTF8 + head if is_marked else head], rows)

    def _with_notes(
        self, engine: Engine, parts: Iterator[_Part], text_of: Callable[[_Part], str]
    ) -> Iterator[_Part]:
        """The first part that has any text tells whether the input is being misread."""
        from hornc.text.scripts import script_mismatch

        options = self._options
        for part in parts:
            text = text_of(part)
            if text.strip() and not (self.is_typed or options.tokenized or options.column is not None):
                from hornc.io.datasets import looks_like_table

                if looks_like_table(self._name, text):
                    self._note(f"{self._name} looks like a table; to read only one column, add --column NAME")
            has_option = "roman_input" in options  # The note advises it.
            if has_option and (message := script_mismatch(engine.grammar, text, options.roman_input)):
                self._note(message)
            yield part
            if text.strip():
                break
        yield from parts

    def _read(self, size: int) -> Iterator[str]:
        """With a progress bar on a terminal, unless the results are going there too."""
        chunks = files.decoded_chunks(self._path, self._decoder, size)
        kernel, reason = usable_kernel()
        if not kernel and (self.size or 0) > _SLOW_WITHOUT_KERNEL:
            print(f"hornc: this will be slow, as {reason}", file=sys.stderr)
        if not sys.stderr.isatty() or (sys.stdout.isatty() and self._options.output is None):
            return chunks
        return _with_progress(chunks, self.size)


def _with_progress(chunks: Iterator[str], size: int | None) -> Iterator[str]:
    from tqdm import tqdm

    with tqdm(total=size, unit="B", unit_scale=True, leave=False, delay=0.5) as bar:
        for chunk in chunks:
            yield chunk
            bar.update(min(len(chunk.encode()), size - bar.n) if size else len(chunk.encode()))
