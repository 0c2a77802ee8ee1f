"""Prints, as JSON, the installed packages that provide the modules named, with their versions."""

import json
import sys
from collections.abc import Iterable
from importlib.metadata import distributions


def providers(modules: Iterable[str]) -> dict[str, str]:
    """Not `packages_distributions`, which in Python 3.10 misses NumPy, pandas and many more."""
    wanted = set(modules) - set(sys.stdlib_module_names) - {"jupyterlab_etude"}
    found: dict[str, str] = {}
    for package in distributions() if wanted else ():
        record = (package.read_text("RECORD") or "").splitlines()
        tops = {line.partition("/")[0].partition(".")[0] for line in record if ".py," in line}
        tops.update((package.read_text("top_level.txt") or "").split())
        if wanted & tops:
            # A local version, as in 2.1+cpu, is not on PyPI.
            found.setdefault(package.name, package.version.partition("+")[0])
    return dict(sorted(found.items()))


if __name__ == "__main__":
    print(json.dumps(providers(sys.argv[1:])))
