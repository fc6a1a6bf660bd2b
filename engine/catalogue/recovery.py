"""What the window and the commands do about a damaged catalogue file."""

from contextlib import suppress
from typing import NamedTuple

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.catalogue import backups, store, user_file
from engine.catalogue.backups import Backup


class Damage(NamedTuple):
    message: str
    backup: Backup | None


def set_aside_damage() -> Damage | None:
    """The caller must tell the user. Raises if the file cannot be used for another reason."""
    if not (aside := user_file.set_aside_if_damaged()):
        return None
    store.forget()
    message = _("Your catalogue file was damaged. It has been set aside, unchanged, as {path}.").format(path=aside)
    return Damage(message, newest_sound_backup())


def newest_sound_backup() -> Backup | None:
    for backup in backups.listed():
        with suppress(InputError):
            user_file.count_rows(backup.path)
            return backup
    return None


def restore(backup: Backup) -> None:
    user_file.restore(backup.path)
    store.forget()
