"""The WebSocket /etude/engine: who may open it, where its host runs, and when that ends."""

# ruff: noqa: F811

import json
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from urllib.parse import urlencode
from urllib.request import urlopen

import psutil
import pytest
from jupyter_client.kernelspec import KernelSpec
from test_server import TOKEN, Server, eventually, server  # noqa: F401
from websocket import WebSocket, WebSocketBadStatusException, create_connection

from jupyterlab_etude.server.engine import MAX_SOCKETS
from jupyterlab_etude.server.launch import launch_for

REQUEST = json.dumps({"type": "request", "request": {}, "canAsk": False, "executionCount": 0})


@contextmanager
def connect(server: Server, token: str = TOKEN, **query: str) -> Iterator[WebSocket]:
    fields = urlencode({"path": "week 1/a.ipynb", "token": token, **query})
    address = f"ws://127.0.0.1:{server.port}/base/etude/engine?{fields}"
    with closing(create_connection(address, timeout=60)) as socket:
        yield socket


def hosts(server: Server) -> list[psutil.Process]:
    return psutil.Process(server.pid).children()


def refusal_on(socket: WebSocket) -> str:
    said = json.loads(socket.recv())
    assert said["type"] == "refusal"
    assert socket.recv() == ""
    return str(said["kind"])


@pytest.mark.parametrize("token", ["", "wrong"])
def test_it_needs_the_login(server: Server, token: str) -> None:
    with pytest.raises(WebSocketBadStatusException) as refused, connect(server, token):
        pass
    assert refused.value.status_code == 403


def test_the_login_cookie_serves_only_the_servers_own_pages(server: Server) -> None:
    home = f"127.0.0.1:{server.port}"
    with urlopen(f"http://{home}/base/api/me?token={TOKEN}") as response:
        cookie = "; ".join(one.split(";")[0] for one in response.headers.get_all("Set-Cookie"))
    address = f"ws://{home}/base/etude/engine?path=a.ipynb"
    create_connection(address, cookie=cookie, origin=f"http://{home}").close()
    with pytest.raises(WebSocketBadStatusException):
        create_connection(address, cookie=cookie, origin="http://elsewhere.invalid")


@pytest.mark.parametrize(
    ("query", "kind"),
    [
        ({"path": "../a.ipynb"}, "outside-root"),
        ({"path": "out/a.ipynb"}, "outside-root"),
        ({"path": ".hidden/a.ipynb"}, "no-such-path"),
        ({"path": "gone/a.ipynb"}, "no-such-path"),
        ({"path": ""}, "bad-request"),
        ({"kernel": "unheard-of"}, "no-such-kernel"),
    ],
)
def test_it_refuses_other_places_and_kernels(server: Server, query: dict, kind: str) -> None:
    with connect(server, **query) as socket:
        assert refusal_on(socket) == kind


@pytest.mark.parametrize(("message", "kind"), [("{}\n{}", "bad-request"), ("{", "ended")])
def test_a_bad_message_ends_it(server: Server, message: str, kind: str) -> None:
    with connect(server) as socket:
        socket.send(message)
        assert refusal_on(socket) == kind
    eventually(lambda: not hosts(server))


def test_the_host_has_the_folder_and_environment_and_ends_with_the_socket(server: Server) -> None:
    with connect(server, kernel="wrapped") as socket:
        socket.send(REQUEST)
        assert json.loads(socket.recv())["reply"]["refusal"]
        [host] = hosts(server)
        assert host.cwd() == str((server.root / "week 1").resolve())
        assert host.environ()["COURSE"] == f"{TOKEN}!"
    eventually(lambda: not hosts(server))


def test_their_number_is_limited_and_an_unused_one_starts_nothing(server: Server) -> None:
    with ExitStack() as stack:
        first, *_ = [stack.enter_context(connect(server)) for _ in range(MAX_SOCKETS)]
        assert refusal_on(stack.enter_context(connect(server))) == "too-many-notebooks"
        assert hosts(server) == []
        first.close()
        # This is looked at only once there is room.
        assert refusal_on(stack.enter_context(connect(server, path=""))) == "bad-request"


@pytest.mark.parametrize(
    ("start", "env", "wrapper", "r"),
    [
        (["/opt/R/4.4/bin/R"], {}, [], "/opt/R/4.4/bin/R"),
        (["conda", "run", "-n", "R", "R"], {}, ["conda", "run", "-n", "R"], "R"),
        (["python", "-m", "runner", "R"], {}, [sys.executable, "-m", "runner"], "R"),
        (["R"], {"ETUDE_R": "/other/R"}, [], "/other/R"),
        (["ark"], {}, [], "/usual/R"),
    ],
)
def test_an_r_kernel_gives_its_own_r(
    start: list[str], env: dict, wrapper: list[str], r: str, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setenv("ETUDE_R", "/usual/R")
    argv = [*start, "--slave", "-e", "IRkernel::main()", "--args", "{connection_file}"]
    launch = launch_for(KernelSpec(argv=argv, env=env, language="R"))
    assert (launch.wrapper, launch.environment["ETUDE_R"]) == (wrapper, r)
    assert launch.command[: len(wrapper) + 1] == [*wrapper, sys.executable]
