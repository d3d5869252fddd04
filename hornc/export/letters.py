"""The letters of the exported transducer, which reads and writes text in NFC, with no step to normalise it.

If `e` and an accent are two symbols, `é` must be one letter that stands for both. So must a run of marks that
NFC puts in another order than the grammar does.

>>> from hornc.loading import load_engine
>>> from hornc.tools.scaffold import STARTER
>>> english = load_engine(STARTER).grammar
>>> units = english.orthography.readings["a"]
>>> letters_written(english)[units]
['a']
"""

from __future__ import annotations

import functools
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator

from hornc.errors import is_combining
from hornc.export.graph import DIACRITIC
from hornc.lookup.compiled import CompiledGrammar
from hornc.model.marks import composed
from hornc.model.orthography import Orthography

_MOST_MARKS = 3  # On one letter.


def letters_read(grammar: CompiledGrammar) -> dict[str, list[str]]:
    """For each string of units, the letters that are read as it. Marks that are ignored have none."""
    orthography, found = grammar.orthography, defaultdict(list)
    letters = {composed(text): units for text, units in orthography.readings.items()}
    for text, units in (dict(_clusters(orthography, letters)) | letters).items():
        small = orthography.in_small_letters(units.encode("latin-1")).decode("latin-1")
        for reading in dict.fromkeys((units, small)):
            found[reading].append(text)
    return found


def letters_written(grammar: CompiledGrammar) -> dict[str, list[str]]:
    """The same, with only the usual letter for each."""
    writing, alphabet, orthography = grammar.description.writing, grammar.alphabet, grammar.orthography
    names = "".join(
        name for name, code in alphabet.codes.items() if code not in writing.unwritten + writing.abstract
    )
    characters = unicodedata.normalize("NFD" if writing.decomposed else "NFC", names)
    texts = [letter.text for letter in writing.letters] or characters
    letters = {
        text: tape.decode("latin-1") for text in map(composed, texts) if (tape := orthography.read(text))
    }
    return {units: [text] for text, units in reversed([*letters.items(), *_clusters(orthography, letters)])}


def _clusters(orthography: Orthography, letters: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each letter with marks that cannot be read one by one, and its units."""
    marks = [text for text in letters if is_combining(text[0])]
    clusters = dict.fromkeys(letters, False)  # Each with whether NFC or foma joins it.
    for _ in range(_MOST_MARKS):
        longer: dict[str, bool] = {}
        for start, is_joined in clusters.items():
            for mark in marks:
                text = composed(start + mark)
                joins = is_joined and bool(unicodedata.combining(mark[0]))
                joins = joins or text != start + mark or bool(DIACRITIC.match(mark))
                if joins or unicodedata.combining(mark[0]):  # A later mark may move before this one.
                    longer[text] = joins or longer.get(text, False)
        clusters = longer
        for text in (text for text, is_joined in clusters.items() if is_joined):
            if tape := orthography.read(text):
                yield text, tape.decode("latin-1")


class LongestMatch:
    """Keeps the letters that hornc would choose: after `s`, no `e` may follow if `se` has a letter.

    A state is what must not come next.
    """

    def __init__(self, letters: Iterable[str]) -> None:
        self._extensions: dict[str, set[str]] = defaultdict(set)
        for units in letters:
            for i in range(1, len(units)):
                self._extensions[units[:i]].add(units[i:])
        self.after = functools.cache(self._after)

    def _after(self, barred: frozenset[str], units: str) -> frozenset[str] | None:
        """None if the letter cannot come here."""
        if any(map(units.startswith, barred)):
            return None
        return frozenset(
            {rest[len(units) :] for rest in barred if rest.startswith(units)} | self._extensions[units]
        )
