"""Small pieces that many views share. Qt guesses that a text with a tag in it is HTML; these never do."""

from html import escape

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QBoxLayout, QComboBox, QLabel, QPushButton, QStyle, QStyleOptionButton, QWidget

from gui.theme import set_state


def plain_label(text: str = "", *, wrap: bool = False, state: str = "") -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    set_state(label, state)
    return label


def tooltip(*paragraphs: str) -> str:
    return "".join(f"<p>{escape(paragraph)}</p>" for paragraph in paragraphs if paragraph)


def column(owner: QWidget, *widgets: QWidget, margin: int = 0, spacing: int = 0) -> QBoxLayout:
    layout = QBoxLayout(QBoxLayout.Direction.TopToBottom, owner)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def row(owner: QWidget, *widgets: QWidget, margin: int = 0, spacing: int = 4) -> QBoxLayout:
    layout = column(owner, *widgets, margin=margin, spacing=spacing)
    layout.setDirection(QBoxLayout.Direction.LeftToRight)
    return layout


def draw_text(painter: QPainter, area: QRect, text: str, colour: str, *, right: bool = False) -> None:
    """One line, cut with an ellipsis if it does not fit."""
    painter.setPen(QColor(colour))
    side = Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, area.width())
    painter.drawText(area, side | Qt.AlignmentFlag.AlignVCenter, shown)


class ElidingButton(QPushButton):
    """Its text stands at the left, and ends in an ellipsis where it does not fit."""

    def paintEvent(self, event: QPaintEvent) -> None:
        option = QStyleOptionButton()
        self.initStyleOption(option)
        option.text = ""
        with QPainter(self) as painter:
            self.style().drawControl(QStyle.ControlElement.CE_PushButton, option, painter, self)
            draw_text(
                painter, self.rect().adjusted(5, 0, -3, 0), self.text(), self.palette().buttonText().color().name()
            )


class ChoiceBox(QComboBox):
    """The mouse wheel changes it only while it has the focus. It may be narrower than its longest choice."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()
