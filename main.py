"""Opens the Liftwright window, or runs a command."""

import argparse
import gc
import os
import sys


def _open_window(options: argparse.Namespace) -> int:
    from gui.launch import launch  # commands must run where Qt cannot load

    return launch(options)


def main() -> int:
    gc.set_threshold(100_000)  # loading and calculating make many objects and few cycles
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are too small to gain from more
    from engine import commands

    return commands.run(sys.argv[1:], _open_window)


if __name__ == "__main__":
    sys.exit(main())
