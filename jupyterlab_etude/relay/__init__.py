"""Lets the stock ipykernel answer Etude's requests, by passing them to the engine in Node.

A front end calls `serve` from `user_expressions`, so nothing is loaded before the first request,
and nothing enters the user's namespace or history.
"""

import threading
from typing import Any

import IPython

from .exchange import Exchange
from .host import Host

__all__ = ["serve"]

_host: Host | None = None
# Subshells run requests on threads of their own.
_turn = threading.Lock()


def serve() -> None:
    """Answer the request in the metadata of the `execute_request` that is being handled."""
    global _host
    shell: Any = IPython.get_ipython()
    message = shell.kernel.get_parent("shell")
    request = {
        "type": "request",
        "request": message["metadata"].get("etude"),
        "canAsk": bool(message["content"].get("allow_stdin")),
        # As in the reply. It does not go up, since IPython's numbers are places in its history.
        "executionCount": shell.execution_count - 1,
    }
    with _turn, Exchange(shell.kernel) as exchange:
        if _host is None or _host.has_ended():
            _host = Host(shell.starting_dir)
        reply = exchange.carry(_host, request)
    shell.payload_manager.write_payload(reply)
