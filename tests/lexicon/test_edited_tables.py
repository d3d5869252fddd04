"""Tables as a spreadsheet or an editor leaves them, read again in the same process."""

import pytest

import hornc

from support import LATIN, run, write_grammar

GRAMMAR = LATIN + 'ignore case\nlexicon nouns "nouns.tsv"\nword noun = nouns\n'


def load(folder, table, grammar=GRAMMAR):
    return hornc.load(write_grammar(folder, grammar, nouns_tsv=table))


@pytest.mark.parametrize(
    "table",
    ["cat\t3\ndog\t4\nTotal\t7\n", "cat\t1.2E+03\ndog\t4.5\nTotal\t1238\n", "cat\t1\n" * 10 + "Summe\t10\n"],
)
def test_a_total_is_not_an_entry(tmp_path, table):
    with pytest.raises(hornc.HorncError, match="this row is the sum of the counts above it"):
        load(tmp_path, "root\tcount\n" + table)


@pytest.mark.parametrize("last", ["total\t2", "total\t7\tsum", "pig\t7"])
def test_a_word_is_not_a_total(tmp_path, last):
    assert load(tmp_path, f"root\tcount\tgloss\ncat\t3\ndog\t4\n{last}\n").analyze(last.split()[0])


def test_spaces_between_the_columns_are_named(tmp_path):
    with pytest.raises(hornc.HorncError, match="put tabs, not spaces"):
        load(tmp_path, "root    gloss\ncat     pet\n")


def test_a_row_that_has_moved_is_found_on_its_new_line(tmp_path):
    load(tmp_path, "root\ncat\n")
    load(tmp_path, "root\ndog\ncat\n")
    assert "nouns.tsv:3" in run("trace", tmp_path, "cat").out


def test_a_faulty_row_is_reported_each_time(tmp_path):
    for line, table in enumerate(["cat\t[+odd]\n", "dog\ncat\t[+odd]\n"], 2):
        with pytest.raises(hornc.HorncError, match=f"nouns.tsv:{line}"):
            load(tmp_path, "root\tfeatures\n" + table)


def test_the_same_row_is_read_anew_when_the_shapes_change(tmp_path):
    grammar = LATIN + 'shape A = symbols symbols {{{}}}\nshape B = c a {{{}}}\nlexicon nouns "nouns.tsv"\n'
    grammar += "templates stem for A {{ 123 }}\ntemplates stem for B {{ 11 }}\nword noun = stem(nouns)\n"
    assert load(tmp_path, "root\ncat\n", grammar.format("t", "b")).generate("cat") == ["cat"]
    assert load(tmp_path, "root\ncat\n", grammar.format("t", "t")).generate("cat") == ["tt"]


def test_a_table_that_has_gone_is_missed_where_it_is_named(tmp_path):
    load(tmp_path, "root\ncat\n")
    (tmp_path / "nouns.tsv").unlink()
    with pytest.raises(hornc.HorncError, match=r"main.horn:\d+:\d+: there is no file 'nouns.tsv'"):
        hornc.load(tmp_path)
