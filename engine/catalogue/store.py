"""Reads catalogue rows: the shipped ones, with the user's laid over them.

If the user's file cannot be read, the shipped rows stand alone and `problem()` says why, so that no design is held up.
"""

import sqlite3
import time
from contextlib import closing
from difflib import get_close_matches
from functools import cache

from engine.calculation.errors import InputError, quoted
from engine.calculation.text import _
from engine.catalogue import user_file
from engine.catalogue.overlay import laid_over
from engine.catalogue.schema import Row, row_key
from engine.catalogue.tables import schemas
from engine.paths import ROOT

SHIPPED = ROOT / "catalogues.db"
_MOST_COMPARED = 5000
_RETRY_SECONDS = 5
"""So that a locked file holds up a design once, and not once for each of its parts."""

_tables: dict[str, tuple[object, dict[str, Row]]] = {}
_problems: dict[object, tuple[float, str]] = {}
"""When and why the user's file could not be read. Like the tables, it is held with that file's stamp."""


def rows(table: str) -> dict[str, Row]:
    """By name: the shipped rows in the catalogue's order, then the user's own."""
    stamp = user_file.stamp()
    if (held := _tables.get(table)) and held[0] == stamp:
        return held[1]
    found = {row.name: row for row in _with_users(table, shipped_rows(table), None).values()}
    if stamp not in _problems:
        _tables[table] = stamp, found
    return found


def local_row(table: str, name: str) -> Row | None:
    """The row of that name, whatever its letter case and spacing. It costs the same in a table of any length."""
    key = row_key(name.encode(errors="replace").decode())
    shipped = shipped_rows(table).get(key)
    return _with_users(table, {key: shipped} if shipped else {}, key).get(key)


def find_row(table: str, name: str) -> Row:
    if row := local_row(table, name):
        return row
    reason = _("the table {table} has no row {name}").format(table=table, name=quoted(name))
    known = {row_key(other): other for other in list(rows(table))[:_MOST_COMPARED]}
    if nearest := get_close_matches(row_key(name)[:100], known, n=1, cutoff=0.3):
        reason = _("{reason}; the nearest is {nearest}").format(reason=reason, nearest=quoted(known[nearest[0]]))
    raise InputError(reason)


@cache
def shipped_rows(table: str) -> dict[str, Row]:
    """By `row_key`."""
    columns = schemas()[table].columns
    # Immutable, so that SQLite writes no lock or journal beside the program.
    with closing(sqlite3.connect(f"{SHIPPED.as_uri()}?mode=ro&immutable=1", uri=True)) as connection:
        connection.row_factory = sqlite3.Row
        records = connection.execute(f'SELECT * FROM "{table}" ORDER BY rowid').fetchall()
    return {
        row_key(record["name"]): Row(
            record["name"], {c.name: c.cell(record[c.name]) for c in columns}, record["source"]
        )
        for record in records
    }


def problem() -> str:
    """Why the user's rows were left out when they were last wanted, if they were."""
    reason = _problems.get(user_file.stamp(), (0, ""))[1] if _problems else ""
    return _("{reason}. Only the shipped rows are in use.").format(reason=reason) if reason else ""


def forget() -> None:
    """After a write, which may fall within one tick of the clock that stamps the file."""
    _tables.clear()
    _problems.clear()


def _with_users(table: str, shipped: dict[str, Row], only: str | None) -> dict[str, Row]:
    stamp = user_file.stamp()
    if stamp in _problems and time.monotonic() < _problems[stamp][0] + _RETRY_SECONDS:
        return shipped
    try:
        entries = user_file.read(table, only)
    except InputError as error:
        _problems[stamp] = time.monotonic(), error.message
        return shipped
    _problems.pop(stamp, None)
    schema, found = schemas()[table], dict(shipped)
    for key, entry in entries.items():
        if entry.deleted:
            found.pop(key, None)
        else:
            found[key] = laid_over(schema, shipped.get(key), entry)
    return found
