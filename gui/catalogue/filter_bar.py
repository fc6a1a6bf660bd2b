"""The search box and the filters above a table."""

import math
from collections.abc import Callable, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from engine.calculation.errors import InputError
from engine.calculation.parsing import read_quantity
from engine.calculation.text import _
from engine.catalogue.editing import OpenTable
from engine.catalogue.listing import Listing
from engine.catalogue.overlay import Origin
from engine.catalogue.schema import Column
from gui.preferences import Preferences
from gui.theme import set_state
from gui.widgets import ChoiceBox, row, tooltip

_KINDS = {
    "all": _("All rows"),
    "stock": _("In stock"),
    Origin.OWN.name: _("Your own"),
    Origin.CHANGED.name: _("Changed"),
    Origin.DELETED.name: _("Deleted"),
}


class FilterBar(QWidget):
    changed = Signal()

    def __init__(self, preferences: Preferences, table: OpenTable, *, with_deleted: bool) -> None:
        super().__init__()
        self._preferences, self._table, say = preferences, table, preferences.say
        self._figures = [column for column in table.schema.fields.values() if column.quantity]
        self.search = QLineEdit(placeholderText=say(_("Search by name or size")), clearButtonEnabled=True)
        self.kind, self.figure = ChoiceBox(), ChoiceBox()
        for kind, label in _KINDS.items():
            if with_deleted or kind != Origin.DELETED.name:
                self.kind.addItem(say(label), kind)
        self.figure.addItems([say(column.label) for column in self._figures])
        self.least, self.most = (QLineEdit(placeholderText=say(text)) for text in (_("at least"), _("at most")))
        for box, name, letters in ((self.kind, _("Rows to show"), 9), (self.figure, _("Figure to filter by"), 14)):
            box.setAccessibleName(say(name))
            box.setMinimumContentsLength(letters)
            box.currentIndexChanged.connect(self.changed)
        for edit in (self.search, self.least, self.most):
            edit.setAccessibleName(edit.placeholderText())
            edit.textChanged.connect(self.changed)
        for edit in (self.least, self.most):
            edit.setFixedWidth(76)
        layout = row(self, self.search, self.kind, self.figure, self.least, self.most)
        layout.setStretch(0, 1)
        layout.insertSpacing(2, 10)

    def clear(self) -> None:
        self.blockSignals(True)
        for edit in (self.search, self.least, self.most):
            edit.clear()
        self.kind.setCurrentIndex(0)
        self.blockSignals(False)

    def keys(self, listing: Listing) -> Sequence[str]:
        return listing.matching(self.search.text(), self._keep(), self._between())

    def _keep(self) -> Callable[[str], bool] | None:
        table, kind = self._table, self.kind.currentData()
        if kind in Origin.__members__:
            return table.keys_from(Origin[kind]).__contains__
        deleted, rows = table.keys_from(Origin.DELETED), table.rows
        if kind == "stock":
            return lambda key: rows[key].in_stock and key not in deleted
        return (lambda key: key not in deleted) if deleted else None

    def _between(self) -> tuple[Column, float, float] | None:
        column = self._figures[self.figure.currentIndex()]
        low, high = self._limit(self.least, column), self._limit(self.most, column)
        if low is None and high is None:
            return None
        return column, low or 0, math.inf if high is None else high

    def _limit(self, edit: QLineEdit, column: Column) -> float | None:
        style, number, fault = self._preferences.style, None, ""
        try:
            if edit.text().strip() and column.quantity:
                number = read_quantity(edit.text(), column.quantity, style.units, style.decimal_mark).number
        except InputError as error:
            fault = style.text(error.message)
        set_state(edit, "fault" if fault else "")
        edit.setToolTip(tooltip(fault))
        return number
