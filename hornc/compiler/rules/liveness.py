"""Which parts of a rule's patterns can still lead to a match, worked out from the end of a word backwards.

`t -> d / Vowel __ i` has to remember a vowel only where `t i` can come next. Everywhere else it can forget
it, and where no match can even begin, the network is left as it is. A set of live positions is an integer
with a bit for each position of a `Matcher`.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping

from hornc.compiler.rules.cases import Rule
from hornc.fst.regex import NOTHING, Matcher, Positions, Regex
from hornc.fst.rewriter import ALWAYS_LIVE
from hornc.model.alphabet import STEM_END, STEM_START

IN_STEM = 2  # The next edge of a stem is its end.
_MARKER = 4  # A marker is read, which is never left as it is.
_FIRST_POSITION = 8
_RIGHT = -1  # The label of the positions in right contexts.
_MOST_POSITIONS = 2000  # With more, finding the live ones costs more than it saves.


def bit_of(position: int) -> int:
    return _FIRST_POSITION << position


def bits_of(positions: Iterable[int]) -> int:
    return sum(map(bit_of, positions))


class Liveness:
    """`labels` number the left contexts and banned patterns."""

    def __init__(
        self, rule: Rule, matcher: Matcher, labels: Mapping[Regex, int], positions: list[int]
    ) -> None:
        def start(regex: Regex, label: int) -> int:
            return bits_of(matcher.start(regex, label))

        self._rule, self._matcher = rule, matcher
        # Positions, with their followers.
        self._reading: dict[str, list[tuple[int, int]]] = defaultdict(list)
        for position in positions:
            symbols, followers = matcher.move(position)
            move = (bit_of(position), bits_of(followers))
            for symbol in symbols:
                self._reading[symbol].append(move)
        # A rule starts afresh at every symbol, so these only say that a match begins somewhere in a string.
        self.beginnings = _MARKER | sum(start(left, label) for left, label in labels.items())
        self._constant = ALWAYS_LIVE | start(NOTHING, _RIGHT)
        for ban in rule.bans:
            self._constant |= start(NOTHING, labels[ban.pattern])
        # By a case's first symbol, the end of its left context and the start of what must follow.
        self._cases: dict[str, dict[int, int]] = defaultdict(lambda: defaultdict(int))
        for case in rule.cases:
            self._cases[case.first][start(NOTHING, labels[case.left])] |= start(case.after, _RIGHT)

    def before(self, symbol: str, after: int) -> int:
        """What is live before a symbol, given what is live after it."""
        rule, onward = self._rule, after & ~self.beginnings & ~IN_STEM | self._constant
        live = (after if symbol in rule.skipped else after & (self.beginnings | IN_STEM)) | self._constant
        if rule.in_stem and symbol in (STEM_START, STEM_END):
            live = live | IN_STEM if symbol == STEM_END else live & ~IN_STEM
        for bit, then in self._reading.get(symbol, ()):
            if then & onward:
                live |= bit
        if live & IN_STEM or not rule.in_stem:
            for first, rest in ((symbol, onward), ("", live)):
                for left, right in self._cases.get(first, {}).items():
                    if right & rest:
                        live |= left
        return live | _MARKER if symbol in rule.markers else live

    def in_right_context(self, position: int) -> int:
        """The bit of a position in a promise, whatever its label."""
        return bit_of(self._matcher.relabelled(position, _RIGHT))

    def live_promises(self, positions: Positions, live: int) -> Positions:
        return frozenset([p for p in positions if self.in_right_context(p) & live])


def liveness_of(rule: Rule, matcher: Matcher, labels: Mapping[Regex, int]) -> Liveness | None:
    """None if the rule is very large, or reads its contexts from its own output, which is not known yet."""
    if rule.spreading or rule.leftward:
        return None
    patterns = list(labels.items())
    patterns += [(right, _RIGHT) for right in dict.fromkeys(case.after for case in rule.cases)]
    positions = matcher.positions_in(patterns, _MOST_POSITIONS)
    return None if positions is None else Liveness(rule, matcher, labels, positions)
