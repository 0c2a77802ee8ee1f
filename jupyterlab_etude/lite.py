"""Runs `jupyter lite` for `etude site`, without the addons that other packages bring."""

import runpy
import sys
from importlib.metadata import entry_points


def main() -> None:
    for addon in entry_points(group="jupyterlite.addon.v0"):
        if not addon.module.startswith("jupyterlite_core."):
            sys.argv.append(f"--disable-addons={addon.name}")
    runpy.run_module("jupyterlite_core", run_name="__main__")


if __name__ == "__main__":
    main()
