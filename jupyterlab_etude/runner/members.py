"""Lists names for the editor's completer (src/engine/editor/names.ts)."""

import builtins
import functools
import inspect
import itertools
import json
import keyword
from collections.abc import Mapping, Sequence
from typing import Any


def list_names(namespace: Mapping[str, object], path: Sequence[str], limit: int) -> str:
    """As JSON, the members of what `path` leads to, or without one, the names in reach."""
    scope = {**vars(builtins), **namespace}
    if path:
        owner = _follow(scope, path)
        # Not getattr, which would compute every property.
        kinds = {name: _kind(inspect.getattr_static(owner, name, None)) for name in dir(owner)}
    else:
        kinds = {name: _kind(value) for name, value in scope.items()}
        kinds.update(dict.fromkeys(keyword.kwlist, "keyword"))
    names = [{"name": name, "type": kind} for name, kind in kinds.items() if name.isidentifier()]
    return json.dumps(names[:limit])


def list_keys(namespace: Mapping[str, object], path: Sequence[str], limit: int) -> str:
    """As JSON, the text keys of a mapping, or the columns of a data frame."""
    owner = _follow(namespace, path)
    keys = itertools.islice(owner if isinstance(owner, Mapping) else owner.columns, limit)
    return json.dumps([{"name": key, "type": "property"} for key in keys if isinstance(key, str)])


def _follow(scope: Mapping[str, object], path: Sequence[str]) -> Any:
    return functools.reduce(getattr, path[1:], scope[path[0]])


def _kind(value: object) -> str:
    if inspect.ismodule(value):
        return "module"
    if inspect.isclass(value):
        return "class"
    return "function" if callable(value) or isinstance(value, classmethod) else "instance"
