"""The status of a grammar as it is edited, and the command's own errors."""

import socket
import sys

import pytest

from support import run


@pytest.fixture
def edited(client_for, make_grammar, tmp_path):
    """Makes an edit, reloads, and gives the client and the status."""
    folder = make_grammar(tmp_path / "tiny")
    client, language = client_for(folder)

    def edit(name, old, new):
        text = (folder / name).read_text(encoding="utf-8")
        (folder / name).write_text(text.replace(old, new), encoding="utf-8")
        language.refresh()
        return client, client.get("/api/tiny/status").json

    return edit


def test_specs_and_rule_examples_are_run(client):
    status = client.get("/api/tiny/status").json
    assert (status["state"], status["specs"]) == (
        "ready",
        {"passed": 2, "failed": 0, "gaps": 0, "failures": []},
    )


def test_a_mistake_leaves_the_last_version_in_use(edited):
    client, status = edited("main.horn", "subject\nword", "subjet\nword")
    assert (status["state"], status["version"]) == ("failed", 1)
    assert "did you mean 'subject'" in status["errors"][0]
    assert client.get("/api/tiny/word?word=sebere").json["analyses"]
    _, status = edited("main.horn", "subjet", "subject")
    assert (status["state"], status["version"], status["errors"]) == ("ready", 2, [])


def test_a_failing_spec_leads_to_its_trace(edited):
    client, status = edited("spec.yaml", "ሰበረት", "ሰበራት")
    (failure,) = status["specs"]["failures"]
    assert failure["place"].endswith("spec.yaml:2")
    assert "ሰበራት was expected" in client.post("/api/tiny/trace", json=failure["trace"]).json["summary"]


def test_a_spec_that_cannot_be_read_is_a_failure(edited):
    _, status = edited("spec.yaml", "lexeme", "lexem")
    assert "lexem" in status["specs"]["failures"][0]["detail"]


def test_a_grammar_that_has_never_compiled(client_for, tmp_path):
    (tmp_path / "bad.horn").write_text("language xx\nsymbol a", encoding="utf-8")
    response = client_for(tmp_path / "bad.horn")[0].get("/api/bad/search")
    assert response.status_code == 503
    assert "bad.horn:2:1" in response.json["error"]


@pytest.mark.usefixtures("client_for")
def test_a_port_that_is_taken(grammar):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", grammar, "--port", taken.getsockname()[1])
    assert result.status == 1
    assert "is in use; choose another with --port" in result.err


@pytest.mark.usefixtures("client_for")
@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["--port", "70000"], 2, "from 0 to 65535"),
        (["--lexicon", "a.tsv"], 2, "one language"),
        (["no-such-grammar"], 1, "not a bundled language"),
        (["am", "--lexicon", "no-such.tsv"], 1, "no-such.tsv"),
    ],
)
def test_bad_arguments(arguments, status, message):
    result = run("serve", *arguments)
    assert result.status == status
    assert message in result.err


def test_without_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "flask", None)
    assert "the 'web' extra" in run("serve").err
