"""The checks, worst first. Those that rest on the selected input are tinted."""

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QFrame, QListView, QStyledItemDelegate, QStyleOptionViewItem

from engine.calculation.records import Check
from engine.design.evaluation import utilisation_text
from engine.views.palette import grade
from gui.document import Document
from gui.results.following import Following
from gui.theme import MARKS
from gui.widgets import column, draw_text, tooltip

Index = QModelIndex | QPersistentModelIndex
_TOP = QModelIndex()
_ROW_HEIGHT, _BAR_WIDTH, _NUMBER_WIDTH, _FULL_BAR = 21, 50, 52, 1.25
_BARS_FROM = 300
"""In a narrower list the names need the room."""


class _Model(QAbstractListModel):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.preferences = document.preferences
        self.checks: list[Check] = []

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self.checks)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        check, say = self.checks[index.row()], self.preferences.say
        if role == Qt.ItemDataRole.DisplayRole:
            return f"{say(check.title)} {utilisation_text(check, self.preferences.style)}"
        return tooltip(say(check.title), say(check.place), check.id) if role == Qt.ItemDataRole.ToolTipRole else None


class _Delegate(QStyledItemDelegate):
    def __init__(self, document: Document, model: _Model) -> None:
        super().__init__(model)
        self.document, self.model = document, model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, _ROW_HEIGHT)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        document, check, area = self.document, self.model.checks[index.row()], option.rect
        colours, style, level = document.preferences.palette, document.preferences.style, grade(check.utilisation)
        is_linked = bool(document.selected_key) and document.selected_key in check.input_keys
        painter.save()
        if check is document.check or is_linked:
            painter.fillRect(area, QColor(colours.highlight))
        if check is document.check:
            painter.setPen(QColor(colours.accent))
            painter.drawRect(area.adjusted(0, 0, -1, -1))
        has_bar = area.width() > _BARS_FROM and not check.yes_or_no and not check.reason
        number = utilisation_text(check, style)
        bar = QRect(area.right() - _NUMBER_WIDTH - _BAR_WIDTH, area.top() + 6, _BAR_WIDTH, area.height() - 12)
        draw_text(painter, area.adjusted(5, 0, 0, 0), MARKS[level], colours.verdicts[level])
        end = bar.left() if has_bar else area.right() - painter.fontMetrics().horizontalAdvance(number) - 5
        title = QRect(area.left() + 21, area.top(), end - area.left() - 26, area.height())
        draw_text(painter, title, style.text(check.title), colours.ink)
        if has_bar:
            painter.fillRect(bar, QColor(colours.panel))
            filled = round(_BAR_WIDTH * min(check.severity / _FULL_BAR, 1))
            painter.fillRect(bar.left(), bar.top(), filled, bar.height(), QColor(colours.fills[level]))
            painter.fillRect(
                bar.left() + round(_BAR_WIDTH / _FULL_BAR), bar.top() - 2, 1, bar.height() + 4, colours.ink
            )
        draw_text(painter, area.adjusted(0, 0, -5, 0), number, colours.verdicts[level], right=True)
        painter.restore()


class CheckList(Following):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.model, self.view, self._is_following = _Model(document), QListView(), False
        self.view.setModel(self.model)
        self.view.setItemDelegate(_Delegate(document, self.model))
        self.view.setUniformItemSizes(True)
        self.view.setFrameShape(QFrame.Shape.NoFrame)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.selectionModel().currentChanged.connect(self._choose)
        self.view.clicked.connect(self._choose)
        document.selected.connect(self._show_selection)
        column(self, self.view)

    def refresh(self) -> None:
        evaluation = self.document.evaluation
        checks = evaluation.worst_first if evaluation else []
        if len(checks) == len(self.model.checks):
            self.model.checks = checks
        else:
            self.model.beginResetModel()
            self.model.checks = checks
            self.model.endResetModel()
        self._show_selection()

    def _show_selection(self) -> None:
        if (check := self.document.check) in self.model.checks:
            self._is_following = True
            self.view.setCurrentIndex(self.model.index(self.model.checks.index(check)))
            self._is_following = False
        self.view.viewport().update()

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid() and not self._is_following:
            self.document.select_check(self.model.checks[index.row()].id)
