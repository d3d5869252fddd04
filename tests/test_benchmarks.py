"""The benchmarks keep working. What they measure is not tested."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from peers import missing_programs
from support import LATIN, write_grammar

BENCHMARKS = Path(__file__).parent.parent / "benchmarks"
GRAMMAR = LATIN + 'features { plr }\nlexicon n "n.tsv"\nslot s { s [+plr] }\nword noun = n s?'
ROOTS = ["abcdefgh", "ijklmnop", "qrstuvwx", "bdfhjlnp", "zyxwvuts"]


def printed(folder, script, *arguments):
    write_grammar(folder, GRAMMAR, n_tsv="\n".join(["root", *ROOTS]), words_txt="abcdefghs ijklmnop dogs")
    command = [sys.executable, BENCHMARKS / script, *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


@pytest.mark.skipif(not hasattr(os, "wait4"), reason="the benchmarks need Linux or macOS")
def test_the_table_has_a_row_for_each_measure(tmp_path):
    only = ["--only", "lookup", "text", "python", "many", "word", "compile", "tenfold"]
    table = printed(tmp_path, "table.py", f"{tmp_path}={tmp_path / 'words.txt'}", "--runs", "1", *only)
    assert "3 distinct words, lexicon only" in table
    assert "`generate`, 2 distinct cells" in table
    assert table.count(" MB") >= 12


@pytest.mark.skipif(bool(missing_programs()), reason="foma and HFST are not installed")
def test_agreement_counts_the_words_that_it_compared(tmp_path):
    report = printed(tmp_path, "agreement.py", tmp_path, tmp_path / "words.txt")
    assert report == "3 words, 2 in the lexicon, 0 disagreements\n"


@pytest.mark.skipif(not hasattr(os, "wait4"), reason="the benchmarks need Linux or macOS")
def test_a_tree_is_compared_with_itself(tmp_path):
    arguments = [BENCHMARKS.parent, f"{tmp_path}={tmp_path / 'words.txt'}", "--runs", "1"]
    table = printed(tmp_path, "compare.py", *arguments, "--only", "export", "tag", "generate")
    assert "`export` | same bytes" in table and "has no tagger" in table
    assert table.count(" MB against ") == 1


def test_only_the_words_that_the_lexicon_lacks_are_traced(tmp_path):
    assert "; 1 words: median" in printed(tmp_path, "tracing.py", tmp_path, tmp_path / "words.txt")
