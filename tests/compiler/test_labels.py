"""The `labels` statement."""

import pytest

import hornc
from hornc.language import engine_of

from support import LATIN, load_grammar

GRAMMAR = LATIN + "features { tm = a | b; neg; sb = [p1, plr] }\nlexicon n { ba }\nword w = n\n"


def test_labels_are_kept_in_order_under_their_features(tmp_path):
    rows = 'labels {\n tm "tense"\n [sb=[+p1, +plr]] "we"; [+neg] "negative"\n}'
    grammar = engine_of(load_grammar(tmp_path, GRAMMAR + rows)).grammar
    only = grammar.space.only
    assert [(label.feature, label.condition, label.text) for label in grammar.description.labels] == [
        ("tm", (), "tense"),
        ("sb", (only("sb.p1", "true") & only("sb.plr", "true"),), "we"),
        ("neg", (only("neg", "true"),), "negative"),
    ]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ('negg "x"', "did you mean 'neg'"),
        ('[tm=c] "x"', "'c' is not a value of 'tm'"),
        ('[tm=a, +neg] "x"', "this narrows neg and tm"),
        ('[] "x"', "this narrows none"),
        ('tm " "', "cannot be empty"),
        ("tm", "expected text in double quotes"),
    ],
)
def test_mistakes(tmp_path, row, message):
    with pytest.raises(hornc.GrammarError, match=f"main.horn:6:.*{message}"):
        load_grammar(tmp_path, f"{GRAMMAR}labels {{ {row} }}")
