"""Workers that die and commands that are terminated leave no hang and no stray file."""

import os
import signal
import subprocess
import sys
import time
from multiprocessing.connection import Connection

import pytest

import hornc
from hornc.io import files
from hornc.language import engine_of
from hornc.text.reports import Report, Settings
from hornc.text.workers import in_order

from support import LATIN, load_grammar, write_grammar

GRAMMAR = LATIN + "lexicon n { a }\nword noun = n"
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these need fork and signals")


def die_while_writing(report, work):
    def send_half(self, data):
        os.write(self.fileno(), (len(data)).to_bytes(4, "big") + bytes(data[:100]))
        os.kill(os.getpid(), signal.SIGKILL)

    Connection._send_bytes = send_half
    return bytes(100_000)


def test_a_worker_killed_in_the_middle_of_its_result_is_an_error(tmp_path, monkeypatch):
    report = Report(engine_of(load_grammar(tmp_path, GRAMMAR)), Settings("analyze", "tsv"))
    monkeypatch.setattr(Report, "die_while_writing", die_while_writing, raising=False)
    monkeypatch.setattr(die_while_writing, "__module__", Report.__module__)
    monkeypatch.setattr(die_while_writing, "__qualname__", "Report.die_while_writing")
    with pytest.raises(hornc.HorncError, match="a worker process stopped"):
        list(in_order(report, die_while_writing, range(9), jobs=2))


def test_sigterm_leaves_no_temporary_file(tmp_path):
    grammar, folder = write_grammar(tmp_path / "g", GRAMMAR), tmp_path / "out"
    folder.mkdir()
    command = [sys.executable, "-m", "hornc", "analyze", grammar, "-o", folder / "words.txt"]
    with subprocess.Popen(command, stdin=subprocess.PIPE) as process:
        process.stdin.write(b"a a\n")
        process.stdin.flush()
        while not any(folder.iterdir()) and process.poll() is None:
            time.sleep(0.02)
        process.terminate()
        assert process.wait() == 128 + signal.SIGTERM
    assert list(folder.iterdir()) == []


def test_a_replaced_file_keeps_its_permissions(tmp_path):
    (path := tmp_path / "private.tsv").write_text("old")
    path.chmod(0o600)
    files.write_bytes(path, b"new")
    assert (path.read_text(), path.stat().st_mode & 0o777) == ("new", 0o600)
