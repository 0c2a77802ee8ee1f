"""Polars frames and series. Polars may be there without NumPy or pyarrow."""

import sys
from array import array
from importlib import import_module
from typing import Any

from ..packed import Node
from ..walk import Describers, Walk
from .cells import TYPECODES, labelled, list_of, numbers_of, object_cells, raw, table, vector

STORAGES = {
    **{f"Int{bits}": f"i{bits}" for bits in (8, 16, 32, 64)},
    **{f"UInt{bits}": f"u{bits}" for bits in (8, 16, 32, 64)},
    **{f"Float{bits}": f"f{bits}" for bits in (32, 64)},
}
TIMES = {"Date": "date", "Datetime": "datetime", "Duration": "duration"}


def cells_of(series: Any, walk: Walk) -> Node:
    polars = sys.modules["polars"]
    walk.afford_bytes(max(series.estimated_size(), len(series)))
    dtype = series.dtype
    name = type(dtype).__name__
    about: Node = {"dtype": name, "length": len(series)}
    if series.null_count():
        about["missing"] = _numbers(series.is_null().cast(polars.UInt8), walk)["data"]

    cells: Node
    if name in STORAGES:
        cells = {**_numbers(series, walk), "element": "float" if dtype.is_float() else "integer"}
    elif name == "Boolean":
        cells = {**_numbers(series.cast(polars.UInt8), walk), "element": "boolean"}
    elif name in TIMES:
        cells = {**_numbers(series, walk), "element": TIMES[name]}
        cells["unit"] = getattr(dtype, "time_unit", "D")
        cells.update({"zone": dtype.time_zone} if getattr(dtype, "time_zone", None) else {})
    elif name == "String":
        sizes = polars.concat([polars.Series([0]), series.str.len_bytes().cast(polars.Int64)])
        offsets = _numbers(sizes.fill_null(0).cum_sum().cast(polars.Int32), walk)["data"]
        data = raw(series.str.join("").cast(polars.Binary).item(), walk)
        cells = {"element": "text", "offsets": offsets, "data": data}
    elif name in ("Categorical", "Enum"):
        cells = _categories(series, name == "Enum", walk)
    else:
        cells = object_cells(series.to_list(), walk, about.get("missing"))
    return {**cells, **about}


def _numbers(series: Any, walk: Walk) -> Node:
    series = series.to_physical().fill_null(0)
    storage = STORAGES[str(series.dtype)]
    has_numpy = "numpy" in sys.modules
    numbers = series.to_numpy() if has_numpy else array(TYPECODES[storage], series.to_list())
    return {"storage": storage, "data": raw(numbers, walk)}


def _categories(series: Any, ordered: bool, walk: Walk) -> Node:
    polars = sys.modules["polars"]
    if not ordered:
        # Its own codes are shared with every other categorical in the process.
        names = series.unique().drop_nulls().cast(polars.String).sort()
        series = series.cast(polars.String).cast(polars.Enum(names))
    categories = walk.add(vector("polars", "column", cells_of(series.dtype.categories, walk)))
    about = {"element": "category", "categories": categories, "ordered": ordered}
    return {**_numbers(series, walk), **about}


def _series_node(series: Any, walk: Walk) -> Node:
    return vector("polars", "Series", labelled(cells_of(series, walk), series.name, walk))


def _frame_node(frame: Any, walk: Walk, type_name: str = "DataFrame") -> Node:
    columns = (cells_of(column, walk) for column in frame.get_columns())
    return table("polars", type_name, frame.height, frame.columns, columns, walk)


def _lazy_node(lazy: Any, walk: Walk) -> Node:
    return _frame_node(lazy.collect(), walk, "LazyFrame")


def _grouped_node(grouped: Any, walk: Walk) -> Node:
    keys = grouped.df.select(*grouped.by, **grouped.named_by).get_columns()
    groups = [walk.add(_series_node(key, walk)) for key in keys]
    return {**_frame_node(grouped.df, walk, "GroupBy"), "groups": groups}


def _series_of(node: Node) -> Any:
    polars = import_module("polars")
    element = node["element"]
    if element in ("object", "text", "category"):
        dtype = polars.String if element == "text" else None
        if element == "category":
            dtype = polars.Enum(node["categories"]) if node["ordered"] else polars.Categorical
        return polars.Series(list_of(node), dtype=dtype, strict=False)

    stored = next(name for name, storage in STORAGES.items() if storage == node["storage"])
    series = polars.Series(numbers_of(node).tolist(), dtype=getattr(polars, stored))
    if "missing" in node:
        series = series.set(polars.Series(list(node["missing"])) == 1, None)
    if element == "datetime":
        series = series.cast(polars.Datetime(node["unit"], "UTC" if "zone" in node else None))
        return series.dt.convert_time_zone(node["zone"]) if "zone" in node else series
    is_duration = element == "duration"
    return series.cast(
        polars.Duration(node["unit"]) if is_duration else getattr(polars, node["dtype"])
    )


def revive(node: Node) -> object:
    if node["kind"] == "vector":
        return _series_of(node).alias(node.get("label", ""))
    frame = import_module("polars").DataFrame(dict(zip(node["keys"], node["items"], strict=True)))
    if "groups" in node:
        return frame.group_by([key.name if key.name in frame else key for key in node["groups"]])
    return frame.lazy() if node["type"] == "LazyFrame" else frame


DESCRIBERS: Describers = {
    "polars.DataFrame": _frame_node,
    "polars.LazyFrame": _lazy_node,
    "polars.GroupBy": _grouped_node,
    "polars.Series": _series_node,
}
