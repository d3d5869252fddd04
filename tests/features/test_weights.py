"""Bit vectors and weights, against plain sets of fully specified structures."""

import itertools

from hypothesis import given
from hypothesis import strategies as st

from hornc.features.space import Feature, FeatureSpace
from hornc.features.weights import Semiring, complement, hull, simplify, subtract, unify, union

SPACE = FeatureSpace(
    Feature(name, tuple(values), values[0]) for name, values in [("a", "xy"), ("b", "xyz"), ("c", "wxyz")]
)
POINTS = [sum(bits) for bits in itertools.product(*(field.bits.values() for field in SPACE.fields.values()))]


def vector_of(space, choices):
    return sum(
        field.bits[value]
        for field, values in zip(space.fields.values(), choices, strict=True)
        for value in values
    )


def meaning(weight):
    return {point for point in POINTS if any(point & vector == point for vector in weight)}


vectors = st.tuples(*(st.sets(st.sampled_from(list(f.bits)), min_size=1) for f in SPACE.fields.values())).map(
    lambda choices: vector_of(SPACE, choices)
)
weights = st.lists(vectors, max_size=4).map(tuple)


@given(st.data(), st.lists(st.integers(1, 70), min_size=1, max_size=12))
def test_unification_is_intersection_feature_by_feature_at_any_width(data, sizes):
    space = FeatureSpace(Feature(f"f{i}", tuple(map(str, range(n))), "0") for i, n in enumerate(sizes))
    sets = [
        st.just(set(f.bits)) | st.sets(st.sampled_from(list(f.bits)), min_size=1)
        for f in space.fields.values()
    ]
    first, second = data.draw(st.tuples(*sets)), data.draw(st.tuples(*sets))
    naive = [a & b for a, b in zip(first, second, strict=True)]
    unified = vector_of(space, first) & vector_of(space, second)
    assert space.consistent(unified) == all(naive)
    assert [set(field.values_in(unified)) for field in space.fields.values()] == naive


@given(weights, weights)
def test_operations_mean_what_they_do_on_sets(first, second):
    assert meaning(simplify(SPACE, first)) == meaning(first)
    assert meaning(union(SPACE, first, second)) == meaning(first) | meaning(second)
    assert meaning(unify(SPACE, first, second)) == meaning(first) & meaning(second)
    assert meaning(subtract(SPACE, first, second)) == meaning(first) - meaning(second)
    assert meaning(complement(SPACE, first)) == set(POINTS) - meaning(first)
    assert meaning([hull(first)]) >= meaning(first)


@given(weights, weights, weights)
def test_semiring_laws(first, second, third):
    ring = Semiring(SPACE)
    plus, times = ring.plus, ring.times
    a, b, c = map(ring.intern, (first, second, third))
    laws = [
        (plus(a, b), plus(b, a)),
        (plus(plus(a, b), c), plus(a, plus(b, c))),
        (plus(a, ring.ZERO), a),
        (plus(a, a), a),
        (times(a, b), times(b, a)),
        (times(times(a, b), c), times(a, times(b, c))),
        (times(a, ring.ONE), a),
        (times(a, ring.ZERO), ring.ZERO),
        (times(a, plus(b, c)), plus(times(a, b), times(a, c))),
    ]
    for left, right in laws:
        assert meaning(ring.weights[left]) == meaning(ring.weights[right])


@given(weights, vectors)
def test_a_weight_reduced_by_its_context_means_the_same_in_that_context(weight, known):
    ring = Semiring(SPACE)
    reduced = ring.weights[ring.given(weight, known)]
    assert meaning(reduced) & meaning([known]) == meaning(weight) & meaning([known])
