"""What the server refuses. These requests go to the app in this process, and open no socket."""

import pytest


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:8420", "127.0.0.1:1", "[::1]:8420"])
def test_its_own_names_are_accepted(client, host):
    assert client.get("/api/languages", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize(
    "host", ["other.test", "localhost.other.test", "127.0.0.1.other.test", "192.0.2.1", "a b"]
)
@pytest.mark.parametrize("path", ["/", "/api/languages"])
def test_other_hosts_are_refused(client, host, path):
    assert client.get(path, headers={"Host": host}).status_code == 403


def test_a_server_for_a_network_takes_addresses_but_only_its_own_name(client_for, grammar):
    client, _ = client_for(grammar, listening_on="mine.test", any_address=True)
    hosts = ["192.0.2.1:8420", "mine.test", "other.test"]
    assert [client.get("/api/languages", headers={"Host": h}).status_code for h in hosts] == [200, 200, 403]


@pytest.mark.parametrize("headers", [{"Origin": "http://other.test"}, {"Sec-Fetch-Site": "cross-site"}])
def test_other_sites_may_link_to_the_page_but_not_use_the_api(client, headers):
    assert client.get("/api/languages", headers=headers).status_code == 403
    with client.get("/", headers=headers) as page:
        assert page.status_code == 200
        assert "default-src 'self'" in page.headers["Content-Security-Policy"]


def test_a_request_cannot_name_a_file(client, grammar, monkeypatch):
    monkeypatch.chdir(grammar)
    for path in (
        "/api/main.horn/search",
        "/api/am/search",
        "/main.horn",
        "/static/../app.py",
        "/static/..%2fapp.py",
    ):
        assert client.get(path).status_code == 404


@pytest.mark.parametrize(
    ("question", "body", "status", "message"),
    [
        ("word", {}, 400, "'word' is missing"),
        ("word", {"wrod": "a"}, 400, "did you mean 'word'"),
        ("word", {"word": 1}, 400, "must be text"),
        ("word", ["word"], 400, "must be a JSON object"),
        ("word", {"word": "a" * 501}, 413, "at most 500 characters"),
        ("text", {"text": "a" * 20_001}, 413, "at most 20,000 characters"),
        ("text", {"text": "a" * 300_000}, 413, "at most 262,144 bytes"),
        ("wrod", {}, 404, "it has text, word"),
        ("paradigm", {"lexeme": "zzz"}, 400, "neither a root nor a lemma"),
        ("paradigm", {"lexeme": "sbr", "features": "[+negg]"}, 400, "did you mean 'neg'"),
        ("paradigm", {"lexeme": "sbr", "features": "[+neg,+rel]"}, 400, "[+rel] => [-neg]"),
        ("paradigm", {"lexeme": "sbr", "rows": "poss"}, 400, "no feature 'poss'"),
        ("paradigm", {"lexeme": "sbr", "rows": "tm", "columns": "tm"}, 400, "cannot head both"),
    ],
)
def test_a_refusal_names_its_cause(client, question, body, status, message):
    response = client.post(f"/api/tiny/{question}", json=body)
    assert response.status_code == status
    assert message in response.json["error"]


@pytest.mark.parametrize("body", [b"{", b"\xff", b"[" * 100_000, rb'{"word": "\ud800"}'], ids=range(4))
def test_a_broken_body(client, body):
    assert client.post("/api/tiny/word", data=body, content_type="application/json").status_code == 400
