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


def parsed(text):
    problems = Problems()
    found = parse(Source(Path("x"), "x", text), problems)
    problems.raise_any()
    return found


@pytest.mark.parametrize("form", ["/", "=>", "when", "example"])
@pytest.mark.parametrize(
    "model",
    [
        "symbols a {}",
        "unwritten a {}",
        "same a {}",
        "ignore a {}",
        "lexicon n {{ a {} [+plr] }}",
        "templates t for Root {{ [+plr] a {} }}",
    ],
)
def test_what_has_a_meaning_in_rules_is_a_plain_form_elsewhere(model, form):
    (statement,) = parsed(model.format(form))
    assert f"value={form!r}" in repr(statement)


def test_no_space_need_follow_the_slash_of_a_morph():
    (slot,) = parsed("slot plural { es /s __ }")
    assert (slot.morphs[0].forms.value, len(slot.morphs[0].contexts)) == ("es", 1)


@pytest.mark.parametrize(
    "name",
    [
        "abstract",
        "context",
        "feats",
        "glosses",
        "leftward",
        "misspellings",
        "numbers",
        "paradigm",
        "romanization",
        "rules",
        "set",
        "unit",
    ],
)
@pytest.mark.parametrize(
    "model",
    [
        "word w = n\n  {} {{0,2}}",
        'class Sign = a\n  {} "+"',
        "rule r: a -> b / __\n  {}:x x",
        "rule r: a -> b / __\n  {} when [+plr]",
    ],
)
def test_a_continued_line_may_start_with_a_name_that_is_also_a_keyword(model, name):
    assert len(parsed(model.format(name))) == 1


@pytest.mark.parametrize("keyword", ["leftward", "misspellings", "numbers", "paradigm", "rules", "set"])
def test_a_statement_may_be_indented_by_accident(keyword):
    assert (
        len(parsed("word w = n\n  " + MODELS[keyword].replace("{ ", "{\n" if keyword != "set" else "{"))) == 2
    )
