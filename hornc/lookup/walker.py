"""The reference walker. The C kernel makes the same steps in the same order, and finds the same paths.

A walk searches, one position of the tape after another, for paths whose one side spells the tape. Inside
a stem, the lexical side must also follow the lexicon's trie, or the guesser's automaton. The search
unifies only the hulls of weights. Alternatives and constraints are resolved once a path is complete.

The steps at a position depend only on the tape up to there, as an arc that reads on waits until the tape
has confirmed it. So tapes that start alike share them.
"""

from __future__ import annotations

import functools
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from hornc.features.space import unpack
from hornc.features.weights import Weight, hull
from hornc.lookup.arc_index import ANY, NEXT, ArcIndex, Branch, Outcome, position_after
from hornc.lookup.constraints import ConstraintResolver
from hornc.lookup.paths import AcceptingPath
from hornc.memo import Memo, weakly
from hornc.model.alphabet import STEM_END_BYTE
from hornc.model.arrays import CLOSE_COPY, CLOSE_HEAD, IS_ENTRY, NONE, OPEN, SURFACE, Arrays, pack_numbers

MOST_STEPS = 400_000
MOST_SILENT_GUESSES = 2  # Or a rule that deletes would let a guessed stem grow without end.
_KEPT_UNITS, _MOST_KEPT_LEVELS = 4, 10_000
_MOST_REMEMBERED = 100_000


class _Task(NamedTuple):
    side: int
    start: int
    vector: int
    guess: bool


_SearchStep = tuple[int, int, int, int, int, int, Any, Any, int]
"""What the lexicon allows next, its node, the vector, the cost, the silent guesses, 1 in a head, the previous
step, the arc, and the entry. A named tuple would slow the inner loop, so this one is unpacked into names."""


class _Level(NamedTuple):
    """The search at one position of the tape."""

    # Those that wait for the next unit, or after the last unit those that accept.
    steps: Sequence[_SearchStep]
    branches: Sequence[Branch]  # The arcs of each that wait.
    total: int  # How many steps have been made so far.


class PythonWalker:
    def __init__(self, sections: Mapping[str, bytes], size: int) -> None:
        self._arrays = arrays = Arrays(sections, size)
        self._resolver, self._starts = ConstraintResolver(arrays), arrays.numbers("lex.starts")
        self._networks = Memo(functools.partial(ArcIndex, arrays))
        self._places = Memo(functools.partial(position_after, arrays), 4 * _MOST_REMEMBERED)
        self._entries = Memo(weakly(self._entries_at))
        self._own_costs = Memo(arrays.costs)
        self._readings = functools.lru_cache(_MOST_REMEMBERED)(self._resolver.readings)
        self._beginnings = Memo[tuple[_Task, bytes], _Level](limit=_MOST_KEPT_LEVELS)

    def walk(
        self, side: int, tape: bytes, start: int, vector: bytes, guess: bool, lexeme: int, most: int, /
    ) -> list[AcceptingPath] | None:
        return self.walk_all(side, [tape], start, vector, guess, lexeme, most)[0]

    def walk_all(
        self,
        side: int,
        tapes: Sequence[bytes],
        start: int,
        vector: bytes,
        guess: bool,
        lexeme: int,
        most: int,
        /,
    ) -> list[list[AcceptingPath] | None]:
        task, last = _Task(side, start, unpack(vector), guess), b""
        levels: list[_Level] = []
        found: list[list[AcceptingPath] | None] = []
        for tape in tapes:
            if tape:
                while not tape.startswith(last[: len(levels)]) or len(levels) > len(last):
                    levels.pop()
                ends, last = self._search(task, tape, levels), tape
            found.append([] if not tape else None if ends is None else self._paths(ends, task, lexeme, most))
        return found

    def _search(self, task: _Task, tape: bytes, levels: list[_Level]) -> Sequence[_SearchStep] | None:
        """Add the remaining levels, and give the complete paths, unless the steps are too many."""
        tape += b"\0"
        for position in range(len(levels), len(tape)):
            is_kept = position < _KEPT_UNITS
            level = self._beginnings.get((task, tape[: position + 1])) if is_kept else None
            if level is None:
                level = self._advance(task, levels[-1] if levels else None, tape[position])
                if level is None:
                    return None
                if is_kept:
                    self._beginnings.keep((task, tape[: position + 1]), level)
            levels.append(level)
            if not level.steps:
                break
        return levels[-1].steps

    def _advance(self, task: _Task, last: _Level | None, unit: int) -> _Level | None:
        """Make the steps at the next position."""
        side, start, vector, guess = task
        network, places = self._networks[side], self._places
        top, guards = self._resolver.top, self._resolver.guards
        states, counts_silence = network.states, guess and side == SURFACE
        waiting, arcs, total = last or ([(ANY, NONE, vector, 0, 0, 0, None, None, NONE)], [states[start]], 1)
        work: list[tuple[_SearchStep, Outcome]] = [
            (step, outcome)
            for step, branch in zip(waiting, arcs)  # noqa: B905
            if (outcome := branch[unit]) and outcome[NEXT] & step[NEXT]
        ]
        resumed, steps, branches = len(work), [], []
        room = MOST_STEPS - total + resumed
        for step, (_, moves, further) in work:
            if further is not None:
                steps.append(step)
                branches.append(further)
            if not moves:
                continue
            if len(work) > room:
                return None
            allowed, node, vector, cost, silent, in_head, _, _, _ = step
            for move in moves:
                if not move[NEXT] & allowed:
                    continue
                _, guard, root, price, target, action, text, _, _, _ = move
                inner, following, unseen, is_head = node, allowed, silent, in_head
                if action >= OPEN:
                    is_head = (action - OPEN) & 1
                    if (inner := self._starts[action - OPEN - (is_head and not guess)]) == NONE:
                        continue
                    following = place[NEXT] if (place := places[inner, b""]) else 0
                elif action:
                    following = ANY
                elif root and node != NONE:
                    if not (place := places[node, root]):
                        continue
                    if counts_silence and not text and (unseen := silent + 1) > MOST_SILENT_GUESSES:
                        continue
                    following, inner, toll, below = place
                    price += toll
                    guard = guard & below if in_head else guard
                narrowed = vector & guard
                if (narrowed + top) & guards != guards:
                    continue
                outcome = states[target][unit]
                if not (outcome and outcome[NEXT] & following):
                    continue
                if not action or action >= OPEN:
                    made = (following, inner, narrowed, price + cost, unseen, is_head, step, move, NONE)
                    work.append((made, outcome))
                elif node != NONE:
                    for entry, closed, extra in self._closings(node, action, narrowed):
                        work.append(
                            ((ANY, NONE, closed, price + cost + extra, silent, 0, step, move, entry), outcome)
                        )
        if not unit:
            steps = [step for step, _ in work[resumed:] if network.finals[_target_of(step)]]
        return _Level(tuple(steps), branches, total + len(work) - resumed)

    def _entries_at(self, node: int) -> list[tuple[int, int, int]]:
        """Each one's number, hull and cost."""
        arrays = self._arrays
        entries = ((number, arrays.entry(number)) for number in arrays.entries_at(node))
        return [(number, hull(arrays.lexicon_weights[entry.weight]), entry.cost) for number, entry in entries]

    def _closings(self, node: int, action: int, vector: int) -> list[tuple[int, int, int]]:
        top, guards = self._resolver.top, self._resolver.guards
        if action == CLOSE_HEAD:
            return [
                (number, closed, cost)
                for number, guard, cost in self._entries[node]
                if ((closed := vector & guard) + top) & guards == guards
            ]
        usable = [(number, cost) for number, guard, cost in self._entries[node] if guard]
        return [(number, vector, 0 if action == CLOSE_COPY else cost) for number, cost in usable[:1]]

    def _paths(
        self, ends: Sequence[_SearchStep], task: _Task, lexeme: int, most: int
    ) -> list[AcceptingPath] | None:
        found: list[tuple[int, int, int, int, int, bytes, int, list[int]]] = []
        for end in ends:
            _, _, vector, cost_so_far, *_ = end
            numbers, arcs, entry, text, alternatives = self._retrace(end)
            owner = NONE if entry == NONE else self._arrays.lexeme_of(entry)
            if text is None or (lexeme not in (NONE, owner) and entry != NONE):
                continue
            readings = self._readings(vector, alternatives)
            if readings is None:
                return None
            own = () if entry == NONE else self._own_costs[owner]
            for reading, cost in readings:
                if own:
                    cost += next(
                        (extra for weight, extra in own for v in weight if reading & v == reading), 0
                    )
                found.append((cost_so_far + cost, arcs, len(found), entry, owner, text, reading, numbers))
        paths: dict[tuple[int, bytes, int], AcceptingPath] = {}
        for cost, _, _, entry, owner, text, reading, numbers in sorted(found):
            # Two stems of one listed lexeme may give the same word, and that is one reading.
            by_text = task.side != SURFACE or task.guess or text.count(STEM_END_BYTE) != 1
            key = (owner, text if by_text else b"", reading & self._resolver.visible)
            if key not in paths and len(paths) < most:
                packed = reading.to_bytes(self._arrays.size, "little")
                paths[key] = AcceptingPath(cost, entry, text, packed, pack_numbers(numbers))
        return list(paths.values())

    def _retrace(self, step: _SearchStep) -> tuple[list[int], int, int, bytes | None, tuple[Weight, ...]]:
        """The path, its length, head, other side (None if a copy differs) and alternatives, last first."""
        numbers, texts, alternatives, head = [], [], [], NONE
        roots: list[bytes] = []
        copies = []
        while True:
            _, _, _, _, _, _, step, move, entry = step
            if move is None:
                break
            _, _, root, _, _, action, _, number, reported, weight = move
            if entry != NONE:
                numbers.append(entry | IS_ENTRY)
                roots.append(b"")
                if action == CLOSE_COPY:
                    copies.append(len(roots))
                elif action == CLOSE_HEAD:
                    head = entry
                    if len(entry_weight := self._arrays.lexicon_weights[self._arrays.entry(head).weight]) > 1:
                        alternatives.append(entry_weight)
            elif copies:
                roots[-1] = root + roots[-1]
            if len(weight) > 1:
                alternatives.append(weight)
            numbers.append(number)
            texts.append(reported)
        faithful = not copies or all(roots[i - 1 : i] == roots[i : i + 1] for i in copies)
        return (
            numbers[::-1],
            len(texts),
            head,
            b"".join(texts[::-1]) if faithful else None,
            tuple(alternatives),
        )


def _target_of(step: _SearchStep) -> int:
    _, _, _, _, _, _, _, (_, _, _, _, target, *_), _ = step
    return int(target)
