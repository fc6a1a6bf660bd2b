"""The machine's main results in a strip, as many as fit."""

from PySide6.QtCore import QRect
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent

from gui.document import Document
from gui.results.following import Following
from gui.widgets import draw_text

_GAP = 18


class Headline(Following):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.readings: list[tuple[str, str]] = []
        self.setFixedHeight(36)

    def refresh(self) -> None:
        evaluation, machine = self.document.evaluation, self.document.design.machine
        names = [name for name in machine.main_results if name not in (machine.mass_id, machine.cost_id)]
        readings = [evaluation.reading(name) for name in names] if evaluation else []
        self.readings = [(self.say(label), self.say(value)) for label, value in readings]
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, small, large = self.preferences.palette, QFont(self.font()), QFont(self.font())
        small.setPixelSize(10)
        large.setPixelSize(14)
        large.setBold(True)
        left = 12
        with QPainter(self) as painter:
            for label, value in self.readings:
                width = 2 + max(
                    QFontMetrics(small).horizontalAdvance(label), QFontMetrics(large).horizontalAdvance(value)
                )
                if left + width > self.width():
                    break
                if left > _GAP:
                    painter.fillRect(left - _GAP // 2, 6, 1, 25, QColor(colours.rule))
                painter.setFont(small)
                draw_text(painter, QRect(left, 3, width, 13), label, colours.muted)
                painter.setFont(large)
                draw_text(painter, QRect(left, 16, width, 18), value, colours.ink)
                left += width + _GAP
