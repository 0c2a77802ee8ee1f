"""Keeps a process to some folders, where the kernel has Landlock."""

import contextlib
import os
import struct
from collections.abc import Iterable

from .linux import call

CREATE_RULESET, ADD_RULE, RESTRICT_SELF = 444, 445, 446
ASK_VERSION = PATH_BENEATH = 1
EXECUTE, WRITE_FILE, READ_FILE, READ_DIR, TRUNCATE = 1, 2, 4, 8, 1 << 14
FOR_FILES = EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE
SOCKETS_AND_SIGNALS = 3


def keep_to(readable: Iterable[str], writable: Iterable[str]) -> None:
    try:
        version = call("syscall", CREATE_RULESET, None, 0, ASK_VERSION)
    except OSError:
        return
    # Versions 2 and 3 each added a right.
    everything = (1 << (12 + min(version, 3))) - 1
    handled = struct.pack("QQQ", everything, 0, SOCKETS_AND_SIGNALS if version >= 6 else 0)
    ruleset = call("syscall", CREATE_RULESET, handled, len(handled), 0)
    for paths, rights in ((readable, EXECUTE | READ_FILE | READ_DIR), (writable, everything)):
        for path in paths:
            with contextlib.suppress(FileNotFoundError):
                place = os.open(path, os.O_PATH)
                rule = struct.pack(
                    "=Qi", rights & (-1 if os.path.isdir(path) else FOR_FILES), place
                )
                call("syscall", ADD_RULE, ruleset, PATH_BENEATH, rule, 0)
                os.close(place)
    call("syscall", RESTRICT_SELF, ruleset, 0)
    os.close(ruleset)
