"""Makes this process ready for a lesson's code."""

import os
import sys

from .channel import Channel
from .guest import Guest
from .shell import Shell
from .streams import Console


def start_guest(channel: Channel, module_folders: list[str]) -> Guest:
    # As in IPython: after the standard library, so that a `random.py` there breaks nothing.
    packages = [at for at, path in enumerate(sys.path) if path.endswith("-packages")]
    place = packages[0] if packages else len(sys.path)
    sys.path[place:place] = module_folders
    if sys.path[0] == os.getcwd():
        del sys.path[0]
    sys.argv = [""]
    console = Console(channel)
    return Guest(channel, console, Shell.start(console))
