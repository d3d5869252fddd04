"""What a command prints for tokens. This is the work that `--jobs` shares out."""

from __future__ import annotations

import itertools
import sys
from contextlib import suppress
from operator import attrgetter

import attrs

from hornc.errors import printable
from hornc.runtime.analysis import Analysis
from hornc.runtime.compiled import SearchTooLong
from hornc.runtime.language import Language, engine_of
from hornc.runtime.orthography import LONGEST_TAPE
from hornc.runtime.tokeniser import Batch
from hornc.text import formats
from hornc.text.formats import encoded
from hornc.text.rows import Lines, Rows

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
    roman_input: bool = False
    roman_output: bool = False
    spell_roots: bool = False
    notation: str | None = None
    disambiguate: bool = False

    @property
    def needs_places(self) -> bool:
        """Whether the output depends on where the tokens and sentences lie."""
        return self.disambiguate or self.format in ("jsonl", "conllu")

    @property
    def header(self) -> bytes:
        return encoded(formats.tsv_row(_COLUMNS[self.command])) if self.format == "tsv" else b""


class Report:
    def __init__(self, language: Language, settings: Settings) -> None:
        self.language, self.settings = language, settings
        self._reader = engine_of(language).token_reader(settings.guess, settings.roman_input)
        self._script = formats.Script(
            language.romanize if settings.roman_output else str,
            language.spell if settings.spell_roots else str,
        )
        self._rows, kind = None, (settings.command, settings.format)
        if kind in _ROWS:
            self._rows = Rows(engine_of(language), _ROWS[kind], self._script, settings.guess)
        if settings.format == "conllu":
            from hornc.text.conllu import ConlluWriter

            self._conllu = ConlluWriter(language, self._script)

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
        engine, layout = engine_of(self.language), _LAYOUTS[self.settings.command, self.settings.format]
        lines = [b""] * len(words)
        for places, found in engine.analyser.in_lots(words, self.settings.guess):
            for place, hits in zip(places, found, strict=True):
                if 0 < len(word := words[place]) <= LONGEST_TAPE and hits is not None:
                    analyses = [Analysis(word, hit, engine.views) for hit in hits]
                    with suppress(SearchTooLong):  # In making a lemma. The slow way will say so.
                        lines[place] = encoded(layout(self._script.word(word), analyses, self._script))
        return lines, [place for place, done in enumerate(lines) if not done]

    def sentences(self, work: tuple[Batch, int | None]) -> bytes:
        """CoNLL-U for whole sentences, given where the token after them starts."""
        batch, next_start = work
        groups = itertools.groupby(self._reader.tokens(batch), attrgetter("sentence"))
        sentences = [list(tokens) for _, tokens in groups]
        following = [*(sentence[0].start for sentence in sentences[1:]), next_start]
        return encoded("".join(map(self._conllu.sentence, sentences, following)))

    def chosen(self, work: tuple[Batch, int | None]) -> bytes:
        """The lines for each token of whole sentences, with the one reading that suits its place."""
        from hornc.text.choice import choose_readings

        layout, parts = _LAYOUTS[self.settings.command, self.settings.format], []
        for _, group in itertools.groupby(self._reader.tokens(work[0]), attrgetter("sentence")):
            tokens = list(group)
            for token, reading in zip(tokens, choose_readings(self.language, tokens), strict=True):
                lines = layout(self._script.word(token.word), [reading] if reading else [], self._script)
                if self.settings.format == "jsonl":
                    place = {"start": token.start, "end": token.end, "sentence": token.sentence}
                    lines = lines.removesuffix("}\n") + ", " + formats.json_line(place).removeprefix("{")
                parts.append(lines)
        return encoded("".join(parts))

    def _word(self, word: str) -> str:
        settings, shown = self.settings, self._script.word(word)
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
        if not any(map(str.isalpha, token)):
            return [], False
        word = self._reader.spelt(token)
        is_listed = bool(self.language.analyze(word, guess=False))
        return self.language.pronounce(word, notation=self.settings.notation), not is_listed


def note(message: str) -> None:
    print(f"hornc: {printable(message)}", file=sys.stderr)
