"""Dated copies of the user's catalogue file."""

import sqlite3
from contextlib import closing, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal, NamedTuple

from engine.calculation.text import _
from engine.paths import user_folder

Occasion = Literal["import", "migration", "restore", "changes"]
OCCASIONS = {
    "import": _("before an import"),
    "migration": _("before an upgrade"),
    "restore": _("before a backup was restored"),
    "changes": _("after changes"),
}
KEPT = 10
"""Of each occasion."""
_TIME = "%Y%m%d-%H%M%S.%f"


class Backup(NamedTuple):
    made: datetime
    occasion: str
    path: Path

    @property
    def title(self) -> str:
        time = self.made.astimezone().strftime("%Y-%m-%d %H:%M:%S")
        return _("{time}, {occasion}").format(time=time, occasion=OCCASIONS[self.occasion])


def folder() -> Path:
    return user_folder() / "backups"


def now() -> str:
    return datetime.now(UTC).strftime(_TIME)


def listed() -> list[Backup]:
    """Newest first."""
    found = []
    for occasion in OCCASIONS:
        for path in folder().glob(f"catalogue-*-{occasion}.db"):
            with suppress(ValueError):
                made = datetime.strptime(path.name, f"catalogue-{_TIME}-{occasion}.db").replace(tzinfo=UTC)
                found.append(Backup(made, occasion, path))
    return sorted(found, reverse=True)


def save(connection: sqlite3.Connection, occasion: Occasion) -> Path:
    folder().mkdir(exist_ok=True)
    path = folder() / f"catalogue-{now()}-{occasion}.db"
    partial = path.with_suffix(".tmp")
    try:
        with closing(sqlite3.connect(partial)) as target:
            copy(connection, target)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    older = [backup.path for backup in listed() if backup.occasion == occasion and backup.path != path]
    for old in older[KEPT - 1 :]:
        with suppress(OSError):
            old.unlink()
    return path


def copy(source: sqlite3.Connection, target: sqlite3.Connection) -> None:
    """In one transaction."""

    def give_up_if_locked(status: int, remaining: int, total: int) -> None:
        if status in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):  # Python would try again for ever
            raise sqlite3.OperationalError("database is locked")

    source.backup(target, progress=give_up_if_locked)
