"""/etude/marking."""

from .handler import EtudeHandler


class MarkingHandler(EtudeHandler):
    pass
