import pytest

import hornc

from support import CLASSES, LATIN, run, write_grammar

GRAMMAR = (
    LATIN
    + CLASSES
    + """
features { vc = smp | ps | cs }
shape A = C C C
templates stem for A { [vc=smp] 1e2e3; [vc=ps] te1e2e3; [vc=cs] as1e2e3 }
lexicon verbs { sbr }
lexicon nouns { bet }
word verb = stem(verbs)
word noun = nouns
"""
)


@pytest.fixture
def carry(tmp_path, monkeypatch):
    monkeypatch.chdir(write_grammar(tmp_path, GRAMMAR))

    def result(text, *options):
        (tmp_path / "old.lex").write_text(text, encoding="utf-8")
        return run("lexicon", "import", ".", "old.lex", "--into", "verbs", *options)

    return result


def test_each_kind_of_line_becomes_a_row_that_works(carry, tmp_path):
    lines = (
        "# roots\nflg\ndst '' [vc=ps];[vc=cs]  # glad\n\nqmt \"\" [vc=ps]\nqmt [vc=cs]\nfeleeg flg [vc=smp]\n"
    )
    result = carry(lines)
    assert result.out.splitlines() == [
        "lexicon\troot\tfeatures\tstem\tuse",
        "verbs\tflg\t\t\t",
        "verbs\tdst\t[vc=ps] | [vc=cs]\t\t",
        "verbs\tqmt\t[vc=ps] | [vc=cs]\t\t",
        "verbs\tflg\t[vc=smp]\tfeleeg\talso",
    ]
    assert (result.status, result.err) == (0, "5 lines carried over, 0 left behind\n")
    (tmp_path / "new.tsv").write_text(result.out)
    language = hornc.load(tmp_path, lexicons=["new.tsv"])
    assert language.generate("flg") == ["feleg", "feleeg"]
    assert [bool(language.analyze(word)) for word in ("tedeset", "deset")] == [True, False]


def test_every_line_that_is_left_behind_is_listed_with_its_reason(carry):
    result = carry("flg\n^slm\nflgs\ndst '' [vc=tr]\na b c\nsbr\n" + "x\n" * 40)
    for message in (
        "old.lex:2:1: '^' is not a declared symbol",
        "old.lex:3:1: the root <f l g s> fits no shape",
        "old.lex:4:12: 'tr' is not a value of 'vc'",
        "old.lex:5:1: this is not a form",
        "old.lex:6:1: <sbr> is already in the lexicon",
        "old.lex:46:1:",
        "1 line carried over, 45 left behind",
    ):
        assert message in result.err


def test_symbols_can_be_replaced_and_listed_roots_kept(carry):
    result = carry("^sHl\nsbr\n", "--replace", "^s=s", "--replace", "H=h", "--keep-listed")
    assert [line.split("\t")[1] for line in result.out.splitlines()[1:]] == ["shl", "sbr"]


def test_carrying_nothing_over_is_a_failure(carry):
    assert carry("# nothing\n").status == 1
    assert carry("x\n", "--replace", "x=").status == 1


@pytest.mark.parametrize("options", [("--into", "verb"), ("--replace", "x"), ("--replace", "=x")])
def test_bad_options_are_usage_errors(carry, options):
    assert carry("flg", *options).status == 2


def test_empty_features_may_be_written_as_quotes(carry):
    assert carry("flg flg ''\n").out.splitlines()[1] == "verbs\tflg\t\t\t"


def test_features_go_through_the_table_of_the_grammar(carry, tmp_path):
    (tmp_path / "lex_import.tsv").write_text("lex\tfeatures\nvc=pass\t[vc=ps]\n+old\t[]\n")
    result = carry("flg '' [vc=pass];[vc=cs]\ndst '' [+old, vc = pass]\nkft '' [vc=cs,+old]\n")
    assert [line.split("\t")[2] for line in result.out.splitlines()[1:]] == [
        "[vc=ps] | [vc=cs]",
        "[vc=ps]",
        "[vc=cs]",
    ]


def test_a_row_that_gives_no_word_is_left_behind(carry):
    result = carry("flg '' [word=noun]\ndst\n")
    assert result.out.splitlines()[1:] == ["verbs\tdst\t\t\t"]
    assert result.err.startswith("old.lex:1:1: the lexicon 'verbs' makes no word of <flg>")


def test_the_bundled_table_has_names_and_adjectives(tmp_path):
    (tmp_path / "n.lex").write_text("zorbit '' [pos=adj]\nzorbat '' [pos=nm_pl]\nkWrf '' [pos=n]\n")
    result = run("lexicon", "import", "am", tmp_path / "n.lex", "--into", "nouns")
    assert result.out.splitlines()[1:] == ["nouns\tzorbit\t[cat=adj]\t\t", "nouns\tzorbat\t[cat=name]\t\t"]
    assert "makes no word of <kWrf>" in result.err
