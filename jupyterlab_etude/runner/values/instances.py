"""Instances of classes: by their fields, or by their text where the fields say nothing."""

import re
import sys
from contextlib import suppress
from dataclasses import is_dataclass
from enum import Enum
from types import BuiltinFunctionType, FunctionType, MemberDescriptorType, ModuleType
from typing import Any

from .packed import Node
from .walk import Describer, Describers, Walk, package_of

ADDRESS = re.compile(r"(?: at)? 0x[0-9a-fA-F]{6,}")
# Their objects keep caches in their fields, and have a repr that says what they are.
LIBRARIES = sys.stdlib_module_names | {"numpy", "pandas", "polars", "pyarrow", "matplotlib"}
# Special methods that a copy in another runner must not pass on.
UNLENT = re.compile(
    r"__(init|new|del|eq|ne|hash|[gs]etattr|delattr|getattribute|[gs]etstate|reduce(_ex)?"
    r"|init_subclass|class_getitem|subclasshook|post_init|replace|annotate(_func)?)__"
)


def describer_for(cls: type) -> Describer:
    bases = cls.__mro__[:-1]
    is_native = any(isinstance(vars(base).get("__new__"), BuiltinFunctionType) for base in bases)
    has_text = package_of(cls) in LIBRARIES and any("__repr__" in vars(base) for base in bases)
    # A dataclass made by a call is said to belong to a standard module.
    if (has_text and not is_dataclass(cls)) or (is_native and not cls.__dictoffset__):
        return opaque_node
    methods = _methods_of(cls)

    def instance_node(value: object, walk: Walk) -> Node:
        record = walk.record(cls.__name__, fields_of(value))
        return {**record, "methods": methods, **walk.handle(value)}

    return instance_node


def fields_of(value: object) -> dict[str, Any]:
    """Read without the class's `__getattr__` or properties."""
    fields: dict[str, Any] = {}
    for base in reversed(type(value).__mro__):
        for name, member in vars(base).items() if "__slots__" in vars(base) else ():
            if isinstance(member, MemberDescriptorType):
                with suppress(AttributeError):
                    fields[name] = member.__get__(value)
    with suppress(AttributeError):
        own = object.__getattribute__(value, "__dict__")
        fields.update((str(name), field) for name, field in own.items())
    fields.pop("__orig_class__", None)
    return fields


def _methods_of(cls: type) -> list[str]:
    names = (
        name
        for base in cls.__mro__[:-1]
        for name, member in vars(base).items()
        if isinstance(member, FunctionType | classmethod | staticmethod)
    )
    return [name for name in dict.fromkeys(names) if not UNLENT.fullmatch(name)]


def opaque_node(value: object, walk: Walk) -> Node:
    type_name = type(value).__name__
    try:
        text = ADDRESS.sub("", repr(value))
    except Exception:
        text = f"<{type_name}>"
    walk.spend_bytes(len(text))
    return {"kind": "opaque", "type": type_name, "text": text, **walk.handle(value)}


def enum_node(value: Enum, walk: Walk) -> Node:
    type_name = type(value).__name__
    record = walk.record(type_name, {"name": value._name_, "value": value._value_})
    return {**record, "methods": [], "shown": f"{type_name}.{value._name_}", **walk.handle(value)}


def _error_node(error: BaseException, walk: Walk) -> Node:
    name = type(error).__name__
    try:
        message = str(error)
    except Exception:
        message = ""
    own = {key: field for key, field in fields_of(error).items() if not key.startswith("_")}
    record = walk.record(name, {"name": name, "message": message, **own})
    return {**record, "family": "error", **walk.handle(error)}


def _module_node(module: ModuleType, walk: Walk) -> Node:
    text = f"module {vars(module).get('__name__')}"
    return {"kind": "opaque", "type": "module", "text": text, **walk.handle(module)}


def _pattern_node(pattern: re.Pattern[Any], walk: Walk) -> Node:
    # The repr is cut short, so it cannot be the text.
    text = f"{pattern.flags} {pattern.pattern!r}"
    node = {"kind": "opaque", "type": "Pattern", "text": text, "shown": repr(pattern)}
    return {**node, **walk.handle(pattern)}


def _namespace_node(value: object, walk: Walk) -> Node:
    return {**walk.record(type(value).__name__, fields_of(value)), "methods": []}


DESCRIBERS: Describers = {
    "builtins.BaseException": _error_node,
    "builtins.module": _module_node,
    "re.Pattern": _pattern_node,
    "types.SimpleNamespace": _namespace_node,
}
