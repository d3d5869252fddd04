"""The transducer itself.

Most arcs of a morphology do the same thing for every consonant. So an arc's strings may hold the
symbol `EACH`, and the arc then stands for one arc for each symbol in its range. This keeps networks
several times smaller while they are being composed.

Rules split a state into many that differ in a few arcs. So arcs are kept in one table and have no source, and
a state lists their numbers. What an operation works out about an arc then serves all the states that have it.

>>> arc_range = 1 << ord("b") | 1 << ord("s")
>>> list(instances(EACH, EACH + "e", arc_range))
[('b', 'be'), ('s', 'se')]
"""

from __future__ import annotations

import functools
import itertools
import operator
from collections.abc import Iterable, Iterator, Sequence

import attrs

from hornc.features.weights import Semiring

EACH = "\0"
RANGE_WIDTH = 0x100  # The symbols above, which are labels and markers, are never in a range.
START = 0

Arc = tuple[str, str, int, int, int, int]
"""Input, output, interned weight, cost, target and range. There are very many, so it is a bare
tuple, which is unpacked into names.

The range has a bit for each symbol that `EACH` stands for, and is 0 in an arc without it.
"""

_target_of = operator.itemgetter(4)


@functools.cache
def symbols_in(arc_range: int) -> str:
    return "".join(chr(code) for code in range(arc_range.bit_length()) if arc_range >> code & 1)


def instances(reads: str, writes: str, arc_range: int) -> Iterator[tuple[str, str]]:
    """The inputs and outputs of the plain arcs that an arc stands for."""
    for symbol in symbols_in(arc_range) or EACH:
        yield reads.replace(EACH, symbol), writes.replace(EACH, symbol)


@functools.lru_cache(maxsize=4096)
def _ranged(pairs: tuple[tuple[str, str], ...]) -> dict[tuple[str, str], int]:
    """Inputs and outputs that differ only in their first symbol share a range."""
    ranges: dict[tuple[str, str], int] = {}
    for reads, writes in pairs:
        if reads and ord(reads[0]) < RANGE_WIDTH:
            key = (reads.replace(reads[0], EACH), writes.replace(reads[0], EACH))
            ranges[key] = ranges.get(key, 0) | 1 << ord(reads[0])
        else:
            ranges[reads, writes] = 0
    return ranges


@attrs.define
class Fst:
    """A path relates its inputs to its outputs, under the product of its weights and sum of its costs."""

    semiring: Semiring
    arcs: list[Arc] = attrs.Factory(list)
    states: list[list[int]] = attrs.Factory(lambda: [[]])  # The numbers of each one's arcs.
    finals: set[int] = attrs.Factory(set)

    def add_state(self) -> int:
        self.states.append([])
        return len(self.states) - 1

    def arcs_of(self, state: int) -> Iterator[Arc]:
        return map(self.arcs.__getitem__, self.states[state])

    def add_arc(
        self,
        source: int,
        target: int,
        reads: str = "",
        writes: str = "",
        weight: int = Semiring.ONE,
        cost: int = 0,
    ) -> None:
        if weight != Semiring.ZERO:
            self.states[source].append(len(self.arcs))
            self.arcs.append((reads, writes, weight, cost, target, 0))

    def add_arcs(
        self,
        source: int,
        target: int,
        pairs: Iterable[tuple[str, str]],
        weight: int = Semiring.ONE,
        cost: int = 0,
        label: str = "",
    ) -> None:
        """Add an arc for each input and output. A `label` is read after the input."""
        if weight != Semiring.ZERO:
            for (reads, writes), arc_range in _ranged(tuple(pairs)).items():
                self.states[source].append(len(self.arcs))
                self.arcs.append((reads + label, writes, weight, cost, target, arc_range))

    def targets(self) -> list[int]:
        """The target of each arc in the table."""
        return list(map(_target_of, self.arcs))

    def entering(self) -> list[list[int]]:
        """For each state, the arcs that lead to it."""
        arcs: list[list[int]] = [[] for _ in self.states]
        for arc, target in enumerate(self.targets()):
            arcs[target].append(arc)
        return arcs

    @property
    def size(self) -> int:
        """The number of plain arcs."""
        sizes = [arc_range.bit_count() or 1 for _, _, _, _, _, arc_range in self.arcs]
        return sum(map(sizes.__getitem__, itertools.chain.from_iterable(self.states)))


def union(fsts: Sequence[Fst]) -> Fst:
    """One transducer for all that these accept. None of them may accept at its start."""
    result = Fst(Semiring(fsts[0].semiring.space))
    for fst in fsts:
        offset, weights = len(result.states), list(map(result.semiring.intern, fst.semiring.weights))
        numbers = list(range(len(result.arcs), len(result.arcs) + len(fst.arcs)))
        result.arcs += [(a, b, weights[w], cost, to + offset, each) for a, b, w, cost, to, each in fst.arcs]
        result.states += [list(map(numbers.__getitem__, arcs)) for arcs in fst.states]
        result.states[START] += result.states[offset]
        result.finals |= {state + offset for state in fst.finals}
    return result
