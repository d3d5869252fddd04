"""The packages import only what the table in docs/architecture.md allows."""

import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
TABLE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
DIRECT = {
    package: set(re.findall(r"`(\w+)`", imports))
    for package, imports in re.findall(r"^\| `(\w+)` \|.*\|(.*)\|$", TABLE, re.MULTILINE)
}
HELPERS = {"errors", "files", "decoding", "sources", "progress", "version"}
EXCEPTIONS = {("runtime/language.py", "tagger")}


def allowed(package):
    return {package}.union(*map(allowed, DIRECT[package]))


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom | ast.Import):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            names = [(prefix + alias.name).split(".") for alias in node.names]
            yield from (name[1] for name in names if name[0] == "hornc" and len(name) > 1)


@pytest.mark.parametrize("name", sorted({*DIRECT, *HELPERS}))
def test_a_package_imports_only_what_lies_below_it(name):
    below = HELPERS | (allowed(name) if name in DIRECT else set())
    paths = list((ROOT / "hornc" / name).rglob("*.py")) or [ROOT / "hornc" / f"{name}.py"]
    found = {
        (path.relative_to(ROOT / "hornc").as_posix(), other) for path in paths for other in imported(path)
    }
    assert {pair for pair in found if pair[1] not in below} <= EXCEPTIONS


def test_the_table_names_every_package():
    names = {
        path.stem for path in (ROOT / "hornc").iterdir() if path.suffix == ".py" or any(path.glob("*.py"))
    }
    assert names - {"__init__", "__main__"} == {*DIRECT, *HELPERS}
