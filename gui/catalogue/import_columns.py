"""The upper half of the import preview: how each column of the file is read. Each reading can be changed."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from engine.calculation.text import _
from engine.catalogue.cells import in_short
from engine.catalogue.exchange.grid import as_text
from engine.catalogue.exchange.layout import FileColumn, Layout
from engine.catalogue.schema import Schema
from gui.preferences import Preferences
from gui.widgets import ChoiceBox

_TITLES = (_("In the file"), _("First value"), _("Read as"), _("Unit"), _("Becomes"))
FIELD, UNIT = 2, 3


class ImportColumns(QTableWidget):
    field_chosen = Signal(int, str)
    unit_chosen = Signal(str, str)

    def __init__(self, preferences: Preferences, schema: Schema) -> None:
        super().__init__(0, len(_TITLES))
        self._preferences, self._schema = preferences, schema
        self.setHorizontalHeaderLabels([preferences.say(title) for title in _TITLES])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(24)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)

    def show_layout(self, layout: Layout) -> None:
        style, current = self._preferences.style, (self.currentRow(), self.currentColumn())
        self.setRowCount(len(layout.columns))
        for line, each in enumerate(layout.columns):
            written, stored = each.example or (next((cell for cell in each.cells if cell != ""), ""), "")
            becomes = in_short(each.column, stored, style) if each.column and each.example else ""
            for place, text in ((0, each.header or style.text(each.title)), (1, as_text(written)), (4, becomes)):
                self.setItem(line, place, QTableWidgetItem(text[:200]))
            self.setCellWidget(line, FIELD, self._field_box(each))
            if box := self._unit_box(each):
                self.setCellWidget(line, UNIT, box)
            else:
                self.removeCellWidget(line, UNIT)
        asked = [line for line, each in enumerate(layout.columns) if each.needs_unit]
        self.setCurrentCell(*((asked[0], UNIT) if asked else current))

    def _field_box(self, each: FileColumn) -> ChoiceBox:
        say, box = self._preferences.say, ChoiceBox()
        box.addItem(say(_("(left out)")), "")
        for name, column in self._schema.fields.items():
            box.addItem(say(column.label), name)
        box.setCurrentIndex(box.findData(each.column.name if each.column else ""))
        box.setAccessibleName(say(each.title))
        box.activated.connect(partial(self._choose_field, each.place, box))
        return box

    def _unit_box(self, each: FileColumn) -> ChoiceBox | None:
        if not each.column or not each.column.quantity or each.column.quantity.shown == "$":
            return None
        say, box = self._preferences.say, ChoiceBox()
        box.setPlaceholderText(f"▲ {say(_('Choose…'))}" if each.needs_unit else say(_("in each cell")))
        units = dict.fromkeys([*([] if each.unit is None else [each.unit]), *each.column.quantity.known_units])
        for unit in units:
            box.addItem(unit or "–", unit)
        box.setCurrentIndex(-1 if each.unit is None else 0)
        box.setAccessibleName(say(_("Unit")))
        box.activated.connect(partial(self._choose_unit, each.column.name, box))
        return box

    def _choose_field(self, place: int, box: ChoiceBox, _index: int) -> None:
        self.field_chosen.emit(place, box.currentData())

    def _choose_unit(self, field: str, box: ChoiceBox, _index: int) -> None:
        self.unit_chosen.emit(field, box.currentData())
