"""Finding a grammar, and the cache."""

import gc
import os
import struct
import subprocess
import sys
import weakref

import pytest

import hornc
from hornc import loading
from hornc.compiler.network import cascade
from hornc.memo import Memo

from support import LATIN, write_grammar

MAIN = LATIN + 'include "rules.horn"\nlexicon n "n.tsv"\nword noun = n'


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("HORNC_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def folder(tmp_path, cache):
    return write_grammar(tmp_path / "grammar", MAIN, rules_horn="rule r: a -> e", n_tsv="root\nbat")


@pytest.fixture
def compiles(monkeypatch):
    """A list that grows whenever a network is compiled."""
    calls, original = [], loading._compile_network
    monkeypatch.setattr(loading, "_compile_network", lambda *given: calls.append(1) or original(*given))
    return calls


def python(code, *arguments, **environment):
    command = [sys.executable, "-c", code, *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=os.environ | environment)


def test_a_folder_or_its_main_file_can_be_named(folder):
    for name in (folder, str(folder), folder / "main.horn"):
        assert hornc.load(name).generate("bat") == ["bet"]


@pytest.mark.parametrize(
    ("name", "message"), [("amm", "did you mean 'am'"), ("", "not a bundled"), ("a\0", "not a bundled")]
)
def test_an_unknown_language(name, message):
    with pytest.raises(hornc.HorncError, match=message):
        hornc.load(name)


def test_only_the_stages_after_an_edit_are_redone(folder, compiles):
    hornc.load(folder)
    (folder / "n.tsv").write_text("root\nbat\nkat")
    assert hornc.load(folder).generate("kat") == ["ket"] and len(compiles) == 1
    (folder / "rules.horn").write_text("rule r: a -> o")
    assert hornc.load(folder).generate("kat") == ["kot"] and len(compiles) == 2
    (folder / "rules.horn").write_text("rule r: a -> e")
    assert hornc.load(folder).generate("kat") == ["ket"] and len(compiles) == 2


def test_a_file_that_has_gone_is_reported_not_served_from_the_cache(folder):
    hornc.load(folder)
    (folder / "n.tsv").unlink()
    with pytest.raises(hornc.GrammarError, match=r"there is no file 'n\.tsv'"):
        hornc.load(folder)


def test_a_local_file_takes_over_from_a_bundled_one(tmp_path, cache):
    folder = write_grammar(
        tmp_path / "g", 'language xx\ninclude "common/ethiopic.horn"\nlexicon n { bEt }\nword w = n'
    )
    assert hornc.load(folder).generate("bEt") == ["ቤት"]
    (folder / "common").mkdir()
    (folder / "common" / "ethiopic.horn").write_text("symbols b E t")
    assert hornc.load(folder).generate("bEt") == ["bEt"]


def test_a_damaged_cache_is_rebuilt(folder, cache):
    hornc.load(folder)
    for path in cache.iterdir():
        path.write_bytes(path.read_bytes()[:-5])
    assert hornc.load(folder).generate("bat") == ["bet"]


def test_a_cache_that_cannot_be_written_is_done_without(folder, cache):
    cache.write_text("a file where the folder should be")
    assert hornc.load(folder).generate("bat") == ["bet"]


def test_processes_that_compile_at_once_do_no_harm(folder, cache):
    code = "import hornc, sys; print(*hornc.load(sys.argv[1]).generate('bat'))"
    assert [process.communicate()[0] for process in [python(code, folder) for _ in range(4)]] == ["bet\n"] * 4
    assert not [path for path in cache.iterdir() if path.suffix == ".tmp"]


def test_lookup_and_lexicon_edits_import_neither_lark_nor_the_compiler(folder):
    hornc.load(folder)
    (folder / "n.tsv").write_text("root\nkat")
    code = (
        "import sys; from hornc.cli import main; main(['generate', sys.argv[1], 'kat']);"
        "print([m for m in sys.modules if m.startswith(('lark', 'yaml', 'hornc.compiler', 'hornc.syntax'))])"
    )
    assert python(code, folder).communicate()[0] == "ket\n[]\n"


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_slow_compile_shows_progress_on_a_terminal():
    code = (
        "import time; from hornc.io.terminal import progress_bar\n"
        "with progress_bar('Compiling Test') as advance: time.sleep(0.5); advance('rules', 0.5)"
    )
    import fcntl
    import termios

    ours, theirs = os.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    subprocess.run([sys.executable, "-c", code], stderr=theirs, check=True)
    os.write(theirs, b"\n")  # So that reading cannot wait for ever.
    shown = os.read(ours, 4096).decode(errors="replace")
    assert "Compiling Test" in shown and "50%" in shown


def test_a_rule_edit_resumes_from_the_rules_before_it_and_gives_the_same_bytes(tmp_path, cache, monkeypatch):
    monkeypatch.setattr(cascade, "_FEWEST_BYTES_WORTH_STORING", 0)
    monkeypatch.setattr(cascade, "_GROWTH_BEFORE_MINIMISING", 0)
    text = LATIN + "lexicon n { bat }\nword noun = n\nword verb = n\nrule first: b -> p / __ a t\n"
    hornc.load(write_grammar(tmp_path / "g", text + "rule last: t -> d when [word=verb]"))
    composed, machine = [], cascade._transducer_for
    monkeypatch.setattr(
        cascade, "_transducer_for", lambda rule, *rest: composed.append(rule.name) or machine(rule, *rest)
    )
    resumed = loading.sections_of(write_grammar(tmp_path / "g", text + "rule last: t -> s when [word=verb]"))
    assert composed == ["last"]
    assert resumed == loading.sections_of(tmp_path / "g", use_cache=False)


def test_what_was_compiled_earlier_does_not_change_the_bytes(tmp_path, monkeypatch):
    rules = (
        "features { plr; def }\nlexicon n { bat }\nword noun = n ending?\n"
        "optional rule soften: {t d} -> {s z} / __ + {i e} when [+plr]\n"
        "rule elide { a -> 0 / __ + {a e i} when [+def]; a -> e / __ t + }\n"
    )
    wanted = write_grammar(tmp_path / "g", LATIN + rules + "slot ending { i [+plr]; ta [+def]; e }")
    monkeypatch.setattr(cascade, "_shelf", Memo())
    alone = loading.sections_of(wanted, use_cache=False)
    cascade._shelf.clear()
    other = write_grammar(tmp_path / "other", LATIN + rules + "slot ending { da+e [+def]; at+i }")
    loading.sections_of(other, use_cache=False)
    machines = set(cascade._shelf.values())
    assert loading.sections_of(wanted, use_cache=False) == alone
    assert set(cascade._shelf.values()) == machines


def test_cycles_made_with_the_collector_off_do_not_pile_up(monkeypatch):
    class Cycle:
        def __init__(self):
            self.itself, self.contents = self, [[] for _ in range(20_000)]

    monkeypatch.setattr(gc, "get_freeze_count", lambda: 0)  # An earlier test may have frozen some.
    alive = weakref.WeakSet()
    for _ in range(60):
        with loading.no_garbage_collection():
            alive.add(Cycle())
    assert gc.isenabled() and len(alive) < 30
