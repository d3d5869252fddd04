import pytest

import hornc
from hornc.induction import frequencies

from support import LATIN, run, write_grammar

GRAMMAR = (
    LATIN
    + """
features for verb { vc = act | ps; sb = i | you | she | he }
features for noun { plr }
lexicon verbs "verbs.tsv"
lexicon nouns { kasu "pot"; tibu "hut" }
word verb = voice verbs subject
word noun = nouns plural?
slot voice { 0 [vc=act]; t [vc=ps] }
slot subject { a [sb=i]; o [sb=you]; i [sb=he]; u [sb=you|she]; e [sb=she] }
slot plural { s [+plr] }
lemma [word=verb] => [word=verb] keeping vc
ranking "ranking.tsv"
"""
)
VERBS = "root\tgloss\nkas\tcut\nib\tsee\nal\tgo\ntal\tfall\nrun\trun\n"
CORPUS = {
    "kasa": 90,
    "kase": 200,
    "kasi": 90,
    "kaso": 2,
    "kasu": 100,
    "iba": 2,
    "tibu": 50,
    "tibus": 30,
    "ale": 300,
    "ala": 99,
    "tale": 9,
}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "counts.txt").write_text("".join(f"{word}\t{n}\n" for word, n in CORPUS.items()))
    return write_grammar(tmp_path, GRAMMAR, verbs_tsv=VERBS, ranking_tsv="")


def count(folder, *options):
    return run("lexicon", "count", folder, folder / "counts.txt", *options)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def best(folder, word):
    reading = hornc.load(folder).analyze(word)[0]
    return reading.root, reading.features.get("sb")


def test_nothing_is_written_unless_asked(folder):
    before = contents(folder)
    rows = [line.split("\t") for line in count(folder).out.splitlines()]
    counts = {root: int(number) for _, root, _, number in rows[1:]}
    assert contents(folder) == before
    assert sum(counts.values()) == pytest.approx(sum(CORPUS.values()), abs=2)
    assert counts["run"] == 0


def test_ambiguous_words_go_to_the_lexeme_and_features_that_other_words_attest(folder, walker):
    assert best(folder, "kasu") == ("kasu", None)
    (folder / "counts.txt").write_text((folder / "counts.txt").read_text().replace("kasu\t100", "kasu\t20"))
    assert count(folder, "--write").status == 0
    assert best(folder, "kasu") == ("kas", "she")
    assert best(folder, "tibu") == ("tibu", None)  # Its row is in braces, and so has no count column.


def test_a_lexeme_has_its_own_prior_over_voices(tmp_path, walker):
    grammar = GRAMMAR.replace("t [vc=ps]", "t [vc=ps]; n [vc=act]; n [vc=ps]")
    write_grammar(tmp_path, grammar, verbs_tsv=VERBS, ranking_tsv="")
    (tmp_path / "counts.txt").write_text("tiba tibe tibi iba kasa kase kasi tkasa " * 20)
    count(tmp_path, "--write")
    language = hornc.load(tmp_path)
    assert [language.analyze(word)[0].features["vc"] for word in ("niba", "nkasa")] == ["ps", "act"]


def test_a_form_that_hides_its_voice_is_ranked_by_the_forms_that_show_it(tmp_path, walker):
    grammar = GRAMMAR.replace(
        "for verb { vc = act | ps;", "for verb, infinitive { vc = act | ps }\nfeatures for verb {"
    )
    grammar = grammar.replace("lemma [word=verb]", "lemma [word=verb|infinitive]")
    grammar += "word infinitive = nominaliser verbs\nslot nominaliser { m [vc=act]; m [vc=ps] }\n"
    write_grammar(tmp_path, grammar, verbs_tsv=VERBS, ranking_tsv="")
    (tmp_path / "counts.txt").write_text("tiba tibe tibi iba mib kasa kase kasi tkasa mkas " * 20)
    count(tmp_path, "--write")
    language = hornc.load(tmp_path)
    assert [language.analyze(word)[0].lemma for word in ("mib", "mkas")] == ["tiba", "kasa"]


def test_a_rare_prior_is_kept_only_if_it_decides_a_word(monkeypatch):
    monkeypatch.setattr(frequencies, "_COMMONEST", 1)
    costs = {"common": -1, "decisive": -2, "beaten": 0.5, "idle": 3, "safe": 0}
    counts = dict.fromkeys(costs, 1) | {"common": 9}
    contests = [[("beaten", 1), ("decisive", 2)], [("safe", 1), ("idle", 2)]]
    assert frequencies.notable_priors(costs, counts, contests).keys() == {"common", "decisive", "beaten"}


def test_counting_again_changes_nothing_and_no_reading_comes_or_goes(folder):
    def readings():
        return {(a.word, a.root, a.features) for word in CORPUS for a in hornc.load(folder).analyze(word)}

    before = readings()
    count(folder, "--write")
    once = contents(folder)
    count(folder, "--write")
    assert contents(folder) == once
    assert readings() == before


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            '# mine\r\nRoot;gloss;note\r\nkas;"cut; ""chop""";e\u0301\r\n\r\nrun',
            '# mine\r\nRoot;gloss;note;count\r\nkas;"cut; ""chop""";e\u0301;3\r\n\r\nrun;;;0',
        ),
        (
            'root\tcount\tgloss\tstem\nkas\t 77 \t"cut" it\nkas\t\t\tkes\nrun\t"1"\n',
            'root\tcount\tgloss\tstem\nkas\t 3 \t"cut" it\nkas\t\t\tkes\nrun\t"0"\n',
        ),
    ],
)
def test_only_the_count_column_changes(folder, encoding, before, after):
    (folder / "verbs.tsv").write_bytes(before.encode(encoding))
    (folder / "counts.txt").write_text("kasa kasa kasa kesa kesa kesa")
    assert count(folder, "--write").status == 0
    assert (folder / "verbs.tsv").read_bytes() == after.encode(encoding)


def test_a_ranking_table_that_a_person_wrote_is_kept(folder):
    (folder / "ranking.tsv").write_text("features\tcost\n[vc=ps]\t2\n")
    before = contents(folder)
    result = count(folder, "--write")
    assert (result.status, contents(folder)) == (1, before)
    assert "ranking.tsv was not written by this command" in result.err


def test_a_grammar_with_no_ranking_line_is_told_to_add_one(folder):
    (folder / "ranking.tsv").unlink()
    write_grammar(folder, GRAMMAR.replace('ranking "ranking.tsv"', ""))
    assert 'add this line to the grammar: ranking "ranking.tsv"' in count(folder, "--write").err
    assert (folder / "ranking.tsv").exists()


def test_a_ranking_table_that_the_grammar_has_outgrown_can_be_counted_again(folder):
    count(folder, "--write")
    write_grammar(folder, GRAMMAR.replace("she", "her"), verbs_tsv="root\nkas\n")
    with pytest.raises(hornc.GrammarError, match="run 'hornc lexicon count --write' again"):
        hornc.load(folder)
    count(folder, "--write")
    assert best(folder, "kase") == ("kas", "her")


def test_a_compiled_file_is_counted_but_not_written(folder):
    run("compile", folder, "-o", folder / "xx.hornc")
    arguments = ("lexicon", "count", folder / "xx.hornc", folder / "counts.txt")
    assert run(*arguments).out == count(folder).out
    assert "not a compiled file" in run(*arguments, "--write").err


def test_a_corpus_with_no_known_word_writes_nothing(folder):
    (folder / "counts.txt").write_text("zzz")
    before = contents(folder)
    assert "knows no word" in count(folder, "--write").err
    assert contents(folder) == before
