"""The built executable's size and start, beside an empty window's: `python -m tests.benchmarks.executable`."""

import statistics
import subprocess
import sys
import time

from engine.paths import ROOT

BUNDLE = ROOT / "dist" / "liftwright"
EMPTY_WINDOW = """
import os
import pyqtgraph
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

class Plot(pyqtgraph.PlotWidget):
    def paintEvent(self, event):
        super().paintEvent(event)
        QTimer.singleShot(0, lambda: (print("painted", flush=True), os._exit(0)))

application = QApplication([])
plot = Plot()
plot.resize(1366, 768)
plot.show()
application.exec()
"""


def ms_to_first_line(*command):
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        line, elapsed = process.stdout.readline(), time.perf_counter() - start
        process.kill()
    assert "painted" in line, line
    return 1000 * elapsed


def main():
    if not BUNDLE.exists():
        print("No executable is built: run python tools/build_executable.py")
        return
    commands = ((BUNDLE / "liftwright", "self-test", "--window"), (sys.executable, "-c", EMPTY_WINDOW))
    runs = [[ms_to_first_line(*command) for command in commands] for _run in range(7)]
    ours, empty = (statistics.median(times) for times in zip(*runs, strict=True))
    size = sum(path.lstat().st_size for path in BUNDLE.rglob("*")) / 1e6
    print(f"Executable's first paint: {ours:.0f} ms (target 1000)")
    print(f"Empty PySide6 and pyqtgraph window: {empty:.0f} ms; ratio {ours / empty:.2f} (target 1.5)")
    print(f"Bundle: {size:.0f} MB (target 300)")


if __name__ == "__main__":
    main()
