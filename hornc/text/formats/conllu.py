"""CoNLL-U: a sentence at a time, one reading a token, and clitics as words of their own."""

from __future__ import annotations

import functools
from collections.abc import Sequence

import attrs

from hornc.analysis import Analysis, path_of
from hornc.context.chooser import rules_of
from hornc.context.sets import SetMatcher, pos_by_characters
from hornc.engine import Engine
from hornc.errors import printable
from hornc.lookup.paths import AcceptingPath
from hornc.memo import Memo
from hornc.text.formats.clitics import CliticWord, split_clitics
from hornc.text.formats.lines import Display
from hornc.text.formats.ud_features import ud_features
from hornc.tokens import ADDRESS, Token

_MOST_REMEMBERED = 150_000
_LONGEST_REMEMBERED = 60

_WordLine = tuple[str, str]
"""A word's line from the tab after ID to the tab before MISC, and its MISC."""


class ConlluWriter:
    def __init__(self, engine: Engine, script: Display) -> None:
        rules = rules_of(engine)
        self._feats, self._matcher = rules.feats, SetMatcher(engine.views, rules.sets)
        self._engine, self._grammar, self._script = engine, engine.grammar, script
        self._remembered = Memo[tuple[str, AcceptingPath | None], list[_WordLine]](limit=_MOST_REMEMBERED)

    def sentence(
        self, tokens: Sequence[Token], readings: Sequence[Analysis | None], next_start: int | None
    ) -> str:
        """`next_start` is where the token after the sentence starts."""
        lines, text, number = [], [], 1
        following = [*(token.start for token in tokens[1:]), next_start]
        units = {unit.start: unit for _, _, unit in self._engine.units.as_tokens(tokens, readings)}
        for token, reading, start in zip(tokens, readings, following, strict=True):
            words, is_glued = self._words(token.word, reading), start == token.end
            text.append(token.word if is_glued else token.word + " ")
            place = f"{'SpaceAfter=No|' * is_glued}TokenRange={token.start}:{token.end}"
            if token.start in units:
                place = f"{_unit_notes(units[token.start])}|{place}"
            if len(words) == 1:
                columns, notes = words[0]
                lines.append(f"{number}{columns}{notes}{'|' if notes else ''}{place}\n")
                number += 1
                continue
            lines.append(f"{number}-{number + len(words) - 1}{_columns(token.word)}{place}\n")
            for columns, notes in words:
                lines.append(f"{number}{columns}{notes or '_'}\n")
                number += 1
        heading = f"# sent_id = {tokens[0].sentence}\n# text = {printable(''.join(text).rstrip())}\n"
        return f"{heading}{''.join(lines)}\n"

    def _words(self, word: str, reading: Analysis | None) -> list[_WordLine]:
        key = (word, None if reading is None else path_of(reading))
        words = self._remembered.get(key)
        if words is None:
            words = [self._unanalysed(word)] if reading is None else self._analysed(word, reading)
            if len(word) <= _LONGEST_REMEMBERED:
                self._remembered.keep(key, words)
        return words

    def _unanalysed(self, word: str) -> _WordLine:
        pos = pos_by_shape(word)
        return _columns(word, "" if pos == "X" else word, pos), _notes(self._romanized(word))

    def _analysed(self, word: str, reading: Analysis) -> list[_WordLine]:
        before, host, after = split_clitics(self._grammar, reading)
        if word != reading.word:  # It was typed in romanisation.
            host = self._engine.grammar.orthography.to_roman(host)
            before, after = (
                [
                    attrs.evolve(clitic, form=self._engine.grammar.orthography.to_roman(clitic.form))
                    for clitic in clitics
                ]
                for clitics in (before, after)
            )
        form = host if before or after else word
        has_adposition = any(clitic.pos == "ADP" for clitic in (*before, *after))
        features = ud_features(reading.unimorph, has_adposition, self._declared(reading))
        notes = {
            "Gloss": reading.gloss,
            "Guessed": "Yes" * reading.guessed,
            "Root": self._script.root(reading.root),
            **self._romanized(form, reading.lemma),
        }
        line = _columns(form, reading.lemma, reading.pos, reading.unimorph, features), _notes(notes)
        return [*map(self._clitic, before), line, *map(self._clitic, after)]

    def _declared(self, reading: Analysis) -> tuple[tuple[str, str], ...]:
        """What the grammar's `feats` rows say of a reading. The first row for each feature decides."""
        sets = self._matcher.sets_of(reading.word, "", reading) if self._feats else 0
        return tuple({row.name: row.value for row in self._feats[::-1] if sets >> row.readings & 1}.items())

    def _clitic(self, clitic: CliticWord) -> _WordLine:
        notes = {"Gloss": clitic.gloss, **self._romanized(clitic.form, clitic.lemma)}
        return _columns(clitic.form, clitic.lemma, clitic.pos), _notes(notes)

    def _romanized(self, form: str, lemma: str = "") -> dict[str, str]:
        pairs = {"LTranslit": lemma, "Translit": form}
        return {name: shown for name, text in pairs.items() if (shown := self._script.word(text)) != text}


def _columns(form: str, lemma: str = "", pos: str = "", tags: str = "", features: str = "") -> str:
    cells = (printable(cell) or "_" for cell in (form, lemma, pos, tags, features))
    return "\t" + "\t".join(cells) + "\t_\t_\t_\t"


def _unit_notes(unit: Token) -> str:
    """For the first token of a unit. Universal Dependencies has the names `MWE` and `MWEPOS`."""
    (reading,) = unit.analyses
    notes = {"": unit.word, "Gloss": reading.gloss, "Lemma": reading.lemma, "POS": reading.pos}
    return _notes({f"MWE{name}": value for name, value in (notes | {"Tags": reading.unimorph}).items()})


def _notes(notes: dict[str, str]) -> str:
    return "|".join(f"{name}={_escaped(value)}" for name, value in sorted(notes.items()) if value)


@functools.lru_cache(maxsize=10_000)
def _escaped(value: str) -> str:
    """`|` and `=` give MISC its structure, and some readers take two spaces for a tab."""
    return printable("_".join(value.split())).replace("\\", "\\\\").replace("|", "\\p").replace("=", "\\e")


def pos_by_shape(word: str) -> str:
    """The part of speech of a token that has no reading."""
    return "SYM" if ADDRESS.fullmatch(word) else pos_by_characters(word)
