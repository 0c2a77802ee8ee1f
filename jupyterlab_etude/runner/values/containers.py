"""The standard collections. Each is read through its base class, whatever a subclass overrides."""

from array import array
from collections import deque
from collections.abc import Mapping
from typing import Any

from .packed import Keywords, Node
from .walk import Describer, Describers, Unwrap, Walk


def _items(kind: str, base: Any, family: str) -> Describer:
    def node(value: Any, walk: Walk) -> Node:
        cls = type(value)
        items = walk.slots(value if cls is base else list(base.__iter__(value)))
        found = {"kind": kind, "type": cls.__name__, "items": items}
        if cls.__name__ != family:
            found["family"] = family
        if base is tuple and isinstance(fields := getattr(cls, "_fields", None), tuple):
            found["fields"] = list(map(str, fields))
        return found

    return node


def _mapping_node(value: Mapping[Any, Any], walk: Walk) -> Node:
    # An OrderedDict keeps its order apart from the dict's.
    is_plain = isinstance(value, dict) and not hasattr(value, "move_to_end")
    source: Any = dict if is_plain else type(value)
    keys, items = walk.slots(source.keys(value)), walk.slots(source.values(value))
    type_name = type(value).__name__
    return {"kind": "map", "type": type_name, "family": "dict", "keys": keys, "items": items}


def _keywords_node(value: Keywords, walk: Walk) -> Node:
    return walk.record("keywords", value)


def _bytes_node(value: bytes | bytearray | memoryview, walk: Walk) -> Node:
    walk.spend_bytes(memoryview(value).nbytes)
    # A view would keep a bytearray from growing.
    data = memoryview(value if type(value) is bytes else memoryview(value).tobytes())
    node = {"kind": "vector", "type": type(value).__name__, "family": "bytes", "length": len(data)}
    return {**node, "element": "integer", "storage": "u8", "data": data}


def _range_node(value: range, walk: Walk) -> Node:
    # Ranges with the same numbers are equal, however they were written.
    step = value.step if value[1:] else 1
    text = f"{value[0]} {value[-1] + step} {step}" if value else "0 0 1"
    return {"kind": "opaque", "type": "range", "text": text, "shown": repr(value)}


_view: Any = {}
DESCRIBERS: Describers = {
    "builtins.str": Unwrap(str.__str__),
    "builtins.list": _items("list", list, "list"),
    "builtins.tuple": _items("list", tuple, "tuple"),
    "builtins.set": _items("set", set, "set"),
    "builtins.frozenset": _items("set", frozenset, "set"),
    "builtins.dict": _mapping_node,
    "builtins.mappingproxy": _mapping_node,
    "builtins.dict_keys": _items("set", type(_view.keys()), "set"),
    "builtins.dict_items": _items("set", type(_view.items()), "set"),
    "builtins.dict_values": _items("list", type(_view.values()), "dict_values"),
    "builtins.bytes": _bytes_node,
    "builtins.bytearray": _bytes_node,
    "builtins.memoryview": _bytes_node,
    "builtins.range": _range_node,
    "array.array": _items("list", array, "array"),
    "collections.deque": _items("list", deque, "deque"),
    "collections.ChainMap": _mapping_node,
    "collections.UserDict": _mapping_node,
    "collections.UserList": Unwrap(lambda value: value.data),
    "collections.UserString": Unwrap(lambda value: value.data),
    "jupyterlab_etude.Keywords": _keywords_node,
}
