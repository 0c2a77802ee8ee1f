"""A value of a data library comes back as that library's own test of equality sees it."""

import datetime
import random
import sys
from decimal import Decimal
from types import SimpleNamespace

import numpy as np
import pandas as pd
import polars as pl
import polars.testing
import pyarrow as pa
import pytest

from jupyterlab_etude.runner.values import ValueTooLarge, describe, revive

DAY = datetime.datetime(2024, 3, 31, 1, 30, 0, 250_000)
INTEGERS, FLOATS, TEXTS = [0, 7, 100], [0.5, -2.0, float("inf")], ["", "a", "naïve 🐍"]
MOMENTS, SPANS = [DAY, datetime.datetime(1969, 12, 31)], [datetime.timedelta(-1, 5)]

PANDAS = [
    *((dtype, [*INTEGERS, None]) for dtype in ("Int64", "UInt8", "int64[pyarrow]")),
    *((dtype, [*FLOATS, None]) for dtype in ("float64", "float32", "Float64")),
    *((dtype, [*TEXTS, None]) for dtype in ("str", "string", "object", "category")),
    *((dtype, [*MOMENTS, None]) for dtype in ("datetime64[ns]", "datetime64[us, Europe/Paris]")),
    ("int16", INTEGERS),
    ("bool", [True, False]),
    ("boolean", [True, False, None]),
    ("timedelta64[ms]", [*SPANS, None]),
    ("period[M]", ["2024-01", None]),
    ("complex128", [1j]),
    ("object", [1, "a", (1, 2), Decimal(1), DAY.date()]),
    (pd.CategoricalDtype([7, 0, 100, 5], ordered=True), [*INTEGERS, None]),
]
POLARS = [
    *((dtype, INTEGERS) for dtype in (pl.Int64, pl.UInt8)),
    *((dtype, FLOATS) for dtype in (pl.Float64, pl.Float32)),
    *((dtype, TEXTS) for dtype in (pl.String, pl.Categorical, pl.Enum(TEXTS[::-1]))),
    *((dtype, MOMENTS) for dtype in (pl.Datetime("ms"), pl.Datetime("ns", "Asia/Tokyo"))),
    (pl.Boolean, [True, False]),
    (pl.Date, [DAY.date()]),
    (pl.Duration("us"), SPANS),
]
ARROW = [
    *((dtype, INTEGERS) for dtype in (pa.int64(), pa.uint8())),
    *((dtype, TEXTS) for dtype in (pa.string(), pa.large_string())),
    *((dtype, MOMENTS) for dtype in (pa.timestamp("ms"), pa.timestamp("ns", "Asia/Tokyo"))),
    (pa.dictionary(pa.int32(), pa.string()), TEXTS),
    (pa.float32(), FLOATS),
    (pa.bool_(), [True, False]),
    (pa.date32(), [DAY.date()]),
    (pa.duration("s"), SPANS),
]


def copy_of(value):
    return revive(describe(value, None), SimpleNamespace())


def random_tables(kinds, extra=()):
    """Each as its columns: a type, and cells. The first row is there to be sliced off."""
    rng = random.Random(7)
    for _ in range(100):
        length = rng.choice([1, 2, 3, 12])
        chosen = enumerate(rng.sample(kinds, 4))
        yield {
            f"c{at}": (rng.choices([*pool, *extra], k=length), dtype)
            for at, (dtype, pool) in chosen
        }


def test_pandas_frames():
    for at, columns in enumerate(random_tables(PANDAS)):
        frame = pd.DataFrame(
            {name: pd.Series(cells, dtype=dtype) for name, (cells, dtype) in columns.items()}
        )
        frame = [frame, frame[::-2], frame.set_index("c0"), frame[1:]][at % 4]
        pd.testing.assert_frame_equal(copy_of(frame), frame)
        pd.testing.assert_series_equal(copy_of(frame["c1"]), frame["c1"])


def test_polars_frames():
    for columns in random_tables(POLARS, [None]):
        frame = pl.DataFrame([pl.Series(name, *column) for name, column in columns.items()])[1:]
        polars.testing.assert_frame_equal(copy_of(frame), frame)


def test_arrow_tables():
    for at, columns in enumerate(random_tables(ARROW, [None])):
        table = pa.table({name: pa.array(*column) for name, column in columns.items()})[1:]
        table = pa.concat_tables([table, table]) if at % 2 else table
        copy = copy_of(table)
        assert (copy.schema, copy.to_pylist()) == (table.schema, table.to_pylist())


SALES = pd.DataFrame({"shop": ["a", "b", "a"], "day": [1, 1, 2], "sold": [3.0, 4.0, None]})


@pytest.mark.parametrize(
    "value",
    [
        *(np.arange(6).reshape(2, 3).T, np.zeros((0, 2)), np.array([1, 2], ">i2"), np.array([1j])),
        *(np.array(["é", "bc"]), np.array([b"a"]), np.array([[1], "a"], object), np.float16([0.5])),
        *(np.array(["2024-01", "NaT"], "M8[M]"), np.array([90], "m8[m]"), np.array([True])),
        np.ma.array([1, 2], mask=[0, 1]),
        *(np.int8(3), np.uint64(2**64 - 1), np.float32(0.3), np.float64(2), np.complex64(1j)),
        *(np.datetime64("2024-01-02"), np.datetime64("1969-01-01T00:00:00.000000001")),
        *(pd.NA, pd.NaT, pd.Timestamp("2024-01-01 00:00:00.000000001", tz="Europe/Paris")),
        *(pd.Timedelta(-1, "ns"), pd.Categorical(["b", None]), pd.cut(SALES.day, 2)),
        *(SALES.columns, SALES.dtypes.index, SALES.shop.unique(), SALES.describe(), pd.DataFrame()),
        SALES.groupby(["shop", "day"]).sum(),
        SALES.set_index(["shop", "day"]).index,
        SALES.groupby("shop").agg({"sold": ["min", "max"]}).columns.to_flat_index().tolist(),
        pd.concat([SALES, SALES], axis=1),
        pl.DataFrame({"lists": [[1], None], "structs": [{"a": [2]}, {"a": []}]}),
        pa.table({"lists": [[1], None]}),
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_value_looks_the_same(value):
    copy = copy_of(value)
    assert (type(copy), repr(copy)) == (type(value), repr(value))


def test_scalars_that_need_no_node():
    copies = copy_of([np.True_, np.str_("a"), np.array(True), pa.scalar(1)])
    assert repr(copies) == "[True, 'a', True, 1]"


@pytest.mark.parametrize(
    "grouped",
    [
        SALES.groupby("shop"),
        SALES.groupby(["shop", "day"])[["sold"]],
        SALES.groupby(SALES.day > 1).sold,
    ],
)
def test_groups(grouped):
    assert repr(copy_of(grouped).sum()) == repr(grouped.sum())


def test_polars_groups_and_lazy_frames():
    frame = pl.DataFrame({"shop": ["a", "a"], "sold": [1, 2]})
    assert copy_of(frame.group_by("shop")).sum().rows() == [("a", 3)]
    assert copy_of(frame.lazy()).collect().equals(frame)


def test_numbers_are_not_copied_and_a_copy_can_be_changed():
    array = np.arange(5)
    assert np.shares_memory(np.frombuffer(describe(array, None)["nodes"][0]["data"]), array)
    copy = copy_of(array)
    copy[0] = 9
    assert array[0] == 0


@pytest.mark.parametrize(
    "value", [np.broadcast_to(0, (10**6, 10**6)), pd.RangeIndex(10**12)], ids=["array", "index"]
)
def test_a_vast_value_is_refused_before_it_is_copied(value):
    with pytest.raises(ValueTooLarge):
        describe(value, None)


def test_without_pandas_a_frame_is_a_list_of_dicts(monkeypatch):
    packed = describe(SALES.assign(on=DAY, shop=SALES.shop.astype("category"))[:3:2], None)
    monkeypatch.setitem(sys.modules, "pandas", None)
    assert revive(packed, SimpleNamespace()) == [
        {"shop": "a", "day": 1, "sold": 3.0, "on": DAY},
        {"shop": "a", "day": 2, "sold": None, "on": DAY},
    ]
