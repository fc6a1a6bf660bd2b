"""Opens a table for the window. If the user's file is damaged, they are told and offered a backup."""

from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtWidgets import QInputDialog, QWidget

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.catalogue import backups, recovery, user_file
from gui.background import run_with_progress
from gui.dialogs.messages import ask, show_problem
from gui.preferences import Preferences

if TYPE_CHECKING:
    from engine.catalogue.editing import OpenTable
    from engine.catalogue.listing import Listing

T = TypeVar("T")
_LARGE_BYTES = 2_000_000


def open_table(parent: QWidget, preferences: Preferences, name: str) -> "tuple[OpenTable, Listing]":
    """With the shipped rows alone, if the user's cannot be read or they cancel."""
    from engine.catalogue.editing import OpenTable  # not needed to open the window
    from engine.catalogue.listing import Listing

    def opened(shipped_only: bool = False) -> tuple[OpenTable, Listing]:
        table = OpenTable(name, shipped_only=shipped_only)
        listing = Listing(table.schema, preferences.style)
        listing.follow(table.rows)
        return table, listing

    is_usable = mend_catalogue(parent, preferences)
    try:
        return (is_usable and _patiently(parent, preferences, opened)) or opened(shipped_only=True)
    except InputError as error:
        _explain(parent, preferences, error)
        return opened(shipped_only=True)


def check_catalogue(parent: QWidget, preferences: Preferences) -> None:
    """A glance at the user's file, quick enough for every start."""
    try:
        user_file.read("", "")
    except InputError:
        mend_catalogue(parent, preferences)


def mend_catalogue(parent: QWidget, preferences: Preferences) -> bool:
    """Whether the user's file can be used afterwards."""
    try:
        with suppress(user_file.DamagedError):
            _patiently(parent, preferences, user_file.verify)
            return True
        if not (damage := recovery.set_aside_damage()):
            return True
        if not damage.backup:
            show_problem(parent, preferences, _("{damage}\n\nThere is no backup of it.").format(damage=damage.message))
            return True
        question = _("{damage}\n\nThe newest sound backup is of {backup}.")
        question = question.format(damage=damage.message, backup=damage.backup.title)
        if ask(parent, preferences, question, _("Restore the backup"), _("Not now")) == 0:
            recovery.restore(damage.backup)
    except InputError as error:
        _explain(parent, preferences, error)
        return False
    return True


def choose_backup(parent: QWidget, preferences: Preferences) -> bool:
    """Whether one was restored."""
    if not mend_catalogue(parent, preferences):
        return False
    if not (found := backups.listed()):
        show_problem(parent, preferences, _("There is no backup yet."))
        return False
    say = preferences.say
    titles = [f"{number}. {say(backup.title)}" for number, backup in enumerate(found, start=1)]
    text = _("Your rows in every table go back to how they were then.\nWhat you have now is backed up first.")
    title, accepted = QInputDialog.getItem(parent, say(_("Restore a backup")), say(text), titles, editable=False)
    try:
        if accepted:
            recovery.restore(found[titles.index(title)])
    except InputError as error:
        show_problem(parent, preferences, error.message)
        return False
    return accepted


def _patiently(parent: QWidget, preferences: Preferences, work: Callable[[], T]) -> T | None:
    size = 0
    with suppress(OSError):
        size = user_file.path().stat().st_size
    return run_with_progress(parent, preferences, _("Reading the catalogue…"), work) if size > _LARGE_BYTES else work()


def _explain(parent: QWidget, preferences: Preferences, error: InputError) -> None:
    show_problem(parent, preferences, _("{reason}. Only the shipped rows are in use.").format(reason=error.message))
