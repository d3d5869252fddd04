"""Each operation keeps the relation, as found by listing the paths of small random transducers."""

import itertools
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hornc.features.space import Feature, FeatureSpace
from hornc.features.weights import Semiring
from hornc.fst import regex
from hornc.fst.compose import compose
from hornc.fst.machine import EACH, START, Fst, instances
from hornc.fst.minimise import minimise
from hornc.fst.optimise import bypass_empty_arcs, connect_and_minimise, push_weights, reachable
from hornc.fst.order import in_topological_order
from hornc.fst.rewriter import Rewriter, TooBig

SPACE = FeatureSpace([Feature("f", ("x", "y"), "x"), Feature("g", ("x", "y", "z"), "x")])
POINTS = [SPACE.only("f", f) & SPACE.only("g", g) for f in "xy" for g in "xyz"]
RING = Semiring(SPACE)
LONGEST = 3

vectors = st.sampled_from(
    [SPACE.top, SPACE.only("f", "x"), SPACE.only("f", "y"), SPACE.only("g", "x", "y"), *POINTS]
)
weights = st.just(RING.ONE) | st.lists(vectors, min_size=1, max_size=2).map(lambda v: RING.intern(tuple(v)))
strings, costs = st.text("ab", max_size=2), st.integers(0, 1)


@st.composite
def transducers(draw):
    """Only arcs that read may go backwards, so that each input has finitely many paths."""
    size = draw(st.integers(1, 6))
    fst = Fst(RING, [], [[] for _ in range(size)], draw(st.sets(st.integers(0, size - 1), min_size=1)))
    for _ in range(draw(st.integers(0, 10))):
        source, target = draw(st.integers(0, size - 1)), draw(st.integers(0, size - 1))
        reads = draw(st.sampled_from(["a", "b", EACH] + ["", ""] * (source < target)))
        writes = draw(st.text("ab" + EACH * (reads == EACH), max_size=2))
        pairs = [(reads.replace(EACH, symbol), writes.replace(EACH, symbol)) for symbol in "ab"]
        fst.add_arcs(source, target, pairs, draw(weights), draw(costs))
    return fst


class TableRewriter(Rewriter):
    def __init__(self, arcs):
        super().__init__(RING)
        self.arcs = arcs

    def is_final(self, state):
        return state != 1

    def step(self, state, symbol):
        return self.arcs[state, symbol]


moves = st.lists(st.tuples(strings, weights, costs, st.integers(0, 2)), max_size=2)
rewriters = st.fixed_dictionaries(dict.fromkeys(itertools.product(range(3), "ab"), moves)).map(TableRewriter)


def allows(weight, point):
    return any(point & vector == point for vector in RING.weights[weight])


def relation(fst, longest=LONGEST):
    """Input, output, full structure and cost, for each path with a short enough input."""
    seen = {(START, "", "", point, 0) for point in POINTS}
    pending = list(seen)
    for state, read, written, point, spent in pending:
        for reads, writes, weight, cost, target, arc_range in fst.arcs_of(state):
            for a, b in instances(reads, writes, arc_range):
                step = (target, read + a, written + b, point, spent + cost)
                if len(read + a) <= longest and allows(weight, point) and step not in seen:
                    seen.add(step)
                    pending.append(step)
    return {step[1:] for step in seen if step[0] in fst.finals}


def tidied(fst):
    return reachable(connect_and_minimise(fst).fst)


def pushed(fst):
    return push_weights(connect_and_minimise(fst))


@pytest.mark.parametrize("operation", [tidied, reachable, pushed, bypass_empty_arcs])
@given(fst=transducers())
def test_optimising_keeps_the_relation(operation, fst):
    assert relation(operation(fst)) == relation(fst)


def rewritten(pairs, rewriter):
    results = set()
    for read, middle, point, spent in pairs:
        runs = {(START, "", spent)}
        for symbol in middle:
            runs = {
                (target, written + output, total + cost)
                for state, written, total in runs
                for output, weight, cost, target in rewriter.arcs[state, symbol]
                if allows(weight, point)
            }
        results |= {(read, written, point, total) for to, written, total in runs if rewriter.is_final(to)}
    return results


@given(transducers(), rewriters)
def test_composition_feeds_one_relation_to_the_other(first, second):
    assert relation(compose(in_topological_order(first), second, 10**6).fst) == rewritten(
        relation(first), second
    )


@given(transducers(), rewriters, rewriters, st.booleans())
def test_what_one_stage_hands_on_is_sound_for_the_next(fst, first, second, minimising):
    once = compose(connect_and_minimise(fst), first, 10**6)
    twice = minimise(compose(minimise(once) if minimising else once, second, 10**6))
    assert relation(push_weights(twice), 1) == rewritten(rewritten(relation(fst, 1), first), second)


@given(transducers())
def test_no_arc_leads_to_an_earlier_layer_or_back_within_an_acyclic_one(fst):
    for survey in (in_topological_order(fst), connect_and_minimise(fst)):
        places = {
            state: (number, 0 if is_cyclic else place, is_cyclic)
            for number, (states, is_cyclic) in enumerate(survey.layers)
            for place, state in enumerate(states)
        }
        for state, place in places.items():
            assert all(
                places[arc[4]] > place or places[arc[4]] == (*place[:2], True)
                for arc in survey.fst.arcs_of(state)
            )


@given(transducers())
def test_minimising_merges_a_transducer_with_its_own_copy(fst):
    def size_of_choice(*entries):
        choice = Fst(RING)
        for offset in (1, 1 + len(fst.states)):
            choice.states += [[arc + len(choice.arcs) for arc in arcs] for arcs in fst.states]
            choice.arcs += [(*arc[:4], arc[4] + offset, arc[5]) for arc in fst.arcs]
            choice.finals |= {state + offset for state in fst.finals}
        for symbol, entry in zip("cd", entries, strict=True):
            choice.add_arc(START, entry, symbol)
        return len(tidied(choice).states)

    assert size_of_choice(1, 1 + len(fst.states)) == size_of_choice(1, 1)


def chain(*weights):
    fst = Fst(RING, finals={len(weights)})
    for state, weight in enumerate(weights):
        fst.add_arc(state, fst.add_state(), "a", "a", RING.intern((weight,)))
    return fst


def test_trimming_drops_a_path_whose_weights_clash_at_a_distance():
    assert tidied(chain(SPACE.only("f", "x"), SPACE.top, SPACE.only("f", "y"))).size == 0


def test_pushing_brings_a_late_weight_to_the_first_arc():
    (first_arc,) = pushed(chain(SPACE.top, SPACE.top, SPACE.only("f", "y"))).arcs_of(START)
    assert RING.weights[first_arc[2]] == (SPACE.only("f", "y"),)


def test_composition_stops_at_its_limit():
    copying = TableRewriter({(START, "a"): [("a", RING.ONE, 0, START)]})
    with pytest.raises(TooBig):
        compose(connect_and_minimise(chain(*[SPACE.top] * 5)), copying, 3)


expressions = st.recursive(
    st.sampled_from(
        [(regex.OneOf(frozenset(s)), f"[{s}]") for s in ("a", "b", "ab")] + [(regex.NOTHING, "")]
    ),
    lambda inner: st.one_of(
        st.tuples(inner, inner).map(lambda p: (regex.Chain((p[0][0], p[1][0])), p[0][1] + p[1][1])),
        st.tuples(inner, inner).map(lambda p: (regex.Either((p[0][0], p[1][0])), f"({p[0][1]}|{p[1][1]})")),
        inner.map(lambda p: (regex.Star(p[0]), f"({p[1]})*")),
    ),
    max_leaves=6,
)


@given(expressions, st.text("ab", max_size=5))
def test_automata_match_what_python_does(expression, text):
    ours, pythons = expression
    expected = re.fullmatch(pythons, text) is not None
    assert bool(regex.determinise([ours], "ab").run(text)) == expected
    if (listed := regex.strings_of(ours, 1000)) is not None:
        assert (text in listed) == expected
