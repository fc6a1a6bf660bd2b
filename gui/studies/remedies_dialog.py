"""The single changes that would mend a failing check, each with a button that makes it."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QPushButton, QTableWidget, QTableWidgetItem, QWidget

from engine.calculation.text import _
from engine.design.evaluation import Evaluation, utilisation_text
from engine.studies.compare import change_text, input_text, input_title
from engine.studies.remedies import Remedy, find_remedies
from gui.document import Document
from gui.studies.dialog import BAD, DOUBTFUL, GOOD, StudyDialog
from gui.theme import MARKS
from gui.widgets import ChoiceBox, column, tooltip

_HEADERS = (_("Input"), _("Change"), _("Utilisation"), _("Mass"), _("Cost"), _("What it would break"), "")
_WRAPPED, _BREAKS, _BUTTON = (0, 1, 5), 5, 6
_MOST_NAMED = 3


class RemediesDialog(StudyDialog):
    def __init__(self, parent: QWidget, document: Document, evaluation: Evaluation) -> None:
        super().__init__(parent, document, _("Remedies"), (1060, 540))
        self._evaluation, style = evaluation, self.preferences.style
        self.remedies: list[Remedy] = []
        self.check = ChoiceBox()
        self.check.setAccessibleName(self.say(_("Check")))
        for check in evaluation.worst_first:
            if not check.passed:
                self.check.addItem(f"{self.say(check.title)} · {utilisation_text(check, style)}", check.id)
        self.check.setCurrentIndex(max(self.check.findData(document.check.id if document.check else ""), 0))
        self.table = self._empty_table()
        column(self.body, self.check, self.table, spacing=8)
        self.check.currentIndexChanged.connect(self._find)
        if self.check.count():
            self._find()
        else:
            self.check.hide()
            self.tell(_("Every check passes, so there is nothing to mend."), GOOD)

    def _empty_table(self) -> QTableWidget:
        table = QTableWidget(0, len(_HEADERS))
        table.setHorizontalHeaderLabels([self.say(header) for header in _HEADERS])
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        table.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        table.setTabKeyNavigation(False)
        table.setShowGrid(False)
        table.setAlternatingRowColors(True)
        table.setTextElideMode(Qt.TextElideMode.ElideNone)
        table.verticalHeader().hide()
        table.verticalHeader().setMinimumSectionSize(28)
        header, modes = table.horizontalHeader(), QHeaderView.ResizeMode
        header.setMinimumSectionSize(72)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        for place in range(len(_HEADERS)):
            header.setSectionResizeMode(place, modes.Stretch if place in _WRAPPED else modes.ResizeToContents)
        table.verticalHeader().setSectionResizeMode(modes.ResizeToContents)
        header.sectionResized.connect(table.resizeRowsToContents, Qt.ConnectionType.QueuedConnection)
        return table

    def _find(self) -> None:
        self.remedies = []
        self.table.clearSpans()
        self.table.setRowCount(0)
        self.start(partial(find_remedies, self._evaluation.design, self.check.currentData()), self._show)

    def _show(self, remedies: list[Remedy]) -> None:
        self.remedies = remedies
        if not remedies:
            self.tell(_("No single change makes this check pass. Auto-size can change several sizes at once."), BAD)
            return
        is_clean = any(not remedy.does_harm for remedy in remedies)
        self.tell(_("Each of these changes makes the check pass."), GOOD if is_clean else DOUBTFUL)
        for is_size, heading in ((True, _("Sizes and parts")), (False, _("Duty, layout and materials"))):
            if group := [remedy for remedy in remedies if remedy.is_size == is_size]:
                self._add_heading(heading)
            for remedy in group:
                self._add_remedy(remedy)
        self.table.resizeRowsToContents()

    def _add_heading(self, heading: str) -> None:
        item, line = QTableWidgetItem(self.say(heading)), self.table.rowCount()
        font = item.font()
        font.setBold(True)
        item.setFont(font)
        item.setForeground(QColor(self.preferences.palette.accent))
        self.table.insertRow(line)
        self.table.setItem(line, 0, item)
        self.table.setSpan(line, 0, 1, len(_HEADERS))

    def _add_remedy(self, remedy: Remedy) -> None:
        before, after, style = self._evaluation, remedy.evaluation, self.preferences.style
        goals = (after.design.machine.mass_id, after.design.machine.cost_id)
        harm = [f"{MARKS[BAD]} {self.say(check.title)} {utilisation_text(check, style)}" for check in remedy.breaks]
        harm += [f"{MARKS[DOUBTFUL]} {self.say(warning)}" for warning in remedy.warnings]
        more = [self.say(_("and {count} more").format(count=len(harm) - _MOST_NAMED))] * (len(harm) > _MOST_NAMED)
        texts = (
            self.say(input_title(after.design, remedy.key)),
            " → ".join(
                input_text(each, remedy.key, style).replace(" ", "\N{NO-BREAK SPACE}") for each in (before, after)
            ),
            utilisation_text(after.checks[self.check.currentData()], style),
            *(change_text(before.results[goal].value, after.results[goal].value, style) for goal in goals),
            "\n".join([*harm[:_MOST_NAMED], *more]) or f"{MARKS[GOOD]} {self.say(_('Nothing'))}",
        )
        line = self.table.rowCount()
        self.table.insertRow(line)
        items = [QTableWidgetItem(text) for text in texts]
        grade = BAD if remedy.breaks else DOUBTFUL if harm else GOOD
        items[_BREAKS].setForeground(QColor(self.preferences.palette.verdicts[grade]))
        items[_BREAKS].setToolTip(tooltip(*harm))
        for place, item in enumerate(items):
            self.table.setItem(line, place, item)
        button = QPushButton(self.say(_("Apply")), autoDefault=False)
        button.clicked.connect(lambda: self._apply(remedy))
        column(holder := QWidget(), button, margin=2)
        self.table.setCellWidget(line, _BUTTON, holder)

    def _apply(self, remedy: Remedy) -> None:
        self.document.apply(remedy.evaluation.design)
        self.accept()
