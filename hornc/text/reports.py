"""What a command prints for tokens. This is the work that `--jobs` shares out.

>>> from hornc.loading import load_engine
>>> (lines,) = Report(load_engine("am"), Settings("analyze", "tsv")).words(["ሰበረች"])
>>> lines.decode().split("\\t")[:5]
['ሰበረች', 'ሰበረ', 'sbr', 'VERB', 'V;PFV;3;SG;FEM']
"""

from __future__ import annotations

import itertools
import sys
from collections.abc import Iterator
from operator import attrgetter
from pathlib import Path

import attrs

from hornc.analysis import Analysis
from hornc.engine import Engine, scheme_of
from hornc.errors import printable
from hornc.lookup.compiled import SearchTooLong
from hornc.model.orthography import LONGEST_TAPE
from hornc.text.cells import CellBatch, with_row
from hornc.text.formats import lines as formats
from hornc.text.formats.lines import encoded
from hornc.text.formats.rows import Lines, Rows
from hornc.text.tokeniser import TokenBatch
from hornc.tokens import Token

_COLUMNS = {
    "analyze": formats.ANALYSIS_COLUMNS,
    "segment": formats.SEGMENT_COLUMNS,
    "pronounce": formats.PRONUNCIATION_COLUMNS,
}
_LAYOUTS = {
    ("analyze", "text"): formats.analyses_as_text,
    ("analyze", "tsv"): formats.analyses_as_tsv,
    ("analyze", "jsonl"): formats.analyses_as_jsonl,
    ("segment", "text"): formats.segments_as_text,
    ("segment", "tsv"): formats.segments_as_tsv,
    ("segment", "jsonl"): formats.segments_as_jsonl,
}
_ROWS = {("analyze", "text"): formats.TEXT_ROWS, ("analyze", "tsv"): formats.TSV_ROWS}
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
        self._rows, kind = None, (settings.command, settings.format)
        if kind in _ROWS:
            self._rows = Rows(engine, _ROWS[kind], self._script, settings.guess)
        if settings.command == "pronounce":
            from hornc.text.speech.speaker import Speaker

            self._speaker = Speaker(engine)
        if settings.format == "conllu":
            from hornc.text.formats.conllu import ConlluWriter

            self._conllu = ConlluWriter(engine, self._script, settings.model, settings.guess)

    def words(self, words: list[str]) -> list[bytes]:
        """The lines for each word."""
        if self.settings.command == "pronounce" or self.settings.roman_input:
            return [encoded(self._word(word)) for word in words]
        plain = words
        if not "".join(words).isalpha():
            plain = [word if word.isalpha() or self._reader.is_plain(word) else "" for word in words]
        lines, left = self._rows.lines(plain) if self._rows else self._together(plain)
        for place in sorted(left):
            lines[place] = encoded(self._word(words[place]))
        return lines

    def _together(self, words: list[str]) -> Lines:
        engine, layout = self.engine, _LAYOUTS[self.settings.command, self.settings.format]
        lines = [b""] * len(words)
        for places, found in engine.analyser.in_batches(words, self.settings.guess):
            for place, paths in zip(places, found, strict=True):
                # A word with foreign letters is left for the slow way, as it may be a name with affixes.
                is_readable = paths or engine.grammar.orthography.read(words[place])
                if len(word := words[place]) <= LONGEST_TAPE and is_readable and paths is not None:
                    analyses = [Analysis(word, path, engine.views) for path in paths]
                    lines[place] = encoded(layout(self._script.word(word), analyses, self._script))
        return lines, [place for place, done in enumerate(lines) if not done]

    def sentences(self, work: tuple[TokenBatch, int | None]) -> bytes:
        """CoNLL-U for whole sentences, given where the token after them starts."""
        batch, next_start = work
        groups = itertools.groupby(self._reader.tokens(batch.rows()), attrgetter("sentence"))
        sentences = [list(tokens) for _, tokens in groups]
        following = [*(sentence[0].start for sentence in sentences[1:]), next_start]
        parts = []
        for tokens, start in zip(sentences, following, strict=True):
            number = tokens[0].sentence
            if isinstance(batch, CellBatch) and batch.row_of.get(number + 1) != batch.row_of[number]:
                start = None  # It is an offset in another cell.
            parts.append(with_row(encoded(self._conllu.sentence(tokens, start)), "conllu", batch, number))
        return b"".join(parts)

    def chosen(self, work: tuple[TokenBatch, int | None]) -> bytes:
        """The lines for each token of whole sentences, with the one reading that suits its place."""
        layout, parts = _LAYOUTS[self.settings.command, self.settings.format], []
        for token in self._in_context(work[0]):
            lines = layout(self._script.word(token.word), token.analyses, self._script)
            if self.settings.format == "jsonl":
                place = {"start": token.start, "end": token.end, "sentence": token.sentence}
                lines = lines.removesuffix("}\n") + ", " + formats.json_line(place).removeprefix("{")
            parts.append(with_row(encoded(lines), self.settings.format, work[0], token.sentence))
        return b"".join(parts)

    def forms(self, batch: TokenBatch) -> list[str]:
        """The lemma or the morphs of each token of whole sentences."""
        from hornc.text.formats.morphs import segmented

        settings, forms = self.settings, []
        for token in self._in_context(batch):
            form = token.word
            if token.analyses and settings.command == "segment":
                form = segmented(self.engine.grammar, token.analyses[0])
            elif token.analyses:
                form = token.analyses[0].lemma
            if settings.tokenized and settings.command == "lemmatize":  # One item for each of the user's.
                form = form.replace(" ", "_")
            forms.append(printable(self._script.word(form)))
        return forms

    def _in_context(self, batch: TokenBatch) -> Iterator[Token]:
        from hornc.context.tagging import disambiguated

        tokens = self._reader.tokens(batch.rows())
        return disambiguated(self.engine, tokens, self.settings.model, self.settings.guess)

    def _word(self, word: str) -> str:
        settings = self.settings
        is_in_scheme = isinstance(settings.roman_output, str)  # Which would escape a word in its own letters.
        shown = self._script.word(self._reader.spelt(word) if is_in_scheme else word)
        if len(word) > LONGEST_TAPE and word.isalpha():
            note(f"'{word[:20]}...' has {len(word):,} letters, which is too long to analyse")
        try:
            if settings.command == "pronounce":
                return _PRONUNCIATIONS[settings.format](shown, *self._pronounced(word))
            return _LAYOUTS[settings.command, settings.format](
                shown, self._reader.analyses(word), self._script
            )
        except SearchTooLong as error:
            note(str(error))
        if settings.command == "pronounce":
            return _PRONUNCIATIONS[settings.format](shown, [], False)
        return _LAYOUTS[settings.command, settings.format](shown, [], self._script)

    def _pronounced(self, token: str) -> tuple[list[str], bool]:
        word = self._reader.spelt(token)
        said = self._speaker.pronunciations(word, self.settings.notation)
        return said, bool(said) and not self._speaker.is_listed(word)


def note(message: str) -> None:
    print(f"hornc: {printable(message)}", file=sys.stderr)
