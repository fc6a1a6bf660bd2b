"""Reads catalogue rows."""

import sqlite3
from contextlib import closing
from difflib import get_close_matches
from functools import cache

from engine.calculation.errors import InputError, quoted
from engine.calculation.text import _
from engine.catalogue.schema import Row
from engine.catalogue.tables import schemas
from engine.paths import ROOT

SHIPPED = ROOT / "catalogues.db"


@cache
def rows(table: str) -> dict[str, Row]:
    """By name, in the catalogue's order."""
    from sqlite_utils import Database  # slow to import, and not needed to open a design

    columns = schemas()[table].columns
    # Immutable, so that SQLite writes no lock or journal beside the program.
    with closing(sqlite3.connect(f"{SHIPPED.as_uri()}?mode=ro&immutable=1", uri=True)) as connection:
        records = list(Database(connection).table(table).rows_where(order_by="rowid"))
    return {
        record["name"]: Row(record["name"], {c.name: c.cell(record[c.name]) for c in columns}, record["source"])
        for record in records
    }


def find_row(table: str, name: str) -> Row:
    """The row of that name, whatever its letter case and spacing."""
    known = {_loose(row.name): row for row in rows(table).values()}
    if row := rows(table).get(name) or known.get(_loose(name)):
        return row
    reason = _("the table {table} has no row {name}").format(table=table, name=quoted(name))
    if nearest := get_close_matches(_loose(name)[:100], known, n=1, cutoff=0.3):
        reason = _("{reason}; the nearest is {nearest}").format(reason=reason, nearest=quoted(known[nearest[0]].name))
    raise InputError(reason)


def _loose(name: str) -> str:
    return "".join(name.casefold().replace("×", "x").split())
