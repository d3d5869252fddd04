"""Helpers that many tests share."""

import contextlib
import io
import os
import textwrap
from unittest import mock

import attrs

import hornc
from hornc.cli import main
from hornc.engine import Engine
from hornc.loading import sections_of
from hornc.lookup.compiled import CompiledGrammar

LATIN = "language xx\nsymbols a b c d e f g h i j k l m n o p q r s t u v w x y z\n"
CLASSES = "class V = a e i o u\nclass C = symbols - V\n"


def write_grammar(folder, text, **files):
    """Write `main.horn`, and other files given as `name_tsv="..."` for `name.tsv`."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in {"main_horn": text, **files}.items():
        (folder / ".".join(name.rsplit("_", 1))).write_text(textwrap.dedent(content), encoding="utf-8")
    return folder


def load_grammar(folder, text, **files):
    return hornc.load(write_grammar(folder, text, **files))


def both_walkers(folder):
    sections = sections_of(folder, use_cache=False)
    for pure in ("0", "1"):
        with mock.patch.dict(os.environ, HORNC_PURE_PYTHON=pure):
            yield hornc.Language(Engine(CompiledGrammar(sections, "test")))


@attrs.frozen
class Run:
    status: int
    out: str
    err: str


def run(*arguments):
    """Run the command line in this process."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    return Run(status, out.getvalue(), err.getvalue())
