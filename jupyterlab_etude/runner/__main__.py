"""Serves the engine on descriptor 3. The one argument is the notebook's folder."""

import os
import sys

from .channel import DESCRIPTOR, Channel
from .forking import serve_forks
from .hazards import descriptors
from .start import start_guest


def main(notebook_folder: str) -> None:
    if sys.platform == "linux":
        # Whatever leaked in from the kernel's ancestors would look like a reason not to fork.
        for descriptor in filter(os.get_inheritable, list(descriptors(DESCRIPTOR))):
            os.close(descriptor)

    channel = Channel(DESCRIPTOR)
    guest = start_guest(channel, ["", notebook_folder])
    while True:
        guest.rehearse()
        # The guest returns when it has been frozen; only a fork gets to serve again.
        guest.serve()
        serve_forks(channel, guest)


main(sys.argv[1])
