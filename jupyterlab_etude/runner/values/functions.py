"""Functions, classes and generators: whatever is known by its code."""

from types import FunctionType, GeneratorType
from typing import Any

from .fingerprint import fingerprint, imported_name
from .packed import Node
from .sources import source_of_class, source_of_code
from .walk import Describers, Walk

MAX_WRAPPERS = 20


def function_node(value: Any, walk: Walk) -> Node:
    origin = imported_name(value)
    node = {
        "kind": "function",
        "type": "class" if isinstance(value, type) else "function",
        "name": str(getattr(value, "__name__", "")),
        "code": origin or _source(value),
        "digest": fingerprint(value),
        **walk.handle(value),
    }
    return {**node, "origin": origin} if origin else node


def _source(value: Any) -> str:
    if isinstance(value, type):
        return source_of_class(value)
    for _ in range(MAX_WRAPPERS):
        value = getattr(value, "__wrapped__", getattr(value, "__func__", value))
    return source_of_code(value.__code__) if isinstance(value, FunctionType) else ""


def _generator_node(value: "GeneratorType[object, object, object]", walk: Walk) -> Node:
    return {
        "kind": "function",
        "type": "generator",
        "family": "generator",
        "name": value.__name__,
        "code": source_of_code(value.gi_code),
        "digest": fingerprint(value),
        **walk.handle(value),
    }


DESCRIBERS: Describers = {
    "builtins.type": function_node,
    "builtins.function": function_node,
    "builtins.method": function_node,
    "builtins.builtin_function_or_method": function_node,
    "builtins.method_descriptor": function_node,
    "builtins.generator": _generator_node,
    "functools.partial": function_node,
    "functools._lru_cache_wrapper": function_node,
}
