"""The rows of one catalogue table, to search and sort."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QAbstractItemView, QLineEdit, QTableView, QWidget

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.catalogue import store
from engine.catalogue.schema import Row
from engine.catalogue.tables import schemas
from gui.preferences import Preferences
from gui.widgets import column, tooltip

Index = QModelIndex | QPersistentModelIndex
_TOP = QModelIndex()


class RowModel(QAbstractTableModel):
    def __init__(self, preferences: Preferences, table: str) -> None:
        super().__init__()
        self._say, self._columns = preferences.say, schemas()[table].columns
        self._headers = [_("Name"), *(each.label for each in self._columns), _("Source")]
        self._all = list(store.rows(table).values())
        self._words: Sequence[str] = ()
        self.rows = self._all

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _TOP) -> int:
        return len(self._headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        is_title = orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self._say(self._headers[section]) if is_title else None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role == Qt.ItemDataRole.DisplayRole:
            return self._say(self._cell(self.rows[index.row()], index.column()))
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(self.rows[index.row()].source)
        if role == Qt.ItemDataRole.TextAlignmentRole and 0 < index.column() <= len(self._columns):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        def rank(row: Row) -> tuple[float, str]:
            cell = self._cell(row, column)
            return (cell.number, "") if isinstance(cell, Measure) else (math.inf, cell.casefold())

        if column >= 0:
            self._all = sorted(self._all, key=rank, reverse=order == Qt.SortOrder.DescendingOrder)
            self.keep(self._words)

    def keep(self, words: Sequence[str]) -> None:
        """Only the rows whose name or figures hold every word."""
        self.beginResetModel()
        self._words = words
        self.rows = [row for row in self._all if not words or self._matches(row)]
        self.endResetModel()

    def _matches(self, row: Row) -> bool:
        cells = (self._say(self._cell(row, place)) for place in range(len(self._columns) + 1))
        text = " ".join([row.name.replace(" ", ""), *cells]).casefold().replace("×", "x")
        return all(word in text for word in self._words)

    def _cell(self, row: Row, place: int) -> Measure | str:
        if 0 < place <= len(self._columns):
            return self._columns[place - 1].shown(row.cells.get(self._columns[place - 1].name, ""))
        return row.source if place else row.name


class RowTable(QWidget):
    def __init__(self, preferences: Preferences, table: str) -> None:
        super().__init__()
        self.model = RowModel(preferences, table)
        self.search = QLineEdit(placeholderText=preferences.say(_("Search by name or size")), clearButtonEnabled=True)
        self.search.textChanged.connect(self._filter)
        self.view = QTableView()
        self.view.setModel(self.model)
        self.view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.view.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.view.setTabKeyNavigation(False)
        self.view.setAlternatingRowColors(True)
        self.view.setWordWrap(False)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(22)
        header = self.view.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setResizeContentsPrecision(60)
        header.setStretchLastSection(True)
        self.view.setSortingEnabled(True)
        self.view.resizeColumnsToContents()
        column(self, self.search, self.view, spacing=6)

    def current_row(self) -> Row | None:
        index = self.view.currentIndex()
        return self.model.rows[index.row()] if index.isValid() else None

    def select(self, name: str) -> None:
        place = next((place for place, row in enumerate(self.model.rows) if row.name == name), -1)
        self.view.setCurrentIndex(self.model.index(place, 0))

    def _filter(self, text: str) -> None:
        self.model.keep(text.casefold().replace("×", "x").split())
        self.view.setCurrentIndex(self.model.index(0, 0))
