"""Regular expressions, and automata for them that are built only as far as they are used.

>>> syllables = Star(Chain((OneOf(frozenset("mn")), literal("a"))))
>>> automaton = determinise([syllables], "amn")
>>> automaton.run("mana"), automaton.run("man")
([0], [])
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import TypeAlias

import attrs


@attrs.frozen(cache_hash=True)
class OneOf:
    symbols: frozenset[str]


@attrs.frozen(cache_hash=True)
class Chain:
    parts: tuple[Regex, ...]


@attrs.frozen(cache_hash=True)
class Either:
    options: tuple[Regex, ...]


@attrs.frozen(cache_hash=True)
class Star:
    repeated: Regex


Regex: TypeAlias = OneOf | Chain | Either | Star
NOTHING = Chain(())
Positions = frozenset[int]


def literal(symbols: str) -> Regex:
    return Chain(tuple(OneOf(frozenset(symbol)) for symbol in symbols))


def matches_empty(regex: Regex) -> bool:
    match regex:
        case OneOf():
            return False
        case Chain(parts):
            return all(map(matches_empty, parts))
        case Either(options):
            return any(map(matches_empty, options))
        case Star():
            return True


def sets_in(regex: Regex) -> list[frozenset[str]]:
    """The sets of symbols that an expression tells apart from the rest."""
    match regex:
        case OneOf(symbols):
            return [symbols]
        case Chain(inner) | Either(inner):
            return [symbols for part in inner for symbols in sets_in(part)]
        case Star(repeated):
            return sets_in(repeated)


def strings_of(regex: Regex, most: int) -> list[str] | None:
    """Every string that matches, or None if there are more than `most`."""
    match regex:
        case OneOf(symbols):
            strings = sorted(symbols)
        case Star():
            return None
        case Either(options):
            strings = []
            for option in options:
                if (more := strings_of(option, most)) is None:
                    return None
                strings += more
        case Chain(parts):
            strings = [""]
            for part in parts:
                ends = strings_of(part, most)
                if ends is None or len(strings) * len(ends) > most:
                    return None
                strings = [start + end for start in strings for end in ends]
    return list(dict.fromkeys(strings)) if len(strings) <= most else None


class Matcher:
    """Runs any number of labelled expressions at once. A position is what is left of one of them.

    A `skipped` symbol may stand anywhere in a match without being mentioned.
    """

    def __init__(self, skipped: Collection[str] = ()) -> None:
        self._skipped = skipped
        self._numbers: dict[tuple[tuple[Regex, ...], int], int] = {}
        self._positions: list[tuple[tuple[Regex, ...], int]] = []
        self._starts: dict[tuple[Regex, int], Positions] = {}
        self._moves: dict[int, tuple[frozenset[str], Positions]] = {}
        self._steps: dict[tuple[Positions, str], Positions] = {}
        self._matched: dict[Positions, list[int]] = {}

    def start(self, regex: Regex, label: int = 0) -> Positions:
        positions = self._starts.get((regex, label))
        if positions is None:
            positions = self._starts[regex, label] = self._unfold((regex,), label)
        return positions

    def step(self, positions: Positions, symbol: str) -> Positions:
        after = self._steps.get((positions, symbol))
        if after is None:
            reached = set(positions) if symbol in self._skipped else set()
            for position in positions:
                symbols, followers = self._moves.get(position) or self.move(position)
                if symbol in symbols:
                    reached |= followers
            after = self._steps[positions, symbol] = frozenset(reached)
        return after

    def move(self, position: int) -> tuple[frozenset[str], Positions]:
        """The symbols that a position waits for, and where they lead."""
        if position not in self._moves:
            match self._positions[position]:
                case (OneOf(symbols), *rest), label:
                    self._moves[position] = (symbols, self._unfold(tuple(rest), label))
                case _:
                    self._moves[position] = (frozenset(), frozenset())
        return self._moves[position]

    def positions_in(self, labelled: Iterable[tuple[Regex, int]], most: int) -> list[int] | None:
        """All that these expressions have, or None if they are more than `most`."""
        found: dict[int, None] = {}
        for regex, label in labelled:
            pending = list(self.start(regex, label))
            for position in pending:
                if position not in found:
                    found[position] = None
                    pending += self.move(position)[1]
                if len(found) > most:
                    return None
        return list(found)

    def label(self, position: int) -> int:
        return self._positions[position][1]

    def relabelled(self, position: int, label: int) -> int:
        """The same place in the same expression, which must have been reached with this label too."""
        return self._numbers[self._positions[position][0], label]

    def matched(self, positions: Positions) -> list[int]:
        """The labels of the expressions that have just matched, in ascending order."""
        labels = self._matched.get(positions)
        if labels is None:
            labels = sorted(label for rest, label in map(self._positions.__getitem__, positions) if not rest)
            self._matched[positions] = labels
        return labels

    def without(self, positions: Positions, labels: Collection[int]) -> Positions:
        return frozenset(p for p in positions if self._positions[p][1] not in labels)

    def _unfold(self, start: tuple[Regex, ...], label: int) -> Positions:
        """The positions that wait for a symbol, or have matched, at the start of a sequence."""
        found, seen, pending = set(), set(), [start]
        while pending:
            rest = pending.pop()
            if rest in seen:
                continue
            seen.add(rest)
            match rest[0] if rest else None:
                case Chain(parts):
                    pending.append(parts + rest[1:])
                case Either(options):
                    pending += [(option, *rest[1:]) for option in options]
                case Star(repeated):
                    pending += [rest[1:], (repeated, *rest)]
                case _:
                    if (rest, label) not in self._numbers:
                        self._numbers[rest, label] = len(self._positions)
                        self._positions.append((rest, label))
                    found.add(self._numbers[rest, label])
        return frozenset(found)


@attrs.frozen
class Dfa:
    """A deterministic automaton that starts in state 0. Each state lists the expressions matched there."""

    moves: list[dict[str, int]]
    matched: list[list[int]]

    def run(self, symbols: str) -> list[int]:
        state = 0
        for symbol in symbols:
            if symbol not in self.moves[state]:
                return []
            state = self.moves[state][symbol]
        return self.matched[state]


def determinise(regexes: Sequence[Regex], alphabet: Iterable[str], most_states: int = 50_000) -> Dfa | None:
    """One automaton for all the expressions, or None if it would need too many states."""
    matcher, symbols = Matcher(), sorted(alphabet)
    states = [frozenset[int]().union(*(matcher.start(regex, i) for i, regex in enumerate(regexes)))]
    numbers = {states[0]: 0}
    moves: list[dict[str, int]] = []
    for positions in states:
        moves.append({})
        for symbol in symbols:
            if after := matcher.step(positions, symbol):
                if after not in numbers:
                    numbers[after] = len(states)
                    states.append(after)
                moves[-1][symbol] = numbers[after]
        if len(states) > most_states:
            return None
    return Dfa(moves, [matcher.matched(positions) for positions in states])
