"""Objects that stand for something in the engine or in another runner."""

import builtins
from collections.abc import Callable, Iterator, Mapping, Sequence
from reprlib import recursive_repr
from typing import Any, ClassVar, Protocol

from .handles import Handles
from .instances import fields_of
from .packed import Node
from .walk import Describers, Walk


class Link(Protocol):
    @property
    def handles(self) -> Handles: ...

    def read(self, proxy: int, key: str) -> object: ...

    def call(
        self, proxy: int, method: str | None, args: Sequence[Any], kwargs: Mapping[str, Any]
    ) -> object: ...


class StandIn:
    """Has no substance of its own, so it is described as the node that it was made from."""

    # Named so as not to hide a key of the object that it stands for.
    __slots__ = ("__dict__", "_etude_link", "_etude_node")

    def __init__(self, node: Node, link: Link) -> None:
        self._etude_node = node
        self._etude_link = link

    def __repr__(self) -> str:
        node = self._etude_node
        return str(node.get("shown") or node.get("text") or f"<{node['type']}>")


class Opaque(StandIn):
    def __eq__(self, other: object) -> bool:
        return repr(self) == repr(other)

    def __hash__(self) -> int:
        return hash(repr(self))


class Function(StandIn):
    def __init__(self, node: Node, link: Link) -> None:
        super().__init__(node, link)
        self.__name__ = self.__qualname__ = node["name"]

    def __call__(self, /, *args: object, **kwargs: object) -> object:
        return self._etude_link.call(self._etude_node["proxy"], None, args, kwargs)

    def __repr__(self) -> str:
        return f"<{self._etude_node['type']} {self.__name__}>"


class Generator(StandIn):
    def __iter__(self) -> "Generator":
        return self

    def __next__(self) -> object:
        return self._etude_link.call(self._etude_node["proxy"], "__next__", (), {})


class LazyObject(StandIn):
    def __getattr__(self, name: str) -> object:
        if name.startswith("_etude_"):
            raise AttributeError(name)
        node = self._etude_node
        if name not in node["keys"]:
            raise AttributeError(f"{node['type']} has no {name!r}", name=name, obj=self)
        return _read(self, name)

    def __dir__(self) -> list[str]:
        return list(self._etude_node["keys"])


class Match(LazyObject):
    def __bool__(self) -> bool:
        return bool(self.found)


class Namespace(LazyObject):
    """Variables, as attributes and as a mapping. A variable wins over a method of its name."""

    def __getattribute__(self, name: str) -> object:
        if name in ("get", "keys", "values", "items") and name in self:
            return _read(self, name)
        return super().__getattribute__(name)

    def __getitem__(self, name: str) -> object:
        if name not in self:
            raise KeyError(name)
        return _read(self, name)

    def __contains__(self, name: object) -> bool:
        return name in self._etude_node["keys"]

    def __iter__(self) -> Iterator[str]:
        keys: list[str] = self._etude_node["keys"]
        return iter(keys)

    def __len__(self) -> int:
        return len(self._etude_node["keys"])

    def get(self, name: str, default: object = None) -> object:
        return _read(self, name) if name in self else default

    def keys(self) -> list[str]:
        return list(self)

    def values(self) -> list[object]:
        return [self[name] for name in self]

    def items(self) -> list[tuple[str, object]]:
        return [(name, self[name]) for name in self]


def _read(lazy: LazyObject, key: str) -> object:
    known = vars(lazy)
    if key not in known:
        known[key] = lazy._etude_link.read(lazy._etude_node["proxy"], key)
    return known[key]


class Instance:
    """A copy of an instance. A class of its name here would be the learner's, so it has its own."""

    _etude_node: ClassVar[Node]

    def __eq__(self, other: object) -> bool:
        return type(other).__name__ == type(self).__name__ and vars(self) == {
            name: getattr(other, name, NotImplemented) for name in vars(self)
        }

    # By identity, since a copy may go into a set before it has its fields.
    __hash__ = object.__hash__

    @recursive_repr()
    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={field!r}" for name, field in vars(self).items())
        return str(self._etude_node.get("shown") or f"{type(self).__name__}({fields})")


def empty_instance(node: Node, link: Link) -> object:
    def lent(method: str) -> Callable[..., object]:
        return lambda self, /, *args, **kwargs: link.call(node["proxy"], method, args, kwargs)

    methods = {name: lent(name) for name in node.get("methods", ()) if "proxy" in node}
    return type(node["type"], (Instance,), {**methods, "_etude_node": node})()


def empty_error(node: Node) -> BaseException:
    known = getattr(builtins, node["type"], None)
    is_error = isinstance(known, type) and issubclass(known, BaseException)
    base: Any = known if is_error and "Group" not in node["type"] else Exception
    # `name` and `message` are plain fields here, though some built-in errors have their own.
    members = {"name": None, "__str__": lambda self: str(vars(self).get("message", ""))}
    error: BaseException = base.__new__(type(node["type"], (base,), members))
    return error


def _stand_in_node(value: StandIn, walk: Walk) -> Node:
    return dict(value._etude_node)


def _instance_node(value: Instance, walk: Walk) -> Node:
    record = walk.record(type(value).__name__, fields_of(value))
    return {**value._etude_node, **record, **walk.handle(value)}


DESCRIBERS: Describers = {
    "jupyterlab_etude.StandIn": _stand_in_node,
    "jupyterlab_etude.Instance": _instance_node,
}
