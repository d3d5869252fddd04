"""The routes: the page's own files, and the JSON API that docs/web.md describes."""

from __future__ import annotations

import mimetypes
import sys
from collections.abc import Callable, Mapping
from typing import Any

from flask import Flask, Response, jsonify, request
from flask.json.provider import DefaultJSONProvider
from werkzeug.exceptions import HTTPException, NotFound, RequestEntityTooLarge

from hornc.errors import HorncError, printable
from hornc.web.explanations import explain
from hornc.web.guards import LARGEST_BODY, Hosts, guard
from hornc.web.hosted import Hosted, NotCompiled
from hornc.web.parameters import parameters
from hornc.web.readings import read_word
from hornc.web.romanised import keyboard
from hornc.web.search import search
from hornc.web.tables import tabulate
from hornc.web.texts import read_text

# For each question: what answers it, its required parameters, and its optional ones.
QUESTIONS: dict[str, tuple[Callable[..., dict[str, Any]], tuple[str, ...], tuple[str, ...]]] = {
    "text": (read_text, ("text",), ()),
    "word": (read_word, ("word",), ()),
    "search": (search, (), ("query",)),
    "paradigm": (tabulate, ("lexeme",), ("gloss", "features", "rows", "columns", "notation", "cell")),
    "trace": (explain, ("word",), ("features", "expect")),
    "script": (keyboard, (), ()),
}


class _Json(DefaultJSONProvider):
    ensure_ascii = sort_keys = False


def create_app(hosted: Mapping[str, Hosted], hosts: Hosts) -> Flask:
    # Windows takes these from its registry, where they are often wrong, and browsers then refuse the files.
    for kind, suffix in (("text/javascript", ".js"), ("text/css", ".css"), ("image/svg+xml", ".svg")):
        mimetypes.add_type(kind, suffix)
    app = Flask(__name__)
    app.json = _Json(app)
    guard(app, hosts)
    app.register_error_handler(Exception, _refusal)

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/api/languages")
    def languages() -> dict[str, Any]:
        listed = [
            {"id": key, "name": one.name, "watched": one.watched, "bundled": one.bundled}
            for key, one in hosted.items()
        ]
        return {"languages": listed}

    @app.route("/api/<language>/<question>", methods=["GET", "POST"])
    def answer(language: str, question: str) -> dict[str, Any]:
        if language not in hosted:
            raise NotFound(f"this server has no such language; it has {', '.join(hosted)}")
        if question == "status":
            return hosted[language].status()
        if question not in QUESTIONS:
            raise NotFound(f"the API has no such question; it has {', '.join(QUESTIONS)} and status")
        respond, required, optional = QUESTIONS[question]
        given = parameters(*required, optional=optional)
        with hosted[language].inspector() as inspector:
            return respond(inspector, **given)

    return app


def _refusal(error: Exception) -> tuple[Response, int]:
    if isinstance(error, RequestEntityTooLarge) and (request.content_length or 0) > LARGEST_BODY:
        status, message = 413, f"a request can have at most {LARGEST_BODY:,} bytes"
    elif isinstance(error, HTTPException):
        status, message = error.code or 500, error.description or error.name
    elif isinstance(error, HorncError):
        status, message = 503 if isinstance(error, NotCompiled) else 400, str(error)
    else:
        status, message = 500, "hornc failed on this request, which is a bug; the terminal names it"
        print(printable(f"hornc: {request.path} failed: {error!r}"), file=sys.stderr)
    return jsonify(error=message), status
