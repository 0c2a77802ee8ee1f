"""A value as text, laid out as a notebook's reader is used to."""

import contextlib
import inspect
from itertools import islice
from types import FunctionType
from typing import Any

WIDTH = 79
MAX_ITEMS = 1000
BRACKETS: dict[type, str] = {list: "[]", tuple: "()", set: "{}", dict: "{}"}


def pretty(value: Any, indent: int = 0, above: tuple[int, ...] = ()) -> str:
    if type(value) is type:
        return _full_name(value)
    if isinstance(value, FunctionType):
        return f"<function {_full_name(value)}{inspect.signature(value)}>"
    if type(value) not in BRACKETS or not value:
        return repr(value).replace("\n", "\n" + " " * indent)
    opening, closing = tuple(BRACKETS[type(value)])
    if id(value) in above:
        return f"{opening}...{closing}"

    inner = (indent + 1, (*above, id(value)))
    items = [
        pretty(item, *inner) + (f": {pretty(value[item], *inner)}" if type(value) is dict else "")
        for item in islice(_in_order(value), MAX_ITEMS)
    ]
    if len(value) > MAX_ITEMS:
        items.append("...")
    if type(value) is tuple and len(value) == 1:
        closing = f",{closing}"
    line = opening + ", ".join(items) + closing
    if indent + len(line) <= WIDTH and "\n" not in line:
        return line
    return opening + (",\n" + " " * (indent + 1)).join(items) + closing


def _in_order(items: Any) -> Any:
    if isinstance(items, set):
        with contextlib.suppress(Exception):
            return sorted(items)
    return items


def _full_name(value: type | FunctionType) -> str:
    return f"{value.__module__}.{value.__qualname__}".removeprefix("builtins.")
