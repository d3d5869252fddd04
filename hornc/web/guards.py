"""What keeps other web sites, and oversized requests, away from the server."""

from __future__ import annotations

import ipaddress
import re

import attrs
from flask import Flask, Response, request
from werkzeug.exceptions import Forbidden

LARGEST_BODY = 256 * 1024  # Bytes.

_HOST = re.compile(r"(?:\[(?P<v6>[0-9a-f:.]+)\]|(?P<name>[\w.-]+))(?::\d+)?")
_ONLY_ITS_OWN = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
_HEADERS = {
    "Content-Security-Policy": _ONLY_ITS_OWN,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


@attrs.frozen
class Hosts:
    """The names by which a request may call the server.

    A web site can point a name of its own at this computer, and would then be let read the answers.
    It cannot do that with a numeric address.
    """

    listening_on: str = "127.0.0.1"
    any_address: bool = False

    def allow(self, header: str) -> bool:
        match = _HOST.fullmatch(header.lower())
        if match is None:
            return False
        name = match["v6"] or match["name"]
        try:
            address = ipaddress.ip_address(name)
        except ValueError:
            return name in ("localhost", self.listening_on.lower())
        return self.any_address or address.is_loopback


def guard(app: Flask, hosts: Hosts) -> None:
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_BODY

    @app.before_request
    def check_caller() -> None:
        host = request.headers.get("Host", "")
        if not hosts.allow(host):
            raise Forbidden("the Host header does not name this server; use the address that it printed")
        origin = request.headers.get("Origin", f"http://{host}")
        site = request.headers.get("Sec-Fetch-Site", "none")
        is_foreign = origin != f"http://{host}" or site not in ("none", "same-origin")
        if is_foreign and request.path.startswith("/api/"):
            raise Forbidden("pages of other sites cannot use this API")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response
