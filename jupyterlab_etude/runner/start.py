"""Makes this process ready for a lesson's code."""

import os

from .channel import Channel
from .guest import Guest
from .modules import place_modules
from .shell import Shell
from .streams import Console


def start_guest(channel: Channel, module_folders: list[str]) -> Guest:
    # Arrow's own allocator holds pages that every fork would have to copy.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    place_modules(module_folders)
    console = Console(channel)
    return Guest(channel, console, Shell.start(console))
