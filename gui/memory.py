"""Keeps the window's memory flat over a long day's work."""

import ctypes
import gc
import sys

from PySide6.QtCore import QObject, QTimer

_EVERY_MS, _COLLECT_ABOVE = 1500, 20_000
_M_ARENA_MAX = -8


def manage_memory(owner: QObject) -> None:
    # Left to itself, Python may collect a widget on a worker's thread, which crashes Qt.
    gc.disable()
    gc.freeze()
    # glibc gives each thread a heap of its own, and keeps each at the largest size that it has had.
    library = ctypes.CDLL(None) if sys.platform == "linux" else None
    glibc = library if hasattr(library, "malloc_trim") else None
    if glibc:
        glibc.mallopt(_M_ARENA_MAX, 1)

    def tidy() -> None:
        if gc.get_count()[0] > _COLLECT_ABOVE:
            gc.collect()
        if glibc:
            glibc.malloc_trim(0)

    timer = QTimer(owner, interval=_EVERY_MS)
    timer.timeout.connect(tidy)
    timer.start()
