"""Forbids the network, and whatever outlives a process or looks into another."""

import ctypes
import errno
import os
import struct

from .linux import SET_NO_NEW_PRIVS, SET_SECCOMP, prctl

MACHINES = ("x86_64", "aarch64")
AUDIT_ARCH = (0xC000003E, 0xC00000B7)
SOCKET = (41, 198)
FORBIDDEN = {
    "shmget": (29, 194),
    "semget": (64, 190),
    "msgget": (68, 186),
    "mq_open": (240, 180),
    "add_key": (248, 217),
    "request_key": (249, 218),
    "keyctl": (250, 219),
    "ptrace": (101, 117),
    "process_vm_readv": (310, 270),
    "process_vm_writev": (311, 271),
    "pidfd_getfd": (438, 438),
    "perf_event_open": (298, 241),
    "bpf": (321, 280),
    "userfaultfd": (323, 282),
    # It can open sockets by itself.
    "io_uring_setup": (425, 425),
    # Their memory would count against no limit.
    "memfd_create": (319, 279),
    "memfd_secret": (447, 447),
}

LOAD, IF_EQUAL, IF_AT_LEAST, RETURN = 0x20, 0x15, 0x35, 0x06
NUMBER, ARCH, FIRST_ARGUMENT = 0, 4, 16
ALLOW, FAIL = 0x7FFF0000, 0x50000
FIRST_X32_CALL = 0x40000000
AF_UNIX = 1
FILTER_MODE = 2


def forbid_system_calls() -> None:
    machine = os.uname().machine
    if machine not in MACHINES:
        raise OSError(f"The sandbox runs on {' and '.join(MACHINES)}, not on {machine}.")
    at = MACHINES.index(machine)
    absent = (RETURN, 0, 0, FAIL | errno.ENOSYS)
    # Each step is an operation, how many steps to skip if true and if false, and a value.
    steps = [(LOAD, 0, 0, ARCH), (IF_EQUAL, 1, 0, AUDIT_ARCH[at]), absent]
    steps += [(LOAD, 0, 0, NUMBER), (IF_AT_LEAST, 0, 1, FIRST_X32_CALL), absent]
    for numbers in FORBIDDEN.values():
        steps += [(IF_EQUAL, 0, 1, numbers[at]), absent]
    steps += [
        (IF_EQUAL, 0, 3, SOCKET[at]),
        (LOAD, 0, 0, FIRST_ARGUMENT),
        (IF_EQUAL, 1, 0, AF_UNIX),
        (RETURN, 0, 0, FAIL | errno.EACCES),
        (RETURN, 0, 0, ALLOW),
    ]
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *step) for step in steps))
    prctl(SET_NO_NEW_PRIVS, 1)
    prctl(SET_SECCOMP, FILTER_MODE, struct.pack("HP", len(steps), ctypes.addressof(code)))
