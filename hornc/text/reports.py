"""What a command prints for tokens. This is the work that `--jobs` shares out.

>>> from hornc.loading import load_engine
>>> (lines,) = Report(load_engine("am"), Settings("analyze", "tsv")).words(["ሰበረች"])
>>> lines.decode().split("\\t")[:5]
['ሰበረች', 'ሰበረ', 'sbr', 'VERB', 'V;PFV;3;SG;FEM']
"""

from __future__ import annotations

import itertools
import operator
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import attrs

from hornc.analysis import Analysis
from hornc.engine import Engine, scheme_of
from hornc.errors import printable
from hornc.extension import usable_kernel
from hornc.lookup.compiled import SearchTooLong
from hornc.model.orthography import LONGEST_TAPE
from hornc.morphology.views import Views
from hornc.text.cells import CellBatch, placed, with_row
from hornc.text.formats import lines as formats
from hornc.text.formats.kernel_rows import KernelRows
from hornc.text.formats.lines import encoded
from hornc.text.formats.rows import JsonRows, Rows, TextRows, TsvRows
from hornc.text.formats.units import add_units
from hornc.text.tokeniser import TokenBatch
from hornc.tokens import in_script

_COLUMNS = {
    "analyze": formats.ANALYSIS_COLUMNS,
    "segment": formats.SEGMENT_COLUMNS,
    "pronounce": formats.PRONUNCIATION_COLUMNS,
}
_SEGMENTS = {
    "text": formats.segments_as_text,
    "tsv": formats.segments_as_tsv,
    "jsonl": formats.segments_as_jsonl,
}
_ROWS: dict[str, Callable[[Views, formats.Display], Rows]] = {
    "text": TextRows,
    "tsv": TsvRows,
    "jsonl": JsonRows,
}
_PRONUNCIATIONS = {
    "text": formats.pronunciations_as_text,
    "tsv": formats.pronunciations_as_tsv,
    "jsonl": formats.pronunciations_as_jsonl,
}


@attrs.frozen
class Settings:
    command: str
    format: str
    guess: bool = True
    roman_input: bool | str = False  # True for the grammar's symbols, or else the name of a scheme.
    roman_output: bool | str = False
    spell_roots: bool = False
    notation: str | None = None
    disambiguate: bool = False
    model: Path | None = None  # The tagger's, if it is not the language's own.
    tokenized: bool = False
    has_rows: bool = False  # Whether the text is a column of a data set.

    @property
    def needs_places(self) -> bool:
        """Whether the output depends on where the tokens and sentences lie."""
        return self.disambiguate or self.format in ("jsonl", "conllu")

    @property
    def header(self) -> bytes:
        if self.format != "tsv":
            return b""
        return encoded(formats.tsv_row([*_COLUMNS[self.command], *["row"] * self.has_rows]))


class Report:
    def __init__(self, engine: Engine, settings: Settings) -> None:
        self.engine, self.settings = engine, settings
        self._reader = engine.token_reader(settings.guess, settings.roman_input)
        self._script = formats.Display(
            engine.romanizer.writer(scheme_of(settings.roman_output)) if settings.roman_output else str,
            engine.romanizer.reader(None) if settings.spell_roots else str,
        )
        self._rows, self._kernel_rows = None, None
        if settings.command == "analyze" and settings.format in _ROWS:
            self._rows = _ROWS[settings.format](engine.views, self._script)
            kernel, is_romanized = usable_kernel()[0], settings.roman_input or settings.roman_output
            has_kernel = kernel and isinstance(engine.grammar.walker, kernel.Kernel)
            if kernel and has_kernel and settings.format != "jsonl" and not is_romanized:
                self._kernel_rows = KernelRows(kernel, engine, self._rows)
        if settings.command == "pronounce":
            from hornc.text.speech.speaker import Speaker

            self._speaker = Speaker(engine)
        if settings.format == "conllu":
            from hornc.text.formats.conllu import ConlluWriter

            self._conllu = ConlluWriter(engine, self._script)

    def words(self, words: list[str]) -> list[bytes]:
        """The lines for each word."""
        for word in words if max(map(len, words), default=0) > LONGEST_TAPE else ():
            if len(word) > LONGEST_TAPE and word.isalpha():
                note(f"'{word[:20]}...' has {len(word):,} letters, which is too long to analyse")
        if self.settings.command == "pronounce":
            return list(map(self._pronunciations, words))
        lines = [b""] * len(words)
        if self._kernel_rows and words:
            lines = self._kernel_rows.of(self._reader.plain_words(words))
        left = list(itertools.compress(itertools.count(), map(operator.not_, lines)))
        others = [words[place] for place in left]
        found = self._reader.together(others)
        for word in itertools.compress(others, (readings is None for readings in found)):
            note(str(SearchTooLong(word)))
        for place, own in zip(left, self._lines(others, [readings or () for readings in found]), strict=True):
            lines[place] = own
        return lines

    def _lines(self, words: Sequence[str], readings: Sequence[Sequence[Analysis]]) -> list[bytes]:
        shown = words if self._script.word is str else list(map(self._shown, words))
        if self._rows:
            return self._rows.of(shown, readings)
        layout = _SEGMENTS[self.settings.format]
        return [encoded(layout(word, own, self._script)) for word, own in zip(shown, readings, strict=True)]

    def _shown(self, word: str) -> str:
        # A scheme would escape a word that is already in its letters, so the word is spelt first.
        is_in_scheme = isinstance(self.settings.roman_output, str)
        return self._script.word(self._reader.spelt(word) if is_in_scheme else word)

    def sentences(self, work: tuple[TokenBatch, int | None]) -> bytes:
        """CoNLL-U for whole sentences, given where the token after them starts."""
        from hornc.context.tagging import choose_readings

        batch, next_start = work
        tokens, parts = list(self._reader.tokens(batch.rows())), []
        chosen = choose_readings(self.engine, tokens, self.settings.model, self.settings.guess)
        for span in batch.sentence_spans():
            number = batch.sentences[span.start]
            start = batch.starts[span.stop] if span.stop < len(tokens) else next_start
            if isinstance(batch, CellBatch) and batch.row_of.get(number + 1) != batch.row_of[number]:
                start = None  # It is an offset in another cell.
            lines = self._conllu.sentence(tokens[span], chosen[span], start)
            parts.append(with_row(encoded(lines), "conllu", batch, number))
        return b"".join(parts)

    def chosen(self, work: tuple[TokenBatch, int | None]) -> bytes:
        """The lines for each token of whole sentences, with the one reading that suits its place."""
        batch, _ = work
        chosen = self._in_context(batch)
        # The tokens of a word share its readings.
        keys = list(zip(batch.words, map(id, chosen), strict=True))
        distinct = dict(zip(keys, chosen, strict=True))
        made = self._lines(
            [word for word, _ in distinct], [(one,) if one else () for one in distinct.values()]
        )
        lines = list(map(dict(zip(distinct, made, strict=True)).__getitem__, keys))
        if (self.settings.command, self.settings.format) == ("analyze", "jsonl"):
            add_units(lines, self.engine, batch, chosen, self._script)
        return b"".join(placed(lines, batch, self.settings.format))

    def forms(self, batch: TokenBatch) -> list[str]:
        """The lemma or the morphs of each token of whole sentences."""
        from hornc.text.formats.morphs import segmented

        settings, forms = self.settings, []
        for form, reading in zip(batch.words, self._in_context(batch), strict=True):
            if reading:
                form = (
                    segmented(self.engine.grammar, reading)
                    if settings.command == "segment"
                    else reading.lemma
                )
            if settings.tokenized and settings.command == "lemmatize":  # One item for each of the user's.
                form = form.replace(" ", "_")
            forms.append(printable(self._script.word(form)))
        return forms

    def _in_context(self, batch: TokenBatch) -> list[Analysis | None]:
        from hornc.context.tagging import tagger_of

        tagger, readings = tagger_of(self.engine, self.settings.model), self._reader.readings_of(batch.words)
        return tagger.choose(
            in_script(batch.words, readings), readings, batch.sentence_spans(), self.settings.guess
        )

    def _pronunciations(self, token: str) -> bytes:
        word, said, is_guessed = self._reader.spelt(token), [], False
        try:
            said = self._speaker.pronunciations(word, self.settings.notation)
            is_guessed = bool(said) and not self._speaker.is_listed(word)
        except SearchTooLong as error:
            note(str(error))
        return encoded(_PRONUNCIATIONS[self.settings.format](self._shown(token), said, is_guessed))


def note(message: str) -> None:
    print(f"hornc: {printable(message)}", file=sys.stderr)
