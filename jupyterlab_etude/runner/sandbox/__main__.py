"""The process that all of one grader's sessions are forked from. Its argument is JSON."""

import contextlib
import json
import os
import sys

from .account import Account
from .namespaces import Namespaces
from .seccomp import forbid_system_calls
from .walls import Settings, Walls


def keep_to_one_core(seat: dict[str, int]) -> None:
    """A fork is cheaper on its parent's core. With fewer graders than cores, the system chooses."""
    cores = sorted(os.sched_getaffinity(0))
    if len(cores) == seat["of"]:
        os.sched_setaffinity(0, {cores[seat["index"] % len(cores)]})
        # Or it would push the engine aside on waking, and leave the other cores without work.
        with contextlib.suppress(OSError):
            os.sched_setscheduler(0, os.SCHED_BATCH, os.sched_param(0))


def main(settings: Settings) -> None:
    # Whatever the grader's ancestors left open would be a way out. The channel is number 3.
    os.closerange(4, max(map(int, os.listdir("/proc/self/fd"))) + 1)
    walls: Walls = Account(settings) if "account" in settings else Namespaces(settings)
    forbid_system_calls()

    # Only now, because a process with threads cannot enter a user namespace.
    from ..channel import DESCRIPTOR, Channel
    from .forker import Forker

    channel = Channel(DESCRIPTOR)
    if not settings["python"]:
        Forker(channel, walls, settings["socket"]).serve()
        return

    from ..start import start_guest

    if "seat" in settings:
        keep_to_one_core(settings["seat"])
    guest = start_guest(channel, [""])
    while True:
        guest.rehearse_for_many()
        Forker(channel, walls, settings["socket"]).serve()
        guest.serve()


try:
    main(json.loads(sys.argv[1]))
except OSError as error:
    print(error, file=sys.__stderr__)
    sys.exit(1)
