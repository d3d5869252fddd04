"""The Viterbi search, which both kinds of model share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TypeAlias

Column = Sequence[tuple[int, float]]
"""The tags that a word may have, by number, each with its score."""

_Path: TypeAlias = "tuple[int, _Path] | None"


def best_path(
    columns: Iterable[Column], transitions: Callable[[int], Sequence[float]], size: int, order: int = 1
) -> tuple[list[int], float]:
    """The sequence of tags with the highest sum of scores, and that sum.

    A history is the last `order` tags as the digits of a number in base `size + 1`, where the digit
    `size` is the start of the sentence. `transitions` gives the score of each tag after a history.
    """
    base = size + 1
    kept = base ** (order - 1)
    paths: dict[int, tuple[float, _Path]] = {base**order - 1: (0.0, None)}
    for column in columns:
        longer: dict[int, tuple[float, _Path]] = {}
        for history, (so_far, path) in paths.items():
            row, shifted = transitions(history), history % kept * base
            for tag, score in column:
                total = so_far + row[tag] + score
                rival = longer.get(shifted + tag)
                if rival is None or total > rival[0]:
                    longer[shifted + tag] = total, (tag, path)
        paths = longer
    total, path = max(paths.values(), key=lambda scored: scored[0])
    tags = []
    while path is not None:
        tag, path = path
        tags.append(tag)
    return tags[::-1], total
