"""Chooses the catalogue row for a part."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QDialog, QWidget

from engine.calculation.text import _
from engine.catalogue.schema import Row
from engine.catalogue.tables import schemas
from engine.design.design import Design
from gui.catalogue.opening import open_table
from gui.dialogs.messages import dialog_buttons
from gui.preferences import Preferences
from gui.widgets import column, plain_label


class RowPicker(QDialog):
    def __init__(self, parent: QWidget, preferences: Preferences, design: Design, key: str) -> None:
        from gui.catalogue.row_table import RowTable  # not needed to open the window

        super().__init__(parent)
        part, say = design.part(key), preferences.say
        self.setWindowTitle(say(schemas()[part.table].title))
        self.table = RowTable(preferences, *open_table(parent, preferences, part.table))
        self.table.select(design.typed[key])
        self.table.view.doubleClicked.connect(self.accept)
        self.turned = QCheckBox(say(_("Turned through 90°, so that its two sides change places")))
        self.turned.setChecked(design.is_turned(key))
        filled = ", ".join(say(design.declarations[other].label) for other in part.columns_by_key(key))
        note = plain_label(say(_("A row fills: {inputs}.").format(inputs=filled)), wrap=True, state="muted")
        buttons = dialog_buttons(self, preferences, _("Use this row"))
        column(self, self.table, note, self.turned, buttons, margin=10, spacing=6).setStretch(0, 1)
        self.turned.setVisible(part.turnable)
        self.resize(min(1100, parent.width() - 40), min(520, parent.height() - 40))

    def chosen_row(self) -> Row | None:
        return self.table.current_row()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.table.view.scrollTo(self.table.view.currentIndex(), self.table.view.ScrollHint.PositionAtCenter)
