"""A Jupyter Server extension that calls `etude` for what JupyterLab needs beyond a kernel."""

from .app import EtudeExtension


def _jupyter_server_extension_points() -> list[dict[str, object]]:
    return [{"module": __name__, "app": EtudeExtension}]
