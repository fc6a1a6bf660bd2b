"""The frame that every study shares: a verdict on top, and progress and buttons below."""

from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError
from typing import TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QPushButton, QTextBrowser, QWidget

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.studies.progress import Progress
from engine.views.table import Table
from gui.background import LatestJob
from gui.document import Document
from gui.results.table_view import table_html
from gui.theme import MARKS
from gui.widgets import column, plain_label, row

T = TypeVar("T")
GOOD, DOUBTFUL, BAD = range(3)
_PROGRESS_MS, _MARGIN = 80, 40


def table_page() -> QTextBrowser:
    page = QTextBrowser(openLinks=False)
    page.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return page


class _Watch:
    """Shared with the worker, which stops at its next report once it is told to."""

    def __init__(self) -> None:
        self.share, self.is_stopped = 0.0, False

    def __call__(self, share: float) -> None:
        if self.is_stopped:
            raise CancelledError
        self.share = max(self.share, share)


class StudyDialog(QDialog):
    """Its work starts by itself, and again whenever a setting changes."""

    def __init__(self, parent: QWidget, document: Document, title: str, size: tuple[int, int]) -> None:
        super().__init__(parent)
        self.document, self.preferences, self.say = document, document.preferences, document.preferences.say
        self.setWindowTitle(self.say(title))
        self._job, self._watch = LatestJob(self), _Watch()
        self.progress = QProgressBar()
        self.progress.setMinimumWidth(260)
        self._ticks = QTimer(self, interval=_PROGRESS_MS)
        self._ticks.timeout.connect(lambda: self.progress.setValue(round(100 * self._watch.share)))
        self.verdict, self.body, footer = plain_label(wrap=True), QWidget(), QWidget()
        self.close_button = QPushButton(autoDefault=False)
        self.close_button.clicked.connect(self.reject)
        self._buttons = row(footer, self.progress, spacing=6)
        self._buttons.addStretch()
        self._buttons.addWidget(self.close_button)
        column(self, self.verdict, self.body, footer, margin=10, spacing=8).setStretch(1, 1)
        self._set_busy(False)
        room = parent.window().size()
        self.resize(min(size[0], room.width() - _MARGIN), min(size[1], room.height() - _MARGIN))

    @property
    def is_busy(self) -> bool:
        return self._job.is_busy

    def add_button(self, text: str, act: Callable[[], object], *, default: bool = False) -> QPushButton:
        button = QPushButton(self.say(text), autoDefault=False)
        self._buttons.insertWidget(self._buttons.count() - 1, button)
        button.setDefault(default)
        button.clicked.connect(lambda: act())
        return button

    def start(self, work: Callable[[Progress], T], show: Callable[[T], None]) -> None:
        """`work` runs off the window's thread, so it must touch no widget."""
        self.stop()
        watch = self._watch = _Watch()

        def guarded() -> T | InputError:
            try:
                return work(watch)
            except InputError as error:
                return error

        self.tell(_("Calculating…"))
        self._set_busy(True)
        self._job.start(guarded, lambda outcome: self._finish(outcome, show))

    def stop(self) -> None:
        self._watch.is_stopped = True
        self._job.cancel()
        self._set_busy(False)

    def tell(self, text: str, grade: int | None = None) -> None:
        colours = self.preferences.palette
        colour = colours.muted if grade is None else colours.verdicts[grade]
        self.verdict.setStyleSheet(f"color: {colour}; font-size: 13px; font-weight: bold")
        self.verdict.setText(self.say(text) if grade is None else f"{MARKS[grade]}  {self.say(text)}")

    def show_tables(self, page: QTextBrowser, tables: Sequence[Table]) -> None:
        page.setHtml("".join(table_html(table, self.preferences) for table in tables))

    def done(self, result: int) -> None:
        self.stop()
        super().done(result)

    def _finish(self, outcome: T | InputError, show: Callable[[T], None]) -> None:
        self._set_busy(False)
        if isinstance(outcome, InputError):
            self.tell(outcome.message, BAD)
        else:
            show(outcome)

    def _set_busy(self, is_busy: bool) -> None:
        self.progress.setValue(0)
        self.progress.setVisible(is_busy)
        self.close_button.setText(self.say(_("Cancel") if is_busy else _("Close")))
        if is_busy:
            self._ticks.start()
        else:
            self._ticks.stop()
