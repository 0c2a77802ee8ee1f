"""Plain Python values, described and revived. How they compare is tested in tests/graders."""

import collections
import dataclasses
import datetime
import enum
import itertools
import json
import random
import re
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

import pytest

from jupyterlab_etude.runner.values import Handles, Keywords, ValueTooLarge, describe, revive


class Link:
    def __init__(self):
        self.handles = Handles()
        self.asked = []

    def read(self, proxy, key):
        self.asked.append((proxy, key))
        return key.upper()

    def call(self, proxy, method, args, kwargs):
        return proxy, method, tuple(args), dict(kwargs)


def copy_of(value):
    text = json.dumps(describe(value, Handles()), allow_nan=False, default=list)
    return revive(json.loads(text), Link())


def node_of(value):
    return describe(value, Handles())["nodes"][0]


def revived(node, link=None):
    return revive({"root": [0], "nodes": [node]}, link or Link())


Point = collections.namedtuple("Point", "x y")
LEAVES = [
    *(None, True, 0, -7, 2**53, -(10**40), 2.0, -0.0, 0.1, 1e300, float("inf"), float("nan")),
    *(1 - 2j, Decimal("1.50"), Fraction(1, 3), Fraction(4), "", "é\ud800", b"", b"\x00a"),
    datetime.date(2024, 2, 29),
    datetime.time(1, 2, 3, 40),
    datetime.datetime(1, 1, 1, 0, 0, 0, 500),
    datetime.datetime(2024, 7, 1, 12, tzinfo=ZoneInfo("Europe/Paris")),
    datetime.datetime(2024, 7, 1, tzinfo=datetime.timezone(datetime.timedelta(hours=-3.5))),
    *(datetime.timedelta(-1, 3, 5), datetime.timedelta(microseconds=-1), datetime.timedelta.max),
    *(range(2, 8, 2), re.compile("a+", re.I), re.compile(b"\n"), int, frozenset({1})),
]


def any_value(rng, depth):
    if depth == 0 or rng.random() < 0.3:
        return rng.choice(LEAVES)
    items = [any_value(rng, depth - 1) for _ in range(rng.randrange(4))]
    keys = [(at, rng.choice(LEAVES)) for at in range(len(items))]
    entries = list(zip(keys, items, strict=True))
    return rng.choice(
        [
            *(items, tuple(items), collections.deque(items), Point(items, 1), set(keys[:1])),
            *(dict(entries), collections.OrderedDict(entries), dict(entries).items()),
            *(collections.Counter("aab"), bytearray(b"ab")),
        ]
    )


def test_a_value_comes_back_with_the_same_types():
    rng = random.Random(7)
    for value in [*LEAVES, *(any_value(rng, 4) for _ in range(500))]:
        assert repr(copy_of(value)) == repr(value)


def test_an_integer_beyond_the_limit_on_digits():
    assert copy_of(7**20_000) == 7**20_000


def test_any_depth():
    value = ()
    for level in range(50_000):
        value = (value,) if level % 1000 else [value]
    copy, depth = copy_of(value), 0
    while copy:
        copy, depth = copy[0], depth + 1
    assert depth == 50_000


def test_cycles_and_sharing_are_kept():
    outer = ([],)
    outer[0].extend([(outer,), outer[0]])
    copy = copy_of(outer)
    assert copy[0][0][0] is copy
    assert copy[0][1] is copy[0]


@pytest.mark.parametrize("value", [[0] * 2000, "x" * 50_000, b"x" * 50_000, [[]] * 9 + [2**10**7]])
def test_a_large_value_is_refused(value):
    with pytest.raises(ValueTooLarge):
        describe(value, None, 1000)


def test_no_method_of_a_learner_is_called():
    def refuse(*args):
        raise AssertionError("called")

    hostile = dict.fromkeys(["__eq__", "__getattr__", "__iter__", "__len__", "__repr__"], refuse)
    thing, numbers = type("Thing", (), hostile)(), type("Numbers", (list,), hostile)([1, 2])
    thing.size = 3
    copy = copy_of([thing, numbers])
    assert (vars(copy[0]), copy[1]) == ({"size": 3}, [1, 2])


def test_iterators_are_not_used_up():
    generator, mapped, drawn = (n for n in [1]), map(str, [1]), map(str, (n for n in [1]))
    copy = copy_of([generator, mapped, drawn, itertools.repeat(0)])
    assert [list(one) for one in (generator, mapped, drawn, copy[1])] == [[1], ["1"], ["1"], ["1"]]


def test_instances():
    @dataclasses.dataclass(slots=True)
    class Pet:
        name: str

    class Colour(enum.IntEnum):
        RED = 1

    pet, colour, error = copy_of([Pet("Rex"), Colour.RED, KeyError("k")])
    assert (repr(pet), pet == Pet("Rex"), Pet("Tom") == pet) == ("Pet(name='Rex')", True, False)
    assert (repr(colour), colour.value) == ("Colour.RED", 1)
    assert isinstance(error, KeyError)
    assert (error.name, error.message, str(error)) == ("KeyError", "'k'", "'k'")


def test_source_is_found():
    class Shape:
        def area(self):
            return 0

    first, second = (lambda x: x + 1), (lambda y: y * 2)
    assert node_of(Shape.area)["code"] == "def area(self):\n    return 0"
    assert node_of(Shape)["code"].startswith("class Shape:\n    def area")
    if sys.version_info >= (3, 11):
        assert [node_of(one)["code"] for one in (first, second)] == [
            "lambda x: x + 1",
            "lambda y: y * 2",
        ]


def test_keywords():
    assert node_of(Keywords(a=1)) == {
        "kind": "record",
        "type": "keywords",
        "keys": ["a"],
        "items": [1],
    }
    assert type(copy_of(Keywords(a=1))) is Keywords


def test_a_handle_is_the_object_itself():
    link, own = Link(), []
    assert revived({"kind": "handle", "handle": link.handles.of(own)}, link) is own


def test_proxies_pass_calls_on_and_keep_their_numbers():
    function = revived({"kind": "function", "type": "function", "name": "f", "proxy": 1})
    fields = {"keys": ["r"], "items": [2], "methods": ["area", "__call__"]}
    record = revived({"kind": "record", "type": "Circle", **fields, "proxy": 2})
    assert function(1, self=2) == (1, None, (1,), {"self": 2})
    assert (record.r, record.area(3), record()[1]) == (2, (2, "area", (3,), {}), "__call__")
    assert [node_of(one)["proxy"] for one in (function, record)] == [1, 2]


def test_a_namespace_is_read_lazily_and_once():
    link = Link()
    env = revived({"kind": "proxy", "type": "env", "proxy": 5, "keys": ["x", "items"]}, link)
    assert ("x" in env, list(env), node_of(env)["proxy"]) == (True, ["x", "items"], 5)
    assert link.asked == []
    assert (env.x, env["x"], env.get("x"), env.get("y", 0)) == ("X", "X", "X", 0)
    assert link.asked == [(5, "x")]
    assert (env.items, hasattr(env, "y")) == ("ITEMS", False)


@pytest.mark.parametrize(
    ("value", "loaded"),
    [
        ("[1, {}]", []),
        ("__import__('polars').DataFrame({'a': [1, None], 'b': ['x', 'y']})", ["polars"]),
    ],
)
def test_describing_imports_no_library(value, loaded):
    code = (
        "import sys; from jupyterlab_etude.runner.values import describe\n"
        f"describe({value}, None)\n"
        "print(sorted({'numpy', 'pandas', 'polars', 'pyarrow', 'matplotlib'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == str(loaded)
