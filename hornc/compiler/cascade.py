"""Composing a network with rules, one at a time, resuming from the cache where it can."""

from __future__ import annotations

import hashlib
import marshal
from collections.abc import Callable, Sequence
from typing import Any, Protocol

import attrs

from hornc.compiler.rule_machine import RuleMachine
from hornc.compiler.rules import Rule
from hornc.features.space import FeatureSpace
from hornc.features.weights import Semiring
from hornc.fst.compose import TooBig, compose
from hornc.fst.machine import Fst
from hornc.fst.optimise import bypass_empty_arcs, minimise, push, reachable, trim
from hornc.fst.regex import Chain, Either, OneOf, Regex, Star
from hornc.runtime.container import Sections

_GROWTH_BEFORE_TIDYING = 1.3  # Tidying costs more than composing with a rule that changes little.
_FEWEST_ARCS_WORTH_STORING = 1000
_PLAIN_MARSHAL = 2  # The last version of the format in which equal values give equal bytes.


class Store(Protocol):
    def key_of(self, *contents: object) -> str: ...
    def fetch(self, key: str) -> Sections | None: ...
    def store(self, key: str, sections: Sections) -> None: ...


class Outgrown(Exception):
    def __init__(self, rule: Rule) -> None:
        self.rule = rule


@attrs.frozen
class Cascade:
    most_arcs: int
    store: Store | None
    starting: Callable[[Rule], None]

    def apply(self, fst: Fst, rules: Sequence[Rule]) -> Fst:
        """The network with the rules applied, made small and quick to search."""
        keys = self._keys(fst, rules)
        done, fst = self._latest(keys, fst)
        tidy_size = _stored_arcs(fst) if done else 0
        for number in range(done, len(rules)):
            rule = rules[number]
            self.starting(rule)
            try:
                fst = compose(fst, RuleMachine(rule, fst.semiring), self.most_arcs)
            except TooBig:
                raise Outgrown(rule) from None
            has_grown = _stored_arcs(fst) > _GROWTH_BEFORE_TIDYING * tidy_size
            if has_grown or number == len(rules) - 1 or fst.size > self.most_arcs:
                fst = minimise(trim(fst))
                tidy_size = _stored_arcs(fst)
                if fst.size > self.most_arcs:
                    raise Outgrown(rule)
                if number < len(rules) - 1:  # The finished network is about to be kept anyway.
                    self._keep(keys[number + 1], fst)
        if done <= len(rules):
            fst = reachable(bypass_empty_arcs(push(fst if rules else minimise(fst))))
            self._keep(keys[-1], fst)
        return fst

    def _keys(self, fst: Fst, rules: Sequence[Rule]) -> list[str]:
        """A key for the network before any rule, after each, and once finished."""
        if self.store is None:
            return [""] * (len(rules) + 2)
        layout = [(field.name, field.feature.values) for field in fst.semiring.space.fields.values()]
        keys = [self.store.key_of(hashlib.sha256(_dumped(fst)).hexdigest(), layout, self.most_arcs)]
        for step in (*map(_meaning, rules), "finished"):
            keys.append(self.store.key_of(keys[-1], step))
        return keys

    def _latest(self, keys: list[str], fst: Fst) -> tuple[int, Fst]:
        for done in reversed(range(1, len(keys))):
            if self.store and (sections := self.store.fetch(keys[done])):
                return done, _loaded(sections["network"], fst.semiring.space)
        return 0, fst

    def _keep(self, key: str, fst: Fst) -> None:
        if self.store and _stored_arcs(fst) >= _FEWEST_ARCS_WORTH_STORING:
            self.store.store(key, {"network": _dumped(fst)})


def _stored_arcs(fst: Fst) -> int:
    return sum(map(len, fst.arcs))


def _dumped(fst: Fst) -> bytes:
    # Every weight keeps its number, so that a resumed compile gives the same bytes as a whole one.
    return marshal.dumps([fst.semiring.weights, fst.arcs, sorted(fst.finals)], _PLAIN_MARSHAL)


def _loaded(data: bytes, space: FeatureSpace) -> Fst:
    weights, arcs, finals = marshal.loads(data)
    semiring = Semiring(space)
    for weight in weights:
        semiring.intern(weight)
    return Fst(semiring, arcs, set(finals))


def _meaning(rule: Rule) -> list[Any]:
    """All that decides what a rule does, and nothing of how it was written."""
    cases = [(c.first, c.outputs, _outline(c.left), _outline(c.after), c.condition) for c in rule.cases]
    bans = [(_outline(ban.pattern), ban.condition) for ban in rule.bans]
    return [cases, bans, rule.mode, rule.in_stem, rule.spreading, rule.markers, rule.passed]


def _outline(regex: Regex) -> Any:
    match regex:
        case OneOf(symbols):
            return "".join(sorted(symbols))
        case Chain(inner) | Either(inner):
            return [type(regex).__name__, list(map(_outline, inner))]
        case Star(repeated):
            return [_outline(repeated)]
