"""Composing a network with rules, one at a time, resuming from the cache where it can."""

from __future__ import annotations

import hashlib
import json
import marshal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Protocol

import attrs

from hornc.compiler.rules.cases import Rule
from hornc.compiler.rules.transducer import RuleTransducer
from hornc.errors import mistake
from hornc.features.space import FeatureSpace
from hornc.features.weights import Semiring
from hornc.fst.compose import compose
from hornc.fst.machine import Fst
from hornc.fst.minimise import minimise
from hornc.fst.optimise import bypass_empty_arcs, push_weights, reachable
from hornc.fst.order import OrderedFst
from hornc.fst.regex import Chain, Either, OneOf, Regex, Star
from hornc.fst.rewriter import LONGEST_STRING, TooBig, TooLong
from hornc.memo import Memo
from hornc.model.container import Sections

_GROWTH_BEFORE_MINIMISING = 2  # Minimising costs more than composing with a rule that changes little.
_FEWEST_ARCS_WORTH_STORING = 1000
_MOST_STATES_PER_MILLION_ARCS = (
    30_000  # A rule's own states are large, and would fill memory before its arcs.
)
_PLAIN_MARSHAL = 2  # The last version of the format in which equal values give equal bytes.

_shelf = Memo[str, RuleTransducer](limit=200)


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

    def apply(self, network: OrderedFst, rules: Sequence[Rule]) -> Fst:
        """The network with the rules applied, made small and quick to search."""
        keys = self._keys(network, rules)
        done, network = self._latest(keys, network)
        if done > len(rules):
            return network.fst
        minimal_size = _stored_arcs(network)
        most_states = _MOST_STATES_PER_MILLION_ARCS * max(self.most_arcs, 1_000_000) // 1_000_000
        for number in range(done, len(rules)):
            rule, is_last = rules[number], number == len(rules) - 1
            self.starting(rule)
            try:
                with _transducer_for(rule, network.fst.semiring.space, most_states) as transducer:
                    network = compose(network, transducer, self.most_arcs)
            except TooLong:
                message = f"the rules have made one morph longer than {LONGEST_STRING} symbols"
                raise mistake(f"by the rule '{rule.name}', {message}", rule.place) from None
            except TooBig:
                raise Outgrown(rule) from None
            if is_last or _stored_arcs(network) > _GROWTH_BEFORE_MINIMISING * minimal_size:
                network = minimise(network)
                minimal_size = _stored_arcs(network)
                if network.fst.size > self.most_arcs:
                    raise Outgrown(rule)
                if not is_last:  # The finished network is about to be kept anyway.
                    self._keep(keys[number + 1], network)
        fst = reachable(bypass_empty_arcs(push_weights(network)))
        self._keep(keys[-1], OrderedFst(fst, [], [], []))
        return fst

    def _keys(self, network: OrderedFst, rules: Sequence[Rule]) -> list[str]:
        """A key for the network before any rule, after each, and once finished."""
        if self.store is None:
            return [""] * (len(rules) + 2)
        layout = _layout(network.fst.semiring.space)
        keys = [self.store.key_of(hashlib.sha256(_dumped(network)).hexdigest(), layout, self.most_arcs)]
        for step in (*map(_meaning, rules), "finished"):
            keys.append(self.store.key_of(keys[-1], step))
        return keys

    def _latest(self, keys: list[str], network: OrderedFst) -> tuple[int, OrderedFst]:
        for done in reversed(range(1, len(keys))):
            if self.store and (sections := self.store.fetch(keys[done])):
                return done, _loaded(sections["network"], network.fst.semiring.space)
        return 0, network

    def _keep(self, key: str, network: OrderedFst) -> None:
        if self.store and _stored_arcs(network) >= _FEWEST_ARCS_WORTH_STORING:
            self.store.store(key, {"network": _dumped(network)})


@contextmanager
def _transducer_for(rule: Rule, space: FeatureSpace, most_states: int) -> Iterator[RuleTransducer]:
    """Word classes, and compiles after an edit, share what a rule's transducer has worked out.

    It is taken off the shelf while it is used, so no two threads share one.
    """
    key = json.dumps([_layout(space), _meaning(rule), most_states])
    transducer = _shelf.pop(key, None) or RuleTransducer(rule, space, most_states)
    yield transducer
    _shelf.keep(key, transducer)


def _layout(space: FeatureSpace) -> list[tuple[str, tuple[str, ...]]]:
    return [(field.name, field.feature.values) for field in space.fields.values()]


def _stored_arcs(network: OrderedFst) -> int:
    return sum(map(len, network.fst.states))


def _dumped(network: OrderedFst) -> bytes:
    # Every weight keeps its number, so that a resumed compile gives the same bytes as a whole one.
    fst, known = network.fst, (network.layers, network.before, network.after)
    return marshal.dumps([fst.semiring.weights, fst.arcs, fst.states, sorted(fst.finals), known], _PLAIN_MARSHAL)


def _loaded(data: bytes, space: FeatureSpace) -> OrderedFst:
    weights, arcs, states, finals, known = marshal.loads(data)
    semiring = Semiring(space)
    for weight in weights:
        semiring.intern(weight)
    return OrderedFst(Fst(semiring, arcs, states, set(finals)), *known)


def _meaning(rule: Rule) -> list[Any]:
    """All that decides what a rule does, and nothing of how it was written."""
    cases = [(c.first, c.outputs, _outline(c.left), _outline(c.after), c.condition) for c in rule.cases]
    bans = [(_outline(ban.pattern), ban.condition) for ban in rule.bans]
    return [cases, bans, rule.mode, rule.in_stem, rule.spreading, rule.leftward, rule.markers, rule.passed]


def _outline(regex: Regex) -> Any:
    match regex:
        case OneOf(symbols):
            return "".join(sorted(symbols))
        case Chain(inner) | Either(inner):
            return [type(regex).__name__, list(map(_outline, inner))]
        case Star(repeated):
            return [_outline(repeated)]
