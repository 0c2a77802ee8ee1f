"""POST /etude/marking: `etude mark` on a grading folder, to read answers or to save marks."""

import json

from tornado import web

from .handler import EtudeHandler, field
from .refusal import Refusal


class MarkingHandler(EtudeHandler):
    # It runs nobody's code.
    permissions = (("read", "contents"), ("write", "contents"))

    @web.authenticated
    async def post(self) -> None:
        body = self.body()
        path = field(body, "path", str)
        request = json.dumps(field(body, "request", dict)).encode()
        folder = self.place_of(path)
        if not folder.is_dir():
            raise Refusal(404, "no-such-path", f'There is no folder "{path}" on the server.')
        arguments = ["mark", "--json-lines", "--", str(folder)]
        await self.relay(await self.launch_for(None), arguments, folder, request)

    def on_connection_close(self) -> None:
        """Leaves the command running, so that the last mark is saved when its tab is closed."""
