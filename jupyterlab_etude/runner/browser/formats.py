"""A value as a MIME bundle, by the methods that libraries write for notebooks."""

import inspect
from typing import Any

from .plots import is_figure, png_of
from .pretty import pretty

METHODS = {
    "text/html": "_repr_html_",
    "text/markdown": "_repr_markdown_",
    "text/latex": "_repr_latex_",
    "image/svg+xml": "_repr_svg_",
    "image/png": "_repr_png_",
    "image/jpeg": "_repr_jpeg_",
    "application/json": "_repr_json_",
}


def bundle_of(value: Any) -> tuple[dict[str, Any], dict[str, Any]]:
    """The data and its metadata. Both are empty for a value that has shown itself."""
    if _has(value, "_ipython_display_"):
        value._ipython_display_()
        return {}, {}
    data: dict[str, Any] = {}
    metadata: dict[str, Any] = {}
    if _has(value, "_repr_mimebundle_"):
        given, about = _split(value._repr_mimebundle_(include=None, exclude=None))
        data.update(given or {})
        metadata.update(about or {})
    for kind, method in METHODS.items():
        if kind not in data and _has(value, method):
            given, about = _split(getattr(value, method)())
            if given is not None:
                data[kind] = given
            if about:
                metadata[kind] = about
    if is_figure(value) and (png := png_of(value)):
        data["image/png"] = png
    if "text/plain" not in data:
        data["text/plain"] = pretty(value)
    return data, metadata


def _has(value: object, method: str) -> bool:
    # A class has its instances' methods, and a mock claims to have them all.
    return not isinstance(value, type) and bool(inspect.getattr_static(value, method, None))


def _split(result: Any) -> tuple[Any, Any]:
    return result if isinstance(result, tuple) and len(result) == 2 else (result, None)
