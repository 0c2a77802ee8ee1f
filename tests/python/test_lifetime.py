import subprocess
import sys
from pathlib import Path

import psutil
import pytest
from kernel_driver import Kernel, survivors

BUSY_WITH_A_CHILD = (
    "require('node:child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 1e5)']);"
    "console.log('started'); for (;;);"
)

OWNER = """
import sys
from pathlib import Path
from kernel_driver import started_kernel
with started_kernel(Path(sys.argv[1])) as kernel:
    kernel.wait_for_text(kernel.send(sys.argv[2]), "started")
    print("ready", flush=True)
    sys.stdin.read()
"""


@pytest.mark.parametrize("ending", ["shutdown", "terminate", "kill"])
def test_no_process_outlives_the_kernel(own_kernel: Kernel, ending: str) -> None:
    own_kernel.wait_for_text(own_kernel.send(BUSY_WITH_A_CHILD), "started")
    family = own_kernel.process.children(recursive=True)
    assert len(family) >= 2
    getattr(own_kernel.client if ending == "shutdown" else own_kernel.process, ending)()
    assert survivors([own_kernel.process, *family]) == []


def test_the_kernel_ends_with_its_parent(tmp_path: Path) -> None:
    command = [sys.executable, "-c", OWNER, str(tmp_path), BUSY_WITH_A_CHILD]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, cwd=Path(__file__).parent, stdin=pipe, stdout=pipe) as owner:
        assert owner.stdout.readline().strip() == b"ready"
        family = psutil.Process(owner.pid).children(recursive=True)
        owner.kill()
    assert len(family) >= 3
    assert survivors(family) == []


def test_shutdown_is_answered(own_kernel: Kernel) -> None:
    reply = own_kernel.client.shutdown(restart=True, reply=True, timeout=60)
    assert reply["content"] == {"status": "ok", "restart": True}


def test_a_bad_connection_file_is_explained(tmp_path: Path) -> None:
    (tmp_path / "bad.json").write_text("{}")
    command = [sys.executable, "-m", "jupyterlab_etude.kernel", str(tmp_path / "bad.json")]
    ended = subprocess.run(command, capture_output=True, text=True, check=False)
    assert ended.returncode == 2
    assert "is not a connection file" in ended.stderr
