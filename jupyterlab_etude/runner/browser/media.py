"""The classes of `IPython.display` that wrap text or a picture."""

import html
import os
from pathlib import Path
from typing import Any

IMAGE_TYPES = {b"\xff\xd8": "image/jpeg", b"GI": "image/gif"}


class _Media:
    kind: str

    def __init__(self, data: Any = None, *, filename: str | None = None) -> None:
        if isinstance(data, str | Path) and os.path.isfile(data):
            filename = str(data)
        self.data = self._read(Path(filename)) if filename else data

    def _read(self, path: Path) -> Any:
        return path.read_text()

    def _repr_mimebundle_(self, **_: object) -> Any:
        return {self.kind: self.data}

    def __repr__(self) -> str:
        return f"<IPython.core.display.{type(self).__name__} object>"


class HTML(_Media):
    kind = "text/html"


class Markdown(_Media):
    kind = "text/markdown"


class Latex(_Media):
    kind = "text/latex"


class SVG(_Media):
    kind = "image/svg+xml"


class JSON(_Media):
    kind = "application/json"


class Math(_Media):
    def _repr_mimebundle_(self, **_: object) -> Any:
        return {"text/latex": f"$\\displaystyle {self.data.strip('$')}$"}


class Image(_Media):
    def __init__(
        self,
        data: Any = None,
        url: str | None = None,
        filename: str | None = None,
        width: int | None = None,
        height: int | None = None,
        **_: object,
    ) -> None:
        if isinstance(data, str) and data.startswith(("http:", "https:")):
            url = data
        elif isinstance(data, str | Path):
            filename = str(data)
        super().__init__(data, filename=filename)
        self.url = url
        self._size = {name: size for name, size in (("width", width), ("height", height)) if size}

    def _read(self, path: Path) -> Any:
        return path.read_bytes()

    def _repr_mimebundle_(self, **_: object) -> Any:
        if self.url:
            fields = {"src": self.url, **self._size}.items()
            attributes = " ".join(f'{name}="{html.escape(str(text))}"' for name, text in fields)
            return {"text/html": f"<img {attributes}/>"}
        kind = IMAGE_TYPES.get(bytes(self.data[:2]), "image/png")
        return {kind: self.data}, {kind: self._size}
