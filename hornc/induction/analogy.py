"""Choosing between entries that give the same forms, by what is commonest among those that are certain.

Turkish `kitap` and `kitaplar` do not show whether the `p` softens before a vowel. If it does in most roots
that end alike and are about as long, it is taken to do so here. Each estimate is interpolated with that from
a wider set of roots (Witten and Bell 1991).
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import attrs

from hornc.features.space import SHAPE, Field
from hornc.features.weights import hull
from hornc.morphology.root_search import PossibleEntry, RootSearch

_LONG = 6  # Roots of this many symbols or more count as equally long.
_TRUST = 1  # How many roots the wider estimate is worth, besides one for each outcome.
_FOR_THE_DEFAULT = 0.8  # How likely the default value is, with no evidence.


@attrs.frozen
class _Event:
    """One fact about an entry, and what it may depend on, the most telling thing first."""

    outcome: object
    context: tuple[object, ...]
    prior: float


class Analogy:
    def __init__(self, search: RootSearch, possible: Sequence[list[PossibleEntry]]) -> None:
        """`possible` has the tied entries of each lemma."""
        self._search, self._shape = search, search.space.fields[SHAPE]
        self._symbols = len(search.lexicons.reader.alphabet.codes)
        self._counts: dict[tuple[object, ...], Counter[object]] = defaultdict(Counter)
        used = {entry.lexicon for tied in possible for entry in tied}
        listed = [
            [PossibleEntry(x.lexicon, x.root, hull(x.stems[0].weight))]
            for x in search.lexicons.lexemes
            if x.lexicon in used and x.stems[0].symbols == x.root and x.stems[0].weight
        ]
        needed = (set.intersection(*map(self._oddities, tied)) for tied in (*listed, *possible) if tied)
        self._attested = set().union(*needed)
        for tied in map(self._plausible, filter(None, (*listed, *possible))):
            self._learn(tied)

    def ranked(self, tied: list[PossibleEntry]) -> list[PossibleEntry]:
        """The likeliest first, each with a value for every lexical feature."""
        entries = dict.fromkeys(map(self._completed, self._plausible(tied)))
        return sorted(entries, key=self._cost) if len(entries) > 1 else list(entries)

    def _oddities(self, entry: PossibleEntry) -> set[object]:
        """Its symbols that no word shows, each with its place, and its shape if the row must name it."""
        last, shape = len(entry.root) - 1, entry.vector & self._shape.mask
        odd: set[object] = {
            (entry.lexicon, shape, symbol, min(last - place, 2))
            for place, symbol in enumerate(entry.root)
            if symbol in self._search.unseen
        }
        return odd if self._search.has_usual_shape(entry) else odd | {(entry.lexicon, shape)}

    def _plausible(self, tied: list[PossibleEntry]) -> list[PossibleEntry]:
        """`gAl` would do as well as `gel`, but no root has needed an `A`."""
        if len(tied) < 2:
            return tied
        counts = [len(self._oddities(entry) - self._attested) for entry in tied]
        fewest = min(counts)
        return [entry for entry, count in zip(tied, counts, strict=True) if count == fewest]

    def _learn(self, tied: list[PossibleEntry]) -> None:
        """Only what the tied entries agree on is evidence."""
        merged = attrs.evolve(tied[0], vector=hull(entry.vector for entry in tied))
        if len({(entry.lexicon, entry.root, entry.vector & self._shape.mask) for entry in tied}) > 1:
            return
        values = (
            attrs.evolve(self._value(merged, field, bit), outcome=bool(merged.vector & bit))
            for field in self._search.lexical
            if not field.is_open(merged.vector)
            for bit in field.bits.values()
        )
        for event in (*self._root_events(merged), *values):
            for length in range(1, len(event.context) + 1):
                self._counts[event.context[:length]][event.outcome] += 1

    def _root_events(self, entry: PossibleEntry) -> Iterator[_Event]:
        root, shape, length = entry.root, entry.vector & self._shape.mask, min(len(entry.root), _LONG)
        yield _Event(entry.lexicon, ("lexicon",), 0.5)
        yield _Event(shape, (("shape", entry.lexicon),), 1 / len(self._shape.bits))
        yield _Event(length, (("length", entry.lexicon), shape), 1 / _LONG)
        for end in range(1, len(root) + 1):
            context = (
                ("symbol", entry.lexicon),
                root[end : end + 1],
                (shape, length),
                root[end + 1 : end + 2],
            )
            yield _Event(root[end - 1], context, 1 / self._symbols)

    def _value(self, entry: PossibleEntry, field: Field, bit: int) -> _Event:
        """That a value is allowed. Forms often rule one value out, and leave the choice between others."""
        root, shape = entry.root, entry.vector & self._shape.mask
        context = ((bit, entry.lexicon), shape, root[-1:], min(len(root), _LONG), root[-2:], root[-3:])
        return _Event(True, context, _FOR_THE_DEFAULT if bit == field.default else 1 - _FOR_THE_DEFAULT)

    def _probability(self, event: _Event) -> float:
        probability, before = event.prior, 0
        for length in range(1, len(event.context) + 1):
            if not (counts := self._counts.get(event.context[:length])):
                break
            if (total := counts.total()) != before:  # The same few roots must not count again and again.
                trust, before = _TRUST + len(counts), total
                probability = (counts[event.outcome] + trust * probability) / (total + trust)
        return probability

    def _completed(self, entry: PossibleEntry) -> PossibleEntry:
        vector = entry.vector
        for field in self._search.lexical:
            bits = [bit for bit in field.bits.values() if vector & bit]
            chances = [self._probability(self._value(entry, field, bit)) for bit in bits]
            vector = field.narrow(vector, bits[chances.index(max(chances))])
        return attrs.evolve(entry, vector=vector)

    def _cost(self, entry: PossibleEntry) -> float:
        values = (self._value(entry, field, entry.vector & field.mask) for field in self._search.lexical)
        return -sum(math.log(self._probability(event)) for event in (*self._root_events(entry), *values))
