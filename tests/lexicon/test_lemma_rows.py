"""Rows that give a lemma in place of a root."""

import subprocess
import sys

import pytest

import hornc
from hornc.loading import sections_of
from hornc.model import container

from support import LATIN, run, write_grammar

GRAMMAR = (
    LATIN
    + """
abstract A
ignore case
class C = symbols - {a e i o u A}
features { tense = inf | past; lexical hidden theme = m | n; lexical hidden light }
lexicon verbs "verbs.tsv"
slot tense {
  mAk [tense=inf, theme=m]; dA [tense=past, theme=m]
  nAk [tense=inf, theme=n]; tA [tense=past, theme=n]
}
word verb = verbs tense
rule harmony { A -> e / {e i} C* __; A -> a }
"""
)


def load(folder, table, grammar=GRAMMAR):
    return hornc.load(write_grammar(folder, grammar, verbs_tsv=table))


def test_a_lemma_gives_its_root_its_features_and_its_capital(tmp_path):
    language = load(tmp_path, "lemma\tgloss\ngelmek\tcome\nalnak\ttake\nKalmak\tstay\n")
    readings = [language.analyze(word)[0] for word in ("gelde", "alta", "kalda")]
    assert [(x.root, x.lemma, x.gloss) for x in readings] == [
        ("gel", "gelmek", "come"),
        ("al", "alnak", "take"),
        ("kal", "Kalmak", "stay"),
    ]


def test_a_guess_like_some_entries_does_not_hide_the_root(tmp_path):
    grammar = GRAMMAR + "guess verbs [theme=n] like [theme=n]"
    assert load(tmp_path, "lemma\ngelmek\nalnak\n", grammar).generate("gel", "[tense=past]") == ["gelde"]


def test_a_root_outranks_a_lemma_and_a_stem_joins_its_lemma(tmp_path):
    table = "root\tlemma\tstem\tfeatures\nbak\tgelmek\n\tdemek\n\tdemek\tdi\t[tense=past]\n"
    language = load(tmp_path, table)
    assert [language.generate(root, "[tense=past]") for root in ("bak", "de", "gel")] == [
        ["bakda"],
        ["dide"],
        [],
    ]


def test_a_table_of_roots_may_still_have_a_column_of_lemmas(tmp_path):
    assert load(tmp_path, "root\tlemmas\ngel\t#REF!\n").generate("gel") == ["gelmek"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (
            "gelmak",
            "verbs.tsv:2:1: no root of the lexicon 'verbs' gives the lemma 'gelmak'\n    gelmak\n    ^^^^^^",
        ),
        ("gelmek\t[theme=n]", "gives the lemma 'gelmek' with these features"),
        ("gelmek\t[them=n]", "verbs.tsv:2:9: "),
        ("gélmek", "'é' is not a letter"),
        ("\t[theme=n]", "this row has no root"),
    ],
)
def test_a_lemma_with_no_root_is_named_with_its_place(tmp_path, row, message):
    with pytest.raises(hornc.HorncError) as caught:
        load(tmp_path, f"lemma\tfeatures\n{row}\n")
    assert message in str(caught.value)


def test_several_roots_are_listed(shop):
    shop.write(
        "two", ("shape A = C C C", "shape A = C C C\nshape B = C C C y\ntemplates stem for B { [] 1e2e3 }")
    )
    (shop.root / "mine.tsv").write_text("lemma\nlemede\n")
    result = run("analyze", "two", "lemede", "--lexicon", "mine.tsv")
    assert "mine.tsv:2:1: several roots give the lemma 'lemede': <lmd>, <lmdy>" in result.err
    (shop.root / "mine.tsv").write_text("lemma\tfeatures\nlemede\t[shape=B]\n")
    assert hornc.load("two", lexicons=["mine.tsv"]).analyze("lemede")[0].root == "lmdy"


def test_the_root_is_found_again_when_a_rule_changes(tmp_path):
    assert load(tmp_path, "lemma\ngelmek\n").analyze("gelmek")[0].root == "gel"
    with pytest.raises(hornc.HorncError, match="no root"):
        load(tmp_path, "lemma\ngelmek\n", GRAMMAR + "rule raise: e -> i\n")


def test_counts_are_written_to_a_table_of_lemmas(tmp_path):
    load(tmp_path, "lemma\ngelmek\n")
    (tmp_path / "text.txt").write_text("gelde gelmek")
    run("lexicon", "count", tmp_path, tmp_path / "text.txt", "--write")
    assert (tmp_path / "verbs.tsv").read_text() == "lemma\tcount\ngelmek\t2\n"


@pytest.mark.parametrize(
    ("code", "lemma", "plural"),
    [("am", "ዞርቢት", "ዞርቢቶች"), ("ti", "ዞርቢት", "ዞርቢታት"), ("om", "zorbita", "zorbitoota")],
)
def test_a_bundled_grammar_takes_a_noun_by_its_lemma(tmp_path, code, lemma, plural):
    (tmp_path / "nouns.csv").write_text(f"lemma,gloss\n{lemma},gadget\n", encoding="utf-8")
    reading = hornc.load(code, lexicons=[tmp_path / "nouns.csv"]).analyze(plural, guess=False)[0]
    assert (reading.lemma, reading.gloss, reading.features["plr"]) == (lemma, "gadget", True)


def test_a_compiled_file_takes_lemmas_without_the_compiler(tmp_path):
    write_grammar(tmp_path, GRAMMAR, verbs_tsv="root\nal\n", mine_tsv="lemma\ngelmek\n")
    (tmp_path / "xx.hornc").write_bytes(container.pack(sections_of(tmp_path)))
    script = (
        "import hornc, sys; print(hornc.load(sys.argv[1], lexicons=[sys.argv[2]]).analyze('gelde')[0].lemma,"
        "[name for name in sys.modules if name.startswith(('lark', 'hornc.compiler'))])"
    )
    command = [sys.executable, "-c", script, tmp_path / "xx.hornc", tmp_path / "mine.tsv"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout == "gelmek []\n"


def test_a_rare_shape_gives_way_to_a_far_commoner_one(tmp_path):
    (tmp_path / "verbs.tsv").write_text("lemma\nዘመበረ\n", encoding="utf-8")
    assert hornc.load("am", lexicons=[tmp_path / "verbs.tsv"]).generate("ዘመበረ", "V;IPFV;3;SG;MASC") == [
        "ይዘመብራል"
    ]
