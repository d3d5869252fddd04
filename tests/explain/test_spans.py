"""The bit-parallel matcher is compared with writing out everything that the symbols could become."""

import itertools

from hypothesis import given
from hypothesis import strategies as st

from hornc.compiler.rules.cases import Case
from hornc.explain.spans import MOST_CHANGES, SpanMatcher
from hornc.fst.regex import NOTHING

# No output is also a target, so that no change feeds another.
changes = st.lists(st.tuples(st.sampled_from("ab"), st.sampled_from(["", "x", "y", "xy"])), max_size=4)


def case(target, output):
    return Case(target, (output,), NOTHING, NOTHING, (), target=target)


def plain_ends(word, start, symbols, changes, inserted):
    gap = [("", 0), *((text, 1) for text in inserted)]
    choices = [gap]
    for symbol in symbols:
        choices += [[(symbol, 0), *((output, 1) for target, output in changes if target == symbol)], gap]
    ends = {}
    for way in itertools.product(*choices):
        text, cost = "".join(part for part, _ in way), sum(cost for _, cost in way)
        if cost <= MOST_CHANGES and word.startswith(text, start):
            ends[start + len(text)] = min(cost, ends.get(start + len(text), cost))
    return ends


@given(
    st.text("abxy", max_size=8), st.text("ab", min_size=1, max_size=4), changes, st.sampled_from(["", "y"])
)
def test_each_span_has_the_fewest_changes(word, symbols, changes, inserted):
    cases = [*itertools.starmap(case, changes), *(case("", text) for text in inserted)]
    matcher = SpanMatcher(word, "abxy", cases, [], str)
    for start in range(len(word) + 1):
        expected = plain_ends(word, start, symbols, changes, inserted)
        assert matcher.ends(matcher.spans(symbols), start) == expected


def test_one_change_may_feed_another():
    matcher = SpanMatcher("c", "abc", [case("a", "b"), case("b", "c")], [], str)
    assert matcher.ends(matcher.spans("a"), 0) == {1: 2}


def test_a_stem_cannot_have_too_many_changes():
    matcher = SpanMatcher("b" * 9, "ab", [case("a", "b")], [], str)
    assert matcher.ends(matcher.spans("a" * MOST_CHANGES), 2) == {2 + MOST_CHANGES: MOST_CHANGES}
    assert not matcher.spans("a" * (MOST_CHANGES + 1))
