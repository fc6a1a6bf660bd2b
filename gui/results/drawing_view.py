"""Paints one drawing. A click on a part selects its worst check."""

from collections.abc import Sequence
from functools import cache

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetricsF,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPainterPathStroker,
    QPaintEvent,
    QPen,
    QPolygonF,
    QResizeEvent,
)

from engine.calculation.text import joined
from engine.calculation.values import Given
from engine.design.evaluation import utilisation_text
from engine.views.layout import Look, lay_out
from engine.views.marks import FONT_SIZE, LINE_HEIGHT, Caption, Mark, Path
from engine.views.palette import GRADE_NAMES
from gui.document import Document
from gui.results.following import Following
from gui.widgets import draw_text, tooltip

_LEAST_CANVAS = (560, 270)
"""In a smaller view the whole drawing shrinks, its texts too, so that they keep clear of each other."""
_KEY_HEIGHT = 16
_HATCH = QBrush(QColor(0, 0, 0, 170), Qt.BrushStyle.BDiagPattern)


class DrawingView(Following):
    def __init__(self, document: Document, number: int) -> None:
        super().__init__(document, document.moved, document.selected)
        self._number = number
        self._marks: Sequence[Mark] | None = None
        self._font = QFont(self.font())
        self._font.setPixelSize(round(FONT_SIZE))
        self._text_width = cache(QFontMetricsF(self._font).horizontalAdvance)
        self.setMouseTracking(True)
        self.setMinimumSize(280, 110)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def marks(self) -> Sequence[Mark]:
        if self._marks is None:
            self._marks = ()  # if the layout fails, the error is shown once and not at every repaint
            self._marks = self._laid_out()
        return self._marks

    def refresh(self) -> None:
        self._marks = None
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self.preferences.palette.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(self._font)
            self._paint_key(painter)
            painter.scale(self._zoom, self._zoom)
            for mark in self.marks:
                if isinstance(mark, Path):
                    paint_path(painter, mark)
                else:
                    self._paint_caption(painter, mark)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        evaluation, part = self.document.evaluation, self.part_at(event.position())
        check = evaluation.worst_check(part) if evaluation and part else None
        self.setCursor(Qt.CursorShape.PointingHandCursor if check else Qt.CursorShape.ArrowCursor)
        text = f"{self.say(check.title)} {utilisation_text(check, self.preferences.style)}" if check else ""
        self.setToolTip(tooltip(text))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        evaluation, part = self.document.evaluation, self.part_at(event.position())
        check = evaluation.worst_check(part) if evaluation and part else None
        self.document.select_check(check.id if check else "")

    def part_at(self, position: QPointF) -> str:
        """The part under the pointer, or else a thin one just beside it."""
        point, stroker, beside = position / self._zoom, QPainterPathStroker(QPen(Qt.GlobalColor.black, 7)), ""
        for mark in reversed(self.marks):
            if isinstance(mark, Path) and mark.part:
                outline = QPainterPath()
                outline.addPolygon(_polygon(mark))
                if mark.fill and outline.contains(point):
                    return mark.part
                if not beside and stroker.createStroke(outline).contains(point):
                    beside = mark.part
        return beside

    @property
    def _zoom(self) -> float:
        return min(1, self.width() / _LEAST_CANVAS[0], (self.height() - _KEY_HEIGHT) / _LEAST_CANVAS[1])

    def _laid_out(self) -> Sequence[Mark]:
        document, evaluation, check = self.document, self.document.evaluation, self.document.picked_check
        if not evaluation or self._number >= len(evaluation.drawings):
            return ()
        called = document.design.machine.part_called_out_by(document.selected_key)
        given = evaluation.inputs.values.get(document.selected_key)
        look = Look(
            self.preferences.style,
            cache(evaluation.utilisation_of),
            self.preferences.palette,
            lambda part: part == called or (check is not None and check.concerns(part)),
            document.selected_key,
            self._text_width,
            (called, joined((given.label, given.measure()), " ") if isinstance(given, Given) else ""),
        )
        drawing = evaluation.drawings[self._number].at(document.position)
        return lay_out(drawing, self.width() / self._zoom, (self.height() - _KEY_HEIGHT) / self._zoom, look)

    def _paint_caption(self, painter: QPainter, caption: Caption) -> None:
        width = self._text_width(caption.text) + 2
        area = QRectF(caption.at[0] - width / 2, caption.at[1] - LINE_HEIGHT / 2, width, LINE_HEIGHT)
        if caption.backing:
            backing = QColor(caption.backing)
            backing.setAlpha(205)
            painter.fillRect(area, backing)
        painter.setPen(QColor(caption.colour))
        painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, caption.text)

    def _paint_key(self, painter: QPainter) -> None:
        colours, left, top = self.preferences.palette, 8, self.height() - _KEY_HEIGHT
        for grade, name in enumerate(map(self.say, GRADE_NAMES)):
            painter.fillRect(left, top + 2, 14, 10, QColor(colours.fills[grade]))
            if grade == 2:
                painter.fillRect(left, top + 2, 14, 10, _HATCH)
            width = round(self._text_width(name)) + 4
            draw_text(painter, QRect(left + 18, top, width, 14), name, colours.muted)
            left += width + 28


def _polygon(path: Path) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in path.points])


def paint_path(painter: QPainter, path: Path) -> None:
    pen = QPen(QColor(path.stroke), path.width, Qt.PenStyle.DashLine if path.dashed else Qt.PenStyle.SolidLine)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen if path.stroke else Qt.PenStyle.NoPen)
    polygon = _polygon(path)
    if not path.fill:
        painter.drawPolyline(polygon)
        return
    painter.setBrush(QColor(path.fill))
    painter.drawPolygon(polygon)
    if path.hatched:
        painter.setBrush(_HATCH)
        painter.drawPolygon(polygon)
