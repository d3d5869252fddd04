"""The VS Code extension. Its TextMate grammar keeps to patterns that Python and editors read alike."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from hornc.syntax.statements import KEYWORDS

FOLDER = Path(__file__).parent.parent / "editors"
GRAMMAR = json.loads((FOLDER / "horn.tmLanguage.json").read_text(encoding="utf-8"))


def colours(line):
    """The pieces of a line that get a scope, each with the first two parts of that scope's name."""
    found, position, open_rules = [], 0, [GRAMMAR]
    while True:
        rules = [GRAMMAR["repository"].get(r.get("include", "")[1:], r) for r in open_rules[-1]["patterns"]]
        rules.insert(0, {"match": open_rules[-1].get("end", "(?!)"), "closes": True})
        tried = ((re.compile(r.get("match") or r["begin"]).search(line, position), r) for r in rules)
        matches = [(match, rule) for match, rule in tried if match]
        if not matches:
            return [(text.strip(), ".".join(scope.split(".")[:2])) for text, scope in found if text]
        match, rule = min(matches, key=lambda pair: pair[0].start())
        position = match.end()
        if "begin" in rule:
            open_rules.append(rule)
        elif "closes" in rule:
            open_rules.pop()
        else:
            found += [
                (match[int(n)], scope["name"]) for n, scope in rule.get("captures", {"0": rule}).items()
            ]


@pytest.mark.parametrize("keyword", sorted(KEYWORDS))
def test_every_statement_is_coloured(keyword):
    assert colours(f"{keyword} rule x")[0] in [(keyword, "keyword.control"), (keyword, "storage.modifier")]


def test_a_rule():
    assert colours("variant rule soften in stem: k -> g / i __ when [sb=[+p1]] // why") == [
        ("variant", "storage.modifier"),
        ("rule", "keyword.control"),
        ("soften", "entity.name"),
        ("in", "keyword.other"),
        ("->", "keyword.operator"),
        ("/", "keyword.operator"),
        ("__", "keyword.operator"),
        ("when", "keyword.other"),
        ("sb", "variable.other"),
        ("=", "keyword.operator"),
        ("+p1", "variable.other"),
        ("// why", "comment.line"),
    ]


def test_forms_and_glosses_are_not_taken_for_keywords_or_comments():
    assert colours('  for_a  slot  "when // [x"') == [('"when // [x"', "string.quoted")]


def test_the_extension_names_files_that_exist():
    contributes = json.loads((FOLDER / "package.json").read_text(encoding="utf-8"))["contributes"]
    assert contributes["grammars"][0]["scopeName"] == GRAMMAR["scopeName"]
    for name in (contributes["grammars"][0]["path"], contributes["languages"][0]["configuration"]):
        assert json.loads((FOLDER / name).read_text(encoding="utf-8"))


# VS Code and its client library are replaced by stand-ins that print what the extension asks of them.
ACTIVATING = """
const standIns = {
  vscode: {
    workspace: { getConfiguration: (section) => ({ get: (key) => `${section}.${key}` }),
                 createFileSystemWatcher: (files) => files },
  },
  "vscode-languageclient/node": {
    LanguageClient: class {
      constructor(id, name, server, options) { this.asked = { server, options }; }
      async start() { console.log(JSON.stringify(this.asked)); }
    },
  },
};
const modules = require("module"), load = modules._load;
modules._load = (name, ...rest) => standIns[name] || load(name, ...rest);
require(process.argv[1]).activate({ subscriptions: [] });
"""


@pytest.mark.skipif(not shutil.which("node"), reason="Node.js is not installed")
def test_the_extension_starts_the_server():
    package = json.loads((FOLDER / "package.json").read_text(encoding="utf-8"))
    command = ["node", "-e", ACTIVATING, str(FOLDER / package["main"])]
    asked = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    settings = package["contributes"]["configuration"]["properties"]
    assert [settings[asked["server"]["command"]]["default"], *asked["server"]["args"]] == ["hornc", "lsp"]
    assert asked["options"]["documentSelector"][0]["language"] == package["contributes"]["languages"][0]["id"]
