"""NumPy arrays and scalars."""

import sys
from contextlib import suppress
from importlib import import_module
from typing import Any

from ..functions import function_node
from ..numbers import complex_node, float_node, integer_node
from ..packed import Node
from ..times import duration_node, fraction_text
from ..walk import Describers, Unwrap, Walk
from .cells import NANOSECONDS, list_of, object_cells, raw, vector

ELEMENTS = {"b": "boolean", "i": "integer", "u": "integer", "f": "float"}
COARSE_UNITS = {"Y": "D", "M": "D", "W": "D", "h": "s", "m": "s", "generic": "s"}


def cells_of(array: Any, walk: Walk, missing: Any = None) -> Node:
    numpy = sys.modules["numpy"]
    kind, size = array.dtype.kind, array.dtype.itemsize
    # Before any copy, since a broadcast array may be vast and take no memory.
    walk.afford_bytes(array.size * max(size, 1))
    about = {"dtype": str(array.dtype), "length": array.size}
    array = numpy.asarray(array).ravel()
    if kind in "mM":
        missing = numpy.isnat(array) if missing is None else missing
    mask = numpy.ravel(missing).view("u1") if missing is not None and missing.any() else None

    if kind in "mM":
        unit = _unit_of(array)
        element = "duration" if kind == "m" else "date" if unit == "D" else "datetime"
        array = array.astype(f"<{kind}8[{unit}]", copy=False).view("<i8")
        cells = {"element": element, "storage": "i64", "unit": unit}
    elif kind in ELEMENTS:
        code, size = "u" if kind == "b" else kind, min(max(size, 4), 8) if kind == "f" else size
        array = array.astype(f"<{code}{size}", copy=False)
        cells = {"element": ELEMENTS[kind], "storage": f"{code}{size * 8}"}
    else:
        return {
            **object_cells(array.tolist(), walk, None if mask is None else bytes(mask)),
            **about,
        }
    if mask is not None:
        about["missing"] = raw(mask, walk)
    return {**cells, **about, "data": raw(array, walk)}


def _unit_of(times: Any) -> str:
    unit: str = sys.modules["numpy"].datetime_data(times.dtype)[0]
    return unit if unit in NANOSECONDS else COARSE_UNITS.get(unit, "ns")


def _array_node(array: Any, walk: Walk) -> Node:
    is_masked = type(array).__name__.startswith("Masked")
    missing = sys.modules["numpy.ma"].getmaskarray(array) if is_masked else None
    node = vector("numpy", type(array).__name__, cells_of(array, walk, missing), "ndarray")
    return {**node, "shape": list(array.shape)} if array.ndim > 1 else node


def _scalar(node: Node, value: Any) -> Node:
    return {**node, "type": type(value).__name__, "library": "numpy"}


def _float_node(value: Any, walk: Walk) -> Node:
    # By its text, so that a float32 made from 0.3 is 0.3.
    is_short = value.itemsize < 8 and not value.is_integer()
    return _scalar(float_node(float(str(value) if is_short else value), walk), value)


def _time_node(value: Any, walk: Walk) -> Node:
    if sys.modules["numpy"].isnat(value):
        return {"kind": "missing", "type": "NaT"}
    unit, kind = _unit_of(value), value.dtype.kind
    nanoseconds = int(value.astype(f"{kind}8[{unit}]").astype("i8")) * NANOSECONDS[unit]
    if kind == "m":
        return duration_node("timedelta64", nanoseconds)
    if unit == "D":
        family, text = "date", str(value.astype("M8[D]"))
    else:
        family, text = "datetime", str(value.astype("M8[s]")) + fraction_text(nanoseconds % 10**9)
    return {"kind": "date", "type": "datetime64", "family": family, "text": text}


def array_of(node: Node) -> Any:
    """The cells in one dimension, whatever stands in the missing ones."""
    numpy = import_module("numpy")
    element = node["element"]
    if element in ("object", "text"):
        cells = node["items"] if element == "object" else list_of(node)
        return numpy.fromiter(cells, object, node["length"])
    storage = node["storage"]
    array = numpy.frombuffer(node["data"], f"<{storage[0]}{int(storage[1:]) // 8}").copy()
    if "unit" not in node:
        return array.view(bool) if element == "boolean" else array
    times = array.astype("i8").view(f"{'m' if element == 'duration' else 'M'}8[{node['unit']}]")
    times[mask_of(node)] = "NaT"
    return times


def mask_of(node: Node) -> Any:
    return (
        import_module("numpy").frombuffer(node.get("missing") or bytes(node["length"]), bool).copy()
    )


def revive(node: Node) -> object:
    array = array_of(node)
    # A structured type cannot be read back from its name.
    with suppress(TypeError, ValueError):
        array = array.astype(node["dtype"], copy=False)
    if node["type"].startswith("Masked"):
        array = import_module("numpy.ma").array(array, mask=mask_of(node))
    return array.reshape(node.get("shape", node["length"]))


DESCRIBERS: Describers = {
    "numpy.ndarray": Unwrap(lambda array: array[()], (lambda array: array.ndim, _array_node)),
    "numpy.MaskedConstant": lambda value, walk: {"kind": "missing", "type": "masked"},
    "numpy.bool": Unwrap(bool),
    "numpy.bool_": Unwrap(bool),
    "numpy.void": Unwrap(lambda value: value.item()),
    "numpy.integer": lambda value, walk: _scalar(integer_node(int(value), walk), value),
    "numpy.floating": _float_node,
    "numpy.complexfloating": lambda value, walk: _scalar(complex_node(complex(value), walk), value),
    "numpy.datetime64": _time_node,
    "numpy.timedelta64": _time_node,
    "numpy.ufunc": function_node,
    "numpy._ArrayFunctionDispatcher": function_node,
}
