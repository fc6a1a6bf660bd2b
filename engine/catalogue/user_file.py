"""The SQLite file that holds the user's rows. Its layout is a released format: change it only by a migration.

Each cell carries its unit and its column's name, so the file does not depend on the shipped tables' layout.
"""

import json
import os
import sqlite3
import uuid
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.catalogue import backups
from engine.paths import user_folder

if TYPE_CHECKING:
    from sqlite_utils import Database

MIGRATIONS: list[Callable[["Database"], None]] = []
"""The first turns version 1 into version 2, and so on."""
READ_SECONDS, WRITE_SECONDS = 3.0, 15.0
"""How long to wait for another running copy."""
_FEW_KEYS = 50
_as_json = json.JSONEncoder(check_circular=False).encode
_COLUMNS = {"catalogue": str, "key": str, "entry": str, "checksum": int}


class Entry(NamedTuple):
    """What the user has made of one row."""

    texts: dict[str, str]
    """The whole row, so that it outlives a shipped row that a later release drops."""
    edited: list[str] | None = None
    """The fields that differ from the shipped row. None for a row of the user's own."""
    deleted: bool = False


class Change(NamedTuple):
    key: str
    before: Entry | None
    after: Entry | None


class DamagedError(InputError):
    def __init__(self, file: Path) -> None:
        super().__init__(_("Your catalogue file {path} is damaged").format(path=file))


def path() -> Path:
    return user_folder().absolute() / "catalogue.db"


def version() -> int:
    return len(MIGRATIONS) + 1


def stamp() -> tuple[object, ...]:
    """Changes whenever the file does, whoever writes it."""
    file = path()
    try:
        status = file.stat()
    except OSError:
        return (file,)
    return file, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def read(table: str, key: str | None = None) -> dict[str, Entry]:
    """A table's entries by key, oldest first; or only the one with that key."""
    if not os.path.lexists(path()):
        return {}
    with _opened(READ_SECONDS) as connection:
        return _entries(connection, table, key)


def write(table: str, changes: Sequence[Change]) -> None:
    """All of the changes or none. None, if another running copy has changed one of these rows meanwhile."""
    _create()
    with _opened(WRITE_SECONDS) as connection, _transaction(connection) as database:
        stored: dict[str, Entry] = {}
        for key in [change.key for change in changes] if len(changes) <= _FEW_KEYS else [None]:
            stored |= _entries(connection, table, key)
        if any(stored.get(change.key) != change.before for change in changes):
            raise InputError(_("Another running copy of Liftwright has just changed that row. Nothing was saved."))
        records = [_record(table, change.key, change.after) for change in changes if change.after]
        database.table("entries").upsert_all([tuple(_COLUMNS), *records], pk=("catalogue", "key"), batch_size=250)
        removed = [(table, change.key) for change in changes if not change.after]
        connection.executemany("DELETE FROM entries WHERE catalogue = ? AND key = ?", removed)


def verify() -> None:
    """Reads all of the file, so that damage is found before more is written to it."""
    if os.path.lexists(path()):
        with _opened(READ_SECONDS) as connection:
            _verify(connection, path())


def back_up(occasion: backups.Occasion, *, just_verified: bool = False) -> Path:
    _create()
    with _opened(WRITE_SECONDS) as connection:
        if not just_verified:
            _verify(connection, path())  # or copies of a damaged file would push out the sound ones
        return backups.save(connection, occasion)


def count_rows(backup: Path) -> int:
    """Raises if the backup could not be restored."""
    with _connected(backup, READ_SECONDS) as connection:
        _version_of(connection, backup)
        return _verify(connection, backup)


def restore(backup: Path) -> None:
    """What it replaces is backed up first."""
    count_rows(backup)
    # Read at once, since making one more backup may push this one out.
    with closing(sqlite3.connect(":memory:")) as source:
        with _connected(backup, READ_SECONDS) as connection:
            connection.backup(source)
        if os.path.lexists(path()):
            back_up("restore")
        _create()
        with _opened(WRITE_SECONDS) as connection:
            backups.copy(source, connection)


def set_aside_if_damaged() -> Path | None:
    """Where the damaged file now is. Its bytes are left as they were."""
    seen = stamp()
    try:
        verify()
    except DamagedError:
        if stamp() != seen:  # another running copy may have been quicker, and have started a new file
            return set_aside_if_damaged()
        aside = path().with_name(f"catalogue-damaged-{backups.now()}.db")
        with _plain_errors(path()):
            if (journal := Path(f"{path()}-journal")).exists():
                journal.rename(f"{aside}-journal")
            return path().rename(aside)
    return None


def _create() -> None:
    """The file appears whole or not at all, so an empty one is known to be damaged."""
    file = path()
    if os.path.lexists(file):
        return
    fresh = file.with_name(f".catalogue-{uuid.uuid4().hex[:12]}.tmp")
    with _plain_errors(file):
        file.parent.mkdir(parents=True, exist_ok=True)
        try:
            with closing(sqlite3.connect(fresh)) as connection:
                with _transaction(connection) as database:
                    database.table("entries").create(_COLUMNS, pk=("catalogue", "key"), not_null=set(_COLUMNS))
                    connection.execute("PRAGMA user_version = 1")
                _migrate(connection, fresh)
            try:
                os.link(fresh, file)  # unlike a rename, it cannot replace what another running copy has just made
            except OSError:
                if not file.exists():  # a disk without links
                    fresh.rename(file)
        finally:
            fresh.unlink(missing_ok=True)


@contextmanager
def _opened(seconds: float) -> Iterator[sqlite3.Connection]:
    with _connected(path(), seconds) as connection:
        if _version_of(connection, path()) < version():
            _verify(connection, path())
            backups.save(connection, "migration")
            _migrate(connection, path())
        yield connection


@contextmanager
def _connected(file: Path, seconds: float) -> Iterator[sqlite3.Connection]:
    # Even a reader opens it for writing, so that SQLite can roll back what a killed copy left half written.
    address = f"{file.absolute().as_uri()}?mode=rw"
    with _plain_errors(file), closing(sqlite3.connect(address, uri=True, timeout=seconds)) as connection:
        connection.text_factory = lambda text: text.decode(errors="replace")  # the checksum then finds the damage
        yield connection


@contextmanager
def _transaction(connection: sqlite3.Connection) -> Iterator["Database"]:
    from sqlite_utils import Database  # slow to import, so only writers do

    database = Database(connection, execute_plugins=False)
    connection.execute("BEGIN IMMEDIATE")
    with connection:
        yield database


@contextmanager
def _plain_errors(file: Path) -> Iterator[None]:
    try:
        yield
    except UnicodeDecodeError:  # SQLite has quoted the damaged bytes
        raise DamagedError(file) from None
    except (sqlite3.Error, OSError) as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR):
            raise DamagedError(file) from None
        cause = getattr(error, "strerror", None) or str(error)
        if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            cause = _("another program is writing to it; try again")
        reason = _("Your catalogue file {path} cannot be used: {cause}")
        raise InputError(reason.format(path=file, cause=cause)) from None


def _version_of(connection: sqlite3.Connection, file: Path) -> int:
    found: int = connection.execute("PRAGMA user_version").fetchone()[0]
    if found < 1:
        raise DamagedError(file)
    if found > version():
        reason = _("Your catalogue file {path} is from a newer Liftwright, so this one neither reads nor changes it")
        raise InputError(reason.format(path=file))
    return found


def _migrate(connection: sqlite3.Connection, file: Path) -> None:
    with _transaction(connection) as database:
        for migration in MIGRATIONS[_version_of(connection, file) - 1 :]:
            try:
                migration(database)
            except sqlite3.Error as error:  # the file is sound, and must not be taken for a damaged one
                raise OSError(str(error)) from None
        connection.execute(f"PRAGMA user_version = {version()}")


def _verify(connection: sqlite3.Connection, file: Path) -> int:
    records = connection.execute("SELECT catalogue, key, entry, checksum FROM entries").fetchall()
    is_sound = connection.execute("PRAGMA integrity_check(1)").fetchall() == [("ok",)]
    if not is_sound or any(_checksum(table, key, text) != checksum for table, key, text, checksum in records):
        raise DamagedError(file)
    return len(records)


def _entries(connection: sqlite3.Connection, table: str, key: str | None) -> dict[str, Entry]:
    query = "SELECT key, entry, checksum FROM entries WHERE catalogue = ?"
    query, values = (f"{query} ORDER BY rowid", [table]) if key is None else (f"{query} AND key = ?", [table, key])
    entries = {}
    for found, text, checksum in connection.execute(query, values).fetchall():
        # SQLite checks its own structure, but would not notice a changed digit.
        if _checksum(table, found, text) != checksum:
            raise DamagedError(path())
        entries[found] = Entry(**json.loads(text))
    return entries


def _record(table: str, key: str, entry: Entry) -> tuple[str, str, str, int]:
    text = _as_json({"texts": entry.texts, "edited": entry.edited, "deleted": entry.deleted})
    return table, key, text, _checksum(table, key, text)


def _checksum(table: str, key: str, text: str) -> int:
    return zlib.crc32(f"{table}\n{key}\n{text}".encode())
