"""Goes through the motions of an attempt, on a namespace of its own, while nobody is waiting.

Before a fork this loads what every fork would load. After one, it copies the pages that the
attempt would otherwise stop to copy.
"""

import sys

from .cells import Cells, is_silenced, parse
from .channel import encode_frame
from .checks import run_check
from .shells import Shell
from .values import Handles, describe
from .variables import Variables

CELL = 'x = [1, "a"]\ndef f(n):\n    return n + 1.5\nassert f(len(x)) > 0\nx[0] + 1;'
# Python rewrites a function's code, to specialise it, once it has run a few times.
ROUNDS = 9


def rehearse(shell: Shell) -> None:
    namespace: dict[str, object] = {}
    cells = Cells(namespace)
    python = shell.translate(CELL)
    is_silenced(python)
    value = cells.run(parse(python, "rehearsal"), "rehearsal")
    shell.format(value)
    run_check(parse(python, "rehearsal"), "rehearsal", {}, (), cells, Variables(namespace))
    encode_frame({"value": describe([value, "a", 1.5, {"a": (None,)}], Handles())})


def rehearse_tables(shell: Shell) -> None:
    """pandas loads its formatters only when a table is first shown."""
    if pandas := sys.modules.get("pandas"):
        table = pandas.DataFrame({"count": range(100), "share": 0.5})
        shell.format(table)
        encode_frame({"value": describe(table, Handles())})


def rehearse_for_many(shell: Shell) -> None:
    """For a state that a whole class is forked from: pandas loads much only when it is used."""
    for _ in range(ROUNDS):
        rehearse(shell)
    if pandas := sys.modules.get("pandas"):
        table = pandas.DataFrame({"key": ["a", "b", "a"], "count": [1, 2, 3], "share": 0.5})
        for _ in range(ROUNDS):
            shown = [
                table[table["key"] == "a"].sort_values("count").head(),
                table.groupby("key")["share"].mean(),
                (table["count"] * table["share"]).sum(),
            ]
            for value in shown:
                shell.format(value)
        encode_frame({"value": describe(shown, Handles())})
