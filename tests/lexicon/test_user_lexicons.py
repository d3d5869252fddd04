import pytest

import hornc

from support import LATIN, run, write_grammar

GRAMMAR = (
    LATIN
    + """
features { past }
lexicon verbs "verbs.tsv"
lexicon nouns { cat }
slot past { ed [+past] }
word verb = verbs past?
word noun = [-past] nouns
"""
)


@pytest.fixture(params=["source", "compiled"])
def grammar(request, tmp_path):
    folder = write_grammar(tmp_path / "xx", GRAMMAR, verbs_tsv="root\nwalk\n")
    if request.param == "source":
        return folder
    run("compile", folder, "-o", tmp_path / "xx.hornc")
    (folder / "verbs.tsv").unlink()
    return tmp_path / "xx.hornc"


def table(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def test_rows_join_the_lexicon_that_they_name(grammar, tmp_path, monkeypatch):
    mine = table(tmp_path / "mine.csv", "root,lexicon,gloss\njump,verbs,leap\ndog,nouns\n")
    hornc.load(grammar)
    monkeypatch.setattr("hornc.compiler.network.build.compile_network", None)  # It must not be called.
    language = hornc.load(grammar, lexicons=[mine])
    assert [(a.gloss, a.guessed) for a in language.analyze("jumped")] == [("leap", False)]
    assert [language.analyze(word)[0].pos for word in ("dog", "walked")] == ["NOUN", "VERB"]
    assert language.generate("jump", "[+past]") == ["jumped"]
    assert not hornc.load(grammar).analyze("dog")


def test_a_file_named_after_a_lexicon_adds_to_it_and_edits_show(grammar, tmp_path):
    for root in ("jump", "kick"):
        language = hornc.load(grammar, lexicons=str(table(tmp_path / "verbs.tsv", f"root\n{root}\n")))
        assert [word for word in ("jump", "kick", "walk") if language.analyze(word)] == [root, "walk"]


def test_commands_take_several_lexicons(grammar, tmp_path):
    options = ["--lexicon", table(tmp_path / "verbs.tsv", "root\njump\n")]
    options += ["--lexicon", table(tmp_path / "nouns.tsv", "root\ndog\n")]
    assert "no analysis" not in run("analyze", grammar, "jumped", "dog", *options).out
    assert run("generate", grammar, "jump", "[+past]", *options).out == "jumped\n"
    assert "nouns.tsv:2" in run("trace", grammar, "dog", *options).out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("root\ndog\n", "mine.tsv:2:1: which lexicon does this row join.*verbs, nouns"),
        ("root\tlexicon\ndog\tnoun\n", "mine.tsv:2:5: there is no lexicon 'noun'; did you mean 'nouns'"),
        ("root\tlexicon\nd9g\tnouns\n", "mine.tsv:2:2: '9' is not a declared symbol"),
        ("dog\n", "mine.tsv:1:1: the first row must name the columns"),
    ],
)
def test_mistakes_name_the_place(grammar, tmp_path, text, message):
    with pytest.raises(hornc.GrammarError, match=message):
        hornc.load(grammar, lexicons=[table(tmp_path / "mine.tsv", text)])


def test_a_missing_lexicon_is_named(grammar, tmp_path):
    with pytest.raises(hornc.HorncError, match=r"cannot read .*gone\.tsv"):
        hornc.load(grammar, lexicons=[tmp_path / "gone.tsv"])


def test_one_table_can_serve_several_of_a_grammars_lexicons(tmp_path):
    rows = "root\tlexicon\nwalk\tverbs\ndog\tnouns\n"
    with pytest.raises(hornc.GrammarError, match="this row is for 'nouns'"):
        hornc.load(write_grammar(tmp_path, GRAMMAR, verbs_tsv=rows))
    language = hornc.load(write_grammar(tmp_path, GRAMMAR + 'lexicon nouns "verbs.tsv"'))
    assert [a.pos for word in ("walk", "dog") for a in language.analyze(word)] == ["VERB", "NOUN"]
