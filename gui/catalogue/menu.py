"""The Catalogues menu."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QDialog, QMenu, QWidget

from engine.catalogue.tables import schemas
from gui.catalogue.row_table import RowTable
from gui.preferences import Preferences
from gui.widgets import column

if TYPE_CHECKING:
    from gui.menus import Menus


def fill_catalogue_menu(menus: "Menus", menu: QMenu) -> None:
    for name, schema in sorted(schemas().items(), key=lambda item: menus.preferences.say(item[1].title)):
        menus.add(menu, f"table {name}", schema.title, partial(_browse, menus.window, menus.preferences, name))


def _browse(parent: QWidget, preferences: Preferences, table: str) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(preferences.say(schemas()[table].title))
    column(dialog, RowTable(preferences, table), margin=10)
    dialog.resize(min(880, parent.width() - 40), min(520, parent.height() - 40))
    dialog.exec()
    dialog.deleteLater()
