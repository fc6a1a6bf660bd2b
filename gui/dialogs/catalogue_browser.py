"""Shows one catalogue table."""

from PySide6.QtWidgets import QDialog, QWidget

from engine.catalogue.tables import schemas
from gui.dialogs.row_table import RowTable
from gui.preferences import Preferences
from gui.widgets import column


def browse_catalogue(parent: QWidget, preferences: Preferences, table: str) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(preferences.say(schemas()[table].title))
    column(dialog, RowTable(preferences, table), margin=10)
    dialog.resize(min(880, parent.width() - 40), min(520, parent.height() - 40))
    dialog.exec()
    dialog.deleteLater()
