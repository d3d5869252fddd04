"""Tagging with a conditional random field's weights. Only training needs python-crfsuite."""

from __future__ import annotations

import functools
import struct
from collections.abc import Iterable, Sequence
from operator import add, sub

from hornc.context.clues import EDGE, OFFSETS, Outline, clues_by_offset, joint_clues, outline_of
from hornc.context.evidence import Evidence, Word
from hornc.context.model import Model
from hornc.context.viterbi import Column, best_path

_LANE = 32  # Bits.
_REACH = max(OFFSETS)


class Crf:
    """A clue's weights for all the tags are the lanes of one integer, so one addition scores them all."""

    def __init__(self, model: Model, evidence: Evidence) -> None:
        self._tags, self._evidence = model.tags, evidence
        shifts = {tag: _LANE * number for number, tag in enumerate(model.tags)}
        self._weights = {
            clue: sum([weight << shifts[tag] for tag, weight in row.items()])
            for clue, row in model.clues.items()
        }
        self._lanes = struct.Struct(f"<{len(shifts)}I")
        self._zero = sum(1 << (shift + _LANE - 1) for shift in shifts.values())  # No lane goes negative.
        self._ones = self._zero >> (_LANE - 1)
        self._mask = (1 << _LANE * len(shifts)) - 1
        rows = [model.transitions.get(tag, {}) for tag in model.tags]
        self._transitions = [[row.get(tag, 0) for tag in model.tags] for row in [*rows, {}]]
        self._edge = self._scored(EDGE)
        self._word = functools.lru_cache(maxsize=50_000)(lambda text: self._scored(evidence.word(text)))
        self._leeway = functools.cache(self._most_regained)

    def tag(self, words: Sequence[str]) -> list[str]:
        padded = [*[self._edge] * _REACH, *map(self._word, words), *[self._edge] * _REACH]
        totals = list(map(self._sum, joint_clues([word for word, _ in padded[_REACH:-_REACH]])))
        for index, offset in enumerate(OFFSETS):
            totals = list(map(add, totals, [scores[index] for _, scores in padded[_REACH + offset :]]))
        path, _ = best_path(map(self._column, totals), self._transitions.__getitem__, len(self._tags))
        return [self._tags[number] for number in path]

    def _scored(self, word: Word) -> tuple[Outline, tuple[int, ...]]:
        return outline_of(word), tuple(map(self._sum, clues_by_offset(word)))

    def _sum(self, clues: Iterable[str]) -> int:
        return sum(filter(None, map(self._weights.get, clues)))

    def _column(self, total: int) -> Column:
        """Leaves out each tag that is too far behind the best for any neighbours to make up for it."""
        scores = self._lanes.unpack(((total + self._zero) & self._mask).to_bytes(self._lanes.size, "little"))
        best = max(scores)
        leader = scores.index(best)
        # A lane keeps its top bit if the tag's score and leeway together reach the best score.
        hopeful = (total + self._leeway(leader) - best * self._ones) & self._zero
        column = []
        while hopeful:
            lowest = hopeful & -hopeful
            tag = lowest.bit_length() // _LANE - 1
            column.append((tag, scores[tag] - best))
            hopeful ^= lowest
        return column

    def _most_regained(self, best: int) -> int:
        """In each tag's lane, the most that the transitions into it and out of it can gain on `best`."""
        rows = self._transitions
        gains = (
            max(row[tag] - row[best] for row in rows) + max(0, *map(sub, rows[tag], rows[best]))
            for tag in range(len(self._tags))
        )
        return 2 * self._zero + sum(gain << _LANE * tag for tag, gain in enumerate(gains))
