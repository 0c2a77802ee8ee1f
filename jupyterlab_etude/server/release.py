"""POST /etude/release: `etude release` on a saved notebook, into a folder inside the root."""

import os
import re
from pathlib import Path

from tornado import web

from .handler import EtudeHandler, field
from .refusal import Refusal


class ReleaseHandler(EtudeHandler):
    permissions = (*EtudeHandler.permissions, ("write", "contents"))

    @web.authenticated
    async def post(self) -> None:
        body = self.body()
        path = field(body, "path", str)
        place = self.place_of(path)
        if not place.is_file():
            raise Refusal(404, "no-such-path", f"{path} was not found on the server.")
        out = os.path.relpath(
            self._folder(field(body, "out", str)).resolve(), place.parent.resolve()
        )
        practice = ["--practice"] if field(body, "practice", bool, False) else []
        launch = await self.launch_for(field(body, "kernel", str, ""))
        arguments = ["release", "--json-lines", f"--out={out}", *practice, "--", place.name]
        await self.relay(launch, arguments, place.parent)

    def _folder(self, path: str) -> Path:
        """Unlike a notebook's, the folders above it need not exist yet."""
        steps = [step for step in re.split(r"[/\\]", path) if step not in ("", ".")]
        # On Windows, a step with a colon would start again from a drive.
        if ".." in steps or (os.name == "nt" and ":" in path):
            raise Refusal(403, "outside-root", f"{path} is outside the server's root folder.")
        is_hidden = any(step.startswith(".") for step in steps)
        if "\0" in path or (is_hidden and not self.contents_manager.allow_hidden):
            raise Refusal(400, "bad-request", f'"{path}" cannot be the name of the folder.')
        place = self.place_of("")
        for count in range(1, len(steps) + 1):
            place = self.place_of("/".join(steps[:count]))
            if not place.is_dir():
                return place.joinpath(*steps[count:])
        return place
