"""`hornc test --watch`."""

import pytest

from hornc.morphology.planner import Planner
from hornc.morphology.requests import Requests
from hornc.spec.watch import Watcher

from support import run


@pytest.fixture
def summaries(tmp_path, monkeypatch):
    """Makes one edit each time that the command falls idle, and gives the summary of every run."""
    run("new", tmp_path)
    wait = Watcher.wait

    def summaries(*edits):
        pending = list(edits)

        def edit_then_wait(watcher):
            if not pending:
                raise KeyboardInterrupt
            name, old, new = pending.pop(0)
            path = tmp_path / name
            path.write_text(path.read_text().replace(old, new) if old else new)
            wait(watcher)

        monkeypatch.setattr(Watcher, "wait", edit_then_wait)
        result = run("test", tmp_path, "--watch")
        assert result.status == 130
        return [line for line in result.out.splitlines() if " passed, " in line]

    return summaries


def test_edits_to_rules_lexicons_and_specs_are_each_tested(summaries):
    assert summaries(
        ("main.horn", "e -> 0 / __ + e", "e -> 0 / __ + a e"),
        ("nouns.tsv", "cat\t", "kitten\t"),
        ("more.yaml", "", "reject: [cat]"),
        ("main.horn", 's  "PL"  [number=pl, -irregular]', "s [number=sg]"),
    ) == [
        "16 passed, 0 failed",
        "14 passed, 2 failed",
        "12 passed, 4 failed",
        "13 passed, 4 failed",
        "10 passed, 7 failed",
    ]


def test_cells_are_not_planned_again_after_an_edit_to_a_lexicon(summaries, monkeypatch):
    planners, _classes_of = set(), Planner._classes_of
    monkeypatch.setattr(
        Planner, "_classes_of", lambda self, *rest: planners.add(self) or _classes_of(self, *rest)
    )
    assert summaries(("nouns.tsv", "small feline", "pet")) == ["16 passed, 0 failed"] * 2
    assert len(planners) == 1


def test_cells_are_tested_again_only_for_the_entries_that_changed(summaries, monkeypatch):
    asked, generate = [], Requests.generate
    monkeypatch.setattr(Requests, "generate", lambda *a, **k: asked.append(a[1]) or generate(*a, **k))
    first = summaries()
    once = len(asked)
    assert first + summaries(("verbs.tsv", "went", "wend"))[1:] == [
        "16 passed, 0 failed",
        "15 passed, 1 failed",
    ]
    assert set(asked[2 * once :]) == {"go"}


def test_it_outlasts_a_grammar_that_does_not_compile(summaries):
    assert summaries(("main.horn", "slot past", "slott past"), ("main.horn", "slott", "slot")) == [
        "16 passed, 0 failed",
        "0 passed, 1 failed",
        "16 passed, 0 failed",
    ]


def test_a_file_saved_while_the_tests_ran_is_noticed(tmp_path):
    watcher, table = Watcher(), tmp_path / "words.txt"
    table.write_text("root")
    watcher.add([table])
    table.write_text("root\ncat")
    watcher.add([table, tmp_path])
    assert watcher.has_changed()
    watcher.wait()
    assert not watcher.has_changed()
