"""UniMorph tables and GiellaLT tests."""

import textwrap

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
