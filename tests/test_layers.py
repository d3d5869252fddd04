"""The code keeps to the layers in docs/architecture.md."""

import ast
import graphlib
import re
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
TABLE = PAGE.partition("## Layers")[2].partition("\n## ")[0]
LAYERS = [
    name for cell in re.findall(r"^\| (`.*?) \|", TABLE, re.MULTILINE) for name in re.findall(r"`(\w+)", cell)
]
STAGES = ["declarations", "morphotactics", "rules", "grammar", "network"]
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "hornc").rglob("*.py")
}
MOST_MODULES = 20


def imported_by(module):
    """Imports inside functions, and those for type checking, count too."""
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names if alias.name in MODULES)
        elif isinstance(node, ast.ImportFrom) and node.module in MODULES:
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in MODULES else node.module for name in names)


IMPORTS = {module: set(imported_by(module)) for module in MODULES}


def upward_imports(package, order):
    def rank(module):
        name = module.removeprefix(package).partition(".")[0]
        return order.index(name) if module.startswith(package) and name in order else None

    pairs = ((module, other) for module in IMPORTS for other in IMPORTS[module])
    return [(a, b) for a, b in pairs if None not in (rank(a), rank(b)) and rank(a) < rank(b)]


@pytest.mark.parametrize(("package", "order"), [("hornc.", LAYERS), ("hornc.compiler.", STAGES)])
def test_no_import_runs_upwards(package, order):
    assert upward_imports(package, order) == []


def test_the_page_names_every_layer():
    assert {module.split(".")[1] for module in MODULES if "." in module} - {"__main__"} == set(LAYERS)


def test_no_modules_import_each_other():
    assert len(list(graphlib.TopologicalSorter(IMPORTS).static_order())) == len(MODULES)


def test_no_folder_is_crowded():
    sizes = Counter(path.parent for path in MODULES.values() if path.stem != "__init__")
    assert [folder for folder, size in sizes.items() if size > MOST_MODULES] == []


def test_every_module_says_what_it_does():
    trees = {module: ast.parse(path.read_text(encoding="utf-8")) for module, path in MODULES.items()}
    assert [module for module, tree in trees.items() if not ast.get_docstring(tree)] == []
