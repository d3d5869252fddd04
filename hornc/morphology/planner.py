"""Completing a request, so that some word may have all of its features.

`Defaults` proposes the values, and the planner refuses those that no word could have. That is decided by
treating the slots, tables and constraints as clauses to satisfy, without searching the network. An Amharic
verb is not relative by default, but one with a preposition must be, so that default yields.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> base = engine.requests.references("sbr", guess=False)[0].base
>>> ((request,),) = engine.requests.read("[pp=ke]").cells
>>> plan = engine.generator.plan(base, request)
>>> engine.views.reader.features(plan.vector)["rel"], engine.generator.forms(base, plan)
(True, ['ከሰበረ'])

A word that a search finds is proof enough that its values are possible. So a proposal can be searched for
before it is checked, and the clauses are solved only if the search finds nothing.
"""

from __future__ import annotations

import functools
import itertools
import sys
from collections import defaultdict
from collections.abc import Iterator

import attrs

from hornc.features.space import USAGE, WORD, FeatureSpace
from hornc.features.weights import Weight, hull
from hornc.memo import remembered
from hornc.model.description import COPY, MEMBER, MEMBERS, Description, Frame
from hornc.morphology.defaults import Defaults

_Clauses = list[list[int]]


@attrs.frozen
class Plan:
    vector: int  # One value for each visible feature of the word class, and what those imply.
    layouts: tuple[str, ...]  # The `Frame.stems` that may realise it.
    yielded: int  # How many defaults gave way.


@attrs.frozen(eq=False, repr=False)
class _UsableFrame:
    """A frame as one lexeme can use it."""

    frame: Frame
    implied: int
    clauses: _Clauses


class Planner:
    def __init__(self, description: Description, space: FeatureSpace) -> None:
        self._description, self._space = description, space
        self.defaults = Defaults(description, space)
        self._all_defaults = sum(field.default for field in space.visible)

    def general_plans(self, request: int, lexicon: int, roots: int) -> Iterator[Plan]:
        """The unchecked plan, then the checked one. Both ignore the entry, so many lexemes share them."""
        if proposal := self._unchecked_plan(request, lexicon, roots):
            yield proposal
            if checked := self.plan(request, lexicon, (self._space.top,), roots):
                yield checked

    @remembered(50_000)
    def _unchecked_plan(self, request: int, lexicon: int, roots: int) -> Plan | None:
        """In the first class that may fit. Only values that none of its words have are refused."""
        consistent = self._space.consistent
        for word_class, (implied, ways) in self._classes_of(lexicon, roots).items():
            if consistent(allowed := request & implied):
                vector, yielded = self.defaults.filled(request, word_class, allowed)
                layouts = {way.frame.stems: None for way in ways if consistent(vector & way.implied)}
                return Plan(vector, tuple(layouts), yielded)
        return None

    @remembered()
    def _classes_of(self, lexicon: int, roots: int) -> dict[str, tuple[int, list[_UsableFrame]]]:
        """For each word class that uses a lexicon, what all of its words have, and its frames."""
        top, ways = self._space.top, defaultdict(list)
        for way in self._ways(list(self._frames(top, lexicon, roots)), (top,)):
            ways[way.frame.word_class].append(way)
        return {name: (hull(way.implied for way in own), own) for name, own in ways.items()}

    def objection(self, request: int, lexicon: int, roots: int) -> str:
        """Why there is no plan."""
        frames = list(self._frames(request, lexicon, roots))
        if not frames:
            return "no word class of this lexeme has these features"
        # Of the ways to lay out the first class, the one that gets furthest is the one that was meant.
        first = [frame for frame in frames if frame.word_class == frames[0].word_class]
        return max((self._first_obstacle(frame, request) for frame in first), key=lambda found: found[0])[1]

    def _first_obstacle(self, frame: Frame, request: int) -> tuple[int, str]:
        vector = request & self._space.only(WORD, frame.word_class)
        clauses: _Clauses = []
        for choice in map(self._description.choices.__getitem__, frame.choices):
            clauses.append(list(choice.options))
            if self._solve(vector, clauses) is None:
                return len(clauses), choice.objection
        return sys.maxsize, "the lexeme's entry or shape does not allow these features"

    @remembered(50_000)
    def plan(self, request: int, lexicon: int, entry: Weight, roots: int, whole: Weight = ()) -> Plan | None:
        """Complete a request in the first word class that can meet it.

        `entry` is the weight of the lexeme's stems, and `whole` that of its whole words.
        """
        lacks_the_cell = False
        for word_class, group in itertools.groupby(
            self._frames(request, lexicon, roots), lambda f: f.word_class
        ):
            vector, frames = request & self._space.only(WORD, word_class), list(group)
            ways = self._ways(frames, entry)
            if whole and roots == 1:
                own = (
                    f
                    for f in self._description.whole_frames
                    if (f.word_class, f.lexicon) == (word_class, lexicon)
                )
                ways += self._ways(list(own), whole)
            proposed = self.defaults.filled(vector, word_class, vector).vector
            if witness := self._first_witness(ways, proposed) or self._first_witness(ways, vector):
                plan = self._completed(vector, word_class, ways, witness)
                # A verb with no passive must not answer with some noun of its root that happens to fit.
                if not (lacks_the_cell and plan.yielded):
                    return plan
            elif ways and self._first_witness(self._ways(frames, (self._space.top,)), vector):
                lacks_the_cell = True
        return None

    def _ways(self, frames: list[Frame], entry: Weight) -> list[_UsableFrame]:
        return [_UsableFrame(frame, *found) for frame in frames if (found := self._clauses_for(frame, entry))]

    def _completed(self, request: int, word_class: str, ways: list[_UsableFrame], witness: int) -> Plan:
        """The witness is a structure that some word has. It is replaced only when it rules out a value."""
        allowed = request
        vector, yielded = self.defaults.filled(request, word_class, allowed)
        for field in self.defaults.in_order(word_class):
            while not witness & (bit := vector & field.mask):
                if found := self._first_witness(ways, field.narrow(allowed, bit)):
                    witness = found
                else:
                    allowed &= ~bit
                    vector, yielded = self.defaults.filled(request, word_class, allowed)
            allowed = field.narrow(allowed, bit)
            witness &= allowed
        fitting = [
            (way, left[0]) for way in ways if (left := self._propagate(vector & way.implied, way.clauses))
        ]
        layouts = dict.fromkeys(way.frame.stems for way, _ in fitting)
        usage = self._space.fields[USAGE].mask  # Whether variants are wanted is the caller's to say.
        return Plan(hull(implied for _, implied in fitting) | vector & usage, tuple(layouts), yielded)

    def _first_witness(self, ways: list[_UsableFrame], vector: int) -> int | None:
        top, guards = self._space.top, self._space.guards
        for way in ways:
            both = vector & way.implied
            if (both + top) & guards == guards and (witness := self._solve(both, way.clauses)):
                return witness
        return None

    def _frames(self, request: int, lexicon: int, roots: int) -> Iterator[Frame]:
        classes = self._space.fields[WORD].bits
        for frame in self._description.frames:
            if frame.lexicon == lexicon and request & classes[frame.word_class]:
                for stems in _with_members(frame.stems, roots):
                    yield frame if stems == frame.stems else attrs.evolve(frame, stems=stems)

    @remembered(20_000)
    def _clauses_for(self, frame: Frame, entry: Weight) -> tuple[int, _Clauses] | None:
        clauses = [list(entry), *(list(self._description.choices[i].options) for i in frame.choices)]
        return self._propagate(self._space.only(WORD, frame.word_class), clauses)

    def _solve(self, vector: int, clauses: _Clauses) -> int | None:
        """A narrower structure that satisfies every clause, with as many defaults as come easily."""
        pending = [(vector, clauses)]
        while pending:
            narrowed = self._propagate(*pending.pop())
            if narrowed is None:
                continue
            vector, clauses = narrowed
            if not clauses:
                return vector
            shortest = min(clauses, key=len)
            options = sorted(shortest, key=lambda v: (v & self._all_defaults).bit_count())
            pending += [(option, clauses) for option in options]
        return None

    def _propagate(self, vector: int, clauses: _Clauses) -> tuple[int, _Clauses] | None:
        """Narrow the structure by what each clause forces, and drop the clauses that it satisfies."""
        top, guards = self._space.top, self._space.guards
        if not self._space.consistent(vector):
            return None
        before = 0
        while vector != before:
            before, unsatisfied = vector, []
            for options in clauses:
                live = [both for option in options if ((both := option & vector) + top) & guards == guards]
                if not live:
                    return None
                if vector not in live:
                    vector = hull(live)
                    if len(live) > 1:
                        unsatisfied.append(live)
            clauses = unsatisfied
        return vector, clauses


@functools.lru_cache(maxsize=1000)
def _with_members(stems: str, roots: int) -> tuple[str, ...]:
    """Each way to go round a layout's loops so that it has this many roots."""
    spare = roots - len(stems.replace(COPY, ""))
    if MEMBERS not in stems or spare < 0:
        return () if spare else (stems,)
    shorter = (stems.replace(MEMBERS, MEMBER * (1 + more), 1) for more in range(spare + 1))
    return tuple(dict.fromkeys(found for layout in shorter for found in _with_members(layout, roots)))
