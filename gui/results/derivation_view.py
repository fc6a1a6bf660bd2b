"""The selected check, typeset step by step."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QImage, QPalette, QPixmap, QResizeEvent
from PySide6.QtWidgets import QFrame, QLabel, QScrollArea

from engine.export.derivation_picture import derivation_png
from gui.background import LatestJob
from gui.document import Document
from gui.results.following import Following
from gui.widgets import column

_PAUSE_MS = 60
"""The typesetter shares Python with the window, so it starts only after the other views have been painted."""


class DerivationView(Following):
    def __init__(self, document: Document) -> None:
        super().__init__(document, document.selected)
        self.picture = QLabel()
        self.picture.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.shown_id = ""
        self._wanted: object = None
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setBackgroundRole(QPalette.ColorRole.Base)
        self._scroll.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setWidget(self.picture)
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
            self._wanted = wanted
            self._job.cancel()
            self._pause.start()

    def _typeset(self) -> None:
        evaluation, check = self.document.evaluation, self.document.check
        if not evaluation or not check:
            self.picture.clear()
            return
        style, colours, ratio = self.preferences.style, self.preferences.palette, self.devicePixelRatioF()
        width = max(self._scroll.viewport().width(), 200)
        self._job.start(
            lambda: QImage.fromData(derivation_png(evaluation, check.id, style, colours, width, ratio)),
            lambda image: self._show(image, check.id, ratio),
        )

    def _show(self, image: QImage, check_id: str, ratio: float) -> None:
        image.setDevicePixelRatio(ratio)
        self.picture.setPixmap(QPixmap.fromImage(image))
        if check_id != self.shown_id:
            self._scroll.verticalScrollBar().setValue(0)
        self.shown_id = check_id
