"""`liftwright self-test --window`: shows every machine's pages and charts, and looks at the pixels."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator

import numpy as np
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtGui import QColor, QImage
from PySide6.QtWidgets import QWidget

from engine.commands.arguments import FAILED, PASSED
from engine.machines import machines
from gui.machine_tab import MachineTab
from gui.window import Window

_PATIENCE_SECONDS = 60
_FEWEST_PIXELS = 30
_COLOUR_TOLERANCE = 40


def tour(window: Window) -> int:
    errors: list[object] = []
    sys.excepthook = lambda _kind, error, _trace: errors.append(repr(error))
    window.show()
    _wait_until(lambda: window.workspace.tab.was_painted)
    print("The window is painted.", flush=True)
    for machine_id in machines():
        window.workspace.show_machine(machine_id)
        faults = list(_faults(window.workspace.tab))
        print(f"{machine_id}: {'; '.join(faults) or 'every page and chart is drawn'}", flush=True)
        errors += faults
    for error in errors:
        print(error, file=sys.stderr)
    return FAILED if errors else PASSED


def _faults(tab: MachineTab) -> Iterator[str]:
    colours, chart = tab.document.preferences.palette, tab.charts[0]
    if not _wait_until(lambda: bool(tab.derivation.shown_id and chart.plot)) or not chart.plot:
        yield "the worst check is not typeset"
        return
    for page in range(tab.pages.count()):
        tab.pages.setCurrentIndex(page)
        if not _shows(tab.pages.currentWidget(), (colours.ink, colours.muted)):
            yield f"the page {tab.pages.tabText(page)} is empty"
    for number in range(chart.title.count()):
        chart.title.setCurrentIndex(number)
        if not _shows(chart.plot.widget, (*colours.curves[:4], *colours.fills)):
            yield f"the chart {chart.title.currentText()} has no curve"


def _shows(widget: QWidget, colours: Iterable[str]) -> bool:
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGBX8888)
    pixels = np.frombuffer(image.constBits(), np.uint8).reshape(-1, 4)[:, :3].astype(np.int16)
    wanted = [(colour.red(), colour.green(), colour.blue()) for colour in map(QColor, colours)]
    return sum(int((abs(pixels - colour).max(axis=1) < _COLOUR_TOLERANCE).sum()) for colour in wanted) >= _FEWEST_PIXELS


def _wait_until(condition: Callable[[], bool]) -> bool:
    deadline, loop = time.monotonic() + _PATIENCE_SECONDS, QEventLoop()
    while not condition() and time.monotonic() < deadline:
        QTimer.singleShot(1, loop.quit)
        loop.exec()
    return condition()
