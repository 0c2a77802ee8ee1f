"""Most of a fork's time goes on copying the pages that it writes to. This makes them fewer."""

import gc
from collections.abc import Callable
from functools import partial

STEP, LARGEST, BYTES_HEADER = 16, 512, 33
#: Blocks that lie side by side for this long come from a new pool.
FRESH_BYTES = 8192
MAX_PLUGS = 50_000

_plugs: list[object] = []


def settle_heap() -> None:
    gc.collect()
    _plug(STEP, object)
    _plug(2 * STEP, partial(complex, 0, 1))
    for size in range(3 * STEP, LARGEST + 1, STEP):
        _plug(size, partial(bytes, size - BYTES_HEADER))
    # The collector would write to every object.
    gc.freeze()


def _plug(size: int, make: Callable[[], object]) -> None:
    """Fills the gaps between old objects, or each new one would land on a page of its own."""
    run = last = 0
    for _ in range(MAX_PLUGS):
        _plugs.append(plug := make())
        run = run + size if 0 < id(plug) - last <= 4 * size else 0
        last = id(plug)
        if run >= FRESH_BYTES:
            return
