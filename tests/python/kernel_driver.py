"""Talks to a real tslang kernel, as a front end would."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil
from jupyter_client.manager import KernelManager

TIMEOUT = 60
Json = dict[str, Any]


@dataclass
class Execution:
    reply: Json
    messages: list[Json]

    def of_type(self, kind: str) -> list[Json]:
        return [message["content"] for message in self.messages if message["msg_type"] == kind]

    def printed(self, name: str = "stdout") -> str:
        return "".join(each["text"] for each in self.of_type("stream") if each["name"] == name)

    @property
    def value(self) -> str | None:
        assert self.reply["status"] == "ok", self.reply
        results = self.of_type("execute_result")
        return results[0]["data"]["text/plain"] if results else None


class Kernel:
    def __init__(self, manager: KernelManager, folder: Path) -> None:
        self.manager = manager
        self.folder = folder
        self.client = manager.client()
        self.client.start_channels()
        self.client.wait_for_ready(TIMEOUT)
        self.process = psutil.Process(manager.provisioner.pid)
        self._published: list[Json] = []

    def send(self, code: str, metadata: Json | None = None, **options: Any) -> str:
        content = {"code": code, "allow_stdin": True, **options}
        message = self.client.session.msg("execute_request", content, metadata=metadata)
        self.client.shell_channel.send(message)
        return message["msg_id"]

    def run(self, code: str, metadata: Json | None = None, **options: Any) -> Execution:
        return self.finish(self.send(code, metadata, **options))

    def finish(self, request: str) -> Execution:
        reply = self.reply_to(request)
        self.wait_for(request, lambda content: content.get("execution_state") == "idle")
        return Execution(reply, self._published_for(request))

    def reply_to(self, request: str) -> Json:
        while True:
            message = self.client.get_shell_msg(timeout=TIMEOUT)
            if message["parent_header"]["msg_id"] == request:
                return message["content"]

    def wait_for(self, request: str, test: Callable[[Json], bool]) -> None:
        while not any(test(message["content"]) for message in self._published_for(request)):
            self._published.append(self.client.get_iopub_msg(timeout=TIMEOUT))

    def wait_for_text(self, request: str, text: str) -> None:
        self.wait_for(request, lambda content: text in content.get("text", ""))

    def prompt(self) -> Json:
        return self.client.get_stdin_msg(timeout=TIMEOUT)["content"]

    def write(self, files: dict[str, str]) -> None:
        for name, text in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_text(text)

    def _published_for(self, request: str) -> list[Json]:
        return [each for each in self._published if each["parent_header"].get("msg_id") == request]


@contextmanager
def started_kernel(folder: Path, **settings: Any) -> Iterator[Kernel]:
    manager = KernelManager(kernel_name="tslang", **settings)
    manager.start_kernel(cwd=str(folder))
    kernel = None
    try:
        kernel = Kernel(manager, folder)
        yield kernel
    finally:
        if kernel:
            kernel.client.stop_channels()
        if manager.has_kernel:
            manager.shutdown_kernel()


def survivors(processes: list[psutil.Process]) -> list[psutil.Process]:
    """Those still running after a generous wait."""
    deadline = time.monotonic() + 20
    while (running := list(filter(_is_running, processes))) and time.monotonic() < deadline:
        time.sleep(0.05)
    return running


def _is_running(process: psutil.Process) -> bool:
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
