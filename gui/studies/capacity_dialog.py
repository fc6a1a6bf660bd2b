"""The rated capacity, beside the load that the design states."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from engine.calculation.text import _
from engine.design.evaluation import Evaluation, evaluate, utilisation_text
from engine.studies.capacity import Capacity, rated_capacity
from engine.studies.compare import Comparison
from engine.studies.numbers import with_number
from engine.views.table import Table
from gui.document import Document
from gui.studies.dialog import BAD, DOUBTFUL, GOOD, StudyDialog, table_page
from gui.widgets import column


class CapacityDialog(StudyDialog):
    def __init__(self, parent: QWidget, document: Document, evaluation: Evaluation) -> None:
        super().__init__(parent, document, _("Rated capacity"), (640, 520))
        self._evaluation, units = evaluation, self.preferences.style.units
        self.capacity: Capacity | None = None
        self.page = table_page()
        column(self.body, self.page)
        self.check_button = self.add_button(_("Go to the check"), self._go_to_check, default=True)
        self.check_button.setEnabled(False)

        def find() -> tuple[Capacity, Evaluation | None]:
            capacity, design = rated_capacity(evaluation.design, units), evaluation.design
            load = capacity.value
            return capacity, None if load is None else evaluate(with_number(design, capacity.key, load))

        self.start(lambda progress: find(), lambda found: self._show(*found))

    def _show(self, capacity: Capacity, loaded: Evaluation | None) -> None:
        self.capacity, style = capacity, self.preferences.style
        self.tell(
            capacity.summary,
            BAD if not loaded else GOOD if self._evaluation.passed and not capacity.warnings else DOUBTFUL,
        )
        self.check_button.setEnabled(capacity.check is not None)
        if loaded:
            comparison = Comparison(self._evaluation, loaded, (_("At the stated load"), _("At the rated capacity")))
            table, (label, stated) = comparison.checks(style), self._evaluation.reading(capacity.key)
            table = replace(table, rows=[(label, self.say(stated), self.say(capacity.load)), *table.rows])
        else:
            failures = [check for check in self._evaluation.worst_first if not check.passed]
            rows = [(check.title, utilisation_text(check, style)) for check in failures]
            table = Table(_("Checks that fail"), (_("Check"), _("At the stated load")), rows)
        self.show_tables(self.page, [table])

    def _go_to_check(self) -> None:
        if self.capacity and self.capacity.check:
            self.document.select_check(self.capacity.check.id)
            self.accept()
