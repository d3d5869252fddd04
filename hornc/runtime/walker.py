"""The reference walker. The C kernel makes the same steps in the same order, and gives the same hits.

A walk searches, one position of the tape after another, for paths whose one side spells the tape. Inside
a stem, the lexical side must also follow the lexicon's trie, or the guesser's automaton. The search
unifies only the hulls of weights. Alternatives and constraints are settled once a path is complete.
"""

from __future__ import annotations

import functools
from collections.abc import Mapping, Sequence
from typing import Any

from hornc.features.space import unpack
from hornc.features.weights import Weight, hull, most_general
from hornc.runtime.alphabet import STEM_END_BYTE
from hornc.runtime.tables import (
    CLOSE_COPY,
    CLOSE_HEAD,
    IS_ENTRY,
    LEXICAL,
    LOOKAHEAD_BYTES,
    NONE,
    OPEN,
    SURFACE,
    Tables,
    pack_numbers,
)
from hornc.runtime.walkers import Hit

MOST_STEPS = 400_000
MOST_READINGS = 4096  # Of one path, counting those on the way.
MOST_SILENT_GUESSES = 2  # Or a rule that deletes would let a guessed stem grow without end.
_MOST_REMEMBERED = 200_000

_Move = tuple[bytes, int, bytes, int, int, int, int, int, int, int]
"""An arc as one side sees it: text, its length, root, hull, cost, target, action, lookahead, number,
and the lookahead of the lexical side."""

_Step = tuple[int, int, int, int, int, int, Any, int, int, int]
"""State, position, lexicon node, vector, cost, silent guesses, previous step, arc, entry, and 1 in a head."""


class _Search:
    """The steps at each position of a tape."""

    def __init__(self, first: _Step) -> None:
        self.tape, self.levels = b"", [[first]]
        self.horizons: list[int] = []  # For each position that is done, the last unit that it looked at.

    def turn_to(self, tape: bytes) -> None:
        """Undo the positions that looked at a unit in which this tape differs."""
        shared = next(
            (i for i, (a, b) in enumerate(zip(tape, self.tape, strict=False)) if a != b), len(self.tape)
        )
        kept = next((i for i, horizon in enumerate(self.horizons) if horizon >= shared), len(self.horizons))
        del self.horizons[kept:], self.levels[len(tape) + 1 :]
        for level in self.levels[kept:]:
            while level and level[-1][6] and level[-1][6][1] >= kept:
                level.pop()
        self.tape = tape
        self.levels += [[] for _ in range(len(tape) + 1 - len(self.levels))]


class PythonWalker:
    def __init__(self, sections: Mapping[str, bytes], size: int) -> None:
        self._tables = tables = Tables(sections, size)
        masks = sections["net.masks"]
        vectors = [unpack(masks[i : i + size]) for i in range(0, len(masks), size)]
        self._top, self._guards, self._visible, *self._enumerated = vectors
        self._finals, self._starts = sections["net.finals"], tables.numbers("lex.starts")
        self._first_arc = tables.numbers("net.first_arc")
        pairs, weights = tables.numbers("net.constraints"), tables.network_weights
        self._constraints = [
            (hull(weights[a]), weights[b]) for a, b in zip(pairs[::2], pairs[1::2], strict=True)
        ]
        self._costs = [(self._top & ~v, cost) for weight, cost in tables.costs(NONE) for v in weight]
        self._own_costs = functools.lru_cache(_MOST_REMEMBERED)(tables.costs)
        self._moves: list[dict[tuple[int, bytes], list[_Move]]] = [{}, {}]
        self._first_moves: list[dict[tuple[int, int], list[_Move]]] = [{}, {}]
        self._follow = functools.lru_cache(_MOST_REMEMBERED)(self._followed)
        self._arcs: dict[int, tuple[bytes, bytes, Weight, int]] = {}
        self._readings: dict[tuple[int, tuple[Weight, ...]], list[tuple[int, int]] | None] = {}

    def walk(
        self, side: int, tape: bytes, start: int, vector: bytes, guess: bool, lexeme: int, most: int, /
    ) -> list[Hit] | None:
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
    ) -> list[list[Hit] | None]:
        search = _Search((start, 0, NONE, unpack(vector), 0, 0, None, NONE, NONE, 0))
        found: list[list[Hit] | None] = []
        for tape in tapes:
            if not tape:
                found.append([])
                continue
            search.turn_to(tape)
            is_complete = self._complete(search, side, guess, lexeme)
            found.append(self._hits(search.levels[-1], side, guess, most) if is_complete else None)
        return found

    def _complete(self, search: _Search, side: int, guess: bool, lexeme: int) -> bool:
        """Make the steps at the remaining positions, unless they are too many."""
        top, guards, follow, starts = self._top, self._guards, self._follow, self._starts
        moves, levels, tape = self._moves[side], search.levels, search.tape + b"\0"
        counts_silence = guess and side == SURFACE
        room = MOST_STEPS - sum(map(len, levels[: len(search.horizons)]))
        for position in range(len(search.horizons), len(tape)):
            window, horizon = tape[position : position + 2], position + 1
            for step in levels[position]:
                if (room := room - 1) < 0:
                    return False
                state, _, node, vector, cost, silent, _, _, _, in_head = step
                options = moves.get((state, window))
                if options is None:
                    options = self._moves_before(side, state, window)
                for text, width, root, guard, price, target, action, ahead, arc, roots_ahead in options:
                    end = position + width
                    if width > 1:
                        horizon = end if end > horizon else horizon
                        if not (tape.startswith(text, position) and ahead >> tape[end] & 1):
                            continue
                    inner, unseen = node, silent
                    if root and not action and node != NONE:
                        reached = follow(node, root)
                        if not (reached and reached[3] & roots_ahead):
                            continue
                        inner, toll, below, _ = reached
                        if counts_silence and not width and (unseen := silent + 1) > MOST_SILENT_GUESSES:
                            continue
                        price += toll
                        guard = guard & below if in_head else guard
                    narrowed = vector & guard
                    if (narrowed + top) & guards != guards:
                        continue
                    price, add = price + cost, levels[end].append
                    if not action:
                        add((target, end, inner, narrowed, price, unseen, step, arc, NONE, in_head))
                    elif action >= OPEN:
                        is_head = (action - OPEN) & 1
                        if (inner := starts[action - OPEN - (is_head and not guess)]) != NONE:
                            add((target, end, inner, narrowed, price, silent, step, arc, NONE, is_head))
                    elif node != NONE:
                        for entry, closed, extra in self._closings(node, action, narrowed, lexeme):
                            add((target, end, NONE, closed, price + extra, silent, step, arc, entry, 0))
            search.horizons.append(horizon)
        return True

    def _hits(self, ends: list[_Step], side: int, guess: bool, most: int) -> list[Hit] | None:
        found = []
        for end in ends:
            if not self._finals[end[0]]:
                continue
            path, arcs, entry, text, alternatives = self._retrace(end, side)
            if text is None:
                continue
            readings = self._settled(end[3], alternatives)
            if readings is None:
                return None
            owner = NONE if entry == NONE else self._tables.lexeme_of(entry)
            own = () if entry == NONE else self._own_costs(owner)
            for reading, cost in readings:
                if own:
                    cost += next(
                        (extra for weight, extra in own for v in weight if reading & v == reading), 0
                    )
                found.append((end[4] + cost, arcs, entry, owner, text, reading, path))
        found.sort(key=lambda hit: hit[:2])
        hits: dict[tuple[int, bytes, int], Hit] = {}
        for cost, _, entry, owner, text, reading, path in found:
            # Two stems of one listed lexeme may give the same word, and that is one reading.
            by_text = side != SURFACE or guess or text.count(STEM_END_BYTE) != 1
            key = (owner, text if by_text else b"", reading & self._visible)
            if key not in hits and len(hits) < most:
                packed = reading.to_bytes(self._tables.size, "little")
                hits[key] = (cost, entry, text, packed, pack_numbers(reversed(path)))
        return list(hits.values())

    def _followed(self, node: int, root: bytes) -> tuple[int, int, int, int] | None:
        """What `Tables.follow` gives, and a bit for each symbol that the lexicon allows next."""
        reached = self._tables.follow(node, root)
        if reached is None:
            return None
        following = sum(1 << symbol for symbol in self._tables.symbols_after(reached[0]))
        return *reached, following | bool(self._tables.entries_at(reached[0])) << STEM_END_BYTE

    def _lookahead(self, side: int, state: int) -> int:
        at = (side * len(self._finals) + state) * LOOKAHEAD_BYTES
        return unpack(self._tables.sections["net.lookahead"][at : at + LOOKAHEAD_BYTES])

    def _closings(self, node: int, action: int, vector: int, wanted: int) -> list[tuple[int, int, int]]:
        closings = []
        for number in self._tables.entries_at(node):
            weight, cost, lexeme = self._tables.entry(number)
            members = self._tables.lexicon_weights[weight]
            if action == CLOSE_HEAD:
                closed = vector & hull(members)
                if wanted in (NONE, lexeme) and self._consistent(closed):
                    closings.append((number, closed, cost))
            elif members:
                return [(number, vector, 0 if action == CLOSE_COPY else cost)]
        return closings

    def _moves_before(self, side: int, state: int, window: bytes) -> list[_Move]:
        """The arcs that fit the next two units of the tape."""
        if len(self._moves[side]) > _MOST_REMEMBERED:
            self._moves[side].clear()
        moves = [move for move in self._starting(side, state, 0) if move[7] >> window[0] & 1]
        if window[0]:
            moves += [
                move
                for move in self._starting(side, state, window[0])
                if (move[0][1] == window[1] if move[1] > 1 else move[7] >> window[1] & 1)
            ]
        self._moves[side][state, window] = moves
        return moves

    def _starting(self, side: int, state: int, unit: int) -> list[_Move]:
        """The arcs whose text starts with a unit, or is empty if that is 0."""
        moves = self._first_moves[side].get((state, unit))
        if moves is None:
            tables, keys, moves = self._tables, self._tables.sections["net.keys"], []
            offset = side * self._first_arc[-1]
            place, last = offset + self._first_arc[state] - 1, offset + self._first_arc[state + 1]
            while (place := keys.find(unit, place + 1, last)) >= 0:
                number = place - offset
                arc = tables.arc(number)
                text, root = tables.string(arc[side]), tables.string(arc.lexical)
                ahead = (self._lookahead(side, arc.target), number, self._lookahead(LEXICAL, arc.target))
                weight = tables.network_weights[arc.weight]
                self._arcs[number] = (root, tables.string(arc.output), weight, arc.action)
                moves.append((text, len(text), root, hull(weight), arc.cost, arc.target, arc.action, *ahead))
            self._first_moves[side][state, unit] = moves
        return moves

    def _retrace(
        self, step: _Step, side: int
    ) -> tuple[list[int], int, int, bytes | None, tuple[Weight, ...]]:
        """The path backwards, its length, head, other side (None if a copy differs) and alternatives."""
        path, texts, alternatives, head = [], [], [], NONE
        roots: list[bytes] = []
        copies = []
        while step[6]:
            root, output, weight, action = self._arcs[step[7]]
            if step[8] != NONE:
                path.append(step[8] | IS_ENTRY)
                roots.append(b"")
                if action == CLOSE_COPY:
                    copies.append(len(roots))
                elif action == CLOSE_HEAD:
                    head = step[8]
                    if len(entry_weight := self._tables.lexicon_weights[self._tables.entry(head).weight]) > 1:
                        alternatives.append(entry_weight)
            elif copies:
                roots[-1] = root + roots[-1]
            if len(weight) > 1:
                alternatives.append(weight)
            path.append(step[7])
            texts.append(root if side == SURFACE else output)
            step = step[6]
        faithful = all(roots[i - 1 : i] == roots[i : i + 1] for i in copies)
        return path, len(texts), head, b"".join(reversed(texts)) if faithful else None, tuple(alternatives)

    def _settled(self, vector: int, alternatives: tuple[Weight, ...]) -> list[tuple[int, int]] | None:
        """The readings of a complete path, each with the cost of its features."""
        key = (vector, alternatives)
        try:
            return self._readings[key]
        except KeyError:
            if len(self._readings) > _MOST_REMEMBERED:
                self._readings.clear()
        readings = self._readings[key] = self._settle(vector, alternatives)
        return readings

    def _settle(self, vector: int, alternatives: tuple[Weight, ...]) -> list[tuple[int, int]] | None:
        pending = [vector]
        for weight in alternatives:
            products = [a & b for a in pending for b in weight if self._consistent(a & b)]
            if len(products) > MOST_READINGS:
                return None
            pending = most_general(products)
        readings = []
        for reading in pending:
            narrower = self._narrower(reading)
            if narrower is None:
                readings.append(
                    (reading, sum([cost for barred, cost in self._costs if not reading & barred]))
                )
            else:
                pending += narrower
                if len(pending) > MOST_READINGS:
                    return None
        return readings

    def _narrower(self, reading: int) -> list[int] | None:
        """What a reading splits into, by a constraint or a choice of values. None if it is settled."""
        for condition, consequence in self._constraints:
            if reading & condition == reading and not any(reading & v == reading for v in consequence):
                return [reading & v for v in consequence if self._consistent(reading & v)]
        for mask in self._enumerated:
            values = reading & mask
            if values != mask and values & (values - 1):
                bits = (1 << i for i in range(values.bit_length()) if values >> i & 1)
                return [reading & ~mask | bit for bit in bits]
        return None

    def _consistent(self, vector: int) -> bool:
        return (vector + self._top) & self._guards == self._guards
