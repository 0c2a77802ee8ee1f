"""The private pipe to the engine, in the frames of src/runners/process/frames.ts."""

import os
import struct
import sys
import threading
from collections.abc import Iterator
from json import JSONDecoder, JSONEncoder
from os import _exit, getpid, read, write
from typing import Any

from .values import BUFFER_FIELDS, ValueTooLarge

Message = dict[str, Any]

DESCRIPTOR = 3
HEADER = struct.Struct("<II")
MAX_FRAME_BYTES = 400 * 2**20
PACKED_FIELDS = ("value", "args", "scope")

_encode = JSONEncoder(separators=(",", ":"), allow_nan=False).encode
_decode = JSONDecoder().decode


class Channel:
    def __init__(self, descriptor: int) -> None:
        self.attach(descriptor)

    def attach(self, descriptor: int) -> None:
        self.descriptor = descriptor
        self._owner = getpid()
        self._sending = threading.RLock()
        os.set_inheritable(descriptor, False)
        if sys.platform == "win32":
            import msvcrt

            msvcrt.setmode(descriptor, os.O_BINARY)
        else:
            os.set_blocking(descriptor, True)

    @property
    def is_ours(self) -> bool:
        """False in a process that the learner's code forked."""
        return getpid() == self._owner

    def send(self, message: Message) -> None:
        if not self.is_ours:
            _exit(0)
        pieces = encode_frame(message)
        with self._sending:
            for piece in pieces:
                while piece:
                    piece = piece[write(self.descriptor, piece) :]

    def receive(self) -> Message:
        text_length, size = HEADER.unpack(self._read(HEADER.size))
        message: Message = _decode(self._read(text_length).decode("utf-8"))
        buffers = memoryview(self._read(size))
        for node, field in _buffer_fields(message):
            offset, length = node[field]
            node[field] = buffers[offset : offset + length]
        return message

    def _read(self, count: int) -> bytearray:
        received = bytearray()
        while len(received) < count:
            chunk = read(self.descriptor, min(count - len(received), 2**20))
            if not chunk:
                _exit(0)
            received += chunk
        return received


def encode_frame(message: Message) -> list[memoryview]:
    """Takes the buffers out of the message's nodes, and hands them on without a copy."""
    buffers: list[memoryview] = []
    size = 0
    for node, field in _buffer_fields(message):
        view = memoryview(node[field])
        buffer = view.cast("B") if view.nbytes else memoryview(b"")
        padding = -len(buffer) % 8
        node[field] = [size, len(buffer)]
        buffers += [buffer, memoryview(bytes(padding))]
        size += len(buffer) + padding
    text = _encode(message).encode("ascii")
    text += b" " * (-len(text) % 8)
    if len(text) + size > MAX_FRAME_BYTES:
        raise ValueTooLarge
    return [memoryview(HEADER.pack(len(text), size) + text), *buffers]


def _buffer_fields(message: Message) -> Iterator[tuple[Message, str]]:
    for packed in PACKED_FIELDS:
        for node in (message.get(packed) or {}).get("nodes", ()):
            for field in BUFFER_FIELDS:
                if node.get(field) is not None:
                    yield node, field
