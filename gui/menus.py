"""The menu bar."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from engine.calculation.text import _, joined
from engine.calculation.translation import LANGUAGES
from engine.calculation.units import SYSTEM_NAMES, System
from engine.design.file import examples
from engine.export.workshop import EXPORTS
from engine.machines import TITLES
from gui.catalogue.menu import fill_catalogue_menu
from gui.dialogs.help import show_about, show_guide
from gui.dialogs.project_dialog import ProjectDialog
from gui.preferences import THEMES
from gui.studies.menu import fill_studies_menu
from gui.widgets import ChoiceBox, plain_label, row

if TYPE_CHECKING:
    from gui.window import Window

_KEYS = QKeySequence.StandardKey
_EXAMPLE_NAMES = {"published": _("as published"), "hoist": _("workshop hoist")}


class Menus(QObject):
    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        window.setMenuBar(QMenuBar())
        self.window, self.workspace, self.preferences = window, window.workspace, window.preferences
        self.actions: dict[str, QAction] = {}
        self._file_menu(self._menu(_("&File")))
        self._edit_menu(self._menu(_("&Edit")))
        self._design_menu(self._menu(_("&Design")))
        fill_catalogue_menu(self, self._menu(_("&Catalogues")))
        self._view_menu(self._menu(_("&View")))
        self._help_menu(self._menu(_("&Help")))
        self._units_box()

    def refresh(self) -> None:
        document = self.workspace.document
        self.actions["undo"].setEnabled(document.can_undo)
        self.actions["redo"].setEnabled(document.can_redo)

    def add(
        self, menu: QMenu, name: str, text: str, act: Callable[[], object], keys: QKeySequence.StandardKey | str = ""
    ) -> QAction:
        action = self.actions[name] = menu.addAction(self.preferences.say(text))
        if isinstance(keys, str):
            action.setShortcuts([QKeySequence(each) for each in keys.split()])
        else:
            action.setShortcuts(keys)
        action.triggered.connect(lambda: act())
        return action

    def _menu(self, title: str) -> QMenu:
        return self.window.menuBar().addMenu(self.preferences.say(title))

    def _file_menu(self, menu: QMenu) -> None:
        files, say = self.window.files, self.preferences.say
        self.add(menu, "new", _("&New"), files.new, _KEYS.New)
        self.add(menu, "open", _("&Open…"), files.choose_and_open, _KEYS.Open)
        self.recent = menu.addMenu(say(_("Open &recent")))
        self.recent.aboutToShow.connect(self._list_recent)
        example_menu = menu.addMenu(say(_("Open an e&xample")))
        for example in examples():
            machine_id, _dash, variant = example.partition("-")
            title = TITLES[machine_id]
            title = joined((title, _EXAMPLE_NAMES.get(variant, variant)), " – ") if variant else title
            self.add(example_menu, f"example {example}", title, partial(files.new, example))
        menu.addSeparator()
        self.add(menu, "save", _("&Save"), files.save, _KEYS.Save)
        self.add(menu, "save as", _("Save &as…"), files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        self.add(menu, "sheet", _("Calculation sheet (&PDF)…"), files.write_sheet, "Ctrl+P")
        export = menu.addMenu(say(_("&Export for the workshop")))
        for suffix, kind in EXPORTS.items():
            self.add(export, f"export {suffix}", joined((kind, "…"), ""), partial(files.export, suffix))
        menu.addSeparator()
        self.add(menu, "quit", _("&Quit"), self.window.close, "Ctrl+Q")

    def _list_recent(self) -> None:
        self.recent.clear()
        for path in self.preferences.recent_files():
            action = self.recent.addAction(str(path).replace("&", "&&"))
            action.triggered.connect(lambda _checked=False, path=path: self.window.files.open(path))
        if self.recent.isEmpty():
            self.recent.addAction(self.preferences.say(_("No files yet"))).setEnabled(False)

    def _edit_menu(self, menu: QMenu) -> None:
        workspace = self.workspace
        self.add(menu, "undo", _("&Undo"), lambda: workspace.document.undo(), "Ctrl+Z")
        self.add(menu, "redo", _("&Redo"), lambda: workspace.document.redo(), "Ctrl+Y Ctrl+Shift+Z")
        menu.addSeparator()
        self.add(menu, "find", _("&Find an input"), lambda: workspace.tab.form.search.setFocus(), "Ctrl+F")

    def _design_menu(self, menu: QMenu) -> None:
        workspace = self.workspace
        fill_studies_menu(self, menu)
        self.add(menu, "project", _("&Project details…"), self._edit_project, "Ctrl+I")
        self.add(menu, "cause", _("Go to what is &wrong"), lambda: workspace.tab.go_to_cause(), "F8")
        self.add(menu, "checks", _("Go to the &checks"), lambda: workspace.tab.checks.view.setFocus(), "F6")
        self.add(menu, "play", _("Play the &travel"), lambda: workspace.tab.position.play.toggle(), "F5")

    def _edit_project(self) -> None:
        dialog = ProjectDialog(self.window, self.workspace.document)
        dialog.exec()
        dialog.deleteLater()

    def _view_menu(self, menu: QMenu) -> None:
        preferences = self.preferences
        units, themes, languages = QActionGroup(menu), QActionGroup(menu), QActionGroup(menu)
        for number, (system, name) in enumerate(SYSTEM_NAMES.items(), start=1):
            text = _("Units: {name}").format(name=name)
            units.addAction(self.add(menu, f"units {system}", text, partial(self._set_units, system), f"Ctrl+{number}"))
        menu.addSeparator()
        for theme, name in THEMES.items():
            text = _("Colours: {name}").format(name=name)
            themes.addAction(self.add(menu, f"theme {theme}", text, partial(preferences.set_theme, theme)))
        menu.addSeparator()
        for language, own_name in LANGUAGES.items():
            choose = partial(preferences.set_language, language)
            languages.addAction(self.add(menu, f"language {language}", own_name, choose))
        for action in (*units.actions(), *themes.actions(), *languages.actions()):
            action.setCheckable(True)
        self.actions[f"language {preferences.style.language}"].setChecked(True)
        self.actions[f"theme {preferences.theme}"].setChecked(True)

    def _help_menu(self, menu: QMenu) -> None:
        self.add(menu, "guide", _("Short &guide"), partial(show_guide, self.window, self.preferences), "F1")
        self.add(menu, "about", _("&About Liftwright"), partial(show_about, self.window, self.preferences))

    def _units_box(self) -> None:
        self.units, self._corner = ChoiceBox(), QWidget()
        self.units.addItems([self.preferences.say(name) for name in SYSTEM_NAMES.values()])
        self.units.setMinimumContentsLength(9)
        self.units.activated.connect(lambda place: self._set_units(list(System)[place]))
        label = plain_label(self.preferences.say(_("Units")))
        label.setBuddy(self.units)
        row(self._corner, label, self.units).setContentsMargins(0, 0, 4, 0)
        self.workspace.setCornerWidget(self._corner)
        self._corner.show()
        self.destroyed.connect(self._corner.deleteLater)
        self.preferences.units_changed.connect(self._show_units)
        self._show_units()

    def _set_units(self, system: System) -> None:
        self.workspace.document.settling.emit()  # a bare number belongs to the units in which it was typed
        self.preferences.set_units(system)

    def _show_units(self) -> None:
        system = self.preferences.style.units
        self.units.setCurrentIndex(list(System).index(system))
        self.actions[f"units {system}"].setChecked(True)
