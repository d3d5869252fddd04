"""The tokens of running text, and their readings.

A token need not be a word of the lexicon. In በ1994 a numeral stands in for the digits, so that the grammar
can read the preposition.

>>> import hornc
>>> (token,) = hornc.load("am").analyze_text("በ1994")
>>> token.analyses[0].lemma, token.analyses[0].features["pp"], token.value
('1994', 'be', 1994)
"""

from __future__ import annotations

import re
import warnings
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress

import attrs

from hornc.analysis import Analysis
from hornc.lookup.compiled import SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.memo import Memo, remembered
from hornc.model.orthography import LONGEST_TAPE
from hornc.morphology.analyser import Analyser
from hornc.morphology.views import Views

_NUMERAL_TAGS = ("NUM", "ADJ")  # Ordinals may be adjectives.
ADDRESS = re.compile(
    r"(?:[a-z]{3,5}://|www\.)[^<>\"“”«»]*[\w/]"
    r"|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[a-z0-9-]{2,63}){1,5}"
    r"|(?:[\w-]{1,63}\.){1,5}(?:com|org|net|gov|edu)\b(?:\.[a-z]{2}\b)?(?:/[!#-;=?-~]*[\w/])?",
    re.ASCII,
)
_EDGE_MARKS = re.compile(r"^\W|\W$")
_MOST_REMEMBERED = 50_000

Readings = tuple[Analysis, ...]


@attrs.frozen
class Token:
    """A word, number or punctuation mark, as `Language.analyze_text` yields it."""

    word: str
    start: int
    end: int
    sentence: int
    analyses: tuple[Analysis, ...]
    value: int | float | None = attrs.field(default=None, eq=False)  # That of a number, even with affixes.
    unit: Token | None = attrs.field(default=None, eq=False, repr=False)  # That of several words it is in.


def sentence_spans(numbers: Sequence[int]) -> list[slice]:
    """Where each sentence lies, given the number of each token's sentence."""
    spans, start = [], 0
    while start < len(numbers):
        spans.append(slice(start, start := bisect_right(numbers, numbers[start], start)))
    return spans


def in_script(words: Sequence[str], readings: Sequence[Sequence[Analysis]]) -> list[str]:
    """A reading has its word in the language's script, even if that was typed in romanisation."""
    return [own[0].word if own else word for word, own in zip(words, readings, strict=True)]


class TokenReader:
    """Looks up tokens, which unlike words may be numbers with affixes, or end in an abbreviation's dot."""

    def __init__(
        self, analyser: Analyser, views: Views, guess: bool, spell: Callable[[str], str] | None
    ) -> None:
        """`spell` puts a romanised token into the script."""
        self._analyser, self._views, self._guess, self._spell = analyser, views, guess, spell
        self._orthography = views.grammar.orthography
        self._conventions = self._orthography.conventions
        self._joining_marks = dict.fromkeys(map(ord, self._conventions.in_words))
        marks = set(self._orthography.readings) - {*self._orthography.conventions.in_abbreviations, '"'}
        self._word_marks = {
            ord(m): None for m in marks if len(m) == 1 and m.isprintable() and not m.isalnum()
        }
        self._remembered = Memo[str, Readings](limit=_MOST_REMEMBERED)

    def tokens(self, rows: Iterable[tuple[str, int, int, int]]) -> Iterator[Token]:
        rows = list(rows)
        found = self.readings_of([word for word, _, _, _ in rows])
        for (word, start, end, sentence), readings in zip(rows, found, strict=True):
            yield Token(
                word, start, end, sentence, readings, None if word.isalpha() else self._value(word, readings)
            )

    def readings(self, token: str) -> Readings:
        known = self._remembered.get(token)
        return self.readings_of([token])[0] if known is None else known

    def readings_of(self, tokens: Sequence[str]) -> list[Readings]:
        """`analyses` for each token, remembered. A search that is too long gives none, with a warning."""
        if max(map(len, tokens), default=0) > LONGEST_TAPE:
            tokens = [token if len(token) <= LONGEST_TAPE else "" for token in tokens]
        return self._remembered.for_all(tokens, self._with_warnings)

    def _with_warnings(self, tokens: list[str]) -> Iterator[Readings]:
        for token, readings in zip(tokens, self.together(tokens), strict=True):
            if readings is None:
                warnings.warn(str(SearchTooLong(token)), RuntimeWarning, stacklevel=1)
            yield readings or ()

    def together(self, tokens: Sequence[str]) -> list[Readings | None]:
        """`analyses` for each token, or None where the search is too long. Plain words share their search."""
        words = list(map(self.spelt, tokens)) if self._spell else tokens
        plain, views = self.plain_words(words), self._views
        found: list[Readings | None] = [None] * len(tokens)
        for places, batch in self._analyser.in_batches(plain, self._guess):
            for place, paths in zip(places, batch, strict=True):
                word = plain[place]
                if paths or (paths is not None and word.isalpha() and self._orthography.read(word)):
                    found[place] = tuple([Analysis(word, path, views) for path in paths])
                elif paths is not None:
                    with suppress(SearchTooLong):
                        found[place] = tuple(self.analyses(tokens[place]))
        return found

    def plain_words(self, tokens: Sequence[str]) -> list[str]:
        """The tokens that `analyses` first looks up as they stand. Each of the others becomes empty."""
        if "".join(tokens).isalpha():
            return list(tokens)
        return [token if token.isalpha() or (token and self.is_plain(token)) else "" for token in tokens]

    def spelt(self, token: str) -> str:
        return self._spell(token) if self._spell and _has_letter(token) else token

    def is_plain(self, token: str) -> bool:
        """Whether a token starts with a letter, and `analyses` would only look it up as it stands."""
        letters = token.translate(self._word_marks)
        is_word = token[0].isalpha() and letters.isalpha() and not any(map(str.isnumeric, letters))
        is_pair = is_word and token != token.translate(self._joining_marks) and self._as_pair(token)
        return is_word and not is_pair and self._orthography.read(token) is not None

    def analyses(self, token: str) -> list[Analysis]:
        if token[:1] == "@" or ADDRESS.fullmatch(token):
            return []
        word = self.spelt(token)
        if word.isalpha() and self._orthography.read(word):
            return self._look_up(word, word, self._guess)
        if word[:1] == "#":
            return [
                attrs.evolve(reading, word=word) for reading in self.analyses(token[1:].replace("_", " "))
            ]
        digits = [i for i, character in enumerate(word) if character.isnumeric()]
        if digits:
            return self._look_up(word, word, False) or self._with_digits(word, digits[0], digits[-1] + 1)
        if not _has_letter(word):
            return []
        # An abbreviation's letters are no root to guess at.
        if any(mark in word for mark in self._conventions.in_abbreviations):
            spellings = (word, word.rstrip("."), word.replace(".", ""))[: 2 + word.isupper()]  # U.N. is UN.
            listed = (self._look_up(word, spelling, False) for spelling in spellings)
            return next(filter(None, listed), None) or self._as_name(word, 0, len(word))
        joined = word.translate(self._joining_marks)
        return (
            (joined != word and self._as_pair(word))
            or self._look_up(word, word, self._guess)
            or self._look_up(word, joined, self._guess)
            or self._foreign(word)
        )

    def number_readings(self, prefix: str, number: str, suffix: str) -> list[Analysis]:
        """The readings of a number with these affixes."""
        paths = self._with_affixes(prefix, suffix, self._conventions.numerals, _NUMERAL_TAGS)
        return [Analysis(prefix + number + suffix, path, self._views, number) for path in paths]

    def _value(self, word: str, readings: tuple[Analysis, ...]) -> int | float | None:
        if not any(map(str.isnumeric, word)):
            return None
        from hornc.morphology.numerals import value_of  # Looking a word up never needs it.

        return value_of(readings[0].root if readings else word, self._views.grammar.description.standards)

    def _look_up(self, word: str, spelling: str, guess: bool) -> list[Analysis]:
        return [Analysis(word, path, self._views) for path in self._analyser.paths(spelling, guess)]

    def _as_pair(self, word: str) -> list[Analysis]:
        """Listed words with a mark between them, as in ሩስያ-ዩክሬን, are read as the last of them."""
        members = word.translate(dict.fromkeys(self._joining_marks, " ")).split()
        if any(self._analyser.paths(whole, False) for whole in (word, "".join(members))):
            return []
        is_listed = all(self._analyser.paths(member, False) for member in members[:-1])
        return self._look_up(word, members[-1], False) if is_listed else []

    def _with_digits(self, word: str, start: int, end: int) -> list[Analysis]:
        """A number with affixes, as in በ1994. Or else a word that has run into one: የ25አመት, ኮቪድ-19."""
        number, before, after = word[start:end], word[:start], word[end:]
        if _has_letter(number) or len(word) > LONGEST_TAPE:
            return []
        if readings := self.number_readings(before, number, after):
            return readings
        letters = _EDGE_MARKS.sub("", before) + _EDGE_MARKS.sub("", after)
        if not _has_letter(letters):
            return []
        return (
            self._look_up(word, letters, False)
            or self._foreign(word)
            or self._look_up(word, letters, self._guess)
        )

    def _foreign(self, word: str) -> list[Analysis]:
        """A name in letters that the language lacks, known by its affixes or its capital: በFacebook."""
        foreign = [i for i, c in enumerate(word) if c.isalnum() and self._orthography.foreign_letter(c)]
        if not any(word[i].isalpha() for i in foreign):
            return []
        start, end = foreign[0], foreign[-1] + 1
        if word[0].isupper():  # All of it is in one script, as Müller is.
            return self._as_name(word, 0, end) or self._as_name(word, 0, len(word))
        return self._as_name(word, start, end) if end - start < len(word) else []

    def _as_name(self, word: str, start: int, end: int) -> list[Analysis]:
        paths = (
            self._with_affixes(word[:start], word[end:], self._conventions.names, ("PROPN",))
            if self._guess
            else []
        )
        return [Analysis(word, path, self._views, word[start:end]) for path in paths]

    @remembered(5_000)
    def _with_affixes(
        self, prefix: str, suffix: str, stand_ins: tuple[str, ...], tags: tuple[str, ...]
    ) -> list[AcceptingPath]:
        """Put a listed word between the affixes, so that the grammar reads them."""
        # A mark may be part of an affix, or only set it off from the digits or letters.
        for before, after in ((prefix, suffix), (_EDGE_MARKS.sub("", prefix), _EDGE_MARKS.sub("", suffix))):
            spellings = (before + stand_in + after for stand_in in stand_ins)
            if found := [*filter(None, (self._tagged(spelling, tags) for spelling in spellings))]:
                # A suffix may follow several spellings of one word.
                paths = [path for paths in (found if after else found[:1]) for path in paths]
                entry = paths[0].entry
                return sorted({path.vector: path for path in reversed(paths) if path.entry == entry}.values())
        return []

    def _tagged(self, spelling: str, tags: tuple[str, ...]) -> list[AcceptingPath]:
        """The listed readings with the first of these parts of speech that any has."""
        paths, inflections = self._analyser.paths(spelling, guess=False), self._views.inflections
        return next(
            filter(None, ([p for p in paths if inflections[p.vector].pos == tag] for tag in tags)), []
        )


def _has_letter(text: str) -> bool:
    return any(map(str.isalpha, text))
