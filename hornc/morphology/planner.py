"""Filling in the features that a request leaves out.

Features take their defaults in the order of their declaration. A default yields when no word could have it.
That is decided by treating the slots, tables and constraints as clauses to satisfy, without searching the
network. An Amharic verb is not relative by default, but one with a preposition must be, so that default
yields.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> base = engine.requests.references("sbr", guess=False)[0].base
>>> ((request,),) = engine.requests.read("[pp=ke]").cells
>>> plan = engine.generator.plan(base, request)
>>> engine.views.reader.features(plan.vector)["rel"], engine.generator.forms(base, plan)
(True, ['ከሰበረ'])
"""

from __future__ import annotations

import functools
import itertools
import sys
from collections.abc import Iterator

import attrs

from hornc.features.space import USAGE, WORD, FeatureSpace, Field
from hornc.features.weights import Weight, hull
from hornc.model.description import COPY, MEMBER, MEMBERS, Description, Frame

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
        self._all_defaults = sum(field.default for field in space.visible)
        conditional = space.tested_by(default.values for default in description.defaults)
        self.in_order = sorted(space.visible, key=lambda field: bool(field.mask & conditional))
        self._defaults = {
            field: [
                (condition, default.values & field.mask)
                for default in description.defaults
                for condition in default.condition
                if not field.is_open(default.values)
            ]
            for field in space.fields.values()
        }
        self.plan = functools.lru_cache(maxsize=50_000)(self._plan)
        self._frame_clauses = functools.lru_cache(maxsize=20_000)(self._clauses_for)

    def default_of(self, field: Field, vector: int) -> int:
        """The bit of the value that a feature takes unasked, in a word that has these other features."""
        for condition, bit in self._defaults[field]:
            if vector & condition == vector:
                return bit
        return field.default

    def is_conditional(self, field: Field) -> bool:
        return bool(self._defaults[field])

    def layouts_of(self, request: int, lexicon: int, roots: int) -> list[tuple[str, int]]:
        """The layout of each frame that the request allows, and what all of its words have."""
        frames = list(self._frames(request, lexicon, roots))
        return [(way.frame.stems, way.implied) for way in self._ways(frames, (self._space.top,))]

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

    def _plan(self, request: int, lexicon: int, entry: Weight, roots: int, whole: Weight = ()) -> Plan | None:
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
            witness = self._first_witness(ways, self._with_defaults(vector)) or self._first_witness(
                ways, vector
            )
            if witness:
                plan = self._completed(vector, word_class, ways, witness)
                # A verb with no passive must not answer with some noun of its root that happens to fit.
                if not (lacks_the_cell and plan.yielded):
                    return plan
            elif ways and self._first_witness(self._ways(frames, (self._space.top,)), vector):
                lacks_the_cell = True
        return None

    def _ways(self, frames: list[Frame], entry: Weight) -> list[_UsableFrame]:
        return [
            _UsableFrame(frame, *found) for frame in frames if (found := self._frame_clauses(frame, entry))
        ]

    def _with_defaults(self, vector: int) -> int:
        for field in self.in_order:
            if vector & (default := self.default_of(field, vector)):
                vector = field.narrow(vector, default)
        return vector

    def _completed(self, vector: int, word_class: str, ways: list[_UsableFrame], witness: int) -> Plan:
        """The witness is a structure that some word has. It is replaced only when it rules out a value."""
        yielded = 0
        for field in self.in_order:
            if word_class in (field.feature.word_classes or [word_class]):
                default, allowed = self.default_of(field, vector), vector & field.mask
                for bit in dict.fromkeys((default, *field.bits.values())):
                    if not bit & allowed:
                        continue
                    narrowed = field.narrow(vector, bit)
                    if found := witness & narrowed if witness & bit else self._first_witness(ways, narrowed):
                        vector, witness = narrowed, found
                        yielded += bit != default and allowed != bit and not field.feature.lexical
                        break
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
