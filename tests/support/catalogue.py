"""The shipped catalogue as numbers."""

from functools import cache
from math import isclose
from types import SimpleNamespace

from engine.calculation.style import Measure
from engine.catalogue.store import rows
from engine.catalogue.tables import schemas


@cache
def figures(table):
    """Each row with its name and its cells as attributes, in SI. An empty cell is an empty text."""
    columns = schemas()[table].columns
    return [
        SimpleNamespace(name=row.name, **{c.name: _plain(c.shown(row.cells[c.name])) for c in columns})
        for row in rows(table).values()
    ]


def _plain(shown):
    return shown.number if isinstance(shown, Measure) else shown


def tables_with(*columns):
    return [name for name, schema in schemas().items() if set(columns) <= {c.name for c in schema.columns}]


def breaking(table, rule):
    """The names of the rows that break the rule."""
    return [row.name for row in figures(table) if not rule(row)]


def near(first, second, tolerance=1e-3):
    return isclose(first, second, rel_tol=tolerance)
