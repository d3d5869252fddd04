"""The core commands, as a user runs them."""

import json
import os
import subprocess
import sys

import pytest

from support import LATIN, run, write_grammar

GRAMMAR = f"""{LATIN}symbols ' ä
features {{ plr; neg; big }}
constraint [+plr] => [-neg]
lexicon n "n.tsv"
guess n
slot pl {{ s "PL" [+plr] }}
word noun = n pl?
unimorph {{ [] N; [+plr] PL }}
"""


@pytest.fixture
def folder(tmp_path):
    return write_grammar(tmp_path / "g", GRAMMAR, n_tsv="root\tgloss\tfeatures\nkat\tcat\nbä'a\t=1+1\t[-big]")


def process(*arguments, given=b"", **environment):
    command = [sys.executable, "-m", "hornc", *map(str, arguments)]
    return subprocess.run(command, input=given, capture_output=True, env=os.environ | environment)


def test_analyze_as_text(folder):
    assert run("analyze", folder, "kats,", "--no-guess", "dog").out == (
        "kats\n  kat  <kat>  'cat'  NOUN  N;PL  [+plr]\n,\ndog\n  (no analysis)\n"
    )


def test_analyze_as_jsonl(folder):
    records = [
        json.loads(line) for line in run("analyze", folder, "kats dog.", "--format", "jsonl").out.splitlines()
    ]
    assert [(r["word"], [a["guessed"] for a in r["analyses"]]) for r in records] == [
        ("kats", [False]),
        ("dog", [True]),
        (".", []),
    ]


def test_tsv_cells_stay_text_in_a_spreadsheet(folder):
    header, row, quote = run("analyze", folder, "bä'a\"", "--format", "tsv").out.splitlines()
    assert dict(zip(header.split("\t"), row.split("\t"), strict=True))["gloss"] == "'=1+1"
    assert quote.startswith('""""\t')


def test_control_characters_do_not_reach_the_terminal(folder):
    assert "\x1b" not in run("analyze", folder, "\x1b[31mkat").out


def test_a_file_given_as_a_word_gets_a_hint(folder):
    assert "n.tsv, put -i before its name" in run("analyze", folder, folder / "n.tsv").err
    assert run("analyze", folder, "kat.").err == ""


def test_segment(folder):
    assert run("segment", folder, "kats").out == "kats\n  {kat}-s  cat-PL\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_standard_input_in_any_locale(folder, encoding):
    result = process(
        "segment", folder, given="bä'as\r\n".encode(encoding), LC_ALL="C", PYTHONIOENCODING="ascii"
    )
    assert result.stdout.decode().splitlines() == ["bä'as", "  {bä'a}-s  =1+1-PL"]


def test_a_word_is_not_cut_where_a_piece_of_the_file_ends(folder, tmp_path):
    (tmp_path / "in.txt").write_text("bä'as " * 30_000, encoding="utf-8")
    assert set(run("segment", folder, "-i", tmp_path / "in.txt").out.splitlines()) == {
        "bä'as",
        "  {bä'a}-s  =1+1-PL",
    }


@pytest.mark.parametrize(
    ("content", "message"), [(b"%PDF-1.7", "is a PDF"), (b"kat\nk\x81t", "in.txt:2"), (None, "no such file")]
)
def test_input_that_cannot_be_read(folder, tmp_path, content, message):
    if content:
        (tmp_path / "in.txt").write_bytes(content)
    result = run("analyze", folder, "-i", tmp_path / "in.txt")
    assert result.status == 1 and message in result.err


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["dog"], "'dog' is neither a root nor a lemma"),
        (["kat", "[+plr,+neg]"], "the constraint [+plr] => [-neg] forbids it (main.horn:5)"),
        (["bä'a", "[+big]"], "the lexeme's entry"),
        (["kat", "[+plur]"], "did you mean 'plr'?\n    [+plur]\n      ^^^^"),
        (["kat", "N;DU"], "unknown UniMorph tag 'DU'"),
    ],
)
def test_generate_says_why_there_is_no_form(folder, arguments, reason):
    result = run("generate", folder, *arguments)
    assert (result.status, result.out) == (1, "") and reason in result.err


def test_a_compiled_file_stands_alone(folder, tmp_path):
    assert run("compile", folder, "-o", tmp_path / "g.hornc").out == ""
    (folder / "n.tsv").unlink()
    assert run("generate", tmp_path / "g.hornc", "kat", "N;PL").out == "kats\n"


def test_compile_never_overwrites_what_is_not_a_compiled_file(folder):
    assert run("compile", folder, "-o", folder / "n.tsv").status == 1
    assert (folder / "n.tsv").read_text(encoding="utf-8").startswith("root")


def test_a_failed_compile_leaves_the_old_file(folder, tmp_path):
    run("compile", folder, "-o", tmp_path / "g.hornc")
    (folder / "main.horn").write_text(GRAMMAR + "slot x { ñ }", encoding="utf-8")
    result = run("compile", folder, "-o", tmp_path / "g.hornc")
    assert result.status == 1 and result.err.startswith(f"{folder / 'main.horn'}:11:10: ")
    assert run("generate", tmp_path / "g.hornc", "kat").out == "kat\n"


TABLES = [
    "analyze g -i in.txt",
    "paradigm g kat --format spec",
    "coverage g in.txt",
    "lexicon count g in.txt",
    "lexicon induce g in.txt",
    "lexicon import g in.txt --into n",
]


@pytest.mark.parametrize("command", TABLES)
def test_every_table_can_be_written_to_a_file_but_not_over_the_grammar(folder, command, monkeypatch):
    monkeypatch.chdir(folder.parent)
    (folder.parent / "in.txt").write_text("kats\ndog\n", encoding="utf-8")
    printed, lexicon = run(*command.split()).out, (folder / "n.tsv").read_bytes()
    assert printed and run(*command.split(), "-o", "-").out == printed
    for _ in ("new", "again"):
        assert run(*command.split(), "-o", "g/out.tsv").out == ""
        assert (folder / "out.tsv").read_bytes() == printed.encode()
    for own in ("g/n.tsv", "g/main.horn", *(["in.txt"] if "in.txt" in command else [])):
        assert run(*command.split(), "-o", own).status == 2
    assert (folder / "n.tsv").read_bytes() == lexicon


def test_a_corpus_is_decoded_as_any_other_text(folder, tmp_path):
    (tmp_path / "in.txt").write_bytes("bä'as".encode("mac-roman"))
    counted = run("lexicon", "count", folder, tmp_path / "in.txt", "--encoding", "mac-roman")
    assert counted.out.splitlines()[1].split("\t")[1::2] == ["bä'a", "1"]
    assert "give --encoding" in run("coverage", folder, tmp_path / "in.txt").err


@pytest.mark.parametrize(
    "arguments",
    [[], ["analyse-it"], ["analyze"], ["analyze", "am", "x", "-i", "y"], ["test", "--junit", "a.yaml"]],
)
def test_a_usage_error_exits_with_2(arguments):
    assert run(*arguments).status == 2


@pytest.mark.parametrize("command", ["analyze", "segment", "generate", "compile", "test"])
def test_help_has_examples(command):
    assert f"examples:\n  hornc {command}" in run(command, "--help").out


def test_version_names_the_walker(walker):
    assert {"kernel": "(C kernel)", "python": "(Python walker"}[walker] in run("--version").out


def test_generate_and_tag_take_a_scheme():
    both = ("--roman-input", "--roman-output", "--scheme", "sera")
    assert run("generate", "am", "Hzb", "[+def]", *both).out.startswith("Hzbu\n")
    assert run("tag", "am", "ሕዝብ", "--tagset", "ud", *both[1:]).out == "Hzb\\NOUN\n"
    assert run("tag", "am", "`alem", "--tagset", "ud", *both).out == "`alem\\NOUN\n"
    assert run("analyze", "am", "`alem", *both).out.startswith("`alem\n")


def test_an_unknown_scheme_is_reported_once(tmp_path):
    (table := tmp_path / "cells.tsv").write_text("sbr\t[]\nsbr\t[+neg]\n", encoding="utf-8")
    result = run("generate", "am", "-i", table, "--roman-output", "--scheme", "serra")
    assert (result.status, result.out, result.err.count("did you mean 'sera'?")) == (1, "", 1)


def test_a_three_letter_code_names_the_language_of_a_spec(tmp_path):
    claim = 'paradigms: [{lexeme: sbr, forms: {"[tm=imf]": ይሰብራል}}]\n'
    (named := tmp_path / "named.yaml").write_text(f"language: amh\n{claim}", encoding="utf-8")
    (bare := tmp_path / "bare.yaml").write_text(claim, encoding="utf-8")
    assert run("test", named, "-k", "sbr").status == 0
    assert run("test", bare, "--language", "amh", "-k", "sbr").status == 0


def test_diff_and_serve_take_three_letter_codes(monkeypatch):
    assert run("diff", "amh", "am", "--sample", 1).out.startswith("No differences")
    served = []
    monkeypatch.setattr(
        pytest.importorskip("hornc.web.server").Server, "run", lambda s: served.extend(s._hosted)
    )
    assert run("serve", "tir", "gaz", "--port", 0).status == 0
    assert served == ["ti", "om"]


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ((), "describes a command, with examples"),
        (("analyse", "am"), "there is no command 'analyse'; did you mean 'analyze'?"),
        (("trace", "am"), "required: WORD\n"),
        (("check",), "required: LANG\n"),
        (("generate", "am", "sbr", "[tm=imf,", "+neg]"), "put features in double quotes"),
        (("trace", "am", "sbr", "[tm=imf,", "+neg]"), "put features in double quotes"),
    ],
)
def test_a_newcomers_command_gets_advice(arguments, advice):
    result = run(*arguments)
    assert result.status == 2
    assert advice in result.err


def test_a_spec_away_from_its_grammar_is_told_where_to_go(folder):
    spec = folder.parent / "kat.yaml"
    assert run("paradigm", folder, "kat", "-o", spec).status == 0
    assert "move this spec into its grammar's folder" in run("test", spec).out
    assert run("test", spec.rename(folder / spec.name)).status == 0
