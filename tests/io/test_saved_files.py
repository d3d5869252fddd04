"""Texts, grammars, lexicons and specs, as editors and spreadsheets save them."""

import os
import subprocess
import sys
import unicodedata

import pytest

import hornc
from hornc.io import files
from hornc.io.decoding import Decoder
from hornc.io.sheets import with_column

from support import LATIN, run, write_grammar

FILES = {
    "main.horn": f"""{LATIN}symbols ' é
same ' ’
features {{ plr; big }}
lexicon n "n.tsv"
slot pl {{
  s "PL" [+plr]
}}
word noun = n pl?
""",
    "n.tsv": "root\tgloss\tfeatures\nkafé\tcoffee house\t[+big]\n'ala\twing\t[-big, -plr]\n",
    "spec.yaml": 'language: .\nparadigms:\n  - lexeme: kafé\n    forms:\n      "[+plr, +big]": kafés\n',
    "text.txt": "kafés ’ala. kafé\nkafé\n",
}
ANALYSED = (
    """kafés
  kafé  <kafé>  'coffee house'  NOUN  [+plr,+big]
’
ala
  (no analysis)
.
"""
    + 2 * "kafé\n  kafé  <kafé>  'coffee house'  NOUN  [+big]\n"
)
FORMS = {
    "utf-8": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "notepad utf-16": lambda text: ("\ufeff" + text.replace("\n", "\r\n")).encode("utf-16-le"),
    "big-endian utf-16": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "nfd": lambda text: unicodedata.normalize("NFD", text).encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
}


@pytest.fixture
def folder(tmp_path):
    return write_grammar(tmp_path, "", **{name.replace(".", "_"): text for name, text in FILES.items()})


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", FILES)
def test_each_kind_of_file_in_each_form(folder, name, form):
    (folder / name).write_bytes(FORMS[form](FILES[name]))
    assert run("analyze", folder, "-i", folder / "text.txt").out == ANALYSED
    tested = run("test", folder / "spec.yaml")
    assert tested.status == 0, tested


def test_a_locale_that_is_not_utf8(folder):
    settings = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": "cp437"}

    def output(*arguments):
        command = [sys.executable, "-m", "hornc", *arguments]
        return subprocess.run(command, capture_output=True, env=os.environ | settings, check=True).stdout

    assert output("analyze", folder, "-i", folder / "text.txt").decode() == ANALYSED
    assert output("generate", folder, "kafé", "[+plr]").decode() == "kafés\n"
    assert output("test", folder / "spec.yaml")


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(("content", "kind"), [(b"%PDF-1.7", "a PDF file"), (b"PK\x03\x04", "a Word")])
def test_a_document_is_named_as_such(folder, name, content, kind):
    (folder / name).write_bytes(content)
    result = (
        run("test", folder / name)
        if name == "spec.yaml"
        else run("analyze", folder, "-i", folder / "text.txt")
    )
    assert result.status == 1 and f"{name} is {kind}" in result.out + result.err


@pytest.mark.parametrize("form", FORMS)
def test_bytes_may_arrive_one_at_a_time(form):
    data, decoder = FORMS[form]("é ቤ\nb\n"), Decoder("x")
    pieces = [decoder.decode(bytes([byte]), False) for byte in data] + [decoder.decode(b"", True)]
    assert "".join(pieces) == Decoder("x").decode(data, True)


def test_windows_punctuation_needs_no_guess(folder):
    (folder / "text.txt").write_bytes(b"a " * 50_000 + "“ji’a” – a".encode("cp1252"))
    result = run("analyze", folder, "-i", folder / "text.txt")
    assert "“\nji’a\n" in result.out and not result.err


def test_a_windows_letter_is_never_guessed_silently(folder):
    path = folder / "text.txt"
    path.write_bytes("’\nkafé".encode("cp1252"))
    guessed, told = (run("analyze", folder, "-i", path, *more) for more in ([], ["--encoding", "cp1252"]))
    assert "coffee" in guessed.out and "text.txt:2: this is not UTF-8" in guessed.err
    assert (told.out, told.err) == (guessed.out, "")
    with pytest.raises(hornc.HorncError, match="code page cannot be told"):
        list(hornc.load(folder).analyze_text(path))
    assert [token.word for token in hornc.load(folder).analyze_text(path, encoding="cp1251")] == ["’", "kafй"]


@pytest.mark.parametrize("name", [name for name in FILES if name != "text.txt"])
def test_a_file_in_a_windows_code_page_says_how_to_save_it(folder, name):
    (folder / name).write_bytes(FILES[name].encode("cp1252", "replace"))
    result = run("test", folder / "spec.yaml")
    assert result.status == 1 and "File > Save as, and set Encoding to UTF-8" in result.out
    assert ("in Excel, save it as the type 'Unicode Text'" in result.out) == name.endswith(".tsv")


@pytest.mark.parametrize("name", [name for name in FILES if name.endswith((".horn", ".tsv"))])
def test_an_ending_that_the_editor_added(folder, name):
    (folder / name).rename(folder / f"{name}.txt")
    assert f"it was saved as '{name}.txt', so rename it" in run("compile", folder).err


def test_a_file_that_windows_has_locked(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Access is denied")

    (path := tmp_path / "nouns.tsv").write_bytes(b"old")
    with monkeypatch.context() as patch, pytest.raises(hornc.HorncError, match="such as Excel, close it"):
        patch.setattr(sys, "platform", "win32")
        patch.setattr(type(path), "replace", locked)
        files.write_bytes(path, b"new")
    assert [one.read_bytes() for one in tmp_path.iterdir()] == [b"old"]


@pytest.mark.parametrize("data", ["ቤት\nቤ".encode()[:-1], "é\n".encode() + b"\x92", b"a\n\xe1\x89\xa4\xff"])
def test_damaged_utf8_is_not_taken_for_windows(folder, data):
    (folder / "text.txt").write_bytes(data)
    result = run("analyze", folder, "-i", folder / "text.txt")
    assert result.status == 1 and "text.txt:2:1: this line is not valid UTF-8" in result.err


@pytest.mark.parametrize("name", ["utf-9", "hex", ""])
def test_an_unknown_encoding(folder, name):
    result = run("analyze", folder, "a", "--encoding", name)
    assert result.status == 2 and "there is no encoding" in result.err


@pytest.mark.parametrize(
    "table",
    [
        b'root,gloss,features\r\n\'ala,"wing, fin",[+big]\r\n',
        b'"root";"gloss";"features"\n"\'ala";"wing, fin";"[+big]"',
        b" Features \tNotes\tROOT\tGloss\n[+big]\tmine\t'ala\twing, fin\n",
        b'My nouns,,\n,,\nroot,gloss,features\n"# Birds, fish",,\n,,\n\'ala,"wing, fin",[+big]\n,,\n',
        b"sep=;\nroot;gloss;features\n<'ala>;wing, fin;'+big\n",
        b"root;gloss;features\n\x92ala;wing, fin;+big\n",
        b'root,gloss,features,notes\n\'ala,"wing,\nfin",[+big],"two\nlines"\n',
    ],
)
def test_a_lexicon_from_a_spreadsheet(folder, table):
    (folder / "n.tsv").write_bytes(table)
    readings = hornc.load(folder).analyze("'alas")
    assert [(r.root, r.gloss, r.features["big"]) for r in readings] == [("'ala", "wing, fin", True)]


@pytest.mark.parametrize("row", ["ala\t#NAME?", "ala\t=+big", "#NAME?\t"])
def test_a_cell_that_a_spreadsheet_spoilt(folder, row):
    (folder / "n.tsv").write_text(f"root\tfeatures\n{row}\n", encoding="utf-8")
    with pytest.raises(hornc.GrammarError, match=r"n.tsv:2:.*took this cell for a formula"):
        hornc.load(folder)


def test_a_windows_table_stays_so_when_it_is_changed():
    assert with_column(b"root\r\n\x92a\r\n", "x", "root", "count", {2: "5"}) == b"root\tcount\r\n\x92a\t5\r\n"


def test_a_row_of_several_lines_is_changed_as_one():
    changed = with_column(b'root,gloss\na,"b\nc"\nd,e\n', "x", "root", "count", {2: "5", 4: "6"})
    assert changed == b'root,gloss,count\na,"b\nc",5\nd,e,6\n'


def test_a_stray_quotation_mark_swallows_no_row(folder):
    (folder / "n.tsv").write_text('root\tgloss\nala\t"wing\nkat\tcat"\n', encoding="utf-8")
    assert hornc.load(folder).analyze("kat")[0].gloss == 'cat"'


def test_a_decimal_comma_is_read_unless_it_could_mark_thousands(folder):
    def score(count):
        (folder / "n.tsv").write_text(f"root;count\nala;{count}\nkat;9\n", encoding="utf-8")
        return hornc.load(folder).analyze("ala")[0].score

    assert score("2,5") == score("2.5") != score("25")
    with pytest.raises(hornc.GrammarError, match="not '1,200'"):
        score("1,200")
