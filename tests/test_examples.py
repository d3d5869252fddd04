"""examples/ holds what the tutorial builds. test_docs.py follows the tutorial itself."""

import re
from pathlib import Path

from support import run

ROOT = Path(__file__).parent.parent
SOMALI = ROOT / "examples" / "somali"


def test_the_example_is_where_the_tutorial_ends():
    page = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    last = dict(re.findall(r'^```\w+ title="somali/(.+?)"\n(.*?)^```', page, re.MULTILINE | re.DOTALL))
    assert {path.name: path.read_text(encoding="utf-8") for path in SOMALI.iterdir()} == last


def test_the_example_passes_its_specs():
    result = run("test", SOMALI)
    assert (result.status, result.err) == (0, "")
