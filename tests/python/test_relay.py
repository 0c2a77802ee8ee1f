"""The stock ipykernel, in both major versions, as a relay to the engine."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import psutil
import pytest
from jupyter_client.manager import KernelManager
from kernel_driver import Execution, Json, Kernel, survivors
from test_lesson_requests import READ_EXERCISE

CHECKOUT = Path(__file__).parents[2]
EXPRESSIONS = {"etude": "__import__('jupyterlab_etude.relay', fromlist=['serve']).serve()"}
ENDLESS = "print('started', flush=True)\nwhile True: pass"


@cache
def exercise(setup: str = "base = 40") -> Json:
    sources = {"setup": setup, "exercise:add": "", "solution": "base + 2"}
    cells = [
        {"id": f"c{index}", "cell_type": "code", "source": source, "metadata": {"tags": [tag]}}
        for index, (tag, source) in enumerate(sources.items())
    ]
    notebook = {"metadata": {"kernelspec": {"language": "python"}}, "cells": cells}
    command = ["node", "-e", READ_EXERCISE, json.dumps(notebook)]
    return json.loads(subprocess.check_output(command, cwd=CHECKOUT))


def send(kernel: Kernel, code: str, action: str = "submit", **fields: Any) -> str:
    request = {"protocol": 1, "action": action, "exercise": exercise(), "code": code, **fields}
    return kernel.send("", {"etude": request}, user_expressions=EXPRESSIONS)


def result_of(run: Execution) -> Json:
    assert run.reply["payload"], run.reply
    return run.reply["payload"][0]["result"]


def status_of(kernel: Kernel, code: str = "base + 2") -> str:
    return result_of(kernel.finish(send(kernel, code)))["status"]


def host_of(kernel: Kernel) -> psutil.Process:
    [host] = [child for child in kernel.process.children() if "host.js" in str(child.cmdline())]
    return host


def start_endless(kernel: Kernel) -> str:
    request = send(kernel, ENDLESS)
    kernel.wait_for_text(request, "started")
    return request


@pytest.fixture(scope="module", params=[6, 7], ids="ipykernel{}".format)
def environment(request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory) -> Json:
    """Version 7 is the development environment's own; version 6 goes in front of it."""
    folder = tmp_path_factory.mktemp("ipykernel")
    if request.param == 6:
        install = [sys.executable, "-m", "uv", "pip", "install", "--quiet", "--no-deps"]
        subprocess.run([*install, "--target", folder, "ipykernel==6.*", "nest-asyncio"], check=True)
    variables = {**os.environ, "PYTHONPATH": str(folder)}
    ask = [sys.executable, "-c", "import ipykernel; print(ipykernel.version_info[0])"]
    assert int(subprocess.check_output(ask, env=variables)) == request.param
    return variables


@contextmanager
def started(folder: Path, environment: Json) -> Iterator[Kernel]:
    manager = KernelManager(kernel_name="python3")
    manager.start_kernel(cwd=str(folder), env=environment)
    try:
        kernel = Kernel(manager, folder)
        yield kernel
        kernel.client.stop_channels()
    finally:
        manager.shutdown_kernel(now=True)


@pytest.fixture(scope="module")
def kernel(environment: Json, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Kernel]:
    with started(tmp_path_factory.mktemp("leçon 1 #"), environment) as one:
        yield one


@pytest.fixture
def own_kernel(environment: Json, tmp_path: Path) -> Iterator[Kernel]:
    with started(tmp_path, environment) as one:
        yield one


def test_the_front_end_sends_what_these_tests_do() -> None:
    assert EXPRESSIONS["etude"] in (CHECKOUT / "src/lab/running/kernel-client.ts").read_text()


def test_the_first_request_starts_the_host_and_leaves_no_trace(own_kernel: Kernel) -> None:
    kernel = own_kernel
    kernel.write({"data/base.txt": "40", "elsewhere/data/base.txt": "0"})
    kernel.run("import os, sys; os.chdir('elsewhere')")
    assert kernel.run("'jupyterlab_etude' in sys.modules").value == "False"
    assert kernel.process.children() == []

    def traces() -> Json:
        asked = {"names": "sorted(globals())", "history": "(In, Out, _)"}
        return kernel.run("", silent=True, user_expressions=asked).reply["user_expressions"]

    before = traces()
    reading = exercise("base = int(open('data/base.txt').read())")
    run = kernel.finish(send(kernel, "base + 2", exercise=reading))
    assert (result_of(run)["status"], run.value) == ("correct", "42")
    assert run.of_type("execute_result")[0]["execution_count"] == run.reply["execution_count"]
    assert traces() == before
    assert kernel.run("1").reply["execution_count"] == 3


def test_verdicts_and_refusals_come_as_a_payload(kernel: Kernel) -> None:
    assert kernel.finish(send(kernel, "", "prepare")).reply["payload"] == [{"source": "etude"}]
    assert [status_of(kernel, code) for code in ("base", "base + 2")] == ["incorrect", "correct"]
    [reply] = kernel.finish(send(kernel, "", protocol=999)).reply["payload"]
    assert "different versions" in reply["refusal"]


def test_outputs_and_input_travel_as_for_a_cell(kernel: Kernel) -> None:
    request = send(kernel, "print('é' * 200_000); display(1); base + int(input('More?'))", "run")
    assert kernel.prompt() == {"prompt": "More?", "password": False}
    kernel.client.input("2")
    run = kernel.finish(request)
    assert (run.printed(), run.value) == ("é" * 200_000 + "\n", "42")
    assert run.of_type("display_data")[0]["data"] == {"text/plain": "1"}


def test_a_password_is_hidden_and_input_can_end(kernel: Kernel) -> None:
    request = send(kernel, "import getpass; getpass.getpass('Word?')", "run")
    assert kernel.prompt() == {"prompt": "Word?", "password": True}
    kernel.client.input("\x04")
    assert kernel.finish(request).of_type("error")[0]["ename"] == "EOFError"


def test_half_a_surrogate_pair_does_not_lose_the_reply(kernel: Kernel) -> None:
    script = {**exercise(), "language": "typescript", "chain": []}
    code = r"display.html('\ud83d \\ud83d \ud83d\ude00')"
    run = kernel.finish(send(kernel, code, "run", exercise=script))
    assert run.of_type("display_data")[0]["data"]["text/html"] == "\ufffd \\ud83d 😀"


@pytest.mark.parametrize("stuck_in", ["a loop", "a prompt"])
def test_an_interrupt_is_stop(kernel: Kernel, stuck_in: str) -> None:
    kernel.run("kept = 5")
    if stuck_in == "a loop":
        request = start_endless(kernel)
    else:
        request = send(kernel, "input()", "run")
        kernel.prompt()
    host = host_of(kernel)
    kernel.manager.interrupt_kernel()
    assert result_of(kernel.finish(request))["stopped"]
    assert kernel.run("kept").value == "5"
    assert (status_of(kernel), host_of(kernel)) == ("correct", host)


def test_interrupting_a_plain_cell_spares_the_host(kernel: Kernel) -> None:
    assert status_of(kernel) == "correct"
    host = host_of(kernel)
    request = kernel.send(ENDLESS, stop_on_error=False)
    kernel.wait_for_text(request, "started")
    kernel.manager.interrupt_kernel()
    assert kernel.finish(request).reply["ename"] == "KeyboardInterrupt"
    assert (status_of(kernel), host_of(kernel)) == ("correct", host)


def test_a_dead_host_is_reported_and_replaced(kernel: Kernel) -> None:
    request = start_endless(kernel)
    host = host_of(kernel)
    family = host.children(recursive=True)
    host.kill()
    assert kernel.finish(request).reply["user_expressions"]["etude"]["ename"] == "HostEnded"
    assert survivors(family) == []
    assert status_of(kernel) == "correct"

    idle = host_of(kernel)
    idle.kill()
    # Its main thread may be gone before the others, and until then the relay takes it for alive.
    while idle.status() != psutil.STATUS_ZOMBIE or idle.num_threads() > 1:
        time.sleep(0.01)
    assert status_of(kernel) == "correct"


@pytest.mark.skipif(sys.platform == "win32", reason="A read there ends only with the host's pulse")
def test_stop_again_ends_a_host_that_does_not_answer(kernel: Kernel) -> None:
    request = start_endless(kernel)
    host = host_of(kernel)
    host.suspend()
    for _ in range(100):
        kernel.manager.interrupt_kernel()
        if kernel.client.shell_channel.socket.poll(500):
            break
    assert kernel.finish(request).reply["user_expressions"]["etude"]["ename"] == "HostEnded"
    assert status_of(kernel) == "correct"


def test_nothing_outlives_a_shutdown(own_kernel: Kernel) -> None:
    assert status_of(own_kernel) == "correct"
    family = own_kernel.process.children(recursive=True)
    assert len(family) > 1
    own_kernel.client.shutdown()
    assert survivors(family) == []


@pytest.mark.skipif(not hasattr(os, "fork"), reason="Needs fork")
def test_nothing_outlives_a_killed_kernel_that_has_forked(own_kernel: Kernel) -> None:
    assert status_of(own_kernel) == "correct"
    forking = "import os, time\nif not (pid := os.fork()): time.sleep(60); os._exit(0)\npid"
    fork = psutil.Process(int(own_kernel.run(forking).value))
    try:
        start_endless(own_kernel)
        host = host_of(own_kernel)
        family = [host, *host.children(recursive=True)]
        own_kernel.process.kill()
        assert survivors(family) == []
        assert fork.status() == psutil.STATUS_SLEEPING
    finally:
        fork.kill()
