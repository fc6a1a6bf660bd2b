"""Opens the studies, from the Design menu or from a tab's buttons. Each dialog is loaded when it is first wanted."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTime
from PySide6.QtWidgets import QDialog, QMenu, QWidget

from engine.calculation.text import _
from engine.design.evaluation import Evaluation
from gui.document import Document
from gui.studies.memory import memory_of

if TYPE_CHECKING:
    from gui.file_actions import FileActions
    from gui.menus import Menus


def fill_studies_menu(menus: "Menus", menu: QMenu) -> None:
    window = menus.window

    def when_calculated(act: Callable[[QWidget, Document], None]) -> None:
        if window.files.is_calculated():
            act(window, window.workspace.document)

    for name, text, act, keys in (
        ("size", _("&Auto-size…"), open_sizing, "F9"),
        ("remedies", _("&Remedies…"), open_remedies, "Ctrl+R"),
        ("capacity", _("Rated capacit&y…"), _open_capacity, ""),
        ("sweep", _("&Sweep…"), partial(_open_sweep, window.files), ""),
        ("compare", _("Co&mpare…"), _open_compare, ""),
        ("snapshot", _("Take a s&napshot"), partial(_take_snapshot, window.files), ""),
    ):
        menus.add(menu, name, text, partial(when_calculated, act), keys)
    menu.addSeparator()


def open_sizing(parent: QWidget, document: Document) -> None:
    from gui.studies.sizing_dialog import SizingDialog

    _open(SizingDialog, parent, document)


def open_remedies(parent: QWidget, document: Document) -> None:
    from gui.studies.remedies_dialog import RemediesDialog

    _open(RemediesDialog, parent, document)


def _open_capacity(parent: QWidget, document: Document) -> None:
    from gui.studies.capacity_dialog import CapacityDialog

    _open(CapacityDialog, parent, document)


def _open_sweep(files: "FileActions", parent: QWidget, document: Document) -> None:
    from gui.studies.sweep_dialog import SweepDialog

    _open(partial(SweepDialog, files=files), parent, document)


def _open_compare(parent: QWidget, document: Document) -> None:
    from gui.studies.compare_dialog import CompareDialog

    _open(CompareDialog, parent, document)


def _take_snapshot(files: "FileActions", parent: QWidget, document: Document) -> None:
    snapshots = memory_of(document).snapshots
    name = _("Snapshot {number}, {time}").format(number=len(snapshots) + 1, time=QTime.currentTime().toString("HH:mm"))
    snapshots.insert(0, (name, document.design))
    files.announce(_("{name} is kept for comparing until Liftwright is closed.").format(name=name))


def _open(make: Callable[[QWidget, Document, Evaluation], QDialog], parent: QWidget, document: Document) -> None:
    document.settle()
    if document.evaluation and not document.is_stale:
        dialog = make(parent, document, document.evaluation)
        dialog.exec()
        dialog.deleteLater()
