"""Starts the tslang kernel: `python -m jupyterlab_etude.kernel CONNECTION_FILE`."""

import os
import sys

from . import node

if sys.platform == "win32":

    def _end_with_parent() -> None:
        """Jupyter gives a handle here, not an id. Wait on it, and have the kernel watch us."""
        import _winapi
        import threading

        handle = int(os.environ["JPY_PARENT_PID"])
        os.environ["JPY_PARENT_PID"] = str(os.getpid())

        def wait() -> None:
            _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
            os._exit(1)

        threading.Thread(target=wait, daemon=True).start()


def main() -> None:
    if sys.platform == "win32" and os.environ.get("JPY_PARENT_PID"):
        _end_with_parent()
    node.run("kernel", sys.argv[1:])


if __name__ == "__main__":
    main()
