"""The listed words that casual Latin typing could mean.

The letters for a symbol are its name and its spellings in the grammar's notations, without capitals or marks.
"""

from __future__ import annotations

import functools
import heapq
import unicodedata
from collections import defaultdict

from hornc.analysis import Analysis
from hornc.engine import Engine
from hornc.explain.inspector import Inspector
from hornc.features.space import STANDARD
from hornc.model.arrays import COST_SCALE
from hornc.morphology.edits import Respellings
from hornc.morphology.fallbacks import Respelling
from hornc.web.pronunciations import spoken_schemes
from hornc.web.romanised import is_all_romanised, straightened

_MOST_CANDIDATES, _MOST_TAPES, _LONGEST_WORD = 6, 200, 24
# What it costs to read letters otherwise than as the symbol of that name.
_RESPELT, _OTHER_VOWEL = 1 * COST_SCALE, 3 * COST_SCALE

_Costs = dict[str, int]  # By units.


def candidates_for(inspector: Inspector, typed: str) -> tuple[str, ...]:
    """There are none for a word in the script."""
    is_latin = is_all_romanised(inspector, typed)
    return _finder_of(inspector.engine).words(straightened(typed)) if is_latin else ()


@functools.lru_cache(maxsize=4)
def _finder_of(engine: Engine) -> CandidateFinder:
    return CandidateFinder(engine)


class CandidateFinder:
    def __init__(self, engine: Engine) -> None:
        self._engine, self._orthography = engine, engine.grammar.orthography
        self._respelling = Respelling(engine.grammar, [], STANDARD)
        self._onset, self._vowels = self._orthography.conventions.onset, self._orthography.conventions.vowels
        self._meanings, self._marks = self._table(), self._orthography.romanizing_marks()
        self.words = functools.lru_cache(maxsize=10_000)(self._words)

    def _words(self, typed: str) -> tuple[str, ...]:
        """The commonest first, but a word counts for less the further it is from the letters."""
        if len(typed) > _LONGEST_WORD or not all(c.isalpha() or c in self._marks for c in typed):
            return ()
        tapes = self._tapes(typed)
        if exact := self._orthography.read(self._engine.token_reader(True, True).spelt(typed)):
            # A capital at the start may be only that of a sentence or a name.
            tapes[exact.decode("latin-1")] = _OTHER_VOWEL * typed[0].isupper()
        costs = {tape.encode("latin-1"): cost for tape, cost in tapes.items() if tape}
        words: dict[str, None] = {}
        for path in sorted(self._respelling.known(Respellings.cheapest(costs.items()))):
            if word := self._orthography.write(self._engine.grammar.output(path)):
                standard = Analysis(word, path, self._engine.views).standard
                is_alike = self._orthography.read(standard) == self._orthography.read(word)
                words[standard if is_alike else word] = None
            if len(words) == _MOST_CANDIDATES:
                break
        return tuple(words)

    def _tapes(self, typed: str) -> _Costs:
        """A beam search. Each tape is kept with whether its letters end in a vowel, or have yet to begin."""
        text = _bare(typed)
        beams: list[dict[tuple[str, bool], int]] = [{("", True): 0}, *({} for _ in text)]
        for start, beam in enumerate(beams[:-1]):
            best = heapq.nsmallest(_MOST_TAPES, beam.items(), key=lambda item: item[1])
            for letters, meanings in self._meanings.items():
                if not text.startswith(letters, start):
                    continue
                following = beams[start + len(letters)]
                for units, cost in meanings.items():
                    is_vowel = units[:1] in self._vowels  # As is the vowel that is not written.
                    for (tape, is_open), so_far in best:
                        key = tape + self._onset * (is_open and is_vowel) + units, is_vowel
                        following[key] = min(so_far + cost, following.get(key, so_far + cost))
        return {tape: cost for (tape, _), cost in sorted(beams[-1].items(), key=lambda item: -item[1])}

    def _table(self) -> dict[str, _Costs]:
        """What each run of letters can stand for."""
        grammar, units = self._engine.grammar, self._orthography.units
        notations = [*spoken_schemes(self._engine), *grammar.description.notations]
        written = {symbol for letter in self._orthography.letters for symbol in letter.symbols}
        table: dict[str, _Costs] = defaultdict(dict)

        def add(letters: str, meaning: str, cost: int) -> None:
            if letters:
                table[letters][meaning] = min(cost, table[letters].get(meaning, cost))

        for name, symbol in grammar.alphabet.codes.items():
            meaning = units(symbol) if symbol in written else ""
            for spelling in (name, *(n.spellings.get(symbol, name) for n in notations if not n.as_typed)):
                letters, cost = _bare(spelling), _RESPELT * (spelling != name or name != _bare(name))
                add(letters, meaning, cost)
                add(letters * 2, meaning, cost + _RESPELT)  # A long sound.
                if symbol in self._vowels:  # People write vowels by ear, and the script may have none there.
                    for other in ("", *self._vowels):
                        add(letters, units(other), _OTHER_VOWEL + 2 * _RESPELT * bool(other))
        return table


def _bare(text: str) -> str:
    """Small letters, with no accents or apostrophes."""
    return "".join(c for c in unicodedata.normalize("NFD", text.lower()) if unicodedata.category(c) == "Ll")
