import pytest

from support import CLASSES, LATIN, run, write_grammar

GRAMMAR = (
    LATIN
    + CLASSES
    + """
ignore case
features { plr }
lexicon nouns { cat; dog; bus; bu }
slot plural { s [+plr] }
word noun = nouns plural?
guess nouns cost 1: C V C
"""
)


def coverage(folder, corpus, *options):
    (folder / "corpus.txt").write_bytes(corpus if isinstance(corpus, bytes) else corpus.encode())
    return run("coverage", write_grammar(folder, GRAMMAR), folder / "corpus.txt", *options)


def figures(report):
    return {line[:24].strip(): line[24:].split() for line in report.split("\n")[1:8]}


def test_figures_count_words_but_not_numbers_or_punctuation(tmp_path):
    result = coverage(tmp_path, "cat, cat cats! bus 12 3rd pigs pigs zzz café")
    assert figures(result.out) == {
        "words": ["8", "6"],
        "known": ["50.0%", "50.0%"],
        "unknown": ["37.5%", "33.3%"],
        "in other letters": ["12.5%", "16.7%"],
        "readings of a known word": ["1.25", "1.33"],
        "more than 1": ["25.0%", "33.3%"],
        "more than 6": ["0.0%", "0.0%"],
    }
    assert result.out.endswith("       2  pigs  <pig>  NOUN  [+plr]\n       1  zzz\n")


@pytest.mark.parametrize(
    "corpus",
    [
        "cat\t3\npigs\t1\n",
        "word\tcount\r\ncat\t3\r\n\r\npigs\t1",
        "# a note\ncat,3\npigs,1\n,,7\n",
        "cat 2\ncat. 1\npigs 1\nunseen 0\n",
        "      3 cat\n      1 pigs\n",
        "cat\t3\npigs\t1\n".encode("utf-16"),
        "cat\ncat\ncat 1999\npigs\n",
        '"word","count"\n"cat","3"\n"pigs","1"\n',
        "cat\t3\t75%\npigs\t1\t25%\n",
        "cat;3;noun\npigs;1;noun\n;;\n",
        "1\tcat\t3\n2\tpigs\t1\n",
        "cat\t3.0\npigs\t1.00\n",
        "3,cat\n1,pigs\n",
        "My words\t\nword\tcount\ncat\t3\npigs\t1\nGrand Total\t4\n",
    ],
)
def test_word_counts_are_told_from_text(tmp_path, corpus):
    found = figures(coverage(tmp_path, corpus).out)
    assert (found["words"], found["known"]) == (["4", "2"], ["75.0%", "50.0%"])


@pytest.mark.parametrize("corpus", ["cat\t1,200\n", 'cat,"1,200"\n', "cat\t1\xa0200\n"])
def test_thousands_may_be_set_apart(tmp_path, corpus):
    assert figures(coverage(tmp_path, corpus).out)["words"] == ["1,200", "1"]


@pytest.mark.parametrize(
    ("corpus", "tokens"),
    [
        ("cat\t2\n" * 10 + "Summe\t20\n", "20"),
        ("cat\t1\ndog\t1\npig\t2\n", "4"),
        ("cat\t5\ndog\t1\ntotal\t2\n", "8"),
    ],
)
def test_a_total_is_known_by_its_sum_but_not_by_chance(tmp_path, corpus, tokens):
    assert figures(coverage(tmp_path, corpus).out)["words"][0] == tokens


def test_table_has_only_the_commonest_unknown_words(tmp_path):
    result = coverage(tmp_path, "zzz pigs pigs", "--format", "tsv", "--top", "1")
    assert result.out == "word\tcount\troot\tpos\tfeatures\npigs\t2\tpig\tNOUN\t[+plr]\n"
    assert figures(result.err)["known"] == ["0.0%", "0.0%"]


@pytest.mark.parametrize(
    ("corpus", "message"),
    [
        ("cat\t3\ndog\tmany\npig\t1\n", "corpus.txt:2:1: this file lists word counts"),
        ("cat\t0.75\npig\t0.25\n", "corpus.txt:1:1: this file lists word counts"),
        ("", "there are no words in"),
        ("12 ... !", "there are no words in"),
        (b"cat \x81", "not valid UTF-8"),
    ],
)
def test_bad_corpus_is_named(tmp_path, corpus, message):
    result = coverage(tmp_path, corpus)
    assert result.status == 1
    assert message in result.err


def test_negative_top_is_a_usage_error(tmp_path):
    assert coverage(tmp_path, "cat", "--top", "-1").status == 2


@pytest.mark.parametrize(
    ("corpus", "options", "tokens", "said"),
    [
        ("cat dog\t0\npig cat\t1\n", (), "4", "is read as text, as its numbers look like labels"),
        ("cat dog\t4\npig cat\t2\n", (), "4", "is read as text"),
        ("cat,0\npig,1\ndog,1\n", (), "3", "is read as text"),
        ("cat dog\t4\npig cat\t2\n", ("--read-as", "counts"), "12", ""),
        (
            "cat\t4\npig\t2\n",
            (),
            "6",
            "is read as word counts; if its numbers are labels, give --read-as text",
        ),
        ("cat\t4\npig\t2\n", ("--read-as", "text"), "2", ""),
        ("cat\t1.2E+02\npig\t2\n", (), "122", "word counts"),
        ("cat\tn/a\npig\t2\ndog\t1\n", (), "3", ":1: 'cat n/a' has no count"),
        ("cat\t1.2E+02\npig\t2\nTotal\t125\n", (), "122", "'Total' is taken for the total"),
        ("Total\t6\ncat\t4\npig\t2\n", (), "6", "'Total' is taken for the total"),
    ],
)
def test_what_was_assumed_about_a_file_is_said(tmp_path, corpus, options, tokens, said):
    result = coverage(tmp_path, corpus, *options)
    assert figures(result.out)["words"][0] == tokens
    assert said in result.err if said else not result.err


@pytest.mark.parametrize(
    ("corpus", "options"), [("cat\t2\npig\tn/a\n", ()), ("cat pig\n", ("--read-as", "counts"))]
)
def test_a_line_with_no_count_is_an_error(tmp_path, corpus, options):
    assert "this line is not a word and a whole number" in coverage(tmp_path, corpus, *options).err
