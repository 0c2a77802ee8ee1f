"""Prints, as JSON, what this Python needs to see of the machine."""

import json
import os
import site
import sys
from pathlib import Path


def main() -> None:
    prefixes = {Path(sys.prefix), Path(sys.base_prefix), Path(sys.base_exec_prefix)}
    # Not a prefix itself: a virtual environment may have been made in the course's folder.
    parts = ("bin", "lib", "lib64", "share", "pyvenv.cfg")
    installed = [prefix / part for prefix in prefixes for part in parts]
    installed.append(Path(__file__).parents[2])
    program = Path(sys.executable)
    while program.is_symlink():
        program = Path(os.path.normpath(program.parent / program.readlink()))
        installed.append(program)

    # Of a project that is installed in place, the modules and nothing beside them.
    loose: list[Path] = []
    for entry in map(Path, sys.path[1:]):
        if entry.name.endswith("-packages") or entry.is_file():
            installed.append(entry)
        elif not any(entry.is_relative_to(one) for one in installed):
            loose += [*entry.glob("*.py"), *(one.parent for one in entry.glob("*/__init__.py"))]

    survey = {
        "program": sys.executable,
        "userBase": site.getuserbase(),
        "installed": list(map(str, installed)),
        "loose": list(map(str, loose)),
        "samples": [json.__file__, __file__],
    }
    json.dump(survey, sys.stdout)


main()
