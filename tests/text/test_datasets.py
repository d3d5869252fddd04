"""`lemmatize`, `segment --format line`, `--column` and `--tokenized`."""

import csv
import io
import itertools
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hornc.io.datasets import looks_like_table, open_dataset
from hornc.text.cells import cell_batches
from hornc.text.tokeniser import tokeniser_for

from support import run


@pytest.fixture
def on(syllabic_folder, tmp_path):
    def on(text, command, *options, name="data.txt", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return run(command, syllabic_folder, "-i", tmp_path / name, *options)

    return on


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("", ""),
        ("\n\n", "\n\n"),
        ("በቤቱ። አባቱ\r\n\r\n  \r\nzz ቤቱ", "ቤት ። አባት\n\n\nzz ቤት\n"),
        ("\nቤቱ\u2028ቤቱ \n\n", "\nቤት ቤት\n\n"),
        ("ቤቱ\x1b\n", "ቤት \ufffd\n"),
    ],
)
def test_a_line_comes_out_for_each_line(on, text, lemmas):
    assert on(text, "lemmatize").out == lemmas


@pytest.mark.parametrize("jobs", [1, 2])
def test_lines_stay_in_step_across_chunks(on, jobs):
    counts = [n % 7 for n in range(6000)] + [12_000, 0, 1]
    out = on("".join("በቤቱ " * n + "\n" for n in counts), "lemmatize", "--jobs", jobs).out
    assert out.split("\n") == [" ".join(["ቤት"] * n) for n in counts] + [""]


def test_morphs_are_in_the_script(on, alphabetic_folder):
    assert on("በቤቱና zz\n\nባባት", "segment", "--format", "line").out == "በ@@ ቤት@@ ኡ@@ ና zz\n\nብ@@ አባት\n"
    assert run("segment", alphabetic_folder, "Ji’atti", "--format", "line").out == "Ji’a@@ tti\n"


@pytest.mark.parametrize(
    ("table", "extended"),
    [
        (
            'id,text\n007,"ቤቱ, ""zz"""\n\n1e3,\n',
            'id,text,lemmas\n007,"ቤቱ, ""zz""","ቤት , "" zz """\n\n1e3,,\n',
        ),
        ("Posts;\r\n\r\n Text ;n\r\n#ቤቱ;1,5\r\nቤቱ", "Posts;\n\n Text ;n;lemmas\n#ቤቱ;1,5;ቤት\nቤቱ;;ቤት\n"),
        ('text,n\n"ቤቱ\r\nአባቱ",1\n', 'text,n,lemmas\n"ቤቱ\r\nአባቱ",1,ቤት አባት\n'),
        ('text\tn\n"ቤቱ\t1\nቤቱ"\t2\n', 'text\tn\tlemmas\n"""ቤቱ"\t1\t""" ቤት"\nቤቱ"\t2\t"ቤት """\n'),
        ("text,lemmas\n=ቤቱ,x,,\n", "text,lemmas,lemmas_2\n=ቤቱ,x,'= ቤት\n"),
        ("text\nቤቱ, ቤቱ\n", 'text,lemmas\n"ቤቱ, ቤቱ","ቤት , ቤት"\n'),
        (
            '{"n": 1.50, "text": "ቤቱ"}\n{"text": null}\n{}\n{"text": ["ቤቱ", 7]}\n',
            '{"n": 1.50, "text": "ቤቱ", "lemmas": "ቤት"}\n{"text": null, "lemmas": ""}\n{"lemmas": ""}\n'
            '{"text": ["ቤቱ", 7], "lemmas": "ቤት 7"}\n',
        ),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_data_set_keeps_its_cells_and_gains_a_column(on, table, extended, encoding):
    assert on(table, "lemmatize", "--column", "text", name="data.csv", encoding=encoding).out == extended


def test_a_file_from_excel_keeps_its_byte_order_mark(on, tmp_path):
    on("text,n\nቤቱ,1\n", "lemmatize", "--column", "text", "-o", tmp_path / "out", encoding="utf-8-sig")
    assert (tmp_path / "out").read_bytes() == "text,n,lemmas\nቤቱ,1,ቤት\n".encode("utf-8-sig")


@given(st.lists(st.lists(st.text('a ,;"\n\r#'), min_size=2, max_size=2)), st.sampled_from(",;\t"))
def test_what_the_csv_module_writes_is_read_back(rows, delimiter):
    saved = io.StringIO()
    csv.writer(saved, delimiter=delimiter, quoting=csv.QUOTE_ALL).writerows([["id", "text"], *rows])
    table = open_dataset(saved.getvalue().splitlines(keepends=True), "data", "text")
    records = list(table.records())
    written = table.head("new") + "".join(table.extended(record, "x") for record in records)
    assert [record.text for record in records] == [text for _, text in rows]
    assert list(csv.reader(io.StringIO(written, newline=""), delimiter=delimiter))[1:] == [
        [*r, "x"] for r in rows
    ]


@pytest.mark.parametrize("row", ["1,ቤቱ\n", "1,\n", "\n"])
def test_rows_are_read_only_as_they_are_needed(syllabic, row):
    endless = open_dataset(itertools.chain(["id,text\n"], itertools.repeat(row)), "data", "text")
    batch = next(cell_batches(endless.records(), tokeniser_for(syllabic._engine)))
    assert 0 < len(batch.records) < 2000


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("", "is empty"),
        ("id,txt\n1,text\n", ":1:1: there is no column 'text'; did you mean 'txt'"),
        ("a,b\n", "the first row names 'a', 'b'"),
        ("Text,TEXT\n", "two columns"),
        ("id,text\n1,a\n2,a,b\n", ":3:1: this row has 3 cells"),
        ('id,text\n1,"a\nb"\n2,"a\n3,b\n', ":4:1: a quoted cell of this row is not closed"),
        ('{"text": "a"}\n[1]\n', ":2:1: this line is not a JSON object"),
        ('{"text": {"am": "a"}}\n', "must be a string"),
    ],
)
def test_a_bad_data_set_is_refused_and_nothing_is_lost(on, tmp_path, table, message):
    (tmp_path / "out").write_text("kept")
    result = on(table, "lemmatize", "--column", "text", "-o", tmp_path / "out")
    assert (result.status, (tmp_path / "out").read_text()) == (1, "kept")
    assert message in result.err


TABLE = "id,text\na,ቤቱ። zz\n\nb,\nc,አባቱ\n"


@pytest.mark.parametrize("command", [["analyze"], ["analyze", "--disambiguate"], ["segment", "--jobs", "2"]])
def test_each_token_says_its_row(on, command):
    rows = csv.DictReader(
        io.StringIO(on(TABLE, *command, "--column", "text", "--format", "tsv").out), delimiter="\t"
    )
    assert [(row["word"], row["row"]) for row in rows] == [("ቤቱ", "1"), ("።", "1"), ("zz", "1"), ("አባቱ", "3")]
    tokens = map(json.loads, on(TABLE, *command, "--column", "text", "--format", "jsonl").out.splitlines())
    assert [(t["row"], t["sentence"], t["start"]) for t in tokens] == [
        (1, 1, 0),
        (1, 1, 2),
        (1, 2, 4),
        (3, 3, 0),
    ]


def test_each_sentence_says_its_row(on):
    lines = on(TABLE, "analyze", "--column", "text", "--format", "conllu").out.splitlines()
    assert [line for line in lines if line.startswith("# row")] == ["# row = 1", "# row = 1", "# row = 3"]
    assert run("tag", "am", "--column", "text", "ቤት").status == 2


def test_a_table_without_column_gets_a_note(on):
    assert "add --column NAME" in on(TABLE, "analyze").err
    assert looks_like_table("in", "namni dhufe\t0\nmana ijaare\t1\n")
    assert looks_like_table("in", '{"text": "a"}\n')
    assert not looks_like_table("in", "Namni dhufe, mana ijaare.\nInni deeme, dhufe.\n")


def conllu(*rows):
    return "".join(
        f"{row.replace(' ', chr(9))}{chr(9) * 8}_\n" if row[:1].isdigit() else row + "\n" for row in rows
    )


@pytest.mark.parametrize(
    "text",
    [
        "በቤቱ ዶ.ር,\n\nአባቱ።\n",
        "በቤቱ\tN\nዶ.ር,\tN\n\nአባቱ።\tN",
        conllu("# text = x", "1-2 በቤቱ", "1 በ", "2 ቤቱ", "2.1 x", "3 ዶ.ር,", "", "1 አባቱ።"),
    ],
)
def test_given_tokens_are_kept(on, text):
    tokens = list(map(json.loads, on(text, "analyze", "--tokenized", "--format", "jsonl").out.splitlines()))
    assert [(t["word"], t["sentence"]) for t in tokens] == [("በቤቱ", 1), ("ዶ.ር,", 1), ("አባቱ።", 2)]
    assert [text[t["start"] : t["end"]] for t in tokens] == [t["word"] for t in tokens]
    lemmas = on(text, "lemmatize", "--tokenized").out
    assert (lemmas.split(), lemmas.count("\n")) == (["ቤት", "ዶ.ር,", "አባቱ።"], len(text.splitlines()))


def test_broken_conllu_is_refused(on):
    assert ":2:1: expected the ten columns" in on(conllu("1 ቤቱ") + "2\tቤቱ\n", "analyze", "--tokenized").err


def test_verbalize_writes_out_one_column_and_leaves_the_numbers_of_the_others(tmp_path):
    table, spoken = tmp_path / "clips.csv", tmp_path / "spoken.csv"
    table.write_bytes('id;Text\r\n007;"2 ልጆች; 3 ቤቶች"\r\n008;\r\n'.encode("utf-8-sig"))
    assert run("verbalize", "am", "-i", table, "--column", "text", "-o", spoken).status == 0
    assert spoken.read_text(encoding="utf-8").splitlines() == [
        "\ufeffid;Text;verbalized",
        '007;"2 ልጆች; 3 ቤቶች";"ሁለት ልጆች; ሦስት ቤቶች"',
        "008;;",
    ]
    assert "add --column NAME" in run("verbalize", "am", "-i", table).err
