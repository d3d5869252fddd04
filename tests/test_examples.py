"""The grammars in examples/. Somali is what the tutorial builds; test_docs.py follows the tutorial."""

import re
from pathlib import Path

import pytest

from support import run

ROOT = Path(__file__).parent.parent
SOMALI = ROOT / "examples" / "somali"
EXAMPLES = sorted(path.parent for path in ROOT.glob("examples/*/main.horn"))

each_example = pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)


def test_somali_is_where_the_tutorial_ends():
    page = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    last = dict(re.findall(r'^```\w+ title="somali/(.+?)"\n(.*?)^```', page, re.MULTILINE | re.DOTALL))
    assert {path.name: path.read_text(encoding="utf-8") for path in SOMALI.iterdir()} == last


@each_example
def test_an_example_passes_its_specs(example):
    assert list(example.glob("*.yaml"))
    result = run("test", example)
    assert (result.status, result.err) == (0, ""), result.out


@each_example
def test_an_example_is_short_enough_to_read(example):
    assert sum(len(path.read_text(encoding="utf-8").splitlines()) for path in example.glob("*.horn")) <= 300
