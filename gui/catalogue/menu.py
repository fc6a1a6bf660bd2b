"""The Catalogues menu. The editor is imported when it is first opened, so that it does not slow the start."""

from collections.abc import Container
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu

from engine.calculation.text import _
from engine.catalogue.tables import schemas
from gui.catalogue.changed_rows import offer_changed_rows
from gui.catalogue.opening import choose_backup

if TYPE_CHECKING:
    from gui.menus import Menus


def fill_catalogue_menu(menus: "Menus", menu: QMenu) -> None:
    say = menus.preferences.say
    menus.add(menu, "catalogues", _("&Edit, import and export…"), partial(_edit, menus, ""), "Ctrl+K")
    tables = menu.addMenu(say(_("Open a &table")))
    for name, schema in sorted(schemas().items(), key=lambda item: say(item[1].title)):
        menus.add(tables, f"table {name}", schema.title, partial(_edit, menus, name))
    menu.addSeparator()
    menus.add(menu, "catalogue backup", _("Restore a &backup…"), partial(_restore, menus))


def _edit(menus: "Menus", table: str) -> None:
    from gui.catalogue.editor import CatalogueEditor

    table = table or menus.preferences.choice("catalogue", ["cylinders", *schemas()])
    editor = CatalogueEditor(menus.window, menus.preferences, table)
    editor.exec()
    editor.deleteLater()
    _offer_to_open_designs(menus, editor.touched)


def _restore(menus: "Menus") -> None:
    if choose_backup(menus.window, menus.preferences):
        _offer_to_open_designs(menus, None)


def _offer_to_open_designs(menus: "Menus", only: Container[tuple[str, str]] | None) -> None:
    for tab in list(menus.workspace.tabs.values()):
        offer_changed_rows(menus.window, tab.document, only)
