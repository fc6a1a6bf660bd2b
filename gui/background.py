"""Runs slow work off the window's thread. The work must touch no widget."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, QObject, Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from engine.calculation.text import _
from gui.preferences import Preferences

T = TypeVar("T")
_WORKERS = ThreadPoolExecutor(max_workers=3, thread_name_prefix="liftwright")
_POLL_MS = 8


class LatestJob(QObject):
    """Work that a newer request makes worthless: one runs at a time, and only the newest reports back."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._running: Future[Any] | None = None
        self._waiting: Callable[[], Any] | None = None
        self._report: Callable[[Any], None] | None = None
        # Polled, so that no worker ever calls into a Qt object that may be gone.
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def is_busy(self) -> bool:
        return self._report is not None

    def start(self, work: Callable[[], T], report: Callable[[T], None]) -> None:
        self._waiting, self._report = work, report
        self._timer.start()
        self._poll()

    def cancel(self) -> None:
        self._waiting = self._report = None

    def _poll(self) -> None:
        if self._running and not self._running.done():
            return
        finished, self._running = self._running, None
        if self._waiting:
            self._running, self._waiting = _WORKERS.submit(self._waiting), None
            return
        self._timer.stop()
        report, self._report = self._report, None
        if finished and report:
            report(finished.result())


def run_with_progress(parent: QWidget, preferences: Preferences, title: str, work: Callable[[], T]) -> T | None:
    """The work's result, or None if the user cancels. Its exceptions are raised here."""
    dialog = QProgressDialog(preferences.say(title), preferences.say(_("Cancel")), 0, 0, parent)
    dialog.setWindowTitle("Liftwright")
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    future, loop, timer = _WORKERS.submit(work), QEventLoop(), QTimer(interval=_POLL_MS)
    timer.timeout.connect(lambda: loop.quit() if future.done() else None)
    dialog.canceled.connect(loop.quit)
    timer.start()
    dialog.show()
    loop.exec()
    timer.stop()
    cancelled = dialog.wasCanceled() or not future.done()
    dialog.hide()
    dialog.deleteLater()
    return None if cancelled else future.result()
