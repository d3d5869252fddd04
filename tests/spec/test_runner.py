"""Running YAML specs, from the command line and from pytest."""

import textwrap
from xml.etree import ElementTree

import pytest

from support import LATIN, run, write_grammar

GRAMMAR = f"""{LATIN}symbols 1
features {{ plr }}
lexicon n {{ kat; no; on; 1; fish; fish fish [+plr] }}
slot pl {{ s/~z [+plr] }}
word noun = n pl?
unimorph {{ [] N; [+plr] PL }}
rule insert_e: 0 -> e / s h + __
  example fish+s => fishes
"""


@pytest.fixture
def check(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def check(spec, *options, grammar=GRAMMAR):
        write_grammar(tmp_path, grammar, nouns_yaml="language: xx\n" + textwrap.dedent(spec).lstrip("\n"))
        return run("test", *options)

    return check


def cell(text, lexeme="kat"):
    return f"paradigms:\n  - lexeme: {lexeme}\n    forms:\n      {text}\n"


@pytest.mark.parametrize(
    "spec",
    [
        cell('"[+plr]": kats'),
        cell('"N;PL": {generate: [kats], accept: katz, reject: [kat]}'),
        cell('"[]": no', "no"),
        cell('"[]": on', "on"),
        cell('"[]": 1', "1"),
        "reject: [yes]",
        'analyses: {kats: ["kat [+plr]"]}',
        "analyses: {dog: []}",
        "pronounce: {kats: kats}",
    ],
)
def test_a_true_claim_passes_beside_the_rule_example(check, spec):
    result = check(spec)
    assert (result.status, result.out) == (0, "2 passed, 0 failed\n")


@pytest.mark.parametrize(
    ("spec", "report"),
    [
        (
            cell('"[+plr]": katz'),
            "nouns.yaml:5: FAILED kat [+plr]\n  generate\n    expected  katz\n    got       kats\n\n",
        ),
        (cell('"[+plr]": [kats, katz]'), "expected  kats, katz\n    got       kats"),
        (cell('"[+plr]": []'), "expected  nothing"),
        (cell('"[+plr]": {accept: kat}'), "analyse kat\n    expected  kat [+plr]\n    got       kat []"),
        (cell('"[+plr]": {accept: nos}'), "got       no [+plr]"),
        (cell('"[+plr]": {reject: katz}'), "expected  no reading as kat [+plr]"),
        (cell('"[+plr]": []', "dog"), "a root or lemma of the lexicon"),
        (cell('"[+plur]": {generate: x, gap: soon}'), "did you mean 'plr'?"),
        ("reject: [kats]", "expected  nothing\n    got       kat [+plr]"),
        ("analyses: {kats: [kat]}", "expected  kat\n    got       kat [+plr]"),
        ('analyses: {kats: ["kat [+plr]", "no [+plr]"]}', "expected  kat [+plr], no [+plr]"),
        ("pronounce: {kats: katz}", "expected  katz"),
    ],
)
def test_a_false_claim_shows_expected_beside_got(check, spec, report):
    result = check(spec)
    assert result.status == 1 and result.out.endswith("1 passed, 1 failed\n")
    assert report.rstrip("\n") in result.out


def test_a_known_gap_fails_once_it_passes(check):
    assert check(cell('"[+plr]": {generate: katen, gap: not yet}')).out == "1 passed, 0 failed, 1 known gap\n"
    closed = check(cell('"[+plr]": {generate: kats, gap: not yet}'))
    assert closed.status == 1 and "remove the mark" in closed.out


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        (
            cell('"[+plr]": kats\n      "[+plr]": katz'),
            "nouns.yaml:6:7: the key '[+plr]' is already used, on line 5",
        ),
        ("reject: [a]\nreject: [b]", "nouns.yaml:3:1: the key 'reject' is already used"),
        ("reject: [a]\nparadigm: []", "did you mean 'paradigms'?"),
        (cell("[+plr]: kats"), "put features in quotes"),
        (cell("[sb=[+plr]]: kats"), "put features in quotes"),
        (cell('"[+plr]":'), "this cell lists no form"),
        ("paradigms:\n  - forms: {}", "'lexeme' is missing"),
        ("reject:\n\t- a", "not tabs"),
        ("reject: " + "[" * 5000, "nest"),
    ],
)
def test_a_faulty_spec_is_reported_at_its_line_whatever_the_filter(check, spec, message):
    result = check(spec, "-k", "nothing-has-this")
    assert result.status == 1 and message in result.out


def test_a_wrong_rule_example_fails_at_its_line(check):
    result = check("reject: [yes]", grammar=GRAMMAR.replace("=> fishes", "=> fishs"))
    assert result.status == 1 and "main.horn:10: FAILED rule insert_e" in result.out


def test_a_grammar_that_does_not_compile_fails_once(check):
    result = check("reject: [a, b]", grammar=GRAMMAR + "slot x { ñ }")
    assert "main.horn:11:10: 'ñ' is not a declared symbol" in result.out and result.out.endswith(
        "0 passed, 1 failed\n"
    )


def test_selecting_tests(check):
    assert check("reject: [kats, dogs]", "-k", "reject dog").out == "1 passed, 0 failed\n"
    assert check("reject: [dogs]", "-k", "zebra").status == 1


def test_running_nothing_is_not_success(tmp_path):
    (tmp_path / "other.yaml").write_text("jobs: []")
    assert "found no specs" in run("test", tmp_path).err
    assert "no such file" in run("test", tmp_path / "missing.yaml").err


def test_junit(check, tmp_path):
    check("reject: [kats, '<dog>', {word: kat, gap: later}]", "--junit", "out.xml")
    root = ElementTree.parse(tmp_path / "out.xml").getroot()
    assert [root.get(name) for name in ("tests", "failures", "skipped")] == ["4", "1", "1"]
    assert root.find(".//testcase[failure]").get("name") == "reject kats"
    assert root.find(".//testcase[@name='reject <dog>']").get("line") == "2"


def test_pytest_collects_specs(pytester):
    spec = "language: xx\nreject: [kats, dog, {word: kat, gap: later}]"
    write_grammar(pytester.path, GRAMMAR, nouns_yaml=spec, other_yaml="language: python")
    result = pytester.runpytest()
    result.assert_outcomes(passed=2, failed=1, xfailed=1)
    result.stdout.fnmatch_lines(["*nouns.yaml:2: FAILED reject kats*"])


def test_pytest_leaves_the_yaml_of_other_projects_alone(pytester):
    (pytester.path / "project.yml").write_text("analyses:\n  - name: sales\n")
    (pytester.path / "old.yaml").write_bytes(b"caf\x81")
    pytester.runpytest().assert_outcomes()


@pytest.mark.parametrize("cell", ["“[+plr]”: cats", "“[+plr]”: [“cats”]", "{“[+plr]”: cats}"])
def test_curly_quotes_are_named(tmp_path, cell):
    write_grammar(tmp_path, GRAMMAR, nouns_yaml=f"paradigms:\n  - lexeme: cat\n    forms:\n      {cell}\n")
    assert "type straight quotes" in run("test", tmp_path).out
