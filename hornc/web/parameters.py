"""The parameters of a request: from its query string, or from a JSON object in its body."""

from __future__ import annotations

import re
from collections.abc import Mapping

from flask import request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

from hornc.errors import did_you_mean

LONGEST_TEXT, LONGEST_OTHER = 20_000, 500  # Characters.
_HALF_A_CHARACTER = re.compile("[\ud800-\udfff]")


def parameters(*required: str, optional: tuple[str, ...] = ()) -> dict[str, str]:
    """Each optional one that is left out is empty."""
    given, known = _given(), (*required, *optional)
    values = dict.fromkeys(optional, "")
    for name, value in given.items():
        if name not in known:
            hint = did_you_mean(name[:50], known) or f"; this takes {', '.join(known) or 'none'}"
            raise BadRequest(f"unknown parameter {name[:50]!r}{hint}")
        if not isinstance(value, str) or _HALF_A_CHARACTER.search(value):
            raise BadRequest(f"'{name}' must be text")
        if len(value) > (longest := LONGEST_TEXT if name == "text" else LONGEST_OTHER):
            raise RequestEntityTooLarge(f"'{name}' can have at most {longest:,} characters")
        values[name] = value if name == "text" else value.strip()
    if missing := next((name for name in required if not values.get(name)), None):
        raise BadRequest(f"'{missing}' is missing")
    return values


def _given() -> Mapping[str, object]:
    if request.method != "POST":
        return request.args
    try:
        body = request.get_json(silent=True)
    except RecursionError:
        body = None
    if not isinstance(body, dict):
        raise BadRequest("the body must be a JSON object, sent as application/json")
    return body
