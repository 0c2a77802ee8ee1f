"""A matplotlib backend that shows figures as pictures. It imports nothing of matplotlib first."""

import io
import sys
from importlib import import_module
from typing import Any

from .display import display


def __getattr__(name: str) -> Any:
    if name != "FigureCanvas":
        raise AttributeError(name)
    canvas = import_module("matplotlib.backends.backend_agg").FigureCanvasAgg
    # pyplot goes on to copy the variables of this module.
    return globals().setdefault(name, canvas)


def show(*, block: bool | None = None) -> None:
    """Shows and closes the open figures."""
    pyplot = sys.modules.get("matplotlib.pyplot")
    if not pyplot:
        return
    try:
        for number in pyplot.get_fignums():
            display(pyplot.figure(number))
    finally:
        pyplot.close("all")


def is_figure(value: object) -> bool:
    return isinstance(value, getattr(sys.modules.get("matplotlib.figure"), "Figure", ()))


def png_of(figure: Any) -> bytes | None:
    if not figure.axes and not figure.lines:
        return None
    picture = io.BytesIO()
    figure.savefig(picture, format="png", bbox_inches="tight")
    return picture.getvalue()
