"""The examples in the README and docs/ are run as written.

Within one page, a block with `title="name"` is saved as that file. A `console` block's `hornc` commands
must print what follows them, where `...` stands for any text. A `pycon` block is a doctest. A `horn`
block without a title is a fragment, and must at least parse.
"""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from hornc.errors import Problems
from hornc.syntax.parser import parse
from hornc.syntax.tree import Source

from support import run

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r'^```(\w*)(?: title="(.+?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@each_page
def test_examples_do_what_the_page_says(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for kind, title, body in BLOCK.findall(page.read_text(encoding="utf-8")):
        if title:
            (tmp_path / title).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / title).write_text(body, encoding="utf-8")
        elif kind == "horn":
            problems = Problems()
            assert parse(Source(page, page.name, body), problems)
            problems.raise_any()
        elif kind == "console":
            for command, expected in COMMAND.findall(body):
                check_command(command, expected)
        elif kind == "pycon":
            test = doctest.DocTestParser().get_doctest(body, names, page.name, str(page), 0)
            assert not doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test, clear_globs=False).failed
            names = test.globs


def check_command(command, expected):
    program, *arguments = shlex.split(command)
    assert program == "hornc", "put other commands in an sh block"
    result = run(*arguments)
    printed = (result.out + result.err).replace("\\", "/")
    pattern = ".*".join(map(re.escape, re.split(r"\.\.\.\n?", expected.replace("\\", "/"))))
    assert re.fullmatch(pattern, printed, re.DOTALL), f"{command}\n{printed}"


@each_page
def test_links_lead_somewhere(page):
    prose = re.sub("`.*?`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
