"""The formatter, and `hornc format`."""

import codecs
from pathlib import Path

import attrs
import pytest

from hornc.errors import Problems
from hornc.io.sources import bundled_folder
from hornc.syntax.formatter import formatted
from hornc.syntax.parser import parse
from hornc.syntax.tree import Source, Text

from support import run

PATH = Path("test.horn")
RAGGED, ALIGNED = 'slot s { // “x”\n  a "A"\n  bcd "B"\n}', 'slot s { // “x”\n  a    "A"\n  bcd  "B"\n}'
NO_TABLES = 'slot s { a  "A";  b }\nslot t {\n  a; bb "B"\n}\nlexicon l {\n  a "A"\n  bb "B"  \n}\n'
TABLES = {
    "slot": (
        """slot s {  // heading
  a/~b "A // B" [+x] / V __ // first
    0 [-x,  +y] // second

  // Another paragraph.
  ccccc "C"   /  __ {a  b}
}""",
        """slot s {  // heading
  a/~b   "A // B"  [+x]  / V __  // first
  0                [-x,  +y]     // second

  // Another paragraph.
  ccccc  "C"  /  __ {a  b}
}""",
    ),
    "templates": (
        "templates t for A {\n[tm=prf] [tm=imf]\n[as=smp] 1e2_e3e3e3 -\n[it] . 1e23 }",
        "templates t for A {\n          [tm=prf]    [tm=imf]\n[as=smp]  1e2_e3e3e3  -\n"
        "[it]      .           1e23 }",
    ),
    "no row headings": (
        "templates t for A {\n\t[a] [b]\n\t1e2e3 12\n}",
        "templates t for A {\n\t[a]    [b]\n\t1e2e3  12\n}",
    ),
    "wide and combining letters": (
        'slot s {\n  們 "A"\n  e\u0301 "B"\n  ◌\u0301/a "C"\n  ኦች "D"\n}',
        'slot s {\n  們   "A"\n  e\u0301    "B"\n  ◌\u0301/a  "C"\n  ኦች   "D"\n}',
    ),
    "continued rows": (
        "slot s {\n  a [+x]\n    | [+y]\n  long / a __\n       / b __ }\n  // c\nrule r {\n  a -> b\n}",
        "slot s {\n  a     [+x]\n        | [+y]\n  long  / a __\n        / b __ }\n"
        "  // c\nrule r {\n  a -> b\n}",
    ),
    "all else": (NO_TABLES, NO_TABLES),
}


def statements_of(text):
    """The syntax tree without its positions."""

    def plain(node):
        if isinstance(node, Text):
            return node.value.split() if node.value.startswith("[") else node.value, node.quoted
        if attrs.has(type(node)):
            return type(node), plain(attrs.astuple(node, recurse=False))
        return list(map(plain, node)) if isinstance(node, tuple | list) else node

    return plain(parse(Source(PATH, PATH.name, text), Problems()))


@pytest.mark.parametrize(("before", "after"), TABLES.values(), ids=TABLES)
def test_columns_are_aligned_once_and_for_all(before, after):
    assert formatted(before, PATH) == after
    assert formatted(after, PATH) == after
    assert statements_of(before) == statements_of(after)


def test_only_spaces_change_in_a_real_grammar():
    text = "\n".join(path.read_text(encoding="utf-8") for path in bundled_folder().glob("am/verb*.horn"))
    squeezed = "\n".join(line.replace("   ", " ") for line in text.split("\n"))
    aligned = formatted(squeezed, PATH)
    assert aligned != squeezed and aligned.replace(" ", "") == squeezed.replace(" ", "")
    assert statements_of(aligned) == statements_of(squeezed)
    assert formatted(aligned, PATH) == aligned


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be"), (b"", "windows-1252")],
)
def test_the_command_keeps_encoding_and_line_ends(tmp_path, mark, encoding):
    def saved(text):
        return mark + text.replace("\n", "\r\n", 2).encode(encoding)

    (path := tmp_path / "main.horn").write_bytes(saved(RAGGED))
    checked = run("format", tmp_path, "--check")
    assert (checked.status, checked.out, path.read_bytes()) == (1, f"{path}: not aligned\n", saved(RAGGED))
    assert (run("format", path).status, path.read_bytes()) == (0, saved(ALIGNED))
    assert attrs.astuple(run("format", path, "--check")) == (0, "", "")


def test_a_file_with_a_mistake_is_left_alone(tmp_path):
    (tmp_path / ".hidden").mkdir()
    texts = {"a.horn": RAGGED + "\nslto x", "b.horn": RAGGED, ".hidden/c.horn": RAGGED}
    for name, text in texts.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    result = run("format", tmp_path)
    assert result.status == 1 and "a.horn:5:1: no statement starts with 'slto'" in result.err
    assert {name: (tmp_path / name).read_text(encoding="utf-8") for name in texts} == texts | {
        "b.horn": ALIGNED
    }


@pytest.mark.parametrize(
    ("name", "message"),
    [("gone.horn", "cannot read"), ("a.tsv", "not a .horn file"), (".", "no .horn files")],
)
def test_a_wrong_path_is_an_error(tmp_path, name, message):
    (tmp_path / "a.tsv").touch()
    result = run("format", tmp_path / name)
    assert result.status == 1 and message in result.err
