"""What the code prints, shows and reads, carried to and from the engine."""

import base64
import builtins
import getpass
import io
import os
import sys
import warnings
from collections.abc import Callable, Mapping
from json import dumps, loads
from typing import Any

from .channel import Channel, Message

Ask = Callable[[str, bool], str]

# A little over the engine's own limits, so that it still sees a flood for what it is.
MAX_WRITE_CHARACTERS = 1_100_000


class Console:
    def __init__(self, channel: Channel) -> None:
        self._channel = channel

    def install(self, ask: Ask) -> None:
        sys.stdout = _Writer(self, "stdout", 1)
        sys.stderr = _Writer(self, "stderr", 2)
        sys.stdin = _Reader(ask)
        warnings.formatwarning = _format_warning

        def input(prompt: object = "", /) -> str:
            return ask(str(prompt), False)

        def ask_password(prompt: str = "Password: ", stream: object = None, **_: object) -> str:
            return ask(prompt, True)

        builtins.input = input
        getpass.getpass = ask_password

    def emit(self, event: Message) -> None:
        if self._channel.is_ours:
            self._channel.send({"type": "output", "event": event})

    def print(self, name: str, descriptor: int, text: str) -> None:
        if self._channel.is_ours:
            self.emit({"output_type": "stream", "name": name, "text": text[:MAX_WRITE_CHARACTERS]})
        else:
            os.write(descriptor, text.encode("utf-8", "replace"))

    def show(
        self, kind: str, data: Mapping[str, Any], metadata: Mapping[str, Any] | None, **rest: object
    ) -> None:
        bundles = dumps({"data": data, "metadata": metadata or {}}, default=_plain)
        # JSON has no NaN, which a chart's data often holds.
        self.emit({"output_type": kind, **loads(bundles, parse_constant=_null), **rest})


class _Writer(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, console: Console, name: str, descriptor: int) -> None:
        self._console = console
        self._name = name
        self._descriptor = descriptor
        self.buffer = open(descriptor, "wb", buffering=0, closefd=False)  # noqa: SIM115

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        if text:
            self._console.print(self._name, self._descriptor, text)
        return len(text)

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return self._descriptor


class _Reader(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, ask: Ask) -> None:
        self._ask = ask

    def readline(self, size: int | None = -1, /) -> str:  # type: ignore[override]
        try:
            return self._ask("", False) + "\n"
        except EOFError:
            return ""

    def read(self, size: int | None = -1, /) -> str:
        return "".join(iter(self.readline, ""))

    def readable(self) -> bool:
        return True


def _format_warning(
    message: Warning | str,
    category: type[Warning],
    filename: str,
    lineno: int,
    line: str | None = None,
) -> str:
    place = "" if os.path.isabs(filename) else f" ({filename}, line {lineno})"
    return f"{category.__name__}{place}: {message}\n"


def _plain(value: Any) -> object:
    if isinstance(value, bytes):
        return base64.b64encode(value).decode("ascii")
    for method in ("tolist", "isoformat"):
        if hasattr(value, method):
            return getattr(value, method)()
    return list(value) if isinstance(value, set | frozenset | range) else str(value)


def _null(_: str) -> None:
    return None
