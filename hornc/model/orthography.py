"""Between symbols and the letters that people write.

Lookup matches a word as a tape of *units*. With a script table the units are the symbols that the
letters stand for. Without one they are single characters, so that `n` + `y` across a morph edge
matches the same text as a symbol `ny`.

>>> from hornc.loading import load_engine
>>> grammar = load_engine("am").grammar
>>> grammar.orthography.read("ሠላም") == grammar.orthography.read("ሰላም")  # These letters sound the same.
True
>>> grammar.orthography.write(grammar.alphabet.code("seb_ere"))  # `_` is not written.
'ሰበረ'
"""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence

import attrs

from hornc.errors import is_combining
from hornc.model.alphabet import STEM_END, STEM_START, WORD_END, WORD_START, Alphabet
from hornc.model.conventions import Conventions
from hornc.model.marks import MarkOrder, composed
from hornc.model.transcriber import transcriber

_UNKNOWN, _UNWRITABLE = "\xff", "\x01"
_BETWEEN_WORDS = {"\0": "\0"}
LONGEST_TAPE = 250
_TOO_LONG = re.compile(b"\0[^\0]{%d}" % (LONGEST_TAPE + 1))


@attrs.frozen
class Letter:
    text: str
    symbols: str
    series: int  # The row of the script table.
    heading: str  # The symbols at the head of that row.


@attrs.frozen
class WritingSystem:
    unwritten: str = ""
    letters: tuple[Letter, ...] = ()
    same: tuple[tuple[str, ...], ...] = ()
    ignored: tuple[str, ...] = ()
    ignore_case: bool = False
    conventions: Conventions = attrs.Factory(Conventions)
    abstract: str = ""  # Symbols that the rules must replace, as they have no letter.
    case_pairs: tuple[
        tuple[str, ...], ...
    ] = ()  # A capital and its small letter, where Unicode's pairs are wrong.
    decomposed: bool = False  # Whether combining marks are letters of their own.


class Orthography:
    def __init__(self, alphabet: Alphabet, system: WritingSystem) -> None:
        self._alphabet, self.conventions = alphabet, system.conventions
        names = {name: code for name, code in alphabet.codes.items() if code not in system.unwritten}
        declared = [*([letter.text for letter in system.letters] or names), *system.ignored]
        self._normal = normal = MarkOrder(declared).decomposed if system.decomposed else composed
        self._composed = composed if system.decomposed else str
        written = {normal(name): code for name, code in names.items() if code not in system.abstract}
        self.has_script = bool(system.letters)
        if self.has_script:
            letters = (
                [attrs.evolve(x, text=normal(x.text)) for x in system.letters]
                if system.decomposed
                else [*system.letters]
            )
            self._units = {code: code for code in names.values()}
        else:
            characters = dict.fromkeys("".join(written))
            unit_of = {character: chr(i + 1) for i, character in enumerate(characters)}
            letters = [Letter(character, unit, 0, unit) for character, unit in unit_of.items()]
            self._units = {code: "".join(map(unit_of.__getitem__, name)) for name, code in written.items()}
            # No letter has this unit.
            self._units |= dict.fromkeys(system.abstract, chr(len(characters) + 1))
        self._to_units = [self._units.get(chr(code)) for code in range(256)]
        self._letters = _with_variants(letters, system, normal)
        self._small = _small_letters(self._letters, system, normal)
        # Capitals that are symbols in their own right, such as the archiphoneme A beside the letter a.
        pairs = [(self._letters[capital], self._letters[small]) for capital, small in self._small.items()]
        clashing = {a.text: (a.symbols, b.symbols) for a, b in pairs if a.symbols != b.symbols}
        self._folding = {ord(a): b for a, b in clashing.values() if len(a) == 1}
        self._abstract = system.abstract
        self._preferred = {letter.symbols: letter for letter in reversed(letters)}
        self._in_series = {(letter.series, letter.symbols): letter for letter in reversed(letters)}
        texts = {symbols: letter.text for symbols, letter in self._preferred.items()}
        self._to_tape = transcriber(self._units | _BETWEEN_WORDS, "")
        self._to_letters = transcriber(texts | _BETWEEN_WORDS, _UNWRITABLE)
        self._longest = max(map(len, self._preferred), default=1)
        self._rarer = frozenset(
            text[0]
            for text, letter in self._letters.items()
            if self._preferred.get(letter.symbols) is not letter or text in clashing
        )
        self._readings = {text: letter.symbols for text, letter in self._letters.items()}
        self._readings |= dict.fromkeys(map(normal, system.ignored), "")
        self._from_letters = transcriber(self._readings, _UNKNOWN)
        self._from_words = transcriber(self._readings | _BETWEEN_WORDS, _UNKNOWN)
        self._digraphs = sorted((text for text in self._readings if len(text) > 1), key=len, reverse=True)
        self._letter = re.compile("|".join([*map(re.escape, self._digraphs), "."]), re.DOTALL)
        self._spelt = frozenset("".join(self._preferred))
        self.scheme_marks = ""  # What other romanisations add to `romanizing_marks`.

    @property
    def letters(self) -> Iterable[Letter]:
        """One of each group of letters that are read the same."""
        return (letter for letter in self._preferred.values() if _is_letter(letter.text))

    @property
    def readings(self) -> Mapping[str, str]:
        """Every letter that a word may have, with its units. A mark that is ignored has none."""
        return self._readings

    def units(self, symbols: str) -> str:
        """The tape for a string of symbols: edges and unwritten symbols leave no trace."""
        return symbols.translate(self._to_units)

    def read(self, word: str) -> bytes | None:
        """The tape for a written word, or None if it cannot be a word of this language."""
        tape = self._from_letters(self._normal(word))
        if _UNKNOWN in tape and not word.isprintable():
            tape = "".join(units for _, units in self.letters_of(word))
        return tape.encode("latin-1") if 0 < len(tape) <= LONGEST_TAPE and _UNKNOWN not in tape else None

    def read_all(self, words: Sequence[str]) -> bytes:
        """The tapes of many words, with a zero byte between them. One that cannot be a word has no paths."""
        text = "\0".join(words)
        tapes = self._from_words(self._normal(text)).encode("latin-1")
        is_visible = ord(_UNKNOWN) not in tapes or text.replace("\0", "").isprintable()
        if is_visible and tapes.count(0) == len(words) - 1 and not _TOO_LONG.search(b"\0" + tapes):
            return tapes
        return b"\0".join([self.read(word) or b"" for word in words])

    @property
    def has_capital_symbols(self) -> bool:
        return bool(self._folding)

    def in_small_letters(self, tape: bytes) -> bytes:
        """The tape with each capital that is also a symbol read as its small letter."""
        return tape.decode("latin-1").translate(self._folding).encode("latin-1")

    def as_name(self, text: str) -> tuple[str, str] | None:
        """If a root starts with a capital letter: the root to list, and a word whose capital it keeps."""
        first, rest = self._normal(text[:1]), text[1:]
        if first not in self._small:
            return None
        code = self._alphabet.codes.get(text[0])
        start = text[0] if code and code not in self._abstract else self._small[first]
        return start + rest, text[0] + "".join(
            c for c in rest if self._alphabet.codes.get(c, "\0") not in self._abstract
        )

    def letters_of(self, word: str) -> list[tuple[str, str]]:
        """Each letter of a word, with its units."""
        texts = self._letter.findall(self._normal(word))
        return [(text, self._readings[text] if text in self._readings else _unlisted(text)) for text in texts]

    def foreign_letter(self, word: str) -> str | None:
        return next((text for text, units in self.letters_of(word) if units == _UNKNOWN), None)

    def symbols_of(self, word: str) -> str | None:
        """The symbols of a written word, as far as its spelling shows them."""
        tape = self.read(word)
        if tape is None:
            return None
        units = tape.decode("latin-1")
        return units if self.has_script else self._alphabet.code(_joined(self.spell(units) or []))

    def write(self, symbols: str, stems: Sequence[tuple[int, int, str]] = ()) -> str | None:
        """Spell symbols, or give None if the script cannot.

        Each of `stems` is a span of the symbols and a word whose choice of letters that span follows.
        """
        if not stems:
            written = self._to_letters(self._to_tape(symbols))
            return None if _UNWRITABLE in written else self._composed(written)
        letters = self.spell(self.units(symbols))
        if letters is None:
            return None
        for start, end, model in stems:
            self._respell(letters, len(self.units(symbols[:start])), len(self.units(symbols[:end])), model)
        return self._composed(_joined(letters))

    def write_like(self, symbols: str, model: str) -> str | None:
        """`write` for a word with one stem, which follows the model if there is one."""
        if not self.as_model(model):
            return self.write(symbols)
        is_bare = symbols.startswith(WORD_START + STEM_START) and symbols.endswith(STEM_END + WORD_END)
        if is_bare and self._is_spelling(self._normal(model), symbols):
            return model
        return self.write(symbols, [(symbols.find(STEM_START), symbols.find(STEM_END), model)])

    def as_model(self, word: str) -> str:
        """The word, or nothing if following its choice of letters would make no difference."""
        return "" if self._rarer.isdisjoint(self._normal(word)) else word

    def _is_spelling(self, word: str, symbols: str) -> bool:
        """Whether a word has the letters of these symbols, or others that are read the same."""
        units = self._to_tape(symbols)
        if self._digraphs or self._from_letters(word) != units:
            return False
        return len(self._to_letters(units)) == len(word) and all(map(self._letters.__contains__, word))

    def to_roman(self, text: str) -> str:
        """Text with each letter of the script as the names of its symbols. The rest stays as it is."""
        if not self.has_script:
            return text
        return composed(
            "".join(
                self._alphabet.name(units) if _is_letter(letter) and units != _UNKNOWN else letter
                for letter, units in self.letters_of(text)
                if units or not unicodedata.combining(letter[0])
            )
        )

    def from_roman(self, text: str, spare: Mapping[str, Letter] | None = None) -> str:
        """The reverse of `to_roman`. Symbols that no letter shows are left out.

        `spare` has letters for units that the script cannot write, such as the qW of the root qWrT.
        """
        if not self.has_script:
            return text
        spans = self._alphabet.spans(composed(text))
        return composed(
            "".join(
                span if symbols is None else self._from_symbols(symbols, spare) or span
                for span, symbols in spans
            )
        )

    def romanizing_marks(self) -> frozenset[str]:
        """The punctuation that is part of a word when it is romanised."""
        names = (
            self._alphabet.name(letter.symbols)
            for letter in self._letters.values()
            if _is_letter(letter.text)
        )
        unwritten = (name for name, code in self._alphabet.codes.items() if code not in self._units)
        return frozenset("".join([*names, *unwritten, self.scheme_marks]) if self.has_script else "")

    def _from_symbols(self, symbols: str, spare: Mapping[str, Letter] | None) -> str:
        onset, vowels = self.conventions.onset, self.conventions.vowels
        units, needs_onset = "", True
        for symbol in symbols:
            units += onset * (needs_onset and symbol in vowels) + symbol * (symbol in self._spelt)
            letter = self._preferred.get(symbol)
            needs_onset = symbol in vowels or (letter is not None and not _is_letter(letter.text))
        return _joined(self.spell(units) or self.spell(units, spare) or [])

    def spell(self, units: str, spare: Mapping[str, Letter] | None = None) -> list[Letter] | None:
        """The letters for some units, longest first."""
        letters, position, preferred = [], 0, {**spare, **self._preferred} if spare else self._preferred
        while position < len(units):
            for end in range(position + self._longest, position, -1):
                if letter := preferred.get(units[position:end]):
                    break
            else:
                return None
            letters.append(letter)
            position = end
        return letters

    def _respell(self, letters: list[Letter], start: int, end: int, model: str) -> None:
        """Pair the letters of each series in the stem with the model's, and take over its choices."""
        models = [
            self._letters[text] for text in self._letter.findall(self._normal(model)) if text in self._letters
        ]
        if not models:
            return
        places, position = [], 0
        for index, letter in enumerate(letters):
            if start <= position < end:
                places.append(index)
            position += len(letter.symbols)
        if places and self._small.get(models[0].text) == (first := letters[places[0]]).text:
            models[0] = attrs.evolve(first, text=models[0].text)  # The capital may be a symbol of its own.
        if places and letters[places[0]].heading != models[0].heading:  # A prefix came or went.
            places, models = places[::-1], models[::-1]
        waiting: dict[str, list[Letter]] = defaultdict(list)
        for letter in reversed(models):
            waiting[letter.heading].append(letter)
        for index in places:
            letter = letters[index]
            if waiting[letter.heading]:
                wanted = waiting[letter.heading].pop()
                if wanted.symbols == letter.symbols:
                    letters[index] = wanted
                elif wanted.series != self._preferred.get(wanted.symbols, wanted).series:
                    letters[index] = self._in_series.get((wanted.series, letter.symbols), letter)


def _unlisted(character: str) -> str:
    """Zero-width joiners, direction marks and soft hyphens are never part of the spelling."""
    return "" if unicodedata.category(character) == "Cf" else _UNKNOWN


def _is_letter(text: str) -> bool:
    return all(character.isalpha() or is_combining(character) for character in text)


def _joined(letters: list[Letter]) -> str:
    return "".join([letter.text for letter in letters])


def _with_variants(
    letters: list[Letter], system: WritingSystem, normal: Callable[[str], str]
) -> dict[str, Letter]:
    by_text = {letter.text: letter for letter in letters}
    for usual, *others in (map(normal, group) for group in system.same):
        model = by_text.get(usual)
        if model is None:  # Several letters, such as a digraph.
            parts = [by_text[character] for character in usual]
            model = attrs.evolve(parts[0], symbols="".join(part.symbols for part in parts))
        by_text |= {text: attrs.evolve(model, text=text) for text in others}
    for capital, small in (map(normal, pair) for pair in system.case_pairs):
        symbols = "".join(by_text[part].symbols for part in ([small] if small in by_text else small))
        by_text.setdefault(
            capital, attrs.evolve(by_text.get(small) or by_text[small[0]], text=capital, symbols=symbols)
        )
    if system.ignore_case:
        paired = {normal(text) for pair in system.case_pairs for text in pair}
        for text, letter in list(by_text.items()):
            for other in () if text in paired else (text.upper(), text.title(), text.lower()):
                if len(other) == len(text):
                    by_text.setdefault(other, attrs.evolve(letter, text=other))
    return by_text


def _small_letters(
    letters: dict[str, Letter], system: WritingSystem, normal: Callable[[str], str]
) -> dict[str, str]:
    """The small letter of each capital, if case is ignored."""
    small = {text: text.lower() for text in letters if system.ignore_case and text.lower() != text}
    small |= {normal(capital): normal(text) for capital, text in system.case_pairs}
    return {capital: text for capital, text in small.items() if text in letters}
