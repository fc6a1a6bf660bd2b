"""The slider that moves the machine through its travel, and the button that plays it."""

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QSlider, QToolButton

from engine.calculation.text import _
from gui.document import Document
from gui.results.following import Following
from gui.widgets import plain_label, row

_FRAME_MS = 70


class PositionBar(Following):
    def __init__(self, document: Document) -> None:
        super().__init__(document, document.moved)
        self.play = QToolButton()
        self.play.setText("▶")
        self.play.setCheckable(True)
        self.play.setToolTip(self.say(_("Play the travel")))
        self.play.toggled.connect(self._set_playing)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(self.say(_("Position")))
        self.slider.valueChanged.connect(document.move_to)
        self.place = plain_label()
        self.place.setMinimumWidth(90)
        self._frames = QTimer(self, interval=_FRAME_MS)
        self._frames.timeout.connect(self._advance)
        layout = row(self, self.play, self.slider, self.place, margin=2, spacing=8)
        layout.setStretch(1, 3)
        layout.setStretch(2, 2)

    def refresh(self) -> None:
        if evaluation := self.document.evaluation:
            travel = evaluation.views.travel
            with QSignalBlocker(self.slider):
                self.slider.setRange(0, travel.size - 1)
                self.slider.setValue(self.document.position)
            self.place.setText(self.say(travel.name_of(self.document.position)))

    def hideEvent(self, event: QHideEvent) -> None:
        self.play.setChecked(False)

    def _set_playing(self, playing: bool) -> None:
        self.play.setText("■" if playing else "▶")
        if not playing:
            self._frames.stop()
            return
        if self.slider.value() == self.slider.maximum():
            self.slider.setValue(0)
        self._frames.start()

    def _advance(self) -> None:
        self.slider.setValue(self.slider.value() + 1)
        if self.slider.value() == self.slider.maximum():
            self.play.setChecked(False)
