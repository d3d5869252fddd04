"""Which of the lexemes' tastes in varieties are worth a row of the ranking table."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

_COMMONEST = 1000  # These are kept for the sake of words that the corpus lacks.
_LEAST_COST = 0.3

Key = tuple[int, int]  # A lexeme and a variety.
Contest = list[tuple[Key, float]]  # A word's readings, each with its cost before tastes.


def notable_tastes(
    costs: Mapping[Key, float], counts: Mapping[Key, float], contests: Sequence[Contest]
) -> dict[Key, float]:
    """The commonest, and as many more as it takes for every word to keep its best reading."""
    marked = [key for key, cost in costs.items() if abs(cost) >= _LEAST_COST]
    kept = {key: costs[key] for key in sorted(marked, key=lambda key: -counts[key])[:_COMMONEST]}
    winners = [_winner(contest, costs) for contest in contests]
    size = math.inf
    while len(kept) != size:
        size = len(kept)
        for contest, winner in zip(contests, winners, strict=True):
            if (usurper := _winner(contest, kept)) != winner:
                kept |= {winner: costs[winner], usurper: costs[usurper]}
    return kept


def _winner(contest: Contest, costs: Mapping[Key, float]) -> Key:
    return min(contest, key=lambda reading: reading[1] + costs.get(reading[0], 0))[0]
