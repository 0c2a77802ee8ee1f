"""Stands in for the much-used part of `IPython.display`."""

import os
import sys
from collections.abc import Callable
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from ..streams import Console
from .media import HTML, JSON, SVG, Image, Latex, Markdown, Math

__all__ = [
    "HTML",
    "JSON",
    "SVG",
    "Image",
    "Latex",
    "Markdown",
    "Math",
    "clear_output",
    "display",
    "update_display",
]

Formatted = tuple[dict[str, Any], dict[str, Any]]

_console: Console
_format: Callable[[object], Formatted]


def install(console: Console, format: Callable[[object], Formatted]) -> None:
    global _console, _format
    _console, _format = console, format
    package, this = ModuleType("IPython"), sys.modules[__name__]
    # Libraries that find IPython imported ask it for these two.
    vars(package).update(get_ipython=lambda: None, version_info=(9, 0, 0, ""))
    vars(package).update(display=this, __path__=[])
    sys.modules.update({"IPython": package, "IPython.display": this})


@dataclass(frozen=True)
class DisplayHandle:
    display_id: str

    def update(self, value: object, **options: Any) -> None:
        update_display(value, display_id=self.display_id, **options)


def display(
    *values: Any,
    raw: bool = False,
    clear: bool = False,
    metadata: dict[str, Any] | None = None,
    display_id: str | bool | None = None,
    update: bool = False,
    **_: object,
) -> DisplayHandle | None:
    """Shows each value below the cell."""
    name = os.urandom(16).hex() if display_id is True else display_id
    rest = {"display_id": str(name)} if name else {}
    if clear:
        clear_output(wait=True)
    for value in values:
        data, about = (value, {}) if raw else _format(value)
        if data:
            kind = "update_display_data" if update else "display_data"
            _console.show(kind, data, {**about, **(metadata or {})}, **rest)
    return DisplayHandle(str(name)) if name else None


def update_display(value: object, *, display_id: str, **options: Any) -> None:
    display(value, display_id=display_id, update=True, **options)


def clear_output(wait: bool = False) -> None:
    _console.emit({"output_type": "clear_output", "wait": bool(wait)})
