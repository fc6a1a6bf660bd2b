"""The design beside a snapshot, its own file, the example or another file."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QPushButton, QWidget

from engine.calculation.text import _
from engine.design.design import Design
from engine.design.evaluation import Evaluation, evaluate
from engine.design.file import open_design
from engine.studies.compare import Comparison
from gui.document import Document
from gui.studies.dialog import StudyDialog, table_page
from gui.studies.memory import memory_of
from gui.widgets import ChoiceBox, column, plain_label, row


class CompareDialog(StudyDialog):
    def __init__(self, parent: QWidget, document: Document, evaluation: Evaluation) -> None:
        super().__init__(parent, document, _("Compare"), (1100, 640))
        self._evaluation = evaluation
        self._openers: list[Callable[[], Design]] = []
        self.other, self.file_button = ChoiceBox(), QPushButton(self.say(_("Another file…")), autoDefault=False)
        for name, snapshot in memory_of(document).snapshots:
            self._offer(name, partial(_itself, snapshot))
        if document.path:
            self._offer(
                _("{name}, as it was saved").format(name=document.path.name), partial(open_design, document.path)
            )
        self._offer(_("The example"), partial(open_design, evaluation.design.machine.id, example=True))
        self.inputs_page, self.checks_page = table_page(), table_page()
        chooser, pages = QWidget(), QWidget()
        row(chooser, plain_label(self.say(_("Compare with"))), self.other, self.file_button, spacing=8).setStretch(1, 1)
        row(pages, self.inputs_page, self.checks_page, spacing=8)
        column(self.body, chooser, pages, spacing=8).setStretch(1, 1)
        self.other.currentIndexChanged.connect(self._compare)
        self.file_button.clicked.connect(self._choose_file)
        self._compare()

    def _offer(self, name: str, opener: Callable[[], Design]) -> None:
        self._openers.append(opener)
        self.other.addItem(self.say(name))

    def _choose_file(self) -> None:
        kinds = f"{self.say(_('Liftwright designs'))} (*.toml);;{self.say(_('All files'))} (*)"
        if name := QFileDialog.getOpenFileName(self, self.say(_("Open")), str(self.preferences.folder()), kinds)[0]:
            self._offer(Path(name).name, partial(open_design, Path(name)))
            self.other.setCurrentIndex(self.other.count() - 1)

    def _compare(self) -> None:
        opener, ours = self._openers[self.other.currentIndex()], self._evaluation
        self.inputs_page.clear()
        self.checks_page.clear()
        self.start(lambda progress: Comparison(evaluate(opener()), ours, (_("Other"), _("This design"))), self._show)

    def _show(self, comparison: Comparison) -> None:
        style = self.preferences.style
        self.tell(_("Inputs that differ: {count}").format(count=len(comparison.changed_keys())))
        self.show_tables(self.inputs_page, [comparison.totals(style), comparison.inputs(style)])
        self.show_tables(self.checks_page, [comparison.checks(style)])


def _itself(design: Design) -> Design:
    return design
