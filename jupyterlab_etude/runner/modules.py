"""Lets a lesson's code import the modules beside its notebook."""

import os
import sys


def place_modules(folders: list[str]) -> None:
    # As in IPython: after the standard library, so that a `random.py` there breaks nothing.
    packages = [at for at, path in enumerate(sys.path) if path.endswith("-packages")]
    place = packages[0] if packages else len(sys.path)
    sys.path[place:place] = folders
    if sys.path[0] == os.getcwd():
        del sys.path[0]
    sys.argv = [""]
