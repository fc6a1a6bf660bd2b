"""The buttons under a tab's list of checks."""

from PySide6.QtWidgets import QPushButton

from engine.calculation.text import _
from gui.document import Document
from gui.results.following import Following
from gui.studies.menu import open_remedies, open_sizing
from gui.widgets import row, tooltip


class StudyButtons(Following):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.sizing, self.remedies = QPushButton(self.say(_("Auto-size…"))), QPushButton(self.say(_("Remedies…")))
        self.sizing.setToolTip(tooltip(self.say(_("Choose the sizes and parts with which every check passes."))))
        self.remedies.setToolTip(tooltip(self.say(_("List the single changes that would mend a failing check."))))
        self.sizing.clicked.connect(lambda: open_sizing(self.window(), document))
        self.remedies.clicked.connect(lambda: open_remedies(self.window(), document))
        row(self, self.sizing, self.remedies, margin=3)

    def refresh(self) -> None:
        evaluation = None if self.document.faults else self.document.evaluation
        self.sizing.setEnabled(evaluation is not None)
        self.remedies.setEnabled(evaluation is not None and not evaluation.passed)
