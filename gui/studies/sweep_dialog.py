"""One input over a range: utilisations in the upper chart, and two chosen results below."""

from functools import partial

import numpy as np
from PySide6.QtWidgets import QFormLayout, QLineEdit, QSpinBox, QWidget

from engine.calculation.errors import InputError
from engine.calculation.inputs import Number
from engine.calculation.text import _
from engine.calculation.units import PERCENT
from engine.design.evaluation import Evaluation
from engine.spreadsheets import write_spreadsheet
from engine.studies.compare import input_title
from engine.studies.numbers import number_of
from engine.studies.sweep import FEWEST_STEPS, MOST_STEPS, Sweep, suggested_range, sweep_input
from engine.views.chart import Curve, Limit, Scale
from gui.document import Document
from gui.file_actions import FileActions
from gui.studies.check_boxes import CheckBoxes
from gui.studies.dialog import BAD, GOOD, StudyDialog
from gui.studies.sweep_chart import SweepChart
from gui.widgets import ChoiceBox, column, plain_label, row

_STEPS, _FIRST_TICKED = 41, 4


class SweepDialog(StudyDialog):
    def __init__(self, parent: QWidget, document: Document, evaluation: Evaluation, files: FileActions) -> None:
        super().__init__(parent, document, _("Sweep"), (1100, 660))
        self._evaluation, self._design, self._files = evaluation, evaluation.design, files
        self.sweep: Sweep | None = None
        self.input, self.start_edit, self.end_edit = ChoiceBox(), QLineEdit(), QLineEdit()
        for key, declaration in self._design.declarations.items():
            if isinstance(declaration, Number):
                self.input.addItem(self.say(input_title(self._design, key)), key)
        selected = self.input.findData(document.selected_key)
        self.input.setCurrentIndex(selected if selected >= 0 else self.input.findData(self._design.machine.load_key))
        self.steps = QSpinBox(minimum=FEWEST_STEPS, maximum=MOST_STEPS, value=_STEPS)
        self.steps.setKeyboardTracking(False)
        self.checks = CheckBoxes(self.say(_("Checks to chart")))
        self.results = [self._result_box(place) for place in range(2)]
        self.check_chart = SweepChart(self.preferences)
        self.result_charts = [SweepChart(self.preferences, box) for box in self.results]
        self._arrange()
        self.save_button = self.add_button(_("Save as CSV…"), self._save)
        self.input.currentIndexChanged.connect(self._change_input)
        self.checks.ticks_changed.connect(self._draw_checks)
        for changed in (self.steps.valueChanged, *(box.currentIndexChanged for box in self.results)):
            changed.connect(self._calculate)
        for edit in (self.start_edit, self.end_edit):
            edit.editingFinished.connect(self._take_ends)
        self._change_input()

    def _result_box(self, place: int) -> ChoiceBox:
        """The main results first. It opens on one of them."""
        box, results = ChoiceBox(), self._evaluation.results
        main = [name for name in self._design.machine.main_results if name in results]
        for name in dict.fromkeys([*main, *results]):
            step = results[name]
            box.addItem(self.say(_("{part}: {check}").format(part=step.section.title, check=step.label)), name)
        box.setAccessibleName(self.say(_("Result")))
        box.setCurrentIndex(place)
        return box

    def _arrange(self) -> None:
        panel, charts, lower = QWidget(), QWidget(), QWidget()
        panel.setFixedWidth(290)
        form = QFormLayout(panel)
        form.setContentsMargins(0, 0, 0, 0)
        for label, field in (
            (_("Input"), self.input),
            (_("From"), self.start_edit),
            (_("To"), self.end_edit),
            (_("Steps"), self.steps),
        ):
            form.addRow(self.say(label), field)
        form.addRow(plain_label(self.checks.accessibleName()))
        form.addRow(self.checks)
        row(lower, *self.result_charts, spacing=6)
        stack = column(charts, self.check_chart, lower, spacing=6)
        stack.setStretch(0, 3)
        stack.setStretch(1, 2)
        row(self.body, panel, charts, spacing=10).setStretch(1, 1)

    def _change_input(self) -> None:
        ends = suggested_range(self._design, self.input.currentData())
        for edit, end in zip((self.start_edit, self.end_edit), ends, strict=True):
            edit.setText(self.say(end))
        self.checks.clear()
        self._calculate()

    def _take_ends(self) -> None:
        if self.start_edit.isModified() or self.end_edit.isModified():
            self._calculate()

    def _calculate(self) -> None:
        key, style, edits = self.input.currentData(), self.preferences.style, (self.start_edit, self.end_edit)
        self.stop()
        self.sweep = None
        self.save_button.setEnabled(False)
        for chart in (self.check_chart, *self.result_charts):
            chart.empty()
        for edit in edits:
            edit.setModified(False)
        try:
            ends = [self._design.with_input(key, edit.text(), style.units, style.decimal_mark) for edit in edits]
        except InputError as error:
            self.tell(error.message, BAD)
            return
        start, end = (number_of(design, key) for design in ends)
        main = [name for name in self._design.machine.main_results if name != key]
        names = list(dict.fromkeys([*main, *(box.currentData() for box in self.results)]))
        self.start(partial(sweep_input, self._design, key, start, end, self.steps.value(), names), self._show)

    def _show(self, sweep: Sweep) -> None:
        self.sweep = sweep
        self.save_button.setEnabled(True)
        self.tell(sweep.summary, GOOD if sweep.passing_ranges else BAD)
        if not self.checks.count():
            self._offer_what_moves(sweep)
        self._draw_checks()
        for chart, box in zip(self.result_charts, self.results, strict=True):
            step = self._evaluation.results[box.currentData()]
            curve = Curve(step.label, np.array(sweep.values), np.array(sweep.result(step.id)))
            chart.draw(sweep, number_of(self._design, sweep.key), Scale(_("Value"), step.quantity), [curve])

    def _offer_what_moves(self, sweep: Sweep) -> None:
        """For a new input: first the checks and the results that it changes."""
        ranked = sweep.checks_by_interest()
        self.checks.fill({name: self.say(sweep.check_titles[name]) for name in ranked}, ranked[:_FIRST_TICKED])
        moving = [name for name in sweep.names if name in self._evaluation.results and sweep.moves(name)]
        for box, name in zip(self.results, moving, strict=False):
            box.blockSignals(True)
            box.setCurrentIndex(box.findData(name))
            box.blockSignals(False)

    def _draw_checks(self) -> None:
        if sweep := self.sweep:
            values = np.array(sweep.values)
            curves = [Curve(_("Worst check"), values, np.array(sweep.worst_utilisation()))]
            curves += [
                Curve(sweep.check_titles[name], values, np.array(sweep.utilisation(name)))
                for name in self.checks.ticked()
                if name in sweep.check_titles
            ]
            now = number_of(self._design, sweep.key)
            self.check_chart.draw(sweep, now, Scale(_("Utilisation"), PERCENT), curves, [Limit(_("Limit"), 1)])

    def _save(self) -> None:
        if self.sweep and (path := self._files.choose_target(_("Sweep"), _("CSV files"), ".csv")):
            try:
                write_spreadsheet(path, self.sweep.sheet())
            except InputError as error:
                self._files.refuse(error.message)
