"""A rule remembers a context only where a match can still follow."""

import pytest

from hornc.compiler.grammar import read_grammar
from hornc.compiler.network.underlying import ArcLabels, Morphotactics
from hornc.compiler.rules.transducer import RuleTransducer
from hornc.fst.compose import compose
from hornc.fst.optimise import connect_and_minimise
from hornc.io.sources import Sources

from support import CLASSES, LATIN, write_grammar


@pytest.mark.parametrize(
    ("rule", "added"),
    [
        ("rule r: t -> d / V C V > __ i", 0),  # No suffix starts with `t i`.
        ("rule r: t -> d / V > __ a", 2),  # A vowel is remembered before the stem's end, and after it.
        ("rule r: a -> e / > __ + n", 3),  # The edge, and the promises that n will and will not follow.
    ],
)
def test_the_states_that_a_rule_adds(tmp_path, rule, added):
    text = (
        f"{LATIN}{CLASSES}lexicon n {{ ba }}\nslot s {{ a; ta }}\nslot e {{ n; m }}\nword w = n s e\n{rule}"
    )
    grammar = read_grammar(Sources(write_grammar(tmp_path, text) / "main.horn"))
    network = connect_and_minimise(Morphotactics(grammar, grammar.words[0], ArcLabels()).fst)
    composed = compose(network, RuleTransducer(grammar.rules[0], grammar.space, 100), 1000)
    assert len(composed.fst.states) - len(network.fst.states) == added
