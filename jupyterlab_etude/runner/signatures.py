"""The real parameters of what a solution calls, for matching two calls' arguments."""

import builtins
import contextlib
import functools
import importlib
import inspect
import pkgutil
import sys
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

# What a method of an unknown object may belong to. Libraries count only once they are imported.
RECEIVERS = {
    "builtins": "str list dict set",
    "numpy": "ndarray",
    "pandas": "DataFrame Series Index",
    "pandas.core.groupby": "DataFrameGroupBy SeriesGroupBy",
    "polars": "DataFrame LazyFrame Series Expr",
    "matplotlib.axes": "Axes",
}
TEXT_ACCESSORS = {
    "pandas.core.strings.accessor": "StringMethods",
    "polars.expr.string": "ExprStringNameSpace",
}

# Written in C, without a signature that can be read.
UNREADABLE = {
    print: "(*values, sep=' ', end='\\n', file=None, flush=False)",
    int: "(x=0, /, base=...)",
    zip: "(*iterables, strict=False)",
    max: "(*values, default=..., key=None)",
    min: "(*values, default=..., key=None)",
}


def find_signatures(
    callees: Sequence[Mapping[str, str]], imports: Sequence[str], namespace: Mapping[str, object]
) -> list[list[str]]:
    """For each callee, the parameter list of everything that it could be."""
    for module in imports:
        with contextlib.suppress(Exception):
            importlib.import_module(module)
    return [_lists_of(callee["by"], callee["path"], namespace) for callee in callees]


def _lists_of(by: str, path: str, namespace: Mapping[str, object]) -> list[str]:
    try:
        if by == "method":
            return sorted({_parameter_list(method, bound=True) for method in _methods(path)})
        if by == "import":
            return [_parameter_list(pkgutil.resolve_name(path))]
        first, *rest = path.split(".")
        start = namespace[first] if first in namespace else getattr(builtins, first)
        return [_parameter_list(functools.reduce(getattr, rest, start))]
    except Exception:
        return []


def _methods(path: str) -> Iterator[Any]:
    accessor, _, name = path.rpartition(".")
    for module, types in (TEXT_ACCESSORS if accessor else RECEIVERS).items():
        for kind in types.split():
            method = inspect.getattr_static(getattr(sys.modules.get(module), kind, None), name, 0)
            if inspect.isfunction(method) or inspect.ismethoddescriptor(method):
                yield method


def _parameter_list(callee: Any, bound: bool = False) -> str:
    for known, text in UNREADABLE.items():
        if callee is known:
            return text
    parameters = list(inspect.signature(callee).parameters.values())[bound:]
    return str(inspect.Signature([_plain(parameter) for parameter in parameters]))


class _Unspeakable:
    """Stands for a default that code cannot spell out."""

    def __repr__(self) -> str:
        return "..."


def _plain(parameter: inspect.Parameter) -> inspect.Parameter:
    default = parameter.default
    is_literal = default is None or type(default) in (bool, int, float, str)
    if default is not parameter.empty and not is_literal:
        default = _Unspeakable()
    return parameter.replace(annotation=parameter.empty, default=default)
