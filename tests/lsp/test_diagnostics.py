"""Errors, warnings and failing tests, and the quick fixes."""

import asyncio
import sys
import time

import pytest
from lsprotocol import types

from hornc.errors import HorncError
from hornc.lsp.processes import call

from support import run


def fixes_for(editor, name, diagnostic):
    context = types.CodeActionContext([diagnostic])
    parameters = types.CodeActionParams(editor.document(name), diagnostic.range, context)
    return editor.ask(types.TEXT_DOCUMENT_CODE_ACTION, parameters)


@pytest.mark.parametrize(
    ("name", "right", "wrong", "marked"),
    [
        ("endings.horn", "/ Other", "/ Othre", "Othre"),  # After Ge'ez, an emoji and a combining accent.
        ("endings.horn", "tense=past", "tense=pasd", "pasd"),
        ("endings.horn", "tense=past", "past", "past"),
        ("endings.horn", "rule", "rulle", "rulle"),
        ("main.horn", "endings.horn", "ending.horn", "ending.horn"),
    ],
)
def test_a_mistake_is_marked_as_one_types_and_has_a_fix(editor, name, right, wrong, marked):
    editor.document(name)
    original = editor.texts[name]
    editor.edit(name, right, wrong)
    [error] = editor.diagnostics(name)
    assert (editor.split(name, error.range)[1], error.severity) == (marked, types.DiagnosticSeverity.Error)
    [fix] = fixes_for(editor, name, error)
    editor.apply(fix.edit.changes)
    assert editor.texts[name] == original
    assert editor.diagnostics(name, 0) == []


def test_an_edit_shows_in_a_file_that_is_not_open_until_it_is_discarded(editor):
    editor.document("verbs.tsv")
    editor.edit("main.horn", "class Other", "class Rest")
    [error] = editor.diagnostics("endings.horn")
    assert editor.split("endings.horn", error.range)[1] == "Other"
    editor.close("main.horn")
    assert editor.diagnostics("endings.horn", 0) == []


def test_a_file_that_no_grammar_includes_gets_only_errors_of_syntax(editor):
    (editor.folder / "loose.horn").write_text("class A = Unknown\nslot s {", encoding="utf-8")
    editor.document("loose.horn")
    assert [error.message for error in editor.diagnostics("loose.horn")] == ["this '{' is never closed"]
    editor.edit("loose.horn", "{", "{ a }")
    assert editor.diagnostics("loose.horn", 0) == []


def test_a_warning_needs_no_save_and_follows_its_line(editor):
    editor.edit("endings.horn", "rule voice", "rule idle: m -> n / __ m\nrule voice")
    [warning] = editor.diagnostics("endings.horn", source="hornc check")
    assert "the rule idle" in warning.message and warning.severity == types.DiagnosticSeverity.Warning
    editor.edit("endings.horn", "slot", "nonsense\nslot")
    editor.diagnostics("endings.horn")
    [warning] = editor.diagnostics("endings.horn", source="hornc check")
    assert editor.split("endings.horn", warning.range)[1] == "rule idle: m -> n / __ m"


def test_a_mistake_in_a_table_is_marked_there(editor):
    editor.edit("verbs.tsv", "tense=past", "tense=pasd")
    [error] = editor.diagnostics("verbs.tsv", source="hornc compile")
    editor.apply(fixes_for(editor, "verbs.tsv", error)[0].edit.changes)
    assert editor.texts["verbs.tsv"].endswith("go\t[tense=past]\n")


def test_saving_marks_failing_examples_and_cells(editor):
    editor.edit("endings.horn", "t -> d", "t -> s")
    editor.save("endings.horn")
    [example] = editor.diagnostics("endings.horn", source="hornc test")
    assert example.range.start.line == 6 and "got       asi" in example.message
    [cell] = editor.diagnostics("spec.yaml", source="hornc test")
    assert editor.split("spec.yaml", cell.range)[1] == '"[tense=present]"'
    assert "where badi was expected" in cell.message and "endings.horn:6" in cell.message
    editor.edit("spec.yaml", "forms:", "froms:")
    editor.edit("endings.horn", "-> s", "-> d")
    editor.save("spec.yaml")
    assert editor.diagnostics("endings.horn", 0, "hornc test") == []
    editor.ask(
        types.TEXT_DOCUMENT_HOVER, types.HoverParams(**editor.at("spec.yaml", "^"))
    )  # All has arrived.
    [unreadable] = editor.diagnostics("spec.yaml", source="hornc test")
    assert fixes_for(editor, "spec.yaml", unreadable)[0].title == "Change to 'forms'"


def test_slow_work_stops_when_it_is_cancelled(tmp_path):
    with pytest.raises(asyncio.TimeoutError):  # This would not return if it waited for the process.
        asyncio.run(asyncio.wait_for(call(tmp_path, time.sleep, 600), 0.1))


def test_a_process_that_fails_gives_a_message(tmp_path):
    with pytest.raises(HorncError, match=r"checking this grammar stopped: ValueError"):
        asyncio.run(call(tmp_path, int, "x"))


def test_without_the_extra_the_command_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "pygls", None)
    result = run("lsp")
    assert result.status == 1 and 'pip install ".[lsp]"' in result.err
