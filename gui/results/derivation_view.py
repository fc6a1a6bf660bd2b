"""The selected check, typeset step by step. Further steps are typeset as the reader scrolls to them."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QImage, QPalette, QPixmap, QResizeEvent
from PySide6.QtWidgets import QFrame, QLabel, QScrollArea, QWidget

from engine.export.derivation_picture import DerivationPictures
from gui.background import LatestJob
from gui.document import Document
from gui.results.following import Following
from gui.widgets import column

_PAUSE_MS = 60
"""The typesetter shares Python with the window, so it starts only after the other views have been painted."""


class DerivationView(Following):
    def __init__(self, document: Document) -> None:
        super().__init__(document, document.selected)
        self.labels: list[QLabel] = []
        self._pictures: DerivationPictures | None = None
        page = QWidget()
        self._column = column(page)
        self._column.addStretch()
        self.shown_id = ""
        self._wanted: object = None
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setBackgroundRole(QPalette.ColorRole.Base)
        self._scroll.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setWidget(page)
        self._scroll.verticalScrollBar().valueChanged.connect(self._fetch_more)
        self._job = LatestJob(self)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._typeset)
        column(self, self._scroll)

    @property
    def is_current(self) -> bool:
        return not self._pause.isActive() and not self._job.is_busy

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.follow()

    def refresh(self) -> None:
        wanted = (self.document.check, self.preferences.style, self.preferences.palette, self.width())
        if wanted != self._wanted:
            self._wanted, self._pictures = wanted, None
            self._job.cancel()
            self._pause.start()

    def _typeset(self) -> None:
        evaluation, check = self.document.evaluation, self.document.check
        if not evaluation or not check:
            self._pictures = None
            self._keep_labels(0)
            return
        width = max(self._scroll.viewport().width(), 200)
        self._pictures = DerivationPictures(
            evaluation, check.id, self.preferences.style, self.preferences.palette, width
        )
        # After an edit the reader keeps their place, so every picture down to it is made again.
        reached = self._scroll.verticalScrollBar().value() + self.height() if check.id == self.shown_id else 0
        self._fetch(range(min(max(sum(label.y() < reached for label in self.labels), 1), self._pictures.count)))

    def _fetch_more(self) -> None:
        bar, shown = self._scroll.verticalScrollBar(), len(self.labels)
        near_the_end = bar.maximum() - bar.value() < self.height() / 2
        if self._pictures and self.is_current and near_the_end and shown < self._pictures.count:
            self._fetch(range(shown, shown + 1))

    def _fetch(self, numbers: range) -> None:
        assert self._pictures
        pictures, ratio = self._pictures, self.devicePixelRatioF()
        self._job.start(
            lambda: [pictures.png(number, ratio) for number in numbers],
            lambda made: self._show(pictures.check.id, numbers, made, ratio),
        )

    def _show(self, check_id: str, numbers: range, made: list[bytes], ratio: float) -> None:
        self._keep_labels(numbers.stop)
        for number, png in zip(numbers, made, strict=True):
            image = QImage.fromData(png)
            image.setDevicePixelRatio(ratio)
            self.labels[number].setPixmap(QPixmap.fromImage(image))
        if check_id != self.shown_id:
            self._scroll.verticalScrollBar().setValue(0)
        self.shown_id = check_id
        QTimer.singleShot(_PAUSE_MS, self, self._fetch_more)

    def _keep_labels(self, count: int) -> None:
        while len(self.labels) > count:
            self._column.removeWidget(self.labels[-1])
            self.labels[-1].hide()
            self.labels.pop().deleteLater()
        while len(self.labels) < count:
            self.labels.append(QLabel(alignment=Qt.AlignmentFlag.AlignTop))
            self._column.insertWidget(len(self.labels) - 1, self.labels[-1])
