"""What `analyze`, `segment` and `pronounce` print for running text."""

import json
import subprocess
import sys

import conllu
import pytest

from hornc.io import files
from hornc.text import token_cache
from hornc.text.formats.ud_features import ud_features

from support import run


def test_conllu_splits_clitics_off(syllabic_folder):
    assert run("analyze", syllabic_folder, "በቤቱና ባባት።x", "--format", "conllu").out.split("\n") == [
        "# sent_id = 1",
        "# text = በቤቱና ባባት።",
        "1-3\tበቤቱና\t_\t_\t_\t_\t_\t_\t_\tTokenRange=0:4",
        "1\tበ\tበ\tADP\t_\t_\t_\t_\t_\tGloss=at",
        "2\tቤቱ\tቤት\tNOUN\tN;DEF;ESS\tDefinite=Def\t_\t_\t_\tGloss=house|Root=bEt",
        "3\tና\tና\tCCONJ\t_\t_\t_\t_\t_\tGloss=and",
        "4\tባባት\tአባት\tNOUN\tN;ESS\tCase=Loc\t_\t_\t_\tGloss=father|Root='ab_at|SpaceAfter=No|TokenRange=5:8",
        "5\t።\t።\tPUNCT\t_\t_\t_\t_\t_\tSpaceAfter=No|TokenRange=8:9",
        "",
        "# sent_id = 2",
        "# text = x",
        "1\tx\t_\tX\t_\t_\t_\t_\t_\tTokenRange=9:10",
        "",
        "",
    ]


def test_the_conllu_package_reads_a_long_file(syllabic_folder, tmp_path):
    (tmp_path / "in.txt").write_text("በ7 # ቤትና | www.a.org _ \x1b። " * 3000, encoding="utf-8")
    sentences = conllu.parse(
        run("analyze", syllabic_folder, "-i", tmp_path / "in.txt", "--format=conllu").out
    )
    assert [sentence.metadata["sent_id"] for sentence in sentences] == [str(n + 1) for n in range(3000)]
    assert {tuple(word["upos"] for word in sentence) for sentence in sentences} == {
        ("_", "ADP", "NUM", "PUNCT", "_", "NOUN", "CCONJ", "SYM", "SYM", "PUNCT", "X", "PUNCT")
    }
    assert sentences[-1][0]["id"] == (1, "-", 2)


def test_agreement_tags_become_layered_features():
    assert ud_features("V;PFV;3;SG;ARGAC1P;PSS2SF", False) == (
        "Aspect=Perf|Gender[psor]=Fem|Number=Sing|Number[obj]=Plur|Number[psor]=Sing"
        "|Person=3|Person[obj]=1|Person[psor]=2"
    )


@pytest.mark.parametrize("command", ["analyze", "segment", "pronounce"])
def test_json_lines_have_offsets(syllabic_folder, command):
    lines = run(command, syllabic_folder, "ቤቱ። \x9b", "--format", "jsonl").out.splitlines()
    assert all(line.isprintable() for line in lines)
    assert [(r["word"], r["start"], r["end"], r["sentence"]) for r in map(json.loads, lines)] == [
        ("ቤቱ", 0, 2, 1),
        ("።", 2, 3, 1),
        ("\x9b", 4, 5, 2),
    ]


def test_pronounce_as_a_table(syllabic_folder):
    assert run("pronounce", syllabic_folder, "አባቱ ሰው።", "--format", "tsv").out.splitlines() == [
        "word\tpronunciation\tguessed",
        "አባቱ\t'ab_atu\tno",
        "ሰው\tsew\tyes",
        "።\t\t",
    ]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["--roman-input", "bEtu"], "bEtu\n  ቤት  <bEt>"),
        (["--roman-output", "ቤቱ"], "bEtu\n  bEt  <bEt>"),
        (["--spell-roots", "አባቱ"], "አባቱ\n  አባት  <አባት>"),
        (["--roman-output", "--format=conllu", "ቤቱ"], "LTranslit=bEt|Root=bEt|Translit=bEtu"),
        (["--roman-input", "--format=conllu", "bebEtu"], "2\tbEtu\tቤት\t"),
    ],
)
def test_romanisation(syllabic_folder, arguments, expected):
    result = run("analyze", syllabic_folder, *arguments)
    assert expected in result.out and "script" not in result.err


def test_the_wrong_script_is_named(syllabic_folder, alphabetic_folder):
    assert (
        "Latin script, but Syllabic is written in the Ethiopic" in run("analyze", syllabic_folder, "bEt").err
    )
    assert (
        "Ethiopic script, but Alphabetic is written in the Latin"
        in run("analyze", alphabetic_folder, "ቤት").err
    )
    assert "leave out --roman-input" in run("analyze", syllabic_folder, "ቤት", "--roman-input").err
    assert not run("analyze", syllabic_folder, "ቤት BBC").err


def test_an_overlong_word_is_noted_and_the_rest_goes_on(syllabic_folder):
    result = run("analyze", syllabic_folder, "ቤ" * 10_000, "ቤት")
    assert result.status == 0 and "'house'" in result.out and "10,000 letters" in result.err


@pytest.fixture
def long_text(tmp_path):
    (tmp_path / "in.txt").write_text("".join(f"በቤቱ በ{n % 700}። " for n in range(12_000)), encoding="utf-8")
    return tmp_path / "in.txt"


@pytest.mark.parametrize("layout", ["tsv", "conllu"])
def test_jobs_do_not_change_the_output(syllabic_folder, long_text, layout):
    arguments = ("analyze", syllabic_folder, "-i", long_text, "--format", layout)
    alone = run(*arguments, "--jobs", 1)
    assert alone.out.count("በ699") >= 17 and run(*arguments, "--jobs", 2) == alone


def test_forgetting_words_does_not_change_the_output(syllabic_folder, long_text, monkeypatch):
    expected = run("segment", syllabic_folder, "-i", long_text)
    monkeypatch.setattr(token_cache, "_GENERATION_BYTES", 10)
    monkeypatch.setattr(files, "CHUNK", 3000)
    assert run("segment", syllabic_folder, "-i", long_text, "--jobs", 2) == expected


def test_the_output_never_replaces_the_input(syllabic_folder, long_text):
    result = run("analyze", syllabic_folder, "-i", long_text, "-o", long_text)
    assert result.status == 2 and "is being read" in result.err


def test_a_failure_leaves_the_old_output(syllabic_folder, long_text, tmp_path):
    output = tmp_path / "out.txt"
    assert run("segment", syllabic_folder, "ቤት", "-o", output).out == ""
    long_text.write_bytes(long_text.read_bytes() + b"\xff")
    assert run("segment", syllabic_folder, "-i", long_text, "-o", output).status == 1
    assert output.read_text(encoding="utf-8") == "ቤት\n  {bEt}  house\n"


@pytest.mark.parametrize(
    "table",
    [
        "bEt\t[+def]\n\nአባት\tany form\tN;ESS\t\n",
        'Cells,,\nnote, Features ,LEXEME\nx,[+def],<bEt>\n,,\n,"N;ESS",አባት',
    ],
)
def test_generate_takes_a_table(syllabic_folder, tmp_path, table):
    (tmp_path / "in.csv").write_text(table, encoding="utf-16")
    result = run("generate", syllabic_folder, "-i", tmp_path / "in.csv")
    assert (result.status, result.out) == (0, "lexeme\tfeatures\tform\nbEt\t[+def]\tቤቱ\nአባት\tN;ESS\tባባት\n")


def test_a_row_with_no_form_does_not_stop_the_table(syllabic_folder, tmp_path):
    (tmp_path / "in.tsv").write_text("sew\nbEt\t[+dfe]\nbEt\n", encoding="utf-8")
    result = run("generate", syllabic_folder, "-i", tmp_path / "in.tsv")
    assert (result.status, result.out.splitlines()[1:]) == (1, ["sew\t\t", "bEt\t[+dfe]\t", "bEt\t\tቤት"])
    assert "in.tsv:1: no form" in result.err and "in.tsv:2: unknown feature" in result.err


@pytest.mark.parametrize("lexeme", ["abat", "'ab_at"])
def test_generate_in_romanisation(syllabic_folder, lexeme):
    assert (
        run("generate", syllabic_folder, lexeme, "[+def]", "--roman-input", "--roman-output").out
        == "'abatu\n"
    )


def test_a_romanised_lemma_gets_a_hint(syllabic_folder):
    assert "add --roman-input" in run("generate", syllabic_folder, "abat").err
    assert "add --roman-input" not in run("generate", syllabic_folder, "tabat").err


def test_a_closed_pipe_ends_the_workers_quietly(syllabic_folder, long_text):
    command = [sys.executable, "-m", "hornc", "analyze", syllabic_folder, "-i", long_text, "--jobs", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().decode() == "በቤቱ\n"
        process.stdout.close()
        assert b"Traceback" not in process.stderr.read() and process.wait() != 0
