"""Times each machine against its targets: `python -m tests.benchmarks.speed [MACHINE ...]`. It needs a display."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import count

TARGETS = {
    "evaluation (ms)": 15,
    "edit to repaint (ms)": 50,
    "PDF (ms)": 1500,
    "first paint (ms)": 1000,
    "memory (MB)": 300,
}


def median_ms(work, repeats):
    times = []
    for _repeat in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def in_window(name):
    """Runs in a process of its own, and prints the time of the first paint, the edit's time and the peak memory."""
    from PySide6.QtCore import QEvent, QObject, QTimer

    from engine import open_design
    from gui.application import started_application
    from gui.preferences import Preferences
    from gui.window import Window

    application, design = started_application(), open_design(name)
    window = Window(Preferences(), design, design)
    tab, painted = window.workspace.tab, []

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Paint:  # the timer fires once the whole window has been painted
                QTimer.singleShot(0, lambda: painted.append(time.time()))
            return False

    tab.drawings[0].installEventFilter(Watcher(window))
    tab.painted.disconnect()
    window.show()
    while not painted:
        application.processEvents()
    for chart in tab.charts:
        chart.start()
    while not tab.derivation.shown_id:
        application.processEvents()
        time.sleep(0.002)
    key, edits = design.machine.load_key, count(1)
    load, unit = float(tab.document.evaluation.inputs.values[key]), design.declarations[key].quantity.si

    def edit():
        before = len(painted)
        tab.document.type_in(key, f"{load * (1 - next(edits) / 1000):.6g} {unit}")
        while len(painted) == before:
            application.processEvents()

    print(painted[0], median_ms(edit, 40), peak_megabytes(), flush=True)
    os._exit(0)


def peak_megabytes():
    import resource  # not on Windows

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def measure(name):
    from engine import evaluate, open_design

    design, runs = open_design(name), []
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | {"LIFTWRIGHT_HOME": home}
        for _run in range(3):
            start, script = time.time(), f"from tests.benchmarks.speed import in_window; in_window({name!r})"
            painted, edit, memory = map(
                float, subprocess.check_output([sys.executable, "-c", script], env=environment, timeout=60).split()
            )
            runs.append((1000 * (painted - start), edit, memory))
        report = [sys.executable, "main.py", "report", name, "-o", f"{home}/sheet.pdf"]
        sheet = median_ms(lambda: subprocess.run(report, check=True, capture_output=True, env=environment), 3)
    first_paint, edit, memory = (statistics.median(column) for column in zip(*runs, strict=True))
    return median_ms(lambda: evaluate(design), 100), edit, sheet, first_paint, memory


def main():
    from engine.machines import machines

    print("| Machine | " + " | ".join(TARGETS) + " |\n| Target | " + " | ".join(map(str, TARGETS.values())) + " |")
    for name in sys.argv[1:] or machines():
        figures = zip(measure(name), TARGETS.values(), strict=True)
        print(f"| {name} | " + " | ".join(f"{got:.0f}{' (over)' * (got > most)}" for got, most in figures) + " |")


if __name__ == "__main__":
    main()
