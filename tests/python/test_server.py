"""A real Jupyter Server on a folder of its own, enabled by the file that the wheel installs."""

import http.client
import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil
import pytest

import jupyterlab_etude.server

TOKEN = os.urandom(16).hex()
KERNELS = {
    "wrapped": {
        "argv": ["env", "WRAPPED=yes", sys.executable, "-m", "ipykernel_launcher"],
        "env": {"COURSE": "${JUPYTER_TOKEN}!"},
    },
    # With -S, Python has no packages.
    "bare": {"argv": ["python", "-S", "-m", "ipykernel_launcher"]},
    "gone": {"argv": ["{resource_dir}/python", "-m", "ipykernel_launcher"]},
}


def eventually(condition: Callable[[], Any]) -> Any:
    for _ in range(3000):
        if value := condition():
            return value
        time.sleep(0.02)
    raise AssertionError("Never true.")


def lesson(*cells: tuple[str, str]) -> dict:
    return {
        "metadata": {"etude": {"language": "python"}},
        "cells": [
            {"cell_type": "code", "source": source, "metadata": {"tags": [tag]}}
            for tag, source in cells
        ],
    }


@dataclass
class Server:
    root: Path
    port: int
    pid: int

    def send(self, token: str = TOKEN, **fields: object) -> http.client.HTTPConnection:
        body = {"path": "a.ipynb", "notebook": lesson(("exercise", "")), **fields}
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        headers = {"Authorization": f"token {token}"} if token else {}
        connection.request("POST", "/base/etude/test", json.dumps(body), headers)
        return connection

    def post(self, token: str = TOKEN, **fields: object) -> tuple[int, list[dict]]:
        with self.send(token, **fields).getresponse() as response:
            return response.status, [json.loads(line) for line in response if line.strip()]


@pytest.fixture(scope="module")
def server(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Server]:
    home = tmp_path_factory.mktemp("server")
    root, enabled = home / "root", home / "config" / "jupyter_server_config.d"
    for folder in (root / "week 1" / "data", root / ".hidden", home / "outside", enabled):
        folder.mkdir(parents=True)
    (root / "out").symlink_to(home / "outside")
    (root / "link.ipynb").symlink_to(home / "outside" / "a.ipynb")
    (home / "outside" / "back.ipynb").symlink_to(root / "a.ipynb")
    shutil.copy(Path(jupyterlab_etude.server.__file__).with_name("enable.json"), enabled)
    others = ("jupyterlab", "notebook", "notebook_shim", "jupyter_lsp", "jupyterlab_jupytext")
    config = {"ServerApp": {"jpserver_extensions": dict.fromkeys(others, False)}}
    (enabled.parent / "jupyter_server_config.json").write_text(json.dumps(config))
    for name, spec in KERNELS.items():
        (folder := home / "data" / "kernels" / name).mkdir(parents=True)
        described = {**spec, "display_name": name, "language": "python"}
        (folder / "kernel.json").write_text(json.dumps(described))

    environment = {
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTER_PREFER_ENV_PATH": "0",
        "JUPYTER_TOKEN": TOKEN,
    }
    options = ["--ip=127.0.0.1", "--port=0", "--allow-root", "--ServerApp.base_url=/base/"]
    command = [sys.executable, "-m", "jupyter_server", *options]
    with subprocess.Popen(command, cwd=root, env={**os.environ, **environment}) as process:
        try:
            started = psutil.Process(process.pid)
            [listener] = eventually(
                lambda: (
                    [one for one in started.net_connections() if one.status == "LISTEN"]
                    if any((home / "runtime").glob("jpserver-*.json"))
                    else None
                )
            )
            yield Server(root, listener.laddr.port, process.pid)
        finally:
            process.terminate()


def test_it_tests_what_was_sent_in_the_notebooks_folder_and_kernel(server: Server) -> None:
    (server.root / "week 1" / "data" / "n.txt").write_text("41")
    solution = "import os\n[open('data/n.txt').read(), os.environ['WRAPPED'], os.environ['COURSE']]"
    notebook = lesson(
        ("exercise:read", ""),
        ("solution", solution),
        ("check", f"pass_if_equal(['41', 'yes', '{TOKEN}!'])"),
    )
    status, [progress, result] = server.post(
        path="week 1/--json.ipynb", notebook=notebook, kernel="wrapped"
    )
    assert status == 200
    assert progress["data"] == {"path": "--json.ipynb", "label": "read", "done": 0, "total": 1}
    assert result["data"]["totals"] == {"passed": 2, "failed": 0, "broken": 0, "warnings": 0}


@pytest.mark.parametrize("token", ["", "wrong"])
def test_it_needs_the_login(server: Server, token: str) -> None:
    assert server.post(token)[0] == 403


@pytest.mark.parametrize(
    ("fields", "status", "kind"),
    [
        ({"path": "../outside/a.ipynb"}, 403, "outside-root"),
        ({"path": "out/../a.ipynb"}, 403, "outside-root"),
        ({"path": "out/a.ipynb"}, 403, "outside-root"),
        ({"path": "out/back.ipynb"}, 403, "outside-root"),
        ({"path": "link.ipynb"}, 403, "outside-root"),
        ({"path": ".hidden/a.ipynb"}, 404, "no-such-path"),
        ({"path": "/nowhere/a.ipynb"}, 404, "no-such-path"),
        ({"path": "a\0.ipynb"}, 404, "no-such-path"),
        ({"path": "a" * 5000}, 404, "no-such-path"),
        ({"path": ""}, 400, "bad-request"),
        ({"path": 1}, 400, "bad-request"),
        ({"notebook": []}, 400, "bad-request"),
        ({"kernel": "unheard-of"}, 422, "no-such-kernel"),
        ({"kernel": "gone"}, 500, "ended"),
        ({"kernel": "bare"}, 200, "not-installed"),
    ],
)
def test_refusals(server: Server, fields: dict, status: int, kind: str) -> None:
    got, [refusal] = server.post(**fields)
    assert (got, refusal["kind"]) == (status, kind)


def test_an_abandoned_request_ends_its_processes(server: Server, tmp_path: Path) -> None:
    mark = tmp_path / "started"
    endless = f"open({str(mark)!r}, 'w').close()\nimport time\ntime.sleep(900)"
    notebook = lesson(("exercise", ""), ("solution", endless))
    notebook["metadata"]["etude"]["timelimit"] = 600
    connection = server.send(notebook=notebook)
    eventually(mark.exists)
    processes = psutil.Process(server.pid).children(recursive=True)
    assert len(processes) >= 2
    connection.close()

    def has_ended(process: psutil.Process) -> bool:
        try:
            return process.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    eventually(lambda: all(map(has_ended, processes)))
