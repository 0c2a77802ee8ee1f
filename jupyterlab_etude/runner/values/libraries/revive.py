"""Vectors and tables as values of the library that they came from."""

from collections.abc import Callable
from importlib import import_module

from ..packed import Node
from . import arrow_values, numpy_values, pandas_values, polars_values
from .cells import list_of

REVIVERS: dict[str, Callable[[Node], object]] = {
    "numpy": numpy_values.revive,
    "pandas": pandas_values.revive,
    "polars": polars_values.revive,
    "pyarrow": arrow_values.revive,
}


def revive_rows(node: Node) -> object:
    """The node's children are revived already. Without its library, it becomes a plain list."""
    if node.get("family") == "bytes":
        return (bytearray if node["type"] == "bytearray" else bytes)(node["data"])
    library = node.get("library", "")
    if library in REVIVERS and _is_installed(library):
        return REVIVERS[library](node)
    if node["kind"] == "vector":
        return list_of(node)
    return [dict(zip(node["keys"], row, strict=True)) for row in zip(*node["items"], strict=True)]


def _is_installed(library: str) -> bool:
    try:
        import_module(library)
    except ImportError:
        return False
    return True
