"""Opens the Liftwright window, or runs a command."""

import argparse
import sys

from engine import commands


def _open_window(options: argparse.Namespace) -> int:
    from gui.launch import launch  # commands must run where Qt cannot load

    return launch(options)


def main() -> int:
    return commands.run(sys.argv[1:], _open_window)


if __name__ == "__main__":
    sys.exit(main())
