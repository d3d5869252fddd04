"""What a writer may have meant: the tapes one spelling error away from a word, with the cost of the error.

>>> from hornc.loading import load_engine
>>> grammar = load_engine("am").grammar
>>> read, edits = grammar.orthography.read, Edits(grammar.orthography, grammar.description.errors.costs)
>>> read("ምክንያት") in edits.of(read("ምክኒያት")).tapes
True

The tapes of many words are looked up as one sorted batch. So the network is searched once up to each edit,
and only the branches that are still alive go on from there.
"""

from __future__ import annotations

import itertools
import operator
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hornc.memo import Memo, weakly
from hornc.model.misspellings import ALIKE, DOUBLED, EXTRA, MISSING, REPLACED, SAME_ROW, SWAPPED, ErrorCost
from hornc.model.orthography import Orthography


class Respellings(NamedTuple):
    """A tape may come twice, by different errors."""

    tapes: list[bytes]
    costs: list[int]

    @classmethod
    def cheapest(cls, pairs: Iterable[tuple[bytes, int]]) -> Respellings:
        """Each tape once, in order."""
        costs = dict(sorted(pairs, key=operator.itemgetter(1), reverse=True))
        return cls(tapes := sorted(costs), list(map(costs.__getitem__, tapes)))


class Edits:
    def __init__(self, orthography: Orthography, costs: Sequence[ErrorCost]) -> None:
        self._orthography = orthography
        self._rows = {x.symbols.encode("latin-1"): x.heading for x in orthography.letters}
        self._in_row: dict[str | None, list[bytes]] = defaultdict(list)
        for letter, row in self._rows.items():
            self._in_row[row].append(letter)
        spelt = {units.encode("latin-1") for units in orthography.readings.values() if units}
        spelt = {units for units in spelt if len(orthography.spell(units.decode("latin-1")) or ()) == 1}
        self._letter = re.compile(b"|".join(map(re.escape, sorted(spelt, key=len, reverse=True))))
        self._costs = [(cost, self._letters(cost)) for cost in costs]
        self._anywhere = {c.kind: c.cost for c in sorted(costs, key=lambda c: -c.cost) if not c.among}
        self._in_place_of = Memo(weakly(self._replacements))
        self._insertions = Respellings.cheapest(
            (x, c.cost) for c in costs if c.kind == MISSING for x in self._letters(c)
        )
        self._spellings = [  # Those of several letters, such as a digraph, are looked for in the whole word.
            (typed, meant, cost.cost)
            for cost in costs
            if cost.kind == ALIKE and not self._is_within_letters(cost)
            for typed, meant in itertools.permutations(self._letters(cost), 2)
            if typed not in self._rows
        ]

    def letters_in(self, tape: bytes) -> list[bytes]:
        """Empty if the script cannot spell the tape."""
        letters = self._letter.findall(tape)
        return letters if sum(map(len, letters)) == len(tape) else []

    def of(self, tape: bytes) -> Respellings:
        inserted, insertion_costs = self._insertions
        tapes, costs = ([tape + letter for letter in inserted], insertion_costs.copy()) if tape else ([], [])
        start, following = len(tape), b""
        for letter in reversed(self.letters_in(tape)):
            after, start = tape[start:], start - len(letter)
            before, (meant, prices) = tape[:start], self._in_place_of[letter]
            tapes += [before + other + after for other in meant]
            costs += prices
            for typed, other, cost in self._spellings:
                if tape.startswith(typed, start):
                    tapes.append(before + other + tape[start + len(typed) :])
                    costs.append(cost)
            if following == letter and DOUBLED in self._anywhere:
                tapes.append(before + after)
                costs.append(self._anywhere[DOUBLED])
            elif following and SWAPPED in self._anywhere:
                tapes.append(before + following + letter + after[len(following) :])
                costs.append(self._anywhere[SWAPPED])
            following = letter
        return Respellings(tapes, costs)

    def _replacements(self, typed: bytes) -> Respellings:
        """What one letter may stand for: nothing if it is an extra one, and two if one is missing."""
        found = [(missing + typed, cost) for missing, cost in zip(*self._insertions, strict=True)]
        for cost, among in self._costs:
            if cost.kind == REPLACED:
                meant: Iterable[bytes] = self._rows
            elif cost.kind == SAME_ROW:
                meant = self._in_row[self._rows.get(typed)]
            elif cost.kind == ALIKE and self._is_within_letters(cost):
                pairs = itertools.permutations(among, 2)
                meant = filter(
                    self._rows.__contains__, (typed.replace(a, b) if a else typed + b for a, b in pairs)
                )
            elif cost.kind in (ALIKE, EXTRA) and typed in among:
                meant = among if cost.kind == ALIKE else [b""]
            else:
                continue
            found += [(letter, cost.cost) for letter in meant if letter != typed]
        return Respellings.cheapest(found)

    def _letters(self, cost: ErrorCost) -> list[bytes]:
        return [self._orthography.units(symbols).encode("latin-1") for symbols in cost.among] or [*self._rows]

    def _is_within_letters(self, cost: ErrorCost) -> bool:
        return cost.within_letters and self._orthography.has_script
