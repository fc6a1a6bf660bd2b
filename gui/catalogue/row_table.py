"""The rows of one catalogue table, to search, filter and sort."""

from collections.abc import Collection

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QItemSelectionRange, Qt, Signal
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QHeaderView, QTableView, QWidget

from engine.catalogue.cells import in_short
from engine.catalogue.editing import OpenTable
from engine.catalogue.listing import Listing
from engine.catalogue.schema import NAME, SOURCE, SUPPLIER, Row, row_key
from gui.catalogue.filter_bar import FilterBar
from gui.catalogue.row_card import RowCard
from gui.catalogue.row_model import RowModel
from gui.preferences import Preferences
from gui.widgets import column, row

_NARROWEST = {NAME: 130, SUPPLIER: 110, SOURCE: 150}
_WIDEST = 220
_MOST_SELECTED = 500


class _CellView(QTableView):
    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Tab does not leave a refused cell, where its reason would be missed."""
        model = self.model()
        stays = isinstance(model, RowModel) and model.is_refused(self.currentIndex())
        super().closeEditor(editor, hint.NoHint if stays else hint)


class RowTable(QWidget):
    moved = Signal()
    """The selection, or the rows on show."""

    def __init__(self, preferences: Preferences, table: OpenTable, listing: Listing, *, editable: bool = False) -> None:
        super().__init__()
        self.model = RowModel(preferences, table, listing, editable=editable)
        self.filters = FilterBar(preferences, table, with_deleted=editable)
        self.search, self.card, self.view = self.filters.search, RowCard(preferences, table), _CellView()
        self.view.setModel(self.model)
        if not editable:
            self.view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
            self.view.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.view.setTabKeyNavigation(False)
        self.view.setWordWrap(False)
        self.view.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        marks = self.view.verticalHeader()
        marks.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        marks.setDefaultSectionSize(22)
        marks.setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        marks.setFixedWidth(24)
        header = self.view.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setStretchLastSection(True)
        # Qt looks at every row to find out whether a header is to be highlighted.
        header.setHighlightSections(False)
        header.sortIndicatorChanged.connect(self._sort)
        self.view.selectionModel().currentChanged.connect(self.show_current)
        self.view.selectionModel().selectionChanged.connect(self.moved)
        self.filters.changed.connect(self._filter)
        beside = QWidget()
        row(beside, self.view, self.card, spacing=10)
        column(self, self.filters, beside, spacing=6).setStretch(1, 1)
        self._filter()
        self._fit_columns()

    def current_key(self) -> str:
        index = self.view.currentIndex()
        return self.model.keys[index.row()] if index.isValid() else ""

    def current_row(self) -> Row | None:
        return self.model.table.rows.get(self.current_key())

    def selected_ranges(self) -> list[QItemSelectionRange]:
        selection = self.view.selectionModel().selection()
        return [selection.at(place) for place in range(selection.count())]

    def selected_block(self) -> tuple[list[int], list[int]]:
        """The rows and the columns that the selection touches."""
        ranges = self.selected_ranges()
        rows = {place for each in ranges for place in range(each.top(), each.bottom() + 1)}
        return sorted(rows), sorted({place for each in ranges for place in range(each.left(), each.right() + 1)})

    def select(self, name: str) -> None:
        key = row_key(name)
        self.view.setCurrentIndex(self.model.index(self.model.keys.index(key) if key in self.model.keys else -1, 0))

    def refresh(self, wanted: Collection[str] = ()) -> None:
        """After rows have come or gone. The wanted ones are selected, even if the filters must be cleared for it."""
        model, current, key = self.model, self.view.currentIndex(), self.current_key()
        place, field = max(current.row(), 0), max(current.column(), 0)
        model.listing.follow(model.table.rows)
        keys, chosen = self.filters.keys(model.listing), set(wanted)
        if chosen and chosen.isdisjoint(keys):
            self.filters.clear()
            keys = self.filters.keys(model.listing)
        model.show(keys)
        places = [number for number, each in enumerate(keys) if each in (chosen or (key,))][:_MOST_SELECTED]
        self.view.setCurrentIndex(model.index(places[0] if places else min(place, len(keys) - 1), field))
        selection = QItemSelection()
        for number in places:
            selection.select(model.index(number, field), model.index(number, field))
        self.view.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.Select)
        self.view.scrollTo(self.view.currentIndex())
        self.show_current()

    def show_current(self) -> None:
        self.card.show_row(self.current_key(), self.model.columns[self.view.currentIndex().column()].name)
        self.moved.emit()

    def _filter(self) -> None:
        keys, wanted = self.filters.keys(self.model.listing), row_key(self.search.text())
        self.model.show(keys)
        named = (place for place, key in enumerate(keys) if key.startswith(wanted))
        self.view.setCurrentIndex(self.model.index(keys.index(wanted) if wanted in keys else next(named, 0), 0))
        self.show_current()

    def _sort(self, place: int, order: Qt.SortOrder) -> None:
        self.model.listing.sort(self.model.columns[place], descending=order == Qt.SortOrder.DescendingOrder)
        self.model.show(self.filters.keys(self.model.listing))
        self.view.setCurrentIndex(self.model.index(0, place))

    def _fit_columns(self) -> None:
        metrics = self.view.fontMetrics()
        keys = self.model.keys[:: max(len(self.model.keys) // 40, 1)]
        for place, each in enumerate(self.model.columns):
            title = str(self.model.headerData(place, Qt.Orientation.Horizontal)).split("\n")
            texts = [
                *title,
                *(in_short(each, self.model.cell(key, each), self.model.preferences.style) for key in keys),
            ]
            width = max(map(metrics.horizontalAdvance, texts)) + 16
            self.view.setColumnWidth(place, min(max(width, _NARROWEST.get(each, 60)), _WIDEST))
