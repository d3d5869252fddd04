"""Where statements and rows begin and end."""

from pathlib import Path

import pytest

from hornc.errors import Problems
from hornc.syntax.advice import MODELS
from hornc.syntax.parser import parse
from hornc.syntax.statements import statements
from hornc.syntax.tree import Source

from support import LATIN, load_grammar

FEATURES = "features { plr; def }\nlexicon n { ba }\n"


@pytest.mark.parametrize(
    "text",
    [
        "slot s { a [+plr, +def] | [+plr, -def] }\nword w = n s?\nrule r: a -> e / a __",
        "slot s\n{\n\na [+plr,\n+def]\n  | [+plr, -def];\n}\nword w =\n n\n s?\nrule r:\n a -> e\n/ a __",
        'slot s { a "a // not a comment" [+plr] } // a comment { [ "\n word w = n s?\n  rule r: a->e/a __',
        "slot s {\n\ta\t[+plr]\n}\nword w=n s?\nrule r {\n  a -> e\n / b b __\n / a __\n when [+plr]\n}",
        "slot\xa0s { a [+plr] }\nword w = n s?\nrule raise-a: a -> e / b __ b / a __\nexample aa => ae",
    ],
)
def test_layout_does_not_matter(tmp_path, text):
    assert load_grammar(tmp_path, LATIN + FEATURES + text).generate("ba", "[+plr]") == ["bae"]


def test_keywords_can_start_the_rows_of_a_closed_block():
    text = "lexicon n {\nword\nwhen [+x]\n|xam\n}\nword w = n"
    assert [s for _, s in statements(text)] == ["lexicon n {;word;when [+x];|xam;}", "word w = n"]


@pytest.mark.parametrize("keyword", sorted(MODELS))
def test_the_model_shown_for_a_statement_parses(keyword):
    for model in MODELS[keyword].split(" or: "):
        problems = Problems()
        assert len(parse(Source(Path("x"), "x", model), problems)) == 1
        assert model.startswith(keyword)
