"""Finds the `etude` that belongs to a kernel, so that exercises see that kernel's packages."""

import os
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from string import Template

from jupyter_client.kernelspec import KernelSpec

from .refusal import Refusal

# Not `-m`, which would let a `json.py` beside the notebook replace the real one.
START = (
    "import sys; sys.path[:] = filter(None, sys.path); "
    "from jupyterlab_etude.cli import main; main()"
)
# Jupyter starts a kernel that gives one of these names with the server's own Python.
OWN_NAMES = {"python", f"python{sys.version_info[0]}", "python{}.{}".format(*sys.version_info)}


@dataclass(frozen=True)
class Launch:
    command: list[str]
    environment: dict[str, str]


def launch_for(spec: KernelSpec | None) -> Launch:
    environment = dict(os.environ)
    python = [sys.executable]
    if spec is not None:
        for name, value in spec.env.items():
            environment[name] = Template(value).safe_substitute(os.environ)
        if spec.language.lower().startswith("python") or "jupyterlab_etude.kernel" in spec.argv:
            python = _python_of(spec)
    return Launch([*python, "-c", START], environment)


def _python_of(spec: KernelSpec) -> list[str]:
    """All that stands before the kernel's module, which may be a wrapper such as `uv run`."""
    words = [
        word.replace("{prefix}", sys.prefix).replace("{resource_dir}", spec.resource_dir)
        for word in spec.argv
    ]
    modules = [at for at, word in enumerate(words) if at and word == "-m"]
    if modules:
        program, *options = words[: modules[-1]]
    elif words and re.match(r"python|pypy", Path(words[0]).name, re.IGNORECASE):
        program, options = words[0], []
    else:
        message = f'Etude cannot tell which Python the kernel "{spec.display_name}" starts.'
        raise Refusal(422, "unknown-python", message)
    return [sys.executable if program in OWN_NAMES else program, *options]
