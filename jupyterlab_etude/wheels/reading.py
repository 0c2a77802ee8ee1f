"""Reads a file or an address, within limits."""

from http.client import HTTPException
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request, urlopen

MAX_MEGABYTES = 200
PATIENCE_SECONDS = 30

Place = Path | str


class Unusable(Exception):
    """The source is at fault as a whole. The message is a sentence for the author."""


def is_address(text: str) -> bool:
    return text.lower().startswith(("http://", "https://"))


def read(place: Place) -> tuple[bytes, str] | None:
    """The content and, after redirects, where it was. None when there is nothing there."""
    limit = MAX_MEGABYTES * 2**20
    try:
        if isinstance(place, Path):
            with place.open("rb") as file:
                content, found = file.read(limit + 1), str(place)
        elif is_address(place):
            request = Request(place, headers={"Accept": "text/html, */*;q=0.1"})
            with urlopen(request, timeout=PATIENCE_SECONDS) as response:
                content, found = response.read(limit + 1), response.url
        else:
            raise Unusable(f"The index links to {place}, which is no web address.")
    except (OSError, HTTPException, ValueError) as error:
        # Object stores say 403 of a file that they do not have.
        is_absent = isinstance(error, HTTPError) and error.code in (403, 404)
        if is_absent or isinstance(error, FileNotFoundError):
            return None
        raise Unusable(f"{place} could not be read: {error}") from error
    if len(content) > limit:
        raise Unusable(f"{place} is over the limit of {MAX_MEGABYTES} MB.")
    return content, found
