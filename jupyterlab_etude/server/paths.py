"""Keeps the paths in requests inside the server's root folder."""

import re
from pathlib import Path

from jupyter_core.paths import is_hidden

from .refusal import Refusal


def inside_root(root: str, path: str, *, allow_hidden: bool) -> Path:
    """The place on disk of a contents path. Its folder must exist; the file itself need not."""
    steps = [step for step in path.split("/") if step not in ("", ".")]
    outside = Refusal(403, "outside-root", f"{path} is outside the server's root folder.")
    if ".." in re.split(r"[/\\]", path):
        raise outside
    base = Path(root).resolve()
    place = base.joinpath(*steps)
    folder = place.parent if steps else base
    try:
        # The folder too, since a link in a folder outside could lead back in.
        if not all(one.resolve().is_relative_to(base) for one in (place, folder)):
            raise outside
        is_found = folder.is_dir() and (allow_hidden or not is_hidden(str(place), str(base)))
    except (OSError, RuntimeError, ValueError):
        is_found = False
    if not is_found:
        raise Refusal(404, "no-such-path", f"{path} was not found on the server.")
    return place
