"""The row of machine tabs. A tab is built when it is first shown."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from engine.design.design import Design
from engine.design.file import open_design
from engine.machines import TITLES
from gui.document import Document
from gui.machine_tab import MachineTab
from gui.preferences import Preferences
from gui.recovery import Recovery
from gui.widgets import column


class Workspace(QTabWidget):
    changed = Signal()
    """The current tab, or anything in a document."""
    selected = Signal()

    def __init__(self, preferences: Preferences) -> None:
        super().__init__(documentMode=True)
        self.preferences, self.recovery = preferences, Recovery(self)
        self.tabs: dict[str, MachineTab] = {}
        self._ids = list(TITLES)
        self._pages = {machine_id: QWidget() for machine_id in self._ids}
        for machine_id, page in self._pages.items():
            self.addTab(page, preferences.say(TITLES[machine_id]))
        self.tabBar().setStyleSheet("QTabBar { font-weight: bold; }")
        self.currentChanged.connect(lambda place: self.show_machine(self._ids[place]))

    @property
    def tab(self) -> MachineTab:
        return self.tabs[self._ids[self.currentIndex()]]

    @property
    def document(self) -> Document:
        return self.tab.document

    def show_machine(self, machine_id: str, first_design: Design | None = None) -> Document:
        if machine_id not in self.tabs:
            document = Document(self.preferences, first_design or open_design(machine_id, example=True))
            document.changed.connect(self._announce)
            document.selected.connect(self.selected)
            self.recovery.watch(document)
            self.tabs[machine_id] = MachineTab(document)
            column(self._pages[machine_id], self.tabs[machine_id])
        self.setCurrentIndex(self._ids.index(machine_id))
        self.changed.emit()
        return self.tabs[machine_id].document

    def load(self, design: Design, saved: Design | None, path: Path | None) -> None:
        """Replaces what that machine's tab holds."""
        self.show_machine(design.machine.id, design).load(design, saved, path)

    def rebuild(self) -> None:
        """New views of the same documents, as for another language."""
        for machine_id, old in self.tabs.items():
            old.document.settling.emit()
            self.tabs[machine_id] = MachineTab(old.document)
            if layout := self._pages[machine_id].layout():
                layout.replaceWidget(old, self.tabs[machine_id])
            old.hide()
            old.deleteLater()
        self._announce()

    def _announce(self) -> None:
        for place, machine_id in enumerate(TITLES):
            is_modified = machine_id in self.tabs and self.tabs[machine_id].document.is_modified
            title = self.preferences.say(TITLES[machine_id]) + (" •" if is_modified else "")
            if title != self.tabText(place):
                self.setTabText(place, title)
        self.changed.emit()
