"""Notes values while an answer runs, at the places that the engine names."""

import ast
import builtins
import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from .channel import Message
from .values import BUFFER_FIELDS, Packed, describe

KEEP = "__etude_keep__"
# A larger value is not copied, and is seen as it is when the answer ends.
MAX_COPIED_SLOTS = 10_000
MAX_COPIED_CHARACTERS = 8_000_000


@dataclass(frozen=True)
class _Note:
    value: Callable[[], object]
    copy: Packed | None


class Probes:
    def __init__(self, probes: Sequence[Message], namespace: Mapping[str, object]) -> None:
        self._probes = probes
        self._namespace = namespace
        self._notes: dict[int, _Note] = {}
        self._room = MAX_COPIED_CHARACTERS

    @contextmanager
    def placed_in(self, tree: ast.Module, code: str, python: str) -> Iterator[None]:
        """Changes the tree, which was parsed from `python`, IPython's translation of `code`."""
        _Placer(self._probes, code, python).place(tree)
        setattr(builtins, KEEP, self._keep)
        try:
            yield
        finally:
            vars(builtins).pop(KEEP, None)

    def values(self, revive: Callable[[Packed], object]) -> Iterator[tuple[int, object]]:
        """By probe: the value itself or, where later code changed it, its copy."""
        for at, note in self._notes.items():
            value = note.value()
            if note.copy is not None and note.copy != _copy_of(value):
                with suppress(Exception):
                    value = revive(note.copy)
            yield at, value

    def _keep(self, at: int, given: object = None) -> object:
        variable = self._probes[at].get("variable")
        value = self._namespace.get(variable) if variable else given
        copy = _copy_of(value) if self._room > 0 else None
        self._room -= len(repr(copy))
        self._notes[at] = _Note(_reference_to(value), copy)
        return given


def _reference_to(value: object) -> Callable[[], object]:
    # Holding on to a file would keep `open(name, "w").write(text)` from closing it.
    if hasattr(type(value), "__del__"):
        with suppress(TypeError):
            return weakref.ref(value)
    return lambda: value


def _copy_of(value: object) -> Packed | None:
    if value is None or type(value) in (bool, int, float, str):
        return None
    try:
        packed = describe(value, None, MAX_COPIED_SLOTS)
    except Exception:
        return None
    for node in packed["nodes"]:
        # A view of the value's own memory would change with it.
        node.update({key: bytes(node[key]) for key in BUFFER_FIELDS if node.get(key) is not None})
    return packed


class _Placer(ast.NodeTransformer):
    def __init__(self, probes: Sequence[Message], code: str, python: str) -> None:
        self._probes = probes
        self._typed, self._translated = code.split("\n"), python.split("\n")
        self._starts = [0, *accumulate(_units(line) + 1 for line in self._typed)]
        self._by_span = {
            (probe["from"], probe["to"]): at
            for at, probe in enumerate(probes)
            if "variable" not in probe
        }

    def place(self, tree: ast.Module) -> None:
        variables = [(at, one["to"]) for at, one in enumerate(self._probes) if "variable" in one]
        starts = [self._offset(node.lineno, node.col_offset) for node in tree.body]
        body: list[ast.stmt] = []
        for node, start, end in zip(tree.body, starts, [*starts[1:], float("inf")], strict=False):
            body.append(self.visit(node))
            after = (ast.Expr(_keep(at)) for at, to in variables if start < to <= end)
            body += (ast.copy_location(one, node) for one in after)
        tree.body = body
        ast.fix_missing_locations(tree)

    def visit(self, node: ast.AST) -> Any:
        visited: Any = self.generic_visit(node)
        if isinstance(node, ast.expr) and not isinstance(node, ast.Starred | ast.Slice):
            start = self._offset(node.lineno, node.col_offset)
            end = self._offset(node.end_lineno or 0, node.end_col_offset or 0)
            if (at := self._by_span.get((start, end))) is not None:
                visited = ast.copy_location(_keep(at, node), node)
        return visited

    def _offset(self, line: int, column: int) -> int:
        """From UTF-8 bytes in a translated line to UTF-16 units in the code as it was typed."""
        row = min(line, len(self._typed)) - 1
        typed, translated = self._typed[row], self._translated[row]
        # IPython takes a first line's indentation off every line, and rewrites a magic whole.
        if not typed.endswith(translated):
            return self._starts[row]
        before = translated.encode()[:column].decode(errors="ignore")
        return self._starts[row] + len(typed) - len(translated) + _units(before)


def _keep(at: int, *value: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(KEEP, ast.Load()), [ast.Constant(at), *value], [])


def _units(text: str) -> int:
    return len(text.encode("utf-16-le", "surrogatepass")) // 2
