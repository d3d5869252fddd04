"""Filling in the features that a request leaves out.

Features take their defaults in the order of their declaration. A default yields when no word could
have it, which is decided from the slots, tables and constraints alone, without walking the network.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator

import attrs

from hornc.features.space import WORD, FeatureSpace, Field, entails
from hornc.features.weights import Weight, hull
from hornc.runtime.description import COPY, Description, Frame

_Clauses = list[list[int]]


@attrs.frozen
class Plan:
    vector: int  # One value for each visible feature of the word class.
    layouts: tuple[str, ...]  # The `Frame.stems` that may realise it.
    yielded: int  # How many defaults gave way.


@attrs.frozen
class _Candidate:
    frame: Frame
    clauses: _Clauses
    witness: int  # A structure that satisfies them all.


class Planner:
    def __init__(self, description: Description, space: FeatureSpace) -> None:
        self._description, self._space = description, space
        self._all_defaults = sum(field.default for field in space.visible)
        conditional = hull(space.top & ~default.values for default in description.defaults)
        self._in_order = sorted(space.visible, key=lambda field: bool(field.mask & conditional))
        self.plan = functools.lru_cache(maxsize=50_000)(self._plan)
        self._frame_clauses = functools.lru_cache(maxsize=5_000)(self._clauses_for)

    def default_of(self, field: Field, vector: int) -> int:
        """The bit of the value that a feature takes unasked, in a word that has these other features."""
        for default in self._description.defaults:
            if not field.is_open(default.values) and any(entails(vector, c) for c in default.condition):
                return default.values & field.mask
        return field.default

    def objection(self, request: int, lexicon: int, entry: Weight, roots: int) -> str:
        """Why there is no plan."""
        frames = list(self._frames(request, lexicon, roots))
        if not frames:
            return "no word class of this lexeme has these features"
        vector = request & self._space.only(WORD, frames[0].word_class)
        clauses: _Clauses = []
        for choice in map(self._description.choices.__getitem__, frames[0].choices):
            clauses.append(list(choice.options))
            if self._solve(vector, clauses) is None:
                return choice.objection
        return "the lexeme's entry or shape does not allow these features"

    def _plan(self, request: int, lexicon: int, entry: Weight, roots: int) -> Plan | None:
        """Complete a request in the first word class that can meet it, for a lexeme with this weight."""
        candidates: list[_Candidate] = []
        for frame in self._frames(request, lexicon, roots):
            if candidates and frame.word_class != candidates[0].frame.word_class:
                break
            narrowed = self._frame_clauses(frame, entry)
            narrowed = narrowed and self._propagate(narrowed[0] & request, narrowed[1])
            if narrowed and (witness := self._solve(*narrowed)):
                candidates.append(_Candidate(frame, [[narrowed[0]], *narrowed[1]], witness))
        if not candidates:
            return None
        word_class = candidates[0].frame.word_class
        vector, yielded = request & self._space.only(WORD, word_class), 0
        for field in self._in_order:
            if word_class in (field.feature.word_classes or [word_class]):
                default, allowed = self.default_of(field, vector), vector & field.mask
                for bit in (default, *field.bits.values()):
                    if bit & allowed and (left := self._surviving(candidates, field.narrow(vector, bit))):
                        candidates, vector = left, field.narrow(vector, bit)
                        yielded += bit != default and allowed != bit and not field.feature.lexical
                        break
        return Plan(vector, tuple(dict.fromkeys(c.frame.stems for c in candidates)), yielded)

    def _frames(self, request: int, lexicon: int, roots: int) -> Iterator[Frame]:
        classes = self._space.fields[WORD].bits
        for frame in self._description.frames:
            fits = frame.lexicon == lexicon and len(frame.stems.replace(COPY, "")) == roots
            if fits and request & classes[frame.word_class]:
                yield frame

    def _clauses_for(self, frame: Frame, entry: Weight) -> tuple[int, _Clauses] | None:
        clauses = [list(entry), *(list(self._description.choices[i].options) for i in frame.choices)]
        return self._propagate(self._space.only(WORD, frame.word_class), clauses)

    def _surviving(self, candidates: list[_Candidate], vector: int) -> list[_Candidate]:
        surviving = []
        for candidate in candidates:
            if self._space.consistent(candidate.witness & vector):
                surviving.append(candidate)
            elif witness := self._solve(vector, candidate.clauses):
                surviving.append(_Candidate(candidate.frame, candidate.clauses, witness))
        return surviving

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
