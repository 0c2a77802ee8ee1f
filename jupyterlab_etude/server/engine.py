"""WebSocket /etude/engine?path=NOTEBOOK&kernel=NAME: the engine, for a kernel with no plugin.

Each message is a line to or from the host. The first starts it, and it ends with the socket.
A browser cannot read why a handshake failed, so past the login a refusal is a last message.
"""

import asyncio
import json
from contextlib import suppress
from datetime import datetime, timezone
from pathlib import Path

from jupyter_server.base.websocket import WebSocketMixin
from tornado import web
from tornado.websocket import WebSocketClosedError, WebSocketHandler

from .handler import EtudeHandler
from .host import HostProcess
from .launch import Launch
from .refusal import Refusal

MAX_SOCKETS = 16

_open: set["EngineSocket"] = set()


class EngineSocket(WebSocketMixin, WebSocketHandler, EtudeHandler):
    _launch: Launch
    _folder: Path
    _host: HostProcess | None = None
    _passing: asyncio.Task[None] | None = None

    async def prepare(self) -> None:  # type: ignore[override]
        await EtudeHandler.prepare(self)

    @web.authenticated
    async def get(self) -> None:  # type: ignore[override]
        await super().get()

    async def open(self) -> None:
        super().open()
        try:
            if len(_open) >= MAX_SOCKETS:
                message = f"Etude serves at most {MAX_SOCKETS} notebooks at once."
                raise Refusal(429, "too-many-notebooks", message)
            _open.add(self)
            path = self.get_query_argument("path", "", strip=False)
            place = self.place_of(path)
            if place.is_dir():
                raise Refusal(400, "bad-request", f'"{path}" is a folder, not a notebook.')
            self._folder = place.parent
            self._launch = await self.launch_for(self.get_query_argument("kernel", ""))
        except Refusal as refusal:
            self._refuse(refusal)

    async def on_message(self, message: str | bytes) -> None:
        if self not in _open:
            return
        # The kernel is idle all the while, and an idle server may be shut down.
        self.settings["api_last_activity"] = datetime.now(timezone.utc)
        try:
            if not isinstance(message, str) or "\n" in message:
                raise Refusal(400, "bad-request", "A message must be one line of text.")
            if self._host is None:
                self._host = HostProcess(self._launch, self._folder)
                self._passing = asyncio.create_task(self._pass_lines(self._host))
            await self._host.send(message)
        except Refusal as refusal:
            self._refuse(refusal)

    def on_close(self) -> None:
        _open.discard(self)
        if self.ping_callback:
            self.ping_callback.stop()
        if self._passing:
            self._passing.cancel()
        if self._host:
            self._host.close()
        self._host = self._passing = None

    async def _pass_lines(self, host: HostProcess) -> None:
        with suppress(WebSocketClosedError):
            while (line := await host.next_line()).endswith(b"\n"):
                # A kernel's wrapper may print lines of its own, and only a relay needs a pulse.
                if line.startswith(b'{"type":') and not line.startswith(b'{"type":"pulse"'):
                    await self.write_message(line)
            self._refuse(host.last_words())

    def _refuse(self, refusal: Refusal) -> None:
        with suppress(WebSocketClosedError):
            self.write_message(json.dumps({"type": "refusal", **refusal.json}))
        self.close()
        self.on_close()


def end_hosts() -> None:
    for socket in list(_open):
        socket.close()
        socket.on_close()
