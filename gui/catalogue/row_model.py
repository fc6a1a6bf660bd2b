"""One catalogue table as Qt sees it. Shipped, changed and own rows differ in mark, lettering and colour."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont

from engine.calculation.text import _
from engine.catalogue.cells import in_full, in_short
from engine.catalogue.derived import computed, needed
from engine.catalogue.editing import OpenTable
from engine.catalogue.listing import Listing
from engine.catalogue.overlay import Origin
from engine.catalogue.schema import IN_STOCK, NAME, YES, Column
from gui.preferences import Preferences
from gui.widgets import tooltip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
TOP = QModelIndex()
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_TICKS = {YES: Qt.CheckState.Checked, "": Qt.CheckState.Unchecked}
ORIGINS = {
    Origin.SHIPPED: ("", _("Shipped with Liftwright")),
    Origin.CHANGED: ("✎", _("Shipped, and changed by you")),
    Origin.OWN: ("★", _("Your own row")),
    Origin.DELETED: ("✖", _("Deleted")),
}


class Refusal(NamedTuple):
    """What was typed into a cell and not stored. It stays on show, to be mended."""

    key: str
    field: str
    typed: str
    reason: str


class RowModel(QAbstractTableModel):
    typed = Signal(str, str, str)
    """A row's key, a field and a text. Whoever edits the table stores it."""

    def __init__(self, preferences: Preferences, table: OpenTable, listing: Listing, *, editable: bool) -> None:
        super().__init__()
        self.preferences, self.table, self.listing = preferences, table, listing
        self.columns = list(table.schema.fields.values())
        self.keys: Sequence[str] = ()
        self.refusal: Refusal | None = None
        self.is_editable = editable and not table.shipped_only
        self._needed = {column.name for column in needed(table.schema.name)}
        self._answers: dict[int, Callable[[str, Column], object]] = {
            Role.DisplayRole: self._shown,
            Role.EditRole: self._editable,
            Role.CheckStateRole: lambda key, column: _TICKS[self.cell(key, column)] if column is IN_STOCK else None,
            Role.TextAlignmentRole: lambda key, column: _RIGHT if column.quantity else None,
            Role.ToolTipRole: lambda key, column: tooltip(preferences.say(self._remark(key, column))),
            Role.FontRole: self._font,
            Role.BackgroundRole: self._background,
        }

    def show(self, keys: Sequence[str]) -> None:
        self.beginResetModel()
        self.keys = keys
        self.endResetModel()

    def repaint(self) -> None:
        if self.keys:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.keys) - 1, len(self.columns) - 1))
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(self.keys) - 1)

    def cell(self, key: str, column: Column) -> str:
        row = self.table.rows.get(key)
        return row.texts().get(column.name, "") if row else ""

    def is_refused(self, index: Index) -> bool:
        return index.isValid() and bool(self._refusal_at(self.keys[index.row()], self.columns[index.column()]))

    def rowCount(self, parent: Index = TOP) -> int:
        return len(self.keys)

    def columnCount(self, parent: Index = TOP) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        say = self.preferences.say
        if orientation == Qt.Orientation.Vertical:
            if role not in (Role.DisplayRole, Role.ToolTipRole) or section >= len(self.keys):
                return None
            mark, meaning = ORIGINS[self.table.origin(self.keys[section])]
            return mark if role == Role.DisplayRole else say(meaning)
        column = self.columns[section]
        if role == Role.ToolTipRole and column.name in computed(self.table.schema.name):
            return tooltip(say(_("Worked out from the row's other figures, unless you type it.")))
        return _in_two_lines(say(column.label)) if role == Role.DisplayRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if not self.is_editable or not index.isValid():
            return flags
        is_mark = self.columns[index.column()] is IN_STOCK
        return flags | (Qt.ItemFlag.ItemIsUserCheckable if is_mark else Qt.ItemFlag.ItemIsEditable)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        answer = self._answers.get(role)
        return answer(self.keys[index.row()], self.columns[index.column()]) if answer else None

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        if role == Role.CheckStateRole:
            value = YES if Qt.CheckState(value) == Qt.CheckState.Checked else ""
        elif value == self.data(index, Role.EditRole) and not self.is_refused(index):
            return True
        self.typed.emit(self.keys[index.row()], self.columns[index.column()].name, str(value))
        return self.refusal is None

    def _refusal_at(self, key: str, column: Column) -> Refusal | None:
        return self.refusal if self.refusal and self.refusal[:2] == (key, column.name) else None

    def _shown(self, key: str, column: Column) -> str | None:
        if refusal := self._refusal_at(key, column):
            return f"✖ {refusal.typed}"
        if column is IN_STOCK:
            return None
        text = in_short(column, self.cell(key, column), self.preferences.style)
        return text or ("?" if column.name in self._needed else "")

    def _editable(self, key: str, column: Column) -> str:
        refusal = self._refusal_at(key, column)
        return refusal.typed if refusal else in_full(column, self.cell(key, column), self.preferences.style)

    def _shipped_cell(self, key: str, column: Column) -> str | None:
        """If the user has changed it."""
        if self.table.origin(key) is not Origin.CHANGED:
            return None
        cell = self.table.shipped[key].texts().get(column.name, "")
        return cell if cell != self.cell(key, column) else None

    def _remark(self, key: str, column: Column) -> str:
        if refusal := self._refusal_at(key, column):
            return refusal.reason
        if (shipped := self._shipped_cell(key, column)) is not None:
            return _("As shipped: {value}").format(value=in_short(column, shipped, self.preferences.style) or "–")
        return "" if column.quantity or column is IN_STOCK else self.cell(key, column)

    def _font(self, key: str, column: Column) -> QFont | None:
        if (origin := self.table.origin(key)) is Origin.SHIPPED:
            return None
        font = QFont()
        font.setBold((origin is Origin.OWN and column is NAME) or self._shipped_cell(key, column) is not None)
        font.setStrikeOut(origin is Origin.DELETED)
        return font

    def _background(self, key: str, column: Column) -> QColor | None:
        palette, is_refused = self.preferences.palette, bool(self._refusal_at(key, column))
        tints = {Origin.CHANGED: palette.fills[1], Origin.OWN: palette.fills[0]}
        if not (tint := palette.fills[2] if is_refused else tints.get(self.table.origin(key))):
            return None
        colour = QColor(tint)
        colour.setAlpha(150 if is_refused else 70)
        return colour


def _in_two_lines(label: str) -> str:
    """So that a column need be no wider than its numbers."""
    gaps = [place for place, char in enumerate(label) if char == " "]
    if len(label) <= 10 or not gaps:
        return label
    gap = min(gaps, key=lambda place: abs(2 * place - len(label)))
    return f"{label[:gap]}\n{label[gap + 1 :]}"
