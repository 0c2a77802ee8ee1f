"""Finds the `etude` that belongs to a kernel, so that exercises see that kernel's packages."""

import os
import re
import sys
from collections.abc import Sequence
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
R_PROGRAM = re.compile(r"(R|Rscript)(\.exe)?")


@dataclass(frozen=True)
class Launch:
    command: list[str]
    environment: dict[str, str]
    #: What an R kernel's R is started by, such as `conda run`. The command begins with it.
    wrapper: Sequence[str] = ()


def launch_for(spec: KernelSpec | None) -> Launch:
    environment = dict(os.environ)
    python = [sys.executable]
    wrapper: list[str] = []
    if spec is not None:
        for name, value in spec.env.items():
            environment[name] = Template(value).safe_substitute(os.environ)
        if spec.language.lower().startswith("python") or "jupyterlab_etude.kernel" in spec.argv:
            python = _python_of(spec)
        elif spec.language.lower() == "r" and (started := _up_to_r(spec)):
            *wrapper, r = started
            if "ETUDE_R" not in spec.env:
                environment["ETUDE_R"] = r
    return Launch([*wrapper, *python, "-c", START], environment, wrapper)


def _words_of(spec: KernelSpec) -> list[str]:
    return [
        word.replace("{prefix}", sys.prefix).replace("{resource_dir}", spec.resource_dir)
        for word in spec.argv
    ]


def _up_to_r(spec: KernelSpec) -> list[str]:
    """The kernel's R, after whatever starts it. Empty if its command names none."""
    words = _words_of(spec)
    # The last, since a wrapper may be told of an environment that is called R.
    places = [at for at, word in enumerate(words) if R_PROGRAM.fullmatch(Path(word).name)]
    if not places:
        return []
    program, *rest = words[: places[-1] + 1]
    return [sys.executable if program in OWN_NAMES else program, *rest]


def _python_of(spec: KernelSpec) -> list[str]:
    """All that stands before the kernel's module, which may be a wrapper such as `uv run`."""
    words = _words_of(spec)
    modules = [at for at, word in enumerate(words) if at and word == "-m"]
    if modules:
        program, *options = words[: modules[-1]]
    elif words and re.match(r"python|pypy", Path(words[0]).name, re.IGNORECASE):
        program, options = words[0], []
    else:
        message = f'Etude cannot tell which Python the kernel "{spec.display_name}" starts.'
        raise Refusal(422, "unknown-python", message)
    return [sys.executable if program in OWN_NAMES else program, *options]
