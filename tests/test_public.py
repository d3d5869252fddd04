"""The public surface is exactly what public.txt lists, one item a line.

To make something public, document it and add its line. A line that has been released is never removed or
changed, except that a function's options are lines of their own, so that it can gain more.
"""

import argparse
import importlib
import inspect
import json
import pkgutil
import re
from pathlib import Path

import pytest

import hornc
import hornc.cli
from hornc import hm, hm5
from hornc.lexicon.entries import COLUMNS
from hornc.lexicon.ranking import RANKING_COLUMNS
from hornc.spec.document import Document

from support import LATIN, run, write_grammar

ROOT = Path(__file__).parent.parent
LISTED = set((ROOT / "tests" / "public.txt").read_text(encoding="utf-8").splitlines())
GRAMMAR = f"""{LATIN}
features {{ plr; def; neg }}
labels {{ plr "number"; [+plr] "plural" }}
notation plain
lexicon nouns {{ kat "cat" }}
guess nouns
slot plural {{ s "PL" [+plr] }}
slot article {{ a "DEF" [+def] }}
slot negative {{ o "NEG" [+neg] }}
word noun = negative? nouns plural? article?
rule voice: s -> z / __ a
unit pair {{ [] + head []; "kat kat" "cats" }}
"""
SPEC = """
paradigms: [{lexeme: kat, forms: {"[+plr]": {generate: katz}}}]
reject: [{word: tak}]
analyses: {kat: {readings: [kat]}}
"""
REQUESTS = {
    "text": ["text=kat", "text=kat kats"],
    "word": ["word=katza"],
    "search": ["query=cat"],
    "paradigm": ["lexeme=kat"],
    "trace": ["word=katza", "word=katsa"],
    "script": [""],
    "status": [""],
}
NAMED_BY_THE_GRAMMAR = ("features", "pronunciations")


def signature(name, function):
    parameters = [p.replace(annotation=p.empty) for p in inspect.signature(function).parameters.values()]
    leading = [str(p) for p in parameters if p.kind != p.KEYWORD_ONLY and p.name != "self"]
    yield f"{name}({', '.join(leading)})"
    yield from (f"{name} {p}" for p in parameters if p.kind == p.KEYWORD_ONLY)


def python_names():
    made = [hornc.FeatureError(""), hornc.GrammarError()]
    for module in (hornc, hm, hm5):
        shown = [n for n, value in vars(module).items() if n[0] != "_" and not inspect.ismodule(value)]
        for name in {*module.__all__, *shown}:
            value, full = getattr(module, name), f"{module.__name__}.{name}"
            if not inspect.isclass(value):
                yield from signature(full, value)
                continue
            yield f"{full}({value.__base__.__name__})".removesuffix("(object)")
            own = {*vars(value), *(member for one in made if type(one) is value for member in vars(one))}
            for member in (member for member in own if member[0] != "_"):
                method = getattr(value, member, None)
                is_method = inspect.isfunction(method)
                yield from signature(f"{full}.{member}", method) if is_method else [f"{full}.{member}"]


def usage(parser):
    positionals = []
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                yield from usage(command)
        elif not action.option_strings:
            positionals.append(f"{action.metavar}{action.nargs or ''}")
        elif action.dest != "help":
            values = action.choices or [action.metavar if action.nargs != 0 else ""]
            yield from (f"{parser.prog} {' '.join(action.option_strings)} {v}".strip() for v in values)
    yield " ".join([parser.prog, *positionals])


def commands():
    parser = argparse.ArgumentParser(prog="hornc")
    subcommands = parser.add_subparsers()
    for found in pkgutil.iter_modules(hornc.cli.__path__, "hornc.cli."):
        if add_commands := getattr(importlib.import_module(found.name), "add_commands", None):
            add_commands(subcommands)
    return usage(parser)


def keys(value, path=""):
    if isinstance(value, list):
        for item in value:
            yield from keys(item, path)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield path + key
            if key not in NAMED_BY_THE_GRAMMAR:
                yield from keys(item, f"{path}{key}.")


def outputs(folder):
    text, cells, tagged = (folder / name for name in ("text.txt", "cells.txt", "tagged.txt"))
    run("tagger", "train", folder, tagged, "--method", "bigram", "-o", folder / "tagger.model")
    tables = {name: ["kat", "--format", "tsv"] for name in ("analyze", "segment", "pronounce")} | {
        "generate": ["-i", cells],
        "coverage": [text, "--format", "tsv"],
        "lexicon count": [text],
        "lexicon induce": [text, "--doubted"],
        "lexicon import": [text, "--into", "nouns"],
    }
    for command, arguments in tables.items():
        header = run(*command.split(), folder, *arguments).out.splitlines()[0]
        yield from (f"column of {command}: {n} {name}" for n, name in enumerate(header.split("\t"), 1))
    asked = [(name, "katza", "jsonl") for name in ("analyze", "segment", "pronounce", "tag")]
    for command, word, layout in [*asked, ("trace", "katza", "json"), ("trace", "katsa", "json")]:
        record = json.loads(run(command, folder, word, "--format", layout).out)
        yield from (f"key of {command}: {key}" for key in keys(record))


def routes(folder):
    from hornc.web.app import QUESTIONS, create_app
    from hornc.web.guards import Hosts
    from hornc.web.hosted import Hosted

    language = Hosted(str(folder))
    language.refresh()
    app = create_app({"ID": language}, Hosts())
    yield from (f"route {rule}" for rule in app.url_map.iter_rules())
    for question, (_, required, optional) in QUESTIONS.items():
        yield from (f"parameter of /api/ID/{question}: {name}" for name in required)
        yield from (f"parameter of /api/ID/{question}: {name}?" for name in optional)
    addresses = [f"/api/ID/{name}?{query}" for name in {*QUESTIONS, *REQUESTS} for query in REQUESTS[name]]
    for address in ["/api/languages", *addresses]:
        answer = app.test_client().get(address).json
        yield from (f"key of {address.partition('?')[0]}: {key}" for key in keys(answer))


def inputs(folder):
    found, fields = [], Document.fields

    def noting(self, node, known, required=()):
        found.extend(f"spec key beside {known[0]}: {name}" for name in known)
        return fields(self, node, known, required)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Document, "fields", noting)
        run("test", folder)
    yield from found
    yield from (f"column of a lexicon: {name}" for name in COLUMNS)
    yield from (f"column of a ranking: {name}" for name in RANKING_COLUMNS)
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "hornc").rglob("*.py"))
    yield from (f"variable {name}" for name in re.findall(r"HORNC_[A-Z_]+", source))
    syntax = re.sub("// .*", "", (ROOT / "hornc" / "syntax" / "grammar.lark").read_text(encoding="utf-8"))
    for quoted, choices in re.findall(r'"([a-z]+)"|/\(([a-z|]+)\)', syntax):
        yield from (f"keyword {word}" for word in (quoted or choices).split("|"))


@pytest.fixture(scope="module")
def surface(tmp_path_factory):
    pytest.importorskip("flask", reason="the web extra is not installed")
    given = {"text_txt": "kat", "cells_txt": "kat", "tagged_txt": "kat\\N", "spec_yaml": SPEC}
    folder = write_grammar(tmp_path_factory.mktemp("public"), GRAMMAR, **given)
    return {*python_names(), *commands(), *outputs(folder), *routes(folder), *inputs(folder)}


def test_nothing_public_has_gone(surface):
    gone = sorted(LISTED - surface)
    assert not gone, "\n".join(["users depend on these, so put them back:", *gone])


def test_nothing_is_public_by_accident(surface):
    new = sorted(surface - LISTED)
    assert not new, "\n".join(["make these private, or add them to tests/public.txt for good:", *new])


def test_the_docs_name_every_flag_and_python_name():
    docs = "".join(page.read_text(encoding="utf-8") for page in (ROOT / "docs").rglob("*.md"))
    lines = "\n".join(line for line in LISTED if line.startswith(("hornc", "variable")))
    names = set(re.findall(r"(?<= )--?[\w-]+|(?<=\.)\w+|\w+(?==)|HORNC\w+", lines))
    assert not {name for name in names if not re.search(rf"(?<![\w-]){name}\b", docs)}
