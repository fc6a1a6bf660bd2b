"""What the File menu does. Nothing here replaces unsaved work or an existing file without asking."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMainWindow

from engine.calculation.errors import InputError, quoted
from engine.calculation.text import _
from engine.design.design import Design
from engine.design.evaluation import evaluate
from engine.design.file import open_design, save_design
from engine.export.pdf import save_sheet, sheet_pdf
from engine.export.workshop import EXPORTS, exported
from engine.files import write_atomically
from gui.background import run_with_progress
from gui.catalogue.changed_rows import offer_changed_rows
from gui.dialogs.messages import ask, show_problem
from gui.dialogs.sheet_dialog import SheetDialog
from gui.document import Document
from gui.workspace import Workspace

_DESIGN_FILES = _("Liftwright designs")
_STATUS_MS = 8000


class FileActions:
    def __init__(self, window: QMainWindow, workspace: Workspace) -> None:
        self.window, self.workspace, self.preferences = window, workspace, workspace.preferences

    def new(self, example: str = "") -> None:
        self._replace(open_design(example or self.workspace.document.design.machine.id, example=True), None)

    def choose_and_open(self) -> None:
        say = self.preferences.say
        kinds = f"{say(_DESIGN_FILES)} (*.toml);;{say(_('All files'))} (*)"
        if name := QFileDialog.getOpenFileName(self.window, say(_("Open")), str(self.preferences.folder()), kinds)[0]:
            self.open(Path(name))

    def open(self, path: Path) -> None:
        try:
            design = open_design(path)
        except InputError as error:
            self.refuse(error.message)
            return
        if self._replace(design, path):
            self.preferences.add_recent(path)
            offer_changed_rows(self.window, self.workspace.document)

    def save(self) -> bool:
        path = self.workspace.document.path
        return self.save_to(path) if path else self.save_as()

    def save_as(self) -> bool:
        path = self.choose_target(_("Save as"), _DESIGN_FILES, ".toml")
        return path is not None and self.save_to(path)

    def save_to(self, path: Path) -> bool:
        document = self.workspace.document
        document.settling.emit()
        try:
            save_design(document.design, path)
        except InputError as error:
            self.refuse(error.message)
            return False
        document.mark_saved(path)
        self.preferences.add_recent(path)
        self.announce(_("Saved {path}").format(path=path))
        return True

    def write_sheet(self) -> None:
        if not self.is_calculated():
            return
        document = self.workspace.document
        dialog = SheetDialog(self.window, document)
        accepted = dialog.exec()
        style, paper, short = dialog.chosen_style(), dialog.paper.currentData(), dialog.short.isChecked()
        dialog.deleteLater()
        if not accepted or not (path := self.choose_target(_("Calculation sheet"), _("PDF files"), ".pdf")):
            return
        self.preferences.remember("paper", paper)
        design = document.design
        try:
            pdf = run_with_progress(
                self.window,
                self.preferences,
                _("Writing the sheet…"),
                lambda: sheet_pdf(evaluate(design), style, paper, short),
            )
            if pdf is not None:
                save_sheet(pdf, path)
                self.announce(_("Wrote {path}").format(path=path))
        except InputError as error:
            self.refuse(error.message)

    def export(self, suffix: str) -> None:
        if not self.is_calculated() or not (path := self.choose_target(_("Export"), EXPORTS[suffix], suffix)):
            return
        design, style = self.workspace.document.design, self.preferences.style
        try:
            content = run_with_progress(
                self.window, self.preferences, _("Exporting…"), lambda: exported(evaluate(design), suffix, style)
            )
            if content is not None:
                write_atomically(path, content)
                self.announce(_("Wrote {path}").format(path=path))
        except InputError as error:
            self.refuse(error.message)

    def is_calculated(self) -> bool:
        """If it is not, the user is told why and taken to the input."""
        document = self.workspace.document
        document.settle()
        if document.faults:
            self.refuse(_("Mend the marked input first. The results on show are out of date."))
            self.workspace.tab.go_to_cause()
        return not document.faults

    def choose_target(self, title: str, kind: str, suffix: str) -> Path | None:
        document, say = self.workspace.document, self.preferences.say
        start = (document.path or self.preferences.folder() / document.design.machine.id).with_suffix(suffix)
        name = QFileDialog.getSaveFileName(self.window, say(title), str(start), f"{say(kind)} (*{suffix})")[0]
        if not name or name.lower().endswith(suffix):
            return Path(name) if name else None
        path = Path(name + suffix)  # the dialog has not asked about this name
        question = _("{path} exists. Replace it?").format(path=path)
        return (
            None if path.exists() and ask(self.window, self.preferences, question, _("Replace"), _("Cancel")) else path
        )

    def may_discard(self, document: Document) -> bool:
        document.settling.emit()
        if not document.is_modified:
            return True
        self.workspace.show_machine(document.design.machine.id)
        name = quoted(document.path.name) if document.path else document.design.machine.title
        question = _("{name} has changes that are not saved.").format(name=name)
        answer = ask(self.window, self.preferences, question, _("Save"), _("Discard"), _("Cancel"))
        return self.save() if answer == 0 else answer == 1

    def offer_recovery(self) -> None:
        for left in self.workspace.recovery.left_behind():
            try:
                design = open_design(left.copy)
            except InputError as error:
                self.announce(error.message)
                continue
            name = quoted(left.original.name) if left.original else design.machine.title
            question = _("Liftwright was stopped while {name} had changes that were not saved.").format(name=name)
            answer = ask(self.window, self.preferences, question, _("Recover"), _("Discard"), _("Ask next time"))
            recovered = answer == 0 and self._replace(design, left.original, is_saved=False)
            if answer == 1 or (recovered and self.workspace.recovery.write()):
                left.discard()

    def refuse(self, message: str) -> None:
        show_problem(self.window, self.preferences, message)

    def announce(self, message: str) -> None:
        self.window.statusBar().showMessage(self.preferences.say(message), _STATUS_MS)

    def _replace(self, design: Design, path: Path | None, *, is_saved: bool = True) -> bool:
        tab = self.workspace.tabs.get(design.machine.id)
        if tab and not self.may_discard(tab.document):
            return False
        if is_saved and path and tab and tab.document.path and path.resolve() == tab.document.path.resolve():
            design = open_design(path)  # the prompt may just have saved over it
        self.workspace.load(design, design if is_saved else None, path)
        return True
