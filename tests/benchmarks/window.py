"""Each machine's evaluation, repaint and sheet, and the window's memory: `python -m tests.benchmarks.window`.

It needs a display, and Linux for the memory. Each window is measured in a process of its own.
"""

import gc
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TARGETS = {"evaluation": 15, "edit to repaint": 50, "sheet": 1500, "report command": 1500, "first paint": 1000}
SCISSOR_TARGETS = TARGETS | {"evaluation": 100, "edit to repaint": 150}


def median_ms(work, repeats):
    times = []
    for _repeat in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


class Driver:
    def __init__(self, name):
        from engine import open_design
        from gui.application import started_application
        from gui.preferences import Preferences
        from gui.window import Window

        self.application, design = started_application(), open_design(name)
        self.window = Window(Preferences(), design, design)
        self.window.show()
        self.wait_until(lambda: self.window.workspace.tab.was_painted)
        self.painted_at = time.time()

    def wait_until(self, condition):
        while not condition():
            time.sleep(0.0005)
            self.application.processEvents()

    def show(self, name):
        self.window.workspace.show_machine(name)
        self.wait_until(lambda: self.window.workspace.tab.derivation.shown_id)

    def edit(self):
        """Types a new load, and returns when the drawing, the charts and the checks have been painted."""
        document = self.window.workspace.document
        machine = document.design.machine
        declaration = document.design.declarations[machine.load_key]
        load = float(document.evaluation.inputs.values[machine.load_key]) * 0.9995
        document.type_in(machine.load_key, f"{load:.6g} {declaration.quantity.si}")
        self.wait_until(lambda: not document.is_stale)
        self.application.processEvents()


def one_machine(name):
    driver = Driver(name)
    driver.show(name)
    print(driver.painted_at, median_ms(driver.edit, 40), flush=True)
    os._exit(0)


def first_sheet(name):
    """As after a click in the window: the program has started, and Typst has nothing in its cache."""
    from engine import open_design, write_sheet

    design = open_design(name)
    gc.set_threshold(100_000)
    print(median_ms(lambda: write_sheet(design, Path(os.environ["LIFTWRIGHT_HOME"]) / "sheet.pdf"), 1))


def resident_megabytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def memory():
    from engine.machines import machines

    driver = Driver("car_lift")
    for name in machines():
        driver.show(name)
    figures = [resident_megabytes()]
    for _round in range(4):
        for name in machines():
            driver.show(name)
            for edit in range(250 // len(machines())):
                driver.edit()
                if edit % 10 == 0:  # as in a pause, which lets the working be typeset
                    driver.wait_until(lambda: driver.window.workspace.tab.derivation.is_current)
        figures.append(resident_megabytes())
    print(*figures, flush=True)
    os._exit(0)


def in_own_process(call):
    with tempfile.TemporaryDirectory() as home:
        command = [sys.executable, "-c", f"from tests.benchmarks.window import *; {call}"]
        output = subprocess.check_output(command, env=os.environ | {"LIFTWRIGHT_HOME": home}, timeout=300)
    return [float(figure) for figure in output.split()]


def measure(name):
    from engine import evaluate, open_design

    design, runs = open_design(name), []
    for _run in range(3):
        start, (painted, edit) = time.time(), in_own_process(f"one_machine({name!r})")
        runs.append((1000 * (painted - start), edit))
    first_paint, edit = (statistics.median(column) for column in zip(*runs, strict=True))
    with tempfile.TemporaryDirectory() as folder:
        report = [sys.executable, "main.py", "report", name, "-o", f"{folder}/sheet.pdf"]
        command = median_ms(lambda: subprocess.run(report, check=True, capture_output=True), 5)
    sheet = statistics.median(in_own_process(f"first_sheet({name!r})")[0] for _run in range(5))
    return median_ms(lambda: evaluate(design), 100), edit, sheet, command, first_paint


def main():
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as in main.py
    from engine.machines import machines

    gc.set_threshold(100_000)  # as in main.py
    print(f"| Milliseconds (target) | {' | '.join(TARGETS)} |")
    for name in sys.argv[1:] or machines():
        figures = zip(measure(name), (SCISSOR_TARGETS if name == "scissor_platform" else TARGETS).values(), strict=True)
        print(f"| {name} | {' | '.join(f'{measured:.0f} ({target})' for measured, target in figures)} |", flush=True)
    if not sys.argv[1:]:
        figures = ", ".join(f"{figure:.0f}" for figure in in_own_process("memory()"))
        print(f"Memory with all tabs open, then after each 250 of 1000 edits: {figures} MB (target 300)")


if __name__ == "__main__":
    main()
