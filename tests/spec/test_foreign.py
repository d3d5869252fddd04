"""UniMorph tables and GiellaLT tests."""

import textwrap
from xml.etree import ElementTree

import pytest

from support import run


@pytest.fixture
def check(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run("new", "en")

    def check(name, text, *options):
        (tmp_path / name).write_text(textwrap.dedent(text), encoding="utf-8")
        return run("test", name, "-k", name.rpartition("/")[2], *options)

    return check


def test_a_unimorph_table_is_tested_both_ways(check):
    result = check("eng", "cat\tcats\tN;PL\n\ngo\twent\tPST;V\nfox\tfoxen\tN;PL\n", "--language", "en")
    assert result.out.startswith(
        "eng:4: FAILED fox N;PL\n  generate\n    expected  foxen\n    got       foxes\n"
    )
    assert 'to see why: hornc trace en fox "N;PL" --expect foxen\n' in result.out
    assert result.out.endswith("2 passed, 1 failed\n")


def test_every_form_of_a_unimorph_cell_must_be_analysed_but_one_generated(check):
    result = check("en/gold.tsv", "cat\tcats\tN;PL\ncat\tcatz\tPL;N\n")
    assert result.out.startswith(
        "en/gold.tsv:1: FAILED cat N;PL\n  analyse catz\n".replace("/", result.out[2])
    )


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("en/gold.tsv", "cat cats N;PL\n", "gold.tsv:1:1: a UniMorph row is a lemma, a form and tags"),
        ("en/gold.tsv", "cat\tcats\tN;DU\n", "unknown UniMorph tag 'DU'"),
        ("gold.tsv", "cat\tcats\tN;PL\n", "or with --language"),
        ("en/g.yaml", "Tests:\n  Nouns:\n    +N: cat\n", "g.yaml:3:5: a key is a lemma and its tags"),
    ],
)
def test_mistakes_are_named(check, name, text, message):
    result = check(name, text)
    assert result.status == 1
    assert message in result.out


GIELLA = """
    Config:
      hfst: {Gen: generator.hfst, Morph: analyser.hfst}
      hornc: {language: en, tags: {Prt: PST}}
    Tests:
      Some words:
        %s
"""


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("cat+N+Pl: cats", 0),
        ("go+V+Prt: [went, ~goed]", 0),
        ("cat+N+Pl: ~cat", 0),
        ("~cat+N+Sg: cats", 0),
        ("cat+V: []", 0),
        ("cat+N+Pl: [cats, catz]", 1),
        ("cat+N+Pl: ~cats", 1),
        ("~cat+N+Pl: cats", 1),
    ],
)
def test_giella_pairs(check, line, status):
    result = check("g.yaml", GIELLA % line)
    assert (result.status, result.out.splitlines()[-1]) == (status, f"{1 - status} passed, {status} failed")


def test_giella_tests_are_found_in_a_folder(check, tmp_path):
    check("en/g.yaml", GIELLA % "cat+N+Pl: cats")
    (tmp_path / "en" / "build.yaml").write_text("Tests:\n  unit: pytest\n")
    assert run("test", "en").out == "17 passed, 0 failed\n"


def test_a_table_may_have_its_own_spelling_and_tags(check, tmp_path):
    with (tmp_path / "en" / "main.horn").open("a") as grammar:
        grammar.write("\nsame s ſ\n")
    assert check("en/gold.tsv", "cat\tcatſ\tN;PL;LGSPEC1\n").out == "1 passed, 0 failed\n"


def test_a_declared_tag_of_the_language_is_kept(check, tmp_path):
    with (tmp_path / "en" / "main.horn").open("a") as grammar:
        grammar.write("\nunimorph { [word=verb] LGSPEC3; [word=noun] LGSPEC4 }\n")
    assert check("en/gold.tsv", "cat\tcats\tPL;LGSPEC4;LGSPEC9\n").out == "1 passed, 0 failed\n"
    assert check("en/gold.tsv", "cat\tcats\tPL;LGSPEC3\n").out.endswith("0 passed, 1 failed\n")


def test_a_large_table_is_summed_up(check):
    unlisted = "".join(f"{'z' * n}\tz\tN;PL\n" for n in range(1, 26))
    table = "cat\tcats\tN;NOM(PL)\nfox\tfoxen\tN;PL\nfox\tfox\tN;SG\n" + unlisted
    result = check("en/gold.tsv", table)
    assert result.out.count("FAILED") == 1
    for part in (
        "gold.tsv: 7.1% (2 of 28) cells passed\nof the listed lemmas: 66.6% (2 of 3)\n",
        "failures by tag:\n  PL  1 of 1\n  N   1 of 3\n",
        "failures by lemma:\n  fox  1 of 2\n",
        "25 lemmas not in the lexicon, with 25 cells:\n  z, zz, ",
        "\n2 passed, 26 failed\n",
    ):
        assert part in result.out
    assert check("en/gold.tsv", table, "-v").out.count("FAILED") == 26


def test_a_lexicon_can_be_added(check, tmp_path):
    (tmp_path / "nouns.tsv").write_text("root\nyak\n")
    result = check("en/gold.tsv", "yak\tyaks\tN;PL\nyak\tyakk\tN;SG\n", "--lexicon", "nouns.tsv")
    assert result.out.endswith("--expect yakk --lexicon nouns.tsv\n\n1 passed, 1 failed\n")


@pytest.mark.parametrize(
    ("lines", "status"),
    [
        (["Prt+go+V: went"], 0),
        (["Pl+N+cat: cats"], 0),
        (["cat+N+Pl: cats", "cat+N+Pl: ~cat"], 0),
        (["cat+N+Pl: catz", "cat+N+Pl: cats"], 1),
    ],
)
def test_giella_keys_may_repeat_and_start_with_tags(check, lines, status):
    result = check("g.yaml", GIELLA % "\n        ".join(lines))
    assert result.out.splitlines()[-1] == f"{1 - status} passed, {status} failed"


def test_junit_tells_errors_from_failures(check, tmp_path):
    check("en/gold.tsv", "cat\tcats\tN;DU\ncat\tcatz\tN;PL\n", "--junit", "out.xml")
    root = ElementTree.parse(tmp_path / "out.xml").getroot()
    assert [(x.get("failures"), x.get("errors")) for x in (root, root[0])] == [("1", "1")] * 2
    assert root.find(".//testcase[error]").get("name") == "cat N;DU"
