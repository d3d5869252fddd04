"""What a writer may have meant: the tapes one spelling error away from a word, with the cost of the error.

>>> from hornc.loading import load_engine
>>> grammar = load_engine("am").grammar
>>> read, edits = grammar.orthography.read, Edits(grammar.orthography, grammar.description.errors.costs)
>>> read("ምክንያት") in edits.of(edits.letters_in(read("ምክኒያት")))
True

The tapes are looked up as one sorted batch. So the network is searched once up to each edit, and only the
branches that are still alive go on from there.
"""

from __future__ import annotations

import itertools
import operator
from collections.abc import Iterable, Sequence

from hornc.memo import Memo, weakly
from hornc.model.misspellings import ALIKE, DOUBLED, EXTRA, MISSING, REPLACED, SAME_ROW, SWAPPED, ErrorCost
from hornc.model.orthography import Orthography

_Costs = dict[bytes, int]


class Edits:
    def __init__(self, orthography: Orthography, costs: Sequence[ErrorCost]) -> None:
        self._orthography, self._costs = orthography, costs
        self._rows = {x.symbols.encode("latin-1"): x.heading for x in orthography.letters}
        self._anywhere = {c.kind: c.cost for c in sorted(costs, key=lambda c: -c.cost) if not c.among}
        self._in_place_of = Memo(weakly(self._replacements))
        self._insertions = _cheapest(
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
        return [x.symbols.encode("latin-1") for x in self._orthography.spell(tape.decode("latin-1")) or ()]

    def of(self, letters: list[bytes]) -> _Costs:
        tape, start = b"".join(letters), 0
        found = [(tape + letter, cost) for letter, cost in self._insertions.items()]
        for letter, following in itertools.zip_longest(letters, letters[1:]):
            before, rest, after = tape[:start], tape[start:], tape[start + len(letter) :]
            found += [(before + meant + after, cost) for meant, cost in self._in_place_of[letter].items()]
            found += [(before + meant + rest, cost) for meant, cost in self._insertions.items()]
            found += [
                (before + b + rest[len(a) :], cost) for a, b, cost in self._spellings if rest.startswith(a)
            ]
            if following == letter and DOUBLED in self._anywhere:
                found.append((before + after, self._anywhere[DOUBLED]))
            elif following and SWAPPED in self._anywhere:
                found.append((before + following + letter + after[len(following) :], self._anywhere[SWAPPED]))
            start += len(letter)
        return _cheapest(found)

    def _replacements(self, typed: bytes) -> _Costs:
        """What one letter may stand for, which is nothing if it is an extra one."""
        found = []
        for cost in self._costs:
            if cost.kind == REPLACED:
                meant: Iterable[bytes] = self._rows
            elif cost.kind == SAME_ROW:
                meant = (letter for letter, row in self._rows.items() if row == self._rows.get(typed))
            elif cost.kind == ALIKE and self._is_within_letters(cost):
                pairs = itertools.permutations(self._letters(cost), 2)
                meant = filter(
                    self._rows.__contains__, (typed.replace(a, b) if a else typed + b for a, b in pairs)
                )
            elif cost.kind in (ALIKE, EXTRA) and typed in self._letters(cost):
                meant = self._letters(cost) if cost.kind == ALIKE else [b""]
            else:
                continue
            found += [(letter, cost.cost) for letter in meant if letter != typed]
        return _cheapest(found)

    def _letters(self, cost: ErrorCost) -> list[bytes]:
        return [self._orthography.units(symbols).encode("latin-1") for symbols in cost.among] or [*self._rows]

    def _is_within_letters(self, cost: ErrorCost) -> bool:
        return cost.within_letters and self._orthography.has_script


def _cheapest(pairs: Iterable[tuple[bytes, int]]) -> _Costs:
    return dict(sorted(pairs, key=operator.itemgetter(1), reverse=True))
