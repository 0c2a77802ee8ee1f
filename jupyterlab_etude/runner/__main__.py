"""Serves the engine on descriptor 3. The one argument is the notebook's folder."""

import os
import sys

from .channel import Channel
from .forking import serve_forks
from .guest import Guest
from .hazards import descriptors
from .shell import Shell
from .streams import Console

CHANNEL_DESCRIPTOR = 3


def main(notebook_folder: str) -> None:
    # As in IPython: after the standard library, so that a `random.py` there breaks nothing.
    packages = [at for at, path in enumerate(sys.path) if path.endswith("-packages")]
    place = packages[0] if packages else len(sys.path)
    sys.path[place:place] = ["", notebook_folder]
    if sys.path[0] == os.getcwd():
        del sys.path[0]
    sys.argv = [""]

    if sys.platform == "linux":
        # Whatever leaked in from the kernel's ancestors would look like a reason not to fork.
        for descriptor in filter(os.get_inheritable, list(descriptors(CHANNEL_DESCRIPTOR))):
            os.close(descriptor)

    channel = Channel(CHANNEL_DESCRIPTOR)
    console = Console(channel)
    guest = Guest(channel, console, Shell.start(console))
    while True:
        # The guest returns when it has been frozen; only a fork gets to serve again.
        guest.serve()
        serve_forks(channel, guest)


main(sys.argv[1])
