"""The `etude` command."""

import sys

from . import node


def main() -> None:
    node.run("cli", sys.argv[1:])
