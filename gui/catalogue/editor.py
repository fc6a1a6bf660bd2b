"""The catalogue editor's window: the choice of table, and what can be done to it."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QDialog, QFileDialog, QPushButton, QStackedWidget, QToolButton, QWidget

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.catalogue import user_file
from engine.catalogue.exchange import headers
from engine.catalogue.exchange.exporting import as_sheet
from engine.catalogue.exchange.grid import Grid
from engine.catalogue.exchange.importing import read_grids, text_grid
from engine.catalogue.overlay import Origin
from engine.catalogue.tables import schemas
from engine.files import write_atomically
from engine.spreadsheets import csv_bytes, xlsx_bytes
from gui.background import run_with_progress
from gui.catalogue.clipboard import clipboard_text
from gui.catalogue.import_dialog import ImportDialog
from gui.catalogue.opening import open_table
from gui.catalogue.table_editor import TableEditor
from gui.dialogs.messages import ask, show_problem
from gui.preferences import Preferences
from gui.theme import set_state
from gui.widgets import ChoiceBox, column, plain_label, row, tooltip

_WATCH_MS = 1000
_HINT = _("Type in a cell to change it. Each change is stored at once.")


class CatalogueEditor(QDialog):
    def __init__(self, parent: QWidget, preferences: Preferences, table: str) -> None:
        super().__init__(parent)
        self.preferences, say = preferences, preferences.say
        self.setWindowTitle(say(_("Catalogues")))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.editors: dict[str, TableEditor] = {}
        self.commands: dict[str, QAction] = {}
        self.tables, self._pages = ChoiceBox(), QStackedWidget()
        for name, schema in sorted(schemas().items(), key=lambda item: say(item[1].title)):
            self.tables.addItem(say(schema.title), name)
        self.tables.setAccessibleName(say(_("Table")))
        self.tables.setMinimumContentsLength(16)
        self.tables.setMaxVisibleItems(20)
        self.tables.activated.connect(lambda: self.show_table(self.tables.currentData()))
        self.message, self.count = plain_label(wrap=True), plain_label(state="muted")
        close, foot = QPushButton(say(_("Close")), autoDefault=False), QWidget()
        close.clicked.connect(self.accept)
        row(foot, self.message, self.count, close, spacing=14).setStretch(0, 1)
        column(self, self._tool_bar(), self._pages, foot, margin=10, spacing=6).setStretch(1, 1)
        self.resize(min(1280, parent.width() - 30), min(660, parent.height() - 40))
        self.show_table(table)
        self._watch = QTimer(self, interval=_WATCH_MS)
        self._watch.timeout.connect(lambda: self.editor.follow_other_copies() if self.isActiveWindow() else None)
        self._watch.start()

    @property
    def editor(self) -> TableEditor:
        editor = self._pages.currentWidget()
        assert isinstance(editor, TableEditor)
        return editor

    @property
    def touched(self) -> set[tuple[str, str]]:
        """The table and the key of each row that has been changed here."""
        steps = [(name, step) for name, editor in self.editors.items() for step in editor.table.undoable]
        return {(name, change.key) for name, step in steps for change in step}

    def show_table(self, name: str) -> None:
        if name not in self.editors:
            editor = self.editors[name] = TableEditor(self.preferences, *open_table(self, self.preferences, name))
            editor.moved.connect(self._refresh)
            editor.refused.connect(self._show_refusal)
            editor.view.addActions(
                [self.commands[each] for each in ("copy", "paste", "clear", "duplicate", "delete", "restore")]
            )
            editor.view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
            self._pages.addWidget(editor)
        self._pages.setCurrentWidget(self.editors[name])
        self.tables.setCurrentIndex(self.tables.findData(name))
        self.preferences.remember("catalogue", name)
        self._show_refusal("")
        self.editor.follow_other_copies()
        self.editor.view.setFocus()
        self._refresh()

    def done(self, result: int) -> None:
        was_typing = self.editor.is_typing
        self.editor.settle()
        if was_typing and self.editor.model.refusal:
            return
        self._watch.stop()
        try:
            if self.touched:
                user_file.back_up("changes")
        except InputError as error:
            show_problem(self, self.preferences, _("No backup could be made. {reason}").format(reason=error.message))
        super().done(result)

    def _tool_bar(self) -> QWidget:
        bar = QWidget()
        layout = row(bar, self.tables, spacing=3)
        groups: list[list[tuple[str, str, Callable[[], object], str]]] = [
            [
                ("add", _("Add"), lambda: self.editor.add(), "Ctrl+N"),
                ("duplicate", _("Duplicate"), lambda: self.editor.duplicate(), "Ctrl+D"),
                ("delete", _("Delete"), lambda: self.editor.delete(), "Ctrl+Del"),
                ("restore", _("Restore"), lambda: self.editor.restore(), "Ctrl+R"),
            ],
            [
                ("undo", _("Undo"), lambda: self.editor.undo(), "Ctrl+Z"),
                ("redo", _("Redo"), lambda: self.editor.redo(), "Ctrl+Y Ctrl+Shift+Z"),
            ],
            [
                ("copy", _("Copy"), lambda: self.editor.copy(), "Ctrl+C"),
                ("paste", _("Paste"), self._paste, "Ctrl+V"),
            ],
            [("import", _("Import…"), self._import, "Ctrl+I"), ("export", _("Export…"), self._export, "Ctrl+E")],
        ]
        for group in groups:
            layout.addStretch() if group is groups[-1] else layout.addSpacing(10)
            for command in group:
                button = QToolButton()
                button.setDefaultAction(self._command(*command))
                layout.addWidget(button)
        self._command("find", _("Search by name or size"), lambda: self.editor.search.setFocus(), "Ctrl+F")
        clear = self._command("clear", _("Empty the cells"), lambda: self.editor.clear_cells(), "Del")
        self.removeAction(clear)
        clear.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        return bar

    def _command(self, name: str, text: str, act: Callable[[], object], keys: str) -> QAction:
        action = self.commands[name] = QAction(self.preferences.say(text), self)
        action.setShortcuts([QKeySequence(each) for each in keys.split()])
        action.setToolTip(tooltip(action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)))
        action.triggered.connect(lambda: act())
        self.addAction(action)
        return action

    def _refresh(self) -> None:
        editor, table = self.editor, self.editor.table
        keys = editor.selected_keys()
        allowed = dict.fromkeys(("add", "paste", "import"), True) | dict.fromkeys(
            ("duplicate", "delete", "clear"), bool(keys)
        )
        allowed["restore"] = any(table.origin(key) in (Origin.CHANGED, Origin.DELETED) for key in keys)
        allowed |= {"undo": bool(table.undoable or editor.model.refusal), "redo": bool(table.redoable)}
        for name, is_allowed in allowed.items():
            self.commands[name].setEnabled(is_allowed and editor.model.is_editable)
        count = _("✎ changed   ★ your own   Rows: {count}").format(count=len(editor.model.keys))
        self.count.setText(self.preferences.say(count))

    def _show_refusal(self, reason: str) -> None:
        say = self.preferences.say
        self.message.setText(f"✖ {say(reason)}" if reason else say(_HINT) if self.editor.model.is_editable else "")
        set_state(self.message, "fault" if reason else "muted")

    def _announce(self, text: str) -> None:
        self.message.setText(f"✔ {self.preferences.say(text)}")
        set_state(self.message, "")

    def _paste(self) -> None:
        """A block that brings its own header is imported, so that its columns may be in any order and unit."""
        schema, text = self.editor.table.schema, clipboard_text()
        if headers.score(schema, [*text.partition("\n")[0].split("\t")]) < 2:
            self.editor.paste()
        else:
            self._import_from(self.preferences.say(_("the clipboard")), lambda: [text_grid(schema, text)])

    def _import(self) -> None:
        say, schema = self.preferences.say, self.editor.table.schema
        kinds = f"{say(_('Spreadsheets'))} (*.csv *.xlsx *.tsv *.txt);;{say(_('All files'))} (*)"
        if name := QFileDialog.getOpenFileName(self, say(_("Import")), str(self.preferences.folder()), kinds)[0]:
            self._import_from(Path(name).name, lambda: read_grids(schema, Path(name)))

    def _import_from(self, name: str, read: Callable[[], list[Grid]]) -> None:
        self.editor.settle()
        self.editor.follow_other_copies()
        self._watch.stop()  # the table must hold still while another thread reads it
        try:
            if grids := run_with_progress(self, self.preferences, _("Reading the file…"), read):
                dialog = ImportDialog(self, self.preferences, self.editor.table, self.editor.model.listing, grids, name)
                dialog.exec()
                dialog.deleteLater()
                imported = dialog.imported
                self.editor.take_in([change.key for change in imported.changes] if imported else [])
                if imported:
                    self._announce(imported.summary)
        except InputError as error:
            show_problem(self, self.preferences, error.message)
        finally:
            self._watch.start()

    def _export(self) -> None:
        """The rows on show, in their order."""
        self.editor.settle()
        say, table = self.preferences.say, self.editor.table
        start = str(self.preferences.folder() / f"{table.schema.name}.xlsx")
        name, kind = QFileDialog.getSaveFileName(self, say(_("Export")), start, "XLSX (*.xlsx);;CSV (*.csv)")
        if not name:
            return
        path = Path(name)
        if path.suffix.lower() not in (".csv", ".xlsx"):
            path = Path(name + (".csv" if "csv" in kind else ".xlsx"))  # the dialog has not asked about this name
            question = _("{path} exists. Replace it?").format(path=path)
            if path.exists() and ask(self, self.preferences, question, _("Replace"), _("Cancel")):
                return
        rows, units = [table.rows[key] for key in self.editor.model.keys], self.preferences.style.units
        encode = csv_bytes if path.suffix.lower() == ".csv" else xlsx_bytes
        try:
            if content := run_with_progress(
                self, self.preferences, _("Writing the file…"), lambda: encode(as_sheet(table.schema, rows, units))
            ):
                write_atomically(path, content)
                self._announce(_("Wrote {path}. Rows: {count}.").format(path=path, count=len(rows)))
        except InputError as error:
            show_problem(self, self.preferences, error.message)
