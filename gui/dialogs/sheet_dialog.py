"""The choices for a calculation sheet."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QFormLayout, QPushButton, QWidget

from engine.calculation.style import Style
from engine.calculation.text import _
from engine.calculation.translation import DECIMAL_MARKS, LANGUAGES
from engine.calculation.units import SYSTEM_NAMES, System
from engine.export.pdf import PAPERS
from gui.dialogs.messages import dialog_buttons
from gui.dialogs.project_dialog import ProjectDialog
from gui.document import Document

_PAPER_NAMES = {"a4": "A4", "letter": _("Letter")}


class SheetDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self._preferences = preferences = document.preferences
        say = preferences.say
        self.setWindowTitle(say(_("Calculation sheet")))
        self.units, self.paper = QComboBox(), QComboBox()
        for system, name in SYSTEM_NAMES.items():
            self.units.addItem(say(name), system.value)
        self.units.setCurrentIndex(self.units.findData(preferences.style.units.value))
        for paper in PAPERS:
            self.paper.addItem(say(_PAPER_NAMES[paper]), paper)
        self.paper.setCurrentIndex(self.paper.findData(preferences.choice("paper", list(PAPERS))))
        self.language = QComboBox()
        for language, own_name in LANGUAGES.items():
            self.language.addItem(own_name, language)
        self.language.setCurrentIndex(self.language.findData(preferences.style.language))
        self.short = QCheckBox(say(_("Summary only")))
        details = QPushButton(say(_("Project details…")), autoDefault=False)
        details.clicked.connect(lambda: ProjectDialog(self, document).exec())
        form = QFormLayout(self)
        form.addRow(say(_("Units")), self.units)
        form.addRow(say(_("Language")), self.language)
        form.addRow(say(_("Paper")), self.paper)
        form.addRow(say(_("Title block")), details)
        form.addRow("", self.short)
        form.addRow(dialog_buttons(self, preferences, _("Write PDF…")))

    def chosen_style(self) -> Style:
        shown, language = self._preferences.style, self.language.currentData()
        mark = shown.decimal_mark if language == shown.language else DECIMAL_MARKS[language]
        return Style(System(self.units.currentData()), language, mark)
