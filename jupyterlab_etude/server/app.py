"""The list of routes. A new one is a file with an `EtudeHandler`, and a line here."""

from jupyter_server.extension.application import ExtensionApp
from jupyter_server.utils import url_path_join

from .engine import EngineSocket, end_hosts
from .handler import end_processes
from .marking import MarkingHandler
from .release import ReleaseHandler
from .testing import TestingHandler

ROUTES = {
    "test": TestingHandler,
    "release": ReleaseHandler,
    "marking": MarkingHandler,
    "engine": EngineSocket,
}


class EtudeExtension(ExtensionApp):
    name = "jupyterlab_etude"

    def initialize_handlers(self) -> None:
        for route, handler in ROUTES.items():
            self.handlers.append((url_path_join("/etude", route), handler))

    async def stop_extension(self) -> None:
        end_processes()
        end_hosts()
