"""Finds a syntax error with Python's own compiler, without running anything."""

import warnings
from collections.abc import Callable

from .cells import FLAGS
from .channel import Message


def find_problem(code: str, translate: Callable[[str], str]) -> Message | None:
    python = code
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            python = translate(code)
            compile(python, "your code", "exec", FLAGS, True)
    except SyntaxError as error:
        line, column = error.lineno or 1, error.offset or 1
        start = _offset(code, python, line, column)
        end = _offset(code, python, error.end_lineno or line, error.end_offset or column)
        return {"name": type(error).__name__, "message": error.msg, "from": start, "to": end}
    except (RecursionError, MemoryError):
        return {"name": "SyntaxError", "message": "it is nested too deeply", "from": 0, "to": 1}
    except ValueError as error:
        return {"name": "SyntaxError", "message": str(error), "from": 0, "to": 1}
    return None


def _offset(code: str, python: str, line: int, column: int) -> int:
    """In UTF-16 units of the code as it was typed."""
    typed, translated = code.split("\n"), python.split("\n")
    row = min(line, len(typed)) - 1
    if row < len(translated) and typed[row].endswith(translated[row]):
        # IPython takes a first line's indentation off every line.
        column += len(typed[row]) - len(translated[row])
    before = "\n".join([*typed[:row], typed[row][: max(column - 1, 0)]])
    return len(before.encode("utf-16-le", "surrogatepass")) // 2
