"""Auto-size: its settings on the left, and what it would change on the right."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QFormLayout, QSpinBox, QWidget

from engine.calculation.text import _
from engine.design.evaluation import Evaluation
from engine.studies.compare import input_text, input_title
from engine.studies.sizing import GOALS, LOWEST_TARGET, Sizing, auto_size
from engine.studies.variables import sizeable_keys
from gui.document import Document
from gui.studies.check_boxes import CheckBoxes
from gui.studies.dialog import BAD, DOUBTFUL, GOOD, StudyDialog, table_page
from gui.studies.memory import memory_of
from gui.widgets import ChoiceBox, plain_label, row, tooltip


class SizingDialog(StudyDialog):
    def __init__(self, parent: QWidget, document: Document, evaluation: Evaluation) -> None:
        super().__init__(parent, document, _("Auto-size"), (980, 640))
        self._design, self._memory, say = evaluation.design, memory_of(document), self.say
        self.sizing: Sizing | None = None
        self.goal = ChoiceBox()
        for goal, name in GOALS.items():
            self.goal.addItem(say(name), goal)
        self.goal.setCurrentIndex(self.goal.findData(self._memory.goal))
        self.target = QSpinBox(minimum=round(100 * LOWEST_TARGET), maximum=100, singleStep=5, suffix=" %")
        self.target.setValue(self._memory.target)
        self.target.setKeyboardTracking(False)
        self.in_stock = QCheckBox(say(_("In stock only")))
        self.in_stock.setChecked(self._memory.in_stock)
        self.in_stock.setToolTip(tooltip(say(_("Use only the catalogue rows that you have marked as in stock."))))
        self.locks, style = CheckBoxes(say(_("Keep as they are"))), self.preferences.style
        sizes = {
            key: f"{say(input_title(self._design, key))} · {input_text(evaluation, key, style)}"
            for key in sizeable_keys(self._design)
        }
        self.locks.fill(sizes, self._memory.locked)
        self.page = table_page()
        row(self.body, self._settings(), self.page, spacing=10).setStretch(1, 1)
        self.apply_button = self.add_button(_("Apply"), self._apply, default=True)
        for changed in (self.goal.currentIndexChanged, self.target.valueChanged, self.in_stock.toggled):
            changed.connect(self._size)
        self.locks.ticks_changed.connect(self._size)
        self._size()

    def _settings(self) -> QWidget:
        panel = QWidget()
        panel.setFixedWidth(320)
        form = QFormLayout(panel)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(self.say(_("Goal")), self.goal)
        form.addRow(self.say(_("Utilisation target")), self.target)
        form.addRow("", self.in_stock)
        form.addRow(plain_label(self.locks.accessibleName()))
        form.addRow(self.locks)
        return panel

    def _size(self) -> None:
        memory = self._memory
        memory.goal, memory.target = self.goal.currentData(), self.target.value()
        memory.in_stock, memory.locked = self.in_stock.isChecked(), set(self.locks.ticked())
        self.sizing = None
        self.page.clear()
        self.apply_button.setEnabled(False)
        size = partial(
            auto_size,
            self._design,
            memory.goal,
            keep=memory.locked,
            target=memory.target / 100,
            in_stock=memory.in_stock,
        )
        self.start(lambda progress: size(progress=progress), self._show)

    def _show(self, sizing: Sizing) -> None:
        self.sizing = sizing
        self.tell(sizing.summary, GOOD if sizing.is_as_asked else DOUBTFUL if sizing.passed else BAD)
        self.show_tables(self.page, sizing.tables(self.preferences.style))
        self.apply_button.setEnabled(sizing.design != self._design)

    def _apply(self) -> None:
        if self.sizing:
            self.document.apply(self.sizing.design)
            self.accept()
