"""`hornc export --format unimorph`."""

import pytest

import hornc
from hornc.export import unimorph

from support import LATIN, run, write_grammar

GRAMMAR = """
features { past; passive; polite; lexical hidden cat = verb | particle }
lexicon verbs { walk; go; go went [+past, -passive]; oh [cat=particle, -past, -passive] }
slot voice { be [+passive] }
slot tense { ed/~t [+past, shape=none]; 0 [+past, shape=listed] }
slot politeness { o [+polite] }
word verb = voice? verbs tense? politeness?
lemma [] => [] keeping passive
"""
TAGS = "unimorph { [cat=verb] V; [cat=verb, -past] PRS; [+past] PST }"


@pytest.fixture
def grammar(tmp_path):
    return write_grammar(tmp_path / "grammar", LATIN + GRAMMAR + TAGS)


def test_a_table_for_each_lemma_without_variants_or_untagged_features(grammar):
    result = run("export", grammar, "--format", "unimorph", "walk")
    assert result.out.split("\n") == [
        *["walk\twalk\tV;PRS", "walk\twalked\tV;PST", ""],
        *["bewalk\tbewalk\tV;PRS", "bewalk\tbewalked\tV;PST", "", ""],
    ]


def test_every_row_of_the_whole_lexicon_generates(grammar, tmp_path):
    for _ in range(2):
        result = run("export", grammar, "--format", "unimorph", "-o", tmp_path / "xx.tsv")
        assert result.status == 0
    rows = [line.split("\t") for line in (tmp_path / "xx.tsv").read_text().split("\n") if line]
    assert len(rows) == 8
    assert ["go", "went", "V;PST"] in rows
    for lemma, form, tags in rows:
        assert hornc.load(grammar).generate(lemma, tags) == [form]
    assert "1 form that no 'unimorph' row gives a tag" in result.err


def test_a_feature_that_would_make_a_table_too_large_is_named_in_a_note(grammar, monkeypatch):
    monkeypatch.setattr(unimorph, "USUAL_CELLS", 1)
    result = run("export", grammar, "--format", "unimorph", "walk")
    assert result.out == "walk\twalk\tV;PRS\n\nbewalk\tbewalk\tV;PRS\n\n"
    assert "not varied in verb: past" in result.err
    assert "walked" in run("export", grammar, "--format", "unimorph", "--vary", "past", "walk").out


def test_features_that_cannot_be_varied(grammar, monkeypatch):
    monkeypatch.setattr(unimorph, "MOST_CELLS", 1)
    assert "name fewer features" in run("export", grammar, "--format", "unimorph", "--vary", "past").err
    assert "features that have tags" in run("export", grammar, "--format", "unimorph", "--vary", "polite").err


def test_an_unknown_lexeme(grammar):
    result = run("export", grammar, "--format", "unimorph", "walk", "run")
    assert (result.status, result.out) == (1, "")
    assert "'run' is neither a root nor a lemma" in result.err


def test_a_grammar_with_no_tags(tmp_path):
    result = run("export", write_grammar(tmp_path, LATIN + GRAMMAR), "--format", "unimorph")
    assert result.status == 1
    assert "no 'unimorph' table" in result.err
