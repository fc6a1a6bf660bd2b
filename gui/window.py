"""The main window."""

from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QSizePolicy

from engine.calculation.text import _
from engine.crash_log import log_unexpected
from engine.design.design import Design
from gui.catalogue.changed_rows import offer_changed_rows
from gui.catalogue.opening import check_catalogue
from gui.file_actions import FileActions
from gui.menus import Menus
from gui.preferences import Preferences
from gui.theme import apply_theme
from gui.widgets import plain_label
from gui.workspace import Workspace

_SIZE = (1366, 768)


class Window(QMainWindow):
    def __init__(self, preferences: Preferences, design: Design, saved: Design, path: Path | None = None) -> None:
        """`saved` is the design as its file or example holds it."""
        super().__init__()
        self.preferences, self._is_reporting = preferences, False
        self._apply_theme()
        self.workspace = Workspace(preferences)
        self.files = FileActions(self, self.workspace)
        self.menus = Menus(self)
        self.hint = plain_label(state="muted")
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.statusBar().addWidget(self.hint, 1)
        self.setCentralWidget(self.workspace)
        self.setAcceptDrops(True)
        preferences.theme_changed.connect(self._apply_theme)
        preferences.language_changed.connect(self._translate, Qt.ConnectionType.QueuedConnection)
        self.workspace.changed.connect(self._refresh)
        self.workspace.selected.connect(self._refresh)
        self.workspace.recovery.failed.connect(self._report_no_copy)
        self.workspace.load(design, saved, path)
        self.workspace.tab.painted.connect(self._after_start, Qt.ConnectionType.QueuedConnection)
        room = self.screen().availableSize()
        self.resize(min(_SIZE[0], room.width()), min(_SIZE[1], room.height()))
        if room.width() <= _SIZE[0] or room.height() <= _SIZE[1]:
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def report_unexpected(self, error: BaseException) -> None:
        message = log_unexpected(error)
        if not self._is_reporting:
            self._is_reporting = True
            QTimer.singleShot(0, self, lambda: self._show_unexpected(message))  # never inside a paint

    def closeEvent(self, event: QCloseEvent) -> None:
        if all(self.files.may_discard(tab.document) for tab in list(self.workspace.tabs.values())):
            self.workspace.recovery.close()
        else:
            event.ignore()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        event.acceptProposedAction()
        QTimer.singleShot(0, self, lambda: self._open_all(paths))  # a prompt must not hold up the dragging program

    def _open_all(self, paths: list[Path]) -> None:
        for path in paths:
            self.files.open(path)

    def _after_start(self) -> None:
        check_catalogue(self, self.preferences)
        if path := self.workspace.document.path:
            self.preferences.add_recent(path)
            offer_changed_rows(self, self.workspace.document)
        self.files.offer_recovery()

    def _translate(self) -> None:
        self.menus.deleteLater()
        self.menus = Menus(self)
        self.workspace.rebuild()

    def _apply_theme(self) -> None:
        apply_theme(self, self.preferences.palette)

    def _refresh(self) -> None:
        document, say = self.workspace.document, self.preferences.say
        name = document.path.name if document.path else say(document.design.machine.title)
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – Liftwright")
        self.setWindowModified(document.is_modified)
        self.menus.refresh()
        declaration = document.design.declarations.get(document.selected_key)
        self.hint.setText(say(declaration.help if declaration else _("Click a part or a check to see its working.")))

    def _report_no_copy(self, error: Exception) -> None:
        self.files.announce(_("No recovery copy could be kept, so save often: {cause}").format(cause=error))

    def _show_unexpected(self, message: str) -> None:
        try:
            self.workspace.recovery.write()
            self.files.refuse(_("{message}\n\nYour designs are still open.").format(message=message))
        finally:
            self._is_reporting = False
