"""Listening for requests."""

from __future__ import annotations

import errno
import ipaddress
import logging
import socket
from collections.abc import Mapping

import waitress

from hornc.errors import HorncError, printable
from hornc.web.app import create_app
from hornc.web.guards import LARGEST_BODY, Hosts
from hornc.web.hosted import Hosted

_THREADS = 8


class Server:
    def __init__(self, hosted: Mapping[str, Hosted], host: str, port: int) -> None:
        self._hosted, self._socket = hosted, _listen(host, port)
        address, port = self._socket.getsockname()[:2]
        bound = ipaddress.ip_address(address)
        self.is_private = bound.is_loopback
        shown = "localhost" if bound.is_unspecified else f"[{host}]" if ":" in host else host
        self.url = f"http://{shown}:{port}/"
        self._hosts = Hosts(host, any_address=not self.is_private)

    def run(self) -> None:
        """Returns on Ctrl+C."""
        logging.getLogger("waitress").setLevel(logging.ERROR)
        for language in self._hosted.values():
            if language.watched:
                language.start()
        waitress.serve(
            create_app(self._hosted, self._hosts),
            sockets=[self._socket],
            threads=_THREADS,
            # Waitress stores a body before the app sees it. Up to this size, the app's refusal is in JSON.
            max_request_body_size=8 * LARGEST_BODY,
            _quiet=True,
        )


def _listen(host: str, port: int) -> socket.socket:
    if not host.strip():  # The system would take this for every address.
        raise HorncError("--host needs an address, such as 127.0.0.1")
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError, ValueError) as error:
        if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
            raise HorncError(f"port {port} is in use; choose another with --port") from None
        cause = error.strerror if isinstance(error, OSError) else error
        raise HorncError(printable(f"cannot listen on {host}, port {port}: {cause}")) from None
