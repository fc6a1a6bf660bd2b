"""Edits one table. There is nothing to save: each change is stored as it is made."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QAbstractItemView

from engine.calculation.errors import InputError
from engine.calculation.style import Style
from engine.calculation.text import _
from engine.catalogue.cells import typed_cell
from engine.catalogue.editing import OpenTable
from engine.catalogue.listing import Listing
from engine.catalogue.overlay import Origin
from engine.catalogue.rules import CellError
from engine.catalogue.schema import NAME
from gui.catalogue import clipboard
from gui.catalogue.row_model import Refusal
from gui.catalogue.row_table import RowTable
from gui.preferences import Preferences

Edit = tuple[str | None, Mapping[str, str]]


class TableEditor(RowTable):
    refused = Signal(object)
    """The reason, or nothing once a change has been stored."""

    def __init__(self, preferences: Preferences, table: OpenTable, listing: Listing) -> None:
        super().__init__(preferences, table, listing, editable=True)
        self.preferences, self.table = preferences, table
        self.model.typed.connect(self._type)

    @property
    def is_typing(self) -> bool:
        return self.view.state() == QAbstractItemView.State.EditingState

    def settle(self) -> None:
        """Stores what is being typed."""
        if self.is_typing and (editor := self.view.indexWidget(self.view.currentIndex())):
            self.view.commitData(editor)
            self.view.closeEditor(editor, self.view.itemDelegate().EndEditHint.NoHint)

    def selected_keys(self) -> list[str]:
        return [self.model.keys[place] for place in self.selected_block()[0]]

    def add(self) -> None:
        with self._attempt():
            self.refresh([self.table.add(self.preferences.say(_("New row")))])
            self._start_naming()

    def duplicate(self) -> None:
        with self._attempt():
            originals = self.selected_keys()
            copies = self.table.duplicate(originals)
            self.model.listing.place_after(dict(zip(originals, copies, strict=True)))
            self.refresh(copies)
            if len(copies) == 1:
                self._start_naming()

    def delete(self) -> None:
        with self._attempt():
            self.table.delete(self.selected_keys())
            self.refresh()

    def restore(self) -> None:
        with self._attempt():
            self.table.restore(self.selected_keys())
            self.refresh()

    def undo(self) -> None:
        """A refused text goes first."""
        self._travel(list if self.model.refusal else self.table.undo)

    def redo(self) -> None:
        self._travel(self.table.redo)

    def copy(self) -> None:
        rows, columns = [self.table.rows[key] for key in self.selected_keys()], self.selected_block()[1]
        if rows:
            clipboard.copy_block(rows, [self.model.columns[place] for place in columns], self.preferences.style)

    def clear_cells(self) -> None:
        """Names stay."""
        edits: dict[str, dict[str, str]] = {}
        for area in self.selected_ranges():
            columns = self.model.columns[area.left() : area.right() + 1]
            for key in self.model.keys[area.top() : area.bottom() + 1]:
                edits.setdefault(key, {}).update({column.name: "" for column in columns if column is not NAME})
        with self._attempt():
            self._store(list(edits.items()), self.preferences.style)

    def paste(self) -> None:
        """From the selection's corner. One cell fills the selection, and lines past the last row become new rows."""
        with self._attempt():
            block, style = clipboard.pasted_block(self.preferences.style)
            if not block:
                return
            rows, columns = self.selected_block()
            top, left = (rows[0], columns[0]) if rows else (len(self.model.keys), 0)
            if len(block) == 1 == len(block[0]) and rows:
                block = [block[0] * len(columns)] * len(rows)
            else:
                rows, columns = list(range(top, top + len(block))), list(range(left, left + max(map(len, block))))
            if columns[-1] >= len(self.model.columns):
                raise InputError(_("the block is wider than the columns from here to the table's edge"))
            names = [self.model.columns[place].name for place in columns]
            edits = [
                (
                    self.model.keys[place] if place < len(self.model.keys) else None,
                    dict(zip(names, cells, strict=False)),
                )
                for place, cells in zip(rows, block, strict=True)
            ]
            self._store([edit for edit in edits if edit[0] or any(edit[1].values())], style)

    def take_in(self, keys: Sequence[str]) -> None:
        """Shows imported rows."""
        self.model.refusal = None
        self.refresh(keys)

    def follow_other_copies(self) -> None:
        if self.table.is_stale and not self.is_typing:
            try:
                self.table.reload()
            except InputError as error:
                self.refused.emit(error.message)
                return
            self.refresh()

    def _type(self, key: str, field: str, text: str) -> None:
        with self._attempt(settle=False):
            self._store([(key, {field: text})], self.preferences.style)

    def _store(self, typed: Sequence[Edit], style: Style) -> None:
        try:
            keys = self.table.edit([(key, self._read(line, cells, style)) for line, (key, cells) in enumerate(typed)])
        except CellError as error:
            key, cells = typed[error.line]
            label = self.table.schema.fields[error.field].label
            reason = (
                error.reason if label in error.reason else _("{keys}: {reason}").format(keys=label, reason=error.reason)
            )
            if key:
                self.model.refusal = Refusal(key, error.field, cells.get(error.field, ""), reason)
            if len(typed) > 1:
                reason = _("line {line}: {reason}").format(line=error.line + 1, reason=reason)
            raise InputError(reason) from None
        renamed = {old: new for (old, _cells), new in zip(typed, keys, strict=True) if old and old != new}
        self.model.listing.place_after(renamed)
        self.model.keys = [renamed.get(key, key) for key in self.model.keys]
        if all(key for key, _cells in typed):  # the rows stay as they stand, even those that the filters no longer fit
            self.model.listing.follow(self.table.rows)
        else:
            self.refresh(keys)

    def _read(self, line: int, cells: Mapping[str, str], style: Style) -> dict[str, str]:
        read = {}
        for name, text in cells.items():
            try:
                read[name] = typed_cell(self.table.schema.fields[name], text, style)
            except InputError as error:
                raise CellError(name, error.reason, line) from None
        return read

    def _travel(self, step: Callable[[], list[str]]) -> None:
        with self._attempt():
            keys = step()
            self.refresh(
                [key for key in keys if key in self.table.rows and self.table.origin(key) is not Origin.DELETED]
            )

    def _start_naming(self) -> None:
        index = self.view.currentIndex().siblingAtColumn(0)
        self.view.setFocus()
        self.view.setCurrentIndex(index)
        self.view.edit(index)

    @contextmanager
    def _attempt(self, *, settle: bool = True) -> Iterator[None]:
        if settle:
            self.settle()
        self.model.refusal = None
        try:
            yield
        except InputError as error:
            self.refused.emit(_("Not stored. {reason}").format(reason=error.message))
        else:
            self.refused.emit("")
        if not self.is_typing or not settle:
            self.model.repaint()
        self.show_current()
