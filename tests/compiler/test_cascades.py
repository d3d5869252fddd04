"""Random cascades of rules: the compiled network against the plain interpreter, on both walkers."""

import itertools

from hypothesis import given, reject, settings
from hypothesis import strategies as st

import hornc
from hornc.compiler.grammar import read_grammar
from hornc.compiler.rules.interpreter import Form, apply_all
from hornc.features import notation
from hornc.features.space import STANDARD, USAGE, VARIANT
from hornc.io.sources import Sources
from hornc.model.alphabet import WORD_END, WORD_START, without_edges

from support import both_walkers, write_grammar

BASE = """
language xx
symbols a b c
class K = b c
features { f; g; pre; suffix = none | a | cb }
slot pre { ba [+pre] }
slot suffix { a [suffix=a]; cb [suffix=cb] }
word w = pre? roots suffix? ([+f] | [-f])
"""

symbols = st.sampled_from(["a", "b", "c"])
context_items = st.sampled_from([*"abcabcK+<>#", "a?", "K*", "!a", "(a | b c)"])
sides = st.lists(context_items, max_size=2).map(" ".join)
lefts, rights = sides.filter(lambda side: " #" not in side), sides.filter(lambda side: "# " not in side)
contexts = st.lists(st.builds("/ {} __ {}".format, lefts, rights), max_size=2).map(" ".join)
conditions = st.sampled_from(
    ["", "", "", "when [+f]", "when [+f, -g]", "when [-f] | [+g]", "when [suffix=a]"]
)
replacements = st.lists(symbols, max_size=2).map(lambda items: " ".join(items) or "0")
targets = st.sampled_from([*"abcK", "0", "0", "a b", "b b", "b + a", "a b?", "> a", "K a", "a | c b"])
rewrites = st.tuples(targets, replacements).map(" -> ".join) | st.sampled_from(
    ["K -> {c b}", "K:x x -> x", "K:x a -> a x", "K:x -> x x", "a + K:x -> 0 + x a"]
)
single_rewrites = st.tuples(st.sampled_from([*"abcK", "0"]), replacements).map(" -> ".join)
paired = st.sampled_from(
    ["a -> {b c} / {a K} b* __", "0 -> {c a} / __ K", "{a K} -> {c b}", "a -> {c b} / K __"]
)
changes = st.tuples(rewrites, contexts, conditions).map(" ".join)
changes = st.one_of(*[changes] * 5, st.tuples(paired, conditions).map(" ".join))
domains = st.sampled_from(["", "", "in stem"])
modes = st.sampled_from(["", "", "", "optional", "variant", "usual", "spreading", "optional spreading"])
rules = st.one_of(
    *[
        st.builds(
            "{} rule NAME {} {{ {} }}".format,
            modes,
            domains,
            st.lists(changes, min_size=1, max_size=3).map("; ".join),
        )
    ]
    * 4,
    st.builds(
        "{} leftward rule NAME {} {{ {} }}".format,
        st.sampled_from(["", "", "optional"]),
        domains,
        st.lists(st.tuples(single_rewrites, contexts, conditions).map(" ".join), min_size=1, max_size=3).map(
            "; ".join
        ),
    ),
    st.builds("forbid NAME {}: {} {} {}".format, domains, sides, symbols, conditions),
)


def by_interpreter(grammar, underlying, features, usages):
    weight = tuple(v & grammar.space.only(USAGE, *usages) for v in notation.parse(grammar.space, features))
    start = Form(WORD_START + grammar.alphabet.split(underlying, None, "+<>") + WORD_END, weight)
    forms = apply_all(grammar.space, grammar.rules, start)
    return {grammar.alphabet.name(without_edges(form.symbols)) for form in forms} - {""}


@settings(max_examples=150)
@given(st.lists(rules, min_size=1, max_size=3), st.text("abc", min_size=1, max_size=4))
def test_the_network_does_what_the_interpreter_does(tmp_path_factory, cascade, root):
    named = [rule.replace("NAME", f"r{i}") for i, rule in enumerate(cascade)]
    folder = write_grammar(
        tmp_path_factory.getbasetemp() / "cascade", "\n".join([BASE, f"lexicon roots {{ {root} }}", *named])
    )
    cells = {}
    try:
        grammar = read_grammar(Sources(folder / "main.horn"))
        for f, g, pre, suffix in itertools.product("+-", "+-", "+-", ["none", "a", "cb"]):
            features = f"[{f}f, {g}g, {pre}pre, suffix={suffix}]"
            underlying = f"{'+ba' * (pre == '+')}<{root}>{('+' + suffix) * (suffix != 'none')}"
            cells[features] = [
                by_interpreter(grammar, underlying, features, u) for u in ([STANDARD], [STANDARD, VARIANT])
            ]
    except hornc.GrammarError as error:
        assert any(why in str(error) for why in ("without end", "forms of one word", "lies beyond '#'"))
        reject()
    if max(len(accepted) for _, accepted in cells.values()) > 40:
        reject()
    first, second = both_walkers(folder)
    for features, (standard, accepted) in cells.items():
        assert set(first.generate(root, features)) == standard
        assert set(forms := first.generate(root, features, variants=True)) == accepted
        assert second.generate(root, features, variants=True) == forms
    for word in set().union(*(accepted for _, accepted in cells.values())):
        analyses = first.analyze(word)
        assert second.analyze(word) == analyses
        readings = [vector for a in analyses for vector in notation.parse(grammar.space, str(a.features))]
        for features, (_, accepted) in cells.items():
            (cell,) = notation.parse(grammar.space, features)
            assert any(grammar.space.consistent(cell & reading) for reading in readings) == (word in accepted)
