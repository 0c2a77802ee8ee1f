"""Tests a check from an ordinary test file, with no notebook. The engine does the judging."""

import atexit
import json
import os
import re
import subprocess
import threading
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import IO, Any, cast

from . import node

__all__ = ["Result", "expect_feedback", "mock_exercise"]

#: As `etude submit --json` prints it.
Result = dict[str, Any]
Code = str | Sequence[str] | None


def mock_exercise(
    user_code: str,
    *,
    solution_code: Code = None,
    setup_code: Code = None,
    check: Code = None,
    code_check: Code = None,
    error_check: Code = None,
    language: str = "python",
    options: Mapping[str, object] | None = None,
    folder: str | os.PathLike[str] = ".",
) -> Result:
    """Submits `user_code` to an exercise made of the other parts."""
    mock = {
        "userCode": user_code,
        "solutionCode": solution_code,
        "setupCode": setup_code,
        "check": check,
        "codeCheck": code_check,
        "errorCheck": error_check,
        "language": language,
        "options": options and dict(options),
        "folder": os.path.abspath(folder),
    }
    given = {name: value for name, value in mock.items() if value is not None}
    return cast(Result, _engine.ask({"op": "mock", "mock": given}))


def expect_feedback(result: Result, **expected: bool | str | re.Pattern[str] | None) -> None:
    """Asserts `correct`, `message`, `type`, `location` and `error`, as in a tests cell."""
    __tracebackhide__ = True
    texts = _engine.ask({"op": "texts", "result": result})

    def described(name: str, value: object) -> object:
        if not isinstance(value, re.Pattern):
            return value
        return {"shown": repr(value), "found": name in texts and bool(value.search(texts[name]))}

    given = {
        name: described(name, value)
        for name, value in expected.items()
        if value is not None or name == "correct"
    }
    if failure := _engine.ask({"op": "expect", "result": result, "expected": given}):
        raise AssertionError(failure)


class _Engine:
    """An `etude mock` process, started when first asked. See src/course/testing/mock."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._turn = threading.Lock()

    def ask(self, request: Mapping[str, object]) -> Any:
        line = json.dumps(request).encode() + b"\n"
        with self._turn:
            try:
                reply = self._exchange(line)
            except BaseException:
                # Or the next request would get this one's reply.
                self.close()
                raise
        if "misuse" in reply:
            raise TypeError(reply["misuse"])
        return reply["value"]

    def close(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            with suppress(OSError), process:
                process.kill()

    def _exchange(self, line: bytes) -> Any:
        if self._process is None or self._process.poll() is not None:
            self.close()
            command, pipe = [*node.command("cli"), "mock"], subprocess.PIPE
            self._process = subprocess.Popen(
                command, env=node.environment(), stdin=pipe, stdout=pipe
            )
        requests = cast(IO[bytes], self._process.stdin)
        requests.write(line)
        requests.flush()
        if reply := cast(IO[bytes], self._process.stdout).readline():
            return json.loads(reply)
        raise RuntimeError(f"Etude ended without a result (status {self._process.wait()}).")


_engine = _Engine()
atexit.register(_engine.close)
