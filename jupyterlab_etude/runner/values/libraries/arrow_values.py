"""pyarrow arrays and tables. pandas keeps its text in such arrays too."""

import sys
from importlib import import_module
from typing import Any

from ..packed import Node
from ..walk import Describers, Unwrap, Walk
from .cells import list_of, object_cells, raw, table, vector

NUMBER_TYPES = {"i": "int", "u": "uint", "f": "float"}


def cells_of(array: Any, walk: Walk) -> Node:
    arrow = sys.modules["pyarrow"]
    walk.afford_bytes(max(array.nbytes, len(array)))
    if isinstance(array, arrow.ChunkedArray):
        array = array.chunk(0) if array.num_chunks == 1 else array.combine_chunks()
    about: Node = {"dtype": str(array.type), "length": len(array)}
    if array.null_count:
        about["missing"] = _data(array.is_null().cast("uint8"), walk)
    cells = _buffers(array, walk) or object_cells(array.to_pylist(), walk, about.get("missing"))
    return {**cells, **about}


def _buffers(array: Any, walk: Walk) -> Node | None:
    types, dtype = sys.modules["pyarrow"].types, array.type
    if types.is_dictionary(dtype):
        categories = walk.add(vector("pyarrow", "column", cells_of(array.dictionary, walk)))
        codes = cells_of(array.indices, walk)
        return {**codes, "element": "category", "categories": categories, "ordered": dtype.ordered}
    if str(dtype) in ("string", "large_string", "string_view"):
        return _text(array, walk)

    cells: Node
    if types.is_boolean(dtype):
        array, cells = array.cast("uint8"), {"element": "boolean", "storage": "u8"}
    elif types.is_integer(dtype):
        cells = {"element": "integer", "storage": f"{str(dtype)[0]}{dtype.bit_width}"}
    elif types.is_float32(dtype) or types.is_float64(dtype):
        cells = {"element": "float", "storage": f"f{dtype.bit_width}"}
    elif types.is_date(dtype):
        array, cells = array.cast("date32"), {"element": "date", "storage": "i32", "unit": "D"}
    elif types.is_duration(dtype):
        cells = {"element": "duration", "storage": "i64", "unit": dtype.unit}
    elif types.is_timestamp(dtype):
        cells = {"element": "datetime", "storage": "i64", "unit": dtype.unit}
        cells.update({"zone": dtype.tz} if dtype.tz else {})
    else:
        return None
    return {**cells, "data": _data(array, walk)}


def _data(array: Any, walk: Walk) -> memoryview:
    size = array.type.bit_width // 8
    whole = memoryview(array.buffers()[1] or b"")
    return raw(whole[array.offset * size : (array.offset + len(array)) * size], walk)


def _text(array: Any, walk: Walk) -> Node:
    if not len(array):
        return {"element": "text", "offsets": memoryview(bytes(4)), "data": memoryview(b"")}
    array = array.cast("string")
    _, offsets, data = array.buffers()
    bounds = memoryview(offsets)[array.offset * 4 : (array.offset + len(array) + 1) * 4].cast("i")
    text = memoryview(data or b"")[bounds[0] : bounds[-1]]
    return {"element": "text", "offsets": raw(bounds, walk), "data": raw(text, walk)}


def _array_node(array: Any, walk: Walk) -> Node:
    type_name = "ChunkedArray" if hasattr(array, "chunks") else "Array"
    return vector("pyarrow", type_name, cells_of(array, walk), "pyarrow.Array")


def _table_node(value: Any, walk: Walk) -> Node:
    columns = (cells_of(column, walk) for column in value.columns)
    return table("pyarrow", type(value).__name__, len(value), value.schema.names, columns, walk)


def array_of(node: Node) -> Any:
    arrow = import_module("pyarrow")
    element = node["element"]
    if element == "object":
        return arrow.array(list_of(node))
    valid = None
    if "missing" in node:
        flags = [None, arrow.py_buffer(node["missing"])]
        mask = arrow.Array.from_buffers(arrow.uint8(), node["length"], flags)
        valid = import_module("pyarrow.compute").equal(mask, 0).buffers()[1]
    data = arrow.py_buffer(bytes(node["data"]))
    if element == "text":
        offsets = bytes(node["offsets"])
        if any(offsets[:4]):
            return arrow.array(list_of(node), "string")
        buffers = [valid, arrow.py_buffer(offsets), data]
        return arrow.Array.from_buffers(arrow.string(), node["length"], buffers)

    stored = arrow.type_for_alias(NUMBER_TYPES[node["storage"][0]] + node["storage"][1:])
    array = arrow.Array.from_buffers(stored, node["length"], [valid, data])
    match element:
        case "boolean":
            return array.cast("bool")
        case "date":
            return array.cast("date32")
        case "datetime":
            return array.cast(arrow.timestamp(node["unit"], node.get("zone")))
        case "duration":
            return array.cast(arrow.duration(node["unit"]))
        case "category":
            ordered = node.get("ordered", False)
            return arrow.DictionaryArray.from_arrays(array, node["categories"], ordered=ordered)
    return array


def revive(node: Node) -> object:
    arrow = import_module("pyarrow")
    if node["kind"] == "table":
        make = arrow.record_batch if node["type"] == "RecordBatch" else arrow.table
        return make(node["items"], names=node["keys"])
    array = array_of(node)
    if node["dtype"] == "large_string":
        array = array.cast("large_string")
    return arrow.chunked_array([array]) if node["type"] == "ChunkedArray" else array


DESCRIBERS: Describers = {
    "pyarrow.Array": _array_node,
    "pyarrow.ChunkedArray": _array_node,
    "pyarrow.Table": _table_node,
    "pyarrow.RecordBatch": _table_node,
    "pyarrow.Scalar": Unwrap(lambda scalar: scalar.as_py()),
}
