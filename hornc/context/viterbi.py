"""The Viterbi search for the best sequence of tags, which the CRF and the hidden Markov models share.

Here the second word alone prefers tag 0, but a change of tag costs more than that gains:

>>> scores = [[(0, 0.0), (1, 5.0)], [(0, 1.0), (1, 0.0)]]
>>> best_path(scores, [[0, -2], [-2, 0], [0, 0]].__getitem__, size=2)
([1, 1], 5.0)
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from operator import itemgetter
from typing import TypeAlias

TagScores = Sequence[tuple[int, float]]
"""The tags that a word may have, by number, each with its score."""

ONE_SENTENCE = (slice(None),)
"""Many sentences are handled at once, as their words and the span of each. This span takes in all words."""

_Backpointers: TypeAlias = "tuple[int, _Backpointers] | None"
_NO_PATH = (-math.inf, None)


def best_path(
    columns: Iterable[TagScores], transitions: Callable[[int], Sequence[float]], size: int, order: int = 1
) -> tuple[list[int], float]:
    """The sequence of tags with the highest sum of scores, and that sum.

    A history is the last `order` tags as the digits of a number in base `size + 1`, where the digit
    `size` is the start of the sentence. `transitions` gives the score of each tag after a history.
    """
    base = size + 1
    kept = base ** (order - 1)
    paths: dict[int, tuple[float, _Backpointers]] = {base**order - 1: (0.0, None)}
    for column in columns:
        longer: dict[int, tuple[float, _Backpointers]] = {}
        for history, (so_far, path) in paths.items():
            row, shifted = transitions(history), history % kept * base
            for tag, score in column:
                total = so_far + row[tag] + score
                best, _ = longer.get(shifted + tag, _NO_PATH)
                if total > best:
                    longer[shifted + tag] = total, (tag, path)
        paths = longer
    total, path = max(paths.values(), key=itemgetter(0))
    tags = []
    while path is not None:
        tag, path = path
        tags.append(tag)
    return tags[::-1], total
