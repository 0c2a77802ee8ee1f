"""Serves the engine's commands, and asks it questions."""

import builtins
import itertools
import threading
from collections.abc import Callable

from .channel import Channel, Message
from .values import Packed, ValueTooLarge

TOO_LARGE: Message = {"name": "ValueError", "message": "", "frames": [], "kind": "too-large"}


class Stop(BaseException):
    """Unwinds a check. The engine has its verdict already, so catching this is no use."""


class Conversation:
    def __init__(self, channel: Channel, perform: Callable[[Message], Message]) -> None:
        self._channel = channel
        self._perform = perform
        self._calls = itertools.count(1)
        self._early: dict[int, Message] = {}
        self._asking = threading.RLock()

    def step(self) -> None:
        message = self._channel.receive()
        if message["type"] == "answer":
            self._early[message["call"]] = message
            return
        reply = {"type": "reply", "id": message["id"]}
        try:
            self._channel.send({**self._perform(message), **reply})
        except ValueTooLarge:
            self._channel.send({"error": TOO_LARGE, **reply})

    def ask(self, question: Message) -> Packed:
        """Returns the packed answer. To find it, the engine may send commands meanwhile."""
        with self._asking:
            call = next(self._calls)
            self._channel.send({**question, "call": call})
            while call not in self._early:
                self.step()
            answer = self._early.pop(call)
        if answer.get("stop"):
            raise Stop
        if "raise" in answer:
            raise _error_named(answer["raise"]["name"], answer["raise"]["message"])
        value: Packed = answer["value"]
        return value


def _error_named(name: str, message: str) -> Exception:
    known = getattr(builtins, name, None)
    if isinstance(known, type) and issubclass(known, Exception) and "Unicode" not in name:
        return known(message)
    error: Exception = type(name, (Exception,), {})(message)
    return error
