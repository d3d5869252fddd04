"""Composing a network with rules, one at a time, resuming from the cache where it can."""

from __future__ import annotations

import hashlib
import json
import marshal
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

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
from hornc.model import cache

_GROWTH_BEFORE_MINIMISING = 2  # Minimising costs more than composing with a rule that changes little.
_FEWEST_BYTES_WORTH_STORING = 30_000
_BYTES_PER_ARC = 100
# A rule's own states are large, and would fill memory before its arcs.
_MOST_STATES_PER_MILLION_ARCS = 30_000
_PLAIN_MARSHAL = 2  # The last version of the format in which equal values give equal bytes.

_shelf = Memo[str, RuleTransducer](limit=200)


class Outgrown(Exception):
    def __init__(self, rule: Rule) -> None:
        self.rule = rule


@attrs.frozen
class Stage:
    """What a cascade has to show after a rule, or after finishing."""

    name: str
    key: str  # In the cache.
    network: bytes = b""  # Only if it has just been minimised.


@attrs.frozen
class Cascade:
    """A network, and the rules that it has still to undergo. It can be sent to another process."""

    space: FeatureSpace
    network: bytes
    rules: Sequence[Rule]
    keys: Sequence[str]  # Of the stages to come: one after each rule, and the finished network.
    most_arcs: int
    work: int  # A rough measure, in arcs.

    def stages(self) -> Iterator[Stage]:
        """The last is the network with the rules applied, made small and quick to search."""
        if not self.keys:
            return
        network = loaded(self.network, self.space)
        minimal_size = _stored_arcs(network)
        for rule, key in zip(self.rules, self.keys, strict=False):
            network, is_last = self._applied(rule, network), key is self.keys[-2]
            if is_last or _stored_arcs(network) > _GROWTH_BEFORE_MINIMISING * minimal_size:
                network = minimise(network)
                minimal_size = _stored_arcs(network)
                if network.fst.size > self.most_arcs:
                    raise Outgrown(rule)
                yield Stage(rule.name, key, b"" if is_last else _dumped(network))
            else:
                yield Stage(rule.name, key)
        fst = reachable(bypass_empty_arcs(push_weights(network)))
        yield Stage("finishing", self.keys[-1], _dumped(OrderedFst(fst, [], [], [])))

    def _applied(self, rule: Rule, network: OrderedFst) -> OrderedFst:
        most_states = _MOST_STATES_PER_MILLION_ARCS * max(self.most_arcs, 1_000_000) // 1_000_000
        try:
            with _transducer_for(rule, self.space, most_states) as transducer:
                return compose(network, transducer, self.most_arcs)
        except TooLong:
            message = f"the rules have made one morph longer than {LONGEST_STRING} symbols"
            raise mistake(f"by the rule '{rule.name}', {message}", rule.place) from None
        except TooBig:
            raise Outgrown(rule) from None


def cascade_of(network: OrderedFst, rules: Sequence[Rule], most_arcs: int, use_cache: bool) -> Cascade:
    """It starts from the latest stage that the cache has."""
    space, data, done = network.fst.semiring.space, _dumped(network), 0
    keys = [cache.key_of(hashlib.sha256(data).hexdigest(), _layout(space), most_arcs)]
    for step in (*map(_meaning, rules), "finished"):
        keys.append(cache.key_of(keys[-1], step))
    for number in reversed(range(1, len(keys))) if use_cache else ():
        if sections := cache.fetch(keys[number]):
            data, done = sections["network"], number
            break
    left = len(rules[done:])
    work = len(data) // _BYTES_PER_ARC * left * (1 + left // 4)  # The network grows with the rules.
    return Cascade(space, data, rules[done:], keys[done + 1 :], most_arcs, work)


def keep(stage: Stage) -> None:
    if len(stage.network) >= _FEWEST_BYTES_WORTH_STORING:
        cache.store(stage.key, {"network": stage.network})


@contextmanager
def _transducer_for(rule: Rule, space: FeatureSpace, most_states: int) -> Iterator[RuleTransducer]:
    """Word classes, and compiles after an edit, share what a rule's transducer has worked out.

    It is taken off the shelf while it is used, so no two threads share one.
    """
    key = json.dumps([_layout(space), _meaning(rule), most_states])
    transducer = _shelf.pop(key, None) or RuleTransducer(rule, space, most_states)
    yield transducer
    transducer.forget_runs()
    _shelf.keep(key, transducer)


def _layout(space: FeatureSpace) -> list[tuple[str, tuple[str, ...]]]:
    return [(field.name, field.feature.values) for field in space.fields.values()]


def _stored_arcs(network: OrderedFst) -> int:
    return sum(map(len, network.fst.states))


def _dumped(network: OrderedFst) -> bytes:
    # Every weight keeps its number, so that a resumed compile gives the same bytes as a whole one.
    fst, known = network.fst, (network.layers, network.before, network.after)
    return marshal.dumps(
        [fst.semiring.weights, fst.arcs, fst.states, sorted(fst.finals), known], _PLAIN_MARSHAL
    )


def loaded(data: bytes, space: FeatureSpace) -> OrderedFst:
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
