"""Runs once, when Etude is built. What it leaves in memory, every session starts with."""

import gc
import importlib
import json
import pkgutil
import sys
import warnings

from .. import members, values
from ..channel import Channel
from ..rehearsal import ROUNDS, rehearse
from ..streams import Console
from . import display, magics, start
from .shell import PlainShell

#: Pyodide's library has no bytecode, so each session would compile these anew.
COMMON = "csv decimal encodings.cp437 encodings.utf_8_sig heapq pickle pprint statistics string"
#: Importing these does something.
JOKES = ("antigravity", "this")


def prepare() -> None:
    # No session has the guest's files, so what it would import later is imported now.
    parts = pkgutil.walk_packages(values.__path__, f"{values.__name__}.")
    for name in (start.__name__, members.__name__, *(part.name for part in parts), *COMMON.split()):
        importlib.import_module(name)
    main = sys.modules["__main__"]
    shell = PlainShell(Console(Channel.__new__(Channel)))
    for _ in range(ROUNDS):
        rehearse(shell)
    sys.modules["__main__"] = main
    gc.collect()
    gc.freeze()


def describe() -> str:
    """What `etude site` may count on. It imports everything, so it comes after the snapshot."""
    modules = [name for name in sorted(sys.stdlib_module_names) if name in JOKES or _works(name)]
    return json.dumps(
        {
            "modules": [*modules, "__main__", "js", "pyodide"],
            "lacking": sorted(sys.stdlib_module_names - {*modules}),
            "magics": magics.PROVIDED,
            "display": display.__all__,
        }
    )


def _works(name: str) -> bool:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            importlib.import_module(name)
    except ImportError:
        return False
    return True
