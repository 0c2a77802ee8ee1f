"""What there was to see where an error came up. The engine draws the conclusions."""

import builtins
import contextlib
import inspect
import itertools
import keyword
import linecache
import os
import pkgutil
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from types import TracebackType
from typing import Any

from .channel import Message

MAX_WORDS = 2000
MAX_PATHS = 60
STEP = re.compile(r"""\.\w+|\[(?:-?\w+|"[^"\\]*"|'[^'\\]*')\]""")
PATH = re.compile(rf"(?<![\w.])(?=([^\W\d]\w*)((?:{STEP.pattern})*))")
LIBRARIES = ("numpy", "pandas", "polars")


def gather_facts(error: BaseException, place: TracebackType) -> Message:
    frame = place.tb_frame
    filename, line = frame.f_code.co_filename, place.tb_lineno or 1
    facts: Message = {"filename": filename, "line": line, "inLibrary": place.tb_next is not None}
    # A learner's object may raise at any touch; what was gathered until then still holds.
    with contextlib.suppress(Exception):
        facts.update(_position(place))
        last = facts["end"]["line"] if "end" in facts else line
        text = "".join(linecache.getlines(filename)[line - 1 : last])
        variables = {**frame.f_globals, **frame.f_locals}
        paths = itertools.islice(_paths(text, {**vars(builtins), **variables}), MAX_PATHS)
        facts["builtIns"] = _words(vars(builtins))
        facts["values"] = {path: _sketch(value) for path, value in paths}
        if isinstance(error, NameError):
            facts["names"] = _words(variables)
        elif isinstance(error, AttributeError) and error.name:
            facts["owner"] = {**_sketch(error.obj), "members": _words(dir(error.obj))}
        elif isinstance(error, ModuleNotFoundError):
            installed = (module.name for module in pkgutil.iter_modules())
            facts["available"] = _words([*sorted(sys.stdlib_module_names), *installed])
        elif isinstance(error, FileNotFoundError):
            facts["available"] = _words(_files())
    return facts


def _position(place: TracebackType) -> Message:
    code = place.tb_frame.f_code
    # Python 3.10 knows only the line.
    positions: Iterable[tuple[Any, ...]] = getattr(code, "co_positions", tuple)()
    found = next(itertools.islice(positions, place.tb_lasti // 2, None), None)
    if found is None or None in found:
        return {}
    line, last, start, end = found

    def column(row: int, size: int) -> int:
        before = linecache.getline(code.co_filename, row).encode()[:size].decode(errors="replace")
        return len(before.encode("utf-16-le")) // 2 + 1

    return {"column": column(line, start), "end": {"line": last, "column": column(last, end)}}


def _paths(text: str, variables: Mapping[str, Any]) -> Iterator[tuple[str, object]]:
    for path, steps in PATH.findall(text):
        if keyword.iskeyword(path) or path not in variables:
            continue
        value = variables[path]
        yield path, value
        with contextlib.suppress(LookupError, AttributeError, TypeError):
            for step in STEP.findall(steps):
                path, value = path + step, _follow(value, step, variables)
                yield path, value


def _follow(value: Any, step: str, variables: Mapping[str, Any]) -> object:
    """Only where that runs none of the learner's code."""
    if step.startswith("."):
        member = inspect.getattr_static(value, step[1:])
        if inspect.isdatadescriptor(member):
            raise AttributeError(step)
        return member
    inner = step[1:-1]
    key: object
    if inner[0] in "'\"":
        key = inner[1:-1]
    else:
        key = int(inner) if re.fullmatch(r"-?\d+", inner) else variables[inner]
    if type(key) not in (str, int) or not (type(value) in (list, tuple, dict) or _is_table(value)):
        raise TypeError(step)
    if _is_table(value) and key not in list(value.columns):
        raise KeyError(key)
    return value[key]


def _sketch(value: Any) -> Message:
    kind = type(value)
    sketch: Message = {"type": kind.__name__}
    if kind is int and abs(value) < 2**53:
        sketch["number"] = value
    elif kind in (str, list, tuple, range):
        sketch["length"] = len(value)
    elif isinstance(value, dict):
        sketch["keys"] = _words(dict.keys(value))
    elif _is_table(value):
        sketch["columns"] = _words(value.columns)
    elif kind.__name__ == "ndarray" and value.ndim == 1:
        sketch["length"] = len(value)
    return sketch


def _is_table(value: object) -> bool:
    kind = type(value)
    return kind.__name__ == "DataFrame" and kind.__module__.startswith(LIBRARIES)


def _words(items: Iterable[object]) -> list[str]:
    first = itertools.islice(items, MAX_WORDS)
    return [item for item in first if type(item) is str and len(item) <= 200]


def _files() -> Iterator[str]:
    for folder, folders, names in itertools.islice(os.walk("."), 100):
        folders[:] = sorted(one for one in folders if not one.startswith((".", "__")))
        for name in sorted(names):
            yield os.path.relpath(os.path.join(folder, name)).replace(os.sep, "/")
