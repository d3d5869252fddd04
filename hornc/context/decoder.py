"""The arithmetic of a CRF: summing the weights of features, and finding the best tags for a sentence.

This is the reference for kernel/decoder.h. Here the second of two words takes tag 1 after `w=a`:

>>> decoder = PythonDecoder(["-1w=a"], [1], [1], [5], [0] * 6, 2)
>>> edge, a = decoder.scores([""] * 5), decoder.scores(["", "\\n-1w=a", "", "", ""])
>>> decoder.best_tags([edge, edge, a, edge, edge, edge], ["", ""])
[0, 1]
"""

from __future__ import annotations

import struct
from collections.abc import Sequence
from itertools import islice
from operator import add, sub
from typing import Any

from hornc.context.model import TaggerModel
from hornc.context.tables import PackedTable
from hornc.context.viterbi import TagScores, best_path
from hornc.extension import usable_kernel
from hornc.memo import remembered

OFFSETS = (0, -1, 1, -2, 2)
"""The neighbours that a word's tag depends on, with the word itself."""

_LANE = 32  # Bits.


def features_in(text: str) -> list[str]:
    """Each has a line break before it."""
    return text.split("\n")[1:]


def decoder_for(model: TaggerModel) -> PythonDecoder:
    kernel, features = usable_kernel()[0], PackedTable.of(model.features, model.tags).columns
    # The last row is for the start of a sentence.
    rows = [*(model.transitions.get(tag, {}) for tag in model.tags), {}]
    transitions = [row.get(tag, 0) for row in rows for tag in model.tags]
    decoder: PythonDecoder = (kernel.Decoder if kernel else PythonDecoder)(
        *features, transitions, len(model.tags)
    )
    return decoder


class PythonDecoder:
    """A feature's weights for all tags are packed into the lanes of one integer, and added at once."""

    def __init__(
        self,
        features: list[str],
        sizes: list[int],
        tags: list[int],
        weights: list[int],
        transitions: list[int],
        tag_count: int,
        /,
    ) -> None:
        shifted = (weight << _LANE * tag for tag, weight in zip(tags, weights, strict=True))
        self._weights = {name: sum(islice(shifted, size)) for name, size in zip(features, sizes, strict=True)}
        self._transitions = [transitions[i : i + tag_count] for i in range(0, len(transitions), tag_count)]
        self._lanes = struct.Struct(f"<{tag_count}I")
        self._ones = sum(1 << _LANE * tag for tag in range(tag_count))
        self._zero = self._ones << _LANE - 1  # No lane goes negative.
        self._mask = (1 << _LANE * tag_count) - 1

    def scores(self, features: list[str], /) -> Any:
        """What `best_tags` needs of a word, from the text of its features for each offset."""
        return tuple(map(self._sum, features))

    def best_tags(self, words: Sequence[Any], joint: list[str], /) -> list[int]:
        """`words` are scores, with the edge's twice at each end. `joint` has each word's other features."""
        totals = list(map(self._sum, joint))
        for index, offset in enumerate(OFFSETS):
            totals = list(map(add, totals, [scores[index] for scores in words[max(OFFSETS) + offset :]]))
        return best_path(
            map(self._column, totals), self._transitions.__getitem__, len(self._transitions) - 1
        )[0]

    def _sum(self, features: str) -> int:
        return sum(filter(None, map(self._weights.get, features_in(features))))

    def _column(self, total: int) -> TagScores:
        """Leaves out each tag that is too far behind the best for any neighbours to make up for it."""
        scores = self._lanes.unpack(((total + self._zero) & self._mask).to_bytes(self._lanes.size, "little"))
        best = max(scores)
        leader = scores.index(best)
        # A lane keeps its top bit if the tag's score and leeway together reach the best score.
        in_reach = (total + self._most_regained(leader) - best * self._ones) & self._zero
        column = []
        while in_reach:
            lowest = in_reach & -in_reach
            tag = lowest.bit_length() // _LANE - 1
            column.append((tag, scores[tag] - best))
            in_reach ^= lowest
        return column

    @remembered()
    def _most_regained(self, best: int) -> int:
        """In each tag's lane, the most that the transitions into it and out of it can gain on `best`."""
        rows = self._transitions
        gains = (
            max(row[tag] - row[best] for row in rows) + max(0, *map(sub, rows[tag], rows[best]))
            for tag in range(len(rows) - 1)
        )
        return 2 * self._zero + sum(gain << _LANE * tag for tag, gain in enumerate(gains))
