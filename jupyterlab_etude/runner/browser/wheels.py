"""Unpacks a site's package when it is first imported, so that an unused one costs nothing."""

import io
import re
import site
import sys
import zipfile
from collections.abc import Callable, Mapping, Sequence
from typing import Any

SHARED_LIBRARIES = "/usr/lib"
LIBRARY_DATA = re.compile(r"^[^/]+\.data/(purelib|platlib)/")


class Wheels:
    def __init__(self, wheels: Sequence[Mapping[str, Any]], read: Callable[[str], bytes]) -> None:
        self._packed = {wheel["name"]: wheel for wheel in wheels}
        self._read = read
        sys.meta_path.insert(0, self)

    def find_spec(self, name: str, path: object, target: object = None) -> None:
        """Leaves the finding to Python."""
        for wheel in list(self._packed.values()):
            if name in wheel["imports"]:
                self._unpack(wheel["name"])

    def _unpack(self, name: str) -> None:
        if not (wheel := self._packed.pop(name, None)):
            return
        folder = site.getsitepackages()[0] if wheel["file"].endswith(".whl") else SHARED_LIBRARIES
        with zipfile.ZipFile(io.BytesIO(self._read(name))) as archive:
            for entry in archive.infolist():
                entry.filename = LIBRARY_DATA.sub("", entry.filename)
                if entry.filename:
                    archive.extract(entry, folder)
        sys.path_importer_cache.pop(folder, None)
        for needed in wheel["depends"]:
            self._unpack(needed)
