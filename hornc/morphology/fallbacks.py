"""The ways to find a word's readings. The analyser tries them in order, until one finds something.

Each takes many words and their tapes, as words that start alike share the first steps of their search. It
gives a list of paths for each tape, or None where the search was too long.
"""

from __future__ import annotations

import functools
import itertools
import re
import sys
from collections.abc import Iterator, Sequence
from typing import Protocol

from hornc.features.space import LENIENT, LISTED, SHAPE, STANDARD, USAGE, VARIANT, unpack
from hornc.lookup.compiled import CompiledGrammar
from hornc.lookup.paths import AcceptingPath
from hornc.model.arrays import COST_SCALE, LENIENT_COST, NONE, SURFACE
from hornc.model.misspellings import ErrorCost
from hornc.morphology.edits import Edits, Respellings
from hornc.morphology.feature_views import TagReader

MOST_GUESSES = 6
_BEAM = 7 * COST_SCALE  # A guess that costs this much more than the best is a thousand times less likely.
_MOST_SHORTENINGS = 16
_MOST_EDITED = 1_000_000  # The squared lengths of about 4,000 ordinary words.
_DRAWN_OUT = re.compile(r"(.)\1\1(?:\1|$)")  # Inside a word, three alike may be two letters swapped.

Found = Sequence[list[AcceptingPath] | None]


class Fallback(Protocol):
    def paths(self, words: list[str], tapes: list[bytes]) -> Found: ...


class ListedWords:
    """Words whose root is in the lexicon, in a standard or a variant spelling: ልጆች is ልጅ and a plural."""

    def __init__(self, grammar: CompiledGrammar) -> None:
        self._grammar, self.vector = grammar, grammar.space.pack(grammar.space.only(USAGE, STANDARD, VARIANT))

    def paths(self, words: list[str], tapes: list[bytes]) -> Found:
        return self._grammar.walk_all(SURFACE, tapes, 0, self.vector, False, NONE, sys.maxsize)


class SmallLetters:
    """Another fallback again, for a word with a capital that is also a symbol, as A may be in `Ankara`."""

    def __init__(self, grammar: CompiledGrammar, fallback: Fallback) -> None:
        self._folded, self._fallback = grammar.orthography.in_small_letters, fallback

    def paths(self, words: list[str], tapes: list[bytes]) -> Found:
        return self._fallback.paths(
            words, [b"" if (small := self._folded(tape)) == tape else small for tape in tapes]
        )


class Respelling:
    """Looks up other tapes in the place of a word's own, and marks what it finds as not standard."""

    def __init__(self, grammar: CompiledGrammar, costs: Sequence[ErrorCost], usage: str) -> None:
        self._listed = ListedWords(grammar)
        self._space = grammar.space
        self._orthography = grammar.orthography
        self._costs, self._usage = costs, grammar.space.fields[USAGE]
        self._mark = self._usage.bits[usage]

    @functools.cached_property
    def edits(self) -> Edits:
        return Edits(self._orthography, self._costs)

    def known(self, respellings: Respellings) -> list[AcceptingPath]:
        """The listed readings of these tapes, each with its tape's lowest cost added."""
        return self.known_for_each([respellings])[0]

    def known_for_each(self, words: list[Respellings]) -> list[list[AcceptingPath]]:
        tapes = sorted(itertools.chain.from_iterable(word.tapes for word in words))
        found = self._listed.paths([], tapes)
        listed, results = dict(itertools.compress(zip(tapes, found, strict=True), found)), []
        for tapes, costs in words:
            hits = itertools.compress(zip(costs, tapes, strict=True), map(listed.__contains__, tapes))
            cheapest = {tape: extra for extra, tape in sorted(hits, reverse=True)}
            results.append(
                [
                    AcceptingPath(path.cost + extra, *path[1:])
                    for tape, extra in cheapest.items()
                    for path in listed[tape] or ()
                ]
            )
        return results

    def marked(self, paths: list[AcceptingPath]) -> list[AcceptingPath]:
        pack, others = self._space.pack, ~self._usage.mask
        best = sorted(paths)[:MOST_GUESSES]
        return [
            AcceptingPath(cost, entry, text, pack(unpack(vector) & others | self._mark), arcs)
            for cost, entry, text, vector, arcs in best
        ]


class LengthenedWords(Respelling):
    """Listed words with a letter drawn out for emphasis: በጣምምምም, `baayyeeee`. They count as variants."""

    def paths(self, words: list[str], tapes: list[bytes]) -> Found:
        return [
            self._shortened(tape) if _DRAWN_OUT.search(word) else []
            for word, tape in zip(words, tapes, strict=True)
        ]

    def _shortened(self, tape: bytes) -> list[AcceptingPath]:
        runs = ((letter, len(list(run))) for letter, run in itertools.groupby(self.edits.letters_in(tape)))
        # One letter too many is as likely a typing error, so at least two are taken off.
        options = [
            [letter * n for n in (1, 2) if n <= count - 2] or [letter * count] for letter, count in runs
        ]
        tapes = itertools.islice(map(b"".join, itertools.product(*options)), _MOST_SHORTENINGS)
        return self.marked(self.known(Respellings.cheapest((tape, self._costs[0].cost) for tape in tapes)))


class Corrections(Respelling):
    """Listed words that are one spelling error away: ምክኒያት for ምክንያት."""

    def paths(self, words: list[str], tapes: list[bytes]) -> Found:
        found: list[list[AcceptingPath]] = []
        for batch in _in_small_batches(tapes):
            found += map(self.marked, self.known_for_each(list(map(self.edits.of, batch))))
        return found


def _in_small_batches(tapes: list[bytes]) -> Iterator[list[bytes]]:
    """The edits of a tape take room by the square of its length, and text with no spaces has long ones."""
    start = size = 0
    for end, tape in enumerate(tapes, 1):
        size += len(tape) ** 2
        if size > _MOST_EDITED or end == len(tapes):
            yield tapes[start:end]
            start, size = end, 0


class LenientSpellings:
    """Listed words with one error that a `lenient` rule describes: Oromo `dubate` for `dubbate`."""

    def __init__(self, grammar: CompiledGrammar, start: int) -> None:
        self._grammar, self._start = grammar, start
        self._vector = grammar.space.pack(grammar.space.only(USAGE, LENIENT))

    def paths(self, words: list[str], tapes: list[bytes]) -> Found:
        return list(map(self._corrected, tapes))

    def _corrected(self, tape: bytes) -> list[AcceptingPath]:
        """Undo one rule in each possible way, and look the results up."""
        walk, units, paths = self._grammar.walk, self._grammar.orthography.units, []
        undone = walk(SURFACE, tape, self._start, self._vector, False, NONE, sys.maxsize) or []
        for word, vector in dict.fromkeys((units(way.text.decode("latin-1")), way.vector) for way in undone):
            found = walk(SURFACE, word.encode("latin-1"), 0, vector, False, NONE, MOST_GUESSES) or []
            paths += [path._replace(cost=path.cost + LENIENT_COST) for path in found]
        return sorted(paths)[:MOST_GUESSES]


class Guesser:
    """Words whose root fits a `guess` pattern: ዞርቢቶች is the plural of a noun ዞርቢት that nobody listed."""

    def __init__(self, grammar: CompiledGrammar, most: int = MOST_GUESSES) -> None:
        self._grammar, self._space, self._most = grammar, grammar.space, most
        shape, accepted = self._space.fields[SHAPE], self._space.only(USAGE, STANDARD, VARIANT)
        self._guessable = shape.narrow(accepted, ~shape.bits[LISTED])
        self._standard = self._space.fields[USAGE].bits[STANDARD]

    def paths(self, words: list[str], tapes: list[bytes]) -> Found:
        vector = self._space.pack(self._guessable)
        found = self._grammar.walk_all(SURFACE, tapes, 0, vector, True, NONE, self._most + MOST_GUESSES)
        # A word with too many guesses to search through has no useful one.
        return [self._without_variants(guesses or [])[: self._most] for guesses in found]

    def with_features(self, tape: bytes, vector: int, most: int) -> list[AcceptingPath]:
        if not self._space.consistent(vector := vector & self._guessable):
            return []
        return self._grammar.walk(SURFACE, tape, 0, self._space.pack(vector), True, NONE, most) or []

    def _without_variants(self, guesses: list[AcceptingPath]) -> list[AcceptingPath]:
        """Drop a guess that needs a variant spelling, if a root as long gives the same reading with none."""
        variants = {guess for guess in guesses if not unpack(guess.vector) & self._standard}
        if not variants:
            return guesses
        readings = {g: (len(g.text), unpack(g.vector) & self._space.distinguishing) for g in guesses}
        standard = {reading for guess, reading in readings.items() if guess not in variants}
        return [guess for guess in guesses if guess not in variants or readings[guess] not in standard]


class Competition:
    """Several fallbacks on one scale, so that a correction, a name and a new word compete by cost."""

    def __init__(self, grammar: CompiledGrammar, fallbacks: list[Fallback]) -> None:
        self._fallbacks, self._capital_cost = fallbacks, grammar.orthography.conventions.capitals
        tags = TagReader(grammar.description.upos, grammar.space)
        self._is_name = functools.lru_cache(20_000)(lambda v: next(iter(tags.tags(unpack(v))), "") == "PROPN")

    def paths(self, words: list[str], tapes: list[bytes]) -> Found:
        found = zip(*(fallback.paths(words, tapes) for fallback in self._fallbacks), strict=True)
        return [
            self._best(word, [p for paths in each for p in paths or ()])
            for word, each in zip(words, found, strict=True)
        ]

    def _best(self, word: str, paths: list[AcceptingPath]) -> list[AcceptingPath]:
        if self._capital_cost:
            has_capital = word[:1].isupper()
            paths = [
                path
                if self._is_name(path.vector) == has_capital
                else path._replace(cost=path.cost + self._capital_cost)
                for path in paths
            ]
        distinct: dict[tuple[int, bytes, bytes], AcceptingPath] = {}
        for path in sorted(paths):
            distinct.setdefault((path.entry, path.text, path.vector), path)
        ranked = list(distinct.values())[:MOST_GUESSES]
        return [path for path in ranked if path.cost - ranked[0].cost <= _BEAM]
