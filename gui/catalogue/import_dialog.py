"""The preview of an import: how the file is read, what is in doubt, and what will be added and changed."""

from collections.abc import Sequence
from concurrent.futures import Future
from dataclasses import replace

from PySide6.QtCore import QAbstractListModel, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QListView, QSplitter, QWidget

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.catalogue.editing import OpenTable
from engine.catalogue.exchange import importing
from engine.catalogue.exchange.csv_reader import DELIMITERS
from engine.catalogue.exchange.grid import Grid
from engine.catalogue.exchange.importing import Preview
from engine.catalogue.exchange.layout import Answers
from engine.catalogue.listing import Listing
from gui.background import LatestJob, run_with_progress
from gui.catalogue.import_columns import ImportColumns
from gui.catalogue.row_model import TOP, Index, Role
from gui.dialogs.messages import dialog_buttons, show_problem
from gui.preferences import Preferences
from gui.theme import set_state
from gui.widgets import ChoiceBox, column, plain_label, row, tooltip

_MARKS = {".": _("Point: 1,250.5"), ",": _("Comma: 1.250,5")}


class Findings(QAbstractListModel):
    """Questions, faults and notes, then each row that changes. A line is put into words only when it is on show."""

    def __init__(self, preferences: Preferences, table: OpenTable, preview: Preview) -> None:
        super().__init__()
        self._preferences, self._schema, colours = preferences, table.schema, preferences.palette
        self._remarks = [
            *(("?", question.text, colours.accent) for question in preview.layout.questions),
            *(("✖", problem, colours.verdicts[2]) for problem in preview.problems),
            *(("▲", note, colours.verdicts[1]) for note in preview.notes),
        ]
        self._rows = [*preview.changed, *((None, added) for added in preview.added)]

    def rowCount(self, parent: Index = TOP) -> int:
        return len(self._remarks) + len(self._rows)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        place, style = index.row(), self._preferences.style
        if role == Role.ForegroundRole and place < len(self._remarks):
            return QColor(self._remarks[place][2])
        if role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        if place < len(self._remarks):
            mark, text, _colour = self._remarks[place]
        else:
            old, new = self._rows[place - len(self._remarks)]
            mark, text = ("✎", _("Change {name}: {cells}")) if old else ("★", _("Add {name}: {cells}"))
            text = text.format(name=new.name, cells=importing.described(self._schema, old, new, style))
        return f"{mark}  {style.text(text)}" if role == Role.DisplayRole else tooltip(style.text(text))


class ImportDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        preferences: Preferences,
        table: OpenTable,
        listing: Listing,
        grids: Sequence[Grid],
        name: str,
    ) -> None:
        super().__init__(parent)
        self._preferences, self._table, self._grids, self._name = preferences, table, grids, name
        self._answers, self.job, say = Answers(), LatestJob(self), preferences.say
        self._listing = listing
        self.preview: Preview | None = None
        self.imported: Preview | None = None
        self.setWindowTitle(say(_("Import {file} into {table}").format(file=name, table=table.schema.title)))
        self.reading, self.outcome = plain_label(state="muted"), plain_label(wrap=True)
        self.columns, self.findings = ImportColumns(preferences, table.schema), QListView(uniformItemSizes=True)
        self.columns.field_chosen.connect(self._choose_field)
        self.columns.unit_chosen.connect(
            lambda field, unit: self._answer(replace(self._answers, units={**self._answers.units, field: unit}))
        )
        self.findings.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.findings.setSpacing(1)
        halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        halves.addWidget(self.columns)
        halves.addWidget(self.findings)
        halves.setSizes([540, 460])
        buttons, foot = dialog_buttons(self, preferences, _("Import")), QWidget()
        self.go = next(
            each for each in buttons.buttons() if buttons.buttonRole(each) == QDialogButtonBox.ButtonRole.AcceptRole
        )
        row(foot, self.outcome, buttons).setStretch(0, 1)
        column(self, self._choices(), halves, foot, margin=10, spacing=6).setStretch(1, 1)
        self.resize(min(980, parent.width() - 30), min(600, parent.height() - 10))
        self._answer(self._answers)

    def accept(self) -> None:
        preview, table, finished = self.preview, self._table, Future[bool]()
        if not preview or not preview.is_ready:
            return

        def store() -> bool:
            try:
                importing.apply(table, preview)
                self._listing.follow(table.rows)  # slow too, for a long list
            except BaseException as error:
                finished.set_exception(error)
                raise
            finished.set_result(True)
            return True

        try:
            if run_with_progress(self, self._preferences, _("Importing…"), store):
                self.imported = preview
            elif finished.result() and preview.changes:  # a transaction cannot be stopped, but it can be taken back
                table.undo()
        except InputError as error:
            show_problem(self, self._preferences, error.message)
        super().accept()

    def _choices(self) -> QWidget:
        say, bar = self._preferences.say, QWidget()
        self.sheet, self.mark = ChoiceBox(), ChoiceBox()
        self.sheet.addItems([grid.name for grid in self._grids if grid.lines])
        self.sheet.activated.connect(lambda: self._answer(Answers(self.sheet.currentText())))
        for mark, label in _MARKS.items():
            self.mark.addItem(say(label), mark)
        self.mark.activated.connect(lambda: self._answer(replace(self._answers, decimal_mark=self.mark.currentData())))
        layout = row(bar, self.reading, spacing=6)
        layout.addStretch()
        for title, box in ((_("Sheet"), self.sheet), (_("Decimal mark"), self.mark)):
            if box.count() > 1:
                caption = plain_label(say(title))
                caption.setBuddy(box)
                box.setMinimumContentsLength(14)
                layout.addWidget(caption)
                layout.addWidget(box)
        return bar

    def _choose_field(self, place: int, field: str) -> None:
        fields = {other: name for other, name in self._answers.fields.items() if name != field or not name}
        units = {name: unit for name, unit in self._answers.units.items() if name != field}
        self._answer(replace(self._answers, fields=fields | {str(place + 1): field}, units=units))

    def _answer(self, answers: Answers) -> None:
        table, grids, name = self._table, self._grids, self._name

        def work() -> Preview | InputError:
            try:
                return importing.preview(table, grids, answers, name)
            except InputError as error:
                return error

        self._answers, self.preview = answers, None
        self._conclude(_("Reading the file…"), "muted")
        self.job.start(work, self._show)

    def _show(self, preview: Preview | InputError) -> None:
        if isinstance(preview, InputError):
            self.columns.setRowCount(0)
            self.findings.setModel(None)
            self._conclude(_("{path}: {reason}").format(path=self._name, reason=preview.message), "fault")
            return
        self.preview, layout, say = preview, preview.layout, self._preferences.say
        reading = _("The header is on line {line}.")
        if layout.grid.delimiter:
            reading = _("The header is on line {line}, and {delimiters} part the cells.")
        self.reading.setText(
            say(reading.format(line=layout.header[0], delimiters=DELIMITERS.get(layout.grid.delimiter)))
        )
        asked = {question.about for question in layout.questions}
        marks = {each.decimal_mark for each in layout.columns} - {""}
        self.sheet.setPlaceholderText(f"▲ {say(_('Choose…'))}")
        self.mark.setPlaceholderText(f"▲ {say(_('Choose…'))}" if "decimal" in asked else "–")
        self.sheet.setCurrentIndex(-1 if "sheet" in asked else self.sheet.findText(layout.grid.name))
        self.mark.setCurrentIndex(self.mark.findData(min(marks)) if len(marks) == 1 and "decimal" not in asked else -1)
        self.columns.show_layout(layout)
        self._findings = Findings(self._preferences, self._table, preview)
        self.findings.setModel(self._findings)
        if layout.questions:
            self._conclude(_("The file could be read in more than one way. Choose above."), "unusual")
        elif preview.problems:
            text = _("Faults: {count}. Nothing is imported until they are mended, or their columns are left out.")
            self._conclude(text.format(count=len(preview.problems)), "fault")
        else:
            self._conclude(preview.summary, "")

    def _conclude(self, text: str, state: str) -> None:
        self.outcome.setText(self._preferences.say(text))
        set_state(self.outcome, state)
        self.go.setEnabled(bool(self.preview and self.preview.is_ready and self.preview.changes))
