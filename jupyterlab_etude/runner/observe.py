"""Calls a function on copies of its arguments, and reports what became of both."""

import asyncio
import inspect
import sys
from collections.abc import AsyncIterator, Coroutine, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from typing import Any

from .browser.event_loop import run_nested
from .cells import Cells
from .channel import Message
from .copies import CannotCopy, copy_arguments
from .seeds import Seeds
from .values import Keywords, Link, describe

# A generator may never end, so it is known by its start.
MAX_YIELDED = 1000


def observe(
    command: Message, link: Link, variables: Mapping[str, Any], cells: Cells, seeds: Seeds
) -> Message:
    try:
        args = copy_arguments(command["args"], link, variables)
    except CannotCopy as refusal:
        return {"value": describe(str(refusal), link.handles)}
    keywords = args.pop() if args and isinstance(args[-1], Keywords) else {}
    seeds.reseed(command["seed"])
    position = seeds.position()

    result = variables[command["name"]](*args, **keywords)
    yielded = inspect.isasyncgen(result)
    promised = yielded or inspect.iscoroutine(result)
    if promised:
        result = _wait_for(_first_of(result) if yielded else result, cells)
    if isinstance(result, Iterator):
        result, yielded = list(islice(result, MAX_YIELDED)), True
    return {
        "value": describe([result, yielded, *args, *keywords.values()], link.handles),
        "promised": promised,
        "usedRandom": position != seeds.position(),
    }


async def _first_of(iterator: AsyncIterator[object]) -> list[object]:
    items = []
    async for item in iterator:
        items.append(item)
        if len(items) == MAX_YIELDED:
            break
    return items


def _wait_for(coroutine: Coroutine[Any, Any, object], cells: Cells) -> object:
    if cells.can_wait:
        return cells.wait_for(coroutine)
    # The check itself awaits, so this thread's loop is taken.
    if sys.platform == "emscripten":
        return run_nested(coroutine)
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(asyncio.run, coroutine).result()
