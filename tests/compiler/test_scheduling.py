"""Compiling in two processes gives what one would, whatever becomes of the second."""

import subprocess
import sys
import threading

import pytest

import hornc
from hornc import loading
from hornc.compiler.network import scheduling

from support import LATIN, write_grammar

TEXT = LATIN + (
    "lexicon n { bat }\nword noun = n ending\nword verb = n\nslot ending { i; a }\n"
    "rule voice: t -> d / __ i\noptional rule raise: a -> e / b __ when [word=verb]\n"
)
SHARING = (
    "from hornc.compiler.network import scheduling\n"
    "scheduling._WORK_WORTH_SHARING, scheduling.usable_cores = 0, lambda: 2\n"
)


@pytest.fixture(autouse=True)
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("HORNC_CACHE_DIR", str(tmp_path / "cache"))


@pytest.fixture
def folder(tmp_path):
    return write_grammar(tmp_path / "g", TEXT)


@pytest.fixture
def expected(folder):
    return loading.sections_of(folder, use_cache=False)


@pytest.fixture
def workers(monkeypatch):
    """The processes that are started. Each is given the chance to take every cascade."""
    started, start, take = [], scheduling._started, scheduling._Worker.take_from

    def take_all(worker, schedule):
        if is_taking := take(worker, schedule):
            worker._thread.join()
        return is_taking

    monkeypatch.setattr(scheduling, "_WORK_WORTH_SHARING", 0)
    monkeypatch.setattr(scheduling, "usable_cores", lambda: 2)
    monkeypatch.setattr(scheduling, "_started", lambda: started.append(start()) or started[-1])
    monkeypatch.setattr(scheduling._Worker, "take_from", take_all)
    yield started
    assert started and all(process is None or process.returncode is not None for process in started)


def test_a_small_grammar_starts_no_process(folder, monkeypatch):
    monkeypatch.delattr(scheduling, "_started")
    assert hornc.load(folder).generate("bat", "[word=noun]") == ["badi", "bata"]


def test_the_worker_gives_the_same_bytes(folder, expected, workers, monkeypatch):
    monkeypatch.delattr("hornc.compiler.network.cascade.compose")  # So this process cannot have done it.
    assert loading.sections_of(folder, use_cache=False) == expected


@pytest.mark.parametrize(
    "fault",
    [
        "raise SystemExit",
        "print('Welcome!')",
        "import os, pickle; pickle.dump = lambda stage, to: (to.write(b'(I1'), to.flush(), os._exit(9))",
    ],
)
def test_what_the_worker_fails_to_do_is_done_here(folder, expected, workers, monkeypatch, fault):
    monkeypatch.setattr(scheduling, "_PROGRAM", f"{fault}\n{scheduling._PROGRAM}")
    assert loading.sections_of(folder, use_cache=False) == expected


@pytest.mark.parametrize(
    ("name", "value"),
    [("frozen", True), ("executable", None), ("executable", "editor.exe"), ("executable", "no/such/python")],
)
def test_with_no_python_to_start_all_is_done_here(folder, expected, workers, monkeypatch, name, value):
    monkeypatch.setattr(sys, name, value, raising=False)
    assert loading.sections_of(folder, use_cache=False) == expected
    assert workers == [None]


def test_an_error_keeps_its_place_and_comes_before_those_of_the_lexicon(tmp_path, workers):
    text = TEXT + 'lexicon n "n.tsv"\n' + "".join(f"rule r{i}: a -> a a a a\n" for i in range(5))
    with pytest.raises(hornc.GrammarError, match="by the rule 'r4', the rules have made") as caught:
        hornc.load(write_grammar(tmp_path / "g", text, n_tsv="root\n?!"))
    assert caught.value.problems[0].place.line == text.count("\n")


def test_a_lexicon_that_needs_the_rules_waits_for_them(tmp_path, workers):
    text = LATIN + 'lexicon n "n.tsv"\nword noun = n ending\nslot ending { i }'
    assert (
        hornc.load(write_grammar(tmp_path / "g", text, n_tsv="lemma\nkati")).analyze("kati")[0].root == "kat"
    )


def test_an_interruption_stops_the_worker(folder, workers, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(scheduling, "_PROGRAM", "import time; time.sleep(600)")
    monkeypatch.setattr(scheduling._Worker, "take_from", interrupt)
    with pytest.raises(KeyboardInterrupt):
        loading.sections_of(folder, use_cache=False)
    assert workers[0].returncode


def test_a_script_with_no_main_guard_runs_once(folder, tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import multiprocessing, sys, hornc.loading\nmultiprocessing.set_start_method('spawn')\n"
        f"{SHARING}print('net.arcs' in hornc.loading.sections_of(sys.argv[1], use_cache=False))"
    )
    done = subprocess.run([sys.executable, script, folder], capture_output=True, text=True, check=True)
    assert (done.stdout, done.stderr) == ("True\n", "")


def test_compiles_that_overlap_leave_the_switch_interval_as_it_was(monkeypatch):
    usual, is_running, may_end = sys.getswitchinterval(), threading.Event(), threading.Event()
    monkeypatch.setattr(scheduling, "_WORK_WORTH_SHARING", 0)
    monkeypatch.setattr(scheduling, "_started", lambda: None)
    monkeypatch.setattr(scheduling._Worker, "take_from", lambda *_: True)

    def compile_while(meanwhile):
        finished = scheduling.Cascade(None, b"", rules=(), keys=(), most_arcs=0, work=0)
        scheduling.run_all([finished], print, meanwhile)

    later = threading.Thread(target=compile_while, args=(lambda: (is_running.set(), may_end.wait(60)),))
    compile_while(lambda: (later.start(), is_running.wait(60)))
    may_end.set()
    later.join()
    assert is_running.is_set() and sys.getswitchinterval() == pytest.approx(usual)
