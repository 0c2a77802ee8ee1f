"""/etude/release."""

from .handler import EtudeHandler


class ReleaseHandler(EtudeHandler):
    pass
