"""The line above a tab: whether the design passes, its mass and its cost, or else what is wrong with the input."""

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent

from engine.calculation.text import _, joined
from gui.document import Document
from gui.results.following import Following
from gui.theme import MARKS
from gui.widgets import draw_text, tooltip


class VerdictBar(Following):
    clicked = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.text, self.totals, self._grade = "", "", 0
        self.setFixedHeight(30)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def refresh(self) -> None:
        document, evaluation, self.totals = self.document, self.document.evaluation, ""
        if document.faults:
            reason = next(iter(document.faults.values()))
            keys = ", ".join(key for key, other in document.faults.items() if other == reason)
            cause = _("{keys}: {reason}").format(keys=keys, reason=reason) if keys else reason
            self._grade, self.text = 2, self.say(_("Not calculated · {cause}").format(cause=cause))
        elif evaluation is None or document.is_stale:
            self._grade, self.text = 1, self.say(_("Calculating…"))
        else:
            self._grade, self.text = 0 if evaluation.passed else 2, evaluation.verdict(self.preferences.style)
            machine = document.design.machine
            totals: list[object] = [evaluation.reading(name)[1] for name in (machine.mass_id, machine.cost_id)]
            if count := len(evaluation.warnings):
                totals.insert(0, _("▲ Warnings: {count}").format(count=count))
            self.totals = self.say(joined(totals, "  ·  "))
        self.setToolTip(tooltip(self.text))
        self.setAccessibleName(self.text)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = self.preferences.palette
        tint = QColor(colours.fills[self._grade])
        with QPainter(self) as painter:
            painter.fillRect(0, 0, 5, self.height(), tint)
            tint.setAlpha(55)
            painter.fillRect(self.rect(), tint)
            font = painter.font()
            font.setPixelSize(13)
            painter.setFont(font)
            taken = painter.fontMetrics().horizontalAdvance(self.totals) + 24
            draw_text(painter, self.rect().adjusted(0, 0, -10, 0), self.totals, colours.ink, right=True)
            font.setBold(True)
            painter.setFont(font)
            area = QRect(14, 0, self.width() - taken - 14, self.height())
            draw_text(painter, area, f"{MARKS[self._grade]}  {self.text}", colours.verdicts[self._grade])

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.clicked.emit()
