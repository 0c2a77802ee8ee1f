"""POST /etude/test: `etude test` on a notebook as it is on screen."""

import json

from tornado import web

from .handler import EtudeHandler, field
from .refusal import Refusal


class TestingHandler(EtudeHandler):
    @web.authenticated
    async def post(self) -> None:
        body = self.body()
        path = field(body, "path", str)
        place = self.place_of(path)
        if place.is_dir():
            raise Refusal(400, "bad-request", f'"{path}" is a folder, not a notebook.')
        notebook = json.dumps(field(body, "notebook", dict)).encode()
        launch = await self.launch_for(field(body, "kernel", str, ""))
        arguments = ["test", "--stdin", "--json-lines", "--", place.name]
        await self.relay(launch, arguments, place.parent, notebook)
